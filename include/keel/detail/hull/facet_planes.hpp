#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "keel/detail/hull/barycentric.hpp"
#include "keel/detail/hull/local_points.hpp"
#include "keel/detail/hull/simplex_mesh.hpp"
#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/kernel/small_cofactors.hpp"
#include "keel/detail/platform/compiler.hpp"

namespace keel::detail {

/// A cached plane for each facet of a SimplexMesh, so that a side test is one dot product. The
/// product is a positive multiple of the facet's orientation determinant, and with it goes a bound
/// on its error that holds for every point. Inside the bound, exact arithmetic decides. A user's
/// kernel always decides, and the heights only choose.
///
/// A fixed dimension works in local coordinates, and any_dimension in barycentric ones.
template <Kernel K, std::size_t D = any_dimension>
class FacetPlanes {
 public:
  FacetPlanes(const K& kernel, ViewOf<K> points, unsigned threads = 1)
      : kernel_(kernel), points_(points), local_(local_points(points, threads)) {}

  std::size_t dimension() const { return D == any_dimension ? points_.dimension() : D; }
  const LocalPoints& local() const { return local_; }

  void reserve(std::size_t facets) { planes_.reserve(facets * stride()); }
  void resize(std::size_t facets) { planes_.resize(facets * stride()); }

  /// A positively oriented simplex to start from: a wide one, or else the known one. This comes
  /// before any plane.
  std::vector<Index> first_simplex(std::span<const Index> known) {
    std::vector<Index> simplex = wide_simplex(local_);
    Sign sign = orientation({simplex.data(), dimension()}, simplex.back());
    if (sign == Sign::zero) {
      simplex.assign(known.begin(), known.end());
      sign = orientation({simplex.data(), dimension()}, simplex.back());
    }
    if (sign == Sign::negative) std::swap(simplex[0], simplex[1]);
    if constexpr (D == any_dimension) barycentric_.emplace(points_, local_, simplex);
    return simplex;
  }

  /// Computes the planes of these facets.
  void set(const SimplexMesh<D>& mesh, std::span<const Index> facets) {
    if constexpr (D == any_dimension) {
      for (const Index facet : facets) set(facet, mesh.vertices(facet));
    } else {
      for (std::size_t i = 0; i < facets.size(); i += 2) {
        set_two(mesh, facets[i], facets[std::min(i + 1, facets.size() - 1)]);
      }
    }
  }

  void set(Index facet, std::span<const Index> vertices)
    requires(D == any_dimension)
  {
    checkpoint();
    barycentric_->find_plane(vertices, planes_.data() + facet * stride());
  }

  /// In proportion to the point's distance from the facet, times its weight, and positive outside.
  double height(Index facet, Index point) const {
    const double* plane = planes_.data() + facet * stride();
    if constexpr (D == any_dimension) {
      return dot(plane, (*barycentric_)[point], dimension() + 1);
    } else {
      return dot(plane, local_point(point), D) -
             (local_.has_outliers() ? plane[D] * local_.weights[point] : plane[D]);
    }
  }

  /// The exact side of a point whose height is known. Counts the tests that the bound leaves open.
  Sign side(Index facet, std::span<const Index> vertices, Index point, double height,
            std::uint64_t& exact_tests) const {
    if constexpr (LibraryKernel<K>) {
      const double bound = planes_[facet * stride() + dimension() + 1];
      if (height > bound) return Sign::positive;
      if (height < -bound) return Sign::negative;
      // The determinant is within 2 * bound of zero, and on a grid it is a multiple of the grain.
      if (2 * bound < grain() && !involves_outlier(vertices, point)) return Sign::zero;
      ++exact_tests;
    }
    return exact_side(vertices, point);
  }

  Sign side(Index facet, std::span<const Index> vertices, Index point) const {
    std::uint64_t uncounted = 0;
    return side(facet, vertices, point, height(facet, point), uncounted);
  }

  Sign side(const SimplexMesh<D>& mesh, Index facet, Index point) const {
    return side(facet, mesh.vertices(facet), point);
  }

 private:
  /// A plane whose bound is a greater share of its normal would leave too many tests open.
  static constexpr double largest_useful_bound = 0x1p-16;

