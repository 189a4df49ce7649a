// Rounds the box with the chosen axes outwards.

#include <string>

#include "convex/bounds/box_search.hpp"
#include "keel/convex/bounds.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/platform/float_state.hpp"

namespace keel {
namespace detail::floating {
namespace {

constexpr Axes coordinate_axes = {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};

Axes axes_for(const Hull<double>& hull, const UnitFrame& frame) {
  const std::size_t dimension = hull.ambient_dimension();
  if (hull.dimension() == 0 || dimension == 1) return coordinate_axes;
  const SubtaskScope subtask;
  if (dimension == 3 && hull.dimension() > 1) return search_box_axes(GaussMap(hull));
  Vec3 along = vec3(frame[1]) - vec3(frame[0]);
  if (hull.dimension() == 2) {
    const auto [from, to] = minimum_area_rectangle(hull).edge;
    const std::array<const double*, 2> ends = {hull.point(from), hull.point(to)};
    const std::vector<double> normal = hyperplane_through<double>(ends)->normal();
    along = {normal[1], -normal[0], 0};
  }
  normalize(along);
  const Vec3 across = dimension == 2 ? Vec3{-along[1], along[0], 0} : perpendicular(along);
  return {along, across, unit(cross(along, across))};
}

/// a - b, rounded up. Knuth's two-sum gives the rounding error.
double difference_from_above(double a, double b) {
  const double rounded = a - b;
  const double part = rounded - a;
  const double lost = (a - (rounded - part)) - (b + part);
  return lost <= 0 ? rounded : std::nextafter(rounded, infinity);
}

/// At least the greatest |axis·(x - centre)|. The sum is off by at most 4u times the sum of the
/// steps' magnitudes. The rest of the margin covers axes that are not quite at right angles, so the
/// box also holds every point if it is built from its corners.
double half_size(PointView<double> points, const Vec3& axis, const std::vector<double>& centre,
                 bool is_aligned) {
  double greatest = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    double sum = 0;
    double margin = is_aligned ? 0 : 4 * tiniest;
    for (std::size_t k = 0; k < centre.size(); ++k) {
      const double x = points[i][k];
      if (!is_aligned) {
        sum += axis[k] * (x - centre[k]);
        margin += 16 * roundoff * std::abs(x - centre[k]);
      } else if (axis[k] != 0) {
        sum = difference_from_above(std::max(x, centre[k]), std::min(x, centre[k]));
      }
    }
    greatest = std::max(greatest, require_fits_double(std::abs(sum) + margin, "the box"));
  }
  return greatest;
}

BoundingBox box_with(PointView<double> points, const UnitFrame& frame, Axes axes) {
  const std::size_t dimension = points.dimension();
  const bool is_aligned = axes == coordinate_axes;
  Vec3 middle = {};
  for (const Vec3& axis : axes) {
    const Vec3 high = vec3(frame[frame.farthest_along(axis.data())]);
    const Vec3 low = vec3(frame[frame.farthest_along((-axis).data())]);
    if (!is_aligned) middle = middle + (dot(axis, high + low) / 2) * axis;
  }
  BoundingBox box;
  frame.append_world_point(middle.data(), box.centre);
  std::vector<std::pair<double, Vec3>> sides;
  for (std::size_t i = 0; i < dimension; ++i) {
    sides.emplace_back(half_size(points, axes[i], box.centre, is_aligned), axes[i]);
  }
  std::ranges::stable_sort(sides, std::greater(), [](const auto& side) { return side.first; });
  for (std::size_t i = 0; i < dimension; ++i) axes[i] = sides[i].second;
  if (dimension == 2) axes[2] = {0, 0, 1};
  if (dot(cross(axes[0], axes[1]), axes[2]) < 0) axes[dimension - 1] = -axes[dimension - 1];
  box.volume = 1;
  for (std::size_t i = 0; i < dimension; ++i) {
    axes[i] = axes[i] + Vec3();  // clears the sign of a zero
    box.axes.emplace_back(axes[i].data(), axes[i].data() + dimension);
    box.half_sizes.push_back(sides[i].first);
    box.volume = sides[i].first == 0 ? 0 : box.volume * 2 * sides[i].first;
  }
  return box;
}

/// A measure to compare boxes by, in which a flat side counts as a very short one.
double padded_volume(const BoundingBox& box, const UnitFrame& frame) {
  double volume = 1;
  for (const double half : box.half_sizes) volume *= frame.local_length(half) + 64 * roundoff;
  return volume;
}

}  // namespace
}  // namespace detail::floating

BoundingBox smallest_box(const Hull<double>& hull, const WorkLimits& limits) {
  using namespace detail::floating;
  const detail::StandardFloatState state;
  detail::require_points("smallest_box", hull);
  if (hull.ambient_dimension() > 3) {
    detail::refuse("smallest_box", "needs points with at most 3 coordinates, but the hull's have " +
                                       std::to_string(hull.ambient_dimension()));
  }
  return detail::run_with_limits(limits, [&] {
    const PointView<double> points = hull.vertex_points();
    const UnitFrame frame(points);
    BoundingBox aligned = box_with(points, frame, coordinate_axes);
    BoundingBox turned = box_with(points, frame, axes_for(hull, frame));
    // A box along the axes needs no margin, so it is the tighter where both are the same box.
    return padded_volume(aligned, frame) <= padded_volume(turned, frame) ? aligned : turned;
  });
}

}  // namespace keel
