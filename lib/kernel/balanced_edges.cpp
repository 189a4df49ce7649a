#include "kernel/balanced_edges.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <tuple>
#include <utility>

#include "kernel/coordinate_types.hpp"
#include "kernel/filter.hpp"
#include "kernel/verified_inverse.hpp"

// The matrix of edges is changed only by steps that keep the sign of its determinant, and Approx
// bounds the rounding of each.

namespace keel::detail {

namespace {

/// The places of the smallest point that is not zero, and of the largest.
struct Extremes {
  std::size_t smallest = 0;
  std::size_t largest = 0;
  bool are_far_apart = false;
};

template <Coordinate T>
Extremes extremes_of(std::span<const T* const> points, std::size_t d) {
  Extremes found;
  double least = std::numeric_limits<double>::infinity();
  double most = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    double size = 0;
    for (const T& x : std::span(points[i], d)) size = std::max(size, std::abs(Approx::of(x).value));
    if (size != 0 && size < least) std::tie(least, found.smallest) = std::pair(size, i);
    if (size > most) std::tie(most, found.largest) = std::pair(size, i);
  }
  found.are_far_apart = most > outlier_ratio * least;
  return found;
}

Approx times_power_of_two(Approx x, double power) {
  return {x.value * power, x.error * power + Approx::underflow};
}

/// Multiplies a row or a column by the power of two that brings its largest entry near 1.
double equilibrate(Approx* entries, std::size_t count, std::size_t step) {
  double largest = 0;
  for (std::size_t i = 0; i < count; ++i) {
    largest = std::max(largest, std::abs(entries[i * step].value));
  }
  const double power = power_of_two(-std::min(decompose(largest).exponent + 52, 1022));
  for (std::size_t i = 0; i < count; ++i) {
    entries[i * step] = times_power_of_two(entries[i * step], power);
  }
  return power;
}

/// A missing value is marked by one large number in several coordinates. Two such points are in
/// line with the rest to more digits than doubles hold. This shear leaves them large on one axis
/// only, so that their other coordinates keep their digits.
class Shear {
 public:
  template <Coordinate T>
  void fit_to(const T* outlier, std::size_t d) {
    const auto at = [&](std::size_t axis) { return Approx::of(outlier[axis]).value; };
    for (std::size_t axis = 1; axis < d; ++axis) {
      if (std::abs(at(axis)) > std::abs(at(kept_))) kept_ = axis;
    }
    for (std::size_t axis = kept_ + 1; axis < d; ++axis) {
      if (std::abs(at(axis)) == std::abs(at(kept_)))
        steps_.push_back({axis, at(axis) == at(kept_)});
    }
  }

  void move_point(Approx* x) const {
    for (const auto [axis, alike] : steps_) x[axis] = x[axis] + (alike ? -x[kept_] : x[kept_]);
  }

  /// From the normal of sheared points to that of the points themselves.
  void restore_normal(Approx* n) const {
    for (const auto [axis, alike] : steps_) n[kept_] = n[kept_] + (alike ? -n[axis] : n[axis]);
  }

 private:
  struct Step {
    std::size_t axis;
    bool alike;  ///< in sign, with the kept axis
  };

  std::size_t kept_ = 0;
  boost::container::small_vector<Step, 16> steps_;
};

struct BalancedEdges {
  template <Coordinate T>
  BalancedEdges(std::span<const T* const> points, std::size_t d, Extremes extremes) : width(d) {
    if (extremes.are_far_apart) shear.fit_to(points[extremes.largest], d);
    const auto sheared = [&](std::size_t i, Approx* x) {
      std::transform(points[i], points[i] + d, x, Approx::of<T>);
      shear.move_point(x);
    };
    Entries<Approx> origin(d);
    sheared(extremes.smallest, origin.data());
    const std::size_t rows = points.size() - 1;
    matrix.resize(rows * d);
    for (std::size_t row = 0; row < rows; ++row) {
      // The first point takes the origin's place, and a change of sign makes up for the exchange.
      const bool exchanged = row + 1 == extremes.smallest;
      Approx* edge = &matrix[row * d];
      sheared(exchanged ? 0 : row + 1, edge);
      for (std::size_t j = 0; j < d; ++j) {
        edge[j] = exchanged ? origin[j] - edge[j] : edge[j] - origin[j];
      }
    }
  }

  void balance_columns() {
    for (std::size_t j = 0; j < width; ++j) {
      column_scales.push_back(equilibrate(&matrix[j], matrix.size() / width, width));
    }
  }

  void balance_rows() {
    for (std::size_t i = 0; i < matrix.size(); i += width) equilibrate(&matrix[i], width, 1);
  }

  std::optional<Sign> verified_sign() const {
    const auto inverse = VerifiedInverse::of({matrix.data(), matrix.size()}, width);
    return inverse ? std::optional(inverse->determinant_sign()) : std::nullopt;
  }

  std::size_t width;
  Entries<Approx> matrix;
  Shear shear;
  boost::container::small_vector<double, 16> column_scales;
};

}  // namespace

template <Coordinate T>
std::optional<Sign> balanced_orientation(std::span<const T* const> simplex) {
  const std::size_t d = simplex.size() - 1;
  const Extremes extremes = extremes_of(simplex, d);
  if (d <= largest_carried_order && !extremes.are_far_apart) return std::nullopt;
  BalancedEdges edges(simplex, d, extremes);
  edges.balance_columns();
  edges.balance_rows();
  if (d <= largest_carried_order) return determinant(edges.matrix, d).sign();
  const std::optional<Sign> sign = edges.verified_sign();
  if (sign || !extremes.are_far_apart) return sign;
  // An outlier that is large on only some axes makes their balanced columns nearly equal.
  BalancedEdges by_rows(simplex, d, extremes);
  by_rows.balance_rows();
  return by_rows.verified_sign();
}

template <Coordinate T>
Entries<Approx> balanced_normal(std::span<const T* const> facet) {
  const std::size_t d = facet.size();
  BalancedEdges edges(facet, d, extremes_of(facet, d));
  edges.balance_columns();
  edges.balance_rows();
  Entries<Approx> normal = cofactors(edges.matrix, d);
  for (std::size_t j = 0; j < d; ++j) {
    normal[j] = times_power_of_two(normal[j], edges.column_scales[j]);
  }
  edges.shear.restore_normal(normal.data());
  return normal;
}

#define KEEL_INSTANTIATE(T)                                                     \
  template std::optional<Sign> balanced_orientation(std::span<const T* const>); \
  template Entries<Approx> balanced_normal(std::span<const T* const>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
