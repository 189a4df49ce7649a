#pragma once

#include <optional>
#include <vector>

#include "convex/floating/vertex_graph.hpp"

namespace keel::detail::floating {

/// The points x with normal·x <= height. The origin is inside, so the height is positive.
struct Halfspace {
  Vec3 normal;
  double height;
};

/// A bounded intersection of half-spaces in 2D or 3D.
struct Intersection {
  /// Those that are not redundant.
  std::vector<Halfspace> halfspaces;

  /// The self-indexed hull of their poles, normal / height. Its vertex i is half-space i.
  Hull<double> dual;

  /// The vertex that each facet of the dual stands for.
  std::vector<Vec3> corners() const;

  /// Infinity if a corner is too far away to be trusted.
  double volume() const;
};

/// The height of the half-space with this normal that just holds the points.
double reach_along(const Vec3& direction, const std::vector<Vec3>& points);

/// Removes the half-space that adds the least volume, until at most `most` are left. The points
/// must lie in all of them, within a unit or two of the origin. It returns nothing only if rounding
/// leaves no bounded set.
std::optional<Intersection> remove_halfspaces(const std::vector<Halfspace>& halfspaces,
                                              std::size_t most, std::size_t dimension,
                                              const std::vector<Vec3>& points);

}  // namespace keel::detail::floating
