#include <algorithm>
#include <string>

#include "keel/delaunay/result.hpp"
#include "keel/detail/polygon/region_boundary.hpp"
#include "keel/error.hpp"
#include "keel/polygon/triangulate.hpp"
#include "polygon/point_lookup.hpp"

// If all triangles are counterclockwise, the number that cover a point is the winding number of all
// their sides together. So if sides cancel in opposite pairs and leave just the region's boundary,
// the region is covered once and nothing else at all, and no corner can lie inside a side.

namespace keel {

using namespace detail;

namespace {

class TriangulationChecker {
 public:
  TriangulationChecker(const Polygon& polygon, std::span<const ExactPoint> added, FillRule fill)
      : boundary_(region_boundary(polygon, fill)), point_of_(boundary_.listed) {
    for (const std::span<const ExactPoint> points : {polygon.points(), added}) {
      for (const ExactPoint& point : points) {
        const Index vertex = place_among(boundary_.vertices, point);
        if (vertex != no_index && point_of_[vertex] == no_index) {
          point_of_[vertex] = static_cast<Index>(vertex_of_.size());
        }
        vertex_of_.push_back(vertex);
      }
    }
    // The outside counts as one more tile.
    for (const auto& [from, to] : boundary_.edges) sides_.push_back({{to, from}, no_simplex});
  }

  void add_triangle(Index triangle, std::span<const Index> row) {
    const auto fail = [&](const std::string& cause) { throw Error(name(triangle) + cause); };
    if (row.size() != 3) fail(" has " + std::to_string(row.size()) + " corners");
    std::array<Index, 3> v = {};
    for (std::size_t i = 0; i < 3; ++i) {
      v[i] = row[i] < vertex_of_.size() ? vertex_of_[row[i]] : no_index;
      if (v[i] != no_index) continue;
      fail(" has point " + std::to_string(row[i]) + ", which is no vertex of the boundary");
    }
    const auto& at = boundary_.vertices;
    const Sign way = orient2d(at[v[0]], at[v[1]], at[v[2]]);
    if (way != Sign::positive) fail(way == Sign::zero ? " is flat" : " is clockwise");
    for (std::size_t i = 0; i < 3; ++i) sides_.push_back({{v[i], v[(i + 1) % 3]}, triangle});
  }

  void require_sides_pair_up() {
    std::ranges::sort(sides_);
    for (std::size_t i = 0; i < sides_.size(); ++i) {
      const auto [from, to] = sides_[i].first;
      const Index tile = sides_[i].second;
      if (i > 0 && sides_[i - 1].first == sides_[i].first) {
        throw Error(name(sides_[i - 1].second) + " overlaps " + name(tile) + " along the side" +
                    span_of(from, to));
      }
      if (std::ranges::binary_search(sides_, IndexPair{to, from}, {}, &TileSide::first)) continue;
      if (tile == no_simplex) throw Error("no triangle has the edge" + span_of(to, from));
      throw Error("the side of " + name(tile) + span_of(from, to) +
                  " is neither an edge of the boundary nor a side of another triangle");
    }
  }

 private:
  using TileSide = std::pair<IndexPair, Index>;

  static std::string name(Index tile) {
    return tile == no_simplex ? "the outside" : "triangle " + std::to_string(tile);
  }

  std::string span_of(Index from, Index to) const {
    const auto point = [&](Index v) {
      return point_of_[v] == no_index ? "a crossing that was not added"
                                      : "point " + std::to_string(point_of_[v]);
    };
    return " from " + point(from) + " to " + point(to);
  }

  PolygonBoundary boundary_;
  std::vector<Index> point_of_;
  std::vector<Index> vertex_of_;
  std::vector<TileSide> sides_;
};

}  // namespace

Verdict validate_triangulation(const Polygon& polygon, const IndexTable& triangles,
                               std::span<const ExactPoint> added_points, FillRule fill) {
  try {
    TriangulationChecker checker(polygon, added_points, fill);
    for (Index t = 0; t < triangles.size(); ++t) checker.add_triangle(t, triangles[t]);
    checker.require_sides_pair_up();
  } catch (const Error& error) {
    return {error.what()};
  }
  return {};
}

}  // namespace keel
