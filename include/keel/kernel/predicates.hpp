#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The exact geometric tests. Each gives the true sign for all finite coordinates, even if
/// subnormal and huge ones are mixed, and throws keel::Error if it reads one that is NaN or
/// infinite. The points of one call are braced lists or AnyPoint of one type. If that type does not
/// fix their dimension, a wrong one throws too.
///
/// ```cpp
/// keel::orient2d({0, 0}, {1, 1}, {1e300, 1e300});  // => Sign::zero
/// keel::incircle({0, 0}, {2, 0}, {2, 2}, {1, 1});  // => Sign::positive
/// ```

#include <array>
#include <cstddef>

#include "keel/detail/kernel/orders.hpp"
#include "keel/kernel/exact_kernel.hpp"
#include "keel/kernel/point_traits.hpp"

// Each predicate is exact for all finite coordinates, and throws keel::Error on any other that it
// reads.

namespace keel {

/// Returns positive if a, b, c turn left, and zero if they are collinear, as they are when two are
/// equal. Exchanging two arguments negates the sign.
template <Coordinate T = double>
Sign orient2d(const std::array<T, 2>& a, const std::array<T, 2>& b, const std::array<T, 2>& c) {
  return ExactKernel<T>::orient2d(a.data(), b.data(), c.data());
}

/// Does the same for AnyPoint of another type.
template <detail::OtherPointIn<2> P>
Sign orient2d(const P& a, const P& b, const P& c) {
  using detail::array_of;
  return keel::orient2d(array_of<2>(a), array_of<2>(b), array_of<2>(c));
}

/// Returns the sign of det(b - a, c - a, d - a). It is positive if a, b, c run counterclockwise as
/// seen from d, and zero if the four are coplanar. Exchanging two arguments negates the sign.
template <Coordinate T = double>
Sign orient3d(const std::array<T, 3>& a, const std::array<T, 3>& b, const std::array<T, 3>& c,
              const std::array<T, 3>& d) {
  return ExactKernel<T>::orient3d(a.data(), b.data(), c.data(), d.data());
}

/// Does the same for AnyPoint of another type.
template <detail::OtherPointIn<3> P>
Sign orient3d(const P& a, const P& b, const P& c, const P& d) {
  using detail::array_of;
  return keel::orient3d(array_of<3>(a), array_of<3>(b), array_of<3>(c), array_of<3>(d));
}

/// Returns positive if d is inside the circle through a, b and c, when those turn left. It is zero
/// if the four lie on one circle or line. Exchanging two arguments negates the sign.
template <Coordinate T = double>
Sign incircle(const std::array<T, 2>& a, const std::array<T, 2>& b, const std::array<T, 2>& c,
              const std::array<T, 2>& d) {
  return ExactKernel<T>::incircle(a.data(), b.data(), c.data(), d.data());
}

/// Does the same for AnyPoint of another type.
template <detail::OtherPointIn<2> P>
Sign incircle(const P& a, const P& b, const P& c, const P& d) {
  using detail::array_of;
  return keel::incircle(array_of<2>(a), array_of<2>(b), array_of<2>(c), array_of<2>(d));
}

/// Returns positive if e is inside the sphere through a, b, c and d, when their orient3d is
/// positive. It is zero if the five lie on one sphere or plane. Exchanging two arguments negates
/// the sign.
template <Coordinate T = double>
Sign insphere(const std::array<T, 3>& a, const std::array<T, 3>& b, const std::array<T, 3>& c,
              const std::array<T, 3>& d, const std::array<T, 3>& e) {
  return ExactKernel<T>::insphere(a.data(), b.data(), c.data(), d.data(), e.data());
}

/// Does the same for AnyPoint of another type.
template <detail::OtherPointIn<3> P>
Sign insphere(const P& a, const P& b, const P& c, const P& d, const P& e) {
  using detail::array_of;
  return keel::insphere(array_of<3>(a), array_of<3>(b), array_of<3>(c), array_of<3>(d),
                        array_of<3>(e));
}

/// Returns negative if a comes before b, comparing by x, then by y, and so on. -0 equals 0.
template <Coordinate T, std::size_t D>
Sign compare_lexicographic(const std::array<T, D>& a, const std::array<T, D>& b) {
  return detail::compare_lexicographic(ExactKernel<T>{}, a.data(), b.data(), D);
}

/// Does the same for AnyPoint of another type.
template <detail::OtherPoint P>
Sign compare_lexicographic(const P& a, const P& b) {
  const std::size_t dimension = detail::dimension_of(a);
  return detail::compare_lexicographic(ExactKernel<detail::PointCoordinate<P>>{},
                                       detail::copy_of(a, dimension).data(),
                                       detail::copy_of(b, dimension).data(), dimension);
}

/// Returns negative if a has a smaller angle about `centre` than b, measured counterclockwise from
/// the x axis in [0, 2π). It is zero for points on one ray. The centre itself comes before every
/// other point.
template <Coordinate T = double>
Sign compare_polar(const std::array<T, 2>& centre, const std::array<T, 2>& a,
                   const std::array<T, 2>& b) {
  return detail::compare_polar(ExactKernel<T>{}, centre.data(), a.data(), b.data());
}

/// Does the same for AnyPoint of another type.
template <detail::OtherPointIn<2> P>
Sign compare_polar(const P& centre, const P& a, const P& b) {
  using detail::array_of;
  return keel::compare_polar(array_of<2>(centre), array_of<2>(a), array_of<2>(b));
}

/// Returns negative if a is nearer to `from` than b is.
template <Coordinate T, std::size_t D>
Sign compare_distance(const std::array<T, D>& from, const std::array<T, D>& a,
                      const std::array<T, D>& b) {
  return ExactKernel<T>::compare_distance(from.data(), a.data(), from.data(), b.data(), D);
}

/// Does the same for AnyPoint of another type.
template <detail::OtherPoint P>
Sign compare_distance(const P& from, const P& a, const P& b) {
  const std::size_t dimension = detail::dimension_of(from);
  const auto origin = detail::copy_of(from, dimension);
  return ExactKernel<detail::PointCoordinate<P>>::compare_distance(
      origin.data(), detail::copy_of(a, dimension).data(), origin.data(),
      detail::copy_of(b, dimension).data(), dimension);
}

namespace detail {

template <Coordinate T>
Sign simplex_orientation(PointView<T> simplex);

template <Coordinate T>
Sign flat_orientation(PointView<T> frame, PointView<T> simplex);

}  // namespace detail

/// Returns the sign of det(p1 - p0, ..., pd - p0) for d + 1 points of dimension d, which is zero if
/// they are affinely dependent. Throws keel::Error for any other number of points.
template <PointRange R>
Sign orientation(const R& simplex) {
  return detail::simplex_orientation(detail::ViewedPoints<CoordinateOf<R>>(simplex).view());
}

/// Returns positive if the k + 1 points of `simplex` are oriented like the k + 1 points of `frame`,
/// within the flat that the frame spans, and zero if they are affinely dependent. Throws
/// keel::Error if the frame is dependent, or if a point of the simplex lies off the flat.
template <PointRange R>
Sign orientation_in_flat(const R& frame, const R& simplex) {
  using Viewed = detail::ViewedPoints<CoordinateOf<R>>;
  return detail::flat_orientation(Viewed(frame).view(), Viewed(simplex).view());
}

}  // namespace keel
