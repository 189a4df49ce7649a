#include <cmath>
#include <string>
#include <utility>

#include "hull/hull_data.hpp"
#include "keel/detail/delaunay/driver.hpp"
#include "keel/detail/watch.hpp"
#include "keel/proximity/with_kernel.hpp"
#include "keel/rational.hpp"
#include "keel/search.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/distance_kernel.hpp"

namespace keel {
namespace detail {
namespace {

/// Above this, a triangulation costs more than looking at all pairs.
constexpr std::size_t highest_triangulated_dimension = 4;

template <Coordinate T>
double gap_between(const T& x, const T& y) {
  if constexpr (Builtin<T>) {
    return rounded_difference(x, y);
  } else {
    return to_double(Rational(x - y));
  }
}

/// Returns the points widened, or throws.
template <Coordinate T>
WidenedPoints<T> checked_and_widened(PointView<T> points) {
  require_usable(points);
  require_finite(points);
  return WidenedPoints<T>(points);
}

/// Edges among which are all those of the minimum spanning tree.
template <WideCoordinate T>
std::vector<IndexPair> edges_around_tree(PointView<T> points, const DelaunayOptions& options) {
  if (points.dimension() <= highest_triangulated_dimension) {
    return candidate_edges(delaunay(points, options), "a minimum spanning tree");
  }
  require_fit(options.algorithm, points.dimension());
  // Among repeats every comparison would be a tie, which only the exact stage can settle.
  std::vector<IndexPair> edges;
  std::vector<Index> distinct = split_off_duplicates(DistanceKernel<T>(), points, edges);
  for (IndexPair& repeat : edges) std::swap(repeat[0], repeat[1]);
  std::ranges::sort(distinct);
  for (const auto [a, b] :
       prim_edges(DistanceKernel<T>(), OwnedPoints<T>(points, distinct).view())) {
    edges.push_back({distinct[a], distinct[b]});
  }
  return edges;
}

/// Of the two points nearest to a point, at least one is not itself.
template <WideCoordinate T>
std::vector<Index> nearest_by_kd_tree(PointView<T> points, const DelaunayOptions& options) {
  require_fit(options.algorithm, points.dimension());
  if (!points.empty()) require_two_points(points.size(), "a nearest neighbour");
  const SearchOptions threads = {options.threads};
  const KdTree<T> tree(points, threads);
  // A batch runs to its end, so a call that may be stopped asks in small ones.
  const std::size_t batch = Watch::current() != nullptr ? steps_per_checkpoint : points.size();
  std::vector<Index> nearest;
  while (nearest.size() < points.size()) {
    checkpoint(nearest.size(), points.size());
    const PointView<T> queries(points[nearest.size()],
                               std::min(batch, points.size() - nearest.size()), points.dimension(),
                               points.stride_bytes());
    for (const auto two : tree.k_nearest_each(queries, 2, threads)) {
      nearest.push_back(two[0] == nearest.size() ? two[1] : two[0]);
    }
  }
  return nearest;
}

}  // namespace

void require_two_points(std::size_t count, const char* what) {
  if (count >= 2) return;
  throw Error(std::string(what) + " needs at least 2 points, but there " +
              (count == 0 ? "are none" : "is only 1"));
}

template <Coordinate T>
double total_length(PointView<T> points, std::span<const IndexPair> pairs) {
  long double total = 0;
  for (const auto [a, b] : pairs) {
    double length = 0;
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      length = std::hypot(length, gap_between(points[a][axis], points[b][axis]));
    }
    total += length;
  }
  return static_cast<double>(total);
}

template <Coordinate T>
void presort_by_length(PointView<T> points, std::vector<IndexPair>& edges) {
  std::vector<double> rounded;
  rounded.reserve(points.size() * points.dimension());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      rounded.push_back(approximate(points[i][axis]));
    }
  }
  const PointView<double> at(rounded.data(), points.size(), points.dimension());
  // As integers the keys are in order also where a square has overflowed, or is NaN.
  std::vector<Uint128> keyed;
  keyed.reserve(edges.size());
  for (const auto [a, b] : edges) {
    double square = 0;
    for (std::size_t axis = 0; axis < at.dimension(); ++axis) {
      square += (at[a][axis] - at[b][axis]) * (at[a][axis] - at[b][axis]);
    }
    keyed.push_back(Uint128{magnitude_bits(square)} << 64U | Uint128{a} << 32U | b);
  }
  std::ranges::sort(keyed);
  std::ranges::transform(keyed, edges.begin(), [](Uint128 key) {
    return IndexPair{static_cast<Index>(key >> 32U), static_cast<Index>(key)};
  });
}

template <Coordinate T>
ClosestPair exact_closest_pair(PointView<T> points) {
  const StandardFloatState state;
  return closest_pair(checked_and_widened(points).view(), DistanceKernel<Widened<T>>());
}

template <Coordinate T>
std::vector<Index> exact_nearest_neighbours(PointView<T> points, const DelaunayOptions& options) {
  const StandardFloatState state;
  return run_with_limits(options.limits, [&] {
    const WidenedPoints<T> wide = checked_and_widened(points);
    if (points.dimension() > highest_triangulated_dimension) {
      return nearest_by_kd_tree(wide.view(), options);
    }
    return nearest_along(DistanceKernel<Widened<T>>(), wide.view(),
                         edges_around_tree(wide.view(), options));
  });
}

template <Coordinate T>
SpanningTree exact_emst(PointView<T> points, const DelaunayOptions& options) {
  const StandardFloatState state;
  return run_with_limits(options.limits, [&] {
    const WidenedPoints<T> wide = checked_and_widened(points);
    SpanningTree tree;
    tree.edges =
        kruskal(DistanceKernel<Widened<T>>(), wide.view(), edges_around_tree(wide.view(), options));
    tree.length = total_length(wide.view(), tree.edges);
    return tree;
  });
}

#define KEEL_INSTANTIATE(T)                                                                   \
  template double total_length(PointView<T>, std::span<const IndexPair>);                     \
  template ClosestPair exact_closest_pair(PointView<T>);                                      \
  template std::vector<Index> exact_nearest_neighbours(PointView<T>, const DelaunayOptions&); \
  template SpanningTree exact_emst(PointView<T>, const DelaunayOptions&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace detail

template <WideCoordinate T>
std::vector<Index> all_nearest_neighbours(const Triangulation<T>& triangulation) {
  return all_nearest_neighbours(triangulation, detail::DistanceKernel<T>());
}

template <WideCoordinate T>
SpanningTree emst(const Triangulation<T>& triangulation) {
  return emst(triangulation, detail::DistanceKernel<T>());
}

#define KEEL_INSTANTIATE(T)                                                       \
  template void detail::presort_by_length(PointView<T>, std::vector<IndexPair>&); \
  template std::vector<Index> all_nearest_neighbours(const Triangulation<T>&);    \
  template SpanningTree emst(const Triangulation<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
