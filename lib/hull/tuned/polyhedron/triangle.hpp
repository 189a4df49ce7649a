#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>

#include "keel/kernel/point_view.hpp"
#include "keel/kernel/sign.hpp"

// A triangle of the growing polyhedron, and the tests of a point against its plane.
//
// All the bounds in this folder assume rounding to nearest, with u = 2^-53, and coordinates that
// are zero or between `least_coordinate` and `greatest_coordinate` in size. Such coordinates are
// multiples of 2^-302. So a product of three differences is below 2^903, and is zero or at least
// 2^-906: nothing overflows, and an error bound is zero only if every product is.
//
// For corners a, b, c and a point p, let e = b - a, f = c - a and d = p - a. The point is outside
// if its height, the sum of n[i] d[i] with n = e x f, is positive. Each n[i] is a difference of two
// products, and size[i] is the sum of their absolute values. A monomial of the height meets at most
// 8 roundings: three differences, two products, one subtraction and two additions.

namespace keel::detail::polyhedron {

inline constexpr double least_coordinate = 0x1p-250;
inline constexpr double greatest_coordinate = 0x1p299;

using Vector3 = std::array<double, 3>;

inline Vector3 difference(const double* to, const double* from) {
  return {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
}

inline double dot(const Vector3& a, const Vector3& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

inline double sum_of_sizes(const Vector3& a) {
  return std::abs(a[0]) + std::abs(a[1]) + std::abs(a[2]);
}

struct CrossProduct {
  Vector3 value;
  Vector3 size;

  CrossProduct(const Vector3& e, const Vector3& f) {
#pragma GCC unroll 3
    for (std::size_t i = 0; i < 3; ++i) {
      const double plus = e[(i + 1) % 3] * f[(i + 2) % 3];
      const double minus = e[(i + 2) % 3] * f[(i + 1) % 3];
      value[i] = plus - minus;
      size[i] = std::abs(plus) + std::abs(minus);
    }
  }

  /// The factor that makes the largest size 1. The vectors must not be parallel.
  double scale() const { return 1 / std::max(std::max(size[0], size[1]), size[2]); }

  Vector3 scaled() const {
    const double factor = scale();
    return {value[0] * factor, value[1] * factor, value[2] * factor};
  }
};

/// With a scaled normal, the height is in error by less than this times the sum of the |d[i]|, for
/// any plane. Scaling is a ninth rounding, and leaves each size at most 1 + 2u. The tenth u covers
/// the terms of second order, the bound's own rounding, and underflow in the scaled normal.
inline constexpr double scaled_height_error = 10 * 0x1p-53;

/// Edge i of triangle t, from its corner i to the next, is 4t + i.
using HalfEdge = std::uint32_t;

constexpr Index triangle_of(HalfEdge edge) { return edge / 4; }
constexpr unsigned corner_of(HalfEdge edge) { return edge % 4; }
constexpr unsigned next_corner(unsigned corner) { return (1U << corner) & 3U; }
constexpr HalfEdge half_edge(Index triangle, unsigned corner) { return 4 * triangle + corner; }

/// Which thread may use a triangle. A store to a plain byte would make the compiler reload all
/// else.
enum class Region : std::uint8_t {};

/// One cache line.
struct alignas(64) Triangle {
  Vector3 normal;  // scaled, with corners[0] as the corner a

  /// The top half of the farthest outside point's height, over the complement of its index. So the
  /// greatest value names the lowest index among equal points.
  std::uint64_t farthest;

  std::array<Index, 3> corners;  // counterclockwise seen from outside
  std::array<HalfEdge, 3> twins;

  std::uint32_t outside;      // where its outside set ends in the pool, or 0 if that is empty
  std::uint16_t blocks : 15;  // in the outside set, up to `most_blocks`
  bool is_queued : 1;  // its place is on a list of pending triangles, and stays there when reused
  Region region;
  bool is_removed;

  static constexpr std::uint16_t most_blocks = 0x7FFF;
};

/// The point that a value of Triangle::farthest names, which is no_index for an empty set.
constexpr Index point_of(std::uint64_t farthest) { return ~static_cast<Index>(farthest); }

/// The exact side, for a point that the scaled normal has left in doubt.
Sign side_in_doubt(PointView<double> points, const Triangle& triangle, const double* point);

/// Positive if the point is outside the triangle's plane.
inline Sign side_of(PointView<double> points, const Triangle& triangle, const double* point) {
  const Vector3 offset = difference(point, points[triangle.corners[0]]);
  const double height = dot(triangle.normal, offset);
  const double bound = scaled_height_error * sum_of_sizes(offset);
  if (height > bound) return Sign::positive;
  if (height < -bound) return Sign::negative;
  return side_in_doubt(points, triangle, point);
}

}  // namespace keel::detail::polyhedron
