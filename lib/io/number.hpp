#pragma once

#include <cmath>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "io/fault.hpp"

namespace keel::detail::io {

/// ±whole.fraction × 10^exponent, as typed.
struct Decimal {
  bool negative = false;
  std::string_view whole;
  std::string_view fraction;
  std::int64_t exponent = 0;  ///< saturates far beyond every limit
};

/// A decimal, or a quotient of two.
struct Numeral {
  Decimal numerator;
  std::optional<Decimal> denominator;
};

/// Besides the usual forms this takes a plus sign, a typographic minus and Fortran's 1.5D3.
std::optional<Numeral> parse_numeral(std::string_view text);

/// Whether `text` stands where a number is missing: NaN, inf, NA, null, #DIV/0! and their like.
bool is_missing_value(std::string_view text);

/// Whether `text` has the form of a spreadsheet's error in any language: #VALUE!, #Wert!, #NOM?.
bool has_error_form(std::string_view text);

/// The common case: reads a finite double in C's form at `first`, and returns its end, or null.
const char* scan_double(const char* first, const char* last, double& value);

/// The nearest double to any numeral but a fraction. Refuses all else, and says why.
double nearest_double(std::string_view text);

/// Refuses what is not a rational within the limits, and says why.
Numeral exact_numeral(std::string_view text);

}  // namespace keel::detail::io
