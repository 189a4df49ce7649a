#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// 2^64 divided by the golden ratio. Its multiples spread evenly, which also suits hashing.
inline constexpr std::uint64_t golden_ratio_bits = 0x9E37'79B9'7F4A'7C15U;

/// SplitMix64 (Steele, Lea and Flood, 2014), for randomized algorithms. The seed is fixed, and no
/// standard distribution is used, so that a run repeats on every platform.
class Random {
 public:
  Random() = default;
  explicit Random(std::uint64_t seed) : state_(seed) {}

  std::uint64_t next() {
    state_ += golden_ratio_bits;
    std::uint64_t bits = (state_ ^ (state_ >> 30U)) * 0xBF58'476D'1CE4'E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D0'49BB'1331'11EBU;
    return bits ^ (bits >> 31U);
  }

  /// A number in [0, limit), for a limit of at most 2^32.
  std::size_t below(std::size_t limit) { return ((next() >> 32U) * limit) >> 32U; }

  void shuffle(std::span<Index> items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::uint64_t state_ = 0;
};

}  // namespace keel::detail
