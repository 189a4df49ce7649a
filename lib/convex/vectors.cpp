#include "convex/vectors.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace keel::detail {

Rational inner_product(const RationalVector& a, const RationalVector& b) {
  Rational sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) sum += a[i] * b[i];
  return sum;
}

void add_multiple(RationalVector& target, const Rational& factor, const RationalVector& source) {
  if (factor == 0) return;
  for (std::size_t i = 0; i < target.size(); ++i) target[i] += factor * source[i];
}

RationalVector difference(RationalVector a, const RationalVector& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] -= b[i];
  return a;
}

RationalVector primitive(RationalVector vector) {
  BigInt common_factor = 0;
  BigInt common_denominator = 1;
  for (const Rational& entry : vector) {
    common_factor = gcd(common_factor, numerator(entry));
    common_denominator = lcm(common_denominator, denominator(entry));
  }
  const Rational scale(common_denominator, common_factor);
  for (Rational& entry : vector) entry *= scale;
  return vector;
}

double rounded_root(const Rational& square) {
  if (square == 0) return 0;
  const long half = binary_exponent(square) / 2;
  return std::scalbln(std::sqrt(to_double(times_power_of_two(square, -2 * half))), half);
}

void Echelon::insert(RationalVector row) {
  for (std::size_t i = 0; i < rows_.size(); ++i) {
    add_multiple(row, Rational(-row[leading_columns_[i]]), rows_[i]);
  }
  const auto leading = std::ranges::find_if(row, [](const Rational& entry) { return entry != 0; });
  if (leading == row.end()) return;
  const auto column = static_cast<std::size_t>(leading - row.begin());
  const Rational pivot = *leading;
  for (Rational& entry : row) entry /= pivot;
  for (RationalVector& other : rows_) add_multiple(other, Rational(-other[column]), row);

  const auto place = std::ranges::lower_bound(leading_columns_, column);
  rows_.insert(rows_.begin() + (place - leading_columns_.begin()), std::move(row));
  leading_columns_.insert(place, column);
}

}  // namespace keel::detail
