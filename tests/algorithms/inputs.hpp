#pragma once

#include <cmath>
#include <cstddef>
#include <numbers>
#include <string>
#include <vector>

#include "keel/generate.hpp"
#include "support/named_points.hpp"

namespace keel::test {

inline NamedPoints drawn(PointSet set, std::size_t count, std::size_t dimension) {
  return {std::string(name_of(set)), dimension, generate_points(set, count, dimension)};
}

/// Integers below `side`: with a small side, full of repeats and of collinear and coplanar points.
inline NamedPoints crowded(Random& random, std::size_t count, std::size_t dimension,
                           std::size_t side) {
  NamedPoints points{"crowded", dimension, std::vector<double>(count * dimension)};
  for (double& x : points.coordinates) x = static_cast<double>(random.index(side));
  return points;
}

/// (t, t^2, ...) for t = 2^i. The point farthest from a chord is next to its end, so Quickhull
/// splits off one point at a time.
inline NamedPoints doubling_curve(int count, std::size_t dimension) {
  NamedPoints points{"doubling curve", dimension};
  for (int i = -count / 2; i < count / 2; ++i) {
    for (int power = 1; power <= static_cast<int>(dimension); ++power) {
      points.coordinates.push_back(std::ldexp(1, i * power));
    }
  }
  return points;
}

inline double angle_of(std::size_t i, std::size_t count) {
  return 2 * std::numbers::pi * static_cast<double>(i) / static_cast<double>(count);
}

/// A regular polygon with `corners` vertices, and the other points inside, in random order.
inline NamedPoints filled_polygon(std::size_t count, std::size_t corners) {
  NamedPoints points = drawn(PointSet::ball, count - corners, 2);
  const double radius = 1.001 / std::cos(angle_of(1, 2 * corners));
  for (std::size_t i = 0; i < corners; ++i) {
    points.add({radius * std::cos(angle_of(i, corners)), radius * std::sin(angle_of(i, corners))});
  }
  Random random(corners);
  return permuted(points, random);
}

/// Every point is a neighbour of the apex, which comes last.
inline NamedPoints cone_over_circle(std::size_t count) {
  NamedPoints points{"cone", 3};
  for (std::size_t i = 1; i < count; ++i) {
    points.add({std::cos(angle_of(i, count)), std::sin(angle_of(i, count)), 0});
  }
  points.add({0, 0, 1});
  return points;
}

/// Two arcs in planes at right angles, one after the other.
inline NamedPoints skew_arcs(std::size_t count) {
  NamedPoints points{"skew arcs", 3};
  for (std::size_t i = 0; i < count; ++i) {
    const double angle = angle_of(i % (count / 2), count) / 2 - std::numbers::pi / 4;
    const double along = std::sin(angle);
    const double out = std::cos(angle);
    points.add(i < count / 2 ? std::vector{along, 0.0, out} : std::vector{0.0, along, -out});
  }
  return points;
}

}  // namespace keel::test
