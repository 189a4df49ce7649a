#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Bounding a long call, following its progress, and stopping it.
///
/// A call that throws one of the errors below leaks nothing. Two kinds of memory shortage cannot be
/// caught. GMP aborts when it cannot allocate, unless you choose another end through
/// mp_set_memory_functions or build keel without it, and a system that overcommits memory may kill
/// the process.
///
/// ```cpp
/// keel::StopSource source;
/// keel::convex_hull(points, {.limits = {.max_facets = 1'000'000, .stop = source.get_token()}});
/// ```

#include <cstdint>
#include <functional>

#include "keel/detail/platform/stop_token.hpp"
#include "keel/error.hpp"

namespace keel {

/// Stops calls, from any thread: give them its `get_token()`, and later call its `request_stop()`.
/// It is std::stop_source where keel's standard library has that. Elsewhere it is a class with
/// those two members and `stop_requested()`.
using StopSource = detail::PlatformStopSource;

/// What a StopSource gives out, with `stop_requested()` and `stop_possible()`. It is
/// std::stop_token where keel's standard library has that.
using StopToken = detail::PlatformStopToken;

/// What WorkLimits::progress is told.
struct ProgressReport {
  /// An estimate of how much of the work is done. It starts at 0 and never falls, and it is 1 only
  /// in the last report of a call that succeeds. Some algorithms, such as Jarvis's march in the
  /// plane, have no estimate and stay at 0 until then.
  double share = 0;

  /// The latest count of what WorkLimits::max_facets limits.
  std::uint64_t facets = 0;
};

/// Limits on one call. None of them changes a result that is returned.
struct WorkLimits {
  /// The most facets, or other parts, that the call may make. 0 means no limit. A result never has
  /// more, and the count never depends on the number of threads.
  ///
  /// | The call | What it counts |
  /// | --- | --- |
  /// | A hull of dimension 3 at most | The facets of the result |
  /// | A higher hull, by `jarvis` or `double_description` | The facets held at any moment |
  /// | Any other higher hull | The simplices held at any moment |
  /// | A stream, and MPI | The same, for each hull on the way |
  /// | Hull::simplices() | The simplices |
  /// | A triangulation in the plane | The triangles of the result |
  /// | Bowyer-Watson in 3D | The tetrahedra held, and the triangles on their hull |
  /// | Delaunay by lifting | The hull of the lifted points, and then the simplices |
  /// | sweep_triangulation() above 2D | The simplices, and those on their boundary |
  /// | voronoi(), emst(), all_nearest_neighbours() | Their triangulation, if they make one |
  /// | intersect_halfspaces() | From 3D on the polar hull, and then the points and rays |
  ///
  /// Other calls say what they count where they take their limits. Where the count is of those
  /// held, a hull on the way can exceed a limit that the result would have met. If coplanar
  /// simplices exceed it, the default algorithm gives double description a last, bounded turn, so a
  /// 10-cube passes a limit of 100.
  std::uint64_t max_facets = 0;

  /// Is called on the calling thread at the start, at the end, and whenever the share has grown by
  /// 1/256, the count has grown by 1/16, or 50 ms have passed. It may call keel, and an exception
  /// that it throws ends the call.
  std::function<void(const ProgressReport&)> progress = {};

  /// Ends the call with Stopped once a stop is requested. Every thread looks at the token between
  /// steps, such as a point added or a thousand comparisons. A single pass over the points or the
  /// facets, and a bucket sort, run to their end.
  StopToken stop = {};
};

/// Is thrown when the input is good, but the call needed more than a limit that you can raise.
class LimitExceeded : public Error {
 public:
  using Error::Error;
};

/// Is thrown when the limit that was exceeded is WorkLimits::max_facets.
class FacetLimitExceeded : public LimitExceeded {
 public:
  using LimitExceeded::LimitExceeded;
};

/// Is thrown when a stop was requested through WorkLimits::stop.
class Stopped : public Error {
 public:
  using Error::Error;
};

/// Is thrown in place of std::bad_alloc by the hulls, half-spaces and triangulations of points
/// that take WorkLimits, even if you set none. The sweeps, arrangements and IncrementalDelaunay
/// throw std::bad_alloc, as calls without limits do.
class OutOfMemory : public Error {
 public:
  using Error::Error;
};

}  // namespace keel
