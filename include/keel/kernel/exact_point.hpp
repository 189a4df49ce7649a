#pragma once

// Constructed points in the plane. keel/kernel/exact_coordinates.hpp gives them as rationals.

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

/// A point of the plane with rational coordinates, never rounded. A pair of doubles is held in
/// place. A point constructed from such pairs keeps them and an estimate with an error bound, and
/// is worked out only when that leaves a predicate in doubt. It is immutable, cheap to copy, and
/// safe to use from many threads.
class ExactPoint {
 public:
  /// The origin.
  ExactPoint() = default;

  /// Throws for NaN and infinity.
  template <Coordinate T>
  ExactPoint(const T& x, const T& y);

  /// The nearest doubles, ties to even; ±infinity beyond the largest.
  std::array<double, 2> rounded() const;

  friend bool operator==(const ExactPoint& a, const ExactPoint& b);

 private:
  friend ExactPoint detail::make_point(std::array<double, 2> estimate,
                                       std::shared_ptr<const detail::Construction> how);
  friend const detail::Construction* detail::construction_of(const ExactPoint& point);
  friend const double* detail::doubles_of(const ExactPoint& point);

  std::array<double, 2> estimate_ = {};
  std::shared_ptr<const detail::Construction> construction_;
};

ExactPoint midpoint(const ExactPoint& a, const ExactPoint& b);

/// The centre of the circle through three points. Throws if they are collinear.
ExactPoint circumcentre(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c);

/// Where the line through a and b crosses that through c and d. Throws unless that is one point.
ExactPoint line_crossing(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c,
                         const ExactPoint& d);

/// |b - a|, to a relative 1e-15 within the range of normal doubles; infinity beyond it.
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

// These mean what they do for arrays, in keel/kernel/predicates.hpp. They are templates so that a
// call with braced lists still means arrays.

template <std::same_as<ExactPoint> P>
Sign orient2d(const P& a, const P& b, const P& c) {
  return detail::ExactPointPredicates::cross(a, b, a, c);
}

template <std::same_as<ExactPoint> P>
Sign incircle(const P& a, const P& b, const P& c, const P& d) {
  return detail::ExactPointPredicates::incircle(a, b, c, d);
}

template <std::same_as<ExactPoint> P>
Sign compare_lexicographic(const P& a, const P& b) {
  return detail::ExactPointPredicates::compare_lexicographic(a, b);
}

template <std::same_as<ExactPoint> P>
Sign compare_distance(const P& from, const P& a, const P& b) {
  return detail::ExactPointPredicates::compare_distance(from, a, from, b);
}

}  // namespace keel
