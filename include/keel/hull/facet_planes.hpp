#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/hull/local_points.hpp"
#include "keel/hull/simplex_mesh.hpp"
#include "keel/kernel/approximate_normal.hpp"
#include "keel/kernel/orders.hpp"
#include "keel/kernel/owned_points.hpp"
#include "keel/kernel/small_cofactors.hpp"

namespace keel::detail {

/// A cached plane for each facet of a SimplexMesh, so that a side test is one dot product. The
/// product is the facet's orientation determinant in local coordinates, and with it goes a bound on
/// its error that holds for every point. Inside the bound, the kernel decides. A user's kernel
/// always decides, and the heights only choose.
template <Kernel K, std::size_t D = any_dimension>
class FacetPlanes {
 public:
  FacetPlanes(const K& kernel, ViewOf<K> points, unsigned threads = 1)
      : kernel_(kernel), points_(points), local_(local_points(points, threads)) {}

  std::size_t dimension() const { return D == any_dimension ? points_.dimension() : D; }
  const LocalPoints& local() const { return local_; }

  void reserve(std::size_t facets) { planes_.reserve(facets * stride()); }
  void resize(std::size_t facets) { planes_.resize(facets * stride()); }

  /// A positively oriented simplex to start from: a wide one, or else the known one.
  std::vector<Index> first_simplex(std::span<const Index> known) const {
    std::vector<Index> simplex = wide_simplex(local_);
    Sign sign = orientation({simplex.data(), dimension()}, simplex.back());
    if (sign == Sign::zero) {
      simplex.assign(known.begin(), known.end());
      sign = orientation({simplex.data(), dimension()}, simplex.back());
    }
    if (sign == Sign::negative) std::swap(simplex[0], simplex[1]);
    return simplex;
  }

  /// Computes the planes of these facets.
  void set(const SimplexMesh<D>& mesh, std::span<const Index> facets) {
    if constexpr (D == any_dimension) {
      for (const Index facet : facets) {
        checkpoint();
        set_by_elimination(facet, mesh.vertices(facet));
      }
    } else {
      for (std::size_t i = 0; i < facets.size(); i += 2) {
        set_two(mesh, facets[i], facets[std::min(i + 1, facets.size() - 1)]);
      }
    }
  }

  /// About the volume of the pyramid from the facet to the point, and positive outside.
  double height(Index facet, Index point) const {
    const double* plane = planes_.data() + facet * stride();
    return dot(plane, local_point(point)) - plane[dimension()];
  }

  /// The exact side of a point whose height is known.
  Sign side(const SimplexMesh<D>& mesh, Index facet, Index point, double height) const {
    if constexpr (LibraryKernel<K>) {
      const double bound = planes_[facet * stride() + dimension() + 1];
      if (height > bound) return Sign::positive;
      if (height < -bound) return Sign::negative;
      // The determinant is within 2 * bound of zero, and on a grid it is a multiple of the grain.
      if (2 * bound < local_.grain) return Sign::zero;
    }
    return orientation(mesh.vertices(facet), point);
  }

  Sign side(const SimplexMesh<D>& mesh, Index facet, Index point) const {
    return side(mesh, facet, point, height(facet, point));
  }

 private:
  std::size_t stride() const { return dimension() + 2; }

  const double* local_point(Index point) const {
    return local_.coordinates.data() + point * dimension();
  }

  double dot(const double* a, const double* b) const {
    double sum = a[0] * b[0];
    for (std::size_t j = 1; j < dimension(); ++j) sum += a[j] * b[j];
    return sum;
  }

  /// With u = 2^-53, local coordinates are at most 1 and off by e at most, and so edges by 2e + u.
  double edge_error() const { return 2 * local_.error + 0x1p-53; }

  /// The bound for a computed normal n of this 1-norm, whose components' errors sum to at most E.
  //
  // The height is n·q - n·v. Against the exact determinant it errs by E (as |q - v| <= 1 on each
  // axis), by 2e |n| for the coordinates, and by (2d + 1) u |n| for the two dot products and their
  // difference. The factor 1.01 covers the second order and this sum's own rounding, and 2^-900
  // covers underflow.
  template <DoubleOrPair N>
  N height_bound(N norm, N normal_error) const {
    const double per_norm = 2 * local_.error + static_cast<double>(2 * dimension() + 1) * 0x1p-53;
    return 1.01 * (normal_error + per_norm * norm) + 0x1p-900;
  }

  void set_by_elimination(Index facet, std::span<const Index> vertices) {
    const double* origin = local_point(vertices[0]);
    std::vector<double> edges;
    edges.reserve(dimension() * dimension());
    for (const Index v : vertices.subspan(1)) {
      for (std::size_t j = 0; j < dimension(); ++j) edges.push_back(local_point(v)[j] - origin[j]);
    }
    double* plane = planes_.data() + facet * stride();
    const double error = approximate_normal(edges.data(), dimension(), edge_error(), plane);
    double norm = 0;
    for (std::size_t j = 0; j < dimension(); ++j) norm += std::abs(plane[j]);
    plane[dimension()] = dot(plane, origin);
    plane[dimension() + 1] = height_bound(norm, error);
  }

  /// Two facets at once, by the unrolled expansion.
  //
  // Let S bound each column's sum of absolute values, rounded or not. A determinant, and a
  // permanent too, is at most the product of its column sums. Changing the d - 1 columns of a minor
  // one at a time, each by at most (d - 1) * edge_error in sum, moves it by (d - 1)^2 * edge_error
  // * S^(d - 2). Evaluating it adds roundings * u * S^(d - 1).
  void set_two(const SimplexMesh<D>& mesh, Index first, Index second) {
    using Cofactors = SmallCofactors<D, DoublePair>;
    const auto larger = [](DoublePair a, DoublePair b) { return a < b ? b : a; };
    const auto corner = [&](std::size_t i, std::size_t j) {
      return DoublePair{local_point(mesh.vertices(first)[i])[j],
                        local_point(mesh.vertices(second)[i])[j]};
    };
    typename Cofactors::Matrix edges;
    DoublePair widest{};
    for (std::size_t j = 0; j < D; ++j) {
      DoublePair sum{};
      for (std::size_t i = 0; i + 1 < D; ++i) {
        edges[i][j] = corner(i + 1, j) - corner(0, j);
        sum += larger(edges[i][j], -edges[i][j]);
      }
      widest = larger(widest, sum);
    }
    widest += (D - 1) * edge_error();
    DoublePair error = (D - 1) * (D - 1) * edge_error() + Cofactors::roundings * 0x1p-53 * widest;
    for (std::size_t i = 2; i < D; ++i) error *= widest;

    std::array<DoublePair, D + 2> plane{};
    Cofactors::compute(edges, plane.data());
    DoublePair norm{};
    for (std::size_t j = 0; j < D; ++j) {
      norm += larger(plane[j], -plane[j]);
      plane[D] += plane[j] * corner(0, j);
    }
    plane[D + 1] = height_bound(norm, static_cast<double>(D) * error);
    for (std::size_t j = 0; j < D + 2; ++j) {
      planes_[first * stride() + j] = plane[j][0];
      planes_[second * stride() + j] = plane[j][1];
    }
  }

  [[gnu::noinline]] Sign orientation(std::span<const Index> facet, Index point) const {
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
  Buffer<double> planes_;  // for each facet its normal, its offset and its bound
};

}  // namespace keel::detail
