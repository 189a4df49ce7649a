#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Hulls that grow, by taking more points or by joining another hull. To use a kernel of your own,
/// also include keel/hull/with_kernel.hpp.
///
/// ```cpp
/// keel::OnlineHull online(2);
/// online.insert(points);
/// online.insert({9, 9});
/// keel::Hull<double> so_far = online.hull();
/// ```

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

/// The exact hull of the points inserted so far, which are numbered from 0 as they arrive. Points
/// that fall inside are forgotten, so the memory follows the size of the hull.
///
/// In the plane it keeps two chains in balanced trees, and an insertion takes amortized O(log n).
/// Above that it keeps a mesh of simplices and searches the mesh's history, which in 3D takes the
/// same time in expectation. If the mesh proves expensive, because each point sees most facets or
/// many simplices are coplanar, it collects points instead and runs convex_hull whenever their
/// number has doubled.
///
/// An insertion takes any coordinates that widen to T. It throws keel::Error if the dimension is
/// wrong, if a coordinate is NaN or infinite, or if there would be more than max_points points, and
/// it may throw the errors of keel/limits.hpp. An insertion that throws inserts nothing, though the
/// next one must then rebuild the search structure.
template <WideCoordinate T = double>
class OnlineHull {
 public:
  /// Makes an empty hull for points with this many coordinates, from 1 to max_dimension.
  explicit OnlineHull(std::size_t ambient_dimension);

  /// Makes it on a kernel of your own, which makes every decision. The hull and its copies share
  /// one copy of the kernel. It needs keel/hull/with_kernel.hpp.
  template <Kernel K>
    requires std::same_as<typename K::Coordinate, T>
  OnlineHull(std::size_t ambient_dimension, const K& kernel)
      : OnlineHull(detail::translate_bad_alloc(
                       [&] { return std::make_unique<detail::OnlineSearchOn<K>>(kernel); }),
                   ambient_dimension) {}

  /// Makes a copy that grows on its own. A hull that was moved from can only be assigned to or
  /// destroyed.
  OnlineHull(const OnlineHull& other);
  OnlineHull(OnlineHull&& other) noexcept;
  OnlineHull& operator=(const OnlineHull& other);
  OnlineHull& operator=(OnlineHull&& other) noexcept;
  ~OnlineHull();

  /// Inserts a batch of points in their order.
  template <PointRangeOf<T> R>
  void insert(const R& points, const WorkLimits& limits = {}) {
    detail::translate_bad_alloc([&] {
      detail::insert_points(*state_, detail::ViewedPoints<CoordinateOf<R>>(points).view(), limits);
    });
  }

  /// Inserts one point.
  template <AnyPoint P>
    requires std::same_as<Widened<CoordinateOf<std::span<const P>>>, T>
  void insert(const P& point, const WorkLimits& limits = {}) {
    insert(std::span<const P>(std::addressof(point), 1), limits);
  }

  /// Inserts one point that is given as a braced list.
  void insert(std::initializer_list<T> point, const WorkLimits& limits = {}) {
    insert(PointView<T>(point.begin(), 1, point.size()), limits);
  }

  /// Returns what convex_hull would for all the points so far, at a cost that follows the size of
  /// the hull. Later insertions do not change the result.
  Hull<T> hull(const WorkLimits& limits = {}) const;

  /// Returns hull().dimension() in constant time.
  int dimension() const;

  /// Returns the number of coordinates of a point.
  std::size_t ambient_dimension() const;

  /// Returns the number of points inserted so far.
  std::size_t point_count() const;

 private:
  OnlineHull(std::unique_ptr<detail::OnlineSearch<T>> search, std::size_t ambient_dimension);

  std::unique_ptr<detail::OnlineState<T>> state_;
};

/// The coordinate type follows from the kernel.
template <Kernel K>
OnlineHull(std::size_t, const K&) -> OnlineHull<typename K::Coordinate>;

/// Returns what convex_hull would for the input of `first` followed by the input of `second`, whose
/// indices therefore rise by first.point_count(). It reads only their vertices. Throws keel::Error
/// if their points differ in dimension.
template <WideCoordinate T>
Hull<T> merge_hulls(const Hull<T>& first, const Hull<T>& second, const WorkLimits& limits = {});

}  // namespace keel
