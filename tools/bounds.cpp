#include "keel/convex/bounds.hpp"

#include "detail/names.hpp"
#include "draw/convex_scenes.hpp"
#include "io/report.hpp"
#include "keel/error.hpp"
#include "program/output.hpp"
#include "program/point_files.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class BoundsCommand : public Subcommand {
 public:
  std::string name() const override { return "bounds"; }
  std::string summary() const override { return "The smallest box, ball or slab round points"; }

  void declare(Arguments& arguments) override {
    arguments.option("--shape", "SHAPE",
                     "box, the default, up to 3D; ball, in any dimension; or slab, for the width",
                     [this](const std::string& name) {
                       const std::vector<std::string_view> names = {"box", "ball", "slab"};
                       shape_ = names[detail::position_of_name(name, names, "shape")];
                     });
    input_.declare_doubles(arguments);
    output_.declare(arguments, {OutputFormat::text, OutputFormat::json}, picture_formats());
    arguments.examples(
        "  keel bounds part.stl --shape box --format json\n"
        "  keel bounds table.csv --shape ball");
  }

  int run() override {
    output_.prepare(input_.paths());
    const PointCloud<double> cloud = input_.read<double>();
    const PointView<double> points = cloud.view();
    if (points.empty()) throw Error("there are no points to bound");
    output_.require_drawable(points.size(), points.dimension());
    if (shape_ != "ball" && points.dimension() > 3) {
      throw Error("a " + shape_ + " needs points with at most 3 coordinates, but these have " +
                  std::to_string(points.dimension()) + "; --shape ball works in any dimension");
    }
    if (shape_ == "ball") report(cloud, [&] { return smallest_ball(points); });
    if (shape_ == "box") report(cloud, [&] { return smallest_box(convex_hull(points)); });
    if (shape_ == "slab") report(cloud, [&] { return narrowest_slab(convex_hull(points)); });
    return 0;
  }

 private:
  template <std::invocable Find>
  void report(const PointCloud<double>& points, const Find& find) const {
    const auto found = [&] {
      const Progress progress("finding the " + shape_);
      return find();
    }();
    if (output_.wants_picture()) {
      return output_.draw(detail::draw::bounds_scene(convex_hull(points.view()), found));
    }
    output_.write([&](std::ostream& stream) {
      detail::io::TextOutput out(stream);
      detail::io::Report report(out, output_.format());
      report.count("points", points.size());
      add(report, found);
      report.close();
      if (output_.format() == OutputFormat::text) end_summary(stream, points.columns, false);
    });
  }

  static void add(detail::io::Report& report, const BoundingBall& ball) {
    report.numbers("centre", ball.centre);
    report.number("radius", ball.radius);
    report.indices("support", ball.support);
  }

  static void add(detail::io::Report& report, const BoundingBox& box) {
    std::vector<double> axes;
    for (const auto& axis : box.axes) axes.insert(axes.end(), axis.begin(), axis.end());
    report.numbers("centre", box.centre);
    report.rows("axes", axes, box.centre.size());
    report.numbers("half_sizes", box.half_sizes);
    report.number("volume", box.volume);
  }

  static void add(detail::io::Report& report, const BoundingSlab& slab) {
    report.numbers("normal", slab.normal);
    report.number("low", slab.low);
    report.number("high", slab.high);
    report.number("width", slab.width);
  }

  PointFiles input_;
  Output output_;
  std::string shape_ = "box";
};

}  // namespace

std::unique_ptr<Subcommand> bounds_command() { return std::make_unique<BoundsCommand>(); }

}  // namespace keel::program
