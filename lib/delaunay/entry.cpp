#include <algorithm>
#include <limits>

#include "delaunay/algorithms.hpp"
#include "delaunay/bowyer_watson.hpp"
#include "delaunay/simplices.hpp"
#include "delaunay/triangulation_data.hpp"
#include "detail/spatial_sort.hpp"
#include "keel/delaunay/with_kernel.hpp"
#include "keel/detail/assert.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

namespace {

/// One site, or a chain of segments.
Simplices along_line(std::size_t count) {
  if (count == 1) return {1, {0}, {no_simplex}};
  Simplices chain{2};
  for (Index i = 0; i + 1 < count; ++i) {
    chain.vertices.insert(chain.vertices.end(), {i, i + 1});
    chain.neighbours.insert(chain.neighbours.end(),
                            {i + 2 < count ? i + 1 : no_simplex, i > 0 ? i - 1 : no_simplex});
  }
  return chain;
}

template <WideCoordinate T>
Simplices run_delaunay(const Sites& sites, PointView<T> points, std::span<const Index> basis,
                       const DelaunayOptions& options) {
  switch (options.algorithm) {
    case DelaunayAlgorithm::flip:
      return flip_to_delaunay(sites, sweep(sites, basis));
    case DelaunayAlgorithm::lawson:
      return lawson(sites, basis, curve_through(points));
    case DelaunayAlgorithm::divide_and_conquer:
      return divide_and_conquer(sites);
    case DelaunayAlgorithm::fortune:
      return fortune(sites, *fortune_predicates_on(points));
    case DelaunayAlgorithm::lifting:
      return lifting(sites, points, basis, options.threads);
    case DelaunayAlgorithm::bowyer_watson:
    case DelaunayAlgorithm::automatic:
      break;
  }
  if (sites.dimension() > 3) return lifting(sites, points, basis, options.threads);
  const bool limited = options.algorithm == DelaunayAlgorithm::automatic && sites.dimension() == 2;
  std::optional<Simplices> simplices = insert_by_cavities(
      sites, basis, curve_through(points), limited ? planar_budget(sites.size()) : unlimited);
  return simplices ? *std::move(simplices) : divide_and_conquer(sites);
}

/// The nearest finite doubles, row by row.
template <WideCoordinate T>
Buffer<double> rounded_coordinates(PointView<T> points) {
  constexpr double largest = std::numeric_limits<double>::max();
  Buffer<double> rounded;
  rounded.reserve(points.size() * points.dimension());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (const T& x : std::span(points[i], points.dimension())) {
      rounded.push_back(std::clamp(approximate(x), -largest, largest));
    }
  }
  return rounded;
}

template <WideCoordinate T>
TunedOutcome try_tuned(PointView<T> points, unsigned threads) {
  if constexpr (std::same_as<T, double>) {
    return tuned_delaunay(points, threads);
  } else if constexpr (std::same_as<T, std::int64_t>) {
    const Buffer<double> rounded = rounded_coordinates(points);
    if (std::ranges::all_of(rounded, [](double x) { return std::abs(x) < 0x1p53; })) {
      return tuned_delaunay({rounded.data(), points.size(), points.dimension()}, threads);
    }
  }
  return DelaunayAlgorithm::automatic;
}

template <Coordinate T>
Triangulation<Widened<T>> triangulate_exactly(PointView<T> input, TriangulationMethod method,
                                              std::span<const IndexPair> segments = {}) {
  const StandardFloatState state;
  require_usable(input);
  if (method) require_fit(method->algorithm, input.dimension());
  require_finite(input);
  const WidenedPoints<T> widened(input);
  const InlineKernel<Widened<T>> kernel;
  std::optional<TriangulationParts> parts;
  if (method && method->algorithm == DelaunayAlgorithm::automatic) {
    TunedOutcome outcome = try_tuned(widened.view(), method->threads);
    if (auto* done = std::get_if<TriangulationParts>(&outcome)) {
      parts = std::move(*done);
    } else {
      method->algorithm = std::get<DelaunayAlgorithm>(outcome);
    }
  }
  if (!parts) parts = triangulation_parts(kernel, widened.view(), method);
  constrain(kernel, widened.view(), segments, *parts);
  KEEL_ASSERT(neighbours_are_mutual(parts->simplices),
              "neighbours share a facet and link to each other");
  return make_triangulation(widened.view(), *std::move(parts));
}

}  // namespace