  std::size_t stride() const { return dimension() + 2; }

  const double* local_point(Index point) const {
    return local_.coordinates.data() + point * dimension();
  }

  static double dot(const double* a, const double* b, std::size_t length) {
    double sum = a[0] * b[0];
    for (std::size_t j = 1; j < length; ++j) sum += a[j] * b[j];
    return sum;
  }

  double grain() const { return D == any_dimension ? barycentric_->grain() : local_.grain; }

  bool has_outlier(std::span<const Index> vertices) const {
    return local_.has_outliers() && lightest(vertices) < 1;
  }

  KEEL_NOINLINE double lightest(std::span<const Index> vertices) const {
    double weight = 1;
    for (const Index v : vertices) weight = std::min(weight, local_.weights[v]);
    return weight;
  }

  bool involves_outlier(std::span<const Index> vertices, Index point) const {
    return local_.is_outlier(point) || has_outlier(vertices);
  }

  /// With u = 2^-53, local coordinates are at most 1 and off by e at most, and so edges by 2e + u.
  double edge_error() const { return 2 * local_.error + 0x1p-53; }

  /// The bound for a computed normal n of this 1-norm, whose components' errors sum to at most E.
  //
  // The height is n·q - w n·v, for a point q of weight w and a vertex v of weight 1. Against the
  // exact determinant it errs by E (as |q - w v| <= 1 on each axis), by 2e |n| for the coordinates,
  // and by (2d + 1) u |n| for the two dot products and their difference. The factor 1.01 covers the
  // second order and this sum's own rounding, and 2^-900 covers underflow.
  template <DoubleOrPair N>
  N height_bound(N norm, N normal_error) const {
    const double per_norm = 2 * local_.error + static_cast<double>(2 * dimension() + 1) * 0x1p-53;
    return 1.01 * (normal_error + per_norm * norm) + 0x1p-900;
  }

  using Cofactors = SmallCofactors<std::max<std::size_t>(D, 2), DoublePair>;

  /// Two facets side by side, each as one vertex and the edges from it.
  struct FacetPair {
    std::array<DoublePair, D> origin;
    typename Cofactors::Matrix edges;
  };

  FacetPair plain_edges(std::span<const Index> first, std::span<const Index> second) const {
    const auto corner = [&](std::size_t i, std::size_t j) {
      return DoublePair{local_point(first[i])[j], local_point(second[i])[j]};
    };
    FacetPair pair;
    for (std::size_t j = 0; j < D; ++j) {
      pair.origin[j] = corner(0, j);
      for (std::size_t i = 0; i + 1 < D; ++i) pair.edges[i][j] = corner(i + 1, j) - pair.origin[j];
    }
    return pair;
  }

  Index heaviest(std::span<const Index> vertices) const {
    return std::ranges::max(vertices, {}, [&](Index v) { return local_.weights[v]; });
  }

  /// Redoes one facet's edges from its heaviest vertex, each times the weight of its far end.
  KEEL_NOINLINE void weigh_edges(std::span<const Index> vertices, FacetPair& pair,
                                 std::size_t lane) const {
    const Index origin = heaviest(vertices);
    for (std::size_t j = 0; j < D; ++j) pair.origin[j][lane] = local_point(origin)[j];
    for (std::size_t i = 0; i + 1 < D; ++i) {
      // The first vertex takes the origin's place, and a change of sign makes up for the exchange.
      const bool exchanged = vertices[i + 1] == origin;
      const Index end = vertices[exchanged ? 0 : i + 1];
      for (std::size_t j = 0; j < D; ++j) {
        const double edge = local_point(end)[j] - local_.weights[end] * local_point(origin)[j];
        pair.edges[i][j][lane] = exchanged ? -edge : edge;
      }
    }
  }

