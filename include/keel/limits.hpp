#pragma once

// Bounding, following and stopping a long call. docs/scale.md says exactly what is counted.

#include <cstdint>
#include <functional>
#include <stop_token>

#include "keel/error.hpp"

namespace keel {

struct ProgressReport {
  /// An estimate of how much is done. It starts at 0, never falls, and is 1 in the last report of a
  /// call that succeeds, and only there.
  double share = 0;

  /// The latest count of what WorkLimits::max_facets limits.
  std::uint64_t facets = 0;
};

/// None of these changes a result that is returned.
struct WorkLimits {
  /// The most facets, or simplices of a triangulation; 0 for no limit. Where their number is linear
  /// in the points it bounds the result. Elsewhere it bounds those held at any moment.
  std::uint64_t max_facets = 0;

  /// Called now and then, always on the calling thread. What it throws ends the call.
  std::function<void(const ProgressReport&)> progress = {};

  std::stop_token stop = {};
};

/// The input is good, but the call needed more than a limit that the caller can raise.
class LimitExceeded : public Error {
 public:
  using Error::Error;
};

/// That limit was WorkLimits::max_facets.
class FacetLimitExceeded : public LimitExceeded {
 public:
  using LimitExceeded::LimitExceeded;
};

/// A stop was requested through WorkLimits::stop.
class Stopped : public Error {
 public:
  using Error::Error;
};

/// In place of std::bad_alloc, from a call that takes WorkLimits.
class OutOfMemory : public Error {
 public:
  using Error::Error;
};

}  // namespace keel
