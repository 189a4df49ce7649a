#pragma once

#include <cstddef>

namespace keel::detail {

/// Writes the cofactors of a d - 1 by d matrix of edges, each entry of which is known within
/// `entry_error`. Returns a bound on the sum of the cofactors' errors, which may be infinite or
/// NaN.
double approximate_normal(const double* edges, std::size_t dimension, double entry_error,
                          double* normal);

}  // namespace keel::detail
