#pragma once

// The parameter types through which a query may be a point of any kind.

#include <concepts>
#include <initializer_list>
#include <span>
#include <utility>
#include <vector>

#include "keel/kernel/exact_point.hpp"
#include "keel/kernel/point_traits.hpp"

namespace keel::detail {

/// Shows any point as a view of one.
template <AnyPoint P>
auto viewed_point(const P& point) {
  const std::span<const P> alone(&point, 1);
  return ViewedPoints<CoordinateOf<std::span<const P>>>(alone);
}

template <Coordinate T>
PointView<T> listed_point(std::initializer_list<T> coordinates) {
  return {coordinates.begin(), 1, coordinates.size()};
}

// These throw unless each point has two coordinates, both finite.

template <Coordinate T>
ExactPoint plane_query(PointView<T> point);

template <Coordinate T>
std::vector<ExactPoint> plane_queries(PointView<T> points);

/// An ExactPoint, a braced list, or any point that convex_hull takes in a range.
class PlaneQuery {
 public:
  PlaneQuery(ExactPoint point) : point_(std::move(point)) {}

  template <AnyPoint P>
  PlaneQuery(const P& point) : point_(plane_query(viewed_point(point).view())) {}

  template <Coordinate T>
  PlaneQuery(std::initializer_list<T> point) : point_(plane_query(listed_point(point))) {}
  PlaneQuery(std::initializer_list<double> point) : point_(plane_query(listed_point(point))) {}

  const ExactPoint& point() const { return point_; }

 private:
  ExactPoint point_;
};

/// Any PointRange, or a contiguous range of ExactPoint, which is not copied.
class PlaneQueries {
 public:
  template <PointRange R>
  PlaneQueries(const R& points)
      : copied_(plane_queries(ViewedPoints<CoordinateOf<R>>(points).view())), view_(copied_) {}

  template <class R>
    requires std::convertible_to<const R&, std::span<const ExactPoint>>
  PlaneQueries(const R& points) : view_(points) {}

  PlaneQueries(const PlaneQueries&) = delete;
  PlaneQueries& operator=(const PlaneQueries&) = delete;
  ~PlaneQueries() = default;

  std::span<const ExactPoint> points() const { return view_; }

 private:
  std::vector<ExactPoint> copied_;
  std::span<const ExactPoint> view_;
};

}  // namespace keel::detail
