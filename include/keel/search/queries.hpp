#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The search trees and their queries. A tree never changes once it is built, so any number of
/// threads may query it at once, and a copy shares it.
///
/// A query throws keel::Error if it is not finite or has the wrong dimension. A member whose name
/// ends in `_each` checks a whole range of queries, and then answers them in parallel.
///
/// ```cpp
/// keel::KdTree tree(points);
/// keel::IndexTable two_nearest = tree.k_nearest_each(points, 2);
/// ```

#include <concepts>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "keel/detail/search/arguments.hpp"
#include "keel/detail/search/structure.hpp"
#include "keel/error.hpp"
#include "keel/index_table.hpp"
#include "keel/kernel/query_point.hpp"

namespace keel {

/// How a tree is built, or a batch of queries is answered.
struct SearchOptions {
  /// The most threads to use, which never changes an answer. 0 allows all the threads of the
  /// caller's oneTBB arena, up to the affinity mask and the CPU quota, except that a small batch
  /// then stays on the calling thread. A small tree is always built on the calling thread.
  unsigned threads = 0;
};

/// A radius for a search in coordinates of type T: any number that converts to T. Only T = double
/// takes a floating-point one, so that 1.5 cannot become 1.
template <WideCoordinate T>
using RadiusOf = detail::Radius<T>;

template <WideCoordinate T>
class RangeSearch;

template <WideCoordinate T>
class KdTree;

namespace detail {

template <WideCoordinate T>
KdTree<T> exact_kd_tree(PointView<T> points, const SearchOptions& options);

template <WideCoordinate T>
RangeSearch<T> exact_quadtree(PointView<T> points, const SearchOptions& options);

template <WideCoordinate T>
RangeSearch<T> exact_range_tree(PointView<T> points, const SearchOptions& options);

template <Kernel K>
struct SearchWithKernel;  // a constructor that takes a kernel needs keel/search/with_kernel.hpp

}  // namespace detail

/// The queries by box that all the trees answer. A box holds the points p with low <= p <= high on
/// every axis, so it is empty if low > high on any. Each copy of a repeated point counts.
template <WideCoordinate T>
class RangeSearch {
 public:
  /// @private This constructor is for the library's own use.
  explicit RangeSearch(std::shared_ptr<const detail::BoxStructure<T>> structure)
      : structure_(std::move(structure)) {}

  // There are no move operations, so an object that was moved from stays usable.
  RangeSearch(const RangeSearch&) = default;
  RangeSearch& operator=(const RangeSearch&) = default;
  ~RangeSearch() = default;

  /// Returns the number of points.
  std::size_t point_count() const { return structure_->size; }

  /// Returns the number of coordinates of a point. It is 0 for a k-d tree whose empty input stated
  /// no dimension, and such a tree takes queries of any dimension.
  std::size_t ambient_dimension() const { return structure_->dimension; }

  /// Returns the number of points in the box.
  std::size_t count(const QueryPointOf<T>& low, const QueryPointOf<T>& high) const;

  /// Returns the indices of the points in the box, in ascending order.
  std::vector<Index> report(const QueryPointOf<T>& low, const QueryPointOf<T>& high) const;

  /// Returns count() for each box. A box is one row, which holds the low corner and then the high
  /// one.
  template <PointRangeOf<T> R>
  std::vector<std::size_t> count_each(const R& boxes, const SearchOptions& options = {}) const {
    return count_rows(detail::WideRows<R>(boxes, 2).view(), options);
  }

  /// Returns report() for each such box.
  template <PointRangeOf<T> R>
  IndexTable report_each(const R& boxes, const SearchOptions& options = {}) const {
    return report_rows(detail::WideRows<R>(boxes, 2).view(), options);
  }

 private:
  std::vector<std::size_t> count_rows(PointView<T> boxes, const SearchOptions& options) const;
  IndexTable report_rows(PointView<T> boxes, const SearchOptions& options) const;

  std::shared_ptr<const detail::BoxStructure<T>> structure_;
};

/// A k-d tree, which answers queries by distance as well as by box, in any dimension. It splits at
/// the median of the widest axis, and takes O(n log n) to build, in O(n) space.
///
/// Distances are compared exactly. Of two points that are equally far from the query, the one with
/// the lower index counts as nearer. Squared distances in doubles, with a proven margin, settle
/// most comparisons. Where the squares overflow or underflow the kernel settles them all, which is
/// slower. Many copies of a point cost a search for the nearest no more than one copy does.
template <WideCoordinate T>
class KdTree : public RangeSearch<T> {
 public:
  /// Builds the tree of these points.
  template <PointRangeOf<T> R>
  explicit KdTree(const R& points, const SearchOptions& options = {})
      : KdTree(detail::exact_kd_tree(detail::WideRows<R>(points).view(), options)) {}

  /// Builds the tree on a kernel of your own. This needs keel/search/with_kernel.hpp.
  template <PointRangeOf<T> R, Kernel K>
    requires std::same_as<typename K::Coordinate, T>
  KdTree(const R& points, const K& kernel)
      : KdTree(detail::SearchWithKernel<K>::kd_tree(kernel, detail::WideRows<R>(points).view())) {}

  /// @private This constructor is for the library's own use.
  explicit KdTree(const std::shared_ptr<const detail::DistanceStructure<T>>& tree)
      : RangeSearch<T>(tree), tree_(tree) {}

