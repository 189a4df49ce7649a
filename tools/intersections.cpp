#include "draw/overlay_scenes.hpp"
#include "io/write_intersections.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class IntersectionsCommand : public Subcommand {
 public:
  std::string name() const override { return "intersections"; }
  std::string summary() const override { return "Where segments in the plane meet"; }

  void declare(Arguments& arguments) override {
    arguments.flag("--any", "Stop at one pair that meets", writing_.any);
    arguments.flag("--no-pairs", "Leave the pairs out of JSON; each point still has its segments",
                   omits_pairs_);
    arguments.flag("--exact-vertices", "Write the points as rationals, as --exact does",
                   writing_.exact);
    input_.declare(arguments, "Rows x1 y1 x2 y2, or lines in WKT or GeoJSON");
    output_.declare(arguments, detail::io::intersections_formats(), picture_formats());
    arguments.examples(
        "  keel intersections segments.txt --format json\n"
        "  keel intersections roads.geojson -o meetings.geojson\n"
        "  keel intersections walls.csv --any");
  }

  int run() override {
    output_.prepare({input_.path});
    writing_.pairs = !omits_pairs_ && output_.format_name() == "json";
    const std::vector<ExactSegment> segments = input_.read_segments();
    const Intersections found = find(segments);
    if (output_.wants_picture()) {
      detail::draw::Scene scene = detail::draw::intersections_scene(segments, found);
      if (writing_.any) scene.notes.emplace_back("The search stops at the first pair.");
      output_.draw(std::move(scene));
      return 0;
    }
    writing_.format = output_.format();
    writing_.exact = writing_.exact || input_.exact;
    output_.write([&](std::ostream& out) {
      detail::io::write_intersections(out, segments.size(), found, writing_);
    });
    return 0;
  }

 private:
  Intersections find(std::span<const ExactSegment> segments) const {
    const Progress progress("sweeping");
    if (!writing_.any) return all_intersections(segments, {.pairs = writing_.pairs});
    const std::optional<IntersectionWitness> witness = any_intersection(segments);
    if (!witness) return {};
    return {{witness->point}, {{witness->pair[0], witness->pair[1]}}, {witness->pair}, 1};
  }

  Input input_;
  Output output_;
  detail::io::IntersectionsWriteOptions writing_;
  bool omits_pairs_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> intersections_command() {
  return std::make_unique<IntersectionsCommand>();
}

}  // namespace keel::program
