#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// What counts as a point and as a range of points, and how to make your own type count.
///
/// ```cpp
/// struct Vertex {
///   float x, y, z;
///   int colour;
/// };
/// static_assert(keel::PointRange<std::vector<Vertex>>);
/// static_assert(keel::PointRange<std::vector<std::array<long long, 3>>>);
/// static_assert(keel::PointRange<std::vector<std::vector<double>>>);
/// ```

#include <array>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <type_traits>
#include <vector>

#include "keel/detail/kernel/known_points.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel {

namespace detail {
struct NoPointTraits {
  using Unspecialized = void;
};
}  // namespace detail

/// Specialize this for a type that is not yet AnyPoint, or to change how keel reads one that is:
///
///     template <>
///     struct keel::PointTraits<Town> {
///       static constexpr std::size_t dimension = 2;
///       static const float& get(const Town& t, std::size_t axis) { return axis ? t.lat : t.lon; }
///     };
///
/// Where `get` returns references to adjacent members, a contiguous range is read in place.
/// Otherwise its coordinates are copied once.
template <class Point>
struct PointTraits : detail::NoPointTraits {};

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

/// Returns the condition. Compilers quote a constraint that fails, and so show the advice.
constexpr bool or_else(bool condition, const char* /*advice*/) { return condition; }

/// A faulty specialization counts too, so that keel does not read x and y in its place.
template <class P>
concept HasPointTraits = !requires { typename PointTraits<P>::Unspecialized; } ||
                         requires { PointTraits<P>::dimension; };

template <class P>
using TraitsOf = std::conditional_t<HasPointTraits<P>, PointTraits<P>, KnownPoint<P>>;

template <class P>
concept FixedPoint = requires(const P& point) {
  { TraitsOf<P>::dimension } -> std::convertible_to<std::size_t>;
  requires CoordinateOrReference<decltype(TraitsOf<P>::get(point, 0))>;
};

/// A point that knows its dimension only at run time, such as a std::vector<double>.
template <class P>
concept SizedPoint = !FixedPoint<P> && Subscripted<P>;

template <class P>
concept ReadablePoint = FixedPoint<P> || SizedPoint<P>;

}  // namespace detail

/// One point, whose coordinates are of one AnyCoordinate type. The first of these that fits decides
/// how it is read:
///
/// 1. a type with PointTraits;
/// 2. a C array, or a type with size() and operator[], such as a std::array, a std::vector, a
///    std::span or an Eigen vector;
/// 3. a struct with data members x and y, or x, y and z, or x, y, z and w, such as glm's and PCL's.
///    They may be declared in any order, among other members. A glm::vec4 has four dimensions.
template <class P>
concept AnyPoint = detail::or_else(detail::ReadablePoint<P>, "not a point: see keel::PointTraits");

