#include "io/number.hpp"

#include <algorithm>
#include <cstdlib>

#include "io/text.hpp"
#include "platform/io/decimal.hpp"

namespace keel::detail::io {
namespace {

bool take_prefix(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

/// Passes a sign if there is one, and tells whether it is a minus.
bool take_minus(std::string_view& text) {
  if (take_prefix(text, "+")) return false;
  return take_prefix(text, "-") || take_prefix(text, "\xE2\x88\x92");
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits(text.begin(), std::find_if_not(text.begin(), text.end(), is_digit));
  text.remove_prefix(digits.size());
  return digits;
}

std::optional<Decimal> take_decimal(std::string_view& text) {
  constexpr std::int64_t saturated = 1'000'000'000;
  Decimal decimal;
  decimal.negative = take_minus(text);
  decimal.whole = take_digits(text);
  if (take_prefix(text, ".")) decimal.fraction = take_digits(text);
  if (decimal.whole.empty() && decimal.fraction.empty()) return std::nullopt;
  if (text.empty() || (to_lower(text[0]) != 'e' && to_lower(text[0]) != 'd')) return decimal;
  text.remove_prefix(1);
  const bool negative = take_minus(text);
  const std::string_view digits = take_digits(text);
  if (digits.empty()) return std::nullopt;
  for (const char c : digits) {
    decimal.exponent = std::min(saturated, decimal.exponent * 10 + (c - '0'));
  }
  if (negative) decimal.exponent = -decimal.exponent;
  return decimal;
}

std::string significant_digits(const Decimal& decimal) {
  std::string digits = std::string(decimal.whole).append(decimal.fraction);
  return digits.erase(0, digits.find_first_not_of('0'));
}

Numeral require_numeral(std::string_view text) {
  if (text.empty()) refuse("a value is empty");
  if (text.size() > max_number_length) {
    refuse(quote(text) + " is longer than the limit of " + counted(max_number_length, "character") +
           " for a number");
  }
  if (const auto numeral = parse_numeral(text)) return *numeral;
  refuse(quote(text) + (is_missing_value(text) ? " is not a finite number" : " is not a number"));
}

}  // namespace

std::optional<Numeral> parse_numeral(std::string_view text) {
  const auto numerator = take_decimal(text);
  if (!numerator) return std::nullopt;
  if (text.empty()) return Numeral{*numerator, std::nullopt};
  if (!take_prefix(text, "/")) return std::nullopt;
  const auto denominator = take_decimal(text);
  if (!denominator || !text.empty()) return std::nullopt;
  return Numeral{*numerator, denominator};
}

bool has_error_form(std::string_view text) {
  return text.size() > 3 && text[0] == '#' && (text.back() == '!' || text.back() == '?') &&
         std::none_of(text.begin(), text.end(), is_blank);
}

bool is_missing_value(std::string_view text) {
  take_minus(text);
  // With small letters the form alone could be a comment, such as #note!.
  if (has_error_form(text) && std::none_of(text.begin(), text.end(), is_lower)) return true;
  return is_one_of(text,
                   "nan nan(ind) inf infinity na n/a null none #n/a #div/0! #value! #ref! #num! "
                   "#name? #null! #nv #n/d #n/b #i/t #\xD0\x9D/\xD0\x94 #wert! #bezug! #zahl! "
                   "#valeur! #nombre! #nom? #valore! #rif! #nome? #valor! #waarde! #verw! #getal! "
                   "#naam? #error! #fehler!");
}

double nearest_double(std::string_view text) {
  const Numeral numeral = require_numeral(text);
  if (numeral.denominator) refuse(quote(text) + " is a fraction; --exact reads fractions");
  const Decimal& decimal = numeral.numerator;
  const std::string digits = significant_digits(decimal);
  const std::int64_t exponent = decimal.exponent - std::ssize(decimal.fraction);
  const std::string plain = digits + 'e' + std::to_string(exponent);
  double value = 0;
  const char* const end = parse_finite_double(plain.data(), plain.data() + plain.size(), value);
  if (!digits.empty() && end == nullptr) {
    if (exponent + std::ssize(digits) > 0) {
      refuse(quote(text) + " is too large for a double; --exact reads it as a rational");
    }
    value = 0;
  }
  return decimal.negative ? -value : value;
}

Numeral exact_numeral(std::string_view text) {
  const Numeral numeral = require_numeral(text);
  const Decimal denominator = numeral.denominator.value_or(Decimal{false, "1", "", 0});
  if (std::max(std::abs(numeral.numerator.exponent), std::abs(denominator.exponent)) >
      max_exact_exponent) {
    refuse("the exponent of " + quote(text) + " is beyond the limit of " +
           std::to_string(max_exact_exponent));
  }
  if (significant_digits(denominator).empty()) refuse(quote(text) + " divides by zero");
  return numeral;
}

}  // namespace keel::detail::io
