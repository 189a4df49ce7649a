#include "kernel/plane_filter.hpp"

#include "kernel/inline_kernel.hpp"

namespace keel::detail::plane_filter {

// The error of the height is below 9u times the sum of size[i] |d[i]|: 8 roundings, and one u for
// the rest. That sum is zero for a point in a plane that is parallel to two axes. It is also small
// when one corner is a far outlier, as long as that corner is not a.
Sign side_in_doubt(const std::array<const double*, 3>& corners, const double* point) {
  unsigned nearest = 0;
  double least = sum_of_sizes(difference(point, corners[0]));
  for (unsigned corner = 1; corner < 3; ++corner) {
    const double distance = sum_of_sizes(difference(point, corners[corner]));
    nearest = distance < least ? corner : nearest;
    least = std::min(least, distance);
  }
  const double* a = corners[nearest];
  const double* b = corners[(nearest + 1) % 3];
  const double* c = corners[(nearest + 2) % 3];
  const CrossProduct normal(difference(b, a), difference(c, a));
  const Vector3 d = difference(point, a);
  const double height = dot(normal.value, d);
  const double bound =
      9 * 0x1p-53 * dot(normal.size, {std::abs(d[0]), std::abs(d[1]), std::abs(d[2])});
  if (std::abs(height) > bound || bound == 0) return sign_of(height);
  return InlineKernel<double>::orient3d(a, b, c, point);
}

}  // namespace keel::detail::plane_filter
