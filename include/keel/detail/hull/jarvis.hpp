#pragma once

#include <concepts>
#include <cstddef>
#include <optional>
#include <vector>

#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/hull/faces.hpp"
#include "keel/detail/hull/steps.hpp"

// Jarvis's march (1973), which is gift wrapping in the plane. From a vertex, the next one is the
// point that has no other to its right, and one pass finds it. O(nh) for h vertices. Of collinear
// points the farthest wins.

namespace keel::detail {

/// The best edge so far out of one vertex. An observer sees it pushed, and popped when it is
/// beaten.
template <Kernel K, Steps S>
class WrappingEdge {
 public:
  WrappingEdge(const K& kernel, ViewOf<K> points, Index from, const S& steps)
      : kernel_(kernel), points_(points), steps_(steps), from_(from), to_(from) {}

  Index from() const { return from_; }
  Index to() const { return to_; }

  void offer(Index point) {
    if (point == from_ || !is_beaten_by(point)) return;
    if (to_ != from_) steps_(HullStep::pop, {from_, to_});
    to_ = point;
    steps_(HullStep::push, {from_, to_});
  }

 private:
  bool is_beaten_by(Index point) const {
    if (to_ == from_) return true;
    const PointOf<K> from = points_[from_];
    const Sign turn = kernel_.orient2d(from, points_[to_], points_[point]);
    if (turn != Sign::zero) return turn == Sign::negative;
    return kernel_.compare_distance(from, points_[point], from, points_[to_], 2) == Sign::positive;
  }

  const K& kernel_;
  ViewOf<K> points_;
  const S& steps_;
  Index from_;
  Index to_;
};

/// Wraps from the extreme point `start`, with `offer_points` proposing the ends of each edge. Gives
/// up, and takes its edges back, if the hull has more than `limit` vertices.
template <Kernel K, Steps S, std::invocable<WrappingEdge<K, S>&> OfferPoints>
std::optional<std::vector<Index>> wrap_polygon(const K& kernel, ViewOf<K> points, Index start,
                                               std::size_t limit, const OfferPoints& offer_points,
                                               const S& steps) {
  const LexicographicOrder<K> order{kernel, points};
  std::vector<Index> hull{start};
  while (hull.size() <= limit) {
    checkpoint();
    WrappingEdge<K, S> edge(kernel, points, hull.back(), steps);
    offer_points(edge);
    if (order.compare(edge.to(), start) == Sign::zero) {
      if (edge.to() != start) {
        steps(HullStep::pop, {edge.from(), edge.to()});
        steps(HullStep::push, {edge.from(), start});
      }
      return hull;
    }
    hull.push_back(edge.to());
  }
  report_path(steps, HullStep::pop, hull);
  return std::nullopt;
}

template <Kernel K, Steps S>
std::vector<Index> jarvis_march(const K& kernel, ViewOf<K> points, const S& steps) {
  const auto offer_all = [&](WrappingEdge<K, S>& edge) {
    for (Index point = 0; point < points.size(); ++point) {
      steps(HullStep::consider, {point});
      edge.offer(point);
    }
    steps(HullStep::tangent, {edge.from(), edge.to()});
  };
  const Index start = lexicographic_ends(kernel, points)[0];
  auto hull = wrap_polygon(kernel, points, start, points.size(), offer_all, steps);
  if (!hull) throw_inconsistent_kernel();
  return *std::move(hull);
}

}  // namespace keel::detail
