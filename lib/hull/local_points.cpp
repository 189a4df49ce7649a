#include "keel/detail/hull/local_points.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <limits>

#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/parallel.hpp"
#include "keel/rational.hpp"
#include "kernel/balanced_edges.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/elimination.hpp"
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

/// The exponent of a power of two that brings [low, high] to a width of at most 1.
int unit_exponent(double low, double high) {
  const double half_width = high / 2 - low / 2;
  if (low == high || !is_finite(half_width)) return 0;
  return -2 - std::ilogb(std::max(half_width, 0x1p-1000));
}

/// The least ratio of an outlier's distance from the centre to those of the other points.
constexpr double outlier_gap = 16;

/// The middle of a sample's distinct values on one axis.
struct Middle {
  Index median;
  double half_spread;  ///< from the lower quartile to the upper
};

Middle middle_of(const LocalPoints& rounded, std::size_t axis) {
  constexpr std::size_t sample_size = 15;
  std::array<Index, sample_size> sample;
  for (std::size_t i = 0; i < sample_size; ++i) {
    sample[i] = static_cast<Index>((2 * i + 1) * rounded.size / (2 * sample_size));
  }
  const auto value = [&](Index point) { return rounded[point][axis]; };
  std::ranges::sort(sample, {}, value);
  const std::size_t last = sample_size - std::ranges::unique(sample, {}, value).size() - 1;
  return {sample[last / 2], value(sample[3 * last / 4]) / 2 - value(sample[last / 4]) / 2};
}

/// The least and the greatest value on one axis, of the centre and all points but the outliers.
std::array<double, 2> range_of(const LocalPoints& rounded, std::size_t axis) {
  double low = rounded[rounded.axes[axis].centre][axis];
  double high = low;
  for (std::size_t i = 0; i < rounded.size; ++i) {
    if (rounded.is_outlier(i)) continue;
    low = std::min(low, rounded[i][axis]);
    high = std::max(high, rounded[i][axis]);
  }
  return {low, high};
}

/// Half the distance from the centre on one axis, which cannot overflow.
double half_distance(const LocalPoints& rounded, std::size_t point, std::size_t axis) {
  return std::abs(rounded[point][axis] / 2 - rounded[rounded.axes[axis].centre][axis] / 2);
}

/// The half distance beyond which a point is an outlier, if any is. An axis may have only a few
/// outlying values, though many points may share one, as they do a mark for missing data. More
/// values than that are a cloud of their own, and the hull lies at their scale.
std::optional<double> outlier_limit(const LocalPoints& rounded, std::size_t axis) {
  constexpr std::size_t most_outlying_values = 8;
  std::array<double, most_outlying_values + 1> farthest{};  // distinct, and descending
  for (std::size_t i = 0; i < rounded.size; ++i) {
    const double distance = half_distance(rounded, i, axis);
    if (!(distance > farthest.back())) continue;
    const auto place = std::ranges::lower_bound(farthest, distance, std::greater());
    if (*place == distance) continue;
    std::shift_right(place, farthest.end(), 1);
    *place = distance;
  }
  // Among the few values of a small input, a wide gap near the centre is only chance.
  const auto found = static_cast<std::size_t>(std::ranges::find(farthest, 0.0) - farthest.begin());
  const std::size_t most = std::min({most_outlying_values, rounded.size / 3, found - 1});
  for (std::size_t inner = found == 0 ? 0 : most; inner > 0; --inner) {
    if (farthest[inner - 1] > outlier_gap * farthest[inner]) return farthest[inner];
  }
  return std::nullopt;
}

