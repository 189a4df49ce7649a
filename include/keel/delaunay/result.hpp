#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "keel/index_table.hpp"
#include "keel/kernel/point_view.hpp"
#include "keel/kernel/query_point.hpp"

namespace keel {

template <WideCoordinate T>
class Triangulation;

namespace detail {

template <WideCoordinate T>
struct TriangulationData;

template <WideCoordinate T>
const TriangulationData<T>& data_of(const Triangulation<T>& triangulation) {
  return *triangulation.data_;
}

}  // namespace detail

/// In place of a simplex: beyond the boundary of the hull.
inline constexpr Index no_simplex = detail::no_index;

/// Where a point lies in a triangulation.
struct SimplexLocation {
  /// A simplex that holds the point, inside or on its boundary.
  Index simplex = no_simplex;

  /// The vertices, ascending, of the smallest face that holds it: one if it is a vertex, two if it
  /// is inside an edge, and so on.
  std::vector<Index> face;
};

/// A triangulation of the convex hull, of dimension k, of points of dimension d, with every
/// distinct point as a vertex. It keeps the coordinates, so it outlives the input. It is immutable,
/// cheap to copy, and safe to use from many threads.
template <WideCoordinate T>
class Triangulation {
 public:
  /// The triangulation of no points.
  Triangulation();
  explicit Triangulation(std::shared_ptr<const detail::TriangulationData<T>> data);

  // No moves: a triangulation is never left hollow.
  Triangulation(const Triangulation&) = default;
  Triangulation& operator=(const Triangulation&) = default;
  ~Triangulation() = default;

  /// k, the dimension of the affine hull: -1 for no points, 0 for one.
  int dimension() const;

  /// d, the number of coordinates of a point.
  std::size_t ambient_dimension() const;

  /// The number of input points.
  std::size_t point_count() const;

  /// All input points, by their indices. Valid while a copy of this triangulation lives.
  PointView<T> points() const;

  /// Whether it was made as the Delaunay triangulation: not by the plain sweep, and with no
  /// constrained edge.
  bool is_delaunay() const;

  /// For each input point, the lowest index of an equal one. Only those indices are vertices.
  const std::vector<Index>& representatives() const&;
  std::vector<Index> representatives() const&& { return representatives(); }

  /// Rows of k + 1 vertices, positively oriented: counterclockwise in the plane. For k < d that
  /// holds in the first k coordinates in which they have volume. For k = 1 the rows follow the line
  /// in lexicographic order, and for k = 0 the one row is the one vertex.
  const IndexTable& simplices() const&;
  IndexTable simplices() const&& { return simplices(); }

  /// neighbours()[s][i] is the simplex that shares with s all but simplices()[s][i], or no_simplex.
  const IndexTable& neighbours() const&;
  IndexTable neighbours() const&& { return neighbours(); }

  /// Every edge once, lower index first, in lexicographic order. Computed on first use.
  const std::vector<IndexPair>& edges() const&;
  std::vector<IndexPair> edges() const&& { return edges(); }

  /// The edges that lie on a segment given to constrained_delaunay, ordered as edges() is.
  const std::vector<IndexPair>& constrained_edges() const&;
  std::vector<IndexPair> constrained_edges() const&& { return constrained_edges(); }

  /// How many of the segments run along the edge between these vertices, in either direction: 0
  /// unless it is a constrained edge.
  std::size_t segments_along(Index a, Index b) const;

  /// Exactly where a point of d coordinates lies, or nothing outside the hull. Throws for a wrong
  /// number of coordinates or one that is not finite.
  std::optional<SimplexLocation> locate(const QueryPointOf<T>& point) const;

  /// The function that is linear on each simplex and takes values[i] at vertex i, correctly
  /// rounded; nothing outside the hull. Throws as locate does, and unless there is one value for
  /// each input point and those it uses are finite.
  std::optional<double> interpolate(std::span<const double> values,
                                    const QueryPointOf<T>& point) const;

 private:
  friend const detail::TriangulationData<T>& detail::data_of<T>(const Triangulation& triangulation);

  std::shared_ptr<const detail::TriangulationData<T>> data_;
};

}  // namespace keel
