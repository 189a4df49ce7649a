#pragma once

#include <concepts>
#include <cstddef>

#include "keel/kernel/concept.hpp"
#include "keel/kernel/exact_point.hpp"

namespace keel::detail {

/// Extends a kernel on doubles to ExactPoint: it decides wherever no point is constructed.
template <DoubleKernel K>
class PlaneKernel {
 public:
  using Point = const ExactPoint&;

  PlaneKernel() = default;
  explicit PlaneKernel(const K& kernel) : kernel_(kernel) {}

  Sign compare(Point a, Point b, std::size_t axis) const {
    if (plain(a, b)) return kernel_.compare(doubles_of(a)[axis], doubles_of(b)[axis]);
    return ExactPointPredicates::compare(a, b, axis);
  }

  Sign compare_lexicographic(Point a, Point b) const {
    const Sign by_x = compare(a, b, 0);
    return by_x != Sign::zero ? by_x : compare(a, b, 1);
  }

  Sign orient2d(Point a, Point b, Point c) const {
    if (plain(a, b, c)) return kernel_.orient2d(doubles_of(a), doubles_of(b), doubles_of(c));
    return ExactPointPredicates::cross(a, b, a, c);
  }

  Sign cross(Point a, Point b, Point c, Point d) const {
    if (!plain(a, b, c, d)) return ExactPointPredicates::cross(a, b, c, d);
    return kernel_.cross(doubles_of(a), doubles_of(b), doubles_of(c), doubles_of(d));
  }

  Sign dot(Point a, Point b, Point c, Point d) const {
    if (!plain(a, b, c, d)) return ExactPointPredicates::dot(a, b, c, d);
    return kernel_.dot(doubles_of(a), doubles_of(b), doubles_of(c), doubles_of(d), 2);
  }

  Sign compare_distance(Point a, Point b, Point c, Point d) const {
    if (!plain(a, b, c, d)) return ExactPointPredicates::compare_distance(a, b, c, d);
    return kernel_.compare_distance(doubles_of(a), doubles_of(b), doubles_of(c), doubles_of(d), 2);
  }

 private:
  template <std::same_as<ExactPoint>... Points>
  static bool plain(const Points&... points) {
    return ((construction_of(points) == nullptr) && ...);
  }

  [[no_unique_address]] K kernel_;
};

}  // namespace keel::detail
