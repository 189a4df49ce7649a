#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The options of delaunay, and the names of its algorithms.
///
/// ```cpp
/// keel::delaunay(points, {.algorithm = keel::DelaunayAlgorithm::fortune});
/// ```

#include <cstddef>
#include <string_view>
#include <vector>

#include "keel/limits.hpp"

namespace keel {

/// Every algorithm gives the same simplices, though not in the same order. The two that insert take
/// the points in random rounds, each along a Hilbert curve, and walk from one point to the next.
enum class DelaunayAlgorithm {
  /// The fastest choice, in any dimension. It is Bowyer-Watson in 2D and 3D, and lifting above. In
  /// the plane it starts again by divide and conquer after 8 n log2 n steps, so it takes
  /// O(n log n).
  automatic,

  /// Flips the illegal edges of the sweep triangulation, in 2D, in O(n²).
  flip,

  /// Inserts each point and then flips, in 2D. It takes expected O(n), plus the walks.
  lawson,

  /// Replaces the simplices whose spheres hold each new point, in 2D and 3D. In the plane it takes
  /// expected O(n), plus the walks. In 3D the result itself can have n² simplices.
  bowyer_watson,

  /// Guibas and Stolfi's algorithm, in 2D, in O(n log n).
  divide_and_conquer,

  /// Takes the lower hull of the points lifted exactly to a paraboloid, in any dimension.
  lifting,

  /// Fortune's sweep with a beach line, in 2D, in O(n log n).
  fortune,
};

/// How a triangulation is computed.
struct DelaunayOptions {
  /// The algorithm, which must be one of delaunay_algorithms() for the points' dimension.
  DelaunayAlgorithm algorithm = DelaunayAlgorithm::automatic;

  /// The most threads to use, which never changes the result. 0 allows all the threads of the
  /// caller's oneTBB arena, up to the affinity mask and the CPU quota. A small input stays on the
  /// calling thread. Only sorting and the hull use threads.
  unsigned threads = 0;

  /// The limits on the call, in which max_facets counts simplices.
  WorkLimits limits = {};
};

/// Returns the name that `keel delaunay --algorithm` takes, such as "auto" or "bowyer-watson".
std::string_view name_of(DelaunayAlgorithm algorithm);

/// Returns the algorithm with this name. If there is none, it throws an error that lists the names.
DelaunayAlgorithm delaunay_algorithm_named(std::string_view name);

/// Returns the algorithms that take points with this many coordinates.
std::vector<DelaunayAlgorithm> delaunay_algorithms(std::size_t dimension);

namespace detail {

/// Throws an error that lists the algorithms that do fit.
void require_fit(DelaunayAlgorithm algorithm, std::size_t dimension);

}  // namespace detail

}  // namespace keel
