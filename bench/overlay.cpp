// Races segment intersection against CGAL's sweep, and overlay against CGAL's Boolean operations
// and GEOS, on one thread, and prints tables of times.
//
//   overlay_bench [--benchmark_filter=REGEX]

#include "keel/overlay.hpp"

#include <benchmark/benchmark.h>

#include <cmath>
#include <exception>
#include <iostream>
#include <map>

#include "keel/segments.hpp"
#include "oracle/cgal_overlay.hpp"
#include "overlay/geos_overlay.hpp"
#include "support/polygon_shapes.hpp"

namespace keel::bench {
namespace {

constexpr std::size_t overlay_size = 100'000;

struct SegmentsRow {
  std::string name;
  std::size_t count;
  double length;    ///< in a square of side 1
  double grid = 0;  ///< if not 0, the square has this side and the ends are integers
  double target = 0;

  std::vector<double> rows() const {
    std::mt19937_64 random(1);
    std::vector<double> numbers;
    while (numbers.size() < 4 * count) {
      const double x = test::shapes::fraction(random);
      const double y = test::shapes::fraction(random);
      const double angle = 2 * std::numbers::pi * test::shapes::fraction(random);
      std::array ends{x, y, x + length * std::cos(angle), y + length * std::sin(angle)};
      for (double& end : ends) end = grid == 0 ? end : std::round(end * grid);
      numbers.insert(numbers.end(), ends.begin(), ends.end());
    }
    return numbers;
  }
};

const SegmentsRow segments_rows[] = {{"short", overlay_size, 0.003, 0, 5},
                                     {"shorter", overlay_size, 0.001, 0, 5},
                                     {"short-on-grid", overlay_size, 0.003, 1000},
                                     {"long", 2'000, 0.5}};

struct PolygonsRow {
  std::string name;
  Polygon (*shape)(std::size_t count, std::uint64_t seed);
  SetOperation operation;
  double shift = 0;  ///< of the second polygon, along both axes

  std::array<Polygon, 2> operands() const {
    const Polygon other = shape(overlay_size, 2);
    Polygon moved;
    for (std::size_t r = 0; r < other.ring_count(); ++r) {
      test::shapes::Ring ring;
      for (const ExactPoint& point : other.ring(r)) {
        ring.push_back({point.rounded()[0] + shift, point.rounded()[1] + shift});
      }
      other.is_hole(r) ? moved.add_hole(ring) : moved.add_part(ring);
    }
    return {shape(overlay_size, 1), moved};
  }
};

Polygon rough_disc(std::size_t count, std::uint64_t seed) { return test::star(count, seed, 0.001); }
Polygon smooth_disc(std::size_t count, std::uint64_t seed) { return test::star(count, seed, 0); }

const PolygonsRow polygons_rows[] = {
    {"coasts-intersection", test::coastline, SetOperation::intersect},
    {"coasts-union", test::coastline, SetOperation::unite},
    {"mazes-intersection", test::maze, SetOperation::intersect, 0.1},
    {"spirals-union", test::spiral, SetOperation::unite, 0.1},
    {"rough-discs-union", rough_disc, SetOperation::unite, 0.1},
    {"circles-union", smooth_disc, SetOperation::unite, 0.1}};

std::string against_target(std::optional<double> peer, std::optional<double> keel, double target) {
  const bool missed = peer && keel && *peer < target * *keel;
  return ratio_text(peer, keel) + (missed ? ", missed" : "");
}

void enter_segments(Race& race, std::map<std::string, std::size_t>& sizes) {
  for (const SegmentsRow& row : segments_rows) {
    race.enter(row.name, "keel", [&]() -> Race::Call {
      return [&, numbers = row.rows()] {
        sizes[row.name] = all_intersections(PointView(numbers.data(), row.count, 4)).points.size();
      };
    });
    if (row.grid != 0) continue;  // CGAL 5.5.1's sweep crashes on them
    race.enter(row.name, "cgal", [&] {
      const std::vector<double> numbers = row.rows();
      return test::cgal_sweep({numbers.data(), row.count, 4}, false).run;
    });
  }
}

void enter_polygons(Race& race, std::map<std::string, std::size_t>& sizes) {
  for (const PolygonsRow& row : polygons_rows) {
    const auto operands = [&row, made = std::make_shared<std::optional<std::array<Polygon, 2>>>()] {
      if (!*made) *made = row.operands();
      return **made;
    };
    race.enter(row.name, "keel", [&, operands]() -> Race::Call {
      return [&, both = operands()] {
        sizes[row.name] = overlay(both[0], both[1], row.operation).points().size();
      };
    });
    race.enter(row.name, "cgal", [&, operands] {
      const auto both = operands();
      return test::cgal_overlay(both[0], both[1], row.operation).run;
    });
    race.enter(row.name, "geos", [&, operands] {
      const auto both = operands();
      return geos_overlay(both[0], both[1], row.operation);
    });
  }
}

void print_overlay_tables(const Race& race, const std::map<std::string, std::size_t>& sizes) {
  std::cout << "| segments | n | points | keel | CGAL | speed-up | target |\n"
               "|---|--:|--:|--:|--:|--:|--:|\n";
  for (const SegmentsRow& row : segments_rows) {
    const std::optional<double> keel = race.seconds(row.name, "keel");
    const std::optional<double> cgal = race.seconds(row.name, "cgal");
    if (!keel) continue;
    std::cout << "| " << row.name << " | " << row.count << " | " << sizes.at(row.name) << " | "
              << duration_text(keel) << " | " << duration_text(cgal) << " | "
              << against_target(cgal, keel, row.target) << " | "
              << (row.target == 0 ? "-" : ratio_text(row.target, 1)) << " |\n";
  }
  std::cout << "\n| polygons | result's points | keel | CGAL | speed-up (target 5x) | GEOS | "
               "speed-up (target 1x) |\n|---|--:|--:|--:|--:|--:|--:|\n";
  for (const PolygonsRow& row : polygons_rows) {
    const std::optional<double> keel = race.seconds(row.name, "keel");
    const std::optional<double> cgal = race.seconds(row.name, "cgal");
    const std::optional<double> geos = race.seconds(row.name, "geos");
    if (!keel) continue;
    std::cout << "| " << row.name << " | " << sizes.at(row.name) << " | " << duration_text(keel)
              << " | " << duration_text(cgal) << " | " << against_target(cgal, keel, 5) << " | "
              << duration_text(geos) << " | " << against_target(geos, keel, 1) << " |\n";
  }
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) try {
  using namespace keel::bench;
  Race race(argc, argv);
  if (argc != 1) {
    std::cerr << "usage: overlay_bench [--benchmark_filter=REGEX]\n";
    return 2;
  }
  std::map<std::string, std::size_t> sizes;
  enter_segments(race, sizes);
  enter_polygons(race, sizes);
  race.run();
  print_overlay_tables(race, sizes);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
