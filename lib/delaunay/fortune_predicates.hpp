#pragma once

#include <memory>

#include "delaunay/conflict.hpp"
#include "kernel/approx.hpp"

namespace keel::detail {

/// The moment at which a vertical line, moving right, leaves the circle of a counterclockwise
/// triangle: the x of the centre plus the radius.
struct CircleTime {
  Triangle triangle;
  Approx estimate;
};

/// The exact predicates of Fortune's sweep, which no Kernel has. Needs a StandardFloatState.
class FortunePredicates {
 public:
  FortunePredicates() = default;
  FortunePredicates(const FortunePredicates&) = delete;
  FortunePredicates& operator=(const FortunePredicates&) = delete;
  virtual ~FortunePredicates() = default;

  virtual CircleTime time_of(const Triangle& triangle) const = 0;

  /// Negative if the first comes sooner.
  virtual Sign compare(const CircleTime& a, const CircleTime& b) const = 0;
  virtual Sign compare(const CircleTime& circle, Index site) const = 0;
  virtual Sign compare(Index a, Index b) const = 0;

  /// With the line at `site`: whether that is below the point where the arc of `lower` gives way to
  /// the arc of `upper`.
  virtual bool is_below_breakpoint(Index site, Index lower, Index upper) const = 0;
};

template <WideCoordinate T>
std::unique_ptr<FortunePredicates> fortune_predicates_on(PointView<T> points);

}  // namespace keel::detail
