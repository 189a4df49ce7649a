#include <algorithm>
#include <cmath>
#include <concepts>

#include "convex/exact_far_pairs.hpp"
#include "convex/far_pairs.hpp"
#include "convex/vectors.hpp"
#include "hull/hull_data.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/convex/calipers.hpp"
#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {
namespace detail {
namespace {

/// Subtracts the centre of the bounding box from points held row by row, and returns the greatest
/// magnitude left. With doubles each difference rounds once, and none overflows.
template <WideCoordinate Number>
Number centre_on_origin(std::vector<Number>& coordinates, std::size_t dimension) {
  Number reach = 0;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    Number low = coordinates[axis];
    Number high = low;
    for (std::size_t i = axis; i < coordinates.size(); i += dimension) {
      low = std::min(low, coordinates[i]);
      high = std::max(high, coordinates[i]);
    }
    const Number centre = low / 2 + high / 2;
    for (std::size_t i = axis; i < coordinates.size(); i += dimension) coordinates[i] -= centre;
    reach = std::max({reach, Number(high - centre), Number(centre - low)});
  }
  return reach;
}

/// Distinct points, moved and scaled into [-1, 1]^d with one rounding each.
template <WideCoordinate T>
std::vector<double> normalised(const std::vector<const T*>& points, std::size_t dimension) {
  std::vector<double> result;
  result.reserve(points.size() * dimension);
  if constexpr (std::same_as<T, double>) {
    for (const T* point : points) result.insert(result.end(), point, point + dimension);
    const int exponent = std::ilogb(centre_on_origin(result, dimension)) + 1;
    for (double& x : result) x = std::ldexp(x, -exponent);
  } else {
    RationalVector exact;
    for (const T* point : points) {
      for (std::size_t axis = 0; axis < dimension; ++axis)
        exact.push_back(to_rational(point[axis]));
    }
    const long exponent = binary_exponent(centre_on_origin(exact, dimension)) + 1;
    for (const Rational& x : exact) result.push_back(to_double(times_power_of_two(x, -exponent)));
  }
  return result;
}

/// For distinct points with these indices.
template <WideCoordinate T>
std::array<Index, 2> farthest_pair(const std::vector<const T*>& points,
                                   const std::vector<Index>& indices, std::size_t dimension) {
  if (points.size() == 1) return {indices[0], indices[0]};
  const InlineKernel<T> kernel;
  FarthestPair farthest(kernel, dimension);
  const std::vector<double> rounded = normalised(points, dimension);
  const auto offer = [&](Index i, Index j) {
    farthest.offer(indices[i], points[i], indices[j], points[j]);
  };
  // More near ties than points mean that rounding has hidden what tells the pairs apart.
  if (for_each_far_pair({rounded.data(), points.size(), dimension}, points.size(), offer)) {
    return farthest.pair();
  }
  std::vector<T> exact;
  exact.reserve(points.size() * dimension);
  for (const T* point : points) exact.insert(exact.end(), point, point + dimension);
  const CancellingKernel<T> cancelling;
  return ExactFarPairSearch(cancelling, PointView<T>(exact.data(), points.size(), dimension),
                            indices)
      .run();
}

template <WideCoordinate T>
Diameter diameter_without_hull(PointView<T> points) {
  // Repeats would multiply the pairs that tie.
  const std::vector<Index> indices = sorted_distinct(InlineKernel<T>(), points);
  const auto [i, j] = farthest_pair(pointers_to(points, indices), indices, points.dimension());
  return {{i, j}, rounded_root(squared_distance(points[i], points[j], points.dimension()))};
}

}  // namespace

template <Coordinate T>
Diameter diameter_of_points(PointView<T> points) {
  const StandardFloatState state;
  require_usable(points);
  if (points.empty()) refuse("diameter", "there are no points");
  if (points.dimension() <= 3) return diameter(convex_hull(points));
  require_finite(points);
  return diameter_without_hull(WidenedPoints(points).view());
}

#define KEEL_INSTANTIATE(T) template Diameter diameter_of_points(PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace detail

template <WideCoordinate T>
Diameter diameter(const Hull<T>& hull) {
  const detail::StandardFloatState state;
  detail::require_points("diameter", hull);
  const std::size_t dimension = hull.ambient_dimension();
  std::array<Index, 2> pair = {};
  if (dimension == 2) {
    pair = detail::diameter_by_calipers(detail::InlineKernel<T>(), detail::ConvexPolygon(hull));
  } else {
    const PointView<T> vertices = hull.vertex_points();
    pair =
        detail::farthest_pair(detail::pointers_to(vertices, detail::all_indices(vertices.size())),
                              hull.vertices(), dimension);
  }
  return {pair, detail::rounded_root(
                    detail::squared_distance(hull.point(pair[0]), hull.point(pair[1]), dimension))};
}

#define KEEL_INSTANTIATE(T) template Diameter diameter(const Hull<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
