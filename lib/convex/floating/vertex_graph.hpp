#pragma once

#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "convex/floating/vector.hpp"
#include "keel/convex/mesh.hpp"

namespace keel::detail::floating {

/// The same hull as one of its own vertex_points(), so that an index is a position among those.
Hull<double> self_indexed(const Hull<double>& hull);

/// The edges of a closed surface with these faces.
std::vector<MeshEdge> edges_of(const IndexTable& faces, std::size_t vertex_count);

/// Marks that can all be cleared in O(1).
class Marks {
 public:
  explicit Marks(std::size_t count) : rounds_(count) {}

  void clear() { ++round_; }
  bool has(Index i) const { return rounds_[i] == round_; }

  /// Returns whether the mark is new.
  bool add(Index i) { return std::exchange(rounds_[i], round_) != round_; }

 private:
  std::vector<std::uint64_t> rounds_;
  std::uint64_t round_ = 1;
};

/// Joins the vertices of a polytope along its edges. Above 3D it joins all that share a facet. From
/// any vertex, a path that never descends leads to the highest in any direction.
class VertexGraph {
 public:
  /// How the rows of a hull's facets list their vertices.
  enum class Rows { ends, cycles, sets };

  template <WideCoordinate T>
  static Rows rows_of(const Hull<T>& hull) {
    if (hull.dimension() == 1) return Rows::ends;
    return hull.dimension() == 2 || hull.ambient_dimension() == 3 ? Rows::cycles : Rows::sets;
  }

  /// The indices are less than `count`.
  VertexGraph(const IndexTable& facets, Rows rows, std::size_t count);

  /// For the hull of some of `count` points, where its point i is the point names[i].
  VertexGraph(const Hull<double>& hull, std::span<const Index> names, std::size_t count);

  explicit VertexGraph(const Hull<double>& hull)
      : VertexGraph(hull.facets(), rows_of(hull), hull.point_count()) {}

  std::span<const Index> operator[](Index vertex) const {
    return {neighbours_.data() + starts_[vertex], starts_[vertex + 1] - starts_[vertex]};
  }

  /// Climbs from a vertex until no neighbour seems higher. Rounding may stop it early.
  Index climb(PointView<double> points, const double* direction, Index vertex) const;

  /// Sets `found` to the kept vertices round the hole that `vertex` and the removed vertices next
  /// to it would leave. Returns false if the hole is large, and it found only the nearest.
  bool find_rim(Index vertex, const std::vector<bool>& is_kept, Marks& seen,
                std::vector<Index>& found) const;

 private:
  std::vector<std::size_t> starts_;
  std::vector<Index> neighbours_;
};

/// Finds the top of a polytope in a frame, also where rounding hides the way up, as it does
/// between two vertices that nearly coincide.
class Summit {
 public:
  /// For indices less than `count`.
  explicit Summit(std::size_t count) : seen_(count) {}

  /// The vertex that seems highest.
  Index find(const VertexGraph& graph, PointView<double> points, const double* direction,
             Index start);

  /// Vertices that are level with that one but for rounding. The true top is among them, also for
  /// a direction that is off by 2^-45 of its length in each coordinate.
  const std::vector<Index>& plateau() const { return plateau_; }

 private:
  Marks seen_;
  std::vector<Index> plateau_;
};

}  // namespace keel::detail::floating
