#include "keel/delaunay/to_dcel.hpp"

#include <algorithm>
#include <utility>

#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel {

using namespace detail;

namespace {

void add_distinct_vertices(DcelArrays& dcel, std::vector<ExactPoint> points,
                           const std::vector<Index>& representatives) {
  for (Index i = 0; i < points.size(); ++i) {
    if (representatives[i] == i) {
      dcel.vertex_of.push_back(static_cast<Index>(dcel.points.size()));
      dcel.points.push_back(std::move(points[i]));
    } else {
      dcel.vertex_of.push_back(dcel.vertex_of[representatives[i]]);
    }
  }
}

/// Returns the half-edge from a to b. Both sides are in the unbounded face to begin with.
Index add_edge_between(DcelArrays& dcel, Index a, Index b, Index unbounded) {
  dcel.origin.insert(dcel.origin.end(), {dcel.vertex_of[a], dcel.vertex_of[b]});
  dcel.face.insert(dcel.face.end(), 2, unbounded);
  dcel.next.insert(dcel.next.end(), 2, no_index);
  return static_cast<Index>(dcel.origin.size() - 2);
}

/// The segments follow a line, so the one cycle runs out along them and back.
void add_path(DcelArrays& dcel, const IndexTable& segments) {
  for (const auto segment : segments) {
    const Index h = add_edge_between(dcel, segment[0], segment[1], 0);
    dcel.next[h] = h + 1;
    dcel.next[h + 1] = h == 0 ? h : h - 1;
    if (h > 0) dcel.next[h - 2] = h;
  }
  dcel.holes.push_back({0, 0});
}

void add_triangles(DcelArrays& dcel, const IndexTable& triangles, const IndexTable& neighbours) {
  const auto unbounded = static_cast<Index>(triangles.size());
  std::vector<std::array<Index, 3>> sides(triangles.size());  // opposite each corner
  for (Index t = 0; t < unbounded; ++t) {
    for (std::size_t i = 0; i < 3; ++i) {
      const Index beyond = neighbours[t][i];
      if (beyond < t) {
        const auto back = std::ranges::find(neighbours[beyond], t) - neighbours[beyond].begin();
        sides[t][i] = Dcel::twin(sides[beyond][static_cast<std::size_t>(back)]);
      } else {
        sides[t][i] =
            add_edge_between(dcel, triangles[t][(i + 1) % 3], triangles[t][(i + 2) % 3], unbounded);
      }
    }
    for (std::size_t i = 0; i < 3; ++i) {
      dcel.next[sides[t][i]] = sides[t][(i + 1) % 3];
      dcel.face[sides[t][i]] = t;
    }
    dcel.outer.push_back(sides[t][2]);
  }
}

/// The hull passes each vertex at most once.
void link_hull(DcelArrays& dcel) {
  std::vector<Index> outside;
  std::vector<Index> leaving(dcel.points.size());
  for (Index h = 0; h < dcel.next.size(); ++h) {
    if (dcel.next[h] != no_index) continue;
    outside.push_back(h);
    leaving[dcel.origin[h]] = h;
  }
  for (const Index h : outside) dcel.next[h] = leaving[dcel.origin[Dcel::twin(h)]];
  dcel.holes.push_back({dcel.face[outside.front()], outside.front()});
}

}  // namespace

template <WideCoordinate T>
Dcel to_dcel(const Triangulation<T>& triangulation) {
  DcelArrays dcel;
  add_distinct_vertices(dcel, exact_points(triangulation.points()),
                        triangulation.representatives());
  require_edge_count(3 * dcel.points.size());
  if (triangulation.dimension() == 0) dcel.isolated.push_back({0, 0});
  if (triangulation.dimension() == 1) add_path(dcel, triangulation.simplices());
  if (triangulation.dimension() == 2) {
    add_triangles(dcel, triangulation.simplices(), triangulation.neighbours());
    link_hull(dcel);
  }
  dcel.outer.push_back(no_index);
  return Dcel(std::move(dcel));
}

#define KEEL_INSTANTIATE(T) template Dcel to_dcel(const Triangulation<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
