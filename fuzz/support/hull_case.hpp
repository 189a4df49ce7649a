#pragma once

#include <cstddef>

#include "support/bytes.hpp"

namespace keel::fuzz {

/// Reads an algorithm, a tuning, an instruction set, a coordinate type and up to `most` points, and
/// aborts unless the hull is CGAL's.
void check_hull_case(Bytes& bytes, std::size_t dimension, std::size_t most);

}  // namespace keel::fuzz
