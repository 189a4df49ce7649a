#include <iostream>
#include <utility>

#include "draw/overlay_scenes.hpp"
#include "keel/detail/polygon/region_boundary.hpp"
#include "keel/io/write_overlay.hpp"
#include "keel/overlay.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

std::vector<Polygon> parts_of(const Polygon& polygon) {
  std::vector<Polygon> parts(polygon.part_count());
  for (std::size_t ring = 0; ring < polygon.ring_count(); ++ring) {
    Polygon& part = parts[polygon.part_of(ring)];
    polygon.is_hole(ring) ? part.add_hole(polygon.ring(ring)) : part.add_part(polygon.ring(ring));
  }
  return parts;
}

/// The union of the parts, taken in pairs so that each point is swept O(log parts) times.
Polygon dissolved(const Polygon& polygon, const std::string& which, FillRule fill) {
  std::vector<Polygon> parts = parts_of(polygon);
  for (std::size_t i = 0; i < parts.size(); ++i) {
    try {
      // Checked alone, so that a fault names its part.
      if (fill == FillRule::strict) detail::region_boundary(parts[i]);
    } catch (const Error& error) {
      throw Error(which + " polygon, within part " + std::to_string(i) + ": " + error.what());
    }
  }
  for (std::size_t step = 1; step < parts.size(); step *= 2) {
    for (std::size_t i = 0; i + step < parts.size(); i += 2 * step) {
      parts[i] = overlay(parts[i], std::exchange(parts[i + step], {}), SetOperation::unite, {fill});
    }
  }
  return parts.empty() ? Polygon() : std::move(parts.front());
}

class OverlayCommand : public Subcommand {
 public:
  std::string name() const override { return "overlay"; }
  std::string summary() const override {
    return "The intersection, union, difference or xor of two polygons";
  }

  void declare(Arguments& arguments) override {
    arguments.option("--op", "NAME", "intersection, union, difference (FIRST less SECOND) or xor",
                     [this](const std::string& name) { operation_ = set_operation_named(name); });
    arguments.require_last();
    arguments.flag("--even-odd", "Take any rings, even invalid ones, by the even-odd rule",
                   even_odd_);
    arguments.flag("--dissolve",
                   "First unite the parts of each file, which may then overlap or share edges",
                   dissolves_);
    arguments.flag("--exact-vertices", "Write WKT with rationals, as --exact does", exact_);
    input_.declare(arguments, {"FIRST", "A polygon in WKT, GeoJSON or JSON"},
                   {"SECOND", "Another"});
    output_.declare(arguments, overlay_formats(), picture_formats());
    arguments.examples(
        "  keel overlay parcel.wkt flood.wkt --op intersection --format json\n"
        "  keel overlay land.geojson lakes.geojson --op difference -o dry.geojson\n"
        "  keel overlay a.wkt b.wkt --op xor --exact --format wkt | keel overlay - c.wkt --op "
        "union "
        "--exact");
  }

  int run() override {
    output_.prepare(input_.both_paths());
    const Polygon first = input_.read_polygon(input_.path);
    const Polygon second = input_.read_polygon(input_.second_path);
    const Polygon result = combine(first, second);
    if (output_.wants_picture()) {
      output_.draw(detail::draw::overlay_scene(first, second, operation_, result));
      return 0;
    }
    Verdict rounded;
    output_.write([&](std::ostream& out) {
      rounded = write_overlay(out, result, {output_.format(), exact_ || input_.exact});
    });
    if (!rounded) {
      std::cerr << "keel: warning: rounded to doubles, the result is not a valid polygon: "
                << rounded.problem << "\n--exact-vertices --format wkt writes it unrounded.\n";
    }
    return 0;
  }

 private:
  Polygon combine(const Polygon& first, const Polygon& second) const {
    const Progress progress("sweeping");
    const FillRule fill = even_odd_ ? FillRule::even_odd : FillRule::strict;
    try {
      if (!dissolves_) return overlay(first, second, operation_, {fill});
      const Polygon whole_first = dissolved(first, "first", fill);
      return overlay(whole_first, dissolved(second, "second", fill), operation_, {fill});
    } catch (const Error& error) {
      if (even_odd_) throw;
      const bool may_help = !dissolves_ && (first.part_count() > 1 || second.part_count() > 1);
      throw Error(std::string(error.what()) +
                  (may_help ? "; --dissolve unites parts that overlap or share edges" : "") +
                  "; --even-odd takes any rings");
    }
  }

  Input input_;
  Output output_;
  SetOperation operation_ = SetOperation::intersect;
  bool even_odd_ = false;
  bool dissolves_ = false;
  bool exact_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> overlay_command() { return std::make_unique<OverlayCommand>(); }

}  // namespace keel::program
