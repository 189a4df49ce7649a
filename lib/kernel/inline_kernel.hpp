#pragma once

#include "keel/kernel/exact_kernel.hpp"

namespace keel::detail {

/// The kernel on which the library instantiates its own algorithms. Its name is private to lib/, so
/// the linker can never swap in a copy of an algorithm built with the caller's flags.
template <WideCoordinate T>
struct InlineKernel : ExactKernel<T> {};

}  // namespace keel::detail
