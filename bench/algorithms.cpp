// Prints the tables of docs/performance.md: every hull algorithm on one thread.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

#include "keel/generate.hpp"
#include "keel/hull.hpp"
#include "keel/hull/online.hpp"
#include "support/race.hpp"

namespace keel::bench {
namespace {

constexpr std::size_t planar_count = 200'000;
constexpr std::size_t spatial_count = 2'000;
constexpr double seconds_allowed = 3;

struct Column {
  Column(std::string name, std::vector<double> points, std::size_t point_dimension)
      : title(std::move(name)), coordinates(std::move(points)), dimension(point_dimension) {}

  PointView<double> view() const {
    return {coordinates.data(), coordinates.size() / dimension, dimension};
  }

  std::string title;
  std::vector<double> coordinates;
  std::size_t dimension;
  Hull<double> hull = convex_hull(view());
};

std::vector<Column> planar_columns() {
  std::vector<Column> columns;
  std::vector<double> triangle = generate_points(PointSet::ball, planar_count - 3, 2);
  triangle.insert(triangle.end(), {-2, -1.1, 2, -1.1, 0, 2.4});
  columns.emplace_back("h = 3", std::move(triangle), 2);
  for (const double alpha : {0.0, 0.01, 0.1, 0.25, 0.5, 1.0}) {
    std::ostringstream title;
    title << "α = " << alpha;
    columns.emplace_back(title.str(),
                         generate_points(PointSet::alpha, planar_count, 2, {.alpha = alpha}), 2);
  }
  return columns;
}

std::vector<Column> spatial_columns() {
  std::vector<Column> columns;
  for (std::size_t d = 2; d <= 6; ++d) {
    columns.emplace_back("d = " + std::to_string(d),
                         generate_points(PointSet::ball, spatial_count, d), d);
  }
  return columns;
}

bool fits(HullAlgorithm algorithm, const Column& column) {
  return std::ranges::count(hull_algorithms(column.dimension), algorithm) > 0;
}

/// A rough forecast, for the two algorithms that pay for each facet with a pass.
bool is_too_slow(HullAlgorithm algorithm, const Column& column) {
  const auto n = static_cast<double>(column.hull.point_count());
  const auto f = static_cast<double>(column.hull.facets().size());
  const auto d = static_cast<double>(column.dimension);
  double nanoseconds = 0;
  if (algorithm == HullAlgorithm::jarvis) nanoseconds = n * f * (d <= 3 ? d : d * d * d);
  if (algorithm == HullAlgorithm::double_description) nanoseconds = (n + f) * f * 10 * d;
  return nanoseconds > seconds_allowed * 1e9;
}

Race::Call batch_call(HullAlgorithm algorithm, const Column& column) {
  return [algorithm, &column] {
    benchmark::DoNotOptimize(convex_hull(column.view(), {.algorithm = algorithm, .threads = 1}));
  };
}

Race::Call online_call(const Column& column) {
  return [&column] {
    const PointView<double> points = column.view();
    OnlineHull online(column.dimension);
    for (std::size_t i = 0; i < points.size(); ++i) {
      online.insert(PointView<double>(points[i], 1, column.dimension));
    }
    benchmark::DoNotOptimize(online.hull());
  };
}

void enter_all(Race& race, const std::vector<Column>& columns) {
  for (const Column& column : columns) {
    for (const HullAlgorithm algorithm : hull_algorithms(column.dimension)) {
      if (is_too_slow(algorithm, column)) continue;
      race.enter(column.title, std::string(name_of(algorithm)),
                 [algorithm, &column] { return batch_call(algorithm, column); });
    }
    race.enter(column.title, "online", [&column] { return online_call(column); });
  }
}

void print_table(const Race& race, const std::vector<Column>& columns) {
  const auto print_row = [&](const std::string& head, const auto& cell) {
    std::cout << "| " << head;
    for (const Column& column : columns) std::cout << " | " << cell(column);
    std::cout << " |\n";
  };
  print_row("", [](const Column& column) { return column.title; });
  print_row("---", [](const Column& /*column*/) { return "---:"; });
  print_row("vertices", [](const Column& column) { return column.hull.vertices().size(); });
  if (columns.back().dimension > 2) {
    print_row("facets", [](const Column& column) { return column.hull.facets().size(); });
  }
  for (const HullAlgorithm algorithm : hull_algorithms(2)) {
    const std::string name(name_of(algorithm));
    print_row('`' + name + '`', [&](const Column& column) -> std::string {
      if (!fits(algorithm, column)) return "";
      if (is_too_slow(algorithm, column)) return "skipped";
      return duration_text(race.seconds(column.title, name));
    });
  }
  print_row("`OnlineHull`", [&](const Column& column) {
    return duration_text(race.seconds(column.title, "online"));
  });
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) {
  using namespace keel::bench;
  Race race(argc, argv);
  const std::vector<Column> planar = planar_columns();
  const std::vector<Column> spatial = spatial_columns();
  enter_all(race, planar);
  enter_all(race, spatial);
  race.run();
  std::cout << planar_count << " points in the plane, a share α of them on the circle:\n\n";
  print_table(race, planar);
  std::cout << '\n' << spatial_count << " points in a ball:\n\n";
  print_table(race, spatial);
  std::cout << "\nskipped: forecast to take over " << seconds_allowed << " s\n";
}
