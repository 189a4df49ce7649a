#include <cmath>
#include <numeric>
#include <string>

#include "keel/detail/kernel/flat.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/point_checks.hpp"

namespace keel::detail {

using std::to_string;

void throw_ragged(std::size_t point, std::size_t found, std::size_t expected) {
  throw Error("point " + to_string(point) + " has " + to_string(found) +
              (found == 1 ? " coordinate" : " coordinates") + ", but point 0 has " +
              to_string(expected));
}

std::vector<Index> all_indices(std::size_t count) {
  std::vector<Index> indices(count);
  std::iota(indices.begin(), indices.end(), Index{0});
  return indices;
}

void require_dimension(std::size_t found, std::size_t needed) {
  if (found != needed) throw_wrong_width("a point has", found, needed);
}

namespace {

void require_extents(const void* data, std::size_t count, std::size_t dimension,
                     std::size_t points_in_row) {
  if (count > max_points) {
    throw Error(to_string(count) + " points are more than the limit of " + to_string(max_points) +
                " that 32-bit indices allow");
  }
  if (dimension > points_in_row * max_dimension) {
    throw Error("dimension " + to_string(dimension) + " is above the limit of " +
                to_string(max_dimension));
  }
  if (count == 0) return;
  if (dimension == 0) throw Error("points need at least one coordinate");
  if (data == nullptr) throw Error("the points' data pointer is null");
}

void require_aligned(const void* data, std::size_t strides, std::size_t alignment) {
  if (((reinterpret_cast<std::uintptr_t>(data) | strides) & (alignment - 1)) != 0) {
    throw Error("the points' address and stride must be multiples of " + to_string(alignment) +
                " bytes, the alignment of a coordinate");
  }
}

}  // namespace

void require_stride(std::size_t stride_bytes, std::size_t point_bytes) {
  if (stride_bytes < point_bytes) {
    throw Error("a stride of " + to_string(stride_bytes) + " bytes is less than the " +
                to_string(point_bytes) +
                " bytes of one point; a column-major matrix needs a StridedView");
  }
}

void require_copyable(const void* data, std::size_t count, std::size_t dimension,
                      std::size_t strides, std::size_t alignment) {
  require_extents(data, count, dimension, 2);
  if (count > 0) require_aligned(data, strides, alignment);
}

template <Coordinate T>
void require_usable(PointView<T> points) {
  require_extents(points.data(), points.size(), points.dimension(), 1);
  if (points.empty()) return;
  require_stride(points.stride_bytes(), points.dimension() * sizeof(T));
  require_aligned(points.data(), points.stride_bytes(), alignof(T));
}

template <Coordinate T>
void require_finite([[maybe_unused]] PointView<T> points) {
  if constexpr (std::floating_point<T>) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      checked_point<T>({points[i], points.dimension()}, any_width,
                       [i] { return "point " + to_string(i); });
    }
  }
}

template <Coordinate T>
Sign simplex_orientation(PointView<T> simplex) {
  require_usable(simplex);
  if (simplex.size() != simplex.dimension() + 1) {
    throw Error("an orientation in dimension " + to_string(simplex.dimension()) + " takes " +
                to_string(simplex.dimension() + 1) + " points, not " + to_string(simplex.size()));
  }
  require_finite(simplex);
  return ExactKernel<T>::orientation(pointers_to(simplex, all_indices(simplex.size())));
}

template <Coordinate T>
Sign flat_orientation(PointView<T> frame, PointView<T> simplex) {
  for (const PointView<T> points : {frame, simplex}) {
    require_usable(points);
    require_finite(points);
  }
  if (frame.empty() || frame.size() != simplex.size() || frame.dimension() != simplex.dimension()) {
    throw Error("the frame and the simplex need the same dimension and number of points");
  }
  const ExactKernel<T> kernel;
  Flat flat(frame.dimension());
  if (flat.extend(kernel, frame).size() != frame.size()) {
    throw Error("the points of the frame are affinely dependent");
  }
  for (std::size_t i = 0; i < simplex.size(); ++i) {
    if (!flat.contains(kernel, simplex[i])) {
      throw Error("point " + to_string(i) + " of the simplex is off the frame's flat");
    }
  }
  if (flat.dimension() == 0) return Sign::positive;
  return simplex_orientation(OwnedPoints<T>::projected(frame, flat.axes()).view()) *
         simplex_orientation(OwnedPoints<T>::projected(simplex, flat.axes()).view());
}

#define KEEL_INSTANTIATE(T)                        \
  template void require_usable(PointView<T>);      \
  template void require_finite(PointView<T>);      \
  template Sign simplex_orientation(PointView<T>); \
  template Sign flat_orientation(PointView<T>, PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
