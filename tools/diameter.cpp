#include "io/text_output.hpp"
#include "keel/convex.hpp"
#include "keel/rational.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class DiameterCommand : public Subcommand {
 public:
  std::string name() const override { return "diameter"; }
  std::string summary() const override { return "The two points farthest apart, in any dimension"; }

  void declare(Arguments& arguments) override {
    input_.declare(arguments, "The points");
    output_.declare(arguments, {OutputFormat::text, OutputFormat::json});
    arguments.examples(
        "  keel diameter points.csv\n"
        "  keel diameter scan.ply --format json");
  }

  int run() override {
    output_.prepare({input_.path});
    input_.with_points([&](const auto& points) { run_on(points); });
    return 0;
  }

 private:
  template <FileCoordinate T>
  void run_on(const PointCloud<T>& points) const {
    const Diameter found = [&] {
      const Progress progress("finding the diameter");
      return diameter(points.view());
    }();
    output_.write([&](std::ostream& stream) {
      detail::io::TextOutput out(stream);
      if (output_.format() == OutputFormat::json) {
        write_json(out, points.size(), found);
      } else {
        write_summary(out, points.view(), found);
      }
      out.flush();
      if (output_.format() == OutputFormat::text) end_summary(stream, points.columns, false);
    });
  }

  static void write_json(detail::io::TextOutput& out, std::size_t count, const Diameter& found) {
    detail::io::JsonObject object(out);
    object.member("points") << count;
    object.indices("pair", found.pair);
    object.number("distance", found.distance);
    object.close();
  }

  template <FileCoordinate T>
  static void write_summary(detail::io::TextOutput& out, PointView<T> points,
                            const Diameter& found) {
    out.label("points") << points.size() << '\n';
    out.label("diameter") << found.distance << '\n';
    for (std::size_t end = 0; end < 2; ++end) {
      out.label(end == 0 ? "from" : "to") << "point " << found.pair[end] << " (";
      out.join(points[found.pair[end]], points.dimension(), ", ");
      out << ")\n";
    }
  }

  Input input_;
  Output output_;
};

}  // namespace

std::unique_ptr<Subcommand> diameter_command() { return std::make_unique<DiameterCommand>(); }

}  // namespace keel::program
