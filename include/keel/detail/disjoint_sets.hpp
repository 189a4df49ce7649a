#pragma once

#include <algorithm>
#include <cstddef>
#include <vector>

#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail {

/// Union-find with path halving. A set is named by its lowest member.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size) : parent_(all_indices(size)) {}

  Index find(Index member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  /// Returns whether the two were apart.
  bool unite(Index a, Index b) {
    a = find(a);
    b = find(b);
    parent_[std::max(a, b)] = std::min(a, b);
    return a != b;
  }

 private:
  std::vector<Index> parent_;
};

}  // namespace keel::detail
