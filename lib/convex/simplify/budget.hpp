#pragma once

#include <functional>
#include <string_view>

#include "convex/simplify/candidates.hpp"

namespace keel::detail::floating {

/// The hull of the chosen candidates, which ascend, with its planes and its error.
SimplifiedHull finish_unmerged(const Candidates& candidates, const std::vector<Index>& chosen,
                               const Flattening* flattening);

/// Simplifies the candidates, which are those of a polygon or a polyhedron. `work` is the same
/// points, or else their flattening, so that they fill their space.
using BudgetMethod = std::function<SimplifiedHull(const Candidates& candidates,
                                                  const Candidates& work, const Flattening*)>;

/// Checks the arguments, and calls `method` unless `is_small_enough` accepts the exact hull.
/// `parts` names what `most` counts.
SimplifiedHull simplify_to_budget(PointView<double> points, std::size_t most,
                                  std::string_view parts, const SimplifyOptions& options,
                                  const std::function<bool(const Hull<double>&)>& is_small_enough,
                                  const BudgetMethod& method);

}  // namespace keel::detail::floating
