#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "support/named_points.hpp"

namespace keel::test {

/// One set of `count` points from each family on which rounded arithmetic or a missed special case
/// goes wrong: repeats, signed zeros, every lower flat, grids, points a few ulps off a flat,
/// cospherical points, and coordinates that are far out, huge, subnormal or mixed.
std::vector<NamedPoints> degenerate_families(std::size_t dimension, std::size_t count,
                                             std::uint64_t seed = 1);

/// All the points of {0, ..., side - 1}^dimension.
NamedPoints full_grid(std::size_t dimension, std::size_t side);

/// Points in general position, uniform in [-1, 1)^dimension.
NamedPoints generic_points(std::size_t dimension, std::size_t count, std::uint64_t seed = 1);

}  // namespace keel::test
