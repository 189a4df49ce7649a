#pragma once

#include <optional>
#include <span>

#include "convex/vectors.hpp"
#include "keel/convex/contact.hpp"

namespace keel::detail {

/// Points, and the pose in which they stand, if any.
template <WideCoordinate T>
struct Placed {
  PointView<T> points;
  const Pose* pose = nullptr;

  /// Where a point stands, exactly.
  RationalVector at(Index i) const;

  /// The direction in which to seek the points that stand farthest along this one.
  RationalVector pulled_back(const RationalVector& direction) const;
};

/// A step from B to A along which all of B comes before all of A.
struct Gap {
  RationalVector step;

  /// The point of A at which it ends.
  RationalVector on_a;
};

enum class Goal { any_gap, shortest_step };

/// Nothing if the hulls meet. `start` may name pairs of points that are likely to matter.
template <WideCoordinate T>
std::optional<Gap> find_gap(const Placed<T>& a, const Placed<T>& b, Goal goal,
                            std::span<const IndexPair> start = {});

}  // namespace keel::detail