namespace detail {

template <AnyPoint P>
decltype(auto) coordinate_of(const P& point, std::size_t axis) {
  if constexpr (FixedPoint<P>) {
    return TraitsOf<P>::get(point, axis);
  } else if constexpr (std::signed_integral<decltype(point.size())>) {
    return point[static_cast<decltype(point.size())>(axis)];
  } else {
    return point[axis];
  }
}

template <AnyPoint P>
std::size_t dimension_of(const P& point) {
  if constexpr (FixedPoint<P>) {
    return TraitsOf<P>::dimension;
  } else {
    return static_cast<std::size_t>(point.size());
  }
}

template <AnyPoint P>
using GivenCoordinate = std::remove_cvref_t<decltype(coordinate_of(std::declval<const P&>(), 0))>;

template <AnyPoint P>
using PointCoordinate = ReadAs<GivenCoordinate<P>>;

/// Null if the coordinate is computed, or cannot be read through a pointer.
template <FixedPoint P>
const void* coordinate_address([[maybe_unused]] const P& point, [[maybe_unused]] std::size_t axis) {
  if constexpr (!HasPointTraits<P> && requires { KnownPoint<P>::member_address(point, axis); }) {
    return KnownPoint<P>::member_address(point, axis);
  } else if constexpr (std::is_lvalue_reference_v<decltype(coordinate_of(point, axis))>) {
    return std::addressof(coordinate_of(point, axis));
  } else {
    return nullptr;
  }
}

/// The coordinates, if they lie in order inside the point as an aligned array of T. Otherwise null.
template <Coordinate T, AnyPoint P>
const T* adjacent_coordinates([[maybe_unused]] const P& point) {
  if constexpr (FixedPoint<P> && std::same_as<GivenCoordinate<P>, T> && alignof(P) >= alignof(T)) {
    const auto number = [](const void* pointer) {
      return reinterpret_cast<std::uintptr_t>(pointer);
    };
    if (dimension_of(point) == 0) return nullptr;
    const void* first = coordinate_address(point, 0);
    for (std::size_t axis = 1; axis < dimension_of(point); ++axis) {
      if (number(coordinate_address(point, axis)) != number(first) + axis * sizeof(T)) {
        return nullptr;
      }
    }
    const bool is_inside = number(first) - number(std::addressof(point)) < sizeof(P);
    return is_inside && number(first) % alignof(T) == 0 ? static_cast<const T*>(first) : nullptr;
  } else {
    return nullptr;
  }
}

template <Coordinate T, std::size_t D>
void take_array(const std::array<T, D>& point);

/// A point that the overloads for std::array do not take. Those also take braced lists.
template <class P>
concept OtherPoint = AnyPoint<P> && !requires(const P& point) { detail::take_array(point); };

/// Such a point with D coordinates, as far as its type tells.
template <class P, std::size_t D>
concept OtherPointIn = OtherPoint<P> && (SizedPoint<P> || TraitsOf<P>::dimension == D);

/// Throws unless the point has D coordinates.
template <std::size_t D, AnyPoint P>
std::array<PointCoordinate<P>, D> array_of(const P& point) {
  if constexpr (SizedPoint<P>) require_dimension(dimension_of(point), D);
  std::array<PointCoordinate<P>, D> result = {};
  for (std::size_t axis = 0; axis < D; ++axis) result[axis] = coordinate_of(point, axis);
  return result;
}

/// An array if the type fixes the dimension. Otherwise a vector, and it throws for any other size.
template <AnyPoint P>
auto copy_of(const P& point, [[maybe_unused]] std::size_t dimension) {
  if constexpr (FixedPoint<P>) {
    return array_of<TraitsOf<P>::dimension>(point);
  } else {
    require_dimension(dimension_of(point), dimension);
    std::vector<PointCoordinate<P>> result(dimension);
    for (std::size_t axis = 0; axis < dimension; ++axis) result[axis] = coordinate_of(point, axis);
    return result;
  }
}

template <class R>
using ElementOf = std::remove_cvref_t<decltype(*std::begin(std::declval<const R&>()))>;

template <class R>
concept RangeOfPoints =
    ReadablePoint<ElementOf<R>> && requires(const R& range) { std::end(range); };

template <class R>
concept RowsOfPoints = MatrixOfPoints<R> && !RangeOfPoints<R> && !HasPointTraits<R>;

template <class R>
struct RangeTraits {};

template <AnyCoordinate T>
struct RangeTraits<PointView<T>> {
  using Coordinate = ReadAs<T>;
};

template <AnyCoordinate T>
struct RangeTraits<StridedView<T>> {
  using Coordinate = ReadAs<T>;
};

template <RangeOfPoints R>
struct RangeTraits<R> {
  using Coordinate = PointCoordinate<ElementOf<R>>;
};

template <RowsOfPoints R>
struct RangeTraits<R> {
  using Coordinate = ReadAs<std::remove_cvref_t<decltype(*std::declval<const R&>().data())>>;
};

template <class R>
concept ReadableRange = requires { typename RangeTraits<R>::Coordinate; };

template <class R>
concept NeedsEval = EigenMatrix<R> && !HasStorage<R> && !ReadableRange<R>;

template <class R>
concept NeedsTranspose = ColumnsOfPoints<R> && !ReadableRange<R>;

// Clang 16 forms a return type before it checks the constraints, and then shows only the type that
// has no Coordinate. So these names give the same advice as PointRange.
struct ExpressionHasNoStorageCallEval {};
struct IfColumnsArePointsCallTransposeElseRowwise {};
struct NotARangeOfPointsSeePointTraits {};

// This is a class because g++ would print an alias in full in every error.
template <class R>
struct RangeLookup {
  using Advice = std::conditional_t<
      NeedsEval<R>, ExpressionHasNoStorageCallEval,
      std::conditional_t<NeedsTranspose<R>, IfColumnsArePointsCallTransposeElseRowwise,
                         NotARangeOfPointsSeePointTraits>>;
  using Traits = std::conditional_t<ReadableRange<R>, RangeTraits<R>, Advice>;
};

}  // namespace detail

