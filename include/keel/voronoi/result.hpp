#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// A Voronoi diagram: its cells, edges and vertices, and the search for the nearest site.
///
/// ```cpp
/// keel::Voronoi diagram = keel::voronoi(points);
/// keel::Index site = diagram.nearest_site({1, 2});
/// std::span<const keel::Index> around = diagram.cell(site).neighbours;
/// ```

#include <array>
#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "keel/kernel/exact_point.hpp"
#include "keel/locate/query.hpp"

namespace keel {

class Voronoi;

namespace detail {
struct VoronoiData;
inline const VoronoiData& data_of(const Voronoi& diagram);
}  // namespace detail

/// A piece of the bisector of two sites. It is a segment or a ray, or a whole line if all the sites
/// are collinear.
struct VoronoiEdge {
  /// The site on the left, going from `from` to `to`. It has the lower index of the two.
  Index left = 0;

  /// The site on the right.
  Index right = 0;

  /// The vertex at which the edge starts, or Voronoi::infinity.
  Index from = 0;

  /// The vertex at which the edge ends, or Voronoi::infinity.
  Index to = 0;

  /// Returns whether all members are equal.
  bool operator==(const VoronoiEdge&) const = default;
};

/// The boundary of a cell, counterclockwise. The spans are valid for as long as a copy of the
/// diagram lives.
///
/// A bounded cell starts at its lowest neighbour. In an unbounded cell the first edge comes in from
/// infinity and the last goes out, so there is one vertex fewer than there are edges. If all the
/// sites are collinear, a cell has no vertices and up to two lines.
struct VoronoiCell {
  /// The cell's edges, as indices into Voronoi::edges().
  std::span<const Index> edges;

  /// The site on the other side of each edge.
  std::span<const Index> neighbours;

  /// The vertex to which each edge leads.
  std::span<const Index> vertices;

  /// Whether the cell fits in a box.
  bool bounded = false;
};

/// The Voronoi diagram of points in the plane. Among equal points the lowest index is the site, and
/// all of them have its cell. Sites on one empty circle give one vertex, so no edge has length
/// zero. Vertices and edges are numbered as the cells first mention them, whichever algorithm made
/// the triangulation.
///
/// It keeps the coordinates, so it outlives the input. It is immutable, cheap to copy, and safe to
/// use from many threads. An index that is out of range throws keel::Error.
class Voronoi {
 public:
  /// Stands in place of a vertex at the open end of a ray or line.
  static constexpr Index infinity = detail::no_index;

  /// Makes the diagram of no points.
  Voronoi();

  /// @private This constructor is for the library's own use.
  explicit Voronoi(std::shared_ptr<const detail::VoronoiData> data);

  // There are no move operations, so an object that was moved from stays usable.
  Voronoi(const Voronoi&) = default;
  Voronoi& operator=(const Voronoi&) = default;
  ~Voronoi() = default;

  /// Returns the number of input points, which is also the number of cells.
  std::size_t point_count() const;

  /// Returns the position of an input point.
  const ExactPoint& point(Index input_point) const;

  /// Returns the lowest index of each distinct point, in ascending order.
  const std::vector<Index>& sites() const&;
  std::vector<Index> sites() const&& { return sites(); }

  /// Returns the cell of an input point.
  VoronoiCell cell(Index input_point) const;

  /// Returns the number of vertices, without `infinity`.
  std::size_t vertex_count() const;

  /// Returns the exact position of a vertex.
  ExactPoint vertex(Index vertex) const;

  /// Returns every vertex as the nearest doubles, or infinities beyond the largest. Two vertices
  /// may round to the same place.
  std::vector<std::array<double, 2>> rounded_vertices() const;

  /// Returns all the edges.
  const std::vector<VoronoiEdge>& edges() const&;
  std::vector<VoronoiEdge> edges() const&& { return edges(); }

  /// Returns two points on an edge's line, in its direction.
  std::array<ExactPoint, 2> line(Index edge) const;

  /// Returns an edge's direction as a unit vector, to within 1e-15. A ray that starts at infinity
  /// leaves its vertex in the opposite direction.
  std::array<double, 2> direction(Index edge) const;

  /// Returns the site nearest to the query, or the lowest index if several tie. Throws keel::Error
  /// if there are no points.
  ///
  /// It walks from cell to cell through a hierarchy of random samples, which the first call builds
  /// in O(n log n). Later calls take an expected O(log n log m), where no cell has more than m
  /// edges.
  Index nearest_site(const PlaneQuery& query) const;

  /// Does the same, for callers who name the coordinate type.
  template <Coordinate T = double>
  Index nearest_site(const std::array<T, 2>& query) const {
    return nearest_site(ExactPoint(query[0], query[1]));
  }

 private:
  friend const detail::VoronoiData& detail::data_of(const Voronoi& diagram);

  std::shared_ptr<const detail::VoronoiData> data_;
};

inline const detail::VoronoiData& detail::data_of(const Voronoi& diagram) { return *diagram.data_; }

}  // namespace keel
