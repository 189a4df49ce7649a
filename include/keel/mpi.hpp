#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// One hull of points that are spread over the ranks of an MPI program. Link with keel::mpi.
///
/// Both calls are collective. The input is the ranks' shares in rank order, and a share may be
/// empty or flat. Every rank gets the hull that a single HullStream would give for that input. Each
/// rank streams its share, and the partial hulls merge in a binomial tree that sends only vertices.
/// The ranks must agree in byte order.
///
/// If anything fails on any rank, every rank throws the same keel::Error once it has finished its
/// current step. The error names the lowest rank that failed, and keeps its class from
/// keel/limits.hpp. The communicator can then be used again. A failure of MPI itself ends the job.
///
/// Only the calling thread calls MPI, so keel's own threads need MPI_THREAD_FUNNELED. Each call
/// checks the level. Under MPI_THREAD_SINGLE, which plain MPI_Init gives, it starts no threads,
/// whatever StreamOptions::threads says. Under MPI_THREAD_FUNNELED, a call from any thread but the
/// one that started MPI throws keel::Error, on that rank alone and before it sends anything.
///
/// ```cpp
/// keel::StreamedHull<double> whole = keel::mpi::convex_hull(my_share, MPI_COMM_WORLD);
/// ```

#include <mpi.h>

#include <functional>
#include <type_traits>

#include "keel/hull/stream.hpp"

/// Hulls over the ranks of an MPI program.
namespace keel::mpi {

/// Returns the hull of the points that `feed` inserts on all the ranks, so no share need fit in
/// memory. `feed` may throw, but it must not wait for other ranks.
template <WideCoordinate T = double>
StreamedHull<T> stream_hull(const std::function<void(HullStream<std::type_identity_t<T>>&)>& feed,
                            MPI_Comm communicator, const StreamOptions& options = {});

/// Returns the hull of all the ranks' shares.
template <PointRange R>
StreamedHull<Widened<CoordinateOf<R>>> convex_hull(const R& share, MPI_Comm communicator,
                                                   const StreamOptions& options = {}) {
  using T = Widened<CoordinateOf<R>>;
  const auto feed = [&](HullStream<T>& stream) { stream.insert(share); };
  return stream_hull<T>(std::cref(feed), communicator, options);
}

}  // namespace keel::mpi
