#pragma once

// The hull of more points than memory holds.

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <memory>
#include <vector>

#include "keel/detail/watch.hpp"
#include "keel/hull/options.hpp"
#include "keel/hull/result.hpp"
#include "keel/kernel/point_traits.hpp"

namespace keel {

/// The place of a point in a stream, counting from 0.
using StreamPosition = std::uint64_t;

/// The most points in a stream.
inline constexpr StreamPosition max_stream_points = std::numeric_limits<std::int64_t>::max();

namespace detail {

template <WideCoordinate T>
struct StreamedData;

template <WideCoordinate T>
class StreamState;

template <Coordinate C>
void stream_points(StreamState<Widened<C>>& state, PointView<C> points);

}  // namespace detail

/// What convex_hull would give for all the points of a stream, in the same order, with positions
/// for indices. It is immutable, cheap to copy, and safe to use from many threads.
template <WideCoordinate T>
class StreamedHull {
 public:
  explicit StreamedHull(std::shared_ptr<const detail::StreamedData<T>> data);

  // No moves: a hull is never left hollow.
  StreamedHull(const StreamedHull&) = default;
  StreamedHull& operator=(const StreamedHull&) = default;
  ~StreamedHull() = default;

  int dimension() const { return shape().dimension(); }
  std::size_t ambient_dimension() const { return shape().ambient_dimension(); }
  StreamPosition point_count() const;

  /// As in Hull. Both are made on first use.
  const std::vector<StreamPosition>& vertices() const&;
  std::vector<StreamPosition> vertices() const&& { return vertices(); }
  const std::vector<std::vector<StreamPosition>>& facets() const&;
  std::vector<std::vector<StreamPosition>> facets() const&& { return facets(); }

  /// The vertices' positions, ascending.
  const std::vector<StreamPosition>& positions() const&;
  std::vector<StreamPosition> positions() const&& { return positions(); }

  /// Their coordinates, in that order. Valid while a copy of this hull lives.
  PointView<T> points() const;

  /// The hull of points(), for measures, simplices and queries. Its index i is positions()[i].
  const Hull<T>& shape() const&;
  Hull<T> shape() const&& { return shape(); }

 private:
  std::shared_ptr<const detail::StreamedData<T>> data_;
};

/// None of these changes the result.
struct StreamOptions {
  HullAlgorithm algorithm = HullAlgorithm::automatic;

  /// The most threads to use; 0 decides by the input and the machine.
  unsigned threads = 0;

  /// The fewest points to collect before dropping those inside; 0 means about 12 MB of them.
  std::size_t chunk_size = 0;

  /// For each hull that the stream computes.
  WorkLimits limits = {};
};

/// Takes points in batches of any size, and keeps only those that may still be extreme. It waits
/// for more points the larger the hull is, so its time is within a small factor of one convex_hull.
/// OnlineHull is the better choice if the hull is wanted after every few points.
///
/// A call that throws changes nothing.
template <WideCoordinate T = double>
class HullStream {
 public:
  /// The first batch sets the dimension.
  explicit HullStream(const StreamOptions& options = {});

  /// One that was moved from can only be assigned to or destroyed.
  HullStream(HullStream&& other) noexcept;
  HullStream& operator=(HullStream&& other) noexcept;
  ~HullStream();

  /// Gives the points the next positions. Throws keel::Error for a change of dimension, a NaN or
  /// infinite coordinate, or an algorithm that lacks the dimension.
  template <PointRangeOf<T> R>
  void insert(const R& points) {
    detail::minding_memory([&] {
      detail::stream_points(*state_, detail::ViewedPoints<CoordinateOf<R>>(points).view());
    });
  }

  /// Leaves the next positions out: to start from an offset, or to pass points that do not matter.
  void skip(StreamPosition count);

  /// The points inserted and skipped, which is the next position.
  StreamPosition point_count() const;

  /// The hull of the points so far. More may follow.
  StreamedHull<T> hull() const;

 private:
  std::unique_ptr<detail::StreamState<T>> state_;
};

}  // namespace keel
