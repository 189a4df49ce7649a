#pragma once

#include <string>

#include "keel/convex/contact.hpp"
#include "keel/convex/simplify.hpp"
#include "keel/rational.hpp"
#include "support/named_points.hpp"

// The shapes that are made from hulls, held to their guarantees in rationals. Each function says
// what is wrong, or returns an empty string. A refusal is right only for coordinates so large that
// the answer may not fit a double.

namespace keel::test {

/// Every guarantee of a SimplifiedHull, and in 3D those of its meshes.
std::string simplified_fault(const NamedPoints& points, const SimplifiedHull& simplified);

/// simplify_hull, with the tolerance as a share of the largest coordinate.
std::string tolerance_fault(const NamedPoints& points, double share);

/// Both budgets.
std::string budget_fault(const NamedPoints& points, std::size_t most);

/// enclosing_planes, mass_properties, and in 3D convex_mesh.
std::string solid_fault(const NamedPoints& points);

/// smallest_ball, and up to 3D smallest_box, narrowest_slab and minimum_area_rectangle.
std::string bounds_fault(const NamedPoints& points);

/// collide and contact, in 2D or 3D.
std::string contact_fault(const NamedPoints& a, const Pose& pose_a, const NamedPoints& b,
                          const Pose& pose_b);

std::string minkowski_fault(const NamedPoints& a, const NamedPoints& b);

/// The points turned about the origin by a rotation that the seed picks, and rounded.
NamedPoints turned(NamedPoints points, std::uint64_t seed = 1);

NamedPoints in_floats(NamedPoints points);

/// A rotation in 2D or 3D that the seed picks, with no translation.
Pose turning_pose(std::size_t dimension, std::uint64_t seed);

}  // namespace keel::test
