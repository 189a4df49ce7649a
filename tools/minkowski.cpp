#include "keel/convex/minkowski.hpp"

#include "convex/floating/vertex_graph.hpp"
#include "draw/convex_scenes.hpp"
#include "program/facet_limit.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "program/two_hulls.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class MinkowskiCommand : public Subcommand {
 public:
  std::string name() const override { return "minkowski"; }
  std::string summary() const override { return "The Minkowski sum of two hulls"; }

  void declare(Arguments& arguments) override {
    limit_.declare(arguments, "facets");
    input_.offers_exact = false;
    input_.declare(arguments, {"A", "The points of the first hull"},
                   {"B", "The points of the second hull"});
    using enum OutputFormat;
    output_.declare(arguments, {text, json, off, obj, ply, stl, wkt, geojson}, picture_formats());
    arguments.examples("  keel minkowski obstacle.stl robot.stl -o grown.obj");
  }

  int run() override {
    output_.prepare(input_.both_paths());
    const std::array<Hull<double>, 2> hulls = read_two_hulls(input_);
    const MinkowskiSum sum = [&] {
      Progress progress("adding the hulls");
      return minkowski_sum(hulls[0], hulls[1],
                           limit_.for_hull(hulls[0].ambient_dimension(), progress));
    }();
    if (output_.wants_picture()) {
      output_.draw(detail::draw::minkowski_scene(hulls[0], hulls[1], sum));
      return 0;
    }
    // The sum has no input points, so its indices are positions among its own vertices.
    const PointView<double> vertices = sum.hull.vertex_points();
    output_.write([&](std::ostream& out) {
      write_hull(out, vertices, detail::floating::self_indexed(sum.hull),
                 {.format = output_.format()});
    });
    return 0;
  }

 private:
  Input input_;
  FacetLimit limit_;
  Output output_;
};

}  // namespace

std::unique_ptr<Subcommand> minkowski_command() { return std::make_unique<MinkowskiCommand>(); }

}  // namespace keel::program
