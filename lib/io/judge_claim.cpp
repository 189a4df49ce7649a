#include <algorithm>

#include "io/claim.hpp"
#include "keel/hull.hpp"
#include "keel/rational.hpp"

namespace keel::detail::io {
namespace {

/// Puts `listed` in the order of `order`, and those that it lacks at the end.
std::vector<Index> arranged_like(std::vector<Index> listed, const std::vector<Index>& order,
                                 std::size_t point_count) {
  std::vector<Index> rank(point_count + 1, no_index);
  for (Index i = 0; i < order.size(); ++i) rank[order[i]] = i;
  const auto rank_of = [&](std::size_t index) { return rank[std::min(index, point_count)]; };
  std::stable_sort(listed.begin(), listed.end(),
                   [&](Index a, Index b) { return rank_of(a) < rank_of(b); });
  return listed;
}

}  // namespace

template <FileCoordinate T>
Verdict judge_claim(PointView<T> points, const ClaimFile& file) {
  if (file.point_count && *file.point_count != points.size()) {
    return {"the claim is about " + std::to_string(*file.point_count) + " points, but there are " +
            std::to_string(points.size())};
  }
  if (!file.is_bare_list) return validate_hull(points, file.claim);
  // The computed hull only suggests an order. The validator still decides.
  const std::vector<Index> order = convex_hull(points).vertices();
  return validate_hull(
      points, HullClaim{.vertices = arranged_like(file.claim.vertices, order, points.size())});
}

template Verdict judge_claim(PointView<double>, const ClaimFile&);
template Verdict judge_claim(PointView<Rational>, const ClaimFile&);

}  // namespace keel::detail::io
