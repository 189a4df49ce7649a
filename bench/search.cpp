// Races the k-d tree against nanoflann on one thread, or the three structures against each other.
//
//   search_bench [--benchmark_filter=REGEX]
//   search_bench --boxes

#include "keel/search.hpp"

#include <benchmark/benchmark.h>

#include <exception>
#include <iostream>
#include <nanoflann.hpp>

#include "keel/generate.hpp"
#include "support/race.hpp"

namespace keel::bench {
namespace {

constexpr std::size_t searched_points = 1'000'000;
constexpr std::size_t search_queries = 100'000;
constexpr std::size_t neighbours = 10;

/// Points in space, as nanoflann reads them.
struct Cloud {
  std::vector<double> data;

  PointView<double> view() const { return {data.data(), data.size() / 3, 3}; }

  std::size_t kdtree_get_point_count() const { return data.size() / 3; }
  double kdtree_get_pt(std::size_t i, std::size_t axis) const { return data[3 * i + axis]; }
  template <class Box>
  bool kdtree_get_bbox(Box& /*box*/) const {
    return false;
  }
};

using PeerTree =
    nanoflann::KDTreeSingleIndexAdaptor<nanoflann::L2_Simple_Adaptor<double, Cloud>, Cloud, 3>;

/// One point set with both trees, and queries drawn from the same distribution.
struct SearchField {
  explicit SearchField(PointSet from)
      : set(from),
        points{generate_points(set, searched_points, 3)},
        queries{generate_points(set, searched_points, 3, {.seed = 2})},
        tree(kd_tree(points.view())),
        peer(3, points) {
    queries.data.resize(3 * search_queries);  // only now, since a grid's side depends on the count
  }

  PointSet set;
  Cloud points;
  Cloud queries;
  KdTree<double> tree;
  PeerTree peer;
};

const SearchField& field_of(PointSet set) {
  static std::unique_ptr<SearchField> last;
  if (!last || last->set != set) last = std::make_unique<SearchField>(set);
  return *last;
}

void keel_task(const SearchField& field, std::size_t k) {
  if (k == 0)
    return benchmark::DoNotOptimize(kd_tree(field.points.view(), {.threads = 1}).point_count());
  for (std::size_t i = 0; i < search_queries; ++i) {
    const std::span<const double> query(&field.queries.data[3 * i], 3);
    benchmark::DoNotOptimize(k == 1 ? field.tree.nearest(query)
                                    : field.tree.k_nearest(query, k)[0]);
  }
}

void peer_task(const SearchField& field, std::size_t k) {
  if (k == 0) return benchmark::DoNotOptimize(PeerTree(3, field.points).root_node);
  std::array<std::uint32_t, neighbours> found = {};
  std::array<double, neighbours> squares = {};
  for (std::size_t i = 0; i < search_queries; ++i) {
    field.peer.knnSearch(&field.queries.data[3 * i], k, found.data(), squares.data());
    benchmark::DoNotOptimize(found[0]);
  }
}

std::optional<double> per_query(std::optional<double> seconds, std::size_t queries) {
  return seconds ? std::optional(*seconds / static_cast<double>(queries)) : std::nullopt;
}

void race_nanoflann(Race& race) {
  const PointSet sets[] = {PointSet::cube, PointSet::gauss, PointSet::sphere,
                           PointSet::grid, PointSet::shell, PointSet::far};
  const std::pair<const char*, std::size_t> tasks[] = {
      {"build", 0}, {"nearest", 1}, {"10-nearest", neighbours}};
  const auto row_of = [](PointSet set, const char* task) {
    return std::string(name_of(set)) + "-" + task;
  };
  for (const PointSet set : sets) {
    for (const auto& [task, k] : tasks) {
      for (const auto call : {keel_task, peer_task}) {
        race.enter(row_of(set, task), call == keel_task ? "keel" : "nanoflann",
                   [set, call, count = k]() -> Race::Call {
                     return [call, count, &field = field_of(set)] { call(field, count); };
                   });
      }
    }
  }
  race.run();
  std::cout << "| row | keel | nanoflann | speed-up |\n|---|--:|--:|--:|\n";
  for (const auto& [task, k] : tasks) {
    for (const PointSet set : sets) {
      const std::size_t calls = k == 0 ? 1 : search_queries;
      const auto keel = per_query(race.seconds(row_of(set, task), "keel"), calls);
      const auto peer = per_query(race.seconds(row_of(set, task), "nanoflann"), calls);
      if (!keel || !peer) continue;
      std::cout << "| " << row_of(set, task) << " | " << duration_text(keel) << " | "
                << duration_text(peer) << " | " << ratio_text(peer, keel)
                << (*peer < *keel ? ", missed" : "") << " |\n";
    }
  }
}

/// Squares that lie in the unit square, at random.
std::vector<std::array<double, 4>> random_squares(std::size_t count, double side) {
  const std::vector<double> corners = generate_points(PointSet::cube, count, 2, {.seed = 2});
  std::vector<std::array<double, 4>> squares;
  for (std::size_t i = 0; i < count; ++i) {
    const double x = corners[2 * i] * (1 - side);
    const double y = corners[2 * i + 1] * (1 - side);
    squares.push_back({x, y, x + side, y + side});
  }
  return squares;
}

void race_structures(Race& race) {
  constexpr std::size_t boxes = 2000;
  constexpr SearchOptions one = {.threads = 1};
  const std::vector<double> data = generate_points(PointSet::cube, searched_points, 2);
  const PointView<double> points(data.data(), searched_points, 2);
  const auto small = random_squares(boxes, 0.01);
  const auto large = random_squares(boxes, 0.5);
  const std::array<std::string, 3> names = {"kd-tree", "quadtree", "range-tree"};
  const auto build = [&](std::size_t i) -> RangeSearch<double> {
    if (i == 0) return kd_tree(points, one);
    return i == 1 ? quadtree(points, one) : range_tree(points, one);
  };
  const std::array trees = {build(0), build(1), build(2)};
  for (std::size_t i = 0; i < names.size(); ++i) {
    const auto enter = [&](const char* task, const Race::Call& call) {
      race.enter(names[i], task, [call] { return call; });
    };
    enter("build", [&, i] { build(i); });
    enter("report", [&, i] { trees[i].report_each(small, one); });
    enter("count", [&, i] { trees[i].count_each(large, one); });
  }
  race.run();
  std::cout << "| structure | build | report 100 points | count 250,000 |\n|---|--:|--:|--:|\n";
  for (const std::string& name : names) {
    std::cout << "| " << name << " | " << duration_text(race.seconds(name, "build")) << " | "
              << duration_text(per_query(race.seconds(name, "report"), boxes)) << " | "
              << duration_text(per_query(race.seconds(name, "count"), boxes)) << " |\n";
  }
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) try {
  using namespace keel::bench;
  Race race(argc, argv);
  if (argc == 1) {
    race_nanoflann(race);
  } else if (argc == 2 && std::string_view(argv[1]) == "--boxes") {
    race_structures(race);
  } else {
    std::cerr << "usage: search_bench [--boxes] [--benchmark_filter=REGEX]\n";
    return 2;
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
