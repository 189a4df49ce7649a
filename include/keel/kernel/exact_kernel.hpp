#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// keel's own kernel, which you can call directly or derive a kernel from.
///
/// ```cpp
/// double a[] = {0, 0}, b[] = {1, 0}, c[] = {0, 1};
/// keel::FilteredKernel<double>::orient2d(a, b, c);  // => Sign::positive
/// ```

#include <cstddef>
#include <span>
#include <type_traits>

#include "keel/kernel/concept.hpp"

namespace keel {

/// The Kernel that is exact for every finite value of T. It is compiled into the library and valid
/// in every rounding mode, so the caller's flags and floating-point state do not reach it.
/// A NaN or infinite coordinate throws keel::Error.
template <keel::Coordinate T>
struct ExactKernel {
  /// The type of a point's coordinates.
  using Coordinate = T;

  /// Returns the sign of x - y.
  static Sign compare(const T& x, const T& y);

  /// Returns the sign of det(b - a, c - a), which is positive for a left turn.
  static Sign orient2d(const T* a, const T* b, const T* c);

  /// Returns the sign of det(b - a, c - a, d - a).
  static Sign orient3d(const T* a, const T* b, const T* c, const T* d);

  /// Returns the sign of det(p1 - p0, ..., pn - p0) for n + 1 points of dimension n.
  static Sign orientation(std::span<const T* const> simplex);

  /// Returns the sign of det(b - a, d - c) in the plane.
  static Sign cross(const T* a, const T* b, const T* c, const T* d);

  /// Returns the sign of (b - a)·(d - c).
  static Sign dot(const T* a, const T* b, const T* c, const T* d, std::size_t dimension);

  /// Returns the sign of |b - a| - |d - c|.
  static Sign compare_distance(const T* a, const T* b, const T* c, const T* d,
                               std::size_t dimension);

  /// Returns positive if d is inside the circle through a, b and c, when those turn left.
  static Sign incircle(const T* a, const T* b, const T* c, const T* d);

  /// Returns positive if e is inside the sphere through a, b, c and d, when those are positively
  /// oriented.
  static Sign insphere(const T* a, const T* b, const T* c, const T* d, const T* e);

  /// Returns the sign of the plane's equation at the point.
  static Sign side(const Hyperplane& plane, const T* point);
};

/// The exact kernel for double, float, int32_t and int64_t. It tries a floating-point filter, then
/// integers on the stack, and then GMP.
template <Coordinate T>
  requires std::is_arithmetic_v<T>
using FilteredKernel = ExactKernel<T>;

}  // namespace keel
