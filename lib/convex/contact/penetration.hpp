#pragma once

#include "convex/contact/difference.hpp"

namespace keel::detail::floating {

/// A plane that supports a difference, in its units.
struct WayOut {
  Vec3 normal = {1, 0, 0};
  double depth = infinity;
  double extent = 0;  ///< the largest coordinate that the search met
};

/// The supporting plane nearest to the origin, which the difference holds. The search starts from
/// the corral's vertices.
WayOut nearest_way_out(const Difference& difference, const DifferenceCorral& start);

}  // namespace keel::detail::floating
