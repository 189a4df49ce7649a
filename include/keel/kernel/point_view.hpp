#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// A view of points in a flat array or a vertex buffer, and the indices that name points.
///
/// ```cpp
/// float buffer[] = {0, 0, 7, 4, 0, 7, 0, 4, 7};  // x, y and a colour
/// keel::PointView<float> view(buffer, 3, 2, 3 * sizeof(float));
/// view[1][0];  // => 4
/// ```

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>

#include "keel/kernel/coordinate.hpp"

namespace keel {

/// The position of a point in the input.
using Index = std::uint32_t;

/// Two such positions, such as the ends of a segment.
using IndexPair = std::array<Index, 2>;

/// The most points one call takes.
inline constexpr std::size_t max_points = std::numeric_limits<Index>::max();

/// The most coordinates a point may have.
inline constexpr std::size_t max_dimension = 1024;

/// Points in the caller's memory, which is neither copied nor changed. A point's coordinates are
/// adjacent; the points may be any fixed number of bytes apart, as in a vertex buffer.
template <Coordinate T>
class PointView {
 public:
  /// Views no points.
  PointView() = default;

  /// Views `count` points that follow one another with no gaps.
  PointView(const T* data, std::size_t count, std::size_t dimension)
      : PointView(data, count, dimension, dimension * sizeof(T)) {}

  /// Views `count` points, each of which starts `stride_bytes` after the one before.
  PointView(const T* data, std::size_t count, std::size_t dimension, std::size_t stride_bytes)
      : data_(data), count_(count), dimension_(dimension), stride_bytes_(stride_bytes) {}

  /// Returns the address of the first coordinate.
  const T* data() const { return data_; }

  /// Returns the number of points.
  std::size_t size() const { return count_; }

  /// Returns whether there are no points.
  bool empty() const { return count_ == 0; }

  /// Returns the number of coordinates of a point.
  std::size_t dimension() const { return dimension_; }

  /// Returns the number of bytes from one point to the next.
  std::size_t stride_bytes() const { return stride_bytes_; }

  /// Returns the coordinates of point i, which must be less than size().
  const T* operator[](std::size_t i) const {
    const void* point = reinterpret_cast<const std::byte*>(data_) + i * stride_bytes_;
    return static_cast<const T*>(point);
  }

 private:
  const T* data_ = nullptr;
  std::size_t count_ = 0;
  std::size_t dimension_ = 0;
  std::size_t stride_bytes_ = 0;
};

namespace detail {

/// No point has this index, since there are at most max_points of them.
inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// Throws unless the count, dimension, stride and address are usable. Reads no point.
template <Coordinate T>
void require_usable(PointView<T> points);

/// Throws for the first point with a NaN or infinite coordinate.
template <Coordinate T>
void require_finite(PointView<T> points);

[[noreturn]] void throw_ragged(std::size_t point, std::size_t found, std::size_t expected);

}  // namespace detail

}  // namespace keel
