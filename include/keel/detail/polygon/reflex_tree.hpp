#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/polygon/wedges.hpp"
#include "keel/detail/search/kd_layout.hpp"

namespace keel::detail {

/// A closed box of doubles. Beyond their range, a side is infinite.
struct BoundingBox {
  std::array<double, 2> low = {};
  std::array<double, 2> high = {};

  void include(const BoundingBox& other) {
    for (std::size_t axis = 0; axis < 2; ++axis) {
      low[axis] = std::min(low[axis], other.low[axis]);
      high[axis] = std::max(high[axis], other.high[axis]);
    }
  }
};

/// For each point, a box that is sure to hold it.
std::vector<BoundingBox> bounding_boxes(std::span<const ExactPoint> points);

/// A k-d tree of wedges, from which they can be removed, to find one in a triangle. Boxes hold
/// their vertices for certain and are compared with no arithmetic, so passing one over is exact.
class ReflexTree {
 public:
  /// Holds the `chosen` wedges. `vertex_boxes` has a box for every vertex, and must outlive this.
  ReflexTree(std::span<const BoundingBox> vertex_boxes, std::span<const Wedge> wedges,
             std::span<const Index> chosen);

  bool holds(Index wedge) const { return leaf_of_[wedge] != no_index; }
  void remove(Index wedge);

  /// Whether any is in a closed counterclockwise triangle, other than at its corners. The search
  /// is quickest if the wedge `nearby` is held.
  template <DoubleKernel K>
  bool any_in(const BoundarySites<K>& sites, const std::array<Index, 3>& triangle,
              Index nearby) const {
    BoundingBox box = vertex_boxes_[triangle[0]];
    box.include(vertex_boxes_[triangle[1]]);
    box.include(vertex_boxes_[triangle[2]]);
    std::size_t node = holds(nearby) ? leaf_of_[nearby] : 1;
    while (node > 1 && !surrounds(cells_[node], box)) node /= 2;
    return may_meet(nodes_[node], box) && search(sites, triangle, box, node);
  }

 private:
  struct Item {
    Index vertex;
    Index wedge;
  };

  /// The children of node i are 2i and 2i + 1. A leaf has `count` items from `first` on.
  struct Node {
    BoundingBox box;
    Index first = 0;
    Index count = 0;
    bool is_finite = true;
  };

  void enclose(const KdCell& cell);
  void find_cells();
  bool is_leaf(std::size_t node) const { return 2 * node >= nodes_.size(); }

  static bool overlap(const BoundingBox& a, const BoundingBox& b) {
    return a.low[0] <= b.high[0] && b.low[0] <= a.high[0] && a.low[1] <= b.high[1] &&
           b.low[1] <= a.high[1];
  }

  static bool surrounds(const BoundingBox& a, const BoundingBox& b) {
    return a.low[0] < b.low[0] && b.high[0] < a.high[0] && a.low[1] < b.low[1] &&
           b.high[1] < a.high[1];
  }

  static bool may_meet(const Node& node, const BoundingBox& box) {
    return node.count > 0 && overlap(node.box, box);
  }

  template <DoubleKernel K>
  bool search(const BoundarySites<K>& sites, const std::array<Index, 3>& triangle,
              const BoundingBox& box, std::size_t node) const {
    if (is_small_beside(nodes_[node], box) && is_beyond_a_side(sites, triangle, nodes_[node].box)) {
      return false;
    }
    if (!is_leaf(node)) {
      return (may_meet(nodes_[2 * node], box) && search(sites, triangle, box, 2 * node)) ||
             (may_meet(nodes_[2 * node + 1], box) && search(sites, triangle, box, 2 * node + 1));
    }
    const auto [a, b, c] = triangle;
    for (const Item& item : std::span(items_).subspan(nodes_[node].first, nodes_[node].count)) {
      const Index v = item.vertex;
      if (v == a || v == b || v == c || !overlap(vertex_boxes_[v], box)) continue;
      if (sites.turn(c, a, v) != Sign::negative && sites.turn(a, b, v) != Sign::negative &&
          sites.turn(b, c, v) != Sign::negative) {
        return true;
      }
    }
    return false;
  }

  /// Whether the node is under twice the size of the triangle's box. Only then is it likely to lie
  /// beyond a side of the triangle, so that testing for that repays its cost.
  static bool is_small_beside(const Node& node, const BoundingBox& box) {
    const auto half_perimeter = [](const BoundingBox& e) {
      return (e.high[0] - e.low[0]) + (e.high[1] - e.low[1]);
    };
    return node.is_finite && half_perimeter(node.box) < 2 * half_perimeter(box);
  }

  template <DoubleKernel K>
  static bool is_beyond_a_side(const BoundarySites<K>& sites, const std::array<Index, 3>& triangle,
                               const BoundingBox& box) {
    for (std::size_t i = 0; i < 3; ++i) {
      const Index from = triangle[i];
      const Index to = triangle[(i + 1) % 3];
      const ExactPoint& a = sites.points()[from];
      const ExactPoint& b = sites.points()[to];
      const bool rises = sites.kernel().compare(a, b, 1) == Sign::negative;
      const ExactPoint leftmost = make_point(
          {rises ? box.low[0] : box.high[0], from < to ? box.high[1] : box.low[1]}, nullptr);
      if (sites.kernel().orient2d(a, b, leftmost) == Sign::negative) return true;
    }
    return false;
  }

  std::span<const BoundingBox> vertex_boxes_;
  std::vector<Item> items_;
  std::vector<Node> nodes_;
  std::vector<BoundingBox> cells_;  // for each node, a box with only its own items strictly inside
  std::vector<Index> leaf_of_;      // for each wedge
};

}  // namespace keel::detail
