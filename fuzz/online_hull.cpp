// The online hull and the hull of two hulls, against the batch hull after every insertion.

#include <algorithm>

#include "keel/hull.hpp"
#include "keel/hull/online.hpp"
#include "support/bytes.hpp"
#include "support/hull_shape.hpp"

namespace keel::fuzz {
namespace {

void check_growth(Bytes& bytes) {
  const std::size_t dimension = 1 + bytes.index(5);
  const std::size_t batch = 1 + bytes.index(4);
  const test::NamedPoints points = decode_points(bytes, dimension, 80 / dimension);
  OnlineHull online(dimension);
  for (std::size_t begin = 0; begin < points.size(); begin += batch) {
    const PointView<double> added(points[begin], std::min(batch, points.size() - begin), dimension);
    const Hull<double> merged = merge_hulls(online.hull(), convex_hull(added));
    online.insert(added);
    const Hull<double> expected =
        convex_hull(PointView<double>(points[0], begin + added.size(), dimension));
    if (!test::same_listing(online.hull(), expected)) fail("the online hull differs", points);
    if (!test::same_listing(merged, expected)) fail("the merged hull differs", points);
  }
}

}  // namespace
}  // namespace keel::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  keel::fuzz::check_growth(bytes);
  return 0;
}
