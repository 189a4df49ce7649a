// A vertex of a sum is the sum of two vertices that are extreme in a common direction.

#include "keel/convex/minkowski.hpp"

#include "convex/floating/gauss_map.hpp"
#include "convex/vectors.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel {
namespace detail::floating {
namespace {

// The pairs below are positions among the two hulls' vertices.

std::vector<IndexPair> every_pair(std::size_t first_count, std::size_t second_count) {
  std::vector<IndexPair> pairs;
  for (Index i = 0; i < first_count; ++i) {
    checkpoint();
    for (Index j = 0; j < second_count; ++j) pairs.push_back({i, j});
  }
  return pairs;
}

/// Both polygons start at their least vertex, so their edges are sorted by angle from there.
std::vector<IndexPair> merged_edges(PointView<double> a, PointView<double> b) {
  std::vector<IndexPair> pairs;
  const auto at = [](PointView<double> points, std::size_t i) { return points[i % points.size()]; };
  for (std::size_t i = 0, j = 0; i < a.size() || j < b.size();) {
    pairs.push_back({static_cast<Index>(i % a.size()), static_cast<Index>(j % b.size())});
    Sign turn = i == a.size() ? Sign::negative : Sign::positive;
    if (i < a.size() && j < b.size()) {
      turn = ExactKernel<double>::cross(at(a, i), at(a, i + 1), at(b, j), at(b, j + 1));
    }
    if (turn != Sign::negative) ++i;
    if (turn != Sign::positive) ++j;
  }
  return pairs;
}

/// Where the cones of directions of two vertices overlap, an arc that bounds one meets the other.
std::vector<IndexPair> overlaid_maps(const GaussMap& a, const GaussMap& b) {
  std::vector<IndexPair> pairs;
  for (const bool is_swapped : {false, true}) {
    const GaussMap& rolled = is_swapped ? b : a;
    ArcWalk walk(is_swapped ? a : b);
    for (const auto& [ends, faces] : rolled.arcs) {
      for (const Index met :
           walk.vertices_along(rolled.normals[faces[0]], rolled.normals[faces[1]])) {
        for (const Index end : ends) {
          pairs.push_back(is_swapped ? IndexPair{met, end} : IndexPair{end, met});
        }
      }
    }
  }
  std::ranges::sort(pairs);
  drop_repeats(pairs);
  return pairs;
}

std::vector<IndexPair> pairs_for_sum(const Hull<double>& a, const Hull<double>& b) {
  const int least = std::min(a.dimension(), b.dimension());
  if (a.ambient_dimension() == 2 && least > 0) {
    return merged_edges(a.vertex_points(), b.vertex_points());
  }
  if (a.ambient_dimension() == 3 && least > 1) return overlaid_maps(GaussMap(a), GaussMap(b));
  return every_pair(a.vertices().size(), b.vertices().size());
}

MinkowskiSum sum_of(const Hull<double>& a, const Hull<double>& b) {
  const std::size_t dimension = a.ambient_dimension();
  MinkowskiSum sum = {pairs_for_sum(a, b), {}};
  if (sum.terms.empty()) return sum;
  std::vector<double> coordinates;
  for (auto& [i, j] : sum.terms) {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      const double x = a.vertex_points()[i][axis] + b.vertex_points()[j][axis];
      coordinates.push_back(require_fits_double(x, "a sum of two coordinates"));
    }
    i = a.vertices()[i];
    j = b.vertices()[j];
  }
  sum.hull = convex_hull(PointView<double>(coordinates.data(), sum.terms.size(), dimension));
  return sum;
}

}  // namespace
}  // namespace detail::floating

MinkowskiSum minkowski_sum(const Hull<double>& a, const Hull<double>& b, const WorkLimits& limits) {
  const detail::StandardFloatState state;
  detail::require_same_space("minkowski_sum", a, b);
  return detail::run_with_limits(limits, [&] {
    MinkowskiSum sum = detail::floating::sum_of(a, b);
    detail::check_result_size(limits, sum.hull.facets().size());
    return sum;
  });
}

}  // namespace keel
