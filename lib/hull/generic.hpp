#pragma once

#include "keel/detail/hull/faces.hpp"
#include "keel/detail/hull/tuning.hpp"

namespace keel::detail {

// hull_faces on the library's kernels. Each has a source file of its own, to build side by side.

template <WideCoordinate T>
HullFaces generic_faces(PointView<T> points, const HullOptions& options, const HullTuning& tuning);

}  // namespace keel::detail
