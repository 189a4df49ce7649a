#pragma once

#include <array>
#include <cstddef>

#include "keel/kernel/exact_kernel.hpp"
#include "keel/kernel/orders.hpp"
#include "keel/kernel/point_traits.hpp"

// Each predicate is exact for all finite coordinates, and throws keel::Error on any other that it
// reads.

namespace keel {

/// Positive if a, b, c turn left, zero if they are collinear (as when two are equal).
/// Exchanging two arguments negates it.
template <Coordinate T = double>
Sign orient2d(const std::array<T, 2>& a, const std::array<T, 2>& b, const std::array<T, 2>& c) {
  return ExactKernel<T>::orient2d(a.data(), b.data(), c.data());
}

/// The sign of det(b - a, c - a, d - a): positive if a, b, c run counterclockwise seen from d, zero
/// if the four are coplanar. Exchanging two arguments negates it.
template <Coordinate T = double>
Sign orient3d(const std::array<T, 3>& a, const std::array<T, 3>& b, const std::array<T, 3>& c,
              const std::array<T, 3>& d) {
  return ExactKernel<T>::orient3d(a.data(), b.data(), c.data(), d.data());
}

/// For a left turn a, b, c: positive if d is inside their circle. Zero if the four share a circle
/// or a line. Exchanging two arguments negates it.
template <Coordinate T = double>
Sign incircle(const std::array<T, 2>& a, const std::array<T, 2>& b, const std::array<T, 2>& c,
              const std::array<T, 2>& d) {
  return ExactKernel<T>::incircle(a.data(), b.data(), c.data(), d.data());
}

/// For positively oriented a, b, c, d: positive if e is inside their sphere. Zero if the five share
/// a sphere or a plane. Exchanging two arguments negates it.
template <Coordinate T = double>
Sign insphere(const std::array<T, 3>& a, const std::array<T, 3>& b, const std::array<T, 3>& c,
              const std::array<T, 3>& d, const std::array<T, 3>& e) {
  return ExactKernel<T>::insphere(a.data(), b.data(), c.data(), d.data(), e.data());
}

/// Negative if a comes before b: by x, then by y, and so on. -0 equals 0.
template <Coordinate T, std::size_t D>
Sign compare_lexicographic(const std::array<T, D>& a, const std::array<T, D>& b) {
  return detail::compare_lexicographic(ExactKernel<T>{}, a.data(), b.data(), D);
}

/// Compares the angles of a and b about `centre`, counterclockwise from the x axis in [0, 2π).
/// Zero for points on one ray. The centre itself comes before every other point.
template <Coordinate T = double>
Sign compare_polar(const std::array<T, 2>& centre, const std::array<T, 2>& a,
                   const std::array<T, 2>& b) {
  return detail::compare_polar(ExactKernel<T>{}, centre.data(), a.data(), b.data());
}

/// Negative if a is nearer to `from` than b is.
template <Coordinate T, std::size_t D>
Sign compare_distance(const std::array<T, D>& from, const std::array<T, D>& a,
                      const std::array<T, D>& b) {
  return ExactKernel<T>::compare_distance(from.data(), a.data(), from.data(), b.data(), D);
}

namespace detail {

template <Coordinate T>
Sign simplex_orientation(PointView<T> simplex);

template <Coordinate T>
Sign flat_orientation(PointView<T> frame, PointView<T> simplex);

}  // namespace detail

/// The sign of det(p1 - p0, ..., pd - p0) for d + 1 points of dimension d. Zero if they are
/// affinely dependent. Throws for any other number of points.
template <PointRange R>
Sign orientation(const R& simplex) {
  return detail::simplex_orientation(detail::ViewedPoints<CoordinateOf<R>>(simplex).view());
}

/// Orientation inside the k-flat that the k + 1 points of `frame` span: positive if the k + 1
/// points of `simplex` are oriented like the frame, zero if they are affinely dependent.
/// Throws if the frame is dependent, or a point of the simplex is off the flat.
template <PointRange R>
Sign orientation_in_flat(const R& frame, const R& simplex) {
  using Viewed = detail::ViewedPoints<CoordinateOf<R>>;
  return detail::flat_orientation(Viewed(frame).view(), Viewed(simplex).view());
}

}  // namespace keel
