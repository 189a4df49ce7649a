// Inputs with an easy answer and a hard way to it.

#include <gtest/gtest.h>

#include <cmath>

#include "keel/detail/hull/quickhull.hpp"
#include "keel/detail/kernel/flat.hpp"
#include "keel/generate.hpp"
#include "keel/hull.hpp"
#include "kernel/inline_kernel.hpp"
#include "kernel/stage.hpp"
#include "support/hull_shape.hpp"
#include "support/named_points.hpp"

namespace keel::test {
namespace {

/// Random corners, and many mixtures of them, in random order.
NamedPoints filled_polytope(std::size_t corners, std::size_t dimension, std::size_t count) {
  NamedPoints points{"filled", dimension, generate_points(PointSet::sphere, corners, dimension)};
  Random random(dimension);
  while (points.size() < count) {
    std::vector<double> mixture(dimension);
    double total = 0;
    for (std::size_t i = 0; i < corners; ++i) {
      const double weight = std::pow(random.real(0.2, 1), 4);
      for (std::size_t j = 0; j < dimension; ++j) mixture[j] += weight * points[i][j];
      total += weight;
    }
    for (double& x : mixture) x /= total;
    points.add(mixture);
  }
  return permuted(points, random);
}

TEST(AwkwardInput, InnerPointsMakeNoFacetsInHighDimensions) {
  for (const std::size_t d : {12U, 18U}) {
    for (const std::size_t corners : {d + 1, d + 2}) {
      const NamedPoints points = filled_polytope(corners, d, 400);
      const detail::InlineKernel<double> kernel;
      detail::Quickhull<detail::InlineKernel<double>> quick(
          kernel, points.view(), detail::Flat(d).extend(kernel, points.view()));
      quick.take_points();
      ASSERT_TRUE(
          quick.run([&](const detail::QuickhullWork& work) { return work.facets > d * d; }));
      EXPECT_EQ(convex_hull(points.view()).vertices().size(), corners);
    }
  }
}

TEST(AwkwardInput, AnOutlierSendsFewPredicatesPastTheFilter) {
  for (const double far : {1e9, -1e9, 3.4e38}) {
    NamedPoints points{"outlier", 3, generate_points(PointSet::sphere, 5000, 3)};
    points.add({far, far, far});
    const auto exact_calls = [] {
      return detail::stage_counts().on_stack + detail::stage_counts().on_heap;
    };
    const std::uint64_t before = exact_calls();
    const auto hull = convex_hull(points.view(), {.threads = 1});
    EXPECT_LT(exact_calls() - before, 10 * points.size()) << far;
    EXPECT_TRUE(validate_hull(points.view(), hull));
  }
}

TEST(AwkwardInput, AnAreaOfSubnormalPiecesKeepsItsDigits) {
  const NamedPoints points{"sphere", 3, generate_points(PointSet::sphere, 2000, 3)};
  const double area = convex_hull(points.view()).boundary_measure();
  const double tiny = convex_hull(scaled(points, -512).value().view()).boundary_measure();
  EXPECT_NEAR(std::ldexp(tiny, 1024), area, area * 2e-15);
}

}  // namespace
}  // namespace keel::test
