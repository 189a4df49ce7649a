#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>

#include "keel/detail/hull/growing_hull.hpp"
#include "keel/hull.hpp"
#include "keel/hull/online.hpp"

// The part of an OnlineHull that calls the kernel. The rest is compiled once, for all kernels.

namespace keel::detail {

/// Finds which points may be extreme. It grows a hull for as long as that is within its budget.
/// After that it only follows the affine hull, and all points are left to batch_hull.
template <WideCoordinate T>
class OnlineSearch {
 public:
  OnlineSearch() = default;
  OnlineSearch(const OnlineSearch&) = default;
  OnlineSearch& operator=(const OnlineSearch&) = delete;
  virtual ~OnlineSearch() = default;

  virtual std::unique_ptr<OnlineSearch> clone() const = 0;

  /// Begins to grow a hull of no points.
  virtual void start(std::size_t ambient_dimension) = 0;

  /// Drops all that it holds, until the next start. Never throws.
  virtual void clear() = 0;

  /// Returns whether the point may be extreme.
  virtual bool offer(const T* point, Index index) = 0;

  /// Null unless it has started.
  virtual const Flat* flat() const = 0;

  /// Null unless a hull is growing, which the next two members also need.
  virtual const KeptPoints<T>* kept() const = 0;
  virtual HullFaces faces() const = 0;
  virtual std::size_t facet_bound() const = 0;

  virtual Hull<T> batch_hull(PointView<T> points) const = 0;
};

template <Kernel K>
class OnlineSearchOn final : public OnlineSearch<typename K::Coordinate> {
 public:
  using T = typename K::Coordinate;

  explicit OnlineSearchOn(const K& kernel) : kernel_(std::make_shared<const K>(kernel)) {}

  std::unique_ptr<OnlineSearch<T>> clone() const override {
    return std::make_unique<OnlineSearchOn>(*this);
  }

  void start(std::size_t ambient_dimension) override {
    growing_.emplace(*kernel_, ambient_dimension);
  }

  void clear() override {
    growing_.reset();
    flat_.reset();
  }

  /// The batch hull can choose the points' order or turn to double description.
  bool offer(const T* point, Index index) override {
    if (!growing_) {
      flat_->extend(*kernel_, point);
      return true;
    }
    growing_->insert(point, index);
    const bool taken = growing_->kept().indices.back() == index;
    if (growing_->is_over_budget()) {
      flat_ = growing_->flat();
      growing_.reset();
    }
    return taken;
  }

  const Flat* flat() const override {
    if (growing_) return &growing_->flat();
    return flat_ ? &*flat_ : nullptr;
  }

  const KeptPoints<T>* kept() const override { return growing_ ? &growing_->kept() : nullptr; }
  HullFaces faces() const override { return growing_->faces(); }
  std::size_t facet_bound() const override { return growing_->facet_bound(); }

  Hull<T> batch_hull(PointView<T> points) const override {
    if constexpr (LibraryKernel<K>) {
      return convex_hull(points);
    } else {
      return convex_hull(points, *kernel_);
    }
  }

 private:
  std::shared_ptr<const K> kernel_;  // shared, because a copy of growing_ still points to it
  std::optional<GrowingHull<K>> growing_;
  std::optional<Flat> flat_;  // in its place, while points are only collected
};

/// merge_hulls, with `hull_of` for the hull of their vertices.
template <WideCoordinate T>
Hull<T> merge_by(const Hull<T>& first, const Hull<T>& second, const WorkLimits& limits,
                 const std::function<Hull<T>(PointView<T>)>& hull_of);

}  // namespace keel::detail
