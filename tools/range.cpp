#include <iostream>

#include "detail/names.hpp"
#include "draw/search_scenes.hpp"
#include "io/column_order.hpp"
#include "io/write_search.hpp"
#include "keel/rational.hpp"
#include "keel/search.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

constexpr std::array<std::string_view, 3> structures = {"kd-tree", "quadtree", "range-tree"};

class RangeCommand : public Subcommand {
 public:
  std::string name() const override { return "range"; }
  std::string summary() const override { return "Count or list the points in boxes"; }

  void declare(Arguments& arguments) override {
    arguments.flag("--indices", "List the points in each box, besides counting them", lists_);
    arguments.option("--structure", "NAME",
                     "kd-tree, the default, or in the plane quadtree or range-tree; all agree",
                     [this](const std::string& name) {
                       structure_ =
                           structures[detail::position_of_name(name, structures, "structure")];
                     });
    arguments.threads(options_.threads);
    input_.declare(arguments, {"POINTS", "The points"},
                   {"BOXES", "Closed boxes, one a row: the low corner and then the high one"});
    arguments.option("--box-columns", "LIST", "The columns of BOXES, as --columns is for POINTS",
                     [this](const std::string& list) { box_columns_ = parse_columns(list); });
    output_.declare(arguments, detail::io::search_formats(), picture_formats());
    arguments.examples(
        "  keel range points.csv boxes.csv --format json\n"
        "  echo -1 51 1 52 | keel range shops.csv --columns lon,lat --indices\n"
        "  keel range points.csv boxes.csv -o boxes.svg");
  }

  int run() override {
    output_.prepare(input_.both_paths());
    input_.with_points([&](const auto& cloud) { run_on(cloud); });
    return 0;
  }

 private:
  template <FileCoordinate T>
  void run_on(const PointCloud<T>& points) const {
    if (output_.wants_picture()) detail::draw::require_planar_search(points.dimension);
    const PointCloud<T> boxes = read_boxes<T>(points.dimension);
    const detail::io::SearchAnswers answers = search(points.view(), boxes.view());
    warn_of_empty_box(boxes.view());
    if (output_.wants_picture()) {
      return output_.draw(detail::draw::range_scene(points.view(), boxes.view(), *answers.indices));
    }
    output_.write([&](std::ostream& out) {
      detail::io::write_search_answers(out, answers, "box", "boxes", output_.format());
    });
  }

  template <FileCoordinate T>
  PointCloud<T> read_boxes(std::size_t dimension) const {
    Input input = input_;
    input.options.columns = box_columns_;
    input.options.axes_by_name = false;
    PointCloud<T> boxes = input.read<T>(input.second_path);
    if (box_columns_.empty()) {
      detail::io::order_columns(boxes, detail::io::names_of_box_corners(boxes.dimension));
    }
    if (boxes.size() > 0 && dimension != 0 && boxes.dimension != 2 * dimension) {
      throw Error(name_in_messages(input.second_path) + ": the points have " +
                  std::to_string(dimension) + " coordinates, so a box needs " +
                  std::to_string(2 * dimension) +
                  ", its low corner and then its high one; but these have " +
                  std::to_string(boxes.dimension));
    }
    return boxes;
  }

  template <FileCoordinate T>
  RangeSearch<T> build(PointView<T> points) const {
    if (structure_ == "quadtree") return Quadtree(points, options_);
    if (structure_ == "range-tree") return RangeTree(points, options_);
    return KdTree(points, options_);
  }

  template <FileCoordinate T>
  detail::io::SearchAnswers search(PointView<T> points, PointView<T> boxes) const {
    const Progress progress("searching");
    const RangeSearch<T> tree = build(points);
    detail::io::SearchAnswers answers = {points.size(), boxes.size()};
    if (lists_ || output_.wants_picture()) {
      answers.list(tree.report_each(boxes, options_));
    } else {
      answers.counts = tree.count_each(boxes, options_);
    }
    return answers;
  }

  /// Such a box is valid, but more often the columns are in another order.
  template <FileCoordinate T>
  static void warn_of_empty_box(PointView<T> boxes) {
    const std::size_t dimension = boxes.dimension() / 2;
    for (std::size_t i = 0; i < boxes.size(); ++i) {
      for (std::size_t axis = 0; axis < dimension; ++axis) {
        if (boxes[i][axis] <= boxes[i][dimension + axis]) continue;
        std::cerr << "keel: box " << i << " is empty, since its low corner is above its high one "
                  << "in coordinate " << axis << "; a row gives all the low ends first\n";
        return;
      }
    }
  }

  Input input_;
  Output output_;
  SearchOptions options_;
  std::string structure_ = "kd-tree";
  std::vector<std::string> box_columns_;
  bool lists_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> range_command() { return std::make_unique<RangeCommand>(); }

}  // namespace keel::program
