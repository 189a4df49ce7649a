#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// What counts as a point and as a range of points, and how to make your own type count.
///
/// ```cpp
/// static_assert(keel::PointRange<std::vector<std::array<float, 3>>>);
/// static_assert(keel::PointRange<std::vector<std::vector<double>>>);
/// ```

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <type_traits>
#include <vector>

#include "keel/kernel/point_view.hpp"

namespace keel {

/// Specialize this to pass ranges of your own point type:
///
///     template <>
///     struct keel::PointTraits<Pixel> {
///       static constexpr std::size_t dimension = 2;
///       static const float& get(const Pixel& p, std::size_t axis) { return axis ? p.y : p.x; }
///     };
///
/// Where `get` returns references to adjacent members, a contiguous range is read in place.
/// Otherwise its coordinates are copied once.
template <class Point>
struct PointTraits {};

/// Makes a std::array a point.
template <Coordinate T, std::size_t D>
struct PointTraits<std::array<T, D>> {
  /// The number of coordinates.
  static constexpr std::size_t dimension = D;

  /// Returns the coordinate on an axis.
  static const T& get(const std::array<T, D>& point, std::size_t axis) { return point[axis]; }
};

/// Makes a C array a point.
template <Coordinate T, std::size_t D>
struct PointTraits<T[D]> {
  /// The number of coordinates.
  static constexpr std::size_t dimension = D;

  /// Returns the coordinate on an axis.
  static const T& get(const T (&point)[D], std::size_t axis) { return point[axis]; }
};

namespace detail {

template <class P>
concept FixedPoint = requires(const P& point) {
  { PointTraits<P>::dimension } -> std::convertible_to<std::size_t>;
  requires Coordinate<std::remove_cvref_t<decltype(PointTraits<P>::get(point, 0))>>;
};

/// A point that knows its dimension only at run time, such as a std::vector<double>.
template <class P>
concept SizedPoint = !FixedPoint<P> && requires(const P& point) {
  { point.size() } -> std::convertible_to<std::size_t>;
  requires Coordinate<std::remove_cvref_t<decltype(point[0])>>;
};

}  // namespace detail

/// One point: a std::array, a C array, a std::vector, a std::span or a type with PointTraits.
template <class P>
concept AnyPoint = detail::FixedPoint<P> || detail::SizedPoint<P>;

namespace detail {

template <AnyPoint P>
decltype(auto) coordinate_of(const P& point, std::size_t axis) {
  if constexpr (FixedPoint<P>) {
    return PointTraits<P>::get(point, axis);
  } else {
    return point[axis];
  }
}

template <AnyPoint P>
std::size_t dimension_of(const P& point) {
  if constexpr (FixedPoint<P>) {
    return PointTraits<P>::dimension;
  } else {
    return point.size();
  }
}

template <class R>
concept RangeOfPoints = requires(const R& range) {
  std::end(range);
  requires AnyPoint<std::remove_cvref_t<decltype(*std::begin(range))>>;
};

template <class R>
struct RangeTraits {};

template <Coordinate T>
struct RangeTraits<PointView<T>> {
  using Coordinate = T;
};

template <RangeOfPoints R>
struct RangeTraits<R> {
  using Point = std::remove_cvref_t<decltype(*std::begin(std::declval<const R&>()))>;
  using Coordinate = std::remove_cvref_t<decltype(coordinate_of(std::declval<const Point&>(), 0))>;
};

}  // namespace detail

/// A PointView, or a range of std::array, C arrays, std::vector or types with PointTraits. A view,
/// and a contiguous range of points whose coordinates are adjacent members, is read in place. Any
/// other range is copied once.
template <class R>
concept PointRange = requires { typename detail::RangeTraits<R>::Coordinate; };

/// The type of the coordinates in a range of points.
template <PointRange R>
using CoordinateOf = typename detail::RangeTraits<R>::Coordinate;

/// A PointRange whose coordinates widen to T, as float does to double.
template <class R, class T>
concept PointRangeOf = PointRange<R> && std::same_as<Widened<CoordinateOf<R>>, T>;

namespace detail {

/// Shows any PointRange as a PointView, copying only what cannot be read in place.
template <Coordinate T>
class ViewedPoints {
 public:
  explicit ViewedPoints(PointView<T> points) : view_(points) {}

  template <RangeOfPoints R>
  explicit ViewedPoints(const R& points) {
    if (!view_in_place(points)) copy(points);
  }

  ViewedPoints(const ViewedPoints&) = delete;
  ViewedPoints& operator=(const ViewedPoints&) = delete;
  ~ViewedPoints() = default;

  PointView<T> view() const { return view_; }

 private:
  template <RangeOfPoints R>
  bool view_in_place(const R& points) {
    using Point = typename RangeTraits<R>::Point;
    if constexpr (FixedPoint<Point> && std::contiguous_iterator<decltype(std::begin(points))> &&
                  std::is_reference_v<decltype(coordinate_of(*std::begin(points), 0))>) {
      const auto count = static_cast<std::size_t>(std::end(points) - std::begin(points));
      if (count == 0 || !has_adjacent_members(*std::begin(points))) return false;
      view_ = {&coordinate_of(*std::begin(points), 0), count, PointTraits<Point>::dimension,
               sizeof(Point)};
      return true;
    } else {
      return false;
    }
  }

  template <FixedPoint P>
  static bool has_adjacent_members(const P& point) {
    const auto address = [](const void* pointer) {
      return reinterpret_cast<std::uintptr_t>(pointer);
    };
    const std::uintptr_t first = address(&coordinate_of(point, 0));
    for (std::size_t axis = 1; axis < PointTraits<P>::dimension; ++axis) {
      if (address(&coordinate_of(point, axis)) != first + axis * sizeof(T)) return false;
    }
    return first - address(&point) < sizeof(P) && alignof(P) >= alignof(T);
  }

  template <RangeOfPoints R>
  void copy(const R& points) {
    using Point = typename RangeTraits<R>::Point;
    std::size_t count = 0;
    std::size_t dimension = 0;
    if constexpr (FixedPoint<Point>) dimension = PointTraits<Point>::dimension;
    for (const auto& point : points) {
      if (count == 0) dimension = dimension_of(point);
      if (dimension_of(point) != dimension) throw_ragged(count, dimension_of(point), dimension);
      for (std::size_t axis = 0; axis < dimension; ++axis) {
        copied_.push_back(coordinate_of(point, axis));
      }
      ++count;
    }
    view_ = {copied_.data(), count, dimension};
  }

  std::vector<T> copied_;
  PointView<T> view_;
};

}  // namespace detail

}  // namespace keel
