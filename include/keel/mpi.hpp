#pragma once

// One hull of points that are spread over the ranks of an MPI program. Link with keel::mpi.
//
// Both calls are collective. The input is the ranks' shares in rank order, and every rank gets the
// same hull, which is the one that a single HullStream gives for that input. A share may be empty
// or flat.
//
// If anything fails on any rank, every rank throws the same keel::Error, which names the lowest
// such rank and keeps the classes of keel/limits.hpp. The communicator can be used again.

#include <mpi.h>

#include <functional>
#include <type_traits>

#include "keel/hull/stream.hpp"

namespace keel::mpi {

/// `feed` gives this rank's share to the stream, so the share need not fit in memory. It may throw,
/// and must not itself wait for other ranks.
template <WideCoordinate T = double>
StreamedHull<T> stream_hull(const std::function<void(HullStream<std::type_identity_t<T>>&)>& feed,
                            MPI_Comm communicator, const StreamOptions& options = {});

template <PointRange R>
StreamedHull<Widened<CoordinateOf<R>>> convex_hull(const R& share, MPI_Comm communicator,
                                                   const StreamOptions& options = {}) {
  using T = Widened<CoordinateOf<R>>;
  const auto feed = [&](HullStream<T>& stream) { stream.insert(share); };
  return stream_hull<T>(std::cref(feed), communicator, options);
}

}  // namespace keel::mpi
