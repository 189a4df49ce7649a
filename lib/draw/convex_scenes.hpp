#pragma once

#include "draw/scene.hpp"
#include "keel/convex/bounds.hpp"
#include "keel/convex/contact.hpp"
#include "keel/convex/minkowski.hpp"
#include "keel/convex/simplify.hpp"

// Pictures of what is made from hulls. Each throws unless the points have 2 or 3 coordinates.

namespace keel::detail::draw {

Scene simplified_scene(PointView<double> points, const SimplifiedHull& simplified);

Scene bounds_scene(const Hull<double>& hull, const BoundingBall& ball);
Scene bounds_scene(const Hull<double>& hull, const BoundingBox& box);
Scene bounds_scene(const Hull<double>& hull, const BoundingSlab& slab);

Scene contact_scene(const Hull<double>& a, const Hull<double>& b, const Contact& contact);

Scene minkowski_scene(const Hull<double>& a, const Hull<double>& b, const MinkowskiSum& sum);

}  // namespace keel::detail::draw
