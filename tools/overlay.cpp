#include <iostream>

#include "keel/draw/overlay_scenes.hpp"
#include "keel/io/write_overlay.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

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
    arguments.flag("--exact-vertices", "Write WKT with rationals, as --exact does", exact_);
    input_.declare(arguments, {"FIRST", "A polygon in WKT, GeoJSON or JSON"},
                   {"SECOND", "Another"});
    output_.declare(arguments, detail::io::overlay_formats(), picture_formats());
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
      rounded = detail::io::write_overlay(out, result, output_.format(), exact_ || input_.exact);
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
    if (even_odd_) return overlay(first, second, operation_, {.fill = FillRule::even_odd});
    try {
      return overlay(first, second, operation_);
    } catch (const Error& error) {
      throw Error(std::string(error.what()) + "; --even-odd takes any rings");
    }
  }

  Input input_;
  Output output_;
  SetOperation operation_ = SetOperation::intersect;
  bool even_odd_ = false;
  bool exact_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> overlay_command() { return std::make_unique<OverlayCommand>(); }

}  // namespace keel::program
