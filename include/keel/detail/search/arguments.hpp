#pragma once

// Converts the arguments of the search structures to the types that the compiled library takes.

#include <concepts>
#include <cstddef>
#include <type_traits>
#include <vector>

#include "keel/kernel/point_traits.hpp"

namespace keel::detail {

/// Shows a range as a usable view with wide coordinates, or throws.
template <PointRange R>
class WideRows {
 public:
  using T = Widened<CoordinateOf<R>>;

  /// A box is a row of two points, and so may be twice as long as the limit on one.
  explicit WideRows(const R& rows, std::size_t points_in_row = 1) : viewed_(rows) {
    const auto given = viewed_.view();
    const std::size_t width = given.dimension();
    const std::size_t checked = width > max_dimension ? width / points_in_row : width;
    require_usable(PointView(given.data(), given.size(), checked, given.stride_bytes()));
    if constexpr (WideCoordinate<CoordinateOf<R>>) {
      view_ = given;
    } else {
      widened_.reserve(given.size() * given.dimension());
      for (std::size_t i = 0; i < given.size(); ++i) {
        for (std::size_t axis = 0; axis < given.dimension(); ++axis) {
          widened_.push_back(widen(given[i][axis]));
        }
      }
      view_ = {widened_.data(), given.size(), given.dimension()};
    }
  }

  PointView<T> view() const { return view_; }

 private:
  ViewedPoints<CoordinateOf<R>> viewed_;
  std::vector<T> widened_;
  PointView<T> view_;
};

/// A number of type T. It refuses floating point for any other T, so that 1.5 cannot become 1.
template <WideCoordinate T>
struct Radius {
  template <std::convertible_to<T> Number>
    requires(std::floating_point<T> || !std::floating_point<Number>)
  Radius(const Number& number) {  // NOLINT(google-explicit-constructor)
    if constexpr (std::same_as<Number, float>) {
      value = widen(number);
    } else {
      value = static_cast<T>(number);
    }
  }

  T value;
};

/// Throws unless the points are finite and have two coordinates. `structure` is for the message.
template <WideCoordinate T>
void require_planar_points(PointView<T> points, const char* structure);

}  // namespace keel::detail
