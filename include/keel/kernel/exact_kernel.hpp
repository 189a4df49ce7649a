#pragma once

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
  using Coordinate = T;

  static Sign compare(const T& x, const T& y);
  static Sign orient2d(const T* a, const T* b, const T* c);
  static Sign orient3d(const T* a, const T* b, const T* c, const T* d);
  static Sign orientation(std::span<const T* const> simplex);
  static Sign cross(const T* a, const T* b, const T* c, const T* d);
  static Sign dot(const T* a, const T* b, const T* c, const T* d, std::size_t dimension);
  static Sign compare_distance(const T* a, const T* b, const T* c, const T* d,
                               std::size_t dimension);
  static Sign incircle(const T* a, const T* b, const T* c, const T* d);
  static Sign insphere(const T* a, const T* b, const T* c, const T* d, const T* e);
  static Sign side(const Hyperplane& plane, const T* point);
};

/// For double, float, int32_t and int64_t: a floating-point filter, then integers on the stack,
/// then GMP.
template <Coordinate T>
  requires std::is_arithmetic_v<T>
using FilteredKernel = ExactKernel<T>;

}  // namespace keel
