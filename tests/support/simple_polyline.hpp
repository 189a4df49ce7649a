#pragma once

#include "support/named_points.hpp"

namespace keel::test {

/// The planar points in order, less each that would make the polyline cross or touch itself. A
/// point equal to the one before it stays.
NamedPoints simple_polyline_from(const NamedPoints& points);

}  // namespace keel::test
