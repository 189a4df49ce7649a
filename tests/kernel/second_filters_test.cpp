// The filters for outliers and high dimensions: they decide generic input, and are right up to the
// edge of their bounds.

#include <gtest/gtest.h>

#include <cmath>

#include "kernel/stage.hpp"
#include "kernel/verified_inverse.hpp"
#include "support/exact_algebra.hpp"
#include "support/families.hpp"
#include "support/predicates.hpp"

namespace keel::test {
namespace {

/// Checks the orientation, and returns whether a filter found it.
bool is_filtered(const NamedPoints& points) {
  const auto exact_calls = [] {
    return detail::stage_counts().on_stack + detail::stage_counts().on_heap;
  };
  const std::uint64_t before = exact_calls();
  const Sign found = kernel_sign(ExactKernel<double>(), PredicateKind::orientation, points.view());
  const bool filtered = exact_calls() == before;
  EXPECT_EQ(found, exact_sign(PredicateKind::orientation, points.view())) << to_string(points);
  return filtered;
}

NamedPoints marked(NamedPoints points, std::size_t point, double mark) {
  std::fill_n(&points.coordinates[point * points.dimension], points.dimension, mark);
  return points;
}

TEST(SecondFilters, DecideBesideAnOutlierInAnyPlace) {
  for (const std::size_t d : {2U, 3U, 4U, 7U}) {
    for (const double mark : {1e9, -1e30, 3.4e38}) {
      for (std::size_t place = 0; place <= d; ++place) {
        const NamedPoints points = marked(generic_points(d, d + 1, place), place, mark);
        EXPECT_TRUE(is_filtered(points)) << to_string(points);
        const NamedPoints twice = marked(points, (place + 1) % (d + 1), -mark);
        EXPECT_TRUE(is_filtered(twice) || d < 4) << to_string(twice);
      }
    }
  }
}

TEST(SecondFilters, DecideInHighDimensionsAtAnyScale) {
  const NamedPoints points = generic_points(56, 57);
  const auto sign = [](const NamedPoints& simplex) {
    return kernel_sign(ExactKernel<double>(), PredicateKind::orientation, simplex.view());
  };
  EXPECT_TRUE(is_filtered(points));
  EXPECT_TRUE(is_filtered(marked(generic_points(26, 27), 0, 1e30)));
  const std::uint64_t before = detail::stage_counts().on_heap;
  for (const int exponent : {-700, 900}) {
    EXPECT_EQ(sign(scaled(points, exponent).value()), sign(points));
  }
  EXPECT_NE(sign(generic_points(200, 201)), Sign::zero);
  EXPECT_EQ(detail::stage_counts().on_heap, before);
}

/// The points lie on the hyperplane y = 2x but for the last, which is moved off it bit by bit.
void expect_right_across_the_bound(std::size_t d, std::optional<double> mark, int trials) {
  Random random(d);
  int filtered = 0;
  for (int trial = 0; trial < trials; ++trial) {
    NamedPoints points = generic_points(d, d + 1, random.bits());
    if (mark) points = marked(points, random.index(d), *mark);
    for (std::size_t i = 0; i <= d; ++i) points.coordinates[i * d] = points[i][1] / 2;
    const int ulps = trial == 0 ? 0 : (trial % 2 == 0 ? 1 : -1) * (1 << (20 * trial / trials));
    points.coordinates[d * d] += ulps * 0x1p-53 * (d > 4 ? 16 : 1);
    filtered += is_filtered(points) ? 1 : 0;
  }
  EXPECT_GT(filtered, 0) << d;
  EXPECT_LT(filtered, trials - 1) << d;
}

TEST(SecondFilters, AreRightAcrossTheEdgeOfTheirBounds) {
  for (const std::size_t d : {2U, 3U, 4U}) {
    for (const double mark : {-1e9, 1e30}) expect_right_across_the_bound(d, mark, 400);
  }
  expect_right_across_the_bound(25, std::nullopt, 20);
  expect_right_across_the_bound(25, 1e30, 20);
}

TEST(SecondFilters, AreRightWhereDifferencesAreRounded) {
  // Points of very different sizes, within a few ulps of the hyperplane x = 3y.
  Random random(1);
  for (int trial = 0; trial < 1500; ++trial) {
    const auto d = static_cast<std::size_t>(2 + trial % 3);
    NamedPoints points = generic_points(d, d + 1, random.bits());
    const std::size_t outlier = random.index(d + 1);
    for (std::size_t i = 0; i <= d; ++i) {
      double* point = &points.coordinates[i * d];
      for (std::size_t j = 0; j < d && i == outlier; ++j) point[j] *= 0x1p70;
      point[0] = nudged(3 * point[1], random.integer(-2, 2));
    }
    is_filtered(points);
  }
}

/// Integers that doubles hold, whose last row is the sum of the first two but for `gap` in one
/// entry.
IntegerRows nearly_singular(Random& random, std::size_t n, std::int64_t gap) {
  IntegerRows rows(n, IntegerRow(n));
  for (IntegerRow& row : rows) {
    for (BigInt& x : row) x = static_cast<std::int64_t>(random.real(-1, 1) * 0x1p50);
  }
  for (std::size_t j = 0; j < n; ++j) rows.back()[j] = rows[0][j] + rows[1][j];
  rows.back()[0] += gap;
  return rows;
}

/// Each entry is off by all of its stated error.
std::vector<detail::Approx> blurred(Random& random, const IntegerRows& rows, double error) {
  std::vector<detail::Approx> entries;
  for (const IntegerRow& row : rows) {
    for (const BigInt& x : row) {
      entries.push_back({x.convert_to<double>() + (random.index(2) == 0 ? error : -error), error});
    }
  }
  return entries;
}

TEST(VerifiedInverse, EnclosesTheTruthUntilItRefuses) {
  constexpr std::size_t n = 4;
  Random random(1);
  int refused = 0;
  double tightest = 0;  // the largest share of a bound that an error took
  for (int trial = 0; trial < 500; ++trial) {
    const IntegerRows rows = nearly_singular(random, n, (std::int64_t{1} << trial / 10) - 1);
    const double error = trial % 2 == 0 ? 0 : 64;
    const auto inverse = detail::VerifiedInverse::of(blurred(random, rows, error), n);
    refused += inverse ? 0 : 1;
    if (!inverse) continue;
    const BigInt exact = determinant(rows);
    ASSERT_EQ(static_cast<int>(inverse->determinant_sign()), exact.sign());
    EXPECT_GE(inverse->determinant_bound(), BigInt(abs(exact)).convert_to<double>());
    const IntegerRow target = nearly_singular(random, n, 0)[0];
    std::vector<detail::Approx> weights(n);
    inverse->solve(blurred(random, {target}, error), weights);
    for (std::size_t i = 0; i < n; ++i) {
      IntegerRows replaced = rows;  // Cramer's rule
      replaced[i] = target;
      const Rational weight = Rational(determinant(replaced)) / exact;
      const double off = std::abs(to_double(Rational(weight - to_rational(weights[i].value))));
      EXPECT_LE(off, weights[i].error) << trial;
      tightest = std::max(tightest, off / weights[i].error);
    }
  }
  EXPECT_GT(refused, 10);
  EXPECT_LT(refused, 200);
  EXPECT_GT(tightest, 0.1);
}

}  // namespace
}  // namespace keel::test
