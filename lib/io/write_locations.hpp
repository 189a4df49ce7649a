#pragma once

// The output of the subcommand locate.

#include <iosfwd>
#include <span>
#include <vector>

#include "keel/io/write.hpp"
#include "keel/location.hpp"

namespace keel::detail::io {

std::vector<OutputFormat> location_formats();

/// Throws, before writing anything, for a format that is not among those.
void write_locations(std::ostream& out, std::span<const Location> locations, OutputFormat format);

}  // namespace keel::detail::io
