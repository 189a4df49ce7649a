#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Points, the Kernel concept and the exact predicates. For rational coordinates, also include
/// keel/rational.hpp.
///
/// ```cpp
/// keel::orient2d({0, 0}, {1, 0}, {0, 1});  // => Sign::positive
/// ```

#include "keel/error.hpp"
#include "keel/kernel/concept.hpp"
#include "keel/kernel/exact_kernel.hpp"
#include "keel/kernel/hyperplane.hpp"
#include "keel/kernel/point_traits.hpp"
#include "keel/kernel/point_view.hpp"
#include "keel/kernel/predicates.hpp"
#include "keel/kernel/sign.hpp"
