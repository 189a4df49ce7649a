#include "keel/convex/simplify.hpp"

#include <optional>

#include "draw/convex_scenes.hpp"
#include "io/text_output.hpp"
#include "io/write_simplified.hpp"
#include "keel/error.hpp"
#include "program/facet_limit.hpp"
#include "program/output.hpp"
#include "program/point_files.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class SimplifyCommand : public Subcommand {
 public:
  std::string name() const override { return "simplify"; }
  std::string summary() const override {
    return "A hull with fewer vertices and facets, and a proven error";
  }

  void declare(Arguments& arguments) override {
    arguments.option("--tolerance", "T",
                     "Stay within T of the points; auto takes T from how they were rounded",
                     [this](const std::string& text) { take_tolerance(text); });
    arguments.count("--vertices", "Keep at most N of the points, in 2D or 3D", vertices_);
    arguments.count("--facets", "Enclose the points in at most N facets, in 2D or 3D", facets_);
    arguments.threads(threads_);
    limit_.declare(arguments, "facets");
    input_.declare_doubles(arguments);
    output_.declare(arguments, detail::io::simplified_formats(), picture_formats());
    arguments.flag("--triangulate", "Cut the faces of a mesh into triangles", writing_.triangulate);
    arguments.flag("--binary", "Write PLY or STL in binary", writing_.binary);
    arguments.examples(
        "  keel simplify part.stl --tolerance auto -o part.obj\n"
        "  keel simplify scan.ply --vertices 64 --format json\n"
        "  keel simplify scan.ply --facets 32 --binary -o shell.stl");
  }

  int run() override {
    if (int{has_tolerance_} + int{vertices_.has_value()} + int{facets_.has_value()} != 1) {
      throw UsageError("give one of --tolerance T, --tolerance auto, --vertices N and --facets N");
    }
    output_.prepare(input_.paths());
    if (writing_.binary) output_.require_binary_form();
    const PointCloud<double> points = input_.read<double>();
    output_.require_drawable(points.size(), points.dimension);
    if (!output_.wants_picture()) {
      writing_.format = output_.format();
      detail::io::require_dimension(writing_.format, points.dimension);
    }
    if (has_tolerance_ && !tolerance_) tolerance_ = rounding_tolerance(points.view());
    const SimplifiedHull simplified = compute(points.view());
    if (output_.wants_picture()) {
      output_.draw(detail::draw::simplified_scene(points.view(), simplified));
      return 0;
    }
    output_.write([&](std::ostream& out) {
      detail::io::write_simplified(out, simplified, {points.size(), tolerance_, !facets_},
                                   writing_);
      if (writing_.format == OutputFormat::text) end_summary(out, points.columns, false);
    });
    return 0;
  }

 private:
  void take_tolerance(const std::string& text) {
    has_tolerance_ = true;
    if (text == "auto") return;
    try {
      const std::vector<double> numbers = parse_numbers<double>("--tolerance", text);
      if (numbers.size() == 1 && numbers[0] >= 0) tolerance_ = numbers[0];
    } catch (const Error&) {
      tolerance_.reset();
    }
    if (!tolerance_) throw Error('"' + text + "\" is neither auto nor a finite number from 0 up");
  }

  SimplifiedHull compute(PointView<double> points) const {
    Progress progress("simplifying");
    const SimplifyOptions options = {threads_, limit_.for_hull(points.dimension(), progress)};
    if (vertices_) return simplify_hull_to_vertices(points, *vertices_, options);
    if (facets_) return simplify_hull_to_facets(points, *facets_, options);
    return simplify_hull(points, *tolerance_, options);
  }

  PointFiles input_;
  FacetLimit limit_;
  Output output_;
  HullWriteOptions writing_;
  unsigned threads_ = 0;
  bool has_tolerance_ = false;
  std::optional<double> tolerance_;  // none for auto, until the points are read
  std::optional<std::size_t> vertices_;
  std::optional<std::size_t> facets_;
};

}  // namespace

std::unique_ptr<Subcommand> simplify_command() { return std::make_unique<SimplifyCommand>(); }

}  // namespace keel::program
