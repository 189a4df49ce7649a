#pragma once

#include "keel/hull.hpp"
#include "keel/rational.hpp"

namespace keel {

/// Hull::volume() with no rounding.
template <WideCoordinate T>
Rational exact_volume(const Hull<T>& hull);

}  // namespace keel
