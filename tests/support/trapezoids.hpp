#pragma once

// Segments and the areas between them, by brute force in rationals.

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "keel/kernel/exact_coordinates.hpp"

namespace keel::test::trapezoids {

using Point = std::array<Rational, 2>;

/// A directed segment, and the closed loops that it is part of.
struct Wire {
  Wire(const ExactPoint& from, const ExactPoint& to, std::size_t loop_number = 0);

  bool holds(const Point& point) const;

  Point low;  ///< the lexicographically lesser end
  Point high;
  int heading = 1;  ///< -1 if it runs from high to low
  std::size_t loop;
};

/// Nothing, a point, or the ends of an overlap in order.
std::vector<Point> common_part(const Wire& a, const Wire& b);

/// Cuts the plane along the wires, and along a vertical line through every end and every crossing
/// of the first `crossing` wires. Each bounded piece is shown with each loop's winding number and
/// its area. Returns false if other wires cross, or if a loop is not closed.
bool for_each_piece(std::span<const Wire> wires, std::size_t crossing, std::size_t loops,
                    const std::function<void(std::span<const int>, const Rational&)>& visit);

}  // namespace keel::test::trapezoids
