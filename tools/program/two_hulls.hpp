#pragma once

#include <array>

#include "input.hpp"
#include "keel/hull.hpp"

namespace keel::program {

/// The hulls of the points in the two files. Throws unless both have points, of one dimension.
std::array<Hull<double>, 2> read_two_hulls(const Input& input);

}  // namespace keel::program
