#pragma once

#include "convex/simplify/candidates.hpp"

namespace keel::detail::floating {

/// The members of a SimplifiedHull with these names.
struct MergedFacets {
  IndexTable facets;
  std::vector<double> planes;

  /// At least the greatest distance of a facet's vertex from its plane.
  double thickness = 0;
};

/// Gives each facet of the outline a plane with every candidate below it. With a tolerance, it
/// first merges facets whose vertices stay within that of such a plane. `points` are the outline's
/// vertices, in the candidates' coordinates.
MergedFacets merge_facets(const Candidates& candidates, const Outline& outline,
                          PointView<double> points, std::optional<double> tolerance);

}  // namespace keel::detail::floating
