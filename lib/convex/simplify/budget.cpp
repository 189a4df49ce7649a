#include "convex/simplify/budget.hpp"

#include <string>

#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel::detail::floating {
namespace {

/// Doubles cannot compare the volumes of bodies that are thinner than this share of their size, so
/// those are simplified within their flat. The error that is reported includes their thickness.
constexpr double thinnest = 0x1p-36;

}  // namespace

SimplifiedHull finish_unmerged(const Candidates& candidates, const std::vector<Index>& chosen,
                               const Flattening* flattening) {
  const Outline outline = outline_of(candidates, chosen, flattening);
  return finish(candidates, outline,
                farthest_distance(candidates.frame(), outline.hull, outline.chosen), std::nullopt);
}

SimplifiedHull simplify_to_budget(PointView<double> points, std::size_t most,
                                  std::string_view parts, const SimplifyOptions& options,
                                  const std::function<bool(const Hull<double>&)>& is_small_enough,
                                  const BudgetMethod& method) {
  const StandardFloatState state;
  const std::string call = "simplify_hull_to_" + std::string(parts);
  const std::size_t dimension = points.dimension();
  if (!points.empty() && dimension != 2 && dimension != 3) {
    refuse(call, "needs points with 2 or 3 coordinates, but these have " +
                     std::to_string(dimension) + "; a tolerance works in any dimension");
  }
  if (most <= dimension) {
    refuse(call, "a hull in " + std::to_string(dimension) + "D needs at least " +
                     std::to_string(dimension + 1) + " " + std::string(parts) + ", not " +
                     std::to_string(most));
  }
  return run_with_limits(options.limits, [&] {
    SimplifiedHull empty;
    empty.ambient_dimension = dimension;
    if (points.empty()) return empty;
    const Candidates candidates(points, Candidates::Kind::vertices, options.threads);
    const std::vector<Index> all = all_indices(candidates.size());
    if (is_small_enough(*candidates.exact())) return finish_unmerged(candidates, all, nullptr);

    GreedySimplex simplex(candidates.frame());
    while (simplex.thickness() > thinnest && simplex.grow()) {
    }
    if (simplex.corners().size() > dimension) return method(candidates, candidates, nullptr);
    const Flattening flattening(candidates, simplex);
    const Candidates flat(flattening.points(), Candidates::Kind::vertices, options.threads);
    if (is_small_enough(*flat.exact())) return finish_unmerged(candidates, all, &flattening);
    return method(candidates, flat, &flattening);
  });
}

}  // namespace keel::detail::floating
