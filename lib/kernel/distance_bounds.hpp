#pragma once

#include <concepts>
#include <cstddef>
#include <optional>

#include "kernel/filter.hpp"

// Error bounds for distances that are computed in doubles, under a StandardFloatState.

namespace keel::detail {

// Squared distances from one query, as a k-d tree compares them. The ceiling of an estimate e is a
// value such that any estimate above it belongs to a strictly greater distance.
//
// On doubles, with u = 2^-53, a term passes through a difference (twice), a product and under 1024
// sums. So an estimate is within a relative 1027u < 2^-42.9 of the truth, and 2^-1000 for
// underflow. Hence the ceiling (1 + 2^-40)e + 2^-900.
//
// Other coordinates are rounded first, by a relative 2^-52. That moves the distance D from the
// query q to any p by 2^-52 (|p| + |q|) <= 2^-52 (D + 2|q|). So the root of an estimate is within
// 2^-42 D + s of D, where s = 2^-50.9 |q| + 2^-500. If a is not farther than b, their estimates
// obey √a <= (1 + 2^-40)√b + 3s, and as (x + y)² <= (1 + t)x² + (1 + 1/t)y², taking t = 2^-13 gives
// the ceiling (1 + 2^-12)e + 2^-80 |q|² + 2^-900. Rounding is monotone, so the estimate for a box
// is that for its nearest point, or the greatest of those for its corners.
//
// An estimate that overflowed stands for a value above every finite ceiling, and nothing is above
// an infinite one. NaN needs an infinite query, and then every ceiling is infinite or NaN.
//
// If all coordinates are doubles and multiples of g = 2^grid, every intermediate is a multiple of g
// or g², and none is rounded unless it reaches 2^53 times that. So an estimate below 2^53 g² is
// exact. That settles the ties of lattices at no cost.
template <WideCoordinate T>
class SquaredDistanceBound {
 public:
  /// Call this for each coordinate of the query, rounded.
  void include_query_coordinate(double x) {
    if constexpr (!is_double) absolute_ += 0x1p-80 * (x * x);
  }

  double ceiling(double estimate) const {
    return (is_double ? 1 + 0x1p-40 : 1 + 0x1p-12) * estimate + absolute_;
  }

  // Between these exponents of the grid, g² is far from underflow and overflow.
  static constexpr int no_grid = -450;
  static constexpr int coarsest_grid = 450;

  /// The exponent of the coarsest grid that holds x, whose nearby double is `rough`.
  static int grid_of(const T& x, double rough) {
    if constexpr (!is_double) {
      if (std::abs(rough) >= 0x1p53 || x != static_cast<T>(rough)) return no_grid;
    }
    return rough == 0 ? coarsest_grid : lowest_bit(rough);
  }

  /// Whether nothing was rounded in an estimate between points of this grid.
  static bool is_exact(double estimate, int grid) {
    return grid > no_grid && estimate < power_of_two(53 + 2 * grid);
  }

 private:
  static constexpr bool is_double = std::same_as<T, double>;

  double absolute_ = 0x1p-900;
};

/// The error in comparing two squared distances in [-1, 1]^d, whose coordinates are within 2^-52 of
/// the truth. One of the two may be an upper bound for a pair of boxes.
///
/// With u = 2^-53, the inputs' errors move a squared distance by at most 17du. Rounding moves a sum
/// of d squares, each at most 4, by 4(d + 3)du, and a bound for boxes by 8(d + 4)du. The two sides
/// are thus off by less than 100d²u together.
inline double unit_cube_distance_error(std::size_t dimension) {
  const auto d = static_cast<double>(dimension);
  return d * d * 0x1p-46;
}

/// The sign of a - b, if it is sure, for the rounded lengths of two polylines with `points` points
/// in all. Each leg must be within a relative 4u, for u = 2^-53, plus the least subnormal. A sum of
/// n legs is then within (n + 4)u, plus n subnormals. The bound is twice that, which covers its own
/// rounding. An infinite length fails the test.
inline std::optional<Sign> compare_rounded_lengths(double a, double b, std::size_t points) {
  const double bound = static_cast<double>(points + 4) * (0x1p-52 * (a + b) + 0x1p-1022);
  if (std::abs(a - b) > bound) return a > b ? Sign::positive : Sign::negative;
  return std::nullopt;
}

}  // namespace keel::detail
