#include "keel/hull.hpp"

#include "keel/draw/hull_scene.hpp"
#include "keel/error.hpp"
#include "keel/rational.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class HullCommand : public Subcommand {
 public:
  std::string name() const override { return "hull"; }
  std::string summary() const override { return "The convex hull of points, in any dimension"; }

  void declare(Arguments& arguments) override {
    std::vector<std::string_view> algorithms;
    for (const HullAlgorithm algorithm : hull_algorithms(2))
      algorithms.push_back(name_of(algorithm));
    arguments.option(
        "--algorithm", "NAME", "One of " + comma_list(algorithms) + "; all give the same hull",
        [this](const std::string& name) { options_.algorithm = hull_algorithm_named(name); });
    arguments.count("--threads", "The most threads to use; 0, the default, decides by itself",
                    options_.threads);
    arguments.flag("--triangulate", "Cut the facets into simplices", writing_.triangulate);
    arguments.flag("--volume", "Measure the hull also above 6 dimensions", writing_.volume);
    arguments.flag("--boundary-points", "List the points on the boundary that are not vertices",
                   options_.boundary_points);
    arguments.flag("--check", "Validate the hull exactly before writing it", check_);
    input_.declare(arguments, "The points");
    output_.declare(arguments, hull_formats(), picture_formats());
    arguments.flag("--trace", "With -o FILE.html, play the algorithm step by step", trace_);
    arguments.examples(
        "  keel hull points.csv\n"
        "  keel hull scan.ply -o hull.stl\n"
        "  keel hull survey.csv --columns lon,lat -o outline.geojson\n"
        "  keel hull --exact typed.txt --format json\n"
        "  keel hull points.csv --algorithm graham --trace -o graham.html\n"
        "  rbox 100 D3 | keel hull - --format qhull-i");
  }

  int run() override {
    output_.prepare({input_.path});
    if (trace_ && output_.format_name() != "html") {
      throw UsageError("--trace makes a page; add -o FILE.html or --format html");
    }
    input_.with_points([&](const auto& points) { run_on(points); });
    return 0;
  }

 private:
  template <FileCoordinate T>
  void run_on(const PointCloud<T>& points) const {
    output_.require_drawable(points.size(), points.dimension);
    const Hull<T> hull = compute(points.view());
    if (check_) check(points.view(), hull);
    if (trace_) {
      output_.draw(detail::draw::hull_trace_scene(points.view(), hull, options_.algorithm));
    } else if (output_.wants_picture()) {
      output_.draw(detail::draw::hull_scene(points.view(), hull));
    } else {
      output_.write([&](std::ostream& out) { write(out, points, hull); });
    }
  }

  template <FileCoordinate T>
  Hull<T> compute(PointView<T> points) const {
    const Progress progress("finding the hull");
    const Hull<T> hull = convex_hull(points, options_);
    if (writing_.triangulate) hull.simplices();  // made on first use, and that can take long too
    return hull;
  }

  template <FileCoordinate T>
  void check(PointView<T> points, const Hull<T>& hull) const {
    HullClaim claim = {hull.dimension(), hull.vertices(), hull.facets()};
    if (writing_.triangulate) claim.simplices = hull.simplices();
    const Progress progress("checking");
    if (const Verdict verdict = validate_hull(points, claim); !verdict) {
      throw Error("the hull failed its check: " + verdict.problem);
    }
  }

  template <FileCoordinate T>
  void write(std::ostream& out, const PointCloud<T>& points, const Hull<T>& hull) const {
    HullWriteOptions writing = writing_;
    writing.format = output_.format();
    writing.boundary_points = options_.boundary_points;
    write_hull(out, points.view(), hull, writing);
    if (writing.format == OutputFormat::text) end_summary(out, points.columns, check_);
  }

  Input input_;
  Output output_;
  HullOptions options_;
  HullWriteOptions writing_;
  bool check_ = false;
  bool trace_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> hull_command() { return std::make_unique<HullCommand>(); }

}  // namespace keel::program
