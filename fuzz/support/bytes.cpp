#include "support/bytes.hpp"

#include <array>
#include <bit>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <limits>
#include <vector>

namespace keel::fuzz {
namespace {

using Point = std::vector<double>;

enum class Move { grid, wide_grid, raw, special, repeat, combine, nudge, scale, mix, count };

double special_value(Bytes& bytes) {
  using Limits = std::numeric_limits<double>;
  constexpr std::array values = {0.0,           0.1,          1.0 / 3, 1.0,
                                 0x1p31,        0x1p53,       0x1p63,  Limits::denorm_min(),
                                 Limits::min(), Limits::max()};
  const std::size_t choice = bytes.index(2 * values.size());
  return choice % 2 == 0 ? values[choice / 2] : -values[choice / 2];
}

/// A full significand, in (-2, 2).
double moderate_value(Bytes& bytes) {
  return static_cast<double>(static_cast<std::int64_t>(bytes.bits())) * 0x1p-62;
}

/// Unless `wild`, the exponents stay close together. Such points reach the filters and the stack
/// stage, and cost the oracles far less.
Point next_point(Bytes& bytes, const test::NamedPoints& earlier, bool wild) {
  const auto move = static_cast<Move>(
      bytes.index(static_cast<std::size_t>(earlier.size() == 0 ? Move::repeat : Move::count)));
  const auto pick = [&] { return earlier[bytes.index(earlier.size())]; };
  Point point(earlier.dimension);
  if (move >= Move::repeat) {
    const double* start = pick();
    point.assign(start, start + earlier.dimension);
  }
  switch (move) {
    case Move::grid:
      for (double& value : point) value = bytes.integer(0, 3);
      break;
    case Move::wide_grid:
      for (double& value : point) value = bytes.integer(-128, 127);
      break;
    case Move::raw:
      for (double& value : point) value = wild ? bytes.finite() : moderate_value(bytes);
      break;
    case Move::special:
      for (double& value : point)
        value = wild ? special_value(bytes) : bytes.integer(-30, 30) / 10.0;
      break;
    case Move::combine: {
      const double* from = pick();
      const double* to = pick();
      const double share = bytes.integer(-8, 8) / (bytes.flag() ? 3.0 : 4.0);
      for (std::size_t i = 0; i < point.size(); ++i) point[i] += share * (to[i] - from[i]);
      break;
    }
    case Move::nudge:
      for (double& value : point) {
        if (wild || value != 0) value = test::nudged(value, bytes.integer(-2, 2));
      }
      break;
    case Move::scale: {
      const int exponent = wild ? bytes.integer(-1100, 1100) : bytes.integer(-40, 40);
      for (double& value : point) value = std::ldexp(value, exponent);
      break;
    }
    case Move::mix: {
      const std::size_t axis = bytes.index(point.size());
      point[axis] = pick()[axis];
      break;
    }
    case Move::repeat:
    case Move::count:
      break;
  }
  return point;
}

}  // namespace

std::uint8_t Bytes::byte() {
  if (rest_.empty()) return 0;
  const std::uint8_t first = rest_.front();
  rest_ = rest_.subspan(1);
  return first;
}

std::uint64_t Bytes::bits() {
  std::uint64_t value = 0;
  for (int i = 0; i < 8; ++i) value = value << 8U | byte();
  return value;
}

std::size_t Bytes::index(std::size_t count) {
  std::size_t value = 0;
  for (std::size_t reach = count - 1; reach > 0; reach >>= 8U) value = value << 8U | byte();
  return value % count;
}

int Bytes::integer(int low, int high) {
  const auto count = static_cast<std::size_t>(std::int64_t{high} - low + 1);
  return static_cast<int>(low + static_cast<std::int64_t>(index(count)));
}

double Bytes::finite() {
  constexpr std::uint64_t lowest_exponent_bit = std::uint64_t{1} << 52U;
  const std::uint64_t pattern = bits();
  const auto value = std::bit_cast<double>(pattern);
  return std::isfinite(value) ? value : std::bit_cast<double>(pattern ^ lowest_exponent_bit);
}

test::NamedPoints decode_points(Bytes& bytes, std::size_t dimension, std::size_t most) {
  const std::size_t style = bytes.index(16);
  const double shift = style % 4 == 3 ? special_value(bytes) : 0;
  const int exponent = bytes.index(4) == 3 ? bytes.integer(-1080, 1023) : 0;
  test::NamedPoints points{"decoded points", dimension};
  while (!bytes.empty() && points.size() < most) points.add(next_point(bytes, points, style < 4));
  for (double& value : points.coordinates) {
    value = std::ldexp(shift == 0 ? value : value + shift, exponent);
    if (!std::isfinite(value)) value = std::copysign(std::numeric_limits<double>::max(), value);
  }
  return points;
}

void fail(const std::string& problem) {
  std::cerr << "keel is wrong: " << problem << '\n';
  std::abort();
}

void fail(const std::string& problem, const test::NamedPoints& points) {
  fail(problem + '\n' + to_string(points));
}

}  // namespace keel::fuzz
