#include <algorithm>
#include <utility>

#include "keel/overlay/with_kernel.hpp"

// From traced edges to rings. Following each edge by the next clockwise one walks round a connected
// piece of the interior, which is a part. Where a hole touches the outer ring or another hole, such
// a walk comes to a vertex twice, and is cut there into simple rings. The sweep made the edges from
// left to right, so a ring's first edge is its lowest at its least point. If the region is above
// that edge, the ring is an outer one. Otherwise it is a hole in the part of the edge beneath.

namespace keel::detail {

namespace {

void cut_walks_into_rings(TracedBoundary& boundary) {
  std::vector<bool> is_walked(boundary.edges.size());
  std::vector<bool> is_on_path(boundary.vertices.size());
  std::vector<Index> path;
  for (Index edge : boundary.into_junctions) {
    while (!is_walked[edge]) {
      is_walked[edge] = true;
      path.push_back(edge);
      const auto [from, to] = boundary.edges[edge];
      is_on_path[from] = true;
      const Index following = boundary.surroundings[edge].next;
      if (is_on_path[to]) {
        for (; is_on_path[to]; path.pop_back()) {
          is_on_path[boundary.edges[path.back()][0]] = false;
          boundary.surroundings[edge].next = path.back();
        }
        if (!path.empty()) boundary.surroundings[path.back()].next = following;
      }
      edge = following;
    }
  }
}

/// Rings as runs of one list of vertices.
struct TracedRings {
  struct Ring {
    Index part;
    bool is_hole;
    std::size_t first;
    std::size_t end;
  };

  std::vector<Index> vertices;
  std::vector<Ring> rings;  // by part, each with its outer ring first
};

TracedRings follow_rings(const TracedBoundary& boundary) {
  TracedRings traced;
  traced.vertices.reserve(boundary.edges.size());
  std::vector<Index> part_of(boundary.edges.size(), no_index);
  Index parts = 0;
  for (Index lowest = 0; lowest < boundary.edges.size(); ++lowest) {
    if (part_of[lowest] != no_index) continue;
    const bool is_hole = boundary.edges[lowest][0] > boundary.edges[lowest][1];
    const Index part = is_hole ? part_of[boundary.surroundings[lowest].floor] : parts++;
    const std::size_t first = traced.vertices.size();
    for (Index edge = is_hole ? boundary.surroundings[lowest].next : lowest;
         part_of[edge] == no_index; edge = boundary.surroundings[edge].next) {
      part_of[edge] = part;
      traced.vertices.push_back(boundary.edges[edge][0]);
    }
    traced.rings.push_back({part, is_hole, first, traced.vertices.size()});
  }
  std::ranges::stable_sort(traced.rings, {}, &TracedRings::Ring::part);
  return traced;
}

}  // namespace

Polygon assemble_polygon(TracedBoundary boundary) {
  cut_walks_into_rings(boundary);
  const TracedRings traced = follow_rings(boundary);
  Polygon polygon;
  std::vector<ExactPoint> points;
  for (const TracedRings::Ring& ring : traced.rings) {
    points.clear();
    points.reserve(ring.end - ring.first);
    for (std::size_t i = ring.first; i < ring.end; ++i) {
      points.push_back(boundary.vertices[traced.vertices[i]]);
    }
    if (ring.is_hole) {
      polygon.add_hole(points);
    } else {
      polygon.add_part(points);
    }
  }
  return polygon;
}

OverlayMap assemble_map(TracedBoundary boundary) {
  const Dcel dcel = make_dcel({std::move(boundary.vertices), std::move(boundary.edges)});
  OverlayMap map = {dcel, std::vector<bool>(dcel.face_count()),
                    std::vector<bool>(dcel.face_count())};
  for (Index half_edge = 0; half_edge < dcel.half_edge_count(); ++half_edge) {
    const TracedBoundary::Surroundings& sides = boundary.surroundings[half_edge / 2];
    const Cover cover = half_edge % 2 == 0 ? sides.left_label : sides.right_label;
    map.in_first[dcel.face(half_edge)] = (cover & 1U) != 0;
    map.in_second[dcel.face(half_edge)] = (cover & 2U) != 0;
  }
  return map;
}

}  // namespace keel::detail
