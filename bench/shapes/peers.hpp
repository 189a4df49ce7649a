#pragma once

#include <vector>

#include "keel/convex/contact.hpp"
#include "support/race.hpp"

namespace keel::bench {

/// Each call finds CGAL's oriented box round the points, and stores its volume.
Race::Call cgal_box(PointView<double> points, double& volume);

enum class Query { collide, penetration };

/// Each call puts `b` in every pose and asks libccd about it and `a`, by GJK and EPA.
Race::Call libccd(const Hull<double>& a, const Hull<double>& b, const std::vector<Pose>& poses,
                  Query query);

}  // namespace keel::bench
