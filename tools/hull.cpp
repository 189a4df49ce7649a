#include "keel/hull.hpp"

#include <optional>

#include "detail/names.hpp"
#include "draw/hull_scene.hpp"
#include "io/text_output.hpp"
#include "keel/error.hpp"
#include "keel/hull/stream.hpp"
#include "keel/rational.hpp"
#include "program/facet_limit.hpp"
#include "program/output.hpp"
#include "program/point_files.hpp"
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
        "--algorithm", "NAME", "One of " + detail::listed(algorithms) + "; all give the same hull",
        [this](const std::string& name) { options_.algorithm = hull_algorithm_named(name); });
    arguments.threads(options_.threads);
    arguments.flag("--stream", "Read in chunks, and keep only the points that may be extreme",
                   stream_);
    limit_.declare(arguments, "facets or simplices");
    arguments.flag("--triangulate", "Cut the facets into simplices", writing_.triangulate);
    arguments.flag("--volume", "Measure the hull also above 6 dimensions", writing_.volume);
    arguments.flag("--planes", "Add each facet's plane, with every point on or below it",
                   writing_.planes);
    arguments.flag("--mass", "Add the centroid, and in 3D the inertia", writing_.mass);
    arguments.flag("--boundary-points", "List the points on the boundary that are not vertices",
                   options_.boundary_points);
    arguments.flag("--check", "Validate the hull exactly before writing it", check_);
    input_.declare(arguments);
    output_.declare(arguments, hull_formats(), picture_formats());
    arguments.flag("--binary", "Write PLY or STL in binary", writing_.binary);
    arguments.flag("--trace", "With -o FILE.html, play the algorithm step by step", trace_);
    arguments.examples(
        "  keel hull points.csv\n"
        "  keel hull scan.ply -o hull.stl\n"
        "  keel hull --stream tile-*.las -o hull.obj\n"
        "  keel hull survey.csv --columns lon,lat -o outline.geojson\n"
        "  keel hull --exact typed.txt --format json\n"
        "  keel hull points.csv --algorithm graham --trace -o graham.html\n"
        "  rbox 100 D3 | keel hull - --format qhull-i");
  }

  int run() override {
    output_.prepare(input_.paths());
    if (stream_) require_streamable();
    if (trace_ && output_.format_name() != "html") {
      throw UsageError("--trace makes a page; add -o FILE.html or --format html");
    }
    if (writing_.binary) output_.require_binary_form();
    require_room_for_extras();
    if (!output_.wants_picture()) writing_.format = output_.format();
    writing_.boundary_points = options_.boundary_points;
    if (stream_) {
      input_.exact() ? run_streamed<Rational>() : run_streamed<double>();
    } else {
      input_.exact() ? run_on(input_.read<Rational>()) : run_on(input_.read<double>());
    }
    return 0;
  }

 private:
  void require_streamable() const {
    const auto refuse_if = [](bool wanted, const std::string& what, const std::string& advice) {
      if (!wanted) return;
      throw UsageError(what + " needs every point, and --stream keeps only the vertices" + advice);
    };
    refuse_if(check_, "--check", "");
    refuse_if(options_.boundary_points, "--boundary-points", "");
    refuse_if(trace_, "--trace", "; without it the hull is still drawn");
    refuse_if(output_.format_name() == name_of(OutputFormat::qhull_o), "the format qhull-o",
              "; off has the vertices and the facets");
  }

  void require_room_for_extras() const {
    const std::string& format = output_.format_name();
    if (format == "text" || format == "json") return;
    if (writing_.planes) throw UsageError("--planes needs the format text or json, not " + format);
    if (writing_.mass && (!output_.wants_picture() || stream_ || trace_)) {
      throw UsageError("--mass needs the format text or json, not " + format);
    }
  }

  void require_writable(std::size_t count, std::size_t dimension) const {
    output_.require_drawable(count, dimension);
    if (!output_.wants_picture()) detail::io::require_dimension(writing_.format, dimension);
  }

  template <FileCoordinate T>
  void run_on(const PointCloud<T>& points) const {
    require_writable(points.size(), points.dimension);
    const Hull<T> hull = compute(points.view());
    make_simplices(hull);
    if (check_) check(points.view(), hull);
    if (trace_) {
      output_.draw(detail::draw::hull_trace_scene(points.view(), hull, options_.algorithm));
    } else if (output_.wants_picture()) {
      output_.draw(detail::draw::hull_scene(points.view(), hull, writing_.mass));
    } else {
      write(points.columns,
            [&](std::ostream& out) { write_hull(out, points.view(), hull, writing_); });
    }
  }

  template <FileCoordinate T>
  void run_streamed() const {
    std::vector<std::string> columns;
    const StreamedHull<T> hull = compute_streamed<T>(columns);
    make_simplices(hull.shape());
    if (output_.wants_picture()) return output_.draw(detail::draw::hull_scene(hull));
    write(columns, [&](std::ostream& out) { write_hull(out, hull, writing_); });
  }

  template <FileCoordinate T>
  Hull<T> compute(PointView<T> points) const {
    Progress progress("finding the hull");
    HullOptions options = options_;
    options.limits = limit_.for_hull(points.dimension(), progress);
    return convex_hull(points, options);
  }

  template <FileCoordinate T>
  StreamedHull<T> compute_streamed(std::vector<std::string>& columns) const {
    Progress progress("streaming", !input_.are_typed_in());
    std::optional<HullStream<T>> stream;  // its limit waits for the dimension
    const auto insert = [&](PointView<T> chunk) {
      if (!stream) {
        require_writable(chunk.size(), chunk.dimension());
        WorkLimits limits = limit_.for_hull(chunk.dimension(), progress);
        // The bar shows how much of the file has been read, so the hull reports only its facets.
        limits.progress = [&](const ProgressReport& now) { progress.report_facets(now.facets); };
        stream.emplace(StreamOptions{options_.algorithm, options_.threads, 0, limits});
      }
      stream->insert(chunk);
    };
    const PointCloud<T> heading = input_.stream<T>(progress, insert);
    insert(heading.view());
    columns = heading.columns;
    return stream->hull();
  }

  /// Makes the simplices now, under the limit, if the output needs them. Otherwise they would be
  /// made on first use with no limit, and above 3D they can far outnumber the facets.
  template <FileCoordinate T>
  void make_simplices(const Hull<T>& hull) const {
    if (output_.wants_picture()) return;
    const std::size_t dimension = hull.ambient_dimension();
    const OutputFormat format = writing_.format;
    const bool measured =
        (format == OutputFormat::text || format == OutputFormat::json) &&
        (dimension <= detail::io::highest_measured_dimension || writing_.volume || writing_.mass);
    const bool implied = dimension > 3 && (measured || format == OutputFormat::qhull_i);
    if (!writing_.triangulate && !implied) return;
    Progress progress("cutting the facets into simplices");
    hull.simplices(limit_.for_hull(dimension, progress));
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

  void write(const std::vector<std::string>& columns,
             const std::function<void(std::ostream&)>& writer) const {
    output_.write([&](std::ostream& out) {
      writer(out);
      if (writing_.format == OutputFormat::text) end_summary(out, columns, check_);
    });
  }

  PointFiles input_;
  FacetLimit limit_;
  Output output_;
  HullOptions options_;
  HullWriteOptions writing_;
  bool stream_ = false;
  bool check_ = false;
  bool trace_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> hull_command() { return std::make_unique<HullCommand>(); }

}  // namespace keel::program
