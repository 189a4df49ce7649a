#pragma once

#include <concepts>
#include <cstdint>

namespace keel {

namespace detail {

// keel/rational.hpp adds the multiprecision types, which keeps Boost out of the other headers.
template <class T>
struct CoordinateTraits {};

template <>
struct CoordinateTraits<double> {
  using Widened = double;
};
template <>
struct CoordinateTraits<float> {
  using Widened = double;
};
template <>
struct CoordinateTraits<std::int32_t> {
  using Widened = double;
};
template <>
struct CoordinateTraits<std::int64_t> {
  using Widened = std::int64_t;
};

}  // namespace detail

/// double, float, int32_t or int64_t; with keel/rational.hpp also Rational and BigInt.
template <class T>
concept Coordinate = requires { typename detail::CoordinateTraits<T>::Widened; };

/// The type in which results keep coordinates of type T, with no loss: double for float and
/// int32_t, Rational for BigInt, and otherwise T.
template <Coordinate T>
using Widened = typename detail::CoordinateTraits<T>::Widened;

/// double, int64_t or Rational.
template <class T>
concept WideCoordinate = Coordinate<T> && std::same_as<T, Widened<T>>;

namespace detail {

/// The same value, also for a subnormal float in a process that flushes those to zero.
template <Coordinate T>
Widened<T> widen(const T& value);

/// A double within a relative 2^-52 of the value, where the range of doubles allows.
template <Coordinate T>
double approximate(const T& value);

}  // namespace detail

}  // namespace keel
