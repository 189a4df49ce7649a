#pragma once

// Points, the Kernel concept and the exact predicates. For rationals add keel/rational.hpp.

#include "keel/error.hpp"
#include "keel/kernel/concept.hpp"
#include "keel/kernel/exact_kernel.hpp"
#include "keel/kernel/hyperplane.hpp"
#include "keel/kernel/point_traits.hpp"
#include "keel/kernel/point_view.hpp"
#include "keel/kernel/predicates.hpp"
#include "keel/kernel/sign.hpp"
