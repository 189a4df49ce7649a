#include "keel/hull/local_points.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "keel/detail/parallel.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail {

namespace {

template <Coordinate T>
double nearby(const T& x) {
  if constexpr (FitsDouble<T>) {
    return x;
  } else {
    return approximate(x);
  }
}

/// A power of two that brings [low, high] to a width of at most 1.
double unit_scale(double low, double high) {
  const double half_width = high / 2 - low / 2;
  if (low == high || !is_finite(half_width)) return 1;
  return std::ldexp(1, -2 - std::ilogb(std::max(half_width, 0x1p-1000)));
}

/// The largest power of two, at most 1, of which all the axis's scaled coordinates are multiples.
/// Zero once that is too fine to be of use.
template <Coordinate T>
double grain_of(PointView<T> points, std::size_t axis, double scale) {
  if constexpr (FitsDouble<T>) {
    const int shift = std::ilogb(scale);
    int lowest = 0;
    for (std::size_t i = 0; i < points.size() && lowest > -45; ++i) {
      const double x = points[i][axis];
      if (x != 0) lowest = std::min(lowest, lowest_bit(x) + shift);
    }
    if (lowest > -45) return std::ldexp(1, lowest);
  }
  return 0;
}

}  // namespace

template <Coordinate T>
LocalPoints local_points(PointView<T> points, unsigned threads) {
  const std::size_t dimension = points.dimension();
  LocalPoints local{Buffer<double>(points.size() * dimension), points.size(), dimension, 0, 1};
  std::vector<double> maps(2 * dimension);
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    double low = nearby(points[0][axis]);
    double high = low;
    for (std::size_t i = 1; i < points.size(); ++i) {
      const double x = nearby(points[i][axis]);
      low = std::min(low, x);
      high = std::max(high, x);
    }
    const double scale = unit_scale(low, high);
    maps[2 * axis] = scale;
    // From a typical point, so that an outlier costs the others none of their digits.
    maps[2 * axis + 1] = nearby(points[points.size() / 2][axis]) * scale;
    // Scaling is exact but for underflow, and the subtraction rounds a number of at most 1: 2^-54
    // and a little. A coordinate that is no double is off by up to 2^-52 of itself before that.
    double error = 0x1p-53;
    if (!FitsDouble<T>) error += (0x1p-51 * std::max(-low, high) + 0x1p-1021) * scale;
    local.error = std::max(local.error, error);
    if (local.grain != 0) local.grain *= grain_of(points, axis, scale);
  }
  if (local.error > 0x1p-20) local.error = std::numeric_limits<double>::infinity();
  parallel_each(points.size(), threads, [&](std::size_t i) {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      local.coordinates[i * dimension + axis] =
          nearby(points[i][axis]) * maps[2 * axis] - maps[2 * axis + 1];
    }
  });
  return local;
}

#define KEEL_INSTANTIATE(T) template LocalPoints local_points(PointView<T>, unsigned);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

// Greedy Gram-Schmidt: each vertex is the point farthest from the flat of those before.
std::vector<Index> wide_simplex(const LocalPoints& points) {
  const std::size_t dimension = points.dimension;
  // From 5D on, a vertex that is not extreme costs more than a look at every point.
  const std::size_t step = dimension < 5 ? points.size / 256 + 1 : 1;
  const std::size_t count = (points.size + step - 1) / step;
  std::size_t chosen = 0;
  for (std::size_t i = 1; i < count; ++i) {
    if (points[i * step][0] < points[chosen * step][0]) chosen = i;
  }
  // One array an axis, so that the loops over the sample vectorize.
  Buffer<double> residuals((dimension + 1) * count + dimension);
  double* sums = &residuals[dimension * count];
  double* direction = sums + count;
  const auto for_each_entry = [&](const auto& action) {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      for (std::size_t i = 0; i < count; ++i) action(residuals[axis * count + i], i, axis);
    }
  };
  for_each_entry([&](double& x, std::size_t i, std::size_t axis) {
    x = points[i * step][axis] - points[chosen * step][axis];
  });
  std::vector<Index> simplex(dimension + 1, static_cast<Index>(chosen * step));
  for (std::size_t k = 1; k <= dimension; ++k) {
    std::fill_n(sums, count, 0);
    for_each_entry([&](double x, std::size_t i, std::size_t /*axis*/) { sums[i] += x * x; });
    chosen = static_cast<std::size_t>(std::max_element(sums, sums + count) - sums);
    simplex[k] = static_cast<Index>(chosen * step);
    if (k == dimension || !(sums[chosen] > 0)) break;
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      direction[axis] = residuals[axis * count + chosen] / std::sqrt(sums[chosen]);
    }
    std::fill_n(sums, count, 0);
    for_each_entry(
        [&](double x, std::size_t i, std::size_t axis) { sums[i] += x * direction[axis]; });
    for_each_entry(
        [&](double& x, std::size_t i, std::size_t axis) { x -= sums[i] * direction[axis]; });
  }
  return simplex;
}

}  // namespace keel::detail
