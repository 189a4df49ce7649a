#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <string>

#include "keel/kernel/coordinate.hpp"
#include "kernel/float_bits.hpp"

// The check of a single point, such as a query, and its errors.

namespace keel::detail {

/// `subject` ends in its verb: "the query has".
[[noreturn]] void throw_wrong_width(const std::string& subject, std::size_t found,
                                    std::size_t needed);

[[noreturn]] void throw_bad_coordinate(const std::string& point, std::size_t axis, double value);

/// Stands for the width of an empty set, which may not know its dimension.
inline constexpr std::size_t any_width = 0;

/// Gives the name of a point for an error message. It is called only if there is an error, so a
/// good query builds no string.
template <class Name>
concept PointName = requires(const Name& name) {
  { name() } -> std::convertible_to<std::string>;
};

/// The coordinates, if they are finite and there are `width` of them.
template <Coordinate T, PointName Name>
const T* checked_point(std::span<const T> point, std::size_t width, const Name& name) {
  if (width != any_width && point.size() != width) {
    throw_wrong_width(std::string(name()) + " has", point.size(), width);
  }
  if constexpr (std::floating_point<T>) {
    for (std::size_t axis = 0; axis < point.size(); ++axis) {
      if (!is_finite(point[axis])) throw_bad_coordinate(name(), axis, point[axis]);
    }
  }
  return point.data();
}

}  // namespace keel::detail
