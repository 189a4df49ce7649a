#pragma once

// Hulls that grow: one point or batch at a time, or by joining two. For a kernel of your own, add
// keel/hull/with_kernel.hpp.

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <memory>
#include <span>

#include "keel/detail/watch.hpp"
#include "keel/hull/result.hpp"
#include "keel/kernel/concept.hpp"
#include "keel/kernel/point_traits.hpp"

namespace keel {

namespace detail {

template <WideCoordinate T>
class OnlineState;

template <WideCoordinate T>
class OnlineSearch;

template <Kernel K>
class OnlineSearchOn;  // the constructor that takes a kernel needs keel/hull/with_kernel.hpp

template <Coordinate C>
void insert_points(OnlineState<Widened<C>>& state, PointView<C> points, const WorkLimits& limits);

}  // namespace detail

/// The exact hull of the points inserted so far, from none through flat to full-dimensional. Point
/// i is the one that was inserted i-th, counting from 0. Points that fall inside are forgotten, so
/// memory follows the hull's size. An insertion takes amortized O(log n) in the plane, and the
/// same, expected, in 3D.
///
/// An insertion takes any coordinates that widen to T. It throws keel::Error for a wrong dimension,
/// a NaN or infinite coordinate, or more than max_points points in all, and the errors of
/// keel/limits.hpp. One that throws changes nothing. One that returns leaves at most max_facets
/// facets.
template <WideCoordinate T = double>
class OnlineHull {
 public:
  /// For points with this many coordinates, from 1 to max_dimension.
  explicit OnlineHull(std::size_t ambient_dimension);

  /// The same on a kernel of your own, which makes every decision. The hull and its copies share
  /// one copy of the kernel. It needs keel/hull/with_kernel.hpp.
  template <Kernel K>
    requires std::same_as<typename K::Coordinate, T>
  OnlineHull(std::size_t ambient_dimension, const K& kernel)
      : OnlineHull(detail::minding_memory(
                       [&] { return std::make_unique<detail::OnlineSearchOn<K>>(kernel); }),
                   ambient_dimension) {}

  /// A copy grows on its own. One that was moved from can only be assigned to or destroyed.
  OnlineHull(const OnlineHull& other);
  OnlineHull(OnlineHull&& other) noexcept;
  OnlineHull& operator=(const OnlineHull& other);
  OnlineHull& operator=(OnlineHull&& other) noexcept;
  ~OnlineHull();

  /// Inserts a batch, in its order.
  template <PointRangeOf<T> R>
  void insert(const R& points, const WorkLimits& limits = {}) {
    detail::minding_memory([&] {
      detail::insert_points(*state_, detail::ViewedPoints<CoordinateOf<R>>(points).view(), limits);
    });
  }

  /// Inserts one point: a std::array, a std::vector, a std::span or a type with PointTraits.
  template <AnyPoint P>
    requires std::same_as<Widened<CoordinateOf<std::span<const P>>>, T>
  void insert(const P& point, const WorkLimits& limits = {}) {
    insert(std::span<const P>(&point, 1), limits);
  }

  void insert(std::initializer_list<T> point, const WorkLimits& limits = {}) {
    insert(PointView<T>(point.begin(), 1, point.size()), limits);
  }

  /// What convex_hull gives for all the points so far, at a cost that follows the hull's size.
  /// Later insertions do not change the result.
  Hull<T> hull(const WorkLimits& limits = {}) const;

  /// As for hull(), in constant time.
  int dimension() const;
  std::size_t ambient_dimension() const;
  std::size_t point_count() const;

 private:
  OnlineHull(std::unique_ptr<detail::OnlineSearch<T>> search, std::size_t ambient_dimension);

  std::unique_ptr<detail::OnlineState<T>> state_;
};

/// The coordinate type follows from the kernel.
template <Kernel K>
OnlineHull(std::size_t, const K&) -> OnlineHull<typename K::Coordinate>;

/// The hull of two hulls: what convex_hull gives for the input of `first` followed by that of
/// `second`, whose indices therefore rise by first.point_count(). Only the vertices are read.
/// Throws keel::Error if their points differ in dimension.
template <WideCoordinate T>
Hull<T> merge_hulls(const Hull<T>& first, const Hull<T>& second, const WorkLimits& limits = {});

}  // namespace keel