/// Gives each outlier the weight 0 and all other points 1, unless there are none or too many.
void mark_outliers(LocalPoints& rounded, std::span<const std::size_t> wide_axes) {
  if (wide_axes.empty() || !std::ranges::all_of(rounded.coordinates, is_finite)) return;
  for (const std::size_t axis : wide_axes) {
    const std::optional<double> limit = outlier_limit(rounded, axis);
    if (!limit) continue;
    rounded.weights.resize(rounded.size, 1);
    for (std::size_t i = 0; i < rounded.size; ++i) {
      if (half_distance(rounded, i, axis) > *limit) rounded.weights[i] = 0;
    }
  }
  const auto outliers = static_cast<std::size_t>(std::ranges::count(rounded.weights, 0.0));
  if (2 * outliers > rounded.size) rounded.weights.clear();
}

/// The largest power of two, at most 1, of which all the axis's scaled coordinates are multiples.
/// Zero once that is too fine to be of use.
double grain_of(const LocalPoints& rounded, std::size_t axis) {
  constexpr int too_fine = -45;  // below the error of any height
  int lowest = 0;
  for (std::size_t i = 0; i < rounded.size && lowest > too_fine; ++i) {
    const double x = rounded[i][axis];
    if (x != 0 && !rounded.is_outlier(i)) {
      lowest = std::min(lowest, lowest_bit(x) + rounded.axes[axis].exponent);
    }
  }
  return lowest > too_fine ? std::ldexp(1, lowest) : 0;
}

/// Maps an outlier, with a weight that leaves its coordinates below 1/2.
void pull_in(LocalPoints& local, std::size_t point, std::span<const double> centre) {
  double* coordinates = &local.coordinates[point * local.dimension];
  int halvings = 1;
  for (std::size_t axis = 0; axis < local.dimension; ++axis) {
    const double half = coordinates[axis] / 2 - centre[axis] / 2;
    coordinates[axis] = half;
    if (half != 0) halvings = std::max(halvings, std::ilogb(half) + local.axes[axis].exponent + 3);
  }
  for (std::size_t axis = 0; axis < local.dimension; ++axis) {
    coordinates[axis] = std::ldexp(coordinates[axis], local.axes[axis].exponent + 1 - halvings);
  }
  local.weights[point] = std::ldexp(1, -halvings);
}

}  // namespace

template <Coordinate T>
LocalPoints local_points(PointView<T> points, unsigned threads) {
  const std::size_t dimension = points.dimension();
  LocalPoints local{Buffer<double>(points.size() * dimension), points.size(), dimension, 0,
                    FitsDouble<T> ? 1.0 : 0.0};
  parallel_each(points.size(), threads, [&](std::size_t i) {
    std::transform(points[i], points[i] + dimension, &local.coordinates[i * dimension], nearby<T>);
  });
  std::vector<std::array<double, 2>> ranges(dimension);
  std::vector<std::size_t> wide_axes;
  local.axes.resize(dimension);
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    const Middle middle = middle_of(local, axis);
    local.axes[axis].centre = middle.median;
    const auto [low, high] = ranges[axis] = range_of(local, axis);
    if (high / 2 - low / 2 > outlier_gap / 2 * middle.half_spread) wide_axes.push_back(axis);
  }
  mark_outliers(local, wide_axes);

  std::vector<double> centre(dimension);
  std::vector<double> scales(dimension);
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    centre[axis] = local[local.axes[axis].centre][axis];
    const auto [low, high] = local.has_outliers() ? range_of(local, axis) : ranges[axis];
    local.axes[axis].exponent = unit_exponent(low, high);
    scales[axis] = std::ldexp(1, local.axes[axis].exponent);
    // Scaling is exact but for underflow, and the subtraction rounds a number of at most 1: 2^-54
    // and a little. A coordinate that is no double is off by up to 2^-52 of itself before that, and
    // so is the centre. For an outlier, that comes to at most 2^-53 more than for the others.
    double error = 0x1p-53;
    if (!FitsDouble<T>) {
      error += 0x1p-53 + (0x1p-51 * std::max(-low, high) + 0x1p-1021) * scales[axis];
    }
    local.error = std::max(local.error, error);
    if (local.grain != 0) local.grain *= grain_of(local, axis);
  }
  if (local.error > 0x1p-20) local.error = std::numeric_limits<double>::infinity();
  parallel_each(points.size(), threads, [&](std::size_t i) {
    if (local.is_outlier(i)) return pull_in(local, i, centre);
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      double& x = local.coordinates[i * dimension + axis];
      x = x * scales[axis] - centre[axis] * scales[axis];
    }
  });
  return local;
}