/// Many points: a PointView, a StridedView, a range of AnyPoint, or an Eigen matrix whose **rows**
/// are points. The matrix may be in either storage order, or a Map, Ref, block or transpose of one.
/// An expression with no storage needs `.eval()`. A type such as Eigen::Matrix3Xd, with two to four
/// rows and room for more columns, usually holds a point in each column, so it is refused: pass its
/// `.transpose()`, or its `.rowwise()` if its rows are the points.
///
/// Points are read in place if each one's coordinates are adjacent and in order, and the points are
/// evenly spaced in memory. Otherwise they are copied once. No result refers to the input, so it
/// may be a temporary.
template <class R>
concept PointRange =
    detail::or_else(!detail::NeedsEval<R>, "an expression has no storage: pass its .eval()") &&
    detail::or_else(!detail::NeedsTranspose<R>,
                    "pass .transpose() if columns are points, or else .rowwise()") &&
    detail::or_else(detail::ReadableRange<R>, "not a range of points: see keel::PointTraits");

/// The type in which keel reads the coordinates of a PointRange: their own, or int64_t for an
/// AnyCoordinate that is not a Coordinate.
template <class R>
using CoordinateOf = typename detail::RangeLookup<R>::Traits::Coordinate;

/// A PointRange whose coordinates widen to T, as float does to double.
template <class R, class T>
concept PointRangeOf = PointRange<R> && std::same_as<Widened<CoordinateOf<R>>, T>;

namespace detail {

/// Shows any PointRange as a PointView, copying only what cannot be read in place. The range must
/// outlive it.
template <Coordinate T>
class ViewedPoints {
 public:
  explicit ViewedPoints(PointView<T> points) : view_(points) {}

  template <AnyCoordinate Given>
  explicit ViewedPoints(PointView<Given> points) {
    if (!points.empty()) require_stride(points.stride_bytes(), points.dimension() * sizeof(Given));
    take(StridedView(points.data(), points.size(), points.dimension(),
                     static_cast<std::ptrdiff_t>(points.stride_bytes()), sizeof(Given)));
  }

  template <AnyCoordinate Given>
  explicit ViewedPoints(StridedView<Given> points) {
    take(points);
  }

  template <RowsOfPoints R>
  explicit ViewedPoints(const R& matrix) {
    constexpr std::ptrdiff_t bytes = sizeof(*matrix.data());
    take(StridedView(matrix.data(), static_cast<std::size_t>(matrix.rows()),
                     static_cast<std::size_t>(matrix.cols()), matrix.rowStride() * bytes,
                     matrix.colStride() * bytes));
  }

  template <RangeOfPoints R>
  explicit ViewedPoints(const R& points) {
    if (!view_in_place(points)) copy(points);
  }

  ViewedPoints(const ViewedPoints&) = delete;
  ViewedPoints& operator=(const ViewedPoints&) = delete;
  ~ViewedPoints() = default;

  PointView<T> view() const { return view_; }

 private:
  template <AnyCoordinate Given>
  void take(StridedView<Given> points) {
    const std::size_t dimension = points.dimension();
    const auto point_stride = static_cast<std::size_t>(points.point_stride_bytes());
    const auto axis_stride = static_cast<std::size_t>(points.axis_stride_bytes());
    require_copyable(points.data(), points.size(), dimension, point_stride | axis_stride,
                     alignof(Given));
    if constexpr (std::same_as<Given, T>) {
      if (axis_stride == sizeof(T) && points.point_stride_bytes() > 0 &&
          point_stride >= dimension * sizeof(T)) {
        view_ = {points.data(), points.size(), dimension, point_stride};
        return;
      }
    }
    copied_.reserve(points.size() * dimension);
    for (std::size_t i = 0; i < points.size(); ++i) {
      for (std::size_t axis = 0; axis < dimension; ++axis) copied_.push_back(points(i, axis));
    }
    view_ = {copied_.data(), points.size(), dimension};
  }

  template <RangeOfPoints R>
  bool view_in_place([[maybe_unused]] const R& points) {
    if constexpr (std::contiguous_iterator<decltype(std::begin(points))> &&
                  FixedPoint<ElementOf<R>>) {
      const auto count = static_cast<std::size_t>(std::end(points) - std::begin(points));
      const T* first = count == 0 ? nullptr : adjacent_coordinates<T>(*std::begin(points));
      view_ = {first, count, TraitsOf<ElementOf<R>>::dimension, sizeof(ElementOf<R>)};
      return first != nullptr;
    } else {
      return false;
    }
  }

  template <RangeOfPoints R>
  void copy(const R& points) {
    std::size_t count = 0;
    std::size_t dimension = 0;
    if constexpr (FixedPoint<ElementOf<R>>) dimension = TraitsOf<ElementOf<R>>::dimension;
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
