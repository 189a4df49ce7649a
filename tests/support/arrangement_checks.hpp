#pragma once

#include <array>
#include <optional>
#include <string>

#include "keel/arrangement.hpp"
#include "support/named_points.hpp"

// Arrangements against brute force in rationals. Each check says what is wrong, or returns an empty
// string. They suit a few dozen lines.

namespace keel::test {

/// The rows but those with a = b = 0.
NamedPoints only_lines(const NamedPoints& rows);

/// The repeats, the vertices, each line's edges, Euler's count of the faces, and the links.
std::string arrangement_fault(const NamedPoints& rows, const Arrangement& found);

/// clip(), to a box whose sides pass through vertices or small whole numbers.
std::string arrangement_clipping_fault(const NamedPoints& rows, Random& random);

std::string collinear_triple_fault(const NamedPoints& points,
                                   const std::optional<std::array<Index, 3>>& found);

}  // namespace keel::test
