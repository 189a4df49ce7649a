#pragma once

#include <optional>
#include <string>
#include <vector>

#include "keel/hull/result.hpp"
#include "keel/kernel/point_traits.hpp"
#include "keel/verdict.hpp"

namespace keel {

/// What someone says the hull of some points is. What is left out is not checked.
struct HullClaim {
  std::optional<int> dimension = {};
  std::vector<Index> vertices = {};
  std::optional<IndexTable> facets = {};
  std::optional<IndexTable> simplices = {};
};

namespace detail {
template <Coordinate T>
Verdict validate_claim(PointView<T> points, const HullClaim& claim);
}

/// Checks a claim exactly against the contract of Hull. Facets may come in any order, a facet's
/// cycle may start anywhere, and an edge may run either way. Throws only for bad points.
template <PointRange R>
Verdict validate_hull(const R& points, const HullClaim& claim) {
  return detail::validate_claim(detail::ViewedPoints<CoordinateOf<R>>(points).view(), claim);
}

/// Checks the hull's dimension, vertices and facets.
template <PointRange R>
Verdict validate_hull(const R& points, const Hull<Widened<CoordinateOf<R>>>& hull) {
  return validate_hull(points, HullClaim{hull.dimension(), hull.vertices(), hull.facets()});
}

}  // namespace keel
