#include "keel/voronoi.hpp"

#include "draw/proximity_scenes.hpp"
#include "keel/io/write_voronoi.hpp"
#include "keel/rational.hpp"
#include "keel/voronoi.hpp"
#include "program/box.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class VoronoiCommand : public Subcommand {
 public:
  std::string name() const override { return "voronoi"; }
  std::string summary() const override { return "The Voronoi diagram of points in the plane"; }

  void declare(Arguments& arguments) override {
    arguments.option("--box", "X0,Y0,X1,Y1", "Clip the cells to the box with these two corners",
                     [this](const std::string& text) { box_ = text; });
    arguments.flag("--exact-vertices", "Write the vertices in JSON as rationals, as --exact does",
                   writing_.exact);
    arguments.option(
        "--algorithm", "NAME", "The Delaunay algorithm; all give the same diagram",
        [this](const std::string& name) { options_.algorithm = delaunay_algorithm_named(name); });
    arguments.threads(options_.threads);
    input_.declare(arguments, "The points");
    output_.declare(arguments, voronoi_formats(), picture_formats());
    arguments.examples(
        "  keel voronoi points.csv --format json\n"
        "  keel voronoi shops.csv --columns lon,lat --box=-1,51,1,52 -o areas.geojson\n"
        "  keel voronoi points.csv -o cells.svg");
  }

  int run() override {
    output_.prepare({input_.path});
    const Voronoi diagram = input_.exact ? compute<Rational>() : compute<double>();
    if (output_.wants_picture()) {
      const auto [low, high] = writing_.box ? *writing_.box : detail::io::box_around(diagram);
      output_.draw(detail::draw::voronoi_scene(diagram, clip(diagram, low, high)));
      return 0;
    }
    writing_.format = output_.format();
    writing_.exact = writing_.exact || input_.exact;
    output_.write([&](std::ostream& out) {
      write_voronoi(out, diagram, writing_);
      if (writing_.format == OutputFormat::text) end_summary(out, columns_, false);
    });
    return 0;
  }

 private:
  template <FileCoordinate T>
  Voronoi compute() {
    writing_.box = parse_box(box_, input_.exact);
    const PointCloud<T> points = input_.read<T>();
    columns_ = points.columns;
    const Progress progress("finding the diagram");
    return voronoi(points.view(), options_);
  }

  Input input_;
  Output output_;
  DelaunayOptions options_;
  VoronoiWriteOptions writing_;
  std::optional<std::string> box_;
  std::vector<std::string> columns_;
};

}  // namespace

std::unique_ptr<Subcommand> voronoi_command() { return std::make_unique<VoronoiCommand>(); }

}  // namespace keel::program
