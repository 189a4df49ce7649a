#include "draw/positions.hpp"

#include <algorithm>
#include <cmath>

#include "draw/frame.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/kernel/exact_coordinates.hpp"

namespace keel::detail::draw {
namespace {

double rounded(double value) { return value; }
double rounded(std::int64_t value) { return static_cast<double>(value); }
double rounded(const Rational& value) { return to_double(value); }

/// Whether rounding moves no point by a visible share of the box.
bool resolves(const Box& box) {
  constexpr double smallest_side = 0x1p-1000;
  constexpr double smallest_share = 0x1p-36;
  double side = 0;
  double magnitude = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    side = std::max(side, box.high[axis] - box.low[axis]);
    magnitude = std::max({magnitude, std::abs(box.low[axis]), std::abs(box.high[axis])});
  }
  return std::isfinite(magnitude) && side > std::max(smallest_side, smallest_share * magnitude);
}

}  // namespace

template <WideCoordinate T>
std::vector<Position> positions_of(PointView<T> points) {
  if (!points.empty()) require_drawable(points.dimension());
  std::vector<Position> positions(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      positions[i][axis] = rounded(points[i][axis]);
    }
  }
  return positions;
}

template <WideCoordinate T>
std::vector<Position> resolved_positions(PointView<T> points, Scene& scene) {
  std::vector<Position> positions = positions_of(points);
  if constexpr (!std::same_as<T, double>) {
    Box box;
    for (const Position& position : positions) box.add(position);
    if (points.empty() || resolves(box)) return positions;

    const auto offset = [&](std::size_t i, std::size_t axis) -> Rational {
      return to_rational(points[i][axis]) - to_rational(points[0][axis]);
    };
    Rational reach = 0;
    for (std::size_t i = 0; i < points.size(); ++i) {
      for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
        reach = std::max<Rational>(reach, abs(offset(i, axis)));
      }
    }
    if (reach == 0 && is_finite(positions[0])) return positions;
    for (std::size_t i = 0; i < points.size(); ++i) {
      for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
        positions[i][axis] = reach == 0 ? 0 : to_double(offset(i, axis) / reach);
      }
    }
    scene.shows_ranges = false;
    scene.notes.emplace_back("Moved and scaled exactly, since doubles cannot hold these points.");
  }
  return positions;
}

std::vector<Position> rounded_positions(std::span<const ExactPoint> points) {
  std::vector<Position> positions;
  positions.reserve(points.size());
  for (const ExactPoint& point : points) {
    const auto [x, y] = point.rounded();
    positions.push_back({x, y, 0});
  }
  return positions;
}

std::vector<Position> resolved_positions(std::span<const ExactPoint> points, Scene& scene) {
  const StandardFloatState standard;
  std::vector<Position> positions = rounded_positions(points);
  Box box;
  for (const Position& position : positions) box.add(position);
  if (std::ranges::none_of(points, construction_of) || resolves(box)) return positions;
  std::vector<Rational> exact;
  for (const ExactPoint& point : points) {
    for (Rational& x : exact_coordinates(point)) exact.push_back(std::move(x));
  }
  return resolved_positions(PointView<Rational>(exact.data(), points.size(), 2), scene);
}

template std::vector<Position> positions_of(PointView<double>);
template std::vector<Position> positions_of(PointView<std::int64_t>);
template std::vector<Position> positions_of(PointView<Rational>);
template std::vector<Position> resolved_positions(PointView<double>, Scene&);
template std::vector<Position> resolved_positions(PointView<std::int64_t>, Scene&);
template std::vector<Position> resolved_positions(PointView<Rational>, Scene&);

}  // namespace keel::detail::draw
