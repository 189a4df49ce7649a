#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The parameter type through which a query takes one point. Arguments convert to it, so you never
/// name it.
///
/// ```cpp
/// keel::locate(hull, {1, 2});
/// keel::locate(hull, std::array{1.0F, 2.0F});
/// ```

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <type_traits>
#include <vector>

#include "keel/kernel/point_traits.hpp"

namespace keel {

namespace detail {

template <class P, class T>
concept PointThatWidensTo = AnyPoint<P> && std::same_as<T, Widened<PointCoordinate<P>>>;

/// The parameter type behind QueryPointOf. It refers to the argument where it can.
template <WideCoordinate T>
class QueryPoint {
 public:
  QueryPoint(std::initializer_list<T> coordinates) : copied_(coordinates), view_(copied_) {}

  template <PointThatWidensTo<T> P>
  QueryPoint(const P& point) {  // NOLINT(google-explicit-constructor)
    if constexpr (SizedPoint<P> && std::convertible_to<const P&, std::span<const T>>) {
      view_ = point;
    } else if (const T* adjacent = adjacent_coordinates<T>(point)) {
      view_ = {adjacent, dimension_of(point)};
    } else {
      for (std::size_t axis = 0; axis < dimension_of(point); ++axis) {
        copied_.push_back(widen<PointCoordinate<P>>(coordinate_of(point, axis)));
      }
      view_ = copied_;
    }
  }

  // Compilers quote the deleted line, and so show its comment.
  template <class P>
    requires(!PointThatWidensTo<P, T>)
  QueryPoint(const P&) = delete;  // not a point whose coordinates widen to T: see keel::PointTraits

  QueryPoint(const QueryPoint&) = delete;
  QueryPoint& operator=(const QueryPoint&) = delete;
  ~QueryPoint() = default;

  std::span<const T> coordinates() const { return view_; }

 private:
  std::vector<T> copied_;
  std::span<const T> view_;
};

}  // namespace detail

/// A point for a query on coordinates of type T. You may pass a braced list, a std::span, or any
/// point that a PointRange may hold, as long as its coordinates widen to T.
template <WideCoordinate T>
using QueryPointOf = std::type_identity_t<detail::QueryPoint<T>>;

}  // namespace keel
