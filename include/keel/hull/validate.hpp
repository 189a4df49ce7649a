#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Checking exactly whether a hull, from keel or from elsewhere, is right.
///
/// ```cpp
/// keel::Verdict verdict = keel::validate_hull(points, keel::HullClaim{.vertices = {0, 1, 2}});
/// if (!verdict) std::cout << verdict.problem << '\n';
/// ```

#include <optional>
#include <string>
#include <vector>

#include "keel/hull/result.hpp"
#include "keel/kernel/point_traits.hpp"
#include "keel/verdict.hpp"

namespace keel {

/// What someone says that the hull of some points is. A member that is left out is not checked.
struct HullClaim {
  /// The claimed Hull::dimension().
  std::optional<int> dimension = {};

  /// The claimed Hull::vertices().
  std::vector<Index> vertices = {};

  /// The claimed Hull::facets().
  std::optional<IndexTable> facets = {};

  /// The claimed Hull::simplices().
  std::optional<IndexTable> simplices = {};
};

namespace detail {
template <Coordinate T>
Verdict validate_claim(PointView<T> points, const HullClaim& claim);
}

/// Checks a claim exactly against the contract of Hull, except that facets may come in any order, a
/// facet's cycle may start anywhere, and an edge may run either way. It throws only if the points
/// themselves are bad.
///
/// The facets serve as a certificate: each must span a hyperplane with no point beyond it, no two
/// may share one, and every ridge must lie in two. Only the ridges of a facet that is not a simplex
/// come from keel's own hull code, run one dimension lower.
template <PointRange R>
Verdict validate_hull(const R& points, const HullClaim& claim) {
  return detail::validate_claim(detail::ViewedPoints<CoordinateOf<R>>(points).view(), claim);
}

/// Checks the dimension, vertices and facets of a computed hull in the same way.
template <PointRange R>
Verdict validate_hull(const R& points, const Hull<Widened<CoordinateOf<R>>>& hull) {
  return validate_hull(points, HullClaim{hull.dimension(), hull.vertices(), hull.facets()});
}

}  // namespace keel
