#include "draw/proximity_scenes.hpp"
#include "io/write_proximity.hpp"
#include "keel/rational.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class ClosestPairCommand : public Subcommand {
 public:
  std::string name() const override { return "closest-pair"; }
  std::string summary() const override { return "The two closest points, in any dimension"; }

  void declare(Arguments& arguments) override {
    input_.declare(arguments, "The points");
    output_.declare(arguments, detail::io::edge_formats(), picture_formats());
    arguments.examples(
        "  keel closest-pair points.csv\n"
        "  keel closest-pair --exact typed.txt --format json");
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
    const ClosestPair found = [&] {
      const Progress progress("finding the pair");
      return closest_pair(points);
    }();
    if (output_.wants_picture())
      return output_.draw(detail::draw::closest_pair_scene(points, found));
    output_.write([&](std::ostream& out) {
      detail::io::write_closest_pair(out, points, found, output_.format());
      if (output_.format() == OutputFormat::text) end_summary(out, cloud.columns, false);
    });
  }

  Input input_;
  Output output_;
};

}  // namespace

std::unique_ptr<Subcommand> closest_pair_command() {
  return std::make_unique<ClosestPairCommand>();
}

}  // namespace keel::program
