#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

#include "keel/kernel.hpp"

// Two kernels written against the public headers alone, as a user would write them.

namespace keel::test {

struct PredicateCounts {
  std::uint64_t comparisons = 0;  ///< of two coordinates
  std::uint64_t predicates = 0;   ///< all the others

  std::uint64_t total() const { return comparisons + predicates; }
};

/// The exact kernel on doubles, counting its calls.
class CountingKernel {
 public:
  using Coordinate = double;
  using Point = const double*;

  explicit CountingKernel(PredicateCounts& counts) : counts_(&counts) {}

  Sign compare(double x, double y) const {
    ++counts_->comparisons;
    return Exact::compare(x, y);
  }
  Sign orient2d(Point a, Point b, Point c) const { return counted(Exact::orient2d(a, b, c)); }
  Sign orient3d(Point a, Point b, Point c, Point d) const {
    return counted(Exact::orient3d(a, b, c, d));
  }
  Sign orientation(std::span<const Point> simplex) const {
    return counted(Exact::orientation(simplex));
  }
  Sign cross(Point a, Point b, Point c, Point d) const { return counted(Exact::cross(a, b, c, d)); }
  Sign dot(Point a, Point b, Point c, Point d, std::size_t dimension) const {
    return counted(Exact::dot(a, b, c, d, dimension));
  }
  Sign compare_distance(Point a, Point b, Point c, Point d, std::size_t dimension) const {
    return counted(Exact::compare_distance(a, b, c, d, dimension));
  }
  Sign incircle(Point a, Point b, Point c, Point d) const {
    return counted(Exact::incircle(a, b, c, d));
  }
  Sign insphere(Point a, Point b, Point c, Point d, Point e) const {
    return counted(Exact::insphere(a, b, c, d, e));
  }
  Sign side(const Hyperplane& plane, Point point) const { return counted(plane.side(point)); }

 private:
  using Exact = ExactKernel<double>;

  Sign counted(Sign sign) const {
    ++counts_->predicates;
    return sign;
  }

  PredicateCounts* counts_;
};

/// The textbook formulas in rounded arithmetic: right on easy input only.
struct PlainDoubleKernel {
  using Coordinate = double;
  using Point = const double*;

  static Sign compare(double x, double y);
  static Sign orient2d(Point a, Point b, Point c);
  static Sign orient3d(Point a, Point b, Point c, Point d);
  static Sign orientation(std::span<const Point> simplex);
  static Sign cross(Point a, Point b, Point c, Point d);
  static Sign dot(Point a, Point b, Point c, Point d, std::size_t dimension);
  static Sign compare_distance(Point a, Point b, Point c, Point d, std::size_t dimension);
  static Sign incircle(Point a, Point b, Point c, Point d);
  static Sign insphere(Point a, Point b, Point c, Point d, Point e);
  static Sign side(const Hyperplane& plane, Point point);
};

static_assert(Kernel<CountingKernel> && Kernel<PlainDoubleKernel>);

}  // namespace keel::test
