#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "keel/detail/random.hpp"
#include "keel/detail/watch.hpp"

namespace keel::detail {

/// Visits 0, ..., count - 1 in a biased randomized insertion order (Amenta, Choi and Rote, 2003).
/// Each round is a random sample, about `Growth` times as large as the one before, and is visited
/// in ascending order. The randomness keeps the expected bounds of an incremental algorithm. If
/// items that are near in number are near in space, the order within a round keeps its work local.
/// Stops, and returns false, as soon as `visit` returns false.
template <unsigned Growth, std::predicate<Index> Visit>
  requires(Growth > 1 && std::has_single_bit(Growth))
bool visit_in_rounds(std::size_t count, Random& random, const Visit& visit) {
  // An item's round is counted back from the last, and follows a geometric distribution. The type
  // is an enumeration because a plain byte could alias any other data.
  enum class Round : std::uint8_t {};
  constexpr int bits_per_round = std::countr_zero(Growth);
  const int first = static_cast<int>(std::bit_width(count)) / bits_per_round;
  std::vector<Round> rounds(count);
  for (Round& round : rounds) {
    round = static_cast<Round>(std::min(std::countr_zero(random.next()) / bits_per_round, first));
  }
  CheckpointCounter checkpoints(count);
  for (int round = first; round >= 0; --round) {
    for (Index i = 0; i < count; ++i) {
      if (rounds[i] != static_cast<Round>(round)) continue;
      checkpoints.step();
      if (!visit(i)) return false;
    }
  }
  return true;
}

}  // namespace keel::detail
