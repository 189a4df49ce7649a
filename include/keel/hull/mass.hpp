#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The centroid and the inertia of a hull that is filled evenly.
///
/// ```cpp
/// std::vector<std::array<double, 2>> wedge = {{0, 0}, {6, 0}, {0, 3}};
/// keel::mass_properties(keel::convex_hull(wedge)).centroid;  // => {2, 1}
/// ```

#include <array>
#include <vector>

#include "keel/hull.hpp"

namespace keel {

/// What a rigid body needs besides Hull::volume().
struct MassProperties {
  /// The centre of mass. That of a flat hull is taken within its flat.
  std::vector<double> centroid;

  /// In 3D, the rows of the inertia tensor about the centroid, for a density of 1. It is zero for a
  /// flat hull, and in any other dimension.
  std::array<std::array<double, 3>, 3> inertia = {};
};

/// Returns the nearest doubles to the exact values, however thin the hull is and wherever it lies.
/// It needs Hull::simplices(). Throws keel::Error if the hull is empty.
template <WideCoordinate T>
MassProperties mass_properties(const Hull<T>& hull);

}  // namespace keel
