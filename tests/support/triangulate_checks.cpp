#include "support/triangulate_checks.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "keel/kernel/exact_coordinates.hpp"
#include "keel/polygon/validate.hpp"
#include "keel/polygon/with_kernel.hpp"
#include "support/polygons.hpp"

namespace keel::test {

namespace {

/// A segment that is not vertical, on the line y = slope x + height.
struct SlabEdge {
  Rational left, right, slope, height;
  int weight;  // 1 if it runs to the right, and otherwise -1
};

void add_slab_edge(std::vector<SlabEdge>& edges, const ExactPoint& from, const ExactPoint& to) {
  const auto a = exact_coordinates(from);
  const auto b = exact_coordinates(to);
  if (a[0] == b[0]) return;
  const Rational slope = (b[1] - a[1]) / (b[0] - a[0]);
  edges.push_back({std::min(a[0], b[0]), std::max(a[0], b[0]), slope, a[1] - slope * a[0],
                   a[0] < b[0] ? 1 : -1});
}

std::set<Rational> slab_walls(const std::vector<SlabEdge>& edges) {
  std::set<Rational> walls;
  for (const SlabEdge& a : edges) {
    walls.insert({a.left, a.right});
    for (const SlabEdge& b : edges) {
      if (a.slope <= b.slope || a.right <= b.left || b.right <= a.left) continue;
      const Rational x = (b.height - a.height) / (a.slope - b.slope);
      if (std::max(a.left, b.left) < x && x < std::min(a.right, b.right)) walls.insert(x);
    }
  }
  return walls;
}

/// Up the middle of every slab, the sides must wind once where the rings wind an odd number of
/// times, and not at all elsewhere.
bool winds_like_even_odd(std::vector<SlabEdge> edges, const std::vector<SlabEdge>& sides) {
  const std::size_t ring_edges = edges.size();
  edges.insert(edges.end(), sides.begin(), sides.end());
  const std::set<Rational> walls = slab_walls(edges);
  const std::vector<Rational> x(walls.begin(), walls.end());
  for (std::size_t slab = 1; slab < x.size(); ++slab) {
    const Rational middle = (x[slab - 1] + x[slab]) / 2;
    std::map<Rational, std::array<int, 2>> steps;
    for (std::size_t i = 0; i < edges.size(); ++i) {
      const SlabEdge& edge = edges[i];
      if (middle < edge.left || edge.right < middle) continue;
      steps[edge.slope * middle + edge.height][i < ring_edges ? 0 : 1] += edge.weight;
    }
    std::array<int, 2> winding = {};
    for (const auto& [y, step] : steps) {
      winding = {winding[0] + step[0], winding[1] + step[1]};
      if (winding[1] != (winding[0] % 2 == 0 ? 0 : 1)) return false;
    }
  }
  return true;
}

bool is_inside_side(const ExactPoint& a, const ExactPoint& b, const ExactPoint& point) {
  const Sign order = compare_lexicographic(a, point);
  return order != Sign::zero && order == compare_lexicographic(point, b) &&
         orient2d(a, b, point) == Sign::zero;
}

std::string circle_fault(const PolygonTriangulation& triangulation) {
  const IndexTable neighbours = triangulation.neighbours();
  const auto at = triangulation.points();
  for (Index t = 0; t < neighbours.size(); ++t) {
    const auto row = triangulation.triangles()[t];
    for (const Index other : neighbours[t]) {
      if (other == no_simplex) continue;
      for (const Index far : triangulation.triangles()[other]) {
        if (std::ranges::count(row, far) == 0 &&
            incircle(at[row[0]], at[row[1]], at[row[2]], at[far]) == Sign::positive) {
          return "a diagonal is not Delaunay";
        }
      }
    }
  }
  return {};
}

IndexTable delaunay_without_flips(const Polygon& polygon, FillRule fill) {
  const detail::PolygonBoundary boundary = detail::region_boundary(polygon, fill);
  const ExactKernel<double> kernel;
  const detail::BoundarySites sites(kernel, boundary.vertices);
  std::vector<Index> corners = detail::delaunay_triangles(
      sites, boundary.edges, detail::monotone_triangles(sites, boundary.edges), 0);
  return PolygonTriangulation(polygon, boundary, std::move(corners)).triangles();
}

std::string guard_fault(const Polygon& polygon, const PolygonTriangulation& triangulation) {
  const std::vector<Index> guards = art_gallery_guards(triangulation);
  std::set<Index> vertices;
  for (const auto row : triangulation.triangles()) {
    vertices.insert(row.begin(), row.end());
    if (std::ranges::find_first_of(row, guards) == row.end()) return "a triangle has no guard";
  }
  if (polygon.part_count() != 1 || !validate_polygon(polygon)) return {};
  const std::size_t holes = polygon.ring_count() - 1;
  return 3 * guards.size() <= vertices.size() + 2 * holes ? "" : "there are too many guards";
}

std::string algorithm_fault(const Polygon& polygon, const TriangulateOptions& options) {
  const PolygonTriangulation result = triangulate(polygon, options);
  std::string fault = tiling_fault(polygon, result.points(), result.triangles());
  if (!fault.empty()) return fault;
  fault = validate_triangulation(polygon, result.triangles(), result.added_points(), options.fill)
              .problem;
  if (fault.empty()) fault = guard_fault(polygon, result);
  if (!fault.empty() || options.algorithm != TriangulateAlgorithm::delaunay) return fault;
  if (sorted_triangles(result.triangles()) !=
      sorted_triangles(delaunay_without_flips(polygon, options.fill))) {
    return "the triangles depend on the budget of flips";
  }
  return circle_fault(result);
}

}  // namespace

std::vector<std::array<Index, 3>> sorted_triangles(const IndexTable& triangles) {
  std::vector<std::array<Index, 3>> rows(triangles.size());
  for (std::size_t t = 0; t < rows.size(); ++t) {
    const auto row = triangles[t];
    std::ranges::rotate_copy(row, std::ranges::min_element(row), rows[t].begin());
  }
  std::ranges::sort(rows);
  return rows;
}

std::string tiling_fault(const Polygon& polygon, std::span<const ExactPoint> points,
                         const IndexTable& triangles) {
  std::set<IndexPair> sides;
  std::set<Index> corners;
  for (const auto row : triangles) {
    if (orient2d(points[row[0]], points[row[1]], points[row[2]]) != Sign::positive) {
      return "a triangle is flat or clockwise";
    }
    corners.insert(row.begin(), row.end());
    for (std::size_t i = 0; i < 3; ++i) {
      if (!sides.insert({row[i], row[(i + 1) % 3]}).second) return "two triangles overlap";
    }
  }
  for (const Index corner : corners) {
    if (std::ranges::count(points.first(corner), points[corner]) > 0) {
      return "a corner is not under its lowest index";
    }
  }
  // In a tiling, a corner can lie only inside a side that no second triangle shares.
  std::vector<SlabEdge> unshared;
  for (const IndexPair& side : sides) {
    if (sides.contains({side[1], side[0]})) continue;
    add_slab_edge(unshared, points[side[0]], points[side[1]]);
    for (const ExactPoint& point : points) {
      if (is_inside_side(points[side[0]], points[side[1]], point))
        return "a point is inside a side";
    }
  }
  std::vector<SlabEdge> edges;
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const auto ring = polygon.ring(r);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      add_slab_edge(edges, ring[i], ring[(i + 1) % ring.size()]);
    }
  }
  return winds_like_even_odd(std::move(edges), unshared) ? "" : "the region is not covered once";
}

std::string triangulate_fault(const Polygon& polygon, FillRule fill) {
  if (fill == FillRule::strict && !validate_polygon(polygon)) {
    try {
      triangulate(polygon);
    } catch (const Error&) {
      return {};
    }
  }
  using enum TriangulateAlgorithm;
  for (const TriangulateAlgorithm algorithm : {monotone, ear_clipping, delaunay}) {
    const std::string fault = algorithm_fault(polygon, {algorithm, fill});
    if (fault.empty()) continue;
    return std::string(name_of(algorithm)) + ": " + fault + ": " + listing_of(polygon);
  }
  return {};
}

}  // namespace keel::test
