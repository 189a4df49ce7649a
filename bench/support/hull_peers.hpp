#pragma once

#include <concepts>
#include <span>
#include <utility>
#include <vector>

#include "keel/kernel/point_view.hpp"
#include "support/race.hpp"

// Each function converts the points to the peer's own type, and returns the call to time. A call
// takes the next of `sets` equal parts of the points, so that small inputs are not learnt by heart.

namespace keel::bench {

Race::Call cgal_hull_2(PointView<double> points, std::size_t sets);
Race::Call cgal_graham_andrew(PointView<double> points, std::size_t sets);
Race::Call cgal_hull_3(PointView<double> points, std::size_t sets);

Race::Call cgal_hull_d(PointView<double> points, std::size_t sets);

Race::Call qhull(PointView<double> points, std::size_t sets);
Race::Call qhull_with(PointView<double> points, std::size_t sets, const char* command);

/// Cycles through the parts of an array.
template <std::copyable Item>
class Turns {
 public:
  Turns(std::vector<Item> items, std::size_t sets) : items_(std::move(items)), sets_(sets) {}

  std::span<Item> next() {
    turn_ = turn_ + 1 == sets_ ? 0 : turn_ + 1;
    return std::span(items_).subspan(turn_ * size_, size_);
  }

 private:
  std::vector<Item> items_;
  std::size_t sets_;
  std::size_t size_ = items_.size() / sets_;
  std::size_t turn_ = 0;
};

}  // namespace keel::bench
