#pragma once

#include <benchmark/benchmark.h>

#include <concepts>
#include <string_view>
#include <tuple>
#include <vector>

#include "support/race.hpp"

namespace keel::bench {

/// A call that applies a predicate to each group of Count points in turn. The points are made
/// beforehand from D coordinates each.
template <std::copyable Point, std::size_t D, std::size_t Count, std::copy_constructible Predicate>
Race::Call over_groups(const std::vector<double>& coordinates, Predicate predicate) {
  std::vector<std::array<Point, Count>> groups(coordinates.size() / D / Count);
  const double* next = coordinates.data();
  for (auto& group : groups) {
    for (Point& point : group) {
      if constexpr (D == 2) point = Point{next[0], next[1]};
      if constexpr (D == 3) point = Point{next[0], next[1], next[2]};
      next += D;
    }
  }
  return [groups = std::move(groups), predicate] {
    int sum = 0;
    for (const auto& group : groups) sum += static_cast<int>(std::apply(predicate, group));
    benchmark::DoNotOptimize(sum);
  };
}

Race::Call cgal_predicate(std::string_view name, const std::vector<double>& coordinates);

}  // namespace keel::bench
