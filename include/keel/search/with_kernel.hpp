#pragma once

// The search structures on a kernel of your own, whose compare and compare_distance make every
// decision. A structure keeps a copy of the kernel. Building and batches stay on the calling
// thread, and queries from several threads are as safe as the kernel is.

#include <memory>

#include "keel/kernel/float_state.hpp"
#include "keel/search.hpp"
#include "keel/search/kd_tree.hpp"
#include "keel/search/quadtree.hpp"
#include "keel/search/range_tree.hpp"

namespace keel {

template <Kernel K, detail::RangeThatWidensTo<typename K::Coordinate> R>
KdTree<typename K::Coordinate> kd_tree(const R& points, const K& kernel) {
  const detail::StandardFloatState state;
  const detail::WideRows<R> rows(points);
  detail::require_finite(rows.view());
  return KdTree<typename K::Coordinate>(
      std::make_shared<detail::KdStructure<K>>(kernel, detail::build_kd(kernel, rows.view(), 1)));
}

template <Kernel K, detail::RangeThatWidensTo<typename K::Coordinate> R>
RangeSearch<typename K::Coordinate> quadtree(const R& points, const K& kernel) {
  return detail::build_planar<detail::Quadtree<K>>(kernel, detail::WideRows<R>(points).view(), 1);
}

template <Kernel K, detail::RangeThatWidensTo<typename K::Coordinate> R>
RangeSearch<typename K::Coordinate> range_tree(const R& points, const K& kernel) {
  return detail::build_planar<detail::RangeTree<K>>(kernel, detail::WideRows<R>(points).view(), 1);
}

}  // namespace keel