  KdTree(const KdTree&) = default;
  KdTree& operator=(const KdTree&) = default;
  ~KdTree() = default;

  /// Returns the index of the nearest point. Throws keel::Error if there are no points.
  Index nearest(const QueryPointOf<T>& query) const;

  /// Returns the k nearest points, from the nearest on, or all the points if there are fewer than
  /// k.
  std::vector<Index> k_nearest(const QueryPointOf<T>& query, std::size_t k) const;

  /// Returns the number of points in the closed ball. Throws keel::Error if the radius is negative.
  std::size_t count_in_ball(const QueryPointOf<T>& centre, const RadiusOf<T>& radius) const;

  /// Returns the indices of the points in the closed ball, in ascending order.
  std::vector<Index> report_in_ball(const QueryPointOf<T>& centre, const RadiusOf<T>& radius) const;

  /// Returns nearest() for each query.
  template <PointRangeOf<T> R>
  std::vector<Index> nearest_each(const R& queries, const SearchOptions& options = {}) const {
    return nearest_rows(detail::WideRows<R>(queries).view(), options);
  }

  /// Returns k_nearest() for each query.
  template <PointRangeOf<T> R>
  IndexTable k_nearest_each(const R& queries, std::size_t k,
                            const SearchOptions& options = {}) const {
    return k_nearest_rows(detail::WideRows<R>(queries).view(), k, options);
  }

  /// Returns count_in_ball() for each centre.
  template <PointRangeOf<T> R>
  std::vector<std::size_t> count_in_ball_each(const R& centres, const RadiusOf<T>& radius,
                                              const SearchOptions& options = {}) const {
    return count_ball_rows(detail::WideRows<R>(centres).view(), radius.value, options);
  }

  /// Returns report_in_ball() for each centre.
  template <PointRangeOf<T> R>
  IndexTable report_in_ball_each(const R& centres, const RadiusOf<T>& radius,
                                 const SearchOptions& options = {}) const {
    return report_ball_rows(detail::WideRows<R>(centres).view(), radius.value, options);
  }

 private:
  std::vector<Index> nearest_rows(PointView<T> queries, const SearchOptions& options) const;
  IndexTable k_nearest_rows(PointView<T> queries, std::size_t k,
                            const SearchOptions& options) const;
  std::vector<std::size_t> count_ball_rows(PointView<T> centres, const T& radius,
                                           const SearchOptions& options) const;
  IndexTable report_ball_rows(PointView<T> centres, const T& radius,
                              const SearchOptions& options) const;

  std::shared_ptr<const detail::DistanceStructure<T>> tree_;
};

/// Finkel and Bentley's point quadtree in the plane, in which each node is the median of its
/// subtree. It takes O(n log n) to build, in O(n) space.
template <WideCoordinate T>
class Quadtree : public RangeSearch<T> {
 public:
  /// Builds the tree. Throws keel::Error unless every point has two finite coordinates.
  template <PointRangeOf<T> R>
  explicit Quadtree(const R& points, const SearchOptions& options = {})
      : RangeSearch<T>(detail::exact_quadtree(detail::WideRows<R>(points).view(), options)) {}

  /// Builds the tree on a kernel of your own. This needs keel/search/with_kernel.hpp.
  template <PointRangeOf<T> R, Kernel K>
    requires std::same_as<typename K::Coordinate, T>
  Quadtree(const R& points, const K& kernel)
      : RangeSearch<T>(
            detail::SearchWithKernel<K>::quadtree(kernel, detail::WideRows<R>(points).view())) {}
};

/// A range tree in the plane, which is a tree on x whose nodes list their points by y. It takes
/// O(n log n) time and space to build. Any box then takes O(log² n) to count, and O(log² n + k) to
/// report its k points.
template <WideCoordinate T>
class RangeTree : public RangeSearch<T> {
 public:
  /// Builds the tree. Throws keel::Error unless every point has two finite coordinates.
  template <PointRangeOf<T> R>
  explicit RangeTree(const R& points, const SearchOptions& options = {})
      : RangeSearch<T>(detail::exact_range_tree(detail::WideRows<R>(points).view(), options)) {}

  /// Builds the tree on a kernel of your own. This needs keel/search/with_kernel.hpp.
  template <PointRangeOf<T> R, Kernel K>
    requires std::same_as<typename K::Coordinate, T>
  RangeTree(const R& points, const K& kernel)
      : RangeSearch<T>(
            detail::SearchWithKernel<K>::range_tree(kernel, detail::WideRows<R>(points).view())) {}
};

/// The coordinate type follows from the points.
template <PointRange R, class KernelOrOptions = SearchOptions>
KdTree(const R&, const KernelOrOptions& = {}) -> KdTree<Widened<CoordinateOf<R>>>;

/// The coordinate type follows from the points.
template <PointRange R, class KernelOrOptions = SearchOptions>
Quadtree(const R&, const KernelOrOptions& = {}) -> Quadtree<Widened<CoordinateOf<R>>>;

/// The coordinate type follows from the points.
template <PointRange R, class KernelOrOptions = SearchOptions>
RangeTree(const R&, const KernelOrOptions& = {}) -> RangeTree<Widened<CoordinateOf<R>>>;

}  // namespace keel
