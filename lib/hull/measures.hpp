#pragma once

#include "keel/hull/result.hpp"

namespace keel::detail {

template <WideCoordinate T>
double rounded_volume(const Hull<T>& hull);

template <WideCoordinate T>
double rounded_boundary_measure(const Hull<T>& hull);

}  // namespace keel::detail
