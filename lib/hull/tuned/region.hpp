#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>

#include "keel/hull/result.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail {

/// A box with rounded edges, in a frame of its own: with y = frame * (x - centre), the points whose
/// distance from the cube |y| <= half_side is less than a radius. One shape serves for boxes, balls
/// and their affine images. A point that passes the test, evaluated in any order and with or
/// without fused operations, is strictly inside the hull for which the region was fitted. NaN and
/// infinity never pass.
struct InteriorRegion {
  static constexpr std::size_t most_dimensions = 6;
  using Vector = std::array<double, most_dimensions>;
  using Matrix = std::array<Vector, most_dimensions>;

  std::size_t dimension = 0;
  Vector centre{};
  Matrix frame{};
  double half_side = 0;
  double radius_squared = 0;

  template <FitsDouble T>
  double coordinate(const T* point, std::size_t axis) const {
    double y = 0;
    for (std::size_t j = 0; j < dimension; ++j) y += frame[axis][j] * (point[j] - centre[j]);
    return y;
  }

  template <FitsDouble T>
  bool contains(const T* point) const {
    double squares = 0;
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      const double reach = std::abs(coordinate(point, axis));
      const double excess = reach - std::min(reach, half_side);
      squares += excess * excess;
    }
    return squares < radius_squared;
  }
};

/// A large region inside a full-dimensional hull, unless none can be proven.
std::optional<InteriorRegion> fit_region(const Hull<double>& hull, unsigned threads);

/// Tests 64 * `words` points that lie side by side, and sets the bit of each that does not pass.
template <FitsDouble T>
void mark_outside(const InteriorRegion& region, const T* points, std::size_t words,
                  std::uint64_t* outside);

}  // namespace keel::detail
