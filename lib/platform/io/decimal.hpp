#pragma once

namespace keel::detail {

/// Reads a decimal number as std::from_chars does, and returns its end. Returns null if there is
/// none, or if its nearest double is not finite. For a number too small for any double, it gives
/// either zero or null.
const char* parse_finite_double(const char* first, const char* last, double& value);

}  // namespace keel::detail
