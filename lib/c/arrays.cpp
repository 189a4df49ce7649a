#include "c/arrays.hpp"

#include <cstdint>
#include <cstring>
#include <limits>
#include <string>

#include "c/call.hpp"

namespace keel::detail::c_api {

static_assert(std::same_as<keel_index, Index> && KEEL_NO_INDEX == no_index);

namespace {

void require_sizes(const keel_points& points) {
  if (points.count > max_points) {
    throw InvalidArgument(std::to_string(points.count) + " points are more than the limit of " +
                          std::to_string(max_points));
  }
  if (points.dimension == 0 || points.dimension > max_dimension) {
    throw InvalidArgument("the dimension is " + std::to_string(points.dimension) +
                          ", but must be from 1 to " + std::to_string(max_dimension));
  }
  if (points.count != 0 && points.data == nullptr) throw_null("the points' data");
}

/// The steps along the points, or along the axes.
struct Steps {
  std::size_t count = 0;
  std::ptrdiff_t stride = 0;

  std::size_t length() const {
    const auto bytes = static_cast<std::size_t>(stride);
    return stride < 0 ? 0 - bytes : bytes;
  }

  /// Whether items of this size stay apart.
  bool clear(std::size_t size) const { return count == 1 || length() >= size; }

  /// The bytes that items of this size cover. Throws if no array can be that large.
  std::size_t extent(std::size_t size) const {
    constexpr auto largest = static_cast<std::size_t>(std::numeric_limits<std::ptrdiff_t>::max());
    if (count > 1 && length() > (largest - size) / (count - 1)) {
      throw InvalidArgument("a stride of " + std::to_string(stride) +
                            " bytes runs past the end of memory");
    }
    return (count - 1) * length() + size;
  }
};

void require_no_overlap(Steps points, Steps axes, std::size_t size) {
  points.extent(axes.extent(size));
  const bool by_rows = axes.clear(size) && points.clear(axes.extent(size));
  const bool by_columns = points.clear(size) && axes.clear(points.extent(size));
  if (by_rows || by_columns) return;
  throw InvalidArgument("coordinates of " + std::to_string(size) +
                        " bytes overlap at a point_stride of " + std::to_string(points.stride) +
                        " and an axis_stride of " + std::to_string(axes.stride) + " bytes");
}

}  // namespace

GivenPoints::GivenPoints(const keel_points* points) {
  require_sizes(required(points, "points"));
  if (points->type == KEEL_DOUBLE) {
    read<double>(*points);
  } else if (points->type == KEEL_FLOAT) {
    read<float>(*points);
  } else {
    throw InvalidArgument("the points' type is " + std::to_string(points->type) +
                          ", which is neither KEEL_DOUBLE nor KEEL_FLOAT");
  }
}

template <std::floating_point T>
void GivenPoints::read(const keel_points& points) {
  const std::size_t d = points.dimension;
  if (points.count == 0) {
    view_ = PointView<T>(nullptr, 0, d);
    return;
  }
  constexpr auto size = static_cast<std::ptrdiff_t>(sizeof(T));
  const std::ptrdiff_t packed = size * static_cast<std::ptrdiff_t>(d);
  const Steps rows = {points.count, points.point_stride == 0 ? packed : points.point_stride};
  const Steps axes = {d, points.axis_stride == 0 ? size : points.axis_stride};
  require_no_overlap(rows, axes, sizeof(T));

  const bool is_aligned =
      (reinterpret_cast<std::uintptr_t>(points.data) | rows.length()) % alignof(T) == 0;
  if (is_aligned && axes.stride == size && rows.stride >= packed) {
    view_ = PointView<T>(static_cast<const T*>(points.data), points.count, d, rows.length());
    return;
  }
  std::vector<T>& copy = copy_.emplace<std::vector<T>>(points.count * d);
  for (std::size_t i = 0; i < points.count; ++i) {
    const std::byte* const point =
        static_cast<const std::byte*>(points.data) + static_cast<std::ptrdiff_t>(i) * rows.stride;
    for (std::size_t axis = 0; axis < d; ++axis) {
      std::memcpy(&copy[i * d + axis], point + static_cast<std::ptrdiff_t>(axis) * axes.stride,
                  sizeof(T));
    }
  }
  view_ = PointView<T>(copy.data(), points.count, d);
}

void GivenPoints::require_planar() const {
  const std::size_t dimension = visit([](auto view) { return view.dimension(); });
  if (dimension == 2) return;
  throw InvalidArgument("the dimension is " + std::to_string(dimension) + ", but must be 2");
}

keel_table column_of(std::span<const Index> indices) {
  if (indices.empty()) return {};
  return {indices.data(), indices.size(), indices.size(), 1, nullptr};
}

keel_table FlatTable::shown(const IndexTable& table, bool with_starts) const {
  const std::scoped_lock lock(mutex_);
  if (is_made_) return flat_;
  keel_table flat = {};
  flat.rows = table.size();
  if (with_starts) starts_.resize(table.size() + 1);
  bool is_contiguous = true;
  for (std::size_t i = 0; i < table.size(); ++i) {
    if (i > 0 && table[i].data() != table[i - 1].data() + table[i - 1].size()) {
      is_contiguous = false;
    }
    flat.size += table[i].size();
    if (with_starts) starts_[i + 1] = flat.size;
  }
  if (!is_contiguous) {
    indices_.reserve(flat.size);
    for (const auto row : table) indices_.insert(indices_.end(), row.begin(), row.end());
  }
  if (flat.size != 0) flat.indices = is_contiguous ? table[0].data() : indices_.data();
  if (with_starts) {
    flat.starts = starts_.data();
  } else if (!table.empty()) {
    flat.width = table[0].size();
  }
  flat_ = flat;
  is_made_ = true;
  return flat;
}

}  // namespace keel::detail::c_api

keel_points keel_doubles(const double* data, size_t count, size_t dimension) {
  return {data, count, dimension, 0, 0, KEEL_DOUBLE};
}

keel_points keel_floats(const float* data, size_t count, size_t dimension) {
  return {data, count, dimension, 0, 0, KEEL_FLOAT};
}
