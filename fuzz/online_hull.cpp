// The online hull and the hull of two hulls, against the batch hull after every insertion; the
// stream at the end; and a facet limit and a stop, for one insertion and one batch hull.

#include <algorithm>

#include "keel/hull.hpp"
#include "keel/hull/online.hpp"
#include "keel/hull/stream.hpp"
#include "support/bytes.hpp"
#include "support/hull_shape.hpp"
#include "support/streamed.hpp"

namespace keel::fuzz {
namespace {

/// The limit is exact up to 3D. Above, it may also refuse a hull that would have fitted.
void check_limit(const test::NamedPoints& points, const Hull<double>& expected,
                 HullAlgorithm algorithm, std::uint64_t limit) {
  const bool fits = expected.facets().size() <= limit;
  try {
    const Hull<double> hull =
        convex_hull(points.view(), {.algorithm = algorithm, .limits = {.max_facets = limit}});
    if (!fits || !test::same_listing(hull, expected)) fail("a limit changed the hull", points);
  } catch (const FacetLimitExceeded&) {
    if (fits && expected.dimension() <= 3) fail("a hull within its limit was refused", points);
  }
}

/// Tries under a limit and a stop at one of the reports, and after a failure again with neither.
void insert_under_limits(OnlineHull<>& online, PointView<double> added, std::uint64_t limit,
                         std::size_t reports, const test::NamedPoints& points) {
  const Hull<double> before = online.hull();
  const StopSource source;
  const auto count_down = [&](const ProgressReport& /*report*/) {
    if (reports-- == 0) source.request_stop();
  };
  try {
    online.insert(added, {limit, count_down, source.get_token()});
    if (online.hull().facets().size() > limit) fail("the online hull is over its limit", points);
    return;
  } catch (const Stopped&) {
    if (!source.stop_requested()) fail("an insertion stopped unasked", points);
  } catch (const FacetLimitExceeded&) {
    const Hull<double> after = merge_hulls(before, convex_hull(added));
    if (after.dimension() <= 3 && after.facets().size() <= limit) {
      fail("an insertion within its limit was refused", points);
    }
  }
  if (!test::same_listing(online.hull(), before) || online.point_count() != before.point_count() ||
      online.dimension() != before.dimension()) {
    fail("a failed insertion changed the online hull", points);
  }
  online.insert(added);
}

void check_growth(Bytes& bytes) {
  const std::size_t dimension = 1 + bytes.index(5);
  const std::size_t batch = 1 + bytes.index(4);
  const std::uint64_t limit = 1 + bytes.index(64);
  const std::size_t reports = bytes.index(8);
  const std::vector<HullAlgorithm> algorithms = hull_algorithms(dimension);
  const HullAlgorithm algorithm = algorithms[bytes.index(algorithms.size())];
  const StreamPosition offset = StreamPosition{bytes.byte()} << 28U;
  HullStream stream({.chunk_size = bytes.index(8)});
  stream.skip(offset);
  const test::NamedPoints points = decode_points(bytes, dimension, 80 / dimension);
  const std::size_t limited_batch = limit % (points.size() / batch + 1);
  OnlineHull online(dimension);
  for (std::size_t begin = 0; begin < points.size(); begin += batch) {
    const PointView<double> added(points[begin], std::min(batch, points.size() - begin), dimension);
    const Hull<double> merged = merge_hulls(online.hull(), convex_hull(added));
    if (begin / batch == limited_batch) {
      insert_under_limits(online, added, limit, reports, points);
    } else {
      online.insert(added);
    }
    stream.insert(added);
    const Hull<double> expected =
        convex_hull(PointView<double>(points[0], begin + added.size(), dimension));
    if (!test::same_listing(online.hull(), expected)) fail("the online hull differs", points);
    if (!test::same_listing(merged, expected)) fail("the merged hull differs", points);
    if (begin + batch < points.size()) continue;
    if (!test::stands_for(stream.hull(), expected, offset)) fail("the stream differs", points);
    check_limit(points, expected, algorithm, limit);
  }
}

}  // namespace
}  // namespace keel::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  keel::fuzz::check_growth(bytes);
  return 0;
}
