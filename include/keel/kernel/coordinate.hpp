#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The number types that may be coordinates, and the types in which results keep them.
///
/// ```cpp
/// static_assert(keel::Coordinate<float>);
/// static_assert(std::same_as<keel::Widened<float>, double>);
/// ```

#include <concepts>
#include <cstdint>
#include <type_traits>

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

/// A type that may be a coordinate: double, float, int32_t or int64_t. keel/rational.hpp adds
/// Rational and BigInt.
template <class T>
concept Coordinate = requires { typename detail::CoordinateTraits<T>::Widened; };

/// A type in which you may give coordinates: a Coordinate, long or long long. The platform decides
/// which of those two is int64_t, and keel copies the other to int64_t.
template <class T>
concept AnyCoordinate = Coordinate<T> || std::same_as<T, long> || std::same_as<T, long long>;

/// The type in which results keep coordinates of type T, with no loss: double for float and
/// int32_t, Rational for BigInt, and otherwise T.
template <Coordinate T>
using Widened = typename detail::CoordinateTraits<T>::Widened;

/// A type in which results keep their coordinates: double, int64_t or Rational.
template <class T>
concept WideCoordinate = Coordinate<T> && std::same_as<T, Widened<T>>;

namespace detail {

/// The type in which the library reads coordinates that were given as T. Two integer types of one
/// width are still distinct, so a pointer to one may not be used to read the other.
template <AnyCoordinate T>
using ReadAs = std::conditional_t<Coordinate<T>, T, std::int64_t>;

/// The same value, also for a subnormal float in a process that flushes those to zero.
template <Coordinate T>
Widened<T> widen(const T& value);

/// A double within a relative 2^-52 of the value, where the range of doubles allows.
template <Coordinate T>
double approximate(const T& value);

}  // namespace detail

}  // namespace keel
