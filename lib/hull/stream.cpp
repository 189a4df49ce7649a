#include "keel/hull/stream.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>

#include "hull/candidates.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/hull.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"

// A point that is not a vertex of the hull of part of the input is not a vertex of the whole hull.
// So the stream collects points behind the vertices so far, and now and then keeps only the
// vertices of them all. It waits for at least twice as many new points as the last hull had facets
// and vertices, which pays for finding that hull again, and keeps memory in proportion to it.

namespace keel {

namespace detail {

template <WideCoordinate T>
struct StreamedData {
  StreamPosition point_count = 0;
  Candidates<T, StreamPosition> corners;
  Hull<T> shape;

  Lazy<std::vector<StreamPosition>> vertices;
  Lazy<std::vector<std::vector<StreamPosition>>> facets;

  std::vector<StreamPosition> positions_of(std::span<const Index> indices) const {
    std::vector<StreamPosition> positions;
    positions.reserve(indices.size());
    for (const Index i : indices) positions.push_back(corners.names[i]);
    return positions;
  }
};

template <WideCoordinate T>
class StreamState {
 public:
  explicit StreamState(const StreamOptions& options)
      : options_{.algorithm = options.algorithm,
                 .threads = options.threads,
                 .limits = options.limits},
        chunk_size_(options.chunk_size) {}

  StreamPosition point_count() const { return point_count_; }

  void skip(StreamPosition count) {
    require_positions(count);
    point_count_ += count;
  }

  template <Coordinate C>
  void insert(PointView<C> points) {
    require_not_stopped(options_.limits);
    if (points.empty() && points.dimension() == 0) return;
    check(points);
    const std::size_t size_before = kept_.size();
    const std::size_t dimension_before = std::exchange(kept_.dimension, points.dimension());
    try {
      take(points);
    } catch (...) {
      kept_.truncate(size_before);
      kept_.dimension = dimension_before;
      throw;
    }
    point_count_ += points.size();
  }

  StreamedHull<T> hull() const {
    require_not_stopped(options_.limits);
    const auto data = std::make_shared<StreamedData<T>>();
    data->point_count = point_count_;
    const bool is_settled = settled_ && settled_->point_count() == kept_.size();
    if (is_settled) {
      data->corners = kept_;
      data->shape = *settled_;
    } else {
      const Hull<T> hull = convex_hull(kept_.view(), options_);
      data->corners = corners_of(hull, [&](Index i) { return kept_.names[i]; });
      data->shape = among_its_vertices(hull);
    }
    return StreamedHull<T>(data);
  }

 private:
  void require_positions(StreamPosition count) const {
    if (count <= max_stream_points - point_count_) return;
    throw Error("a stream takes at most " + std::to_string(max_stream_points) + " points");
  }

  template <Coordinate C>
  void check(PointView<C> points) const {
    try {
      require_usable(points);
      if (kept_.dimension == 0) require_fit(options_.algorithm, points.dimension());
      require_finite(points);
    } catch (const Error& error) {
      if (point_count_ == 0) throw;
      throw Error("in the batch at position " + std::to_string(point_count_) + ": " + error.what());
    }
    if (kept_.dimension != 0 && points.dimension() != kept_.dimension) {
      throw Error("points with " + std::to_string(points.dimension()) +
                  " coordinates cannot follow points with " + std::to_string(kept_.dimension));
    }
    require_positions(points.size());
  }

  /// How many points to collect behind the last hull's vertices.
  std::size_t points_per_pruning() const {
    constexpr std::size_t default_chunk_bytes = std::size_t{12} << 20U;
    constexpr std::size_t bytes_per_coordinate = std::is_arithmetic_v<T> ? 8 : 64;  // about
    constexpr std::size_t coordinates = default_chunk_bytes / bytes_per_coordinate;
    const std::size_t chunk = chunk_size_ != 0 ? chunk_size_ : coordinates / kept_.dimension;
    const std::size_t hull = settled_ ? settled_->facets().size() + settled_->point_count() : 0;
    return std::min(std::max(chunk, 2 * hull), max_points / 2);
  }

