#include "keel/detail/locate/closed_surface.hpp"

#include <charconv>
#include <cstdint>
#include <string>

#include "keel/error.hpp"
#include "keel/rational.hpp"

namespace keel::detail {

namespace {

template <WideCoordinate T>
std::string point_with_place(PointView<T> points, Index point) {
  std::string text = "point " + std::to_string(point) + " (";
  for (std::size_t axis = 0; axis < 3; ++axis) {
    std::array<char, 32> digits = {};
    const double nearest = to_double(to_rational(points[point][axis]));
    text.append(digits.data(),
                std::to_chars(digits.data(), digits.data() + digits.size(), nearest).ptr);
    text += axis < 2 ? ", " : ")";
  }
  return text;
}

}  // namespace

void require_faces(const IndexTable& faces, std::size_t point_count) {
  std::size_t corners = 0;
  for (std::size_t f = 0; f < faces.size(); ++f) {
    if (faces[f].size() < 3) {
      throw Error("face " + std::to_string(f) + " needs at least 3 corners, but has " +
                  std::to_string(faces[f].size()));
    }
    for (const Index point : faces[f]) {
      if (point < point_count) continue;
      throw Error("face " + std::to_string(f) + " has a corner at point " + std::to_string(point) +
                  ", but the number of points is " + std::to_string(point_count));
    }
    corners += faces[f].size();
  }
  if (corners >= max_points) {
    throw Error(std::to_string(corners) + " corners are more than 32-bit indices allow");
  }
}

OpenEdge first_open_edge(const IndexTable& faces, std::span<const Index> vertex_of) {
  struct Side {
    std::uint64_t edge;
    Index face;
    Index corner;
  };
  std::vector<Side> sides;
  for (Index f = 0; f < faces.size(); ++f) {
    const std::span<const Index> face = faces[f];
    for (Index i = 0; i < face.size(); ++i) {
      const auto [a, b] = std::minmax(vertex_of[face[i]], vertex_of[face[(i + 1) % face.size()]]);
      if (a != b) sides.push_back({std::uint64_t{a} << 32U | b, f, i});
    }
  }
  std::ranges::sort(sides, {}, &Side::edge);
  OpenEdge open;
  std::pair<Index, Index> earliest = {no_index, no_index};
  for (std::size_t begin = 0, end = 0; begin < sides.size(); begin = end) {
    while (end < sides.size() && sides[end].edge == sides[begin].edge) ++end;
    if ((end - begin) % 2 == 0) continue;
    for (const auto [edge, f, i] : std::span(sides).subspan(begin, end - begin)) {
      if (earliest < std::pair(f, i)) continue;
      earliest = {f, i};
      open = {f, {faces[f][i], faces[f][(i + 1) % faces[f].size()]}, end - begin};
    }
  }
  return open;
}

template <WideCoordinate T>
void refuse_open_edge(const OpenEdge& edge, PointView<T> points) {
  const std::string others =
      edge.uses == 1 ? "no other face"
                     : std::to_string(edge.uses - 1) + " more, which makes an odd number";
  throw Error("the mesh is not closed: the edge from " + point_with_place(points, edge.points[0]) +
              " to " + point_with_place(points, edge.points[1]) + " is a side of face " +
              std::to_string(edge.face) + " and of " + others);
}

// What is left after each round is every step-th corner, and corner 0 again to close the ring.
void cut_alternate_corners(std::span<const Index> ring, std::vector<SurfaceTriangle>& triangles) {
  const auto piece = static_cast<Index>(triangles.size());
  const std::size_t size = ring.size();
  for (std::size_t step = 1; 2 * step < size; step *= 2) {
    for (std::size_t a = 0; a + step < size; a += 2 * step) {
      const std::size_t b = a + step;
      const std::size_t c = std::min(b + step, size);
      triangles.push_back({{ring[a], ring[b], ring[c % size]},
                           piece,
                           {step == 1, c == b + 1, a == 0 && c + 1 == size}});
    }
  }
}

template void refuse_open_edge(const OpenEdge&, PointView<double>);
template void refuse_open_edge(const OpenEdge&, PointView<Rational>);

}  // namespace keel::detail