template <Coordinate T>
double approximate_normal(PointView<T> points, const LocalPoints& local,
                          std::span<const Index> facet, double* normal) {
  const Entries<Approx> unscaled = balanced_normal<T>(pointers_to(points, facet));
  Approx errors;
  for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
    const Approx scaled = unscaled[axis] * Approx{std::ldexp(1, -local.axes[axis].exponent)};
    // With larger components, a height could overflow.
    if (!(std::abs(scaled.value) < 0x1p900)) return std::numeric_limits<double>::infinity();
    normal[axis] = scaled.value;
    errors = errors + Approx{0, scaled.error};
  }
  return errors.error;
}

template <Coordinate T>
void round_exact_plane(PointView<T> points, const LocalPoints& local, std::span<const Index> facet,
                       double* plane) {
  const std::size_t dimension = points.dimension();
  const auto centre = [&](std::size_t axis) -> const T& {
    return points[local.axes[axis].centre][axis];
  };
  const StageRecord record;
  const std::vector<const T*> corners = pointers_to(points, facet);
  IntegerScale<T> scale;
  for (const T* corner : corners) scale.include(corner, dimension);
  for (std::size_t axis = 0; axis < dimension; ++axis) scale.include(centre(axis));
  const Integer unit = scale.unit();
  Entries<Integer> edges = scaled_edges<T>(corners, dimension, scale);
  const Entries<Integer> normal = cofactors(edges, dimension);

  std::vector<Integer::Rounded> parts;
  Integer offset;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    offset.add_product(normal[axis], scale(corners[0][axis]) - scale(centre(axis)));
    parts.push_back((normal[axis] * unit).rounded());
    parts.back().exponent -= local.axes[axis].exponent;
  }
  parts.push_back(offset.rounded());
  long top = std::numeric_limits<int>::min();
  for (const auto [fraction, exponent] : parts) top = fraction == 0 ? top : std::max(top, exponent);
  for (const auto [fraction, exponent] : parts) *plane++ = std::scalbln(fraction, exponent - top);
}

#define KEEL_INSTANTIATE(T)                                                                    \
  template LocalPoints local_points(PointView<T>, unsigned);                                   \
  template double approximate_normal(PointView<T>, const LocalPoints&, std::span<const Index>, \
                                     double*);                                                 \
  template void round_exact_plane(PointView<T>, const LocalPoints&, std::span<const Index>,    \
                                  double*);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

// Greedy Gram-Schmidt: each vertex is the point farthest from the flat of those before. An
// outlier counts as a direction, and is stretched so that it goes before the other points.
std::vector<Index> wide_simplex(const LocalPoints& points) {
  const std::size_t dimension = points.dimension;
  constexpr double outlier_stretch = 16;
  // Above 3D, a vertex that is not extreme, or a far one missed, costs more than a look at every
  // point.
  const std::size_t step = dimension < 4 ? points.size / 256 + 1 : 1;
  const std::size_t count = (points.size + step - 1) / step;
  std::size_t chosen = 0;
  for (std::size_t i = 1; i < count; ++i) {
    if (points.is_outlier(i * step)) continue;
    if (points[i * step][0] < points[chosen * step][0] || points.is_outlier(chosen * step)) {
      chosen = i;
    }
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
    x = points[i * step][axis] - points.weight(i * step) * points[chosen * step][axis];
    if (points.is_outlier(i * step)) x *= outlier_stretch;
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
