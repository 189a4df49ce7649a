#pragma once

#include <cstddef>

#include "keel/hull.hpp"

namespace keel::detail {

/// The sizes at which the default path changes method. None affects the result. Tests and fuzzers
/// lower them to reach every stage with few points.
struct HullTuning {
  std::size_t discard_from = 2048;       ///< points, to discard against the hull of a sample
  std::size_t sort_from = 256;           ///< points, to sort by buckets or along a curve
  std::size_t threads_from = 1U << 16U;  ///< points, to use more than one thread
  std::size_t quickhull_budget = 64;     ///< times n log n side tests, to give Quickhull up
  std::size_t race_from = 256;           ///< simplices, to race double description against it
  std::size_t sieve_from = 1U << 14U;    ///< points in 3D, to discard against the hull of a sample
  std::size_t region_from = 128;         ///< pending triangles a thread, to split the mesh in 3D
  bool always_sieve = false;             ///< even where a trial says that it discards too little

  /// Every stage, as early as it can run.
  static HullTuning eager() { return {8, 4, 8, 64, 1, 16, 2, true}; }
};

template <Coordinate T>
Hull<Widened<T>> exact_hull(PointView<T> points, const HullOptions& options,
                            const HullTuning& tuning);

}  // namespace keel::detail