  /// Local coordinates lose the plane through outliers that are in line with the other points. The
  /// points' own coordinates may keep it; otherwise one exact plane, rounded, spares many exact
  /// tests. So it does for a facet of outliers only, which has no origin of weight 1.
  KEEL_NOINLINE void mend_plane(Index facet, std::span<const Index> vertices) {
    double* plane = planes_.data() + facet * stride();
    const auto norm = [&](std::size_t length) {
      double sum = 0;
      for (std::size_t j = 0; j < length; ++j) sum += std::abs(plane[j]);
      return sum;
    };
    const auto is_useful = [&] { return plane[D + 1] < largest_useful_bound * norm(D); };
    if (const Index origin = heaviest(vertices); !local_.is_outlier(origin)) {
      if (is_useful()) return;
      const double error = approximate_normal(points_, local_, vertices, plane);
      plane[D] = dot(plane, local_point(origin), D);
      plane[D + 1] = height_bound(norm(D), error);
      if (is_useful()) return;
    }
    // The coefficients err by 2^-52 of themselves, and each meets a factor of at most 1.
    round_exact_plane(points_, local_, vertices, plane);
    plane[D + 1] = height_bound(norm(D + 1), 0x1p-52 * norm(D + 1));
  }

  /// Two facets at once, by the unrolled expansion.
  //
  // Let S bound each column's sum of absolute values, rounded or not. A determinant, and a
  // permanent too, is at most the product of its column sums. Changing the d - 1 columns of a minor
  // one at a time, each by at most (d - 1) * edge_error in sum, moves it by (d - 1)^2 * edge_error
  // * S^(d - 2). Evaluating it adds roundings * u * S^(d - 1).
  void set_two(const SimplexMesh<D>& mesh, Index first, Index second) {
    const auto larger = [](DoublePair a, DoublePair b) { return greater_lanes(b, a); };
    FacetPair pair = plain_edges(mesh.vertices(first), mesh.vertices(second));
    const bool first_is_far = has_outlier(mesh.vertices(first));
    const bool second_is_far = has_outlier(mesh.vertices(second));
    if (first_is_far) weigh_edges(mesh.vertices(first), pair, 0);
    if (second_is_far) weigh_edges(mesh.vertices(second), pair, 1);
    DoublePair widest{};
    for (std::size_t j = 0; j < D; ++j) {
      DoublePair sum{};
      for (const auto& edge : pair.edges) sum += larger(edge[j], -edge[j]);
      widest = larger(widest, sum);
    }
    widest += (D - 1) * edge_error();
    DoublePair error = (D - 1) * (D - 1) * edge_error() + Cofactors::roundings * 0x1p-53 * widest;
    for (std::size_t i = 2; i < D; ++i) error *= widest;

    std::array<DoublePair, D + 2> plane{};
    Cofactors::compute(pair.edges, plane.data());
    DoublePair norm{};
    for (std::size_t j = 0; j < D; ++j) {
      norm += larger(plane[j], -plane[j]);
      plane[D] += plane[j] * pair.origin[j];
    }
    plane[D + 1] = height_bound(norm, static_cast<double>(D) * error);
    for (std::size_t j = 0; j < D + 2; ++j) {
      planes_[first * stride() + j] = plane[j][0];
      planes_[second * stride() + j] = plane[j][1];
    }
    if (first_is_far) mend_plane(first, mesh.vertices(first));
    if (second_is_far && second != first) mend_plane(second, mesh.vertices(second));
  }

  KEEL_NOINLINE Sign exact_side(std::span<const Index> facet, Index point) const {
    if constexpr (D == any_dimension && LibraryKernel<K>) {
      if (const std::optional<Sign> sign = barycentric_->exact_side(facet, point)) return *sign;
    }
    return orientation(facet, point);
  }

  Sign orientation(std::span<const Index> facet, Index point) const {
    if (dimension() == 3) {
      return kernel_.orient3d(points_[facet[0]], points_[facet[1]], points_[facet[2]],
                              points_[point]);
    }
    std::vector<PointOf<K>> simplex = pointers_to(points_, facet);
    simplex.push_back(points_[point]);
    return kernel_.orientation(simplex);
  }

  const K& kernel_;
  ViewOf<K> points_;
  LocalPoints local_;
  std::optional<BarycentricPoints<typename K::Coordinate>> barycentric_;  // for any_dimension
  Buffer<double> planes_;  // for each facet its d + 1 coefficients and its bound
};

}  // namespace keel::detail
