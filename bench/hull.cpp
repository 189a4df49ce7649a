// Races keel::convex_hull against CGAL and Qhull, and prints tables of ratios.
//
//   hull_bench [--group=NAME]... [--simd=TARGET] [--benchmark_filter=REGEX]
//              [--meshes=FOLDER] [--corpus=FOLDER] [FILE...]
//   hull_bench --growth
//
// `groups` below lists the names. With none given, all run; with files, only those do.

#include <benchmark/benchmark.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <exception>
#include <iostream>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string_view>
#include <utility>

#include "detail/simd_targets.hpp"
#include "hull/shape_rows.hpp"
#include "support/hull_peers.hpp"
#include "support/real_rows.hpp"
#include "support/rows.hpp"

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

/// What a group's rows are compared with.
enum class Against {
  peers,
  one_thread,  ///< keel on two threads against itself on one
  plain_row,   ///< the last row before it that has no target
};

struct Group {
  std::string name;
  std::string title;
  Against against;
  std::function<std::vector<Row>(Sources&)> make_rows;
  double mean_target = 0;  ///< for the geometric mean of the speed-ups

  std::vector<Row> rows = {};
  std::vector<std::string> notes = {};

  std::string key(const Row& row) const { return name + "/" + row.name(); }
};

std::vector<Group> groups() {
  const auto made = [](std::vector<Row> (*rows)()) { return [rows](Sources&) { return rows(); }; };
  return {
      {"real", "Real meshes and scans", Against::peers, real_rows, 7},
      {"real-2d", "Real points in the plane", Against::peers, real_rows_2d},
      {"shapes", "Shapes in 3D", Against::peers, made(shape_rows_3d)},
      {"shapes-2d", "Shapes in the plane", Against::peers, made(shape_rows_2d)},
      {"small", "Small hulls", Against::peers, made(small_rows)},
      {"high", "Few points in many dimensions", Against::peers, made(high_rows)},
      {"flat", "Nearly flat input", Against::plain_row, made(flat_rows)},
      {"outliers", "One point far from the rest", Against::plain_row, made(outlier_rows)},
      {"threads", "Two threads", Against::one_thread, made(two_thread_rows)},
      {"uniform-2d", "Uniform sets in the plane", Against::peers, made(uniform_rows_2d)},
      {"uniform-3d", "Uniform sets in 3D", Against::peers, made(uniform_rows_3d)},
      {"uniform-nd", "Uniform sets above 3D", Against::peers, made(uniform_rows_above_3d)},
      {"forms", "Other types, layouts and orders", Against::peers, made(form_rows)},
      {"files", "The files given", Against::peers, file_rows},
  };
}

std::vector<Group> chosen_groups(std::set<std::string> names, Sources& sources) {
  if (!sources.files.empty()) names.insert("files");
  const bool all = names.empty();
  std::vector<Group> chosen;
  std::string known;
  for (Group& group : groups()) {
    known += " " + group.name;
    if (names.erase(group.name) == 0 && !all) continue;
    group.rows = group.make_rows(sources);
    group.notes = std::exchange(sources.notes, {});
    chosen.push_back(std::move(group));
  }
  if (names.empty()) return chosen;
  throw std::runtime_error("there is no group " + *names.begin() + "; the groups are" + known);
}

void enter(Race& race, const Group& group, const Row& row) {
  // In 50 dimensions CGAL takes hundreds of times as long as Qhull.
  constexpr std::size_t most_cgal_dimensions = 40;
  const std::string key = group.key(row);
  const auto enter_peer = [&](const char* name,
                              Race::Call (*peer)(PointView<double>, std::size_t)) {
    race.enter(key, name, [&row, peer] { return peer(points_of(row), row.sets); });
  };
  race.enter(key, "keel", [&] { return row.keel(points_of(row), row.sets, 1); });
  if (group.against == Against::one_thread) {
    race.enter(key, "keel-2", [&] { return row.keel(points_of(row), row.sets, 2); });
  }
  if (group.against != Against::peers) return;
  if (row.target > 0 && row.count >= 1'000'000) {
    race.enter(key, "read", [&] { return single_read(points_of(row)); });
  }
  if (row.dimension == 2) enter_peer("cgal", cgal_hull_2);
  if (row.dimension == 2) enter_peer("cgal-graham", cgal_graham_andrew);
  if (row.dimension == 3) enter_peer("cgal", cgal_hull_3);
  if (row.dimension > 3 && row.dimension <= most_cgal_dimensions) enter_peer("cgal", cgal_hull_d);
  enter_peer("qhull", qhull);
}

std::optional<double> faster(std::optional<double> a, std::optional<double> b) {
  if (a && b) return std::min(*a, *b);
  return a ? a : b;
}

std::string target_text(double target, bool missed) {
  if (target == 0) return "-";
  std::ostringstream text;
  text << target << (missed ? "x, missed" : "x");
  return text.str();
}

