// Decimal to double. Nearly every number in a file is w / 10^k with at most 19 digits in w and a
// small k, and for those one multiplication by a reciprocal of 5^k settles the rounding: this is
// the first step of the algorithm of Eisel and Lemire. A general reader takes all the rest.

#include <array>
#include <bit>
#include <cstring>

#include "io/number.hpp"
#include "io/text.hpp"
#include "platform/int128.hpp"
#include "platform/io/decimal.hpp"

namespace keel::detail::io {
namespace {

constexpr std::int64_t most_places = 27;  // 5^27 is the last power that fits a word

/// 1 / 10^k is (fraction + e) × 2^-(63 + shift) for some e in [0, 1), with fraction >= 2^63.
struct Reciprocal {
  std::uint64_t fraction = 0;
  int shift = 0;
};

constexpr auto reciprocals_of_ten = [] {
  std::array<Reciprocal, most_places + 1> table = {};
  std::uint64_t power = 1;
  for (std::size_t k = 0; k < table.size(); ++k, power *= 5) {
    const int bits = 64 - std::countl_zero(power - 1);
    table[k] = {static_cast<std::uint64_t>((Uint128{1} << (63 + bits)) / power),
                bits + static_cast<int>(k)};
  }
  return table;
}();

/// The bits of the double nearest to digits / 10^places, for digits > 0; or 0 if it is too close
/// to a tie to tell.
std::uint64_t rounded_quotient(std::uint64_t digits, std::size_t places) {
  const Reciprocal reciprocal = reciprocals_of_ten[places];
  const int zeros = std::countl_zero(digits);
  // The reciprocal and the product are each cut by less than 1, so the scaled quotient lies in
  // [high, high + 2).
  const auto high =
      static_cast<std::uint64_t>(Uint128{digits << zeros} * reciprocal.fraction >> 64U);
  const int dropped = 10 + static_cast<int>(high >> 63U);
  const std::uint64_t half = std::uint64_t{1} << (dropped - 1);
  const std::uint64_t rest = high & (2 * half - 1);
  if (rest == half || rest == half - 1) return 0;
  const std::uint64_t significand = (high >> dropped) + (rest > half ? 1 : 0);
  const int exponent = dropped + 1 - reciprocal.shift - zeros;
  // The significand's leading bit, and any carry out of it, add to the exponent field.
  return (static_cast<std::uint64_t>(exponent + 1074) << 52U) + significand;
}

const char* append_each_digit(const char* at, const char* last, std::uint64_t& digits) {
  for (; at != last && is_digit(*at); ++at)
    digits = digits * 10 + static_cast<std::uint64_t>(*at - '0');
  return at;
}

/// The same, eight bytes at a time and with no branch on a digit. [first, last) may all be read.
const char* append_digits(const char* first, const char* at, const char* last,
                          std::uint64_t& digits) {
  static constexpr std::array<std::uint64_t, 9> powers = {
      1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000};
  constexpr std::uint64_t each_byte = 0x0101010101010101;
  if (std::endian::native != std::endian::little || last - first < 8)
    return append_each_digit(at, last, digits);
  for (unsigned count = 8; count == 8 && at != last; at += count) {
    const char* const from = last - at >= 8 ? at : last - 8;
    std::uint64_t bytes = 0;
    std::memcpy(&bytes, from, 8);
    bytes = (bytes >> (8 * (at - from))) ^ ('0' * each_byte);
    const std::uint64_t above_nine = ((bytes + 0x76 * each_byte) | bytes) & (0x80 * each_byte);
    count = static_cast<unsigned>(std::countr_zero(above_nine)) / 8;
    bytes = bytes << (32 - 4 * count) << (32 - 4 * count);
    // Neighbours merge into numbers of two digits, then four, then eight.
    bytes = (bytes * 10 + (bytes >> 8U)) & 0x00FF00FF00FF00FF;
    bytes = (bytes * 100 + (bytes >> 16U)) & 0x0000FFFF0000FFFF;
    digits = digits * powers[count] + ((bytes * 10000 + (bytes >> 32U)) & 0xFFFFFFFF);
  }
  return at;
}

/// Null if the number is not of the common kind.
const char* scan_short_decimal(const char* first, const char* last, double& value) {
  const std::uint64_t negative = *first == '-' ? 1 : 0;
  const char* const whole = first + negative;
  std::uint64_t digits = 0;
  const char* at = append_each_digit(whole, last, digits);
  if (at == whole) return nullptr;
  const std::int64_t whole_digits = at - whole - (*whole == '0' ? 1 : 0);
  std::int64_t places = 0;
  if (at != last && *at == '.') {
    const char* const fraction = at + 1;
    at = append_digits(first, fraction, last, digits);
    places = at - fraction;
  }
  // 19 digits always fit 64 bits.
  if (whole_digits + places > 19) return nullptr;
  if (at != last && (*at == 'e' || *at == 'E')) {
    if (last - at < 3 || (at[1] != '-' && at[1] != '+')) return nullptr;
    std::uint64_t exponent = 0;
    const char* const end = append_each_digit(at + 2, last, exponent);
    if (end - at < 3 || end - at > 5) return nullptr;
    places += (at[1] == '-' ? 1 : -1) * static_cast<std::int64_t>(exponent);
    at = end;
  }
  if (places < 0 || places > most_places) return nullptr;
  const std::uint64_t bits =
      digits == 0 ? 0 : rounded_quotient(digits, static_cast<std::size_t>(places));
  if (bits == 0 && digits != 0) return nullptr;
  value = std::bit_cast<double>(bits | negative << 63U);
  return at;
}

}  // namespace

const char* scan_double(const char* first, const char* last, double& value) {
  if (first == last) return nullptr;
  if (const char* const end = scan_short_decimal(first, last, value)) return end;
  const char* const end = parse_finite_double(first, last, value);
  return end != nullptr && static_cast<std::size_t>(end - first) <= max_number_length ? end
                                                                                      : nullptr;
}

}  // namespace keel::detail::io
