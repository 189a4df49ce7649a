#pragma once

#include "hull/generic.hpp"
#include "keel/detail/hull/driver.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

template <WideCoordinate T>
HullFaces generic_faces(PointView<T> points, const HullOptions& options, const HullTuning& tuning) {
  return hull_faces(InlineKernel<T>(), points, options, tuning);
}

}  // namespace keel::detail
