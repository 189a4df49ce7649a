#pragma once

#include <cstdint>
#include <limits>
#include <optional>

#include "keel/rational.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail {

/// An integer of any size that stays off the heap while it fits 63 bits, as the numbers of grids
/// and of 0/1 polytopes do. Beyond that it is a BigInt.
class Integer {
 public:
  Integer() = default;
  explicit Integer(Int128 value) {
    if (value >= -largest_small && value <= largest_small) {
      small_ = static_cast<std::int64_t>(value);
    } else {
      set_large(value);
    }
  }
  explicit Integer(BigInt value);
  template <std::integral T>
  explicit Integer(T value) : Integer(Int128{value}) {}

  Sign sign() const { return big_ ? sign_of(big_->sign()) : sign_of(small_); }
  bool is_one() const { return !big_ && small_ == 1; }
  BigInt to_big() const { return big_ ? *big_ : BigInt(small_); }
  std::size_t hash() const;

  /// fraction * 2^exponent within a relative 2^-52, with |fraction| in [1/2, 1), or zero.
  struct Rounded {
    double fraction;
    long exponent;
  };
  Rounded rounded() const;

  friend bool operator==(const Integer& a, const Integer& b) = default;
  friend Integer operator-(const Integer& a) { return Integer() - a; }
  friend Integer operator+(const Integer& a, const Integer& b) {
    return a.big_ || b.big_ ? large_result(Operation::add, a, b)
                            : Integer(Int128{a.small_} + b.small_);
  }
  friend Integer operator-(const Integer& a, const Integer& b) {
    return a.big_ || b.big_ ? large_result(Operation::subtract, a, b)
                            : Integer(Int128{a.small_} - b.small_);
  }
  friend Integer operator*(const Integer& a, const Integer& b) {
    return a.big_ || b.big_ ? large_result(Operation::multiply, a, b)
                            : Integer(Int128{a.small_} * b.small_);
  }
  Integer operator<<(unsigned bits) const;

  /// Adds a * b.
  void add_product(const Integer& a, const Integer& b) {
    if (big_ || a.big_ || b.big_) {
      add_large_product(a, b);
    } else {
      *this = Integer(Int128{a.small_} * b.small_ + small_);
    }
  }

  /// Becomes (*this * a - b * c) / divisor, which must be an integer.
  void eliminate(const Integer& a, const Integer& b, const Integer& c, const Integer& divisor);

  /// `divisor` must divide this.
  Integer divided_by(const Integer& divisor) const;

  /// Not negative.
  static Integer gcd(const Integer& a, const Integer& b);

  /// How often this thread has had to make a BigInt.
  static std::uint64_t heap_uses();

 private:
  static constexpr std::int64_t largest_small = std::numeric_limits<std::int64_t>::max();

  /// A hash is a remainder, since the low limbs of a scaled double are often zero.
  static constexpr std::uint32_t hash_prime = 4'294'967'291;

  /// Becomes a BigInt of the same value, which shrink() undoes if it can.
  BigInt& grow();

  // integer_gmp.cpp and integer_boost.cpp each define these, and rounded() and hash().
  class Operand;
  enum class Operation { add, subtract, multiply, divide_exactly, gcd };
  static Integer large_result(Operation operation, const Integer& a, const Integer& b);
  Integer shifted_large(unsigned bits) const;
  void set_large(Int128 value);
  void add_large_product(const Integer& a, const Integer& b);
  void eliminate_large(const Integer& a, const Integer& b, const Integer& c,
                       const Integer& divisor);
  void shrink();

  std::int64_t small_ = 0;     // zero while big_ holds the value
  std::optional<BigInt> big_;  // only for values that do not fit small_
};

/// Multiplies coordinates by one positive factor that makes integers of all those included.
template <Coordinate T>
class IntegerScale {
 public:
  void include(const T& x) {
    if constexpr (std::floating_point<T>) {
      const double value = exact_double(x);
      if (!is_finite(value)) throw_not_finite();
      if (magnitude_bits(value) != 0) lowest_bit_ = std::min(lowest_bit_, lowest_bit(value));
    } else if constexpr (std::same_as<T, Rational>) {
      const BigInt below = denominator(x);
      if (below != 1) denominator_ = denominator_ ? BigInt(lcm(*denominator_, below)) : below;
    }
  }

  void include(const T* point, std::size_t dimension) {
    for (std::size_t axis = 0; axis < dimension; ++axis) include(point[axis]);
  }

  /// Includes the number 1 and returns the factor. Call it after the other includes.
  Integer unit() {
    const T one(1);
    include(one);
    return (*this)(one);
  }

  Integer operator()(const T& x) const {
    if constexpr (std::floating_point<T>) {
      const BinaryValue value = decompose(exact_double(x));
      if (value.mantissa == 0) return {};
      const int zeros = std::countr_zero(value.mantissa);
      const Int128 odd = value.mantissa >> zeros;
      return Integer(value.negative ? -odd : odd)
             << static_cast<unsigned>(value.exponent + zeros - lowest_bit_);
    } else if constexpr (std::same_as<T, Rational>) {
      if (!denominator_) return Integer(BigInt(numerator(x)));
      return Integer(BigInt(numerator(x) * (*denominator_ / denominator(x))));
    } else {
      return Integer(x);
    }
  }

 private:
  int lowest_bit_ = std::numeric_limits<int>::max();
  std::optional<BigInt> denominator_;
};

/// Counts the exact evaluation in its scope under the stage that it turns out to need.
class StageRecord {
 public:
  StageRecord() = default;
  ~StageRecord();
  StageRecord(const StageRecord&) = delete;
  StageRecord& operator=(const StageRecord&) = delete;

 private:
  std::uint64_t heap_uses_ = Integer::heap_uses();
};

}  // namespace keel::detail
