// The tuned path on thousands of points, where its sieves, sorts and threads all run, against the
// randomized incremental algorithm, which has none of them.

#include <algorithm>
#include <array>
#include <cmath>

#include "detail/simd_targets.hpp"
#include "keel/generate.hpp"
#include "support/bytes.hpp"
#include "support/hull_methods.hpp"
#include "support/hull_shape.hpp"

namespace keel::fuzz {
namespace {

/// Mixtures of a few decoded points: inside their hull, on its faces, or a few ulps off either.
void add_mixtures(Bytes& bytes, test::Random& random, std::size_t count,
                  test::NamedPoints& points) {
  const int ulps = bytes.integer(0, 3);
  const int parts = 1 << bytes.integer(1, 12);
  const std::size_t mixed = bytes.index(points.dimension) + 1;
  const test::NamedPoints corners = decode_points(bytes, points.dimension, 12);
  for (std::size_t i = 0; i < count && corners.size() > 0; ++i) {
    const double* first = corners[random.index(corners.size())];
    std::vector<double> point(first, first + points.dimension);
    for (std::size_t k = 0; k < mixed; ++k) {
      const double* other = corners[random.index(corners.size())];
      const double share = random.integer(0, parts) / static_cast<double>(parts);
      for (std::size_t j = 0; j < point.size(); ++j)
        point[j] = std::lerp(point[j], other[j], share);
    }
    for (double& x : point) x = test::nudged(x, random.integer(-ulps, ulps));
    points.add(point);
  }
}

/// A benchmark set, perhaps snapped to a grid, then moved and scaled.
void generate(Bytes& bytes, test::Random& random, std::size_t count, test::NamedPoints& points) {
  const PointSet set = point_sets()[bytes.index(point_sets().size())];
  const int grid_bits = bytes.integer(1, 60);
  const double offset = bytes.flag() ? std::ldexp(1, bytes.integer(0, 52)) : 0;
  const int exponent = bytes.flag() ? bytes.integer(-1070, 960) : 0;
  points.coordinates = generate_points(set, count, points.dimension, {.seed = random.bits()});
  points = test::distorted(points, grid_bits, offset, exponent);
}

/// A mark for a missing value in a few points, or in a few of their coordinates.
void add_marks(Bytes& bytes, test::Random& random, test::NamedPoints& points) {
  const double mark = std::ldexp(bytes.flag() ? 1.1 : -1.7, bytes.integer(20, 127));
  const std::size_t width = bytes.flag() ? points.dimension : 1;
  for (int left = bytes.integer(1, 4); left > 0 && points.size() > 0; --left) {
    std::fill_n(&points.coordinates[random.index(points.size()) * points.dimension], width, mark);
  }
}

/// The workspace first holds the hull of half of the points.
template <Coordinate T>
void check_reused_workspace(PointView<T> view, const Hull<double>& right,
                            const test::NamedPoints& points) {
  HullWorkspace workspace;
  convex_hull(PointView<T>(view.data(), view.size() / 2, view.dimension()), workspace);
  if (!test::same_listing(convex_hull(view, workspace), right)) {
    fail("a reused workspace gives another hull", points);
  }
}

void check_large_hull(Bytes& bytes) {
  test::NamedPoints points{"large", 2 + bytes.index(3)};
  // Up to 4,096 points in 2D, 1,024 in 3D and 128 in 4D: mixed exponents make each test costly.
  constexpr std::array<std::size_t, 3> sizes{8, 6, 3};
  const std::size_t count = std::size_t{32} << bytes.index(sizes[points.dimension - 2]);
  const test::HullMethod tuned{.eager = bytes.flag(), .threads = bytes.flag() ? 3U : 1U};
  const std::vector<std::string> targets = detail::simd_targets();
  detail::use_simd_target(targets[bytes.byte() % targets.size()]);
  test::Random random(bytes.byte());
  const std::size_t sources = bytes.index(3);
  if (sources != 0) generate(bytes, random, count, points);
  if (sources != 1) add_mixtures(bytes, random, count, points);
  if (bytes.flag()) points = test::sorted(points);
  if (bytes.index(4) == 3) add_marks(bytes, random, points);

  const auto tuning = tuned.eager ? detail::HullTuning::eager() : detail::HullTuning();
  const auto hull = detail::exact_hull(points.view(), {.threads = tuned.threads}, tuning);
  if (!test::same_listing(hull, convex_hull(points.view(), {HullAlgorithm::incremental}))) {
    fail(tuned.name() + " differs from the incremental algorithm", points);
  }
  check_reused_workspace(points.view(), hull, points);
  // Rounding to floats gives other points, with more duplicates and ties.
  std::vector<float> rounded;
  rounded.reserve(points.coordinates.size());
  for (const double x : points.coordinates) {
    rounded.push_back(static_cast<float>(std::clamp(x, -0x1p127, 0x1p127)));
  }
  const PointView<float> floats(rounded.data(), points.size(), points.dimension);
  if (bytes.flag()) {
    check_reused_workspace(floats, convex_hull(floats, {HullAlgorithm::incremental}), points);
  }
}

}  // namespace
}  // namespace keel::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  keel::fuzz::check_large_hull(bytes);
  return 0;
}
