#include "keel/polygon/triangulate.hpp"

#include <iostream>
#include <optional>

#include "detail/names.hpp"
#include "draw/polygon_triangulation_scene.hpp"
#include "keel/error.hpp"
#include "keel/io/write_polygon_triangulation.hpp"
#include "keel/io/write_triangulation.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

std::size_t count_spoilt_by_rounding(const PolygonTriangulation& triangulation) {
  std::size_t count = 0;
  for (const auto row : triangulation.triangles()) {
    const auto corner = [&](std::size_t i) { return triangulation.points()[row[i]].rounded(); };
    if (orient2d(corner(0), corner(1), corner(2)) != Sign::positive) ++count;
  }
  return count;
}

class TriangulateCommand : public Subcommand {
 public:
  std::string name() const override { return "triangulate"; }
  std::string summary() const override { return "Triangles that cover a polygon with holes"; }

  void declare(Arguments& arguments) override {
    std::vector<std::string_view> names;
    for (const TriangulateAlgorithm each : triangulate_algorithms()) names.push_back(name_of(each));
    arguments.option(
        "--algorithm", "NAME",
        "One of " + detail::listed(names) + "; delaunay gives the best shapes",
        [this](const std::string& name) { algorithm_ = triangulate_algorithm_named(name); });
    arguments.flag("--even-odd",
                   "Take any rings, even if they cross, and fill by the even-odd rule", even_odd_);
    arguments.flag("--guards",
                   "Also choose vertices that see the whole polygon: a third at most, "
                   "if it is simple",
                   guards_);
    arguments.flag("--check", "Validate the triangulation exactly before writing it", check_);
    input_.declare(arguments, "The polygon: WKT, GeoJSON, a JSON list of rings, or rows of points");
    output_.declare(arguments, triangulation_formats(), picture_formats());
    arguments.examples(
        "  keel triangulate lake.wkt --format json\n"
        "  keel triangulate parcels.geojson --algorithm delaunay -o mesh.obj\n"
        "  keel triangulate gallery.wkt --guards -o picture.svg\n"
        "  echo 'POLYGON ((0 0, 3 2, 3 0, 0 1))' | keel triangulate --even-odd --format wkt");
  }

  int run() override {
    output_.prepare({input_.path});
    const std::string& format = output_.format_name();
    const bool is_report = format == "text" || format == "json";
    if (guards_ && !is_report && !output_.wants_picture()) {
      throw UsageError("the format " + format +
                       " cannot hold guards; text, json, svg and html can");
    }
    const PolygonTriangulation triangulation = compute(input_.read_polygon(input_.path));
    std::vector<Index> guards;
    if (guards_) guards = art_gallery_guards(triangulation);
    if (output_.wants_picture()) {
      output_.draw(detail::draw::triangulation_scene(triangulation, guards));
      return 0;
    }
    output_.write([&](std::ostream& out) {
      write_triangulation(out, triangulation, output_.format(),
                          guards_ ? std::optional<std::span<const Index>>(guards) : std::nullopt);
      if (format == "text") end_summary(out, {}, check_);
    });
    if (!is_report && format != "csv") warn_of_rounding(triangulation);
    return 0;
  }

 private:
  PolygonTriangulation compute(const Polygon& polygon) const {
    const Progress progress("triangulating");
    const FillRule fill = even_odd_ ? FillRule::even_odd : FillRule::strict;
    PolygonTriangulation triangulation;
    try {
      triangulation = triangulate(polygon, {algorithm_, fill});
    } catch (const Error& error) {
      if (even_odd_) throw;
      throw Error(std::string(error.what()) + "; --even-odd takes any rings");
    }
    if (check_) {
      const Verdict verdict = validate_triangulation(polygon, triangulation.triangles(),
                                                     triangulation.added_points(), fill);
      if (!verdict) throw Error("the triangulation failed its check: " + verdict.problem);
    }
    return triangulation;
  }

  static void warn_of_rounding(const PolygonTriangulation& triangulation) {
    const std::size_t spoilt = count_spoilt_by_rounding(triangulation);
    if (spoilt == 0) return;
    std::cerr << "keel: warning: rounding to doubles flattens or turns over "
              << detail::draw::counted(spoilt, "triangle") << "; --format json is exact\n";
  }

  Input input_;
  Output output_;
  TriangulateAlgorithm algorithm_ = TriangulateAlgorithm::automatic;
  bool even_odd_ = false;
  bool guards_ = false;
  bool check_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> triangulate_command() { return std::make_unique<TriangulateCommand>(); }

}  // namespace keel::program
