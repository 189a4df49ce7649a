// Races keel::convex_hull against CGAL and Qhull, and prints the table of ratios.
//
//   hull_bench [--simd=TARGET] [--benchmark_filter=REGEX] [MESH...]
//   hull_bench --growth

#include <benchmark/benchmark.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <exception>
#include <iostream>
#include <string_view>

#include "hull/peers.hpp"
#include "hull/rows.hpp"
#include "keel/detail/simd_targets.hpp"

namespace keel::bench {
namespace {

/// Keeps the points of one row at a time.
PointView<double> points_of(const Row& row) {
  static std::string loaded;
  static std::vector<double> coordinates;
  if (loaded != row.name()) coordinates = row.points(row.sets);
  loaded = row.name();
  return {coordinates.data(), coordinates.size() / row.dimension, row.dimension};
}

/// The floor under any hull: one look at every cache line of the input.
Race::Call single_read(PointView<double> points) {
  const std::size_t size = points.size() * points.dimension();
  return [own = std::vector<double>(points.data(), points.data() + size)] {
    constexpr std::size_t line = 8;
    constexpr std::size_t ahead = 512;
    std::uint64_t seen = 0;
    for (std::size_t i = 0; i < own.size(); i += line) {
      __builtin_prefetch(&own[std::min(i + ahead, own.size() - 1)]);
      seen ^= std::bit_cast<std::uint64_t>(own[i]);
    }
    benchmark::DoNotOptimize(seen);
  };
}

void enter(Race& race, const Row& row) {
  const auto enter_peer = [&](const char* name,
                              Race::Call (*peer)(PointView<double>, std::size_t)) {
    race.enter(row.name(), name, [&row, peer] { return peer(points_of(row), row.sets); });
  };
  race.enter(row.name(), "keel", [&] { return row.keel(points_of(row), row.sets, 1); });
  if (row.on_two_threads) {
    race.enter(row.name(), "keel-2", [&] { return row.keel(points_of(row), row.sets, 2); });
  }
  if (row.target > 0 && row.count >= 1'000'000) {
    race.enter(row.name(), "read", [&] { return single_read(points_of(row)); });
  }
  if (row.dimension == 2) enter_peer("cgal", cgal_hull_2);
  if (row.dimension == 2) enter_peer("cgal-graham", cgal_graham_andrew);
  if (row.dimension == 3) enter_peer("cgal", cgal_hull_3);
  if (row.dimension > 3) enter_peer("cgal", cgal_hull_d);
  enter_peer("qhull", qhull);
}

std::optional<double> faster(std::optional<double> a, std::optional<double> b) {
  if (a && b) return std::min(*a, *b);
  return a ? a : b;
}

void print_row(const Race& race, const Row& row) {
  const auto seconds = [&](const char* contender) { return race.seconds(row.name(), contender); };
  const std::optional<double> keel = seconds("keel");
  if (!keel) return;
  const std::optional<double> cgal = faster(seconds("cgal"), seconds("cgal-graham"));
  const std::optional<double> peer = faster(cgal, seconds("qhull"));
  std::cout << "| " << row.dimension << " | " << row.set << " | " << row.count << " | "
            << duration_text(keel) << " | " << duration_text(cgal) << " | "
            << duration_text(seconds("qhull")) << " | " << ratio_text(peer, keel) << " | ";
  if (row.target > 0)
    std::cout << row.target << "x" << (peer && *peer < row.target * *keel ? ", missed" : "");
  if (row.target == 0) std::cout << "-";
  std::cout << " | " << ratio_text(keel, seconds("keel-2")) << " | "
            << ratio_text(keel, seconds("read")) << " |\n";
}

/// Time and memory at the usual size and at ten times that.
void print_growth(Race& race) {
  std::vector<Row> rows;
  for (const Row& row :
       {generated_row(2, "cube", 10'000'000), generated_row(2, "sphere", 2'000'000),
        generated_row(3, "cube", 2'000'000), generated_row(3, "sphere", 300'000)}) {
    rows.insert(rows.end(), {row, generated_row(row.dimension, row.set, 10 * row.count)});
  }
  const auto megabytes = [](double bytes) { return std::to_string(std::lround(bytes / 1e6)); };
  std::vector<std::string> memory(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    race.enter(rows[i].name(), "keel", [&, i] {
      const Row& row = rows[i];
      Race::Call call = row.keel(points_of(row), 1, 1);
      if (!memory[i].empty()) return call;
      memory[i] =
          megabytes(static_cast<double>(row.count * row.dimension * sizeof(double))) + " | " +
          megabytes(peak_memory_of(call)) + " | " +
          (row.count <= 300'000 ? megabytes(peak_memory_of(qhull(points_of(row), 1))) : "-");
      return call;
    });
  }
  race.run();
  std::cout << "| d | set | n | time | input, MB | keel, MB | Qhull, MB |\n"
            << "|---|---|--:|--:|--:|--:|--:|\n";
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::cout << "| " << rows[i].dimension << " | " << rows[i].set << " | " << rows[i].count
              << " | " << duration_text(race.seconds(rows[i].name(), "keel")) << " | " << memory[i]
              << " |\n";
  }
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) try {
  using namespace keel::bench;
  Race race(argc, argv);
  std::string simd = keel::detail::simd_targets().front();
  std::vector<std::string> files;
  for (const std::string_view argument : std::span(argv + 1, argv + argc)) {
    if (argument == "--growth") {
      print_growth(race);
      return 0;
    }
    if (argument.starts_with("--simd=")) {
      simd = argument.substr(argument.find('=') + 1);
    } else {
      files.emplace_back(argument);
    }
  }
  keel::detail::use_simd_target(simd);
  const std::vector<Row> rows = hull_rows(files);
  for (const Row& row : rows) enter(race, row);
  race.run();
  std::cout << "SIMD target: " << simd << "\n\n"
            << "| d | set | n | keel | CGAL | Qhull | speed-up | target | 2 threads | reads |\n"
            << "|---|---|--:|--:|--:|--:|--:|--:|--:|--:|\n";
  for (const Row& row : rows) print_row(race, row);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
