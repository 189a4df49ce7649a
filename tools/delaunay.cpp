#include "keel/delaunay.hpp"

#include <cmath>

#include "detail/names.hpp"
#include "draw/triangulation_scene.hpp"
#include "io/text_output.hpp"
#include "keel/error.hpp"
#include "keel/io/write_triangulation.hpp"
#include "keel/rational.hpp"
#include "program/facet_limit.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

std::vector<IndexPair> read_index_pairs(const std::string& path) {
  std::vector<IndexPair> pairs;
  with_input(path, [&](std::istream& in, const std::string& name) {
    const PointCloud<double> rows = read_points(in, name, {.axes_by_name = false});
    if (rows.size() > 0 && rows.dimension != 2) {
      throw Error(name + ": a segment is two point indices, but the rows have " +
                  std::to_string(rows.dimension) + " numbers");
    }
    pairs.resize(rows.size());
    for (std::size_t i = 0; i < rows.coordinates.size(); ++i) {
      const double value = rows.coordinates[i];
      if (value < 0 || value >= max_points || value != std::floor(value)) {
        throw Error(name + ": segment " + std::to_string(i / 2) + ": " +
                    detail::io::text_of(value) + " is not the index of a point");
      }
      pairs[i / 2][i % 2] = static_cast<Index>(value);
    }
  });
  return pairs;
}

class DelaunayCommand : public Subcommand {
 public:
  std::string name() const override { return "delaunay"; }
  std::string summary() const override {
    return "The Delaunay triangulation of points, in any dimension";
  }

  void declare(Arguments& arguments) override {
    std::vector<std::string_view> names;
    for (const DelaunayAlgorithm each : delaunay_algorithms(2)) names.push_back(name_of(each));
    arguments.option(
        "--algorithm", "NAME", "One of " + detail::listed(names) + "; all give the same simplices",
        [this](const std::string& name) { options_.algorithm = delaunay_algorithm_named(name); });
    arguments.threads(options_.threads);
    limit_.declare(arguments, "simplices");
    arguments.option("--segments", "FILE",
                     "Rows of two point indices, counted from 0, that must be joined by edges (2D)",
                     [this](const std::string& path) { segments_path_ = path; });
    arguments.flag("--check", "Validate the triangulation exactly before writing it", check_);
    input_.declare(arguments, "The points");
    output_.declare(arguments, triangulation_formats(), picture_formats());
    arguments.examples(
        "  keel delaunay points.csv --format json\n"
        "  keel delaunay survey.csv --columns lon,lat -o triangles.geojson\n"
        "  keel delaunay points.csv --segments roads.txt -o mesh.obj\n"
        "  keel generate ball 200 -d 2 | keel delaunay -o picture.svg");
  }

  int run() override {
    std::vector<std::string> inputs = {input_.path};
    if (segments_path_) inputs.push_back(*segments_path_);
    if (segments_path_ == "-" && input_.path == "-") {
      throw UsageError("the points and the segments cannot both come from standard input");
    }
    output_.prepare(inputs);
    if (segments_path_) segments_ = read_index_pairs(*segments_path_);
    if (input_.exact) {
      report(triangulate(input_.read<Rational>()));
    } else {
      report(triangulate(input_.read<double>()));
    }
    return 0;
  }

 private:
  template <FileCoordinate T>
  Triangulation<T> triangulate(const PointCloud<T>& points) {
    output_.require_drawable(points.size(), points.dimension);
    columns_ = points.columns;
    Progress progress("triangulating");
    DelaunayOptions options = options_;
    options.limits = limit_.for_triangulation(points.dimension, progress);
    return segments_path_ ? constrained_delaunay(points.view(), segments_, options)
                          : delaunay(points.view(), options);
  }

  template <FileCoordinate T>
  void report(const Triangulation<T>& triangulation) const {
    if (check_) {
      const Progress progress("checking");
      const Verdict verdict = validate_delaunay(
          triangulation.points(),
          DelaunayClaim{triangulation.simplices(), triangulation.neighbours(), segments_});
      if (!verdict) throw Error("the triangulation failed its check: " + verdict.problem);
    }
    if (output_.wants_picture())
      return output_.draw(detail::draw::triangulation_scene(triangulation));
    output_.write([&](std::ostream& out) {
      write_triangulation(out, triangulation, output_.format());
      if (output_.format() == OutputFormat::text) end_summary(out, columns_, check_);
    });
  }

  Input input_;
  Output output_;
  DelaunayOptions options_;
  FacetLimit limit_;
  std::optional<std::string> segments_path_;
  std::vector<IndexPair> segments_;
  std::vector<std::string> columns_;
  bool check_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> delaunay_command() { return std::make_unique<DelaunayCommand>(); }

}  // namespace keel::program
