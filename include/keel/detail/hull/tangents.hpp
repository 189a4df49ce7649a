#pragma once

#include <concepts>
#include <cstddef>
#include <optional>

#include "keel/detail/kernel/orders.hpp"

// Tangents from a point to a convex polygon by binary search, in O(log n) orientation tests.
//
// The edges that face the point form one chain, and the tangents touch its ends. A search among the
// wedges about vertex 0 finds one edge on the chain and one off it; two more searches between those
// edges find the ends. An edge whose line holds the point counts as facing it.

namespace keel::detail {

/// Gives vertex i of a counterclockwise polygon, of which no three vertices are collinear.
template <class F, class K>
concept VertexFunction = Kernel<K> && requires(const F& vertex, std::size_t i) {
  { vertex(i) } -> std::convertible_to<PointOf<K>>;
};

/// Positions in a polygon, named as seen from the point. The edges that face the point run
/// counterclockwise from `left` to `right`, so a hull that takes the point in runs left, point,
/// right. No vertex lies to the right of the ray from the point through `right`.
struct TangentPositions {
  std::size_t left;
  std::size_t right;
};

/// The last i in [low, high) at which `holds`, if it holds at `low` and never again once it fails.
template <std::predicate<std::size_t> Holds>
std::size_t last_where(std::size_t low, std::size_t high, const Holds& holds) {
  while (high - low > 1) {
    const std::size_t middle = low + (high - low) / 2;
    (holds(middle) ? low : high) = middle;
  }
  return low;
}

/// The i in [1, count - 2] whose wedge, at vertex 0 between vertices i and i + 1, holds the point.
/// With `side` negative, the wedge that holds the point's reflection in vertex 0.
template <Kernel K, VertexFunction<K> Vertex>
std::size_t find_wedge(const K& kernel, std::size_t count, const Vertex& vertex, PointOf<K> point,
                       Sign side = Sign::positive) {
  return last_where(1, count - 1, [&](std::size_t i) {
    return kernel.orient2d(vertex(0), vertex(i), point) != -side;
  });
}

template <Kernel K>
TangentPositions tangents_to_segment(const K& kernel, PointOf<K> a, PointOf<K> b,
                                     PointOf<K> point) {
  const Sign turn = kernel.orient2d(a, b, point);
  if (turn == Sign::negative) return {0, 1};
  if (turn == Sign::positive) return {1, 0};
  if (kernel.dot(a, b, a, point, 2) != Sign::positive) return {1, 1};
  if (kernel.dot(b, a, b, point, 2) != Sign::positive) return {0, 0};
  return {0, 1};
}

/// The tangents from `point` to a polygon of `count` >= 1 vertices. Of two vertices on one tangent
/// it gives the farther. For a point on an edge that is the edge's ends, and for a point at a
/// vertex its two neighbours. Gives nothing for a point strictly inside.
template <Kernel K, VertexFunction<K> Vertex>
std::optional<TangentPositions> find_tangents(const K& kernel, std::size_t count,
                                              const Vertex& vertex, PointOf<K> point) {
  if (count == 1) return TangentPositions{0, 0};
  if (count == 2) return tangents_to_segment(kernel, vertex(0), vertex(1), point);

  const auto wrap = [count](std::size_t i) { return i < count ? i : i - count; };
  const auto faces_point = [&](std::size_t edge) {
    const std::size_t from = wrap(edge);
    return kernel.orient2d(vertex(from), vertex(wrap(from + 1)), point) != Sign::positive;
  };
  const auto faces_away = [&](std::size_t edge) { return !faces_point(edge); };

  const bool first_faces = faces_point(0);
  const bool last_faces = faces_point(count - 1);
  std::size_t facing = first_faces ? 0 : count - 1;
  std::size_t hidden = first_faces ? count - 1 : 0;
  if (first_faces && last_faces) {
    hidden = find_wedge(kernel, count, vertex, point, Sign::negative);
  } else if (!first_faces && !last_faces) {
    facing = find_wedge(kernel, count, vertex, point);
    if (faces_away(facing)) return std::nullopt;
  }

  const std::size_t last_hidden =
      last_where(hidden, facing > hidden ? facing : facing + count, faces_away);
  const std::size_t last_facing =
      last_where(facing, hidden > facing ? hidden : hidden + count, faces_point);
  return TangentPositions{wrap(last_hidden + 1), wrap(last_facing + 1)};
}

}  // namespace keel::detail
