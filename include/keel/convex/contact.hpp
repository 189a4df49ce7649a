#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Collision, distance and penetration of two moving hulls, in 2D and 3D.
///
/// ```cpp
/// std::vector<std::array<double, 2>> outline = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
/// auto tile = keel::convex_hull(outline);
/// keel::collide(tile, {}, tile, {.translation = {1, 0}});                 // => true
/// keel::contact(tile, {}, tile, {.translation = {3, 0}}).distance;        // => 2
/// keel::contact(tile, {}, tile, {.translation = {0.75, 0}}).penetration;  // => 0.25
/// ```

#include <array>

#include "keel/convex.hpp"

namespace keel {

/// Where a hull stands. Its point x is at rotation·x + translation, with the doubles taken as they
/// are and nothing rounded. So the matrix need not be exactly a rotation, and may also scale, shear
/// or flatten the hull. In 2D the third row, column and entry are not used.
struct Pose {
  /// The rows of the matrix.
  std::array<std::array<double, 3>, 3> rotation = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

  /// The place of the hull's origin.
  std::array<double, 3> translation = {};
};

/// Returns whether the two hulls share a point in these poses, exactly. Floating point finds a
/// plane between them or a point in both, and a proven bound checks that. Rationals decide the
/// rest. An empty hull collides with nothing.
///
/// Throws keel::Error unless both are 2D or both are 3D, and the poses are finite.
bool collide(const Hull<double>& a, const Pose& pose_a, const Hull<double>& b, const Pose& pose_b);

/// How two hulls stand to one another. In 2D the third coordinate of each vector is 0.
struct Contact {
  /// Whether they share a point, exactly.
  bool meet = false;

  /// The distance between them, within a relative 1e-9. It is 0 only if they meet.
  double distance = 0;

  /// The length of the shortest move after which they only touch, within 1e-12 of the largest
  /// coordinate or translation. It is 0 if they do not meet.
  double penetration = 0;

  /// A unit vector: the way in which the second hull should move to get away from the first.
  std::array<double, 3> normal = {};

  /// The point of the first hull that is nearest to the second, or deepest in it.
  std::array<double, 3> on_a = {};

  /// The same for the second hull. But for rounding, it is on_a + (distance - penetration) *
  /// normal.
  std::array<double, 3> on_b = {};
};

/// Returns the distance or the penetration of the two hulls in these poses. Throws keel::Error as
/// collide() does, and if either hull is empty.
Contact contact(const Hull<double>& a, const Pose& pose_a, const Hull<double>& b,
                const Pose& pose_b);

}  // namespace keel
