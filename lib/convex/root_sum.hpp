#pragma once

#include <vector>

#include "keel/rational.hpp"

namespace keel::detail {

/// The exact sign of the sum of the square roots of `added`, less those of `subtracted`.
Sign compare_root_sums(const std::vector<Rational>& added, const std::vector<Rational>& subtracted);

}  // namespace keel::detail
