// Cached planes and the orientation filters, with outliers and in high dimensions, against the
// definition.

#include <algorithm>
#include <array>
#include <cmath>

#include "keel/rational.hpp"
#include "support/bytes.hpp"
#include "support/cached_sides.hpp"
#include "support/families.hpp"

namespace keel::fuzz {
namespace {

/// A large value, for some of the coordinates of one point.
struct Mark {
  explicit Mark(Bytes& bytes) : point(bytes.byte()), kept_axes(bytes.flag() ? bytes.byte() : 0) {
    constexpr std::array sizes{40.0, 1e4, 1e9, 1e30, 0x1.fffffep127, 1e300};
    value = sizes[bytes.index(sizes.size())];
    if (bytes.flag()) value = -value;
  }

  void put_on(test::NamedPoints& points) const {
    double* marked = &points.coordinates[point % points.size() * points.dimension];
    for (std::size_t axis = 0; axis < points.dimension; ++axis) {
      if ((kept_axes >> axis % 8 & 1U) == 0) marked[axis] = value;
    }
  }

  std::size_t point;
  unsigned kept_axes;
  double value = 0;
};

/// Adds a point within a few ulps of the hyperplane through the first d, where doubles allow.
void add_near_plane(test::NamedPoints& points, test::Random& random) {
  const std::size_t d = points.dimension;
  std::vector<double> point(points[random.index(d)], points[0] + d * d);
  point.resize(d);
  for (std::size_t i = 0; i < d; ++i) {
    const double share = std::ldexp(random.integer(-1, 1), -random.integer(1, 130));
    for (std::size_t j = 0; j < d; ++j) point[j] += share * (points[i][j] / 2 - point[j] / 2);
  }
  point[0] = test::nudged(point[0], random.integer(-1, 1) * (1 << random.integer(0, 12)));
  if (std::ranges::all_of(point, detail::is_finite)) points.add(point);
}

template <WideCoordinate T>
void check_as(const test::NamedPoints& points, bool unrolled) {
  const auto typed = test::converted<T>(points);
  if (!typed) return;
  auto* check = test::check_cached_sides<detail::any_dimension, T>;
  if (unrolled && points.dimension == 3) check = test::check_cached_sides<3, T>;
  if (unrolled && points.dimension == 4) check = test::check_cached_sides<4, T>;
  if (unrolled && points.dimension == 6) check = test::check_cached_sides<6, T>;
  const std::string fault = check(typed->view()).fault;
  if (!fault.empty()) fail(fault, points);
}

void check_planes(Bytes& bytes) {
  // The last is past the dimension from which the kernel verifies an inverse, and is slow.
  constexpr std::array<std::size_t, 7> dimensions{2, 3, 4, 4, 6, 6, 9};
  const std::size_t choice = bytes.byte();
  const std::size_t d = choice == 255 ? 25 : dimensions[choice % dimensions.size()];
  const bool unrolled = bytes.flag();
  const bool rational = bytes.index(4) == 3;
  test::Random random(bytes.byte());
  std::vector<Mark> marks;
  for (std::size_t count = bytes.index(4); count > 0; --count) marks.emplace_back(bytes);

  test::NamedPoints points = decode_points(bytes, d, d + 4);
  const test::NamedPoints filler = test::generic_points(d, d + 2, random.bits());
  for (std::size_t i = points.size(); i < filler.size(); ++i)
    points.add({filler[i], filler[i] + d});
  for (const Mark& mark : marks) mark.put_on(points);
  for (int i = 0; i < 4; ++i) add_near_plane(points, random);
  rational ? check_as<Rational>(points, unrolled) : check_as<double>(points, unrolled);
}

}  // namespace
}  // namespace keel::fuzz

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  keel::fuzz::Bytes bytes(data, size);
  keel::fuzz::check_planes(bytes);
  return 0;
}
