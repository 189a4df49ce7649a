#pragma once

#include <array>
#include <cstddef>
#include <iterator>
#include <map>
#include <vector>

#include "keel/detail/hull/faces.hpp"
#include "keel/detail/kernel/orders.hpp"

// The online hull in the plane. The lower and the upper chain are balanced search trees in
// lexicographic order. A search finds the edge over or under a new point. If the point is beyond
// it, it goes in, and its neighbours go out for as long as they make no left turn. A point goes out
// once only, so an insertion takes amortized O(log h).

namespace keel::detail {

template <Kernel K>
class OnlineChain {
 public:
  /// The lower chain for a positive direction, and the upper for a negative one.
  OnlineChain(const K& kernel, Sign direction) : kernel_(&kernel), chain_({&kernel, direction}) {}

  std::size_t size() const { return chain_.size(); }

  /// Returns whether the point became a vertex.
  bool insert(PointOf<K> coordinates, Index index) {
    const Point point{coordinates[0], coordinates[1]};
    const auto after = chain_.lower_bound(point);
    if (after != chain_.end()) {
      if (!chain_.key_comp()(point, after->first)) return false;
      if (after != chain_.begin() && !turns_left(std::prev(after)->first, point, after->first)) {
        return false;
      }
    }
    const auto added = chain_.emplace_hint(after, point, index);
    while (std::next(added) != chain_.end() && is_reflex(std::next(added))) {
      chain_.erase(std::next(added));
    }
    while (added != chain_.begin() && is_reflex(std::prev(added))) chain_.erase(std::prev(added));
    return true;
  }

  /// All but the last vertex, with which the other chain begins.
  void append_to(std::vector<Index>& cycle) const {
    for (const auto& entry : chain_) cycle.push_back(entry.second);
    cycle.pop_back();
  }

 private:
  using Point = std::array<typename K::Coordinate, 2>;

  struct Before {
    const K* kernel;
    Sign direction;

    bool operator()(const Point& a, const Point& b) const {
      return compare_lexicographic(*kernel, b.data(), a.data(), 2) == direction;
    }
  };
  using Chain = std::map<Point, Index, Before>;

  bool turns_left(const Point& a, const Point& b, const Point& c) const {
    return kernel_->orient2d(a.data(), b.data(), c.data()) == Sign::positive;
  }

  bool is_reflex(typename Chain::const_iterator vertex) const {
    return vertex != chain_.begin() && std::next(vertex) != chain_.end() &&
           !turns_left(std::prev(vertex)->first, vertex->first, std::next(vertex)->first);
  }

  const K* kernel_;
  Chain chain_;
};

/// Numbers the points that it takes: first those it starts with, then each that falls outside.
template <Kernel K>
class OnlinePolygon {
 public:
  /// From points that span the plane.
  OnlinePolygon(const K& kernel, ViewOf<K> points)
      : lower_(kernel, Sign::positive), upper_(kernel, Sign::negative) {
    for (; taken_ < points.size(); ++taken_) add(points[taken_]);
  }

  /// Returns whether it took the point.
  bool insert(PointOf<K> point) {
    if (!add(point)) return false;
    ++taken_;
    return true;
  }

  std::size_t edge_count() const { return lower_.size() + upper_.size() - 2; }

  /// Whether most of the points taken are vertices no longer.
  bool is_stale() const {
    // Rebuilding is then paid for by the points taken since the last time.
    constexpr std::size_t taken_per_vertex = 4;
    constexpr std::size_t too_few_to_matter = 64;
    return taken_ > taken_per_vertex * (lower_.size() + upper_.size()) + too_few_to_matter;
  }

  /// Counterclockwise from the lexicographically smallest.
  std::vector<Index> vertices() const {
    std::vector<Index> cycle;
    lower_.append_to(cycle);
    upper_.append_to(cycle);
    return cycle;
  }

 private:
  bool add(PointOf<K> point) {
    const bool on_lower = lower_.insert(point, taken_);
    return upper_.insert(point, taken_) || on_lower;
  }

  OnlineChain<K> lower_;
  OnlineChain<K> upper_;
  Index taken_ = 0;
};

}  // namespace keel::detail
