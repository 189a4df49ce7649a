#pragma once

// The queries on a search structure, which never changes once built. Any number of threads may ask
// at once, and a copy shares the structure.
//
// A query that is not finite or has the wrong dimension throws keel::Error. A member that ends in
// _each answers a whole PointRange of queries in parallel, and checks them all first.

#include <concepts>
#include <cstddef>
#include <memory>
#include <utility>
#include <vector>

#include "keel/error.hpp"
#include "keel/index_table.hpp"
#include "keel/kernel/query_point.hpp"
#include "keel/search/arguments.hpp"
#include "keel/search/structure.hpp"

namespace keel {

struct SearchOptions {
  /// The most threads to use; 0 decides by itself. No answer depends on it.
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

/// Finds the points p with low <= p <= high on every axis. If low > high on an axis there are none.
template <WideCoordinate T>
class RangeSearch {
 public:
  explicit RangeSearch(std::shared_ptr<const detail::BoxStructure<T>> structure)
      : structure_(std::move(structure)) {}

  // A move copies too, so that no object is ever left without a structure.
  RangeSearch(const RangeSearch&) = default;
  RangeSearch& operator=(const RangeSearch&) = default;
  ~RangeSearch() = default;

  std::size_t point_count() const { return structure_->size; }

  /// 0 for a k-d tree whose empty input stated none. It then takes queries of any dimension.
  std::size_t ambient_dimension() const { return structure_->dimension; }

  std::size_t count(const QueryPointOf<T>& low, const QueryPointOf<T>& high) const;

  /// In ascending order.
  std::vector<Index> report(const QueryPointOf<T>& low, const QueryPointOf<T>& high) const;

  /// A box is one row: the low corner and then the high one.
  template <PointRangeOf<T> R>
  std::vector<std::size_t> count_each(const R& boxes, const SearchOptions& options = {}) const {
    return count_rows(detail::WideRows<R>(boxes, 2).view(), options);
  }

  template <PointRangeOf<T> R>
  IndexTable report_each(const R& boxes, const SearchOptions& options = {}) const {
    return report_rows(detail::WideRows<R>(boxes, 2).view(), options);
  }

 private:
  std::vector<std::size_t> count_rows(PointView<T> boxes, const SearchOptions& options) const;
  IndexTable report_rows(PointView<T> boxes, const SearchOptions& options) const;

  std::shared_ptr<const detail::BoxStructure<T>> structure_;
};

/// Adds queries by distance, which is compared exactly. Of two points equally far from the query,
/// the one with the lower index counts as nearer.
template <WideCoordinate T>
class KdTree : public RangeSearch<T> {
 public:
  /// A k-d tree, in any dimension. O(n log n) to build, in O(n) space.
  template <PointRangeOf<T> R>
  explicit KdTree(const R& points, const SearchOptions& options = {})
      : KdTree(detail::exact_kd_tree(detail::WideRows<R>(points).view(), options)) {}

  /// The same on a kernel of your own. It needs keel/search/with_kernel.hpp.
  template <PointRangeOf<T> R, Kernel K>
    requires std::same_as<typename K::Coordinate, T>
  KdTree(const R& points, const K& kernel)
      : KdTree(detail::SearchWithKernel<K>::kd_tree(kernel, detail::WideRows<R>(points).view())) {}

  explicit KdTree(const std::shared_ptr<const detail::DistanceStructure<T>>& tree)
      : RangeSearch<T>(tree), tree_(tree) {}

  KdTree(const KdTree&) = default;
  KdTree& operator=(const KdTree&) = default;
  ~KdTree() = default;

  /// Throws if there are no points.
  Index nearest(const QueryPointOf<T>& query) const;

  /// From the nearest on; all the points if there are fewer than k.
  std::vector<Index> k_nearest(const QueryPointOf<T>& query, std::size_t k) const;

  /// The ball is closed. A negative radius throws.
  std::size_t count_in_ball(const QueryPointOf<T>& centre, const RadiusOf<T>& radius) const;

  /// In ascending order.
  std::vector<Index> report_in_ball(const QueryPointOf<T>& centre, const RadiusOf<T>& radius) const;

  template <PointRangeOf<T> R>
  std::vector<Index> nearest_each(const R& queries, const SearchOptions& options = {}) const {
    return nearest_rows(detail::WideRows<R>(queries).view(), options);
  }

  template <PointRangeOf<T> R>
  IndexTable k_nearest_each(const R& queries, std::size_t k,
                            const SearchOptions& options = {}) const {
    return k_nearest_rows(detail::WideRows<R>(queries).view(), k, options);
  }

  template <PointRangeOf<T> R>
  std::vector<std::size_t> count_in_ball_each(const R& centres, const RadiusOf<T>& radius,
                                              const SearchOptions& options = {}) const {
    return count_ball_rows(detail::WideRows<R>(centres).view(), radius.value, options);
  }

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

/// A point quadtree of depth at most log2 n, in the plane. O(n log n) to build, in O(n) space.
template <WideCoordinate T>
class Quadtree : public RangeSearch<T> {
 public:
  /// Throws unless the points are finite and have two coordinates.
  template <PointRangeOf<T> R>
  explicit Quadtree(const R& points, const SearchOptions& options = {})
      : RangeSearch<T>(detail::exact_quadtree(detail::WideRows<R>(points).view(), options)) {}

  /// The same on a kernel of your own. It needs keel/search/with_kernel.hpp.
  template <PointRangeOf<T> R, Kernel K>
    requires std::same_as<typename K::Coordinate, T>
  Quadtree(const R& points, const K& kernel)
      : RangeSearch<T>(
            detail::SearchWithKernel<K>::quadtree(kernel, detail::WideRows<R>(points).view())) {}
};

/// A range tree, in the plane. O(n log n) time and space; then any box takes O(log^2 n) to count,
/// and O(log^2 n + k) to report its k points.
template <WideCoordinate T>
class RangeTree : public RangeSearch<T> {
 public:
  /// Throws unless the points are finite and have two coordinates.
  template <PointRangeOf<T> R>
  explicit RangeTree(const R& points, const SearchOptions& options = {})
      : RangeSearch<T>(detail::exact_range_tree(detail::WideRows<R>(points).view(), options)) {}

  /// The same on a kernel of your own. It needs keel/search/with_kernel.hpp.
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
