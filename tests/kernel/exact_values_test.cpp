// Rationals and hyperplanes.

#include <gtest/gtest.h>

#include <array>
#include <limits>

#include "keel/rational.hpp"
#include "support/random.hpp"

namespace keel::test {
namespace {

using DoubleLimits = std::numeric_limits<double>;

TEST(Rationals, HoldEveryDoubleAndRoundToNearestEven) {
  Random random(1);
  for (int trial = 0; trial < 2000; ++trial) {
    const double value = random.with_exponent(-1074, trial % 4 == 0 ? -1015 : 1022);
    const double above = nudged(value, 1);
    ASSERT_TRUE(to_rational(value) == Rational(value)) << value;
    EXPECT_EQ(to_double(Rational(value)), value);

    const Rational gap = Rational(above) - Rational(value);
    const Rational middle = Rational(value) + gap / 2;
    const Rational steps = Rational(value) / gap;
    const bool even = numerator(steps) % 2 == 0;
    EXPECT_EQ(to_double(middle), even ? value : above);
    EXPECT_EQ(to_double(middle - gap / 1'000'003), value);
    EXPECT_EQ(to_double(middle + gap / 1'000'003), above);
  }
}

TEST(Rationals, RoundToInfinityAndZeroAtTheEnds) {
  const Rational largest(DoubleLimits::max());
  const Rational half_gap(0x1p970);
  EXPECT_EQ(to_double(largest + half_gap - 1), DoubleLimits::max());
  EXPECT_EQ(to_double(largest + half_gap), DoubleLimits::infinity());
  EXPECT_EQ(to_double(-largest * largest), -DoubleLimits::infinity());
  EXPECT_EQ(to_double(Rational(DoubleLimits::denorm_min()) / 2), 0);
  EXPECT_EQ(to_double(Rational(DoubleLimits::denorm_min()) * 2 / 3), DoubleLimits::denorm_min());
  EXPECT_EQ(to_double(Rational(1, 3)), 1.0 / 3);
}

TEST(Rationals, HoldTheOtherTypesAndNothingInfinite) {
  EXPECT_EQ(to_rational(std::numeric_limits<std::int64_t>::min()).str(), "-9223372036854775808");
  EXPECT_EQ(to_rational(0.1F).str(), "13421773/134217728");
  EXPECT_THROW(to_rational(DoubleLimits::infinity()), Error);
  EXPECT_THROW(to_rational(DoubleLimits::quiet_NaN()), Error);
}

Hyperplane plane_of(const std::vector<Rational>& equation) { return make_hyperplane(equation); }

TEST(Hyperplanes, AreHeldInLowestTerms) {
  const Hyperplane plane = plane_of({Rational(1, 2), Rational(-2, 3), 5});
  EXPECT_EQ(plane.dimension(), 2U);
  EXPECT_TRUE(coefficients(plane) == (std::vector<BigInt>{3, -4, 30}));
  EXPECT_TRUE(coefficients(plane.flipped()) == (std::vector<BigInt>{-3, 4, -30}));
  EXPECT_TRUE(plane == plane_of({6, -8, 60}));
  EXPECT_FALSE(plane == plane.flipped());
  EXPECT_THROW(plane_of({0, 0, 1}), Error);
}

TEST(Hyperplanes, GiveAUnitNormalWhateverTheSizeOfTheirCoefficients) {
  const Rational huge = BigInt(BigInt(1) << 3000);
  for (const Hyperplane& plane :
       {plane_of({3, -4, 30}), plane_of({3 * huge, 1 - 4 * huge, 30 * huge})}) {
    EXPECT_DOUBLE_EQ(plane.normal().at(0), 0.6);
    EXPECT_DOUBLE_EQ(plane.normal().at(1), -0.8);
    EXPECT_DOUBLE_EQ(plane.offset(), 6);
  }
  EXPECT_DOUBLE_EQ(plane_of({0, 1, Rational(1e308)}).offset(), 1e308);
  EXPECT_DOUBLE_EQ(plane_of({0, 1, Rational(1e-300)}).offset(), 1e-300);
}

TEST(Hyperplanes, TellTheSideOfAPointOfAnyType) {
  const Hyperplane plane = plane_of({3, 0, -1});
  EXPECT_EQ(plane.side(std::array{1.0 / 3, 1e308}.data()), Sign::negative);
  EXPECT_EQ(plane.side(std::array{1.0F / 3, 0.0F}.data()), Sign::positive);
  EXPECT_EQ(plane.side(std::array<Rational, 2>{Rational(1, 3), 9}.data()), Sign::zero);
  EXPECT_EQ(plane.side(std::array<std::int64_t, 2>{1, 0}.data()), Sign::positive);
}

}  // namespace
}  // namespace keel::test
