#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Views of points in a flat array, a vertex buffer or a matrix, and the indices that name points.
///
/// ```cpp
/// float buffer[] = {0, 0, 7, 4, 0, 7, 0, 4, 7};  // x, y and a colour
/// keel::PointView<float> view(buffer, 3, 2, 3 * sizeof(float));
/// view[1][0];  // => 4
///
/// double columns[] = {0, 4, 0, 0, 0, 3};  // every x, and then every y
/// keel::StridedView<double> by_axis(columns, 3, 2, sizeof(double), 3 * sizeof(double));
/// by_axis(2, 1);  // => 3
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
/// adjacent; the points may be any fixed number of bytes apart, as in a vertex buffer. A
/// column-major matrix is not laid out like that, and needs a StridedView.
template <AnyCoordinate T>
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

/// Points in the caller's memory with a stride for each axis, as in a column-major matrix or a
/// NumPy array. A stride may be negative or zero, and must keep the coordinates aligned. A call
/// reads the points in place if a PointView could show them, and otherwise copies them once.
template <AnyCoordinate T>
class StridedView {
 public:
  /// Views no points.
  StridedView() = default;

  /// Views `count` points. Coordinate j of point i lies i * point_stride_bytes +
  /// j * axis_stride_bytes after `data`.
  StridedView(const T* data, std::size_t count, std::size_t dimension,
              std::ptrdiff_t point_stride_bytes, std::ptrdiff_t axis_stride_bytes)
      : data_(data),
        count_(count),
        dimension_(dimension),
        point_stride_bytes_(point_stride_bytes),
        axis_stride_bytes_(axis_stride_bytes) {}

  /// Returns the address of the first point's first coordinate.
  const T* data() const { return data_; }

  /// Returns the number of points.
  std::size_t size() const { return count_; }

  /// Returns the number of coordinates of a point.
  std::size_t dimension() const { return dimension_; }

  /// Returns the number of bytes from one point to the next.
  std::ptrdiff_t point_stride_bytes() const { return point_stride_bytes_; }

  /// Returns the number of bytes from one coordinate of a point to the next.
  std::ptrdiff_t axis_stride_bytes() const { return axis_stride_bytes_; }

  /// Returns a coordinate of point i, for i less than size() and an axis less than dimension().
  const T& operator()(std::size_t i, std::size_t axis) const {
    const std::ptrdiff_t offset = static_cast<std::ptrdiff_t>(i) * point_stride_bytes_ +
                                  static_cast<std::ptrdiff_t>(axis) * axis_stride_bytes_;
    const void* coordinate = reinterpret_cast<const std::byte*>(data_) + offset;
    return *static_cast<const T*>(coordinate);
  }

 private:
  const T* data_ = nullptr;
  std::size_t count_ = 0;
  std::size_t dimension_ = 0;
  std::ptrdiff_t point_stride_bytes_ = 0;
  std::ptrdiff_t axis_stride_bytes_ = 0;
};

namespace detail {

/// No point has this index, since there are at most max_points of them.
inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// Throws unless the count, dimension, stride and address are usable. Reads no point.
template <Coordinate T>
void require_usable(PointView<T> points);

/// The same check for a view that is about to be copied. `strides` is the bitwise or of its
/// strides. It lets a row hold two points, as a box does, so the copy is still checked with
/// require_usable.
void require_copyable(const void* data, std::size_t count, std::size_t dimension,
                      std::size_t strides, std::size_t alignment);

/// Throws if points of this size would overlap.
void require_stride(std::size_t stride_bytes, std::size_t point_bytes);

/// Throws for the first point with a NaN or infinite coordinate.
template <Coordinate T>
void require_finite(PointView<T> points);

[[noreturn]] void throw_ragged(std::size_t point, std::size_t found, std::size_t expected);

/// Throws unless a single point has the dimension that is needed.
void require_dimension(std::size_t found, std::size_t needed);

}  // namespace detail

}  // namespace keel
