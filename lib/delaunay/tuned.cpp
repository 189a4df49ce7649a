#include <algorithm>
#include <cmath>

#include "delaunay/algorithms.hpp"
#include "delaunay/bowyer_watson.hpp"
#include "detail/spatial_sort.hpp"
#include "keel/detail/parallel.hpp"
#include "kernel/inline_kernel.hpp"

// The default for doubles in 2D and 3D: Bowyer and Watson's insertion, on a copy of the points laid
// out along a space-filling curve, with a cheaper filter ahead of the kernel's.

namespace keel::detail {

namespace {

/// The largest power of two of which all coordinates are multiples. Zero if it is too fine to help.
double grain_of(std::span<const double> coordinates) {
  int lowest = 1023;
  for (const double x : coordinates) {
    if (x == 0) continue;
    lowest = std::min(lowest, lowest_bit(x));
    if (lowest < decompose(x).exponent + 8) return 0;
  }
  return std::ldexp(1, lowest);
}

/// The predicates of Sites, inline.
template <std::size_t D>
class DoubleSites {
 public:
  using Simplex = std::array<Index, D + 1>;

  explicit DoubleSites(std::span<const double> coordinates) : coordinates_(coordinates.data()) {
    const double grain = grain_of(coordinates);
    orientation_grain_ = D == 2 ? grain * grain : std::pow(grain, 6);
    sphere_grain_ = std::pow(grain, D == 2 ? 4 : 10);
  }

  Sign compare(Index a, Index b) const {
    int order = 0;
    for (std::size_t axis = 0; axis < D; ++axis) {
      order = 2 * order + static_cast<int>(at(a)[axis] > at(b)[axis]) -
              static_cast<int>(at(a)[axis] < at(b)[axis]);
    }
    return sign_of(order);
  }

  [[gnu::always_inline]] Sign orientation(const Simplex& s) const {
    if constexpr (D == 2) {
      return sign<Orient2dPolynomial>(orientation_grain_, s[0], s[1], s[2]);
    } else {
      return sign<Orient3dPolynomial>(orientation_grain_, s[0], s[1], s[2], s[3]);
    }
  }

  [[gnu::always_inline]] Sign sphere_side(const Simplex& s, Index site) const {
    if constexpr (D == 2) {
      return sign<IncirclePolynomial>(sphere_grain_, s[0], s[1], s[2], site);
    } else {
      return sign<InspherePolynomial>(sphere_grain_, s[0], s[1], s[2], s[3], site);
    }
  }

 private:
  const double* at(Index site) const { return coordinates_ + D * site; }

  template <Polynomial P, std::same_as<Index>... Indices>
  [[gnu::noinline]] Sign kernel_sign(Indices... sites) const {
    return filtered_sign<P, double>(at(sites)...);
  }

  // Let L be the sum of the squares of all differences, which the sphere tests compute anyway. A
  // permanent is at most the product of its rows' 1-norms, so by the inequality of the means the
  // monomials' absolute values sum to at most L^(degree / 2). The bound is that times
  // (roundings + 1) 2^-52, as in filter.hpp, and 2^-900 covers underflow. Overflow makes it
  // infinite. In 3D the degrees are odd, so squares are compared.
  //
  // The true value is a multiple of grain^degree. If the bound is far below that, as between the
  // near points of a grid, a value within the bound is zero.
  template <Polynomial P, std::same_as<Index>... Indices>
  [[gnu::always_inline]] Sign sign(double grain, Indices... sites) const {
    const Arguments<P, double> points{at(sites)...};
    Rows<double, P::to.size(), D> rows;
    double squares = 0;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < rows.size(); ++i) {
      double row_squares = 0;
#pragma GCC unroll 3
      for (std::size_t axis = 0; axis < D; ++axis) {
        const double x = rows[i][axis] = points[P::to[i]][axis] - points[P::from[i]][axis];
        row_squares = axis == 0 ? x * x : row_squares + x * x;
      }
      squares = i == 0 ? row_squares : squares + row_squares;
    }
    const double value = P::value(rows);
    constexpr double relative = (P::roundings + 1) * 0x1p-52;
    const double bound = (D == 2 ? relative * power<P::degree / 2>(squares)
                                 : relative * relative * power<P::degree>(squares)) +
                         0x1p-900;
    if ((D == 2 ? std::abs(value) : value * value) > bound) [[likely]] {
      return static_cast<Sign>(2 * static_cast<int>(value > 0) - 1);
    }
    return 8 * bound < grain ? Sign::zero : kernel_sign<P>(sites...);
  }

  template <std::size_t N>
  static double power(double x) {
    if constexpr (N == 1) {
      return x;
    } else {
      return N % 2 == 0 ? power<N / 2>(x * x) : x * power<N / 2>(x * x);
    }
  }

  const double* coordinates_;
  double orientation_grain_;  // the grain's power in the value, or in 3D in its square
  double sphere_grain_;
};

template <std::size_t D>
TunedOutcome along_curve(PointView<double> points, unsigned threads) {
  TriangulationParts parts;
  const std::vector<Index> input_index = distinct_for_walks(points, threads, parts.repeats);
  Buffer<double> coordinates(input_index.size() * D);
  parallel_each(input_index.size(), threads, [&](std::size_t i) {
    std::copy_n(points[input_index[i]], D, &coordinates[i * D]);
  });
  const std::vector<Index> basis =
      Flat(D).extend(InlineKernel<double>(), {coordinates.data(), input_index.size(), D});
  if (basis.size() <= D) return DelaunayAlgorithm::automatic;
  std::optional<Simplices> simplices =
      bowyer_watson<D>(DoubleSites<D>(coordinates), basis, input_index.size(), std::identity(),
                       D == 2 ? planar_budget(input_index.size()) : unlimited);
  if (!simplices) return DelaunayAlgorithm::divide_and_conquer;
  parts.simplices = *std::move(simplices);
  std::vector<Index>& vertices = parts.simplices.vertices;
  parallel_each(vertices.size(), threads,
                [&](std::size_t i) { vertices[i] = input_index[vertices[i]]; });
  return parts;
}

}  // namespace

TunedOutcome tuned_delaunay(PointView<double> points, unsigned threads) {
  constexpr std::size_t threads_from = 1U << 16U;
  threads = points.size() < threads_from ? 1 : usable_threads(threads);
  const std::vector<std::size_t> axes = varying_axes(InlineKernel<double>(), points);
  if (axes.size() != 2 && axes.size() != 3) return DelaunayAlgorithm::automatic;
  OwnedPoints<double> projected(0);
  if (axes.size() < points.dimension()) {
    projected = OwnedPoints<double>::projected(points, axes);
    points = projected.view();
  }
  return axes.size() == 2 ? along_curve<2>(points, threads) : along_curve<3>(points, threads);
}

}  // namespace keel::detail
