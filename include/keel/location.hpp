#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The answer to the question of where a point lies, and the options for asking it of many points.
///
/// ```cpp
/// bool is_covered = keel::locate(hull, {1, 1}) != keel::Location::outside;
/// ```

namespace keel {

/// Where a point lies with respect to a closed set.
enum class Location {
  inside,    ///< The point is in the set, and not on its boundary.
  boundary,  ///< The point is exactly on the boundary.
  outside,   ///< The point is not in the set.
};

/// How a batch of points is located.
struct LocateOptions {
  /// The most threads to use, which never changes the result. 0 allows all the threads of the
  /// caller's oneTBB arena, up to the affinity mask and the CPU quota, except that a small batch
  /// then stays on the calling thread.
  unsigned threads = 0;
};

}  // namespace keel
