#include <gtest/gtest.h>

#include <cmath>
#include <functional>

#include "detail/spatial_sort.hpp"
#include "keel/delaunay/with_kernel.hpp"
#include "support/delaunay_checks.hpp"
#include "support/families.hpp"
#include "support/kernels.hpp"

namespace keel::test {
namespace {

struct Pattern {
  std::string name;
  std::function<std::vector<double>(double i, double n)> point;

  NamedPoints points(std::size_t count) const {
    NamedPoints made{name, point(0, 1).size()};
    for (std::size_t i = 0; i < count; ++i)
      made.add(point(static_cast<double>(i), static_cast<double>(count)));
    return made;
  }
};

/// Each is quadratic for some plain insertion order or walk.
std::vector<Pattern> planar_patterns() {
  using Point = std::vector<double>;
  using std::fmod;
  const auto ring = [](double radius, double turn) {
    return Point{radius * std::cos(6.28 * turn), radius * std::sin(6.28 * turn)};
  };
  return {
      {"sorted grid",
       [](double i, double n) {
         return Point{std::floor(i / std::floor(std::sqrt(n))), fmod(i, std::floor(std::sqrt(n)))};
       }},
      {"parabola",
       [](double i, double n) {
         return Point{n - i, (n - i) * (n - i)};
       }},
      {"line, then an apex",
       [](double i, double n) {
         return Point{i, i + 1 < n ? i : 0};
       }},
      {"two lines",
       [](double i, double n) {
         return Point{fmod(i, n / 2), i < n / 2 ? 0.0 : 1.0};
       }},
      {"two axes",
       [](double i, double /*n*/) {
         return fmod(i, 2) == 0 ? Point{i, 0} : Point{0, i};
       }},
      {"thin strip",
       [](double i, double /*n*/) {
         return Point{i, fmod(i * 0.618, 1)};
       }},
      {"circle", [=](double i, double n) { return ring(1, i / n); }},
      {"wheel", [=](double i, double n) { return ring(i == 0 ? 0 : 1, i / n); }},
      {"scales", [=](double i, double n) { return ring(std::exp2(60 * i / n), i * 0.618); }},
  };
}

double predicates_per_n_log_n(const NamedPoints& points, DelaunayAlgorithm algorithm) {
  PredicateCounts counts;
  const auto result = delaunay(points.view(), CountingKernel(counts), {.algorithm = algorithm});
  EXPECT_EQ(simplex_set(result.simplices()), simplex_set(delaunay(points.view()).simplices()))
      << points.name;
  const auto n = static_cast<double>(points.size());
  return static_cast<double>(counts.predicates) / (n * std::log2(n));
}

// At this size n^2 / 100 predicates would count as 12.
TEST(DelaunayComplexity, TheDefaultIsNotQuadratic) {
  for (const Pattern& pattern : planar_patterns()) {
    EXPECT_LT(predicates_per_n_log_n(pattern.points(16'384), DelaunayAlgorithm::automatic), 4)
        << pattern.name;
  }
  const NamedPoints circle = lattice_sphere(2, 5L * 13 * 17 * 29 * 37 * 41 * 53 * 61);
  ASSERT_EQ(circle.size(), 1024);
  EXPECT_LT(predicates_per_n_log_n(circle, DelaunayAlgorithm::automatic), 4);
  EXPECT_LT(predicates_per_n_log_n(full_grid(3, 16), DelaunayAlgorithm::automatic), 12);
}

TEST(DelaunayComplexity, TheOptimalAlgorithmsTakeNLogN) {
  using enum DelaunayAlgorithm;
  for (const Pattern& pattern : planar_patterns()) {
    for (const DelaunayAlgorithm algorithm : {lawson, bowyer_watson, divide_and_conquer, fortune}) {
      EXPECT_LT(predicates_per_n_log_n(pattern.points(2048), algorithm), 8)
          << pattern.name << ", " << name_of(algorithm);
    }
  }
}

// The curve has too few levels to resolve so many octaves. What it cannot tell apart it leaves
// in order of x, which here jumps between the ends of a long, thin triangulation.
TEST(DelaunayComplexity, LongWalksGiveWayToDivideAndConquer) {
  Random random(8);
  NamedPoints points{"a strip among far points", 2};
  for (int i = 0; i < 8000; ++i) points.add({random.real(), 1e6 * random.real()});
  for (int octave = 40; octave < 200; octave += 16) points.add({std::ldexp(1, octave), 0});
  const double unlimited = predicates_per_n_log_n(points, DelaunayAlgorithm::bowyer_watson);
  EXPECT_GT(unlimited, 64);
  EXPECT_LT(predicates_per_n_log_n(points, DelaunayAlgorithm::automatic), 32);
}

TEST(DelaunayComplexity, AFanOfSegmentsIsNotQuadratic) {
  constexpr Index n = 4096;
  NamedPoints points{"fan", 2, {0, -1e9}};
  std::vector<IndexPair> segments;
  for (Index i = 1; i < n; ++i) {
    points.add({1.0 * i, 0});
    segments.push_back({0, i});
  }
  PredicateCounts counts;
  EXPECT_EQ(
      constrained_delaunay(points.view(), segments, CountingKernel(counts)).constrained_edges(),
      segments);
  EXPECT_LT(counts.predicates, 60 * n);
}

TEST(CurveForWalks, StepsToANeighbouringCell) {
  for (const NamedPoints& grid : {full_grid(2, 32), full_grid(3, 8)}) {
    std::vector<IndexPair> repeats;
    const std::vector<Index> curve = detail::distinct_for_walks(grid.view(), 1, repeats);
    ASSERT_EQ(curve.size(), grid.size());
    for (std::size_t i = 1; i < curve.size(); ++i) {
      double length = 0;
      for (std::size_t j = 0; j < grid.dimension; ++j)
        length += std::abs(grid[curve[i]][j] - grid[curve[i - 1]][j]);
      ASSERT_EQ(length, 1) << grid.name << ", step " << i;
    }
  }
}

}  // namespace
}  // namespace keel::test
