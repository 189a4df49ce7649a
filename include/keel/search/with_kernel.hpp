#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Completes the constructors of KdTree, Quadtree and RangeTree that take a kernel of your own,
/// whose compare and compare_distance then make every decision.
///
/// A tree keeps a copy of the kernel. Building and batches stay on the calling thread, and queries
/// from several threads are as safe as the kernel is.
///
/// ```cpp
/// keel::KdTree tree(points, my_kernel);
/// ```

#include <memory>

#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/search/kd_tree.hpp"
#include "keel/detail/search/quadtree.hpp"
#include "keel/detail/search/range_tree.hpp"
#include "keel/search.hpp"

namespace keel {

template <Kernel K>
struct detail::SearchWithKernel {
  using T = typename K::Coordinate;

  static KdTree<T> kd_tree(const K& kernel, PointView<T> points) {
    const StandardFloatState state;
    require_finite(points);
    return KdTree<T>(std::make_shared<KdStructure<K>>(kernel, build_kd(kernel, points, 1)));
  }

  static RangeSearch<T> quadtree(const K& kernel, PointView<T> points) {
    return build_planar<QuadtreeStructure<K>>(kernel, points, 1);
  }

  static RangeSearch<T> range_tree(const K& kernel, PointView<T> points) {
    return build_planar<RangeTreeStructure<K>>(kernel, points, 1);
  }
};

}  // namespace keel
