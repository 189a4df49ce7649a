#pragma once

#include <bit>
#include <cmath>
#include <cstdint>

#include "keel/detail/platform/pairs.hpp"
#include "kernel/float_bits.hpp"

// The arithmetic of the plane's inner loops, on x and y side by side. It needs a
// StandardFloatState.

namespace keel::detail {

using XY = DoublePair;

template <FitsDouble T>
XY load_xy(const T* point) {
  return XY{static_cast<double>(point[0]), static_cast<double>(point[1])};
}

/// The cross product of two differences of points, and a bound on its error. It costs half as much
/// as the kernel's first stage, which must hold in every floating-point state, and a far point at
/// the head of a difference does not spoil it.
//
// With u = 2^-53, each of the two products is within (1 + u)^3 - 1 of its true value, relatively,
// plus 2^-1075 for underflow; a difference cannot underflow. Subtracting them keeps the sign and
// rounds by u more. So 4u times the sum of their sizes leaves nearly a whole u for second-order
// terms and the bound's own rounding. After an overflow the bound is infinite or NaN.
class RoughTurn {
 public:
  RoughTurn(XY first, XY second) {
    const XY products = first * XY{second[1], second[0]};
    const XY sizes =
        std::bit_cast<XY>(std::bit_cast<WordPair>(products) & (~std::uint64_t{0} >> 1U));
    value_ = products[0] - products[1];
    bound_ = 0x1p-51 * (sizes[0] + sizes[1]) + 0x1p-1022;
  }

  bool is_surely_left() const { return value_ > bound_; }
  bool is_surely_right() const { return -value_ > bound_; }
  bool is_sure() const { return std::abs(value_) > bound_; }
  bool seems_left() const { return value_ > 0; }

 private:
  double value_;
  double bound_;
};

}  // namespace keel::detail