/// Starts the row's line, unless keel was not timed on it.
std::optional<double> print_start(const Race& race, const Group& group, const Row& row) {
  const std::optional<double> keel = race.seconds(group.key(row), "keel");
  if (!keel) return std::nullopt;
  std::cout << "| " << row.dimension << " | " << row.set << " | " << row.count << " | "
            << duration_text(keel) << " | ";
  return keel;
}

void print_against_peers(const Race& race, const Group& group) {
  std::cout << "| d | set | n | keel | CGAL | Qhull | speed-up | target | reads |\n"
            << "|---|---|--:|--:|--:|--:|--:|--:|--:|\n";
  std::vector<std::pair<double, const Row*>> speed_ups;
  for (const Row& row : group.rows) {
    const std::optional<double> keel = print_start(race, group, row);
    if (!keel) continue;
    const auto seconds = [&](const char* name) { return race.seconds(group.key(row), name); };
    const std::optional<double> cgal = faster(seconds("cgal"), seconds("cgal-graham"));
    const std::optional<double> peer = faster(cgal, seconds("qhull"));
    std::cout << duration_text(cgal) << " | " << duration_text(seconds("qhull")) << " | "
              << ratio_text(peer, keel) << " | "
              << target_text(row.target, peer && *peer < row.target * *keel) << " | "
              << ratio_text(keel, seconds("read")) << " |\n";
    if (peer) speed_ups.emplace_back(*peer / *keel, &row);
  }
  if (speed_ups.empty() || !group.name.starts_with("real")) return;
  double logarithms = 0;
  for (const auto& [speed_up, row] : speed_ups) logarithms += std::log(speed_up);
  const double mean = std::exp(logarithms / static_cast<double>(speed_ups.size()));
  const auto [worst, row] = std::ranges::min(speed_ups);
  std::cout << "| " << row->dimension << " | **geometric mean of " << speed_ups.size()
            << "** | | | | | " << ratio_text(mean, 1) << " | "
            << target_text(group.mean_target, mean < group.mean_target) << " | |\n"
            << "| " << row->dimension << " | **worst: " << row->set << "** | | | | | "
            << ratio_text(worst, 1) << " | " << target_text(row->target, worst < row->target)
            << " | |\n";
}

void print_against_one_thread(const Race& race, const Group& group) {
  std::cout << "| d | set | n | 1 thread | 2 threads | gain | target |\n"
            << "|---|---|--:|--:|--:|--:|--:|\n";
  for (const Row& row : group.rows) {
    const std::optional<double> one = print_start(race, group, row);
    if (!one) continue;
    const std::optional<double> two = race.seconds(group.key(row), "keel-2");
    std::cout << duration_text(two) << " | " << ratio_text(one, two) << " | "
              << target_text(row.target, two && *one < row.target * *two) << " |\n";
  }
}

void print_against_plain_rows(const Race& race, const Group& group) {
  std::cout << "| d | set | n | keel | times as long | at most |\n|---|---|--:|--:|--:|--:|\n";
  std::optional<double> plain;
  for (const Row& row : group.rows) {
    const std::optional<double> keel = print_start(race, group, row);
    if (row.target == 0) plain = keel;
    if (!keel) continue;
    std::cout << (row.target == 0 ? "-" : ratio_text(keel, plain)) << " | "
              << target_text(row.target, plain && *keel > row.target * *plain) << " |\n";
  }
}

void print_group(const Race& race, const Group& group) {
  const bool was_run = std::ranges::any_of(
      group.rows, [&](const Row& row) { return race.seconds(group.key(row), "keel").has_value(); });
  if (!was_run && group.notes.empty()) return;
  std::cout << "\n### " << group.title << " (`--group=" << group.name << "`)\n\n";
  if (was_run && group.against == Against::peers) print_against_peers(race, group);
  if (was_run && group.against == Against::one_thread) print_against_one_thread(race, group);
  if (was_run && group.against == Against::plain_row) print_against_plain_rows(race, group);
  if (was_run && !group.notes.empty()) std::cout << '\n';
  for (const std::string& note : group.notes) std::cout << "- " << note << '\n';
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
  Sources sources;
  std::set<std::string> names;
  for (const std::string_view argument : std::span(argv + 1, argv + argc)) {
    const std::string value(argument.substr(argument.find('=') + 1));
    if (argument == "--growth") {
      print_growth(race);
      return 0;
    }
    if (argument.starts_with("--simd=")) {
      simd = value;
    } else if (argument.starts_with("--group=")) {
      names.insert(value);
    } else if (argument.starts_with("--meshes=")) {
      sources.meshes = value;
    } else if (argument.starts_with("--corpus=")) {
      sources.corpus = value;
    } else {
      sources.files.emplace_back(argument);
    }
  }
  keel::detail::use_simd_target(simd);
  const std::vector<Group> chosen = chosen_groups(names, sources);
  for (const Group& group : chosen) {
    for (const Row& row : group.rows) enter(race, group, row);
  }
  race.run();
  std::cout << "SIMD target: " << simd << '\n';
  for (const Group& group : chosen) print_group(race, group);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
