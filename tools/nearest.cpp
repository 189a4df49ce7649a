#include <algorithm>
#include <optional>

#include "draw/search_scenes.hpp"
#include "io/write_search.hpp"
#include "keel/detail/proximity/pair_order.hpp"
#include "keel/rational.hpp"
#include "keel/search.hpp"
#include "program/input.hpp"
#include "program/output.hpp"
#include "program/progress.hpp"
#include "subcommands.hpp"

namespace keel::program {
namespace {

class NearestCommand : public Subcommand {
 public:
  std::string name() const override { return "nearest"; }
  std::string summary() const override { return "The points nearest to queries, in any dimension"; }

  void declare(Arguments& arguments) override {
    arguments.count("-k,--k", "List the N nearest points too, from the nearest on", k_, 1);
    arguments.option("--radius", "R", "Count the points no farther than R; --k then stops at R",
                     [this](const std::string& text) { radius_ = text; });
    arguments.flag("--indices", "List the points within the radius, besides counting them", lists_);
    arguments.threads(options_.threads);
    input_.declare(arguments, {"POINTS", "The points to search"}, {"QUERIES", "The query points"});
    arguments.option("--query-columns", "LIST", "The columns of QUERIES, if not those of --columns",
                     [this](const std::string& list) { query_columns_ = parse_columns(list); });
    output_.declare(arguments, detail::io::search_formats(), picture_formats());
    arguments.examples(
        "  keel nearest shops.csv homes.csv --format json\n"
        "  echo 0.5 0.5 | keel nearest points.csv --k 3\n"
        "  keel nearest shops.csv homes.csv --radius 500 -o reach.svg");
  }

  int run() override {
    if (lists_ && !radius_)
      throw UsageError("--indices lists the points within --radius; give one");
    output_.prepare(input_.both_paths());
    input_.exact ? run_in<Rational>() : run_in<double>();
    return 0;
  }

 private:
  template <FileCoordinate T>
  void run_in() const {
    const std::vector<T> given = radius_ ? parse_radius<T>(*radius_) : std::vector<T>();
    const T* radius = radius_ ? given.data() : nullptr;
    const PointCloud<T> points = input_.read<T>();
    if (output_.wants_picture()) detail::draw::require_planar_search(points.dimension);
    Input second = input_;
    if (!query_columns_.empty()) second.options.columns = query_columns_;
    const PointCloud<T> queries = second.read<T>(input_.second_path);
    if (points.size() > 0 && queries.size() > 0 && queries.dimension != points.dimension) {
      throw Error(name_in_messages(input_.second_path) + ": the queries have dimension " +
                  std::to_string(queries.dimension) + ", but the points have " +
                  std::to_string(points.dimension));
    }
    const detail::io::SearchAnswers answers = search(points.view(), queries.view(), radius);
    if (output_.wants_picture()) {
      return output_.draw(
          detail::draw::nearest_scene(points.view(), queries.view(), pictured(answers), radius));
    }
    output_.write([&](std::ostream& out) {
      detail::io::write_search_answers(out, answers, "query", "queries", output_.format());
    });
  }

  template <FileCoordinate T>
  static std::vector<T> parse_radius(const std::string& text) {
    std::vector<T> numbers = parse_numbers<T>("--radius", text);
    if (numbers.size() == 1 && numbers[0] >= 0) return numbers;
    throw UsageError("--radius: give one number that is not negative");
  }

  template <FileCoordinate T>
  detail::io::SearchAnswers search(PointView<T> points, PointView<T> queries,
                                   const T* radius) const {
    const Progress progress("searching");
    const KdTree<T> tree(points, options_);
    detail::io::SearchAnswers answers = {points.size(), queries.size()};
    answers.nearest = tree.nearest_each(queries, options_);
    answers.distances = distances(points, queries, *answers.nearest);
    if (radius != nullptr && (lists_ || output_.wants_picture())) {
      answers.list(tree.report_in_ball_each(queries, *radius, options_));
    } else if (radius != nullptr) {
      answers.counts = tree.count_in_ball_each(queries, *radius, options_);
    }
    if (k_ > 0) answers.neighbours = tree.k_nearest_each(queries, k_, options_);
    if (k_ > 0 && answers.counts) answers.neighbours = cut(*answers.neighbours, *answers.counts);
    return answers;
  }

  template <FileCoordinate T>
  static std::vector<double> distances(PointView<T> points, PointView<T> queries,
                                       const std::vector<Index>& nearest) {
    const std::size_t dimension = points.dimension();
    const IndexPair both = {0, 1};
    std::vector<T> ends;
    std::vector<double> lengths;
    for (std::size_t i = 0; i < queries.size(); ++i) {
      ends.assign(queries[i], queries[i] + dimension);
      ends.insert(ends.end(), points[nearest[i]], points[nearest[i]] + dimension);
      lengths.push_back(detail::total_length(PointView<T>(ends.data(), 2, dimension), {&both, 1}));
    }
    return lengths;
  }

  static IndexTable cut(const IndexTable& rows, const std::vector<std::size_t>& most) {
    IndexTable kept;
    for (std::size_t i = 0; i < rows.size(); ++i) {
      kept.push_back(rows[i].first(std::min(rows[i].size(), most[i])));
    }
    return kept;
  }

  static IndexTable pictured(const detail::io::SearchAnswers& answers) {
    if (answers.neighbours) return *answers.neighbours;
    return answers.indices ? *answers.indices : IndexTable(*answers.nearest, 1);
  }

  Input input_;
  Output output_;
  SearchOptions options_;
  std::size_t k_ = 0;
  std::optional<std::string> radius_;
  std::vector<std::string> query_columns_;
  bool lists_ = false;
};

}  // namespace

std::unique_ptr<Subcommand> nearest_command() { return std::make_unique<NearestCommand>(); }

}  // namespace keel::program
