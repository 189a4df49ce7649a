#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Points in the plane that are constructed and tested with no rounding.
/// keel/kernel/exact_coordinates.hpp gives their coordinates as rationals.
///
/// ```cpp
/// keel::ExactPoint a(0, 0), b(3, 1), c(1, -1), d(1, 2);
/// keel::orient2d(a, b, keel::line_crossing(a, b, c, d));  // => Sign::zero
/// ```

#include <array>
#include <concepts>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "keel/kernel/point_view.hpp"
#include "keel/kernel/sign.hpp"

namespace keel {

class ExactPoint;

namespace detail {

struct Construction;

inline ExactPoint make_point(std::array<double, 2> estimate,
                             std::shared_ptr<const Construction> how);

/// If this is null, the doubles are the point. Otherwise they are an estimate.
inline const Construction* construction_of(const ExactPoint& point);
inline const double* doubles_of(const ExactPoint& point);

}  // namespace detail

/// A point of the plane with rational coordinates. It is immutable, cheap to copy, and safe to use
/// from many threads.
///
/// A pair of doubles is held in place, in 32 bytes. A point constructed from such pairs keeps them,
/// together with an estimate and its error bound, and is worked out exactly only when the estimate
/// leaves a predicate or a rounding in doubt. A point constructed from other constructed points is
/// worked out at once, so no chains form.
class ExactPoint {
 public:
  /// Makes the origin.
  ExactPoint() = default;

  /// Makes the point (x, y). Throws keel::Error if either is NaN or infinite.
  template <Coordinate T>
  ExactPoint(const T& x, const T& y);

  /// Makes it from whichever of long and long long is not int64_t.
  template <AnyCoordinate T>
    requires(!Coordinate<T>)
  ExactPoint(const T& x, const T& y) : ExactPoint(detail::ReadAs<T>{x}, detail::ReadAs<T>{y}) {}

  /// Returns the nearest doubles, with ties to even. A coordinate beyond the largest double becomes
  /// an infinity.
  std::array<double, 2> rounded() const;

  /// Returns whether both are exactly the same point, however they were constructed.
  friend bool operator==(const ExactPoint& a, const ExactPoint& b);

 private:
  friend ExactPoint detail::make_point(std::array<double, 2> estimate,
                                       std::shared_ptr<const detail::Construction> how);
  friend const detail::Construction* detail::construction_of(const ExactPoint& point);
  friend const double* detail::doubles_of(const ExactPoint& point);

  std::array<double, 2> estimate_ = {};
  std::shared_ptr<const detail::Construction> construction_;
};

/// Returns the point halfway between a and b.
ExactPoint midpoint(const ExactPoint& a, const ExactPoint& b);

/// Returns the centre of the circle through three points. Throws keel::Error if they are collinear.
ExactPoint circumcentre(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c);

/// Returns the point where the line through a and b crosses the line through c and d. Throws
/// keel::Error unless there is exactly one.
ExactPoint line_crossing(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c,
                         const ExactPoint& d);

/// Returns |b - a|, with a relative error of at most 1e-15 within the range of normal doubles. A
/// larger distance is returned as infinity.
double distance(const ExactPoint& a, const ExactPoint& b);

namespace detail {

inline ExactPoint make_point(std::array<double, 2> estimate,
                             std::shared_ptr<const Construction> how) {
  ExactPoint point;
  point.estimate_ = estimate;
  point.construction_ = std::move(how);
  return point;
}

inline const Construction* construction_of(const ExactPoint& point) {
  return point.construction_.get();
}
inline const double* doubles_of(const ExactPoint& point) { return point.estimate_.data(); }

/// The point as far from a as from b on the line through c and d. Throws unless there is just one.
ExactPoint bisector_crossing(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c,
                             const ExactPoint& d);

/// The centre of the square to the left of the side from a to b: a second point on their bisector.
ExactPoint square_centre(const ExactPoint& a, const ExactPoint& b);

/// Throws unless the points are finite and have two coordinates.
template <Coordinate T>
std::vector<ExactPoint> exact_points(PointView<T> points);

/// The predicates of the Kernel concept that are of use in the plane, in any floating-point state.
struct ExactPointPredicates {
  using Point = const ExactPoint&;

  static Sign compare(Point a, Point b, std::size_t axis);
  static Sign compare_lexicographic(Point a, Point b);
  static Sign cross(Point a, Point b, Point c, Point d);
  static Sign dot(Point a, Point b, Point c, Point d);
  static Sign compare_distance(Point a, Point b, Point c, Point d);
  static Sign incircle(Point a, Point b, Point c, Point d);
};

}  // namespace detail

// These are templates so that a call with braced lists still means the predicates on arrays.

/// Returns positive if a, b, c turn left, and zero if they are collinear.
template <std::same_as<ExactPoint> P>
Sign orient2d(const P& a, const P& b, const P& c) {
  return detail::ExactPointPredicates::cross(a, b, a, c);
}

/// Returns positive if d is inside the circle through a, b and c, when those turn left.
template <std::same_as<ExactPoint> P>
Sign incircle(const P& a, const P& b, const P& c, const P& d) {
  return detail::ExactPointPredicates::incircle(a, b, c, d);
}

/// Returns negative if a comes before b, by x and then by y.
template <std::same_as<ExactPoint> P>
Sign compare_lexicographic(const P& a, const P& b) {
  return detail::ExactPointPredicates::compare_lexicographic(a, b);
}

/// Returns negative if a is nearer to `from` than b is.
template <std::same_as<ExactPoint> P>
Sign compare_distance(const P& from, const P& a, const P& b) {
  return detail::ExactPointPredicates::compare_distance(from, a, from, b);
}

}  // namespace keel
