#pragma once

#include <cstddef>
#include <cstdint>

#include "keel/io/read.hpp"

namespace keel::fuzz {

/// Reads the bytes in this format, and again in the one they look like. Each time the reader must
/// throw a keel::Error that names the file, or give finite points that agree with the exact reading
/// and that survive being written and read again. Where the format holds a polygon or a mesh, that
/// is read too, and held against the points.
void check_reading(InputFormat format, const std::uint8_t* data, std::size_t size);

}  // namespace keel::fuzz
