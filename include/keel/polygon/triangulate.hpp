#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "keel/delaunay/result.hpp"
#include "keel/index_table.hpp"
#include "keel/polygon/boundary.hpp"
#include "keel/polygon/fill_rule.hpp"
#include "keel/polygon/polygon.hpp"
#include "keel/verdict.hpp"

namespace keel {

enum class TriangulateAlgorithm {
  automatic,     ///< the quickest, with no regard to the shape of the triangles
  monotone,      ///< a sweep that cuts the polygon into monotone pieces, in O(n log n)
  ear_clipping,  ///< the shortest diagonal first, after joining the holes to the outer ring
  delaunay,      ///< the constrained Delaunay triangulation, which has the greatest least angle
};

struct TriangulateOptions {
  TriangulateAlgorithm algorithm = TriangulateAlgorithm::automatic;
  FillRule fill = FillRule::strict;
};

/// The name that `keel triangulate --algorithm` takes, such as "auto" or "ear-clipping".
std::string_view name_of(TriangulateAlgorithm algorithm);

/// The inverse of name_of. Throws an error that lists the names.
TriangulateAlgorithm triangulate_algorithm_named(std::string_view name);

std::vector<TriangulateAlgorithm> triangulate_algorithms();

/// Triangles that cover a polygon exactly. None is flat, and no corner of one lies inside a side of
/// another. Every point on the polygon's boundary is a corner, under its lowest index.
class PolygonTriangulation {
 public:
  /// Of the empty polygon.
  PolygonTriangulation() = default;

  /// `corners` are vertices of the boundary, three for each triangle.
  PolygonTriangulation(const Polygon& polygon, const detail::PolygonBoundary& boundary,
                       std::vector<Index> corners);

  /// Counterclockwise rows of three indices into points().
  const IndexTable& triangles() const& { return triangles_; }
  IndexTable triangles() const&& { return triangles_; }

  /// The polygon's points as it lists them, and then the added ones.
  std::span<const ExactPoint> points() const { return points_; }

  /// Where edges cross, in lexicographic order. Only FillRule::even_odd adds any.
  std::span<const ExactPoint> added_points() const { return points().last(added_count()); }

  /// The triangle across the side opposite each corner, or keel::no_simplex. Found in O(n).
  IndexTable neighbours() const;

 private:
  std::size_t added_count() const { return points_.empty() ? 0 : points_.size() - listed_count_; }

  std::vector<ExactPoint> points_;
  std::size_t listed_count_ = 0;
  IndexTable triangles_;
};

/// Rings may touch at points, run straight on and repeat points. Throws a keel::Error that names
/// the edges or the ring if FillRule::strict refuses them; FillRule::even_odd takes any rings.
PolygonTriangulation triangulate(const Polygon& polygon, const TriangulateOptions& options = {});

/// Checks exactly, in O(n log n), that the rows are such a triangulation of the polygon. They may
/// name a repeated point by any of its indices, and `added_points` follow the listed ones.
Verdict validate_triangulation(const Polygon& polygon, const IndexTable& triangles,
                               std::span<const ExactPoint> added_points = {},
                               FillRule fill = FillRule::strict);

/// Points, ascending, among which every triangle has a corner, so that they see the whole polygon.
/// For a simple polygon of n vertices there are at most n / 3, and with h holes (n + 2h) / 3.
std::vector<Index> art_gallery_guards(const PolygonTriangulation& triangulation);

}  // namespace keel
