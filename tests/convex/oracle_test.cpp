// Every query against brute force: on small grids, where ties and contacts are the rule, and on the
// degenerate families.

#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <string>

#include "support/convex_checks.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

using PairCheck = std::function<std::string(const NamedPoints&, const NamedPoints&)>;

NamedPoints grid_sample(Random& random, std::size_t dimension, std::size_t most, int reach) {
  NamedPoints points{"grid sample", dimension};
  points.coordinates.resize(dimension * random.index(most + 1));
  for (double& x : points.coordinates) x = random.integer(-reach, reach);
  return points;
}

void check_on_grids(std::size_t dimension, std::size_t most, int rounds, const PairCheck& check) {
  Random random(dimension);
  for (int round = 0; round < rounds; ++round) {
    const int reach = random.integer(1, 4);
    const NamedPoints a = grid_sample(random, dimension, most, reach);
    const NamedPoints b = grid_sample(random, dimension, most, reach + random.integer(0, 1));
    ASSERT_EQ(check(a, b), "") << to_string(a) << to_string(b);
  }
}

/// Each family is cut in two, so that both parts share its flats and its scale.
void check_on_families(std::size_t dimension, std::size_t count, const PairCheck& check) {
  for (const NamedPoints& family : degenerate_families(dimension, count)) {
    NamedPoints a{family.name, dimension};
    NamedPoints b = a;
    for (std::size_t i = 0; i < family.size(); ++i) {
      (i % 3 == 2 ? b : a).add({family[i], family[i] + dimension});
    }
    ASSERT_EQ(check(a, b), "") << to_string(a) << to_string(b);
  }
}

PairCheck on_first(std::string (*check)(const NamedPoints&)) {
  return [check](const NamedPoints& a, const NamedPoints&) { return check(a); };
}

TEST(ConvexOracle, PointQueries) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    check_on_grids(dimension, 9, dimension == 2 ? 600 : 80, point_query_fault);
    check_on_families(dimension, 9, point_query_fault);
  }
}

TEST(ConvexOracle, Measures) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    check_on_grids(dimension, dimension == 2 ? 12 : 50, dimension == 2 ? 600 : 40,
                   on_first(measure_fault));
    check_on_families(dimension, 45, on_first(measure_fault));
  }
}

TEST(ConvexOracle, Collision) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    check_on_grids(dimension, 6, dimension == 4 ? 40 : 300, collision_fault);
    if (dimension < 4) check_on_families(dimension, 8, collision_fault);
  }
}

TEST(ConvexOracle, PolygonIntersection) {
  check_on_grids(2, 3, 2000, intersection_fault);
  check_on_grids(2, 12, 1000, intersection_fault);
  check_on_families(2, 24, intersection_fault);
}

TEST(ConvexOracle, ShortestPath) {
  check_on_grids(2, 7, 300, path_fault);
  check_on_families(2, 9, path_fault);
}

TEST(ConvexOracle, Envelopes) {
  check_on_grids(2, 12, 300, on_first(envelope_fault));
  check_on_families(2, 24, on_first(envelope_fault));
}

TEST(ConvexOracle, Halfspaces) {
  for (std::size_t width = 2; width <= 5; ++width) {
    check_on_grids(width, 7, width == 3 ? 2000 : 200, on_first(halfspace_fault));
    if (width < 5) check_on_families(width, 9, on_first(halfspace_fault));
  }
}

// Random rows are nearly always infeasible. These hold at the origin, and some come with their
// opposites, so flat regions and long chains arise.
TEST(ConvexOracle, FeasibleHalfspaces) {
  const auto check = [](NamedPoints rows, const NamedPoints&) {
    const std::size_t last = rows.dimension - 1;
    for (std::size_t i = last; i < rows.coordinates.size(); i += rows.dimension) {
      rows.coordinates[i] = -std::abs(rows.coordinates[i]);
    }
    if (rows.size() % 2 == 1) {
      rows.coordinates[last] = 0;
      for (std::size_t k = 0; k <= last; ++k) rows.coordinates.push_back(-rows[0][k]);
    }
    return halfspace_fault(rows);
  };
  check_on_grids(3, 16, 500, check);
  check_on_grids(4, 10, 100, check);
  check_on_families(3, 18, check);
}

}  // namespace
}  // namespace keel::test
