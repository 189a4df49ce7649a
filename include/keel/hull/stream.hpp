#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The hull of more points than memory holds.
///
/// ```cpp
/// keel::HullStream stream;
/// stream.insert(points);  // as often as you like
/// keel::StreamedHull<double> result = stream.hull();
/// double volume = result.shape().volume();
/// ```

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

/// The hull of all the points of a stream. It has the vertices and facets that convex_hull would
/// give, in the same order, but names points by their positions in the stream. It is immutable,
/// cheap to copy, and safe to use from many threads.
template <WideCoordinate T>
class StreamedHull {
 public:
  /// @private This constructor is for the library's own use.
  explicit StreamedHull(std::shared_ptr<const detail::StreamedData<T>> data);

  // There are no move operations, so an object that was moved from stays usable.
  StreamedHull(const StreamedHull&) = default;
  StreamedHull& operator=(const StreamedHull&) = default;
  ~StreamedHull() = default;

  /// Returns the dimension of the affine hull, as Hull::dimension() does.
  int dimension() const { return shape().dimension(); }

  /// Returns the number of coordinates of a point.
  std::size_t ambient_dimension() const { return shape().ambient_dimension(); }

  /// Returns the number of points that were inserted or skipped.
  StreamPosition point_count() const;

  /// Returns the extreme points in the order of Hull::vertices(). The list is made on first use.
  const std::vector<StreamPosition>& vertices() const&;
  std::vector<StreamPosition> vertices() const&& { return vertices(); }

  /// Returns the facets in the order of Hull::facets(). The list is made on first use.
  const std::vector<std::vector<StreamPosition>>& facets() const&;
  std::vector<std::vector<StreamPosition>> facets() const&& { return facets(); }

  /// Returns the positions of the vertices in ascending order.
  const std::vector<StreamPosition>& positions() const&;
  std::vector<StreamPosition> positions() const&& { return positions(); }

  /// Returns the coordinates of positions(), in the same order. The view is valid for as long as a
  /// copy of this hull lives.
  PointView<T> points() const;

  /// Returns the Hull of points(), which has the measures and simplices, and can be queried. Its
  /// index i stands for positions()[i].
  const Hull<T>& shape() const&;
  Hull<T> shape() const&& { return shape(); }

 private:
  std::shared_ptr<const detail::StreamedData<T>> data_;
};

/// How a HullStream does its work. None of these options changes the result.
struct StreamOptions {
  /// The algorithm for each hull that the stream computes.
  HullAlgorithm algorithm = HullAlgorithm::automatic;

  /// The most threads to use, which never changes the result. 0 allows all the threads of the
  /// caller's oneTBB arena, up to the affinity mask and the CPU quota. A small input stays on the
  /// calling thread.
  unsigned threads = 0;

  /// The fewest points to collect before dropping those inside. 0 means about 12 MB of them.
  std::size_t chunk_size = 0;

  /// These apply to each hull that the stream computes, and progress runs from 0 to 1 for each.
  WorkLimits limits = {};
};

/// Takes points in batches of any size, and keeps only those that may still be extreme.
///
/// It collects a chunk of points, or twice as many as the last hull had vertices and facets if that
/// is more, and then drops all but the vertices. So its time is within a small factor of one call
/// of convex_hull. If you want the hull after every few points, use an OnlineHull instead.
///
/// A call that throws changes nothing.
template <WideCoordinate T = double>
class HullStream {
 public:
  /// Makes an empty stream, whose first batch will set its dimension.
  explicit HullStream(const StreamOptions& options = {});

  /// Takes over another stream, which can then only be assigned to or destroyed.
  HullStream(HullStream&& other) noexcept;
  HullStream& operator=(HullStream&& other) noexcept;
  ~HullStream();

  /// Adds the points at the next positions. Throws keel::Error if their dimension differs from that
  /// of earlier points, if a coordinate is NaN or infinite, or if the algorithm does not work in
  /// their dimension.
  template <PointRangeOf<T> R>
  void insert(const R& points) {
    detail::translate_bad_alloc([&] {
      detail::stream_points(*state_, detail::ViewedPoints<CoordinateOf<R>>(points).view());
    });
  }

  /// Leaves the next `count` positions out, so that you can start from an offset or pass over
  /// points that do not matter.
  void skip(StreamPosition count);

  /// Returns the number of points inserted and skipped, which is also the next position.
  StreamPosition point_count() const;

  /// Returns the hull of the points so far. You may insert more afterwards.
  StreamedHull<T> hull() const;

 private:
  std::unique_ptr<detail::StreamState<T>> state_;
};

}  // namespace keel
