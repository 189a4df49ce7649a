#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/kernel/plane_kernel.hpp"

namespace keel::detail {

/// The indices below `count` in the order of a plane sweep: by their points, lexicographically, and
/// then by index. In that order it calls number(index, vertex), where the vertices are the distinct
/// points, counted from 0.
template <DoubleKernel K, std::invocable<Index> PointAt, std::invocable<Index, Index> Number>
std::vector<Index> sweep_order(const PlaneKernel<K>& kernel, std::size_t count,
                               const PointAt& point, const Number& number) {
  const auto is_before = [&](Index a, Index b) {
    return kernel.compare_lexicographic(point(a), point(b)) == Sign::negative;
  };
  std::vector<Index> order = all_indices(count);
  std::ranges::stable_sort(order, is_before);
  Index vertex = 0;
  for (std::size_t i = 0; i < count; ++i) {
    if (i > 0 && is_before(order[i - 1], order[i])) ++vertex;
    number(order[i], vertex);
  }
  return order;
}

}  // namespace keel::detail
