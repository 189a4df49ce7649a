#pragma once

#include <bit>
#include <cstdint>
#include <initializer_list>

#include "support/kernels.hpp"
#include "support/random.hpp"

namespace keel::test {

/// Rounded arithmetic, and on top of that an arbitrary sign for some arguments.
struct UnreliableKernel : PlainDoubleKernel {
  std::uint64_t lies_in_1000 = 0;

  Sign orient2d(Point a, Point b, Point c) const {
    return garbled(PlainDoubleKernel::orient2d(a, b, c), {a, b, c});
  }
  Sign orient3d(Point a, Point b, Point c, Point d) const {
    return garbled(PlainDoubleKernel::orient3d(a, b, c, d), {a, b, c, d});
  }
  Sign orientation(std::span<const Point> p) const {
    return garbled(PlainDoubleKernel::orientation(p), {p.front(), p.end()[-2], p.back()});
  }
  Sign cross(Point a, Point b, Point c, Point d) const {
    return garbled(PlainDoubleKernel::cross(a, b, c, d), {a, b, c, d});
  }

  Sign garbled(Sign sign, std::initializer_list<Point> points) const {
    std::uint64_t hash = 0;
    for (const Point p : points) hash = Random(hash ^ std::bit_cast<std::uint64_t>(*p)).bits();
    if (hash % 1000 >= lies_in_1000) return sign;
    return static_cast<Sign>(static_cast<int>(hash / 1000 % 3) - 1);
  }
};

}  // namespace keel::test
