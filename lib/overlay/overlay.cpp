#include <string>

#include "detail/names.hpp"
#include "keel/overlay/with_kernel.hpp"
#include "keel/polygon/validate.hpp"
#include "kernel/float_bits.hpp"
#include "segments/library_sweep.hpp"

namespace keel {

namespace {

struct SetOperationRow {
  std::string_view name;
  detail::Tracing tracing;  // of neither polygon, the first alone, the second alone, and both
};

/// In the order of the enumeration.
constexpr SetOperationRow set_operations[] = {{"intersection", {{0, 0, 0, 1}}},
                                              {"union", {{0, 1, 1, 1}}},
                                              {"difference", {{0, 1, 0, 0}}},
                                              {"xor", {{0, 1, 1, 0}}}};

const SetOperationRow& row_of(SetOperation operation) {
  const auto row = static_cast<std::size_t>(operation);
  if (row >= std::size(set_operations)) {
    throw Error("there is no set operation " + std::to_string(static_cast<int>(operation)));
  }
  return set_operations[row];
}

}  // namespace

detail::Tracing detail::tracing_of(SetOperation operation) { return row_of(operation).tracing; }

std::string_view name_of(SetOperation operation) { return row_of(operation).name; }

SetOperation set_operation_named(std::string_view name) {
  std::array<std::string_view, std::size(set_operations)> names;
  std::ranges::transform(set_operations, names.begin(), &SetOperationRow::name);
  return static_cast<SetOperation>(detail::position_of_name(name, names, "set operation"));
}

Polygon overlay(const Polygon& first, const Polygon& second, SetOperation operation,
                const OverlayOptions& options, const WorkLimits& limits) {
  return overlay(first, second, operation, detail::InlineKernel<double>(), options, limits);
}

bool collide(const Polygon& first, const Polygon& second, const OverlayOptions& options,
             const WorkLimits& limits) {
  return collide(first, second, detail::InlineKernel<double>(), options, limits);
}

OverlayMap overlay_map(const Polygon& first, const Polygon& second, const OverlayOptions& options,
                       const WorkLimits& limits) {
  return overlay_map(first, second, detail::InlineKernel<double>(), options, limits);
}

RoundedPolygon round_to_doubles(const Polygon& polygon) {
  RoundedPolygon rounded;
  std::vector<ExactPoint> points;
  for (std::size_t ring = 0; ring < polygon.ring_count(); ++ring) {
    points.clear();
    for (const ExactPoint& point : polygon.ring(ring)) {
      const auto [x, y] = point.rounded();
      if (!detail::is_finite(x) || !detail::is_finite(y)) {
        throw Error("point " + std::to_string(polygon.first_point(ring) + points.size()) +
                    " is beyond the range of doubles");
      }
      points.emplace_back(x, y);
      rounded.is_exact = rounded.is_exact && points.back() == point;
    }
    if (polygon.is_hole(ring)) {
      rounded.polygon.add_hole(points);
    } else {
      rounded.polygon.add_part(points);
    }
  }
  rounded.verdict = validate_polygon(rounded.polygon);
  return rounded;
}

}  // namespace keel
