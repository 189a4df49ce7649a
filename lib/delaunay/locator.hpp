#pragma once

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

#include "delaunay/triangulation_data.hpp"
#include "keel/detail/random.hpp"
#include "kernel/elimination.hpp"

namespace keel::detail {

/// Finds a point by descending a k-d tree to a simplex nearby, and walking from there.
template <WideCoordinate T>
class SimplexLocator {
 public:
  /// For a triangulation that is not empty. Needs a StandardFloatState.
  SimplexLocator(const Triangulation<T>& triangulation, const T* point)
      : simplices_(triangulation.simplices()),
        neighbours_(triangulation.neighbours()),
        points_(triangulation.points()),
        index_(data_of(triangulation).location_index.get([&] { return make_index(); })),
        axes_(index_.flat.axes()),
        point_(point) {}

  std::optional<SimplexLocation> locate() const {
    if (!index_.flat.contains(Exact(), point_)) return std::nullopt;
    if (axes_.empty()) return SimplexLocation{0, {simplices_[0][0]}};
    // Where the triangulation is not Delaunay, only trying the facets in random order keeps a walk
    // from circling for ever (Devillers, Pion and Teillaud, 2002).
    Random random;
    SimplexLocation location{nearby_simplex(), {}};
    for (std::size_t steps = 0; steps < simplices_.size(); ++steps) {
      const std::optional<std::size_t> exit =
          facet_between(location, random.below(axes_.size() + 1));
      if (!exit) return location;
      location.simplex = neighbours_[location.simplex][*exit];
      if (location.simplex == no_simplex) return std::nullopt;
    }
    // The walk has by now cost as much as looking everywhere.
    for (location.simplex = 0; location.simplex < simplices_.size(); ++location.simplex) {
      if (!facet_between(location, 0)) return location;
    }
    return std::nullopt;
  }

  /// The volume of the simplex with the point in place of each vertex, all times one factor.
  std::vector<Integer> weights(Index simplex) const {
    IntegerScale<T> scale;
    for (const Index vertex : simplices_[simplex])
      scale.include(points_[vertex], points_.dimension());
    scale.include(point_, points_.dimension());
    std::vector<Integer> volumes;
    for (std::size_t slot = 0; slot <= axes_.size(); ++slot) {
      Entries<Integer> edges = scaled_edges<T>(corners(simplex, slot), axes_.size(), scale);
      volumes.push_back(determinant(edges, axes_.size()));
    }
    return volumes;
  }

 private:
  using Exact = ExactKernel<T>;

  const T* anchor(Index simplex) const { return points_[simplices_[simplex][0]]; }

  LocationIndex make_index() const {
    constexpr std::size_t simplices_per_start = 8;
    LocationIndex index{Flat(points_.dimension()), {}};
    if (simplices_.empty()) throw_inconsistent_kernel();
    for (const Index vertex : simplices_[0]) index.flat.extend(Exact(), points_[vertex]);
    if (index.flat.axes().size() + 1 != simplices_[0].size()) throw_inconsistent_kernel();
    for (std::size_t s = 0; s < simplices_.size(); s += simplices_per_start) {
      index.starts.push_back(static_cast<Index>(s));
    }
    split(index.starts, index.flat.axes(), 0);
    return index;
  }

  void split(std::span<Index> starts, std::span<const std::size_t> axes, std::size_t depth) const {
    if (starts.size() < 2) return;
    const std::size_t axis = axes[depth % axes.size()];
    const std::size_t middle = starts.size() / 2;
    std::nth_element(starts.data(), &starts[middle], starts.data() + starts.size(),
                     [&](Index a, Index b) { return anchor(a)[axis] < anchor(b)[axis]; });
    split(starts.first(middle), axes, depth + 1);
    split(starts.subspan(middle + 1), axes, depth + 1);
  }

  Index nearby_simplex() const {
    Index simplex = 0;
    std::span<const Index> starts = index_.starts;
    for (std::size_t depth = 0; !starts.empty(); ++depth) {
      const std::size_t axis = axes_[depth % axes_.size()];
      const std::size_t middle = starts.size() / 2;
      simplex = starts[middle];
      starts =
          point_[axis] < anchor(simplex)[axis] ? starts.first(middle) : starts.subspan(middle + 1);
    }
    return simplex;
  }

  /// The simplex with the point in place of one vertex, projected if it is flat. Valid until the
  /// next call.
  std::span<const T* const> corners(Index simplex, std::size_t slot) const {
    corners_.clear();
    for (const Index vertex : simplices_[simplex]) corners_.push_back(points_[vertex]);
    corners_[slot] = point_;
    if (index_.flat.is_whole_space()) return corners_;
    projected_.resize(corners_.size() * axes_.size());
    for (std::size_t i = 0; i < corners_.size(); ++i) {
      T* row = &projected_[i * axes_.size()];
      for (std::size_t j = 0; j < axes_.size(); ++j) row[j] = corners_[i][axes_[j]];
      corners_[i] = row;
    }
    return corners_;
  }

  /// A facet of the simplex with the point beyond it. If there is none, sets the face.
  std::optional<std::size_t> facet_between(SimplexLocation& location, std::size_t first) const {
    const auto vertices = simplices_[location.simplex];
    location.face.clear();
    for (std::size_t i = 0; i < vertices.size(); ++i) {
      const std::size_t slot = (first + i) % vertices.size();
      const Sign side = Exact::orientation(corners(location.simplex, slot));
      if (side == Sign::negative) return slot;
      if (side == Sign::positive) location.face.push_back(vertices[slot]);
    }
    std::ranges::sort(location.face);
    return std::nullopt;
  }

  const IndexTable& simplices_;
  const IndexTable& neighbours_;
  PointView<T> points_;
  const LocationIndex& index_;
  std::span<const std::size_t> axes_;
  const T* point_;
  mutable std::vector<const T*> corners_;
  mutable std::vector<T> projected_;
};

}  // namespace keel::detail
