#include <string>

#include "convex/simplify/cover.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail::floating {
namespace {

/// The shares of the tolerance that are tried in turn for the choice of vertices. The rounding of
/// the planes needs the rest, and so does the thickness of flattened points.
constexpr std::array<double, 3> shares = {1 - 0x1p-10, 0x1p-1, 0x1p-3};

/// Up to here the exact hull is cheap, however nearly flat its faces are.
Candidates::Kind kind_for(std::size_t dimension) {
  return dimension <= 3 ? Candidates::Kind::vertices : Candidates::Kind::all_points;
}

/// The candidate nearest to the middle of them all.
Index middle_point(const UnitFrame& frame) {
  return std::ranges::min(all_indices(frame.size()), {},
                          [&](Index i) { return dot(frame[i], frame[i], frame.width()); });
}

std::optional<SimplifiedHull> if_within(const Candidates& candidates, const Outline& outline,
                                        std::span<const double> known, double tolerance) {
  const double distance =
      farthest_distance(candidates.frame(), outline.hull, outline.chosen, known);
  if (candidates.frame().world_length(distance) > tolerance) return std::nullopt;
  SimplifiedHull result = finish(candidates, outline, distance, tolerance);
  if (result.error > tolerance) return std::nullopt;
  return result;
}

/// A hull within the simplex's flat, if one meets the tolerance.
std::optional<SimplifiedHull> flattened(const Candidates& candidates, const GreedySimplex& simplex,
                                        double tolerance) {
  if (simplex.corners().size() == 1) {
    const Outline point = outline_of(candidates, {middle_point(candidates.frame())}, nullptr);
    return if_within(candidates, point, {}, tolerance);
  }
  const Flattening flattening(candidates, simplex);
  const Candidates flat(flattening.points(), kind_for(flattening.points().dimension()),
                        candidates.threads());
  const double local = flat.frame().local_length(candidates.frame().local_length(tolerance));
  for (const double share : shares) {
    std::vector<Index> chosen = find_cover(flat, share * local).chosen;
    for (Index& point : chosen) point = flat.input_index(point);
    std::ranges::sort(chosen);
    const Outline outline = outline_of(candidates, chosen, &flattening);
    if (auto result = if_within(candidates, outline, {}, tolerance)) return result;
  }
  return std::nullopt;
}

SimplifiedHull within_tolerance(const Candidates& candidates, double tolerance) {
  const double local = candidates.frame().local_length(tolerance);
  const std::size_t dimension = candidates.exact() != nullptr
                                    ? static_cast<std::size_t>(candidates.exact()->dimension())
                                    : candidates.dimension();
  GreedySimplex simplex(candidates.frame());
  while (tolerance > 0 && simplex.corners().size() <= dimension) {
    if (simplex.thickness() <= local) {
      if (auto result = flattened(candidates, simplex, tolerance)) return *std::move(result);
    }
    if (simplex.corners().size() == dimension || !simplex.grow()) break;
  }
  for (const double share : shares) {
    if (tolerance == 0) break;
    const Cover cover = find_cover(candidates, share * local);
    const Outline outline = outline_of(candidates, cover.chosen, nullptr);
    if (auto result = if_within(candidates, outline, cover.distances, tolerance)) {
      return *std::move(result);
    }
  }
  return finish(candidates, outline_of(candidates, all_indices(candidates.size()), nullptr), 0,
                std::nullopt);
}

}  // namespace
}  // namespace keel::detail::floating

keel::SimplifiedHull keel::detail::simplify_within(PointView<double> points, double tolerance,
                                                   const SimplifyOptions& options) {
  using namespace floating;
  const StandardFloatState state;
  if (!is_finite(tolerance) || tolerance < 0) {
    refuse("simplify_hull", "the tolerance must be finite and not negative");
  }
  return run_with_limits(options.limits, [&] {
    SimplifiedHull empty;
    empty.ambient_dimension = points.dimension();
    if (points.empty()) return empty;
    return within_tolerance({points, kind_for(points.dimension()), options.threads}, tolerance);
  });
}
