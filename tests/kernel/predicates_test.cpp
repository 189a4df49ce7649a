// Every predicate against its definition in exact arithmetic.

#include "support/predicates.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <limits>
#include <sstream>

#include "keel/rational.hpp"
#include "support/corpus.hpp"
#include "support/families.hpp"
#include "support/kernels.hpp"

namespace keel::test {
namespace {

template <Coordinate T>
void expect_sign_as(const Predicate& predicate, const NamedPoints& points, Sign expected,
                    const char* type) {
  if (const auto typed = converted<T>(points)) {
    EXPECT_EQ(kernel_sign(ExactKernel<T>{}, predicate.kind, typed->view()), expected)
        << predicate.name << " on " << type << ", " << to_string(points);
  }
}

TEST(Predicates, AreExactOnEveryFamilyAndType) {
  for (const Predicate& predicate : all_predicates(6)) {
    std::array<int, 3> seen = {};
    for (std::uint64_t seed = 0; seed < 6; ++seed) {
      for (const NamedPoints& points :
           degenerate_families(predicate.dimension, predicate.arity, seed)) {
        const Sign expected = exact_sign(predicate.kind, points.view());
        ++seen.at(static_cast<std::size_t>(static_cast<std::ptrdiff_t>(expected) + 1));
        expect_sign_as<double>(predicate, points, expected, "double");
        expect_sign_as<float>(predicate, points, expected, "float");
        expect_sign_as<std::int32_t>(predicate, points, expected, "std::int32_t");
        expect_sign_as<std::int64_t>(predicate, points, expected, "std::int64_t");
        expect_sign_as<Rational>(predicate, points, expected, "Rational");
        expect_sign_as<BigInt>(predicate, points, expected, "BigInt");
      }
    }
    for (const int count : seen) EXPECT_GT(count, 0) << predicate.name << " missed a sign";
  }
}

/// Where filters overflow and underflow depends on the degree, so this tries every exponent.
TEST(Predicates, KeepTheirSignAtEveryScale) {
  for (const Predicate& predicate : all_predicates(5)) {
    const std::vector<NamedPoints> families =
        degenerate_families(predicate.dimension, predicate.arity, 7);
    for (std::size_t i = 0; i < families.size(); ++i) {
      const Sign expected = exact_sign(predicate.kind, families[i].view());
      const ExponentRange range = exact_scalings(families[i]);
      const int last = std::min(range.highest, range.lowest + 2100);
      for (int exponent = range.lowest + static_cast<int>(i); exponent <= last; exponent += 29) {
        const NamedPoints points = scaled(families[i], exponent).value();
        ASSERT_EQ(kernel_sign(ExactKernel<double>{}, predicate.kind, points.view()), expected)
            << predicate.name << " on " << to_string(points);
      }
    }
  }
}

template <Coordinate T>
void expect_exact_among(const std::vector<T>& values) {
  Random random(values.size());
  for (const Predicate& predicate : all_predicates(5)) {
    for (int trial = 0; trial < 60; ++trial) {
      // Neighbours in the list are close, so a short stretch of it gives near-zeros.
      const std::size_t stretch = trial % 2 == 0 ? 3 : values.size();
      const std::size_t first = random.index(values.size() - stretch + 1);
      std::vector<T> coordinates(predicate.arity * predicate.dimension);
      for (T& value : coordinates) value = values[first + random.index(stretch)];
      const PointView<T> points(coordinates.data(), predicate.arity, predicate.dimension);
      ASSERT_EQ(kernel_sign(ExactKernel<T>{}, predicate.kind, points),
                exact_sign(predicate.kind, points))
          << predicate.name << ", trial " << trial;
    }
  }
}

template <std::integral T>
std::vector<T> ends_of_range() {
  constexpr T low = std::numeric_limits<T>::min();
  constexpr T high = std::numeric_limits<T>::max();
  return {low, low + 1, low + 2, -1, 0, 1, high / 2, high / 2 + 1, high - 2, high - 1, high};
}

TEST(Predicates, AreExactOverAllOfInt32) { expect_exact_among(ends_of_range<std::int32_t>()); }

TEST(Predicates, AreExactOverAllOfInt64) { expect_exact_among(ends_of_range<std::int64_t>()); }

// The differences overflow 64 bits, though the coordinates of one sign are all far from the end.
TEST(Predicates, AreExactOnInt64ThatIsHugeOnOneSideOnly) {
  using Limits = std::numeric_limits<std::int64_t>;
  constexpr std::int64_t middling = std::int64_t{1} << 60;
  expect_exact_among<std::int64_t>({Limits::min(), Limits::min() + 1, middling, middling + 1});
  expect_exact_among<std::int64_t>({-middling - 1, -middling, Limits::max() - 1, Limits::max()});
}

TEST(Predicates, AreExactOverAllOfFloat) {
  using Limits = std::numeric_limits<float>;
  expect_exact_among<float>({-Limits::max(), -1, -Limits::denorm_min(), -0.0F, 0,
                             Limits::denorm_min(), Limits::min(), 1, 1 + Limits::epsilon(),
                             Limits::max()});
}

TEST(Predicates, AreExactOnRationalsThatNoDoubleTellsApart) {
  const Rational huge = BigInt(BigInt(1) << 1500);
  const Rational tiny = 1 / huge;
  const Rational third(1, 3);
  expect_exact_among<Rational>({-huge, -tiny, 0, tiny, Rational(1, 7), third - tiny, third,
                                third + tiny, Rational(2, 3), 1, huge, huge + third, huge + 1});
}

TEST(Predicates, RefuseWhatIsNotFinite) {
  using Limits = std::numeric_limits<double>;
  for (const Predicate& predicate : all_predicates(5)) {
    const NamedPoints finite = generic_points(predicate.dimension, predicate.arity);
    for (std::size_t i = 0; i < finite.coordinates.size(); ++i) {
      for (const double bad : {Limits::quiet_NaN(), Limits::infinity(), -Limits::infinity()}) {
        NamedPoints points = finite;
        points.coordinates[i] = bad;
        EXPECT_THROW(kernel_sign(ExactKernel<double>{}, predicate.kind, points.view()), Error)
            << predicate.name << " on " << to_string(points);
      }
    }
  }
}

TEST(Predicates, MatchThePublishedCases) {
  KEEL_SKIP_WITHOUT_CORPUS();
  for (const Predicate& predicate : all_predicates(0)) {
    if (predicate.kind == PredicateKind::compare || predicate.kind == PredicateKind::cross)
      continue;
    // Those files orient space the other way.
    const Sign convention = predicate.dimension == 3 ? Sign::negative : Sign::positive;
    std::istringstream in(contents_of(corpus_path("robust-predicates/" + predicate.name + ".txt")));
    int cases = 0;
    int wrong_in_doubles = 0;
    for (int number = 0; in >> number; ++cases) {
      NamedPoints points = generic_points(predicate.dimension, predicate.arity);
      for (double& value : points.coordinates) in >> value;
      int stated = 0;
      ASSERT_TRUE(in >> stated);
      const Sign expected = convention * static_cast<Sign>(stated);
      EXPECT_EQ(kernel_sign(ExactKernel<double>{}, predicate.kind, points.view()), expected)
          << predicate.name << ", case " << number;
      if (kernel_sign(PlainDoubleKernel{}, predicate.kind, points.view()) != expected) {
        ++wrong_in_doubles;
      }
    }
    EXPECT_EQ(cases, 1000) << predicate.name;
    EXPECT_GT(wrong_in_doubles, 0) << predicate.name;
  }
}

}  // namespace
}  // namespace keel::test
