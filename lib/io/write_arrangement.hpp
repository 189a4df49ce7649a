#pragma once

// The output of the subcommand arrangement.

#include <array>
#include <iosfwd>
#include <optional>
#include <vector>

#include "io/exact_box.hpp"
#include "keel/arrangement.hpp"
#include "keel/io/write.hpp"
#include "keel/io/write_arrangement.hpp"

namespace keel::detail::io {

/// A box that holds every vertex and meets every line.
ExactBox box_around(const Arrangement& lines);

/// The same without the vertices that lie far from most others, as nearly parallel lines make.
ExactBox box_around_most(const Arrangement& lines);

/// As text or JSON.
void write_collinear_triple(std::ostream& out, std::size_t points,
                            const std::optional<std::array<Index, 3>>& triple, OutputFormat format);

}  // namespace keel::detail::io
