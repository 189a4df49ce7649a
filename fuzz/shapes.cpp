// Simplified hulls, planes, mass, bounds, contact and Minkowski sums, against rationals.

#include <array>
#include <cmath>

#include "support/bytes.hpp"
#include "support/shape_checks.hpp"

namespace {

using keel::fuzz::Bytes;
using keel::test::NamedPoints;

keel::Pose decode_pose(Bytes& bytes, std::size_t dimension) {
  keel::Pose pose =
      bytes.flag() ? keel::test::turning_pose(dimension, bytes.index(4)) : keel::Pose();
  if (bytes.index(8) == 1)
    pose.rotation[bytes.index(dimension)][bytes.index(dimension)] = bytes.finite();
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    pose.translation[axis] = bytes.index(8) == 1 ? bytes.finite() : bytes.integer(0, 30) / 10.0;
  }
  return pose;
}

std::string fault_of(std::size_t check, Bytes& settings, const NamedPoints& points) {
  const std::size_t d = points.dimension;
  if (check == 0) return tolerance_fault(points, std::ldexp(1.0, -settings.integer(0, 60)));
  if (check == 1) return solid_fault(points);
  if (check == 2) return bounds_fault(points);
  if (check == 3) return budget_fault(points, d + 1 + settings.index(5));
  std::array<NamedPoints, 2> sets = {{{"first", d}, {"second", d}}};
  const std::size_t split = settings.index(points.size() + 1);
  for (std::size_t i = 0; i < points.size(); ++i)
    sets[i < split ? 0 : 1].add({points[i], points[i] + d});
  if (check == 4) return minkowski_fault(sets[0], sets[1]);
  const keel::Pose first = decode_pose(settings, d);
  return contact_fault(sets[0], first, sets[1], decode_pose(settings, d));
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::size_t settings_size = 24;
  if (size < settings_size) return 0;
  Bytes settings(data, settings_size);
  Bytes bytes(data + settings_size, size - settings_size);
  const std::size_t check = settings.index(6);
  const std::size_t dimension = check < 3 ? 1 + settings.index(4) : 2 + settings.index(2);
  const NamedPoints points = keel::fuzz::decode_points(bytes, dimension, dimension < 4 ? 12 : 8);
  const std::string fault = fault_of(check, settings, points);
  if (!fault.empty()) keel::fuzz::fail("check " + std::to_string(check) + ": " + fault, points);
  return 0;
}
