#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The options of convex_hull, and the names of its algorithms.
///
/// ```cpp
/// keel::convex_hull(points, {.algorithm = keel::hull_algorithm_named("chan"), .threads = 1});
/// ```

#include <cstddef>
#include <string_view>
#include <vector>

#include "keel/hull/observer.hpp"
#include "keel/limits.hpp"

namespace keel {

/// Every algorithm gives the same vertices and facets in the same order. Flat input is solved
/// inside its affine hull, so a polygon in space gets the planar algorithm of the same name.
enum class HullAlgorithm {
  /// The fastest choice, in any dimension.
  automatic,

  /// Graham's scan, in 2D.
  graham,

  /// Gift wrapping, in any dimension. It visits every face that is not a simplex, and the 10-cube
  /// has tens of thousands of those.
  jarvis,

  /// Andrew's monotone chain, in 2D.
  monotone_chain,

  /// Insertion from left to right in 2D, and in random order with conflict lists above that.
  incremental,

  /// Quickhull, in any dimension. Like `incremental`, it builds every simplex of the boundary.
  quickhull,

  /// Divide and conquer, in 2D and 3D. In 3D it perturbs the points symbolically, and removes the
  /// perturbation from its result.
  mergehull,

  /// Chan's algorithm, in 2D.
  chan,

  /// Kirkpatrick and Seidel's prune and search, in 2D.
  kirkpatrick_seidel,

  /// The double description method, in any dimension. It suits facets that are far from simplices.
  double_description,
};

/// How convex_hull does its work.
struct HullOptions {
  /// The algorithm, which must be one of hull_algorithms() for the points' dimension.
  HullAlgorithm algorithm = HullAlgorithm::automatic;

  /// The most threads to use, which never changes the result. 0 allows all the threads of the
  /// caller's oneTBB arena, up to the affinity mask and the CPU quota. A small input stays on the
  /// calling thread.
  unsigned threads = 0;

  /// Whether to find Hull::boundary_points().
  bool boundary_points = false;

  /// Receives the algorithm's steps. With an observer, `automatic` runs plain monotone chain or
  /// Quickhull on all the points.
  HullObserver* observer = nullptr;

  /// Bounds the number of facets, reports progress, and lets you stop the call.
  WorkLimits limits = {};
};

/// Returns the name that `keel hull --algorithm` takes, such as "auto" or "monotone-chain".
std::string_view name_of(HullAlgorithm algorithm);

/// Returns the algorithm with this name. If there is none, it throws an error that lists the names.
HullAlgorithm hull_algorithm_named(std::string_view name);

/// Returns the algorithms that take points with this many coordinates.
std::vector<HullAlgorithm> hull_algorithms(std::size_t dimension);

namespace detail {

/// Throws an error that lists the algorithms that do fit.
void require_fit(HullAlgorithm algorithm, std::size_t dimension);

}  // namespace detail

}  // namespace keel