  /// Only appends to kept_, until nothing more can fail.
  template <Coordinate C>
  void take(PointView<C> points) {
    const auto position_of = [&](std::size_t i) { return point_count_ + i; };
    if (points.size() < points_per_pruning()) {
      for (std::size_t i = 0; i < points.size(); ++i) kept_.push_back(points[i], position_of(i));
    } else {
      // A batch that is a chunk by itself is read in place.
      const Hull<T> own = convex_hull(points, options_);
      if (kept_.size() == 0) return settle(own, position_of);
      kept_.add_vertices(own, position_of);
    }
    if (kept_.size() - (settled_ ? settled_->point_count() : 0) < points_per_pruning()) return;
    settle(convex_hull(kept_.view(), options_), [&](Index i) { return kept_.names[i]; });
  }

  template <std::invocable<Index> PositionOf>
  void settle(const Hull<T>& hull, const PositionOf& position_of) {
    Candidates<T, StreamPosition> corners = corners_of(hull, position_of);
    settled_ = among_its_vertices(hull);
    kept_ = std::move(corners);
  }

  template <std::invocable<Index> PositionOf>
  static Candidates<T, StreamPosition> corners_of(const Hull<T>& hull,
                                                  const PositionOf& position_of) {
    Candidates<T, StreamPosition> corners{hull.ambient_dimension()};
    corners.add_vertices(hull, position_of);
    return corners;
  }

  /// The same hull, as if its vertices had been the whole input.
  static Hull<T> among_its_vertices(const Hull<T>& hull) {
    std::vector<Index> ascending = hull.vertices();
    std::ranges::sort(ascending);
    Buffer<Index> ranks(hull.point_count());  // touched only at the vertices
    for (Index rank = 0; rank < ascending.size(); ++rank) ranks[ascending[rank]] = rank;
    return renamed(hull, ranks, ascending.size());
  }

  HullOptions options_;
  std::size_t chunk_size_;
  StreamPosition point_count_ = 0;
  Candidates<T, StreamPosition> kept_;
  std::optional<Hull<T>> settled_;  // the last hull, whose vertices are the first of kept_
};

template <Coordinate C>
void stream_points(StreamState<Widened<C>>& state, PointView<C> points) {
  const StandardFloatState float_state;
  state.insert(points);
}

#define KEEL_INSTANTIATE(C) template void stream_points(StreamState<Widened<C>>&, PointView<C>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace detail

template <WideCoordinate T>
StreamedHull<T>::StreamedHull(std::shared_ptr<const detail::StreamedData<T>> data)
    : data_(std::move(data)) {}

template <WideCoordinate T>
StreamPosition StreamedHull<T>::point_count() const {
  return data_->point_count;
}

template <WideCoordinate T>
const std::vector<StreamPosition>& StreamedHull<T>::vertices() const& {
  return data_->vertices.get([&] { return data_->positions_of(shape().vertices()); });
}

template <WideCoordinate T>
const std::vector<std::vector<StreamPosition>>& StreamedHull<T>::facets() const& {
  return data_->facets.get([&] {
    std::vector<std::vector<StreamPosition>> rows;
    rows.reserve(shape().facets().size());
    for (const auto facet : shape().facets()) rows.push_back(data_->positions_of(facet));
    return rows;
  });
}

template <WideCoordinate T>
const std::vector<StreamPosition>& StreamedHull<T>::positions() const& {
  return data_->corners.names;
}

template <WideCoordinate T>
PointView<T> StreamedHull<T>::points() const {
  return data_->corners.view();
}

template <WideCoordinate T>
const Hull<T>& StreamedHull<T>::shape() const& {
  return data_->shape;
}

template <WideCoordinate T>
HullStream<T>::HullStream(const StreamOptions& options)
    : state_(detail::translate_bad_alloc(
          [&] { return std::make_unique<detail::StreamState<T>>(options); })) {}

template <WideCoordinate T>
HullStream<T>::HullStream(HullStream&& other) noexcept = default;

template <WideCoordinate T>
HullStream<T>& HullStream<T>::operator=(HullStream&& other) noexcept = default;

template <WideCoordinate T>
HullStream<T>::~HullStream() = default;

template <WideCoordinate T>
void HullStream<T>::skip(StreamPosition count) {
  state_->skip(count);
}

template <WideCoordinate T>
StreamPosition HullStream<T>::point_count() const {
  return state_->point_count();
}

template <WideCoordinate T>
StreamedHull<T> HullStream<T>::hull() const {
  const detail::StandardFloatState float_state;
  return detail::translate_bad_alloc([&] { return state_->hull(); });
}

#define KEEL_INSTANTIATE(T)       \
  template class StreamedHull<T>; \
  template class HullStream<T>;
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
