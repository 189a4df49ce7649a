#include <cstring>
#include <optional>
#include <string>
#include <vector>

#include "keel/mpi.hpp"
#include "keel/rational.hpp"
#include "ranks.hpp"

// A binomial tree. In round r, each rank that is a multiple of 2^(r+1) takes the hull of the 2^r
// ranks that follow its own 2^r. To merge is to stream the vertices of both, skipping the points
// between them, so the positions come out counted through the ranks. Rank 0 ends with the whole
// hull, and sends its vertices to all.

namespace keel {

namespace detail {
namespace {

template <WideCoordinate T>
constexpr std::uint64_t type_code = std::floating_point<T> ? 0
                                    : std::integral<T>     ? 1
                                                           : 2;

template <std::regular Value>
void put(std::string& bytes, const Value& value) {
  if constexpr (std::is_arithmetic_v<Value>) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof value);
  } else {
    bytes.append(value.str()).push_back('\0');
  }
}

template <std::regular Value>
Value take(const char*& next) {
  Value value{};
  if constexpr (std::is_arithmetic_v<Value>) {
    std::memcpy(&value, next, sizeof value);
    next += sizeof value;
  } else {
    value = Value(next);
    next += std::strlen(next) + 1;
  }
  return value;
}

/// The type, the dimension and two counts, and then each vertex with its position.
template <WideCoordinate T>
std::string packed(const StreamedHull<T>& hull) {
  const PointView<T> points = hull.points();
  std::string bytes;
  put(bytes, type_code<T>);
  put<std::uint64_t>(bytes, points.dimension());
  put<std::uint64_t>(bytes, points.size());
  put(bytes, hull.point_count());
  for (std::size_t i = 0; i < points.size(); ++i) {
    put(bytes, hull.positions()[i]);
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) put(bytes, points[i][axis]);
  }
  return bytes;
}

/// Continues the stream as if with all the points that a packed hull stands for.
template <WideCoordinate T>
void stream_packed(const std::string& bytes, HullStream<T>& stream) {
  const char* next = bytes.data();
  if (take<std::uint64_t>(next) != type_code<T>) throw Error("the type of coordinate differs");
  std::vector<T> point(take<std::uint64_t>(next));
  const auto vertices = take<std::uint64_t>(next);
  const auto point_count = take<StreamPosition>(next);
  const StreamPosition start = stream.point_count();
  stream.insert(PointView<T>(point.data(), 0, point.size()));  // an empty share has a dimension too
  for (std::uint64_t i = 0; i < vertices; ++i) {
    stream.skip(start + take<StreamPosition>(next) - stream.point_count());
    for (T& coordinate : point) coordinate = take<T>(next);
    stream.insert(PointView<T>(point.data(), 1, point.size()));
  }
  stream.skip(start + point_count - stream.point_count());
}

/// The hull of what `first` stands for, followed by what the hull from rank `source` does.
template <WideCoordinate T>
StreamedHull<T> merged(const std::string& first, const std::string& second, int source,
                       StreamOptions options) {
  options.chunk_size = max_points;  // all are in memory already
  HullStream<T> stream(options);
  if (!first.empty()) stream_packed(first, stream);
  try {
    stream_packed(second, stream);
  } catch (const Stopped&) {
    throw;
  } catch (const OutOfMemory&) {
    throw;
  } catch (const Error& error) {
    throw Error("merging from rank " + std::to_string(source) + ": " + error.what());
  }
  return stream.hull();
}

}  // namespace
}  // namespace detail

template <WideCoordinate T>
StreamedHull<T> mpi::stream_hull(
    const std::function<void(HullStream<std::type_identity_t<T>>&)>& feed, MPI_Comm communicator,
    const StreamOptions& options) {
  using detail::Ranks;
  const Ranks ranks(communicator);
  std::optional<StreamedHull<T>> hull;
  std::string own;
  StreamOptions allowed;
  ranks.together([&] {
    allowed = options;
    allowed.threads = ranks.allowed_threads(options.threads);
    HullStream<T> stream(allowed);
    feed(stream);
    hull = stream.hull();
    own = detail::packed(*hull);
  });
  const std::int64_t rank = ranks.rank();
  for (std::int64_t span = 1; span < ranks.size(); span *= 2) {
    const bool sends = rank % (2 * span) == span;
    const bool receives = rank % (2 * span) == 0 && rank + span < ranks.size();
    const int source = receives ? static_cast<int>(rank + span) : Ranks::nobody;
    std::string received;
    ranks.pass(sends ? own : received, sends ? static_cast<int>(rank - span) : Ranks::nobody,
               source);
    ranks.together([&] {
      if (!receives) return;
      hull = detail::merged<T>(own, received, source, allowed);
      own = detail::packed(*hull);
    });
  }
  ranks.broadcast(own);
  ranks.together([&] {
    if (rank != 0) hull = detail::merged<T>({}, own, 0, allowed);
  });
  return *hull;
}

#define KEEL_INSTANTIATE(T)                                                                \
  template StreamedHull<T> mpi::stream_hull<T>(const std::function<void(HullStream<T>&)>&, \
                                               MPI_Comm, const StreamOptions&);
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(std::int64_t)
KEEL_INSTANTIATE(Rational)
#undef KEEL_INSTANTIATE

}  // namespace keel
