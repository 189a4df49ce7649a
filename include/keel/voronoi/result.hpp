#pragma once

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

/// A piece of the bisector of two sites: a segment, a ray, or a whole line if all are collinear.
struct VoronoiEdge {
  /// The sites on either side, going from `from` to `to`. The left one has the lower index.
  Index left = 0;
  Index right = 0;

  /// Vertices, or Voronoi::infinity.
  Index from = 0;
  Index to = 0;

  bool operator==(const VoronoiEdge&) const = default;
};

/// A cell's boundary, counterclockwise: edges[j] parts it from the site neighbours[j], and leads to
/// vertices[j]. A bounded cell starts at its lowest neighbour. In an unbounded one the first and
/// last edges are rays, and there is one vertex fewer. The cells of collinear sites have no
/// vertices, and up to two lines. The spans are valid while a copy of the diagram lives.
struct VoronoiCell {
  std::span<const Index> edges;
  std::span<const Index> neighbours;
  std::span<const Index> vertices;
  bool bounded = false;
};

/// The Voronoi diagram of points in the plane. Of equal points the lowest index is the site, and
/// all have its cell. Sites on one empty circle give one vertex, so no edge has length zero.
/// Vertices and edges are numbered as the cells first mention them, whichever triangulation the
/// diagram came from.
///
/// It keeps the coordinates, so it outlives the input. It is immutable, cheap to copy, and safe to
/// use from many threads. An index that is out of range throws keel::Error.
class Voronoi {
 public:
  /// In place of a vertex, at the open end of a ray or line.
  static constexpr Index infinity = detail::no_index;

  /// The diagram of no points.
  Voronoi();
  explicit Voronoi(std::shared_ptr<const detail::VoronoiData> data);

  // No moves: a diagram is never left hollow.
  Voronoi(const Voronoi&) = default;
  Voronoi& operator=(const Voronoi&) = default;
  ~Voronoi() = default;

  /// The number of input points, and so of cells.
  std::size_t point_count() const;

  const ExactPoint& point(Index input_point) const;

  /// The lowest index of each distinct point, ascending.
  const std::vector<Index>& sites() const&;
  std::vector<Index> sites() const&& { return sites(); }

  VoronoiCell cell(Index input_point) const;

  std::size_t vertex_count() const;
  ExactPoint vertex(Index vertex) const;

  /// Every vertex as the nearest doubles; ±infinity beyond the largest. Two may round alike.
  std::vector<std::array<double, 2>> rounded_vertices() const;

  const std::vector<VoronoiEdge>& edges() const&;
  std::vector<VoronoiEdge> edges() const&& { return edges(); }

  /// Two points on an edge's line, in its direction.
  std::array<ExactPoint, 2> line(Index edge) const;

  /// An edge's direction as a unit vector, to 1e-15. A ray that starts at infinity goes out from
  /// its vertex the opposite way.
  std::array<double, 2> direction(Index edge) const;

  /// The site nearest to the query; of several, the lowest index. The first call takes O(n log n),
  /// and the others an expected O(log n log m) if no cell has more than m edges. Throws if there
  /// are no points.
  Index nearest_site(const PlaneQuery& query) const;

  /// The same, for callers who name the coordinate type.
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
