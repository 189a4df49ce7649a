#include <algorithm>
#include <cmath>

#include "delaunay/algorithms.hpp"
#include "delaunay/bowyer_watson.hpp"
#include "detail/spatial_sort.hpp"
#include "keel/detail/parallel.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "kernel/inline_kernel.hpp"
#include "kernel/norm_filter.hpp"

// The default for doubles in 2D and 3D: Bowyer and Watson's insertion, on a copy of the points laid
// out along a space-filling curve, with a cheaper filter ahead of the kernel's.

namespace keel::detail {

namespace {

/// The predicates of Sites, inline.
template <std::size_t D>
class DoubleSites {
 public:
  using Simplex = std::array<Index, D + 1>;

  explicit DoubleSites(std::span<const double> coordinates) : coordinates_(coordinates.data()) {
    const double spacing = grid_spacing(coordinates);
    least_orientation_ =
        least_on_grid<std::conditional_t<D == 2, Orient2dPolynomial, Orient3dPolynomial>>(spacing);
    least_sphere_side_ =
        least_on_grid<std::conditional_t<D == 2, IncirclePolynomial, InspherePolynomial>>(spacing);
  }

  Sign compare(Index a, Index b) const {
    int order = 0;
    for (std::size_t axis = 0; axis < D; ++axis) {
      order = 2 * order + static_cast<int>(at(a)[axis] > at(b)[axis]) -
              static_cast<int>(at(a)[axis] < at(b)[axis]);
    }
    return sign_of(order);
  }

  KEEL_ALWAYS_INLINE Sign orientation(const Simplex& s) const {
    if constexpr (D == 2) {
      return sign<Orient2dPolynomial>(least_orientation_, s[0], s[1], s[2]);
    } else {
      return sign<Orient3dPolynomial>(least_orientation_, s[0], s[1], s[2], s[3]);
    }
  }

  KEEL_ALWAYS_INLINE Sign sphere_side(const Simplex& s, Index site) const {
    if constexpr (D == 2) {
      return sign<IncirclePolynomial>(least_sphere_side_, s[0], s[1], s[2], site);
    } else {
      return sign<InspherePolynomial>(least_sphere_side_, s[0], s[1], s[2], s[3], site);
    }
  }

 private:
  const double* at(Index site) const { return coordinates_ + D * site; }

  template <Polynomial P, std::same_as<Index>... Indices>
  KEEL_NOINLINE Sign kernel_sign(Indices... sites) const {
    return filtered_sign<P, double>(at(sites)...);
  }

  template <Polynomial P, std::same_as<Index>... Indices>
  KEEL_ALWAYS_INLINE Sign sign(double least, Indices... sites) const {
    return norm_filtered_sign<P>({at(sites)...}, least, [&] { return kernel_sign<P>(sites...); });
  }

  const double* coordinates_;
  double least_orientation_;  // these two are from least_on_grid
  double least_sphere_side_;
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
  constexpr std::size_t threads_from = 1U << 16U;  // points; fewer are sorted sooner by one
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
