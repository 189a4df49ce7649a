#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/hull/faces.hpp"
#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail {

/// A kernel's predicates on numbered points, inside their affine hull. The triangulation algorithms
/// see nothing else, so they are compiled once, for every kernel and coordinate type.
class Sites {
 public:
  Sites(std::size_t size, std::size_t dimension) : size_(size), dimension_(dimension) {}
  Sites(const Sites&) = delete;
  Sites& operator=(const Sites&) = delete;
  virtual ~Sites() = default;

  std::size_t size() const { return size_; }

  /// k, the dimension of the affine hull.
  std::size_t dimension() const { return dimension_; }

  /// The lexicographic order.
  virtual Sign compare(Index a, Index b) const = 0;

  /// Of k + 1 sites.
  virtual Sign orientation(std::span<const Index> simplex) const = 0;

  /// Positive if the site is inside the sphere around a positively oriented simplex.
  virtual Sign sphere_side(std::span<const Index> simplex, Index site) const = 0;

 private:
  std::size_t size_;
  std::size_t dimension_;
};

/// Sites::sphere_side for the last of k + 2 points, in a flat that projects one to one on `axes`.
/// Distances are taken in all `dimension` coordinates. Kernels have no such predicate.
template <Coordinate T>
Sign sphere_side_in_flat(std::span<const T* const> points, std::span<const std::size_t> axes,
                         std::size_t dimension);

/// The axes along which the points differ.
template <Kernel K>
std::vector<std::size_t> varying_axes(const K& kernel, ViewOf<K> points) {
  std::vector<std::size_t> axes;
  for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
    std::size_t i = 1;
    while (i < points.size() && kernel.compare(points[i][axis], points[0][axis]) == Sign::zero) ++i;
    if (i < points.size()) axes.push_back(axis);
  }
  return axes;
}

template <Kernel K>
class KernelSites final : public Sites {
 public:
  /// `axes` are those of the points' Flat. The kernel, the points and the axes must outlive this.
  KernelSites(const K& kernel, ViewOf<K> points, std::span<const std::size_t> axes)
      : Sites(points.size(), axes.size()),
        kernel_(kernel),
        points_(points),
        axes_(axes),
        projected_(points) {
    if (axes.size() == points.dimension()) return;
    storage_ = Owned::projected(points, axes);
    projected_ = storage_.view();
    projection_keeps_distances_ = varying_axes(kernel, points).size() == axes.size();
  }

  Sign compare(Index a, Index b) const override {
    return compare_lexicographic(kernel_, at(a), at(b), dimension());
  }

  Sign orientation(std::span<const Index> s) const override {
    if (s.size() == 3) return kernel_.orient2d(at(s[0]), at(s[1]), at(s[2]));
    if (s.size() == 4) return kernel_.orient3d(at(s[0]), at(s[1]), at(s[2]), at(s[3]));
    return kernel_.orientation(gather(projected_, s));
  }

  Sign sphere_side(std::span<const Index> s, Index site) const override {
    if (projection_keeps_distances_ && s.size() == 3) {
      return kernel_.incircle(at(s[0]), at(s[1]), at(s[2]), at(site));
    }
    if (projection_keeps_distances_ && s.size() == 4) {
      return kernel_.insphere(at(s[0]), at(s[1]), at(s[2]), at(s[3]), at(site));
    }
    gather(points_, s).push_back(points_[checked(site)]);
    return sphere_side_in_flat<typename K::Coordinate>(gathered_, axes_, points_.dimension());
  }

 private:
  using Owned = OwnedPoints<typename K::Coordinate>;

  /// A kernel that is not exact can tangle a mesh until it asks about the vertex at infinity.
  Index checked(Index site) const {
    if (site >= size()) throw_inconsistent_kernel();
    return site;
  }

  PointOf<K> at(Index site) const { return projected_[checked(site)]; }

  std::vector<PointOf<K>>& gather(ViewOf<K> points, std::span<const Index> sites) const {
    gathered_.clear();
    for (const Index site : sites) gathered_.push_back(points[checked(site)]);
    return gathered_;
  }

  const K& kernel_;
  ViewOf<K> points_;
  std::span<const std::size_t> axes_;
  Owned storage_{0};
  ViewOf<K> projected_;
  bool projection_keeps_distances_ = true;
  mutable std::vector<PointOf<K>> gathered_;
};

}  // namespace keel::detail
