#pragma once

#include "keel/kernel/exact_kernel.hpp"
#include "kernel/filter.hpp"

namespace keel::detail {

/// The kernel on which the library instantiates its own algorithms: ExactKernel with the hot
/// filters inline, for finite points under a StandardFloatState. Its name is private to lib/, so
/// the linker can never swap in a copy of an algorithm built with the caller's flags.
template <WideCoordinate T>
struct InlineKernel : ExactKernel<T> {
  /// Algorithms may trust error bounds of their own in place of this kernel, and use threads.
  static constexpr bool built_into_library = true;

  static Sign compare(const T& x, const T& y) {
    if constexpr (Builtin<T>) {
      if (x < y) return Sign::negative;
      return y < x ? Sign::positive : Sign::zero;
    } else {
      return ExactKernel<T>::compare(x, y);
    }
  }
  static Sign orient2d(const T* a, const T* b, const T* c) {
    return filtered_sign<Orient2dPolynomial, T>(a, b, c);
  }
  static Sign orient3d(const T* a, const T* b, const T* c, const T* d) {
    return filtered_sign<Orient3dPolynomial, T>(a, b, c, d);
  }
  static Sign cross(const T* a, const T* b, const T* c, const T* d) {
    return filtered_sign<CrossPolynomial, T>(a, b, c, d);
  }
};

}  // namespace keel::detail