// Points that round to the same doubles follow one another.
template <WideCoordinate T>
std::vector<Index> curve_through(PointView<T> points) {
  const Buffer<double> rounded = rounded_coordinates(points);
  std::vector<IndexPair> merged;
  std::vector<Index> curve =
      distinct_for_walks({rounded.data(), points.size(), points.dimension()}, 1, merged);
  if (merged.empty()) return curve;
  std::vector<Index> place(points.size());
  for (Index i = 0; i < curve.size(); ++i) place[curve[i]] = i;
  for (const auto& [point, equal] : merged) place[point] = place[equal];
  curve = all_indices(points.size());
  std::ranges::stable_sort(curve, {}, [&](Index point) { return place[point]; });
  return curve;
}

template <Coordinate T>
Simplices triangulate_sites(const Sites& sites, PointView<T> points, std::span<const Index> basis,
                            const TriangulationMethod& method) {
  if (sites.dimension() < 2) return along_line(sites.size());
  if (!method) return sweep(sites, basis);
  return run_delaunay(sites, WidenedPoints<T>(points).view(), basis, *method);
}

template <Coordinate T>
Triangulation<Widened<T>> make_triangulation(PointView<T> points, TriangulationParts parts) {
  const auto data = std::make_shared<TriangulationData<Widened<T>>>();
  const std::size_t width = parts.simplices.width;
  data->dimension = static_cast<int>(width) - 1;
  data->ambient_dimension = points.dimension();
  data->point_count = points.size();
  data->is_delaunay = parts.is_delaunay;
  data->coordinates.resize(points.size() * points.dimension());
  Widened<T>* next = data->coordinates.data();
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t j = 0; j < points.dimension(); ++j) *next++ = points[i][j];
  }
  data->simplices = IndexTable(std::move(parts.simplices.vertices), width);
  data->neighbours = IndexTable(std::move(parts.simplices.neighbours), width);
  data->repeats = std::move(parts.repeats);
  data->constrained_edges = std::move(parts.constrained_edges);
  data->segment_counts = std::move(parts.segment_counts);
  return Triangulation<Widened<T>>(data);
}

template <Coordinate T>
Triangulation<Widened<T>> exact_delaunay(PointView<T> points, const DelaunayOptions& options) {
  return triangulate_exactly(points, options);
}

template <Coordinate T>
Triangulation<Widened<T>> exact_constrained_delaunay(PointView<T> points,
                                                     std::span<const IndexPair> segments,
                                                     const DelaunayOptions& options) {
  require_segments_fit(segments, points.size(), points.dimension());
  return triangulate_exactly(points, options, segments);
}

template <Coordinate T>
Triangulation<Widened<T>> exact_flipped_delaunay(PointView<T> points, const IndexTable& triangles) {
  const StandardFloatState state;
  require_usable(points);
  require_fit(DelaunayAlgorithm::flip, points.dimension());
  const Verdict verdict =
      validate_claim(points, DelaunayClaim{.simplices = triangles, .empty_spheres = false});
  if (!verdict) throw Error("flipping needs a triangulation of the points: " + verdict.problem);
  // Points on a line have only one triangulation.
  if (triangles.empty() || triangles[0].size() < 3) return exact_delaunay(points, {});

  const WidenedPoints<T> widened(points);
  const InlineKernel<Widened<T>> kernel;
  std::vector<Index> corners;
  for (const auto row : triangles) corners.insert(corners.end(), row.begin(), row.end());
  TriangulationParts parts;
  split_off_duplicates(kernel, widened.view(), parts.repeats);
  const std::array<std::size_t, 2> axes{0, 1};
  const KernelSites<InlineKernel<Widened<T>>> sites(kernel, widened.view(), axes);
  parts.simplices = flip_to_delaunay(sites, link_simplices(std::move(corners), 3));
  KEEL_ASSERT(neighbours_are_mutual(parts.simplices),
              "neighbours share a facet and link to each other");
  return make_triangulation(widened.view(), std::move(parts));
}

template <Coordinate T>
Triangulation<Widened<T>> exact_sweep_triangulation(PointView<T> points) {
  return triangulate_exactly(points, std::nullopt);
}

#define KEEL_INSTANTIATE(T) template std::vector<Index> curve_through(PointView<T>);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

#define KEEL_INSTANTIATE(T)                                                                   \
  template Simplices triangulate_sites(const Sites&, PointView<T>, std::span<const Index>,    \
                                       const TriangulationMethod&);                           \
  template Triangulation<Widened<T>> make_triangulation(PointView<T>, TriangulationParts);    \
  template Triangulation<Widened<T>> exact_delaunay(PointView<T>, const DelaunayOptions&);    \
  template Triangulation<Widened<T>> exact_constrained_delaunay(                              \
      PointView<T>, std::span<const IndexPair>, const DelaunayOptions&);                      \
  template Triangulation<Widened<T>> exact_flipped_delaunay(PointView<T>, const IndexTable&); \
  template Triangulation<Widened<T>> exact_sweep_triangulation(PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
