#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The parameter types through which a query in the plane takes a point of any kind. Arguments
/// convert to them, so you never name them.
///
/// ```cpp
/// keel::locate(polygon, {0.5, 2.0});
/// keel::locate(polygon, keel::midpoint({0, 0}, {1, 3}));
/// ```

#include <concepts>
#include <initializer_list>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "keel/kernel/exact_point.hpp"
#include "keel/kernel/point_traits.hpp"

namespace keel {

namespace detail {

/// Shows any point as a view of one.
template <AnyPoint P>
auto viewed_point(const P& point) {
  const std::span<const P> alone(std::addressof(point), 1);
  return ViewedPoints<CoordinateOf<std::span<const P>>>(alone);
}

template <AnyCoordinate T>
ViewedPoints<ReadAs<T>> listed_point(std::initializer_list<T> coordinates) {
  return ViewedPoints<ReadAs<T>>(PointView<T>(coordinates.begin(), 1, coordinates.size()));
}

/// A type's own conversion counts for more than members that happen to be named x and y.
template <class P>
concept ReadAsExactPoint = std::convertible_to<const P&, ExactPoint> &&
                           (!AnyPoint<P> || (NamedMembers<P> && !HasPointTraits<P>));

// These throw unless each point has two coordinates, both finite.

template <Coordinate T>
ExactPoint plane_query(PointView<T> point);

template <Coordinate T>
std::vector<ExactPoint> plane_queries(PointView<T> points);

}  // namespace detail

/// A point for a query on something made of ExactPoints: an ExactPoint, a braced list or AnyPoint,
/// with coordinates of any type. The conversion throws unless there are two, both finite.
class PlaneQuery {
 public:
  /// Is the origin, as ExactPoint() is.
  PlaneQuery() = default;

  /// Converts an exact point.
  PlaneQuery(ExactPoint point) : point_(std::move(point)) {}

  /// Converts whatever converts to an exact point.
  template <detail::ReadAsExactPoint P>
  PlaneQuery(const P& point) : point_(point) {}

  /// Converts a point of any other type.
  template <AnyPoint P>
    requires(!detail::ReadAsExactPoint<P>)
  PlaneQuery(const P& point) : point_(detail::plane_query(detail::viewed_point(point).view())) {}

  /// Converts a braced list of one type.
  template <AnyCoordinate T>
  PlaneQuery(std::initializer_list<T> point)
      : point_(detail::plane_query(detail::listed_point(point).view())) {}

  /// Converts a braced list of mixed types, such as {1, 0.5}.
  PlaneQuery(std::initializer_list<double> point)
      : point_(detail::plane_query(detail::listed_point(point).view())) {}

  /// Refuses anything else, on a line that the compiler's error quotes.
  template <class P>
    requires(!AnyPoint<P> && !std::convertible_to<const P&, ExactPoint> &&
             !std::is_base_of_v<PlaneQuery, P>)
  PlaneQuery(const P&) = delete;  // not a point: see keel::PointTraits

  /// Returns the point that was given, with no rounding.
  const ExactPoint& point() const { return point_; }

 private:
  ExactPoint point_;
};

/// A batch of such queries: any PointRange, or a contiguous range of ExactPoint.
class PlaneQueries {
 public:
  /// Copies and checks the points.
  template <PointRange R>
  PlaneQueries(const R& points)
      : copied_(detail::plane_queries(detail::ViewedPoints<CoordinateOf<R>>(points).view())),
        view_(copied_) {}

  /// Refers to the points, which must outlive it.
  template <class R>
    requires std::convertible_to<const R&, std::span<const ExactPoint>>
  PlaneQueries(const R& points) : view_(points) {}

  /// Refuses anything else, on a line that the compiler's error quotes.
  template <class R>
    requires(!PointRange<R> && !std::convertible_to<const R&, std::span<const ExactPoint>>)
  PlaneQueries(const R&) = delete;  // not a keel::PointRange: see it and keel::PointTraits

  PlaneQueries(const PlaneQueries&) = delete;
  PlaneQueries& operator=(const PlaneQueries&) = delete;
  ~PlaneQueries() = default;

  /// Returns the points that were given, with no rounding.
  std::span<const ExactPoint> points() const { return view_; }

 private:
  std::vector<ExactPoint> copied_;
  std::span<const ExactPoint> view_;
};

}  // namespace keel
