#include "draw/proximity_scenes.hpp"
#include "io/write_proximity.hpp"
#include "keel/rational.hpp"
#include "program/facet_limit.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class EmstCommand : public Subcommand {
 public:
  std::string name() const override { return "emst"; }
  std::string summary() const override {
    return "The shortest tree that joins points, in any dimension";
  }

  void declare(Arguments& arguments) override {
    arguments.threads(options_.threads);
    limit_.declare(arguments, "Delaunay simplices");
    input_.declare(arguments, "The points");
    output_.declare(arguments, detail::io::edge_formats(), picture_formats());
    arguments.examples(
        "  keel emst towns.csv --format json\n"
        "  keel emst towns.csv -o network.geojson");
  }

  int run() override {
    output_.prepare({input_.path});
    input_.with_points([&](const auto& cloud) { run_on(cloud); });
    return 0;
  }

 private:
  template <FileCoordinate T>
  void run_on(const PointCloud<T>& cloud) const {
    const PointView<T> points = cloud.view();
    output_.require_drawable(points.size(), points.dimension());
    const SpanningTree found = [&] {
      Progress progress("finding the tree");
      DelaunayOptions options = options_;
      options.limits = limit_.for_triangulation(points.dimension(), progress);
      return emst(points, options);
    }();
    if (output_.wants_picture())
      return output_.draw(detail::draw::spanning_tree_scene(points, found));
    output_.write([&](std::ostream& out) {
      detail::io::write_spanning_tree(out, points, found, output_.format());
      if (output_.format() == OutputFormat::text) end_summary(out, cloud.columns, false);
    });
  }

  Input input_;
  Output output_;
  DelaunayOptions options_;
  FacetLimit limit_;
};

}  // namespace

std::unique_ptr<Subcommand> emst_command() { return std::make_unique<EmstCommand>(); }

}  // namespace keel::program
