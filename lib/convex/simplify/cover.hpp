#pragma once

#include "convex/simplify/candidates.hpp"

namespace keel::detail::floating {

/// Some points whose hull passes near all the others.
struct Cover {
  /// Their indices, in ascending order.
  std::vector<Index> chosen;

  /// For each point, a bound on its distance from that hull, in the units of the candidates' frame.
  /// It may be 0 for a point inside the exact hull, since some vertex is at least as far out.
  std::vector<double> distances;
};

/// Chooses candidates so that every one is within the tolerance of their hull, and none of the
/// chosen is found to be spare. The tolerance is in the units of their frame.
Cover find_cover(const Candidates& candidates, double tolerance);

}  // namespace keel::detail::floating
