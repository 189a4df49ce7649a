#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <optional>
#include <span>
#include <vector>

#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/watch.hpp"

// The intersection of half-planes ax + by + c <= 0 by divide and conquer, in O(n log n).
//
// A region is held as two chains of rows in the order of their normals (a, b): its ceiling, with
// angles in [0, π), and its floor. Each half of the rows is solved by itself, and the chains are
// merged in linear time, dropping the rows that cut nothing off. At the end, floor and ceiling are
// trimmed to where they cross. Every decision is a determinant of rows: no point is constructed.

namespace keel::detail {

/// The rows along the boundary of a region that is not empty, counterclockwise. Edges may have zero
/// length. Two rows with opposite normals, and nothing else, are a strip or a line.
struct RegionBoundary {
  std::vector<Index> rows;
  bool closed = false;
};

template <Kernel K>
class HalfPlaneIntersection {
 public:
  HalfPlaneIntersection(const K& kernel, ViewOf<K> rows) : kernel_(kernel), rows_(rows) {}

  /// Nothing if the intersection is empty.
  std::optional<RegionBoundary> run() const {
    std::optional<Region> region = rows_.empty() ? Region() : intersect(0, rows_.size());
    if (!region) return std::nullopt;
    return close(region->ceiling, region->floor);
  }

 private:
  using T = typename K::Coordinate;
  using Rows = std::vector<Index>;

  struct Region {
    Rows ceiling;
    Rows floor;
  };

  enum class Junction { open, closed, empty };

  std::optional<Region> intersect(std::size_t begin, std::size_t end) const {
    if (end - begin == 1) return half_plane(static_cast<Index>(begin));
    constexpr std::size_t rows_per_checkpoint = 256;  // smaller parts take microseconds
    if (end - begin >= rows_per_checkpoint) checkpoint(begin, rows_.size());
    const std::size_t middle = begin + (end - begin) / 2;
    const std::optional<Region> first = intersect(begin, middle);
    const std::optional<Region> second = intersect(middle, end);
    if (!first || !second) return std::nullopt;
    return Region{merge(first->ceiling, second->ceiling), merge(first->floor, second->floor)};
  }

  std::optional<Region> half_plane(Index row) const {
    const int half = half_turn(kernel_, origin_.data(), rows_[row]);
    if (half == 1) return Region{{row}, {}};
    if (half == 2) return Region{{}, {row}};
    if (kernel_.compare(rows_[row][2], origin_[2]) == Sign::positive) return std::nullopt;
    return Region();
  }

  Rows merge(const Rows& a, const Rows& b) const {
    Rows chain;
    chain.reserve(a.size() + b.size());
    for (std::size_t i = 0, j = 0; i < a.size() || j < b.size();) {
      Sign order = i < a.size() ? Sign::positive : Sign::negative;
      if (i < a.size() && j < b.size()) order = turn(a[i], b[j]);
      if (order == Sign::zero) {
        extend(chain, side_of_parallel(b[j], a[i]) == Sign::positive ? b[j] : a[i]);
        ++i;
        ++j;
      } else {
        extend(chain, order == Sign::positive ? a[i++] : b[j++]);
      }
    }
    return chain;
  }

  void extend(Rows& chain, Index row) const {
    while (chain.size() >= 2 &&
           side_of_corner(row, chain[chain.size() - 2], chain.back()) != Sign::negative) {
      chain.pop_back();
    }
    chain.push_back(row);
  }

  std::optional<RegionBoundary> close(std::span<const Index> ceiling,
                                      std::span<const Index> floor) const {
    Junction left = Junction::open;
    Junction right = Junction::open;
    if (!ceiling.empty() && !floor.empty()) {
      left = trim(ceiling, floor);
      if (left == Junction::empty) return std::nullopt;
      right = trim(floor, ceiling);
      if (right == Junction::empty) return std::nullopt;
    }
    if (left == Junction::open) std::swap(ceiling, floor);
    RegionBoundary boundary = {Rows(ceiling.begin(), ceiling.end()),
                               left == Junction::closed && right == Junction::closed};
    std::ranges::copy(floor, std::back_inserter(boundary.rows));
    return boundary;
  }

  /// Drops rows from the end of one chain and the start of the next, until the corner between them
  /// lies on both. If they stop converging before that, they never meet.
  Junction trim(std::span<const Index>& before, std::span<const Index>& after) const {
    const Sign opening = turn(before.back(), after.front());
    if (opening == Sign::negative) return Junction::open;
    if (opening == Sign::zero) {
      const bool apart = side_of_parallel(before.back(), after.front()) == Sign::positive;
      return apart ? Junction::empty : Junction::open;
    }
    do {
      const auto cuts_corner = [&](Index row) {
        return side_of_corner(row, before.back(), after.front()) == Sign::positive;
      };
      if (before.size() > 1 && cuts_corner(before[before.size() - 2])) {
        before = before.first(before.size() - 1);
      } else if (after.size() > 1 && cuts_corner(after[1])) {
        after = after.subspan(1);
      } else {
        return Junction::closed;
      }
    } while (turn(before.back(), after.front()) == Sign::positive);
    return Junction::empty;
  }

  /// Positive if q's normal is to the left of p's.
  Sign turn(Index p, Index q) const {
    return kernel_.cross(origin_.data(), rows_[p], origin_.data(), rows_[q]);
  }

  /// The sign of `row` at the corner of p and q, whose turn must be positive. In homogeneous
  /// coordinates that corner is p × q.
  Sign side_of_corner(Index row, Index p, Index q) const {
    return kernel_.orient3d(origin_.data(), rows_[p], rows_[q], rows_[row]);
  }

  /// The sign of `row` on the line of p, which must be parallel to it.
  Sign side_of_parallel(Index row, Index p) const {
    const std::size_t axis = kernel_.compare(rows_[p][0], origin_[0]) == Sign::zero ? 1 : 0;
    const std::array<T, 2> line = {rows_[p][axis], rows_[p][2]};
    const std::array<T, 2> other = {rows_[row][axis], rows_[row][2]};
    return kernel_.compare(line[0], origin_[0]) *
           kernel_.orient2d(origin_.data(), line.data(), other.data());
  }

  const K& kernel_;
  ViewOf<K> rows_;
  std::array<T, 3> origin_ = {};
};

}  // namespace keel::detail
