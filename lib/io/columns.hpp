#pragma once

// Which fields of a record are the coordinates.

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "keel/io/read.hpp"

namespace keel::detail::io {

/// Positions counted from 0, in the order of the axes.
using Columns = std::vector<std::size_t>;

/// Whether at least two of the names are x, y, z, or lon and lat, or easting and northing.
bool names_axes(std::span<const std::string> names);

/// The columns with such names, or none. Refuses names that offer more than one choice.
Columns axis_columns(std::span<const std::string> names);

/// Whether `name` is a unit such as m or [deg], as in a row below a header.
bool is_unit(std::string_view name);

/// Resolves ReadOptions::columns among `width` columns. With no names, x, y and z are 1, 2 and 3.
Columns requested_columns(std::span<const std::string> requests, std::span<const std::string> names,
                          std::size_t width);

/// "pointID (m)" gives point and id.
std::vector<std::string> words_of(std::string_view name);

/// Quoted, and cut short if there are many.
std::string quoted_names(std::span<const std::string> names);

}  // namespace keel::detail::io
