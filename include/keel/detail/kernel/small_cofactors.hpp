#pragma once

#include <array>
#include <bit>
#include <concepts>
#include <cstddef>
#include <utility>

#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/platform/pairs.hpp"

namespace keel::detail {

template <class N>
concept DoubleOrPair = std::same_as<N, double> || std::same_as<N, DoublePair>;

/// The cofactors of a D - 1 by D matrix by Laplace expansion, unrolled, with each minor computed
/// once. It neither divides nor branches, and up to D = 8 that beats elimination.
template <std::size_t D, DoubleOrPair N = double>
class SmallCofactors {
 public:
  using Matrix = std::array<std::array<N, D>, D - 1>;

  /// The most operations that a monomial passes through: k for each minor of order k.
  static constexpr int roundings = static_cast<int>(D * (D - 1) / 2) - 1;

  KEEL_ALWAYS_INLINE static void compute(const Matrix& rows, N* cofactors) {
    Minors minors;
    [&]<std::size_t... Sets>(std::index_sequence<Sets...>) KEEL_ALWAYS_INLINE {
      (expand<Sets + 1>(rows, minors), ...);
    }(std::make_index_sequence<all_columns - 1>());
    for (std::size_t j = 0; j < D; ++j) {
      const N minor = minors[all_columns ^ (std::size_t{1} << j)];
      cofactors[j] = (D - 1 + j) % 2 == 0 ? minor : -minor;
    }
  }

 private:
  static constexpr std::size_t all_columns = (std::size_t{1} << D) - 1;

  /// For each set of k columns, as a bit mask, the determinant of the first k rows.
  using Minors = std::array<N, all_columns>;

  template <std::size_t Set>
  KEEL_ALWAYS_INLINE static void expand(const Matrix& rows, Minors& minors) {
    const auto& last_row = rows[std::popcount(Set) - 1];
    if constexpr (std::has_single_bit(Set)) {
      minors[Set] = last_row[std::countr_zero(Set)];
    } else {
      minors[Set] = alternating_sum<Set, Set>(last_row, minors);
    }
  }

  template <std::size_t Set, std::size_t Left>
  KEEL_ALWAYS_INLINE static N alternating_sum(const std::array<N, D>& row, const Minors& minors) {
    constexpr std::size_t column = std::bit_floor(Left);
    const N term = row[std::countr_zero(column)] * minors[Set ^ column];
    if constexpr (Left == column) {
      return term;
    } else {
      return term - alternating_sum<Set, Left ^ column>(row, minors);
    }
  }
};

}  // namespace keel::detail
