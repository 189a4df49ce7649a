#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

#include "support/named_points.hpp"

namespace keel::fuzz {

/// Turns a fuzzer's input into choices. Past the end, every byte is zero.
class Bytes {
 public:
  Bytes(const std::uint8_t* data, std::size_t size) : rest_(data, size) {}

  bool empty() const { return rest_.empty(); }
  std::uint8_t byte();
  std::uint64_t bits();
  bool flag() { return byte() % 2 == 1; }

  /// In [0, count).
  std::size_t index(std::size_t count);

  /// In [low, high].
  int integer(int low, int high);

  /// Any finite double.
  double finite();

 private:
  std::span<const std::uint8_t> rest_;
};

/// Reads up to `most` finite points, until the bytes end. Most choices give degenerate structure:
/// small grids, repeats, affine combinations, ulp nudges and scalings; others give raw doubles.
test::NamedPoints decode_points(Bytes& bytes, std::size_t dimension, std::size_t most);

/// Reports a finding and aborts.
[[noreturn]] void fail(const std::string& problem);

/// The same, with the points in a form that `keel hull` reads.
[[noreturn]] void fail(const std::string& problem, const test::NamedPoints& points);

}  // namespace keel::fuzz
