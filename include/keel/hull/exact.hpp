#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The volume of a hull as a rational number. This header brings in Boost and GMP.
///
/// ```cpp
/// keel::Rational volume = keel::exact_volume(hull);
/// ```

#include "keel/hull.hpp"
#include "keel/rational.hpp"

namespace keel {

/// Returns the value that Hull::volume() approximates.
template <WideCoordinate T>
Rational exact_volume(const Hull<T>& hull);

}  // namespace keel
