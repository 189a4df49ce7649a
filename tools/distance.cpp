#include "draw/convex_scenes.hpp"
#include "io/report.hpp"
#include "keel/convex/contact.hpp"
#include "program/output.hpp"
#include "program/two_hulls.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class DistanceCommand : public Subcommand {
 public:
  std::string name() const override { return "distance"; }
  std::string summary() const override {
    return "The distance between two hulls, or their penetration, in 2D or 3D";
  }

  void declare(Arguments& arguments) override {
    input_.offers_exact = false;
    input_.declare(arguments, {"A", "The points of the first hull"},
                   {"B", "The points of the second hull"});
    output_.declare(arguments, {OutputFormat::text, OutputFormat::json}, picture_formats());
    arguments.examples(
        "  keel distance gripper.stl part.stl\n"
        "  keel distance a.csv b.csv --format json");
  }

  int run() override {
    output_.prepare(input_.both_paths());
    const std::array<Hull<double>, 2> hulls = read_two_hulls(input_);
    const Contact found = contact(hulls[0], {}, hulls[1], {});
    if (output_.wants_picture()) {
      output_.draw(detail::draw::contact_scene(hulls[0], hulls[1], found));
      return 0;
    }
    output_.write([&](std::ostream& stream) {
      const std::size_t dimension = hulls[0].ambient_dimension();
      detail::io::TextOutput out(stream);
      detail::io::Report report(out, output_.format());
      report.truth("meet", found.meet);
      report.number("distance", found.distance);
      report.number("penetration", found.penetration);
      report.numbers("normal", {found.normal.data(), dimension});
      report.numbers("on_a", {found.on_a.data(), dimension});
      report.numbers("on_b", {found.on_b.data(), dimension});
      report.close();
    });
    return 0;
  }

 private:
  Input input_;
  Output output_;
};

}  // namespace

std::unique_ptr<Subcommand> distance_command() { return std::make_unique<DistanceCommand>(); }

}  // namespace keel::program
