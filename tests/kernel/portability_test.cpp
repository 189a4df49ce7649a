// The standard C++ that stands in for extensions, and the big numbers of either library.

#include <gtest/gtest.h>

#include <limits>
#include <vector>

#include "keel/limits.hpp"
#include "kernel/big_numbers.hpp"
#include "kernel/integer.hpp"
#include "platform/int128.hpp"
#include "support/random.hpp"

namespace keel::test {
namespace {

using detail::Integer;
using detail::TwoWords;

/// Random words, and those at which carries and signs change.
std::uint64_t awkward_word(Random& random) {
  const std::uint64_t power = std::uint64_t{1} << random.index(64);
  const std::array<std::uint64_t, 6> words = {0,      ~std::uint64_t{0}, power, power - 1,
                                              ~power, random.bits()};
  return words[random.index(words.size())];
}

template <bool Signed>
BigInt value_of(TwoWords<Signed> x) {
  using High = std::conditional_t<Signed, std::int64_t, std::uint64_t>;
  return BigInt(static_cast<High>(x >> 64)) * (BigInt(1) << 64U) + static_cast<std::uint64_t>(x);
}

template <bool Signed>
void expect_arithmetic_modulo_two_to_the_128() {
  const BigInt modulus = BigInt(1) << 128U;
  const auto wraps_to = [&](const BigInt& right, TwoWords<Signed> found) {
    return (right - value_of(found)) % modulus == 0;
  };
  Random random(1);
  for (int trial = 0; trial < 3000; ++trial) {
    const auto a = TwoWords<Signed>(awkward_word(random)) << 64 | awkward_word(random);
    const auto b = TwoWords<Signed>(awkward_word(random)) << 64 | awkward_word(random);
    const BigInt x = value_of(a);
    const BigInt y = value_of(b);
    SCOPED_TRACE(x.str() + " and " + y.str());
    ASSERT_TRUE(wraps_to(x + y, a + b) && wraps_to(x - y, a - b) && wraps_to(x * y, a * b));
    ASSERT_TRUE(y == 0 || wraps_to(x / y, a / b));
    ASSERT_TRUE((x < y) == (a < b) && (x == y) == (a == b));
    const auto bits = static_cast<unsigned>(random.index(128));
    const BigInt power = BigInt(1) << bits;
    const BigInt cut_off = x - value_of(a >> bits) * power;
    ASSERT_TRUE(wraps_to(x * power, a << bits) && cut_off >= 0 && cut_off < power) << bits;
  }
}

TEST(TwoWords, ComputeAsBigIntegersDo) {
  expect_arithmetic_modulo_two_to_the_128<true>();
  expect_arithmetic_modulo_two_to_the_128<false>();
  EXPECT_TRUE(value_of(TwoWords<true>(-5)) == -5);
}

TEST(TwoWords, ASumThatWouldOverflowIsRefused) {
  const detail::Int128 half = detail::Int128{1} << 126;
  detail::Int128 sum = half;
  EXPECT_FALSE(detail::add_if_it_fits(sum, half));
  EXPECT_TRUE(sum == half && detail::add_if_it_fits(sum, half - 1));
  sum = -half;
  EXPECT_TRUE(detail::add_if_it_fits(sum, -half));
  EXPECT_FALSE(detail::add_if_it_fits(sum, -1));
}

BigInt awkward_integer(Random& random, std::size_t most_words) {
  BigInt value;
  for (std::size_t i = random.index(most_words + 1); i > 0; --i) {
    value = (value << 64U) + awkward_word(random);
  }
  return random.index(2) == 0 ? value : BigInt(-value);
}

BigInt gcd_by_euclid(BigInt a, BigInt b) {
  while (b != 0) {
    a %= b;
    a.swap(b);
  }
  return abs(a);
}

TEST(BigNumbers, KeepTheLawsOfArithmeticAtEveryLength) {
  Random random(2);
  for (int trial = 0; trial < 3000; ++trial) {
    const std::size_t words = trial % 50 == 0 ? 120 : trial % 2 == 0 ? 6 : 2;
    const BigInt common = awkward_integer(random, words);
    const BigInt x = awkward_integer(random, words) * common;
    const BigInt y = awkward_integer(random, words) * common;
    SCOPED_TRACE(x.str() + " and " + y.str());
    const Integer a(x);
    const Integer b(y);
    ASSERT_TRUE((a + b) * (a - b) == a * a - b * b);
    ASSERT_TRUE(Integer::gcd(a, b).to_big() == gcd_by_euclid(x, y));
    if (y == 0) continue;
    ASSERT_TRUE((a * b).divided_by(b) == a);
    const Rational fraction(x, y);
    ASSERT_TRUE(denominator(fraction) == abs(y) / gcd_by_euclid(x, y));
    ASSERT_TRUE(fraction * y == x);
    const BigInt root = sqrt(BigInt(abs(y)));
    ASSERT_TRUE(root * root <= abs(y) && abs(y) < (root + 1) * (root + 1));
  }
}

TEST(BigNumbers, GiveTheSameValuesWithEitherLibrary) {
  const Integer large((BigInt(1) << 100U) - 1);
  EXPECT_EQ(large.rounded().fraction, 1 - 0x1p-53);
  EXPECT_EQ((-large).rounded().exponent, 100);
  EXPECT_EQ(Integer(-1).hash(), 4'294'967'290U);
  EXPECT_EQ(detail::approximate(Rational(-1, 10)), -0.09999999999999999);
  EXPECT_TRUE(Rational(BigInt(1), BigInt(-3)) == Rational(-1, 3));
  EXPECT_TRUE(detail::parse_digits("0010") == 10 && detail::parse_digits("000") == 0);
  EXPECT_EQ(detail::binary_exponent(Rational(-5, 64)), -4);
  EXPECT_TRUE(detail::times_power_of_two(Rational(-3, 4), 3) == -6);
}

TEST(StopSource, ReachesEveryCopyOfItsToken) {
  EXPECT_FALSE(StopToken().stop_possible());
  StopSource source;
  const std::vector tokens(2, source.get_token());
  EXPECT_TRUE(tokens[0].stop_possible() && !tokens[0].stop_requested());
  EXPECT_TRUE(source.request_stop());
  EXPECT_FALSE(source.request_stop());
  source = StopSource();
  EXPECT_TRUE(tokens[0].stop_requested() && tokens[1].stop_requested());
}

}  // namespace
}  // namespace keel::test
