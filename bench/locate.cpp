// Races keel::TrapezoidalMap against CGAL's on one thread, and prints a table of times.
//
//   locate_bench [--guaranteed] [--benchmark_filter=REGEX]
//
// CGAL's guarantee of logarithmic depth, which slows its build, is off unless asked for.

#include "keel/locate.hpp"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <exception>
#include <iostream>
#include <memory>
#include <optional>

#include "keel/generate.hpp"
#include "keel/voronoi.hpp"
#include "locate/cgal_map.hpp"
#include "support/polygon_shapes.hpp"
#include "support/race.hpp"

namespace keel::bench {
namespace {

constexpr std::size_t query_count = 100'000;

Dcel triangulated(PointSet set, std::size_t count) {
  const std::vector<double> data = generate_points(set, count, 2);
  return to_dcel(delaunay(PointView(data.data(), count, 2)));
}

Dcel outline(const Polygon& polygon) {
  PlaneGraph graph = {{polygon.points().begin(), polygon.points().end()}};
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const Index first = polygon.first_point(r);
    const auto size = static_cast<Index>(polygon.ring(r).size());
    for (Index i = 0; i < size; ++i) graph.segments.push_back({first + i, first + (i + 1) % size});
  }
  return make_dcel(graph);
}

struct LocateRow {
  const char* name;
  Dcel (*make)();
};

constexpr LocateRow locate_rows[] = {
    {"triangles-small", [] { return triangulated(PointSet::cube, 1'000); }},
    {"triangles", [] { return triangulated(PointSet::cube, 50'000); }},
    {"grid", [] { return triangulated(PointSet::grid, 50'000); }},
    {"coastline", [] { return outline(test::coastline(50'000, 1)); }},
    {"star", [] { return outline(test::star(50'000, 1)); }}};

/// A subdivision, and queries that are uniform in its bounding box.
struct LocateProblem {
  explicit LocateProblem(const Dcel& given) : dcel(given), queries(query_count) {
    const std::vector<double> unit = generate_points(PointSet::cube, query_count, 2, {.seed = 2});
    for (std::size_t axis = 0; axis < 2; ++axis) {
      const auto along = [&](const ExactPoint& point) { return point.rounded()[axis]; };
      const auto [low, high] = std::ranges::minmax(detail::arrays_of(dcel).points, {}, along);
      for (std::size_t i = 0; i < query_count; ++i) {
        queries[i][axis] = along(low) + unit[2 * i + axis] * (along(high) - along(low));
      }
    }
    build_cgal = cgal_trapezoidal_map(dcel, {queries[0].data(), query_count, 2});
  }

  PartCounts locate_singly(const TrapezoidalMap& map) const {
    PartCounts counts = {};
    for (const auto& query : queries) ++counts[static_cast<std::size_t>(map.locate(query).part)];
    return counts;
  }

  Dcel dcel;
  std::vector<std::array<double, 2>> queries;
  std::function<LocateQueries(bool)> build_cgal;
};

class LocateRace {
 public:
  LocateRace(Race& race, bool guaranteed) : race_(race), guaranteed_(guaranteed) {}

  void run() {
    for (const LocateRow& row : locate_rows) enter(row);
    race_.run();
    std::cout << "| set | edges | build | CGAL | speed-up | a query | CGAL | speed-up | in a batch "
                 "| speed-up |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|\n";
    for (const LocateRow& row : locate_rows) print(row);
  }

 private:
  /// Only the latest row's is kept.
  const LocateProblem& problem(const LocateRow& row) {
    if (current_ != &row) problem_.emplace(row.make());
    current_ = &row;
    edges_[row.name] = problem_->dcel.edge_count();
    return *problem_;
  }

  void enter(const LocateRow& row) {
    race_.enter(row.name, "keel-build", [this, &row]() -> Race::Call {
      return [&p = problem(row)] { benchmark::DoNotOptimize(TrapezoidalMap(p.dcel).size()); };
    });
    race_.enter(row.name, "cgal-build", [this, &row]() -> Race::Call {
      return [this, &p = problem(row)] { p.build_cgal(guaranteed_); };
    });
    race_.enter(row.name, "keel-query", [this, &row]() -> Race::Call {
      const LocateProblem& p = problem(row);
      return [&p, map = TrapezoidalMap(p.dcel)] { benchmark::DoNotOptimize(p.locate_singly(map)); };
    });
    race_.enter(row.name, "keel-batch", [this, &row]() -> Race::Call {
      const LocateProblem& p = problem(row);
      return [&p, map = TrapezoidalMap(p.dcel)] {
        benchmark::DoNotOptimize(map.locate_each(p.queries, {.threads = 1}).data());
      };
    });
    race_.enter(row.name, "cgal-query", [this, &row]() -> Race::Call {
      const LocateProblem& p = problem(row);
      return [locate = p.build_cgal(guaranteed_), own = p.locate_singly(TrapezoidalMap(p.dcel))] {
        if (locate() != own) throw Error("keel and CGAL disagree");
      };
    });
  }

  void print(const LocateRow& row) const {
    const auto time = [&](const char* contender, double count) {
      const std::optional<double> seconds = race_.seconds(row.name, contender);
      return seconds ? std::optional(*seconds / count) : std::nullopt;
    };
    const auto versus = [](std::optional<double> keel, std::optional<double> cgal) {
      return duration_text(keel) + " | " + duration_text(cgal) + " | " + ratio_text(cgal, keel) +
             (keel && cgal && *cgal < 2 * *keel ? ", missed" : "");
    };
    if (!edges_.contains(row.name)) return;
    const auto cgal_query = time("cgal-query", query_count);
    const auto batch = time("keel-batch", query_count);
    std::cout << "| " << row.name << " | " << edges_.at(row.name) << " | "
              << versus(time("keel-build", 1), time("cgal-build", 1)) << " | "
              << versus(time("keel-query", query_count), cgal_query) << " | "
              << duration_text(batch) << " | " << ratio_text(cgal_query, batch) << " |\n";
  }

  Race& race_;
  bool guaranteed_;
  const LocateRow* current_ = nullptr;
  std::optional<LocateProblem> problem_;
  std::map<std::string, std::size_t> edges_;
};

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) try {
  keel::bench::Race race(argc, argv);
  const bool guaranteed = argc == 2 && std::string_view(argv[1]) == "--guaranteed";
  if (argc > 1 && !guaranteed) {
    std::cerr << "usage: locate_bench [--guaranteed] [--benchmark_filter=REGEX]\n";
    return 2;
  }
  keel::bench::LocateRace(race, guaranteed).run();
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
