#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <vector>

#include "keel/search/kd_distances.hpp"
#include "kernel/filter.hpp"

// The k-d tree's gauge: squared distances in doubles, and how far they can be trusted.
//
// On doubles, with u = 2^-53, a term passes through a difference (twice), a product and under 1024
// sums. So an estimate is within a relative 1027u < 2^-42.9 of the truth, and 2^-1000 for
// underflow. Hence the ceiling (1 + 2^-40)e + 2^-900.
//
// Other coordinates are rounded first, by a relative 2^-52. That moves the distance D from the
// query q to any p by 2^-52 (|p| + |q|) <= 2^-52 (D + 2|q|). So the root of an estimate is within
// 2^-42 D + s of D, where s = 2^-50.9 |q| + 2^-500. If a is not farther than b, their estimates
// obey √a <= (1 + 2^-40)√b + 3s, and as (x + y)² <= (1 + t)x² + (1 + 1/t)y², taking t = 2^-13 gives
// the ceiling (1 + 2^-12)e + 2^-80 |q|² + 2^-900. Rounding is monotone, so the estimate for a box
// is that for its nearest point, or the greatest of those for its corners.
//
// An estimate that overflowed stands for a value above every finite ceiling, and nothing is above
// an infinite one. NaN needs an infinite query, and then every ceiling is infinite or NaN.
//
// If all coordinates are doubles and multiples of g = 2^grid, every intermediate is a multiple of g
// or g², and none is rounded unless it reaches 2^53 times that. So an estimate below 2^53 g² is
// exact. That settles the ties of lattices at no cost.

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
    for (std::size_t i = 0; i < tree.coordinates.size() && grid_ > no_grid; ++i) {
      grid_ = std::min(grid_, grid_of(tree.coordinates[i], points_[i]));
    }
  }

  From gauge(const T* query) const { return From(*this, query); }

 private:
  static constexpr bool is_double = std::same_as<T, double>;

  // Between these, g² is far from underflow and overflow.
  static constexpr int no_grid = -450;
  static constexpr int coarsest_grid = 450;

  static int grid_of(const T& x, double rough) {
    if constexpr (!is_double) {
      if (std::abs(rough) >= 0x1p53 || x != static_cast<T>(rough)) return no_grid;
    }
    return rough == 0 ? coarsest_grid : lowest_bit(rough);
  }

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
  int grid_ = coarsest_grid;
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
      grid_ = std::min(grid_, grid_of(query[axis], query_[axis]));
      if constexpr (!is_double) floor_ += 0x1p-80 * squared(query_[axis]);
    }
  }

  double admit_length(const T& length) {
    const double rough = rounded(length);
    grid_ = std::min(grid_, grid_of(length, rough));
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

  double ceiling(double estimate) const {
    return (is_double ? 1 + 0x1p-40 : 1 + 0x1p-12) * estimate + floor_;
  }

  bool is_exact(double estimate) const {
    return grid_ > no_grid && estimate < power_of_two(53 + 2 * grid_);
  }

  /// Starts to load what a search reads after choosing a child: the next boxes, or the points.
  [[gnu::always_inline]] void prefetch_below(const KdCell& cell) const {
    if constexpr (D != 0) {
      constexpr std::size_t line = 64 / sizeof(double);
      if (cell.lower().node < first_leaf_) {
        const double* grandchildren = box(4 * cell.node + 3);
        for (std::size_t i = 0; i <= 8 * D; i += line) __builtin_prefetch(grandchildren + i);
      } else {
        for (std::size_t i = cell.begin * D; i < cell.end * D; i += line) {
          __builtin_prefetch(points_ + i);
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
  double floor_ = 0x1p-900;
};

}  // namespace keel::detail
