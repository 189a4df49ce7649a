#include "kernel/big_numbers.hpp"

#include <algorithm>
#include <cstdlib>
#include <string>

namespace keel::detail {

#if defined(KEEL_WITHOUT_GMP)

long binary_exponent(const Rational& value) {
  const auto top_bit = [](const BigInt& x) { return x == 0 ? 0 : static_cast<long>(msb(abs(x))); };
  return top_bit(numerator(value)) - top_bit(denominator(value));
}

Rational times_power_of_two(Rational value, long exponent) {
  const Rational power(BigInt(BigInt(1) << static_cast<unsigned>(std::abs(exponent))));
  if (exponent < 0) {
    value /= power;
  } else {
    value *= power;
  }
  return value;
}

BigInt parse_digits(std::string_view digits) {
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
  return digits.empty() ? BigInt() : BigInt(std::string(digits));
}

#else

long binary_exponent(const Rational& value) {
  const mpq_srcptr raw = value.backend().data();
  return static_cast<long>(mpz_sizeinbase(mpq_numref(raw), 2)) -
         static_cast<long>(mpz_sizeinbase(mpq_denref(raw), 2));
}

Rational times_power_of_two(Rational value, long exponent) {
  mpq_ptr raw = value.backend().data();
  const auto shift = static_cast<mp_bitcnt_t>(std::abs(exponent));
  (exponent < 0 ? mpq_div_2exp : mpq_mul_2exp)(raw, raw, shift);
  return value;
}

BigInt parse_digits(std::string_view digits) {
  BigInt value;
  mpz_set_str(value.backend().data(), std::string(digits).c_str(), 10);
  return value;
}

#endif

}  // namespace keel::detail
