#pragma once

// The queries on a search structure, which never changes once built. Any number of threads may ask
// at once, and a copy shares the structure.
//
// A query that is not finite or has the wrong dimension throws keel::Error. A member that ends in
// _each answers a whole PointRange of queries in parallel, and checks them all first.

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
  template <detail::RangeThatWidensTo<T> R>
  std::vector<std::size_t> count_each(const R& boxes, const SearchOptions& options = {}) const {
    return count_rows(detail::WideRows<R>(boxes, 2).view(), options);
  }

  template <detail::RangeThatWidensTo<T> R>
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
  std::size_t count_in_ball(const QueryPointOf<T>& centre, const detail::Radius<T>& radius) const;

  /// In ascending order.
  std::vector<Index> report_in_ball(const QueryPointOf<T>& centre,
                                    const detail::Radius<T>& radius) const;

  template <detail::RangeThatWidensTo<T> R>
  std::vector<Index> nearest_each(const R& queries, const SearchOptions& options = {}) const {
    return nearest_rows(detail::WideRows<R>(queries).view(), options);
  }

  template <detail::RangeThatWidensTo<T> R>
  IndexTable k_nearest_each(const R& queries, std::size_t k,
                            const SearchOptions& options = {}) const {
    return k_nearest_rows(detail::WideRows<R>(queries).view(), k, options);
  }

  template <detail::RangeThatWidensTo<T> R>
  std::vector<std::size_t> count_in_ball_each(const R& centres, const detail::Radius<T>& radius,
                                              const SearchOptions& options = {}) const {
    return count_ball_rows(detail::WideRows<R>(centres).view(), radius.value, options);
  }

  template <detail::RangeThatWidensTo<T> R>
  IndexTable report_in_ball_each(const R& centres, const detail::Radius<T>& radius,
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

}  // namespace keel
