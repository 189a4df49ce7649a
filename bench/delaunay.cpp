// Races keel::delaunay against CGAL on one thread, and prints tables of times or peak memory.
//
//   delaunay_bench [--benchmark_filter=REGEX]
//   delaunay_bench --memory
//   delaunay_bench --algorithms

#include "keel/delaunay.hpp"

#include <benchmark/benchmark.h>
#include <malloc.h>

#include <cmath>
#include <exception>
#include <iostream>

#include "delaunay/cgal_peers.hpp"
#include "keel/generate.hpp"

namespace keel::bench {
namespace {

struct DelaunayRow {
  std::size_t dimension;
  PointSet set;
  std::size_t count;
  double target = 0;  ///< the speed-up to reach, with at most half the memory

  std::string name() const { return std::to_string(dimension) + "d-" + std::string(name_of(set)); }

  Race::Call keel(DelaunayAlgorithm algorithm) const {
    return [*this, algorithm, data = generate_points(set, count, dimension)] {
      const PointView points(data.data(), count, dimension);
      const Triangulation<double> result = delaunay(points, {algorithm, 1});
      benchmark::DoNotOptimize(result.simplices().size());
    };
  }

  Race::Call cgal() const {
    const std::vector<double> data = generate_points(set, count, dimension);
    const PointView points(data.data(), count, dimension);
    return dimension == 2 ? cgal_delaunay_2(points) : cgal_delaunay_3(points);
  }
};

constexpr DelaunayRow cgal_rows[] = {
    {2, PointSet::cube, 1'000'000, 2}, {2, PointSet::grid, 1'000'000, 2},
    {3, PointSet::cube, 300'000, 1.5}, {2, PointSet::gauss, 1'000'000},
    {2, PointSet::far, 1'000'000},     {2, PointSet::sphere, 100'000},
    {2, PointSet::shell, 100'000},     {3, PointSet::grid, 100'000},
    {3, PointSet::sphere, 30'000}};

void race_cgal(Race& race) {
  for (const DelaunayRow& row : cgal_rows) {
    race.enter(row.name(), "keel", [&] { return row.keel(DelaunayAlgorithm::automatic); });
    race.enter(row.name(), "cgal", [&] { return row.cgal(); });
  }
  race.run();
  std::cout << "| set | n | keel | CGAL | speed-up | target |\n|---|--:|--:|--:|--:|--:|\n";
  for (const DelaunayRow& row : cgal_rows) {
    const std::optional<double> keel = race.seconds(row.name(), "keel");
    const std::optional<double> cgal = race.seconds(row.name(), "cgal");
    if (!keel || !cgal) continue;
    const char* verdict = *cgal < row.target * *keel ? ", missed" : "";
    std::cout << "| " << row.name() << " | " << row.count << " | " << duration_text(keel) << " | "
              << duration_text(cgal) << " | " << ratio_text(cgal, keel) << " | "
              << (row.target == 0 ? "-" : ratio_text(row.target, 1) + verdict) << " |\n";
  }
}

void compare_memory() {
  // glibc raises this threshold as large blocks are freed, and then keeps such blocks resident.
  // Held at its starting value, it leaves each row unaffected by those before.
  mallopt(M_MMAP_THRESHOLD, 128 * 1024);
  std::cout << "| set | n | keel, MB | CGAL, MB | ratio | target |\n|---|--:|--:|--:|--:|--:|\n";
  for (const DelaunayRow& row : cgal_rows) {
    if (row.target == 0) continue;
    const double keel = peak_memory_of(row.keel(DelaunayAlgorithm::automatic));
    const double cgal = peak_memory_of(row.cgal());
    std::cout << "| " << row.name() << " | " << row.count << " | " << std::lround(keel / 1e6)
              << " | " << std::lround(cgal / 1e6) << " | " << ratio_text(keel, cgal) << " | 0.50x"
              << (2 * keel > cgal ? ", missed" : "") << " |\n";
  }
}

void race_algorithms(Race& race) {
  const DelaunayRow rows[] = {{2, PointSet::cube, 100'000}, {2, PointSet::grid, 100'000}};
  for (const DelaunayRow& row : rows) {
    for (const DelaunayAlgorithm algorithm : delaunay_algorithms(2)) {
      race.enter(row.name(), std::string(name_of(algorithm)),
                 [&row, algorithm] { return row.keel(algorithm); });
    }
  }
  race.run();
  std::cout << "| algorithm | square | grid |\n|---|--:|--:|\n";
  for (const DelaunayAlgorithm algorithm : delaunay_algorithms(2)) {
    const std::string name(name_of(algorithm));
    std::cout << "| " << name;
    for (const DelaunayRow& row : rows)
      std::cout << " | " << duration_text(race.seconds(row.name(), name));
    std::cout << " |\n";
  }
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) try {
  using namespace keel::bench;
  Race race(argc, argv);
  if (argc == 1) {
    race_cgal(race);
  } else if (argc == 2 && std::string_view(argv[1]) == "--algorithms") {
    race_algorithms(race);
  } else if (argc == 2 && std::string_view(argv[1]) == "--memory") {
    compare_memory();
  } else {
    std::cerr << "usage: delaunay_bench [--algorithms|--memory] [--benchmark_filter=REGEX]\n";
    return 2;
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
