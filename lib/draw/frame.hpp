#pragma once

// From the data's coordinates to the picture's.

#include <limits>
#include <optional>
#include <string>
#include <vector>

#include "draw/scene.hpp"

namespace keel::detail::draw {

bool is_finite(const Position& position);
double dot(const Position& a, const Position& b);

/// from + t * direction.
Position along(const Position& from, const Position& direction, double t);

struct Box {
  static constexpr double infinity = std::numeric_limits<double>::infinity();
  Position low = {infinity, infinity, infinity};
  Position high = {-infinity, -infinity, -infinity};

  bool empty() const { return low[0] > high[0]; }
  void add(const Position& position);
};

/// Centres a box, and scales its longest side to run from -1 to 1, with no overflow or underflow. A
/// side so short that the picture would be a line is stretched.
class Frame {
 public:
  explicit Frame(const Box& box);

  Position place(const Position& position) const;

  /// Scaled so that its largest coordinate is ±1, unless it is zero.
  Position turn(const Position& direction) const;

  /// Half of each side of the placed box.
  const Position& half_sides() const { return half_sides_; }

  /// What a reader must know of the scales.
  std::vector<std::string> notes() const;

 private:
  Position low_ = {};
  Position half_sides_ = {};
  Position units_ = {1, 1, 1};  // the length, after shrinking, that becomes 2
  double shrink_ = 1;           // 1/2 where a difference could overflow
  std::array<bool, 3> stretched_ = {};
};

/// The parts of placed shapes within the cube from -reach to reach.
std::optional<Segment> clipped(const Segment& segment, double reach);
std::optional<Segment> clipped(const Ray& ray, bool both_ways, double reach);
Ring clipped(Ring ring, double reach);

/// A parallel view of space with z up. Angles are in radians.
class Camera {
 public:
  Camera(double yaw, double pitch);

  /// The usual three-quarter view, or another if that would show these points nearly edge on.
  static Camera facing(std::span<const Position> points);

  double yaw() const { return yaw_; }
  double pitch() const { return pitch_; }

  /// Rightward, upward, and toward the viewer.
  Position view(const Position& position) const;

 private:
  double yaw_;
  double pitch_;
  std::array<Position, 3> axes_ = {};
};

}  // namespace keel::detail::draw
