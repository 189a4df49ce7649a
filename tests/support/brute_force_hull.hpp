#pragma once

#include "support/hull_shape.hpp"

namespace keel::test {

/// The hull by its definition, in exact arithmetic that shares no code with the library. It tries
/// every k of the n distinct points, so it suits n up to about 200 in 2D, 50 in 3D and 14 in 6D.
template <Coordinate T>
HullShape brute_force_hull(PointView<T> points);

}  // namespace keel::test
