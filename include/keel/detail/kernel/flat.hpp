#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail {

/// The affine hull of a growing set of points, kept as the hyperplanes that cut it out. Adding a
/// point off the flat is one step of Gaussian elimination on them.
class Flat {
 public:
  /// The empty flat in a space of this dimension.
  explicit Flat(std::size_t ambient_dimension) : ambient_dimension_(ambient_dimension) {}

  int dimension() const { return empty_ ? -1 : static_cast<int>(axes_.size()); }
  bool is_whole_space() const { return !empty_ && equations_.empty(); }

  /// The first axes, ascending, on which the flat projects one to one. Dropping the other
  /// coordinates is exact, and keeps convexity and lexicographic order.
  const std::vector<std::size_t>& axes() const { return axes_; }

  const std::vector<Hyperplane>& equations() const { return equations_; }

  template <Kernel K>
  bool contains(const K& kernel, PointOf<K> point) const {
    return !empty_ && first_violated(kernel, point) == equations_.size();
  }

  /// Grows to hold the point. Returns whether that raised the dimension.
  template <Kernel K>
  bool extend(const K& kernel, PointOf<K> point) {
    if (empty_) {
      for (std::size_t axis = 0; axis < ambient_dimension_; ++axis) {
        equations_.push_back(axis_hyperplane(point, axis, ambient_dimension_));
        solved_axes_.push_back(axis);
      }
      empty_ = false;
      return true;
    }
    const std::size_t pivot = first_violated(kernel, point);
    if (pivot == equations_.size()) return false;
    for (std::size_t i = pivot + 1; i < equations_.size(); ++i) {
      equations_[i] = turn_to_point(equations_[i], equations_[pivot], point);
    }
    const std::size_t freed = solved_axes_[pivot];
    axes_.insert(std::upper_bound(axes_.begin(), axes_.end(), freed), freed);
    equations_.erase(equations_.begin() + static_cast<std::ptrdiff_t>(pivot));
    solved_axes_.erase(solved_axes_.begin() + static_cast<std::ptrdiff_t>(pivot));
    return true;
  }

  /// Grows to hold the points, and returns the indices of those that raised the dimension.
  template <Kernel K>
  std::vector<Index> extend(const K& kernel, ViewOf<K> points) {
    std::vector<Index> basis = leading_simplex(kernel, points);
    if (!basis.empty()) {
      empty_ = false;
      for (std::size_t axis = 0; axis < ambient_dimension_; ++axis) axes_.push_back(axis);
    }
    for (Index i = 0; i < points.size() && !is_whole_space(); ++i) {
      if (extend(kernel, points[i])) basis.push_back(i);
    }
    return basis;
  }

 private:
  /// From here on, exact equations cost so much that one orientation is worth a try in their place.
  static constexpr std::size_t costly_dimension = 8;

  /// The first d + 1 distinct points, if that try is made and they span the space.
  template <Kernel K>
  std::vector<Index> leading_simplex(const K& kernel, ViewOf<K> points) const {
    if (!empty_ || ambient_dimension_ < costly_dimension) return {};
    std::vector<Index> simplex;
    for (Index i = 0; i < points.size() && simplex.size() <= ambient_dimension_; ++i) {
      const auto is_same = [&](Index other) {
        return compare_lexicographic(kernel, points[i], points[other], ambient_dimension_) ==
               Sign::zero;
      };
      if (std::ranges::none_of(simplex, is_same)) simplex.push_back(i);
    }
    const bool spans = simplex.size() > ambient_dimension_ &&
                       kernel.orientation(pointers_to(points, simplex)) != Sign::zero;
    return spans ? simplex : std::vector<Index>();
  }

  template <Kernel K>
  std::size_t first_violated(const K& kernel, PointOf<K> point) const {
    std::size_t i = 0;
    while (i < equations_.size() && kernel.side(equations_[i], point) == Sign::zero) ++i;
    return i;
  }

  std::size_t ambient_dimension_;
  bool empty_ = true;
  std::vector<std::size_t> axes_;
  std::vector<Hyperplane> equations_;
  std::vector<std::size_t> solved_axes_;  // equation i gives this coordinate from those in axes_
};

}  // namespace keel::detail
