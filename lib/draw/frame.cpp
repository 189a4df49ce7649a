#include "draw/frame.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace keel::detail::draw {
namespace {

double largest(const Position& p) {
  return std::max({std::abs(p[0]), std::abs(p[1]), std::abs(p[2])});
}

/// Liang and Barsky's clipping, of the part of the ray's line from `first` to `last`.
std::optional<Segment> clipped_span(const Ray& ray, double first, double last, double reach) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (ray.direction[axis] == 0) {
      if (std::abs(ray.from[axis]) > reach) return std::nullopt;
      continue;
    }
    const double low = (-reach - ray.from[axis]) / ray.direction[axis];
    const double high = (reach - ray.from[axis]) / ray.direction[axis];
    first = std::max(first, std::min(low, high));
    last = std::min(last, std::max(low, high));
  }
  if (first > last || !std::isfinite(last - first)) return std::nullopt;
  return Segment{along(ray.from, ray.direction, first), along(ray.from, ray.direction, last)};
}

/// From the nearer end, which keeps the digits that matter when the other is far away.
Ray from_nearer(Position a, Position b) {
  if (largest(b) < largest(a)) std::swap(a, b);
  return {a, along(b, a, -1)};
}

/// How much of the points a camera shows: the area of their spread, or its length if it has none.
double spread(std::span<const Position> points, const Camera& camera) {
  Position mean = {};
  for (const Position& p : points) mean = along(mean, p, 1 / static_cast<double>(points.size()));
  double xx = 0;
  double xy = 0;
  double yy = 0;
  for (const Position& point : points) {
    const Position p = camera.view(along(point, mean, -1));
    xx += p[0] * p[0];
    xy += p[0] * p[1];
    yy += p[1] * p[1];
  }
  return std::sqrt(std::max(xx * yy - xy * xy, 0.0)) + (xx + yy) / 1000;
}

}  // namespace

bool is_finite(const Position& position) {
  return std::ranges::all_of(position, [](double value) { return std::isfinite(value); });
}

double dot(const Position& a, const Position& b) { return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]; }

Position along(const Position& from, const Position& direction, double t) {
  return {from[0] + t * direction[0], from[1] + t * direction[1], from[2] + t * direction[2]};
}

void Box::add(const Position& position) {
  for (std::size_t axis = 0; axis < 3; ++axis) {
    low[axis] = std::min(low[axis], position[axis]);
    high[axis] = std::max(high[axis], position[axis]);
  }
}

Frame::Frame(const Box& box) {
  constexpr double thinnest = 1.0 / 200;
  constexpr double stretched_share = 0.4;
  if (box.empty()) return;
  low_ = box.low;
  if (!is_finite(along(box.high, box.low, -1))) shrink_ = 0.5;
  Position sides = {};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    sides[axis] = box.high[axis] * shrink_ - box.low[axis] * shrink_;
  }
  const double longest = largest(sides);
  if (longest == 0) return;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    stretched_[axis] = sides[axis] > 0 && sides[axis] / longest < thinnest;
    units_[axis] = stretched_[axis] ? sides[axis] / stretched_share : longest;
    half_sides_[axis] = sides[axis] / units_[axis];
  }
}

Position Frame::place(const Position& position) const {
  constexpr double farthest = 1e100;
  Position offset = {};
  Position placed = {};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    offset[axis] = position[axis] / 2 - low_[axis] / 2;
    placed[axis] =
        (position[axis] * shrink_ - low_[axis] * shrink_) / units_[axis] * 2 - half_sides_[axis];
  }
  // So far outside the box, only the direction shows.
  return largest(placed) <= farthest ? placed : along({}, turn(offset), farthest);
}

Position Frame::turn(const Position& direction) const {
  // The quotients may lie beyond the doubles, so their exponents are kept apart.
  Position result = {};
  std::array<int, 3> exponents = {};
  int top = std::numeric_limits<int>::min();
  for (std::size_t axis = 0; axis < 3; ++axis) {
    int above = 0;
    int below = 0;
    result[axis] = std::frexp(direction[axis], &above) / std::frexp(units_[axis], &below);
    exponents[axis] = above - below;
    if (result[axis] != 0) top = std::max(top, exponents[axis]);
  }
  if (largest(result) == 0) return result;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    result[axis] = std::ldexp(result[axis], exponents[axis] - top);
  }
  return along({}, result, 1 / largest(result));
}

std::vector<std::string> Frame::notes() const {
  std::vector<std::string> notes;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    if (!stretched_[axis]) continue;
    notes.push_back(std::string("Not to scale: ") + "xyz"[axis] + " is stretched to be visible.");
  }
  return notes;
}

std::optional<Segment> clipped(const Segment& segment, double reach) {
  if (largest(segment.from) <= reach && largest(segment.to) <= reach) return segment;
  return clipped_span(from_nearer(segment.from, segment.to), 0, 1, reach);
}

std::optional<Segment> clipped(const Ray& ray, bool both_ways, double reach) {
  return clipped_span(ray, both_ways ? -Box::infinity : 0, Box::infinity, reach);
}

// Sutherland and Hodgman's clipping, by one wall after another.
Ring clipped(Ring ring, double reach) {
  if (std::ranges::all_of(ring, [&](const Position& p) { return largest(p) <= reach; })) {
    return ring;
  }
  for (std::size_t wall = 0; wall < 6; ++wall) {
    const std::size_t axis = wall / 2;
    const double side = wall % 2 == 0 ? 1 : -1;
    Ring kept;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const Position& next = ring[(i + 1) % ring.size()];
      const bool inside = ring[i][axis] * side <= reach;
      if (inside) kept.push_back(ring[i]);
      if (inside == (next[axis] * side <= reach)) continue;
      const auto [from, direction] = from_nearer(ring[i], next);
      kept.push_back(along(from, direction, (reach * side - from[axis]) / direction[axis]));
      kept.back()[axis] = reach * side;
    }
    ring = std::move(kept);
  }
  return ring;
}

Camera::Camera(double yaw, double pitch) : yaw_(yaw), pitch_(pitch) {
  const Position away = {-std::sin(yaw), std::cos(yaw), 0};
  axes_[0] = {std::cos(yaw), std::sin(yaw), 0};
  axes_[1] = along({0, 0, std::cos(pitch)}, away, std::sin(pitch));
  axes_[2] = along({0, 0, std::sin(pitch)}, away, -std::cos(pitch));
}

Camera Camera::facing(std::span<const Position> points) {
  const Camera usual(0.55, 0.42);
  Camera best = usual;
  for (const Camera& other : {Camera(2.1, 0.42), Camera(-0.55, 0.42), Camera(0.55, 1.0)}) {
    if (spread(points, other) > spread(points, best)) best = other;
  }
  return spread(points, usual) < 0.55 * spread(points, best) ? best : usual;
}

Position Camera::view(const Position& position) const {
  return {dot(axes_[0], position), dot(axes_[1], position), dot(axes_[2], position)};
}

}  // namespace keel::detail::draw
