#pragma once

#include <array>
#include <cstdint>

#include "keel/kernel/point_view.hpp"
#include "kernel/plane_filter.hpp"

namespace keel::detail::polyhedron {

using namespace plane_filter;

/// Edge i of triangle t, from its corner i to the next, is 4t + i.
using HalfEdge = std::uint32_t;

constexpr Index triangle_of(HalfEdge edge) { return edge / 4; }
constexpr unsigned corner_of(HalfEdge edge) { return edge % 4; }
constexpr unsigned next_corner(unsigned corner) { return (1U << corner) & 3U; }
constexpr HalfEdge half_edge(Index triangle, unsigned corner) { return 4 * triangle + corner; }

/// Which thread may use a triangle. A store to a plain byte would make the compiler reload all
/// else.
enum class Region : std::uint8_t {};

/// A triangle of the growing polyhedron, in one cache line.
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

/// Positive if the point is outside the triangle's plane.
inline Sign side_of(PointView<double> points, const Triangle& triangle, const double* point) {
  const auto& [a, b, c] = triangle.corners;
  const Vector3 offset = difference(point, points[a]);
  const double height = dot(triangle.normal, offset);
  const double bound = scaled_height_error * sum_of_sizes(offset);
  if (height > bound) return Sign::positive;
  if (height < -bound) return Sign::negative;
  return side_in_doubt({points[a], points[b], points[c]}, point);
}

}  // namespace keel::detail::polyhedron
