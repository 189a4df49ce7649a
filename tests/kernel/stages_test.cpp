// Which stage decides. A right answer from a slower stage than needed is a fault too.

#include <gtest/gtest.h>

#include <algorithm>

#include <functional>
#include <utility>

#include "kernel/stage.hpp"
#include "support/families.hpp"
#include "support/predicates.hpp"

namespace keel::test {
namespace {

constexpr int stage_trials = 200;

/// How many of the calls each stage decided.
struct StageTally {
  int filter = 0;
  int stack = 0;
  int heap = 0;
};

/// Checks the answer to each drawn input on the way.
template <Coordinate T = double>
StageTally tally_stages(const Predicate& predicate, const std::function<NamedPoints()>& draw) {
  StageTally tally;
  for (int trial = 0; trial < stage_trials; ++trial) {
    const NamedPoints drawn = draw();
    const NamedPointsOf<T> points = converted<T>(drawn).value();
    const detail::StageCounts before = detail::stage_counts();
    const Sign found = kernel_sign(ExactKernel<T>{}, predicate.kind, points.view());
    const detail::StageCounts after = detail::stage_counts();
    EXPECT_EQ(found, exact_sign(predicate.kind, drawn.view())) << to_string(drawn);
    if (after.on_heap > before.on_heap) {
      ++tally.heap;
    } else {
      ++(after.on_stack > before.on_stack ? tally.stack : tally.filter);
    }
  }
  return tally;
}

/// Points on which the predicate is zero by a symmetry, whatever values are drawn.
NamedPoints constructed_zero(const Predicate& predicate, const std::function<double()>& draw) {
  const std::size_t d = predicate.dimension;
  std::vector<std::vector<double>> p(predicate.arity, std::vector<double>(d));
  for (std::vector<double>& point : p) std::generate(point.begin(), point.end(), draw);
  switch (predicate.kind) {
    case PredicateKind::incircle:
    case PredicateKind::insphere:  // on a sphere about the origin
      for (std::size_t i = 1; i < p.size(); ++i) {
        std::rotate_copy(p[i - 1].begin(), p[i - 1].begin() + 1, p[i - 1].end(), p[i].begin());
        p[i][0] = -p[i][0];
      }
      break;
    case PredicateKind::compare_distance:  // mirror images
      p[2].assign(p[0].rbegin(), p[0].rend());
      p[3].assign(p[1].rbegin(), p[1].rend());
      break;
    case PredicateKind::dot:  // a quarter turn in the first two axes, and no move in the others
      for (std::size_t i = 0; i < 2; ++i) {
        p[i + 2] = p[0];
        p[i + 2][0] = -p[i][1];
        p[i + 2][1] = p[i][0];
      }
      break;
    default:  // on a diagonal hyperplane
      for (std::vector<double>& point : p) point.back() = point.front();
  }
  NamedPoints points{predicate.name, d};
  for (const std::vector<double>& point : p) points.add(point);
  EXPECT_EQ(exact_sign(predicate.kind, points.view()), Sign::zero) << to_string(points);
  return points;
}

NamedPoints one_ulp_off(NamedPoints points, Random& random) {
  double& value = points.coordinates[random.index(points.coordinates.size())];
  value = nudged(value, random.index(2) == 0 ? 1 : -1);
  return points;
}

/// Comparing two numbers needs no stages.
std::vector<Predicate> staged_predicates() {
  std::vector<Predicate> predicates = all_predicates(6);
  std::erase_if(predicates, [](const Predicate& predicate) { return predicate.dimension == 1; });
  return predicates;
}

bool has_fixed_size(const Predicate& predicate) {
  switch (predicate.kind) {
    case PredicateKind::dot:
    case PredicateKind::compare_distance:
    case PredicateKind::side:
      return false;
    default:
      return predicate.dimension <= 3;
  }
}

TEST(Stages, TheFilterDecidesGenericInput) {
  Random random(1);
  for (const Predicate& predicate : staged_predicates()) {
    SCOPED_TRACE(predicate.name);
    const auto generic = [&](int exponent) {
      const auto points = generic_points(predicate.dimension, predicate.arity, random.bits());
      return scaled(points, exponent).value();
    };
    for (const int exponent : {-40, 0, 40}) {
      EXPECT_EQ(tally_stages(predicate, [&] { return generic(exponent); }).filter, stage_trials);
    }
    EXPECT_EQ(tally_stages<std::int64_t>(predicate, [&] { return generic(62); }).filter,
              stage_trials);
  }
}

TEST(Stages, TheStackDecidesSmallIntegerZeros) {
  Random random(2);
  for (const Predicate& predicate : staged_predicates()) {
    SCOPED_TRACE(predicate.name);
    const auto zero = [&] {
      return constructed_zero(predicate, [&] { return random.integer(-100, 100); });
    };
    for (const StageTally tally :
         {tally_stages(predicate, zero), tally_stages<float>(predicate, zero),
          tally_stages<std::int32_t>(predicate, zero),
          tally_stages<std::int64_t>(predicate, zero)}) {
      EXPECT_EQ(tally.heap, 0);
      EXPECT_GT(tally.stack, stage_trials * 9 / 10);  // a filter may see that all terms vanish
    }
  }
}

TEST(Stages, DoublesAreTrustedOnlyOnGridsWhereTheyAreExact) {
  // Neighbouring Fibonacci pairs span an area of 1, so one rounded product would show. The sizes
  // pass through the largest grid that each predicate takes in doubles.
  for (double a = 1, b = 2; b < 0x1p40; b += std::exchange(a, b)) {
    const double c = a + b;
    const std::vector<std::pair<PredicateKind, NamedPoints>> cases{
        {PredicateKind::orient2d, {"", 2, {0, 0, a, b, b, c}}},
        {PredicateKind::cross, {"", 2, {1, 1, a + 1, b + 1, -b, -c, 0, 0}}},
        {PredicateKind::orient3d, {"", 3, {0, 0, 0, a, b, a, b, c, b, b, a, b + 1}}},
        {PredicateKind::orient3d, {"", 3, {0, 0, 0, a, b, c, b, c, a, c, b + c, a + c}}},
        {PredicateKind::incircle, {"", 2, {a, b, -b, a, b, a, -a, -b}}},
        {PredicateKind::incircle, {"", 2, {b, 0, 0, b, -b, 0, 1, -b}}},
        {PredicateKind::insphere, {"", 3, {a, b, c, -b, c, a, c, -a, b, b, a, -c, -c, -b, a}}}};
    for (const auto& [kind, points] : cases) {
      const auto whole = converted<std::int64_t>(points).value();
      EXPECT_EQ(kernel_sign(ExactKernel<std::int64_t>{}, kind, whole.view()),
                exact_sign(kind, points.view()))
          << "as integers, " << to_string(points);
      for (const int exponent : {0, -150, 100}) {
        const NamedPoints moved = scaled(points, exponent).value();
        EXPECT_EQ(kernel_sign(ExactKernel<double>{}, kind, moved.view()),
                  exact_sign(kind, moved.view()))
            << to_string(moved);
      }
    }
  }
}

TEST(Stages, TheStackDecidesZerosAndNearZerosOf120Bits) {
  Random random(3);
  for (const Predicate& predicate : staged_predicates()) {
    if (!has_fixed_size(predicate)) continue;
    // The significands add 53 bits to the spread of the exponents.
    for (const auto& exponents : {std::pair{0, 0}, {0, 8}, {-33, 33}, {-1020, -954}, {957, 1023}}) {
      SCOPED_TRACE(predicate.name + " from 2^" + std::to_string(exponents.first));
      const auto zero = [&] {
        return constructed_zero(
            predicate, [&] { return random.with_exponent(exponents.first, exponents.second); });
      };
      EXPECT_EQ(tally_stages(predicate, zero).stack, stage_trials);
      const StageTally near = tally_stages(predicate, [&] { return one_ulp_off(zero(), random); });
      EXPECT_EQ(near.heap, 0);
      EXPECT_GT(near.stack, stage_trials / 4);
    }
  }
}

TEST(Stages, GmpDecidesZerosAndNearZerosOfAnySpan) {
  Random random(4);
  for (const Predicate& predicate : staged_predicates()) {
    if (predicate.dimension > 4) continue;
    SCOPED_TRACE(predicate.name);
    const auto zero = [&] {
      return constructed_zero(predicate, [&] { return random.with_exponent(-1074, 1023); });
    };
    const StageTally zeros = tally_stages(predicate, zero);
    EXPECT_EQ(zeros.filter, 0);
    EXPECT_GT(zeros.heap, stage_trials * 3 / 4);  // by chance, some spans are short
    EXPECT_GT(tally_stages(predicate, [&] { return one_ulp_off(zero(), random); }).heap,
              stage_trials / 2);
  }
}

}  // namespace
}  // namespace keel::test
