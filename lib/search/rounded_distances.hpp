#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/search/kd_distances.hpp"
#include "kernel/distance_bounds.hpp"

// The k-d tree's estimator: squared distances in doubles. kernel/distance_bounds.hpp says how far
// they can be trusted.

namespace keel::detail {

/// D is the dimension, or 0 for any.
template <WideCoordinate T, std::size_t D>
class RoundedDistances {
 public:
  class From;

  explicit RoundedDistances(const KdLayout<T>& tree)
      : dimension_(tree.dimension), first_leaf_(tree.first_leaf) {
    if constexpr (is_double) {
      points_ = tree.coordinates.data();
      boxes_ = tree.boxes.data();
    } else {
      rounded_.reserve(tree.coordinates.size() + tree.boxes.size());
      for (const T& x : tree.coordinates) rounded_.push_back(approximate(x));
      for (const T& x : tree.boxes) rounded_.push_back(approximate(x));
      points_ = rounded_.data();
      boxes_ = points_ + tree.coordinates.size();
    }
    for (std::size_t i = 0; i < tree.coordinates.size() && grid_ > Bound::no_grid; ++i) {
      grid_ = std::min(grid_, Bound::grid_of(tree.coordinates[i], points_[i]));
    }
  }

  From estimator(const T* query) const { return From(*this, query); }

 private:
  static constexpr bool is_double = std::same_as<T, double>;

  using Bound = SquaredDistanceBound<T>;

  static double squared(double x) { return x * x; }

  static double rounded(const T& x) {
    if constexpr (is_double) {
      return x;
    } else {
      return approximate(x);
    }
  }

  std::size_t dimension_;
  std::size_t first_leaf_;
  int grid_ = Bound::coarsest_grid;
  Buffer<double> rounded_;
  const double* points_;
  const double* boxes_;
};

template <WideCoordinate T, std::size_t D>
class RoundedDistances<T, D>::From {
 public:
  From(const RoundedDistances& tree, const T* query)
      : points_(tree.points_),
        boxes_(tree.boxes_),
        first_leaf_(tree.first_leaf_),
        grid_(tree.grid_) {
    if constexpr (D == 0) query_.resize(tree.dimension_);
    for (std::size_t axis = 0; axis < query_.size(); ++axis) {
      query_[axis] = rounded(query[axis]);
      grid_ = std::min(grid_, Bound::grid_of(query[axis], query_[axis]));
      bound_.include_query_coordinate(query_[axis]);
    }
  }

  double estimate_length(const T& length) {
    const double rough = rounded(length);
    grid_ = std::min(grid_, Bound::grid_of(length, rough));
    return squared(rough);
  }

  double to_point(std::size_t place) const {
    const double* point = points_ + place * query_.size();
    return sum_of_squares([&](std::size_t axis) { return point[axis] - query_[axis]; });
  }

  double to_nearest(const KdCell& cell) const {
    const double* low = box(cell.node);
    const double* high = low + query_.size();
    return sum_of_squares([&](std::size_t axis) {
      const double x = query_[axis];
      const double raised = x > low[axis] ? x : low[axis];
      return (raised < high[axis] ? raised : high[axis]) - x;
    });
  }

  double to_farthest(const KdCell& cell) const {
    const double* low = box(cell.node);
    const double* high = low + query_.size();
    return sum_of_squares([&](std::size_t axis) {
      return std::max(query_[axis] - low[axis], high[axis] - query_[axis]);
    });
  }

  double ceiling(double estimate) const { return bound_.ceiling(estimate); }

  bool is_exact(double estimate) const { return Bound::is_exact(estimate, grid_); }

  /// Starts to load what a search reads after choosing a child: the next boxes, or the points.
  KEEL_ALWAYS_INLINE void prefetch_below(const KdCell& cell) const {
    if constexpr (D != 0) {
      constexpr std::size_t line = 64 / sizeof(double);  // doubles in a cache line
      if (cell.lower().node < first_leaf_) {
        const double* grandchildren = box(4 * cell.node + 3);
        for (std::size_t i = 0; i <= 8 * D; i += line) prefetch_line(grandchildren + i);
      } else {
        for (std::size_t i = cell.begin * D; i < cell.end * D; i += line) {
          prefetch_line(points_ + i);
        }
      }
    }
  }

 private:
  const double* box(std::size_t node) const { return boxes_ + 2 * node * query_.size(); }

  template <std::invocable<std::size_t> Gap>
  double sum_of_squares(const Gap& gap) const {
    double sum = squared(gap(0));
    for (std::size_t axis = 1; axis < query_.size(); ++axis) sum += squared(gap(axis));
    return sum;
  }

  const double* points_;
  const double* boxes_;
  std::size_t first_leaf_;
  int grid_;
  std::conditional_t<D == 0, std::vector<double>, std::array<double, D>> query_;
  Bound bound_;
};

}  // namespace keel::detail
