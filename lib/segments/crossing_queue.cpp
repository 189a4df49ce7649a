#include "keel/detail/segments/crossing_queue.hpp"

#include <utility>

#include "keel/detail/assert.hpp"
#include "kernel/construction.hpp"

namespace keel::detail {

namespace {

/// Whether both points are plain and agree on this axis.
bool share_coordinate(const ExactPoint& a, const ExactPoint& b, std::size_t axis) {
  return doubles_of(a)[axis] == doubles_of(b)[axis] && construction_of(a) == nullptr &&
         construction_of(b) == nullptr;
}

}  // namespace

CrossingQueue::Bounds CrossingQueue::bounds_of(const ExactPoint& point) {
  const Approx x = estimate_of(point, 0);
  if (x.error == 0) return {order_key(x.value), order_key(x.value)};
  // One step outwards covers the rounding.
  return {order_key(x.value - x.error) - 1, order_key(x.value + x.error) + 1};
}

inline bool CrossingQueue::is_before(Bounds a_x, const ExactPoint& a, Bounds b_x,
                                     const ExactPoint& b) {
  if (a_x.high < b_x.low) return true;
  if (a_x.low > b_x.high) return false;
  const bool same_x = a_x.low == a_x.high && b_x.low == b_x.high;
  return (same_x ? ExactPointPredicates::compare(a, b, 1)
                 : ExactPointPredicates::compare_lexicographic(a, b)) == Sign::negative;
}

inline bool CrossingQueue::is_before(const Entry& a, const Entry& b) const {
  return is_before(a.x, points_[a.strand], b.x, points_[b.strand]);
}

void CrossingQueue::push(Index strand, const ExactPoint& a, const ExactPoint& b,
                         const ExactPoint& c, const ExactPoint& d) {
  if (strand >= points_.size()) {
    points_.resize(std::size_t{strand} + 1);
    positions_.resize(std::size_t{strand} + 1, no_index);
  }
  KEEL_ASSERT(positions_[strand] == no_index, "a strand has one crossing in the queue at most");
  // A vertical segment gives x exactly, which no estimate could, and a horizontal one y.
  const auto exact_source = [&](std::size_t axis) -> const ExactPoint* {
    if (share_coordinate(a, b, axis)) return &a;
    return share_coordinate(c, d, axis) ? &c : nullptr;
  };
  const ExactPoint* x = exact_source(0);
  const ExactPoint* y = x == nullptr ? nullptr : exact_source(1);
  points_[strand] = y == nullptr ? line_crossing(a, b, c, d)
                                 : make_point({doubles_of(*x)[0], doubles_of(*y)[1]}, nullptr);
  heap_.emplace_back();
  sift({bounds_of(x == nullptr ? points_[strand] : *x), strand}, heap_.size() - 1);
}

void CrossingQueue::erase(Index strand) {
  if (strand >= positions_.size() || positions_[strand] == no_index) return;
  const std::size_t hole = std::exchange(positions_[strand], no_index);
  KEEL_ASSERT(heap_[hole].strand == strand, "a strand knows where its entry is in the heap");
  const Entry last = heap_.back();
  heap_.pop_back();
  if (hole < heap_.size()) sift(last, hole);
}

bool CrossingQueue::first_is_before(const ExactPoint& point) const {
  return is_before(heap_.front().x, points_[first_strand()], bounds_of(point), point);
}

bool CrossingQueue::first_is_after(const ExactPoint& point) const {
  return is_before(bounds_of(point), point, heap_.front().x, points_[first_strand()]);
}

ExactPoint CrossingQueue::pop() {
  const Index strand = first_strand();
  erase(strand);
  return std::move(points_[strand]);
}

/// Moves the hole up or down until the entry fits it.
void CrossingQueue::sift(Entry entry, std::size_t hole) {
  const auto fill_from = [&](std::size_t other) {
    heap_[hole] = heap_[other];
    positions_[heap_[hole].strand] = static_cast<Index>(hole);
    hole = other;
  };
  while (hole > 0 && is_before(entry, heap_[(hole - 1) / 2])) fill_from((hole - 1) / 2);
  for (std::size_t child = 2 * hole + 1; child < heap_.size(); child = 2 * hole + 1) {
    if (child + 1 < heap_.size() && is_before(heap_[child + 1], heap_[child])) ++child;
    if (!is_before(heap_[child], entry)) break;
    fill_from(child);
  }
  heap_[hole] = entry;
  positions_[entry.strand] = static_cast<Index>(hole);
}

}  // namespace keel::detail
