#pragma once

#include <algorithm>
#include <cstddef>
#include <string>

#include "keel/generate.hpp"
#include "support/named_points.hpp"

namespace keel::test {

inline NamedPoints cloud(PointSet set, std::size_t count, std::size_t dimension) {
  return {std::string(name_of(set)) + " in " + std::to_string(dimension) + "D", dimension,
          generate_points(set, count, dimension)};
}

/// Up to `count` of the points, from `first` on.
template <Coordinate T>
PointView<T> part_of(const NamedPointsOf<T>& points, std::size_t first, std::size_t count) {
  return {points[first], std::min(count, points.size() - first), points.dimension};
}

}  // namespace keel::test
