#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Cutting polygons into triangles, checking such triangles, and placing guards.
///
/// ```cpp
/// auto mesh = keel::triangulate(polygon, {.algorithm = keel::TriangulateAlgorithm::delaunay});
/// for (std::span<const keel::Index> triangle : mesh.triangles()) {
///   auto [x, y] = mesh.points()[triangle[0]].rounded();
/// }
/// ```

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "keel/delaunay/result.hpp"
#include "keel/detail/polygon/boundary.hpp"
#include "keel/index_table.hpp"
#include "keel/polygon/fill_rule.hpp"
#include "keel/polygon/polygon.hpp"
#include "keel/verdict.hpp"

namespace keel {

/// How a polygon is cut into triangles.
enum class TriangulateAlgorithm {
  /// The quickest, with no regard to the shape of the triangles. At present that is `monotone`.
  automatic,

  /// A sweep that cuts the polygon into monotone pieces and triangulates them, in O(n log n).
  monotone,

  /// Joins the holes to the outer ring, and then clips the ear with the shortest diagonal first, in
  /// O(n²) at worst.
  ear_clipping,

  /// The constrained Delaunay triangulation, which makes the smallest angle as large as it can be.
  /// It breaks ties as delaunay() does, so it does not depend on how the rings are listed. It flips
  /// diagonals, and after n log n flips inserts the edges into the triangulation of the vertices
  /// instead. It takes O(n²) at worst.
  delaunay,
};

/// The options of triangulate().
struct TriangulateOptions {
  /// The method, which decides the shape of the triangles.
  TriangulateAlgorithm algorithm = TriangulateAlgorithm::automatic;

  /// How the rings are read as a region.
  FillRule fill = FillRule::strict;
};

/// Returns the name that `keel triangulate --algorithm` takes, such as "auto" or "ear-clipping".
std::string_view name_of(TriangulateAlgorithm algorithm);

/// Returns the algorithm with this name. If there is none, it throws an error that lists the names.
TriangulateAlgorithm triangulate_algorithm_named(std::string_view name);

/// Returns every algorithm.
std::vector<TriangulateAlgorithm> triangulate_algorithms();

/// Triangles that cover a polygon exactly. None is flat, and no corner of one lies inside a side of
/// another. Every point on the polygon's boundary is a corner, under its lowest index.
///
/// A simple polygon of n distinct points has n - 2 triangles, and each hole that touches nothing
/// adds two.
class PolygonTriangulation {
 public:
  /// Makes the triangulation of the empty polygon.
  PolygonTriangulation() = default;

  /// @private This constructor is for the library's own use. `corners` holds three vertices of the
  /// boundary for each triangle.
  PolygonTriangulation(const Polygon& polygon, const detail::PolygonBoundary& boundary,
                       std::vector<Index> corners);

  /// Returns counterclockwise rows of three indices into points().
  const IndexTable& triangles() const& { return triangles_; }
  IndexTable triangles() const&& { return triangles_; }

  /// Returns the polygon's points as it lists them, followed by the added points.
  std::span<const ExactPoint> points() const { return points_; }

  /// Returns the points where edges cross, in lexicographic order. Only FillRule::even_odd adds
  /// any.
  std::span<const ExactPoint> added_points() const { return points().last(added_count()); }

  /// Returns the triangle opposite each corner of each triangle, or no_simplex where there is none.
  /// Each call computes this in O(n).
  IndexTable neighbours() const;

 private:
  std::size_t added_count() const { return points_.empty() ? 0 : points_.size() - listed_count_; }

  std::vector<ExactPoint> points_;
  std::size_t listed_count_ = 0;
  IndexTable triangles_;
};

/// Returns triangles that cover the polygon. Its rings may touch at points, run straight on and
/// repeat points. If the fill rule refuses them, this throws a keel::Error that names the edges or
/// the ring.
PolygonTriangulation triangulate(const Polygon& polygon, const TriangulateOptions& options = {});

/// Checks exactly, in O(n log n), that the rows are such a triangulation of the polygon. They may
/// name a repeated point by any of its indices, and `added_points` follow the listed ones.
Verdict validate_triangulation(const Polygon& polygon, const IndexTable& triangles,
                               std::span<const ExactPoint> added_points = {},
                               FillRule fill = FillRule::strict);

/// Returns, in ascending order, vertices that together see the whole polygon, because every
/// triangle has a corner among them. They come from a 3-colouring, so a polygon with n vertices and
/// h holes gets at most (n + 2h) / 3, which need not be the fewest.
std::vector<Index> art_gallery_guards(const PolygonTriangulation& triangulation);

}  // namespace keel
