#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "keel/detail/hull/automatic.hpp"
#include "keel/detail/hull/chan.hpp"
#include "keel/detail/hull/gift_wrapping.hpp"
#include "keel/detail/hull/graham.hpp"
#include "keel/detail/hull/incremental_2d.hpp"
#include "keel/detail/hull/jarvis.hpp"
#include "keel/detail/hull/kirkpatrick_seidel.hpp"
#include "keel/detail/hull/mergehull_2d.hpp"
#include "keel/detail/hull/mergehull_3d.hpp"
#include "keel/detail/hull/monotone_chain.hpp"
#include "keel/detail/hull/quickhull_2d.hpp"

// Runs the chosen algorithm on any kernel. The degenerate cases that all algorithms share are dealt
// with here, once: an algorithm sees only points that span their space.
//
// A planar algorithm may be given equal points. It returns the extreme points counterclockwise,
// from any start, with any one of equal points. The others get distinct points in lexicographic
// order, with d + 1 that are affinely independent, and return RawFacets.

namespace keel::detail {

/// The distinct points of a full-dimensional input, for the algorithms that return facets.
template <Kernel K>
struct DistinctPoints {
  DistinctPoints(const K& kernel, ViewOf<K> input)
      : input_index(sorted_distinct(kernel, input)),
        points(input, input_index),
        simplex(Flat(input.dimension()).extend(kernel, points.view())) {
    if (simplex.size() <= input.dimension()) throw_inconsistent_kernel();
  }

  std::vector<Index> input_index;
  OwnedPoints<typename K::Coordinate> points;
  std::vector<Index> simplex;
};

template <Kernel K>
std::vector<Index> polygon_by_double_description(const K& kernel, ViewOf<K> points) {
  std::vector<Index> corners;
  for (const auto edge : keep_extreme(double_description(kernel, points).rows, 2, points.size())) {
    corners.insert(corners.end(), edge.begin(), edge.end());
  }
  std::ranges::sort(corners);
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  order_corners(corners, [&](Index a, Index b, Index c) {
    return kernel.orient2d(points[a], points[b], points[c]);
  });
  return corners;
}

template <Kernel K, Steps S>
std::vector<Index> run_planar(const K& kernel, ViewOf<K> points, HullAlgorithm algorithm,
                              const S& steps) {
  switch (algorithm) {
    case HullAlgorithm::graham:
      return graham_scan(kernel, points, steps);
    case HullAlgorithm::jarvis:
      return jarvis_march(kernel, points, steps);
    case HullAlgorithm::incremental:
      return incremental_2d(kernel, points, steps);
    case HullAlgorithm::quickhull:
      return quickhull_2d(kernel, points, steps);
    case HullAlgorithm::mergehull:
      return mergehull_2d(kernel, points, steps);
    case HullAlgorithm::chan:
      return chan(kernel, points, steps);
    case HullAlgorithm::kirkpatrick_seidel:
      return kirkpatrick_seidel(kernel, points, steps);
    case HullAlgorithm::double_description: {
      std::vector<Index> cycle = polygon_by_double_description(kernel, points);
      report_cycle(steps, HullStep::push, cycle);
      return cycle;
    }
    case HullAlgorithm::automatic:
    case HullAlgorithm::monotone_chain:
      break;
  }
  return monotone_chain(kernel, points, steps);
}

template <std::size_t D, Kernel K>
RawFacets run_spatial(const K& kernel, const DistinctPoints<K>& distinct,
                      const HullOptions& options, const HullTuning& tuning) {
  const ViewOf<K> points = distinct.points.view();
  const std::span<const Index> simplex = distinct.simplex;
  switch (options.algorithm) {
    case HullAlgorithm::double_description:
      return double_description(kernel, points);
    case HullAlgorithm::incremental:
      return RandomizedIncremental<K, D>(kernel, points, simplex).run();
    case HullAlgorithm::jarvis:
      return GiftWrapping<K>(kernel, points).run();
    default:
      break;
  }
  if constexpr (D == 3) {
    if (options.algorithm == HullAlgorithm::mergehull) return MergeHull3d<K>(kernel, points).run();
    if (options.observer != nullptr) {
      const WatchedSteps steps(*options.observer, distinct.input_index);
      return quickhull<D>(kernel, points, simplex, steps);
    }
  }
  if (options.algorithm == HullAlgorithm::quickhull) {
    if constexpr (D != 3 && LibraryKernel<K> && std::same_as<typename K::Coordinate, double>) {
      return quickhull_above_3d(points, simplex);
    } else {
      return quickhull<D>(kernel, points, simplex, SilentSteps());
    }
  }
  return automatic_facets<D>(kernel, points, simplex, tuning);
}

/// In the plane the lexicographically smaller end comes first, and elsewhere the lower index.
template <Kernel K>
HullFaces segment_faces(const K& kernel, ViewOf<K> line, std::size_t ambient_dimension) {
  auto [low, high] = lexicographic_ends(kernel, line);
  if (ambient_dimension != 2 && high < low) std::swap(low, high);
  return low_dimensional_faces({low, high});
}

template <Kernel K>
HullFaces polygon_faces(const K& kernel, ViewOf<K> points, const HullOptions& options) {
  std::vector<Index> cycle = with_steps(options.observer, [&](const auto& steps) {
    return run_planar(kernel, points, options.algorithm, steps);
  });
  if (cycle.size() < 3) throw_inconsistent_kernel();
  lower_indices(kernel, points, cycle);
  std::ranges::rotate(cycle,
                      std::ranges::min_element(cycle, LexicographicOrder<K>{kernel, points}));
  return low_dimensional_faces(std::move(cycle));
}

template <Kernel K>
HullFaces polytope_faces(const K& kernel, ViewOf<K> points, std::size_t ambient_dimension,
                         const HullOptions& options, const HullTuning& tuning) {
  const DistinctPoints<K> distinct(kernel, points);
  RawFacets raw = points.dimension() == 3
                      ? run_spatial<3>(kernel, distinct, options, tuning)
                      : run_spatial<any_dimension>(kernel, distinct, options, tuning);
  return ordered_faces(static_cast<int>(points.dimension()),
                       clean_up(kernel, distinct.points.view(), distinct.simplex, std::move(raw)),
                       distinct.input_index, ambient_dimension == 3);
}

/// For finite points. Flat input is projected, one to one, onto coordinate axes.
template <Kernel K>
HullFaces hull_faces(const K& kernel, ViewOf<K> points, const HullOptions& options,
                     const HullTuning& tuning) {
  const std::size_t ambient_dimension = points.dimension();
  Flat flat(ambient_dimension);
  const std::vector<Index> basis = flat.extend(kernel, points);
  if (flat.dimension() <= 0) return low_dimensional_faces(basis);

  OwnedPoints<typename K::Coordinate> projected(0);
  if (!flat.is_whole_space()) {
    projected = decltype(projected)::projected(points, flat.axes());
    points = projected.view();
  }
  if (flat.dimension() == 1) return segment_faces(kernel, points, ambient_dimension);
  if (flat.dimension() == 2) return polygon_faces(kernel, points, options);
  return polytope_faces(kernel, points, ambient_dimension, options, tuning);
}

}  // namespace keel::detail
