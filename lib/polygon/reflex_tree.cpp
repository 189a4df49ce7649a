#include "keel/detail/polygon/reflex_tree.hpp"
#include "keel/detail/assert.hpp"

#include <cmath>
#include <limits>

namespace keel::detail {

std::vector<BoundingBox> bounding_boxes(std::span<const ExactPoint> points) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  std::vector<BoundingBox> vertex_boxes;
  vertex_boxes.reserve(points.size());
  for (const ExactPoint& point : points) {
    const std::array<double, 2> nearest = point.rounded();
    BoundingBox& box = vertex_boxes.emplace_back(BoundingBox{nearest, nearest});
    if (construction_of(point) == nullptr) continue;
    for (double& side : box.low) side = std::nextafter(side, -infinity);
    for (double& side : box.high) side = std::nextafter(side, infinity);
  }
  return vertex_boxes;
}

ReflexTree::ReflexTree(std::span<const BoundingBox> vertex_boxes, std::span<const Wedge> wedges,
                       std::span<const Index> chosen)
    : vertex_boxes_(vertex_boxes), leaf_of_(wedges.size(), no_index) {
  constexpr std::size_t leaf_size = 8;  // scanning so few costs less than another level of boxes
  constexpr double largest = std::numeric_limits<double>::max();
  std::vector<double> corners;  // they only choose the shape of the tree
  corners.reserve(2 * chosen.size());
  for (const Index wedge : chosen) {
    for (const double side : vertex_boxes[wedges[wedge].vertex].low) {
      corners.push_back(std::clamp(side, -largest, largest));
    }
  }
  const auto layout = exact_kd_layout<double>({corners.data(), chosen.size(), 2}, 1, leaf_size);
  items_.reserve(chosen.size());
  for (const Index i : layout.indices) items_.push_back({wedges[chosen[i]].vertex, chosen[i]});
  nodes_.resize(2 * (layout.first_leaf + 1));
  if (!items_.empty()) enclose(layout.root());
  find_cells();
}

void ReflexTree::enclose(const KdCell& cell) {
  const std::size_t node = cell.node + 1;
  BoundingBox box = vertex_boxes_[items_[cell.begin].vertex];
  if (is_leaf(node)) {
    for (const Item& item : std::span(items_).subspan(cell.begin, cell.size())) {
      box.include(vertex_boxes_[item.vertex]);
      leaf_of_[item.wedge] = static_cast<Index>(node);
    }
  } else {
    for (const KdCell& child : {cell.lower(), cell.upper()}) {
      enclose(child);
      box.include(nodes_[child.node + 1].box);
    }
  }
  const auto is_finite = [](const auto& p) { return std::isfinite(p[0]) && std::isfinite(p[1]); };
  nodes_[node] = {box, static_cast<Index>(cell.begin), static_cast<Index>(cell.size()),
                  is_finite(box.low) && is_finite(box.high)};
}

void ReflexTree::find_cells() {
  constexpr double far = std::numeric_limits<double>::infinity();
  cells_.assign(nodes_.size(), {{-far, -far}, {far, far}});
  for (std::size_t node = 1; !is_leaf(node); ++node) {
    // The cells are right for either axis, and largest for the wider, which was split.
    const BoundingBox& box = nodes_[node].box;
    const std::size_t axis = box.high[1] - box.low[1] > box.high[0] - box.low[0] ? 1 : 0;
    BoundingBox& lower = cells_[2 * node] = cells_[node];
    BoundingBox& upper = cells_[2 * node + 1] = cells_[node];
    lower.high[axis] = std::min(lower.high[axis], nodes_[2 * node + 1].box.low[axis]);
    upper.low[axis] = std::max(upper.low[axis], nodes_[2 * node].box.high[axis]);
  }
}

void ReflexTree::remove(Index wedge) {
  KEEL_ASSERT(holds(wedge), "only a wedge in the tree is removed");
  const Index leaf = std::exchange(leaf_of_[wedge], no_index);
  const std::span items = std::span(items_).subspan(nodes_[leaf].first, nodes_[leaf].count);
  KEEL_ASSERT(std::ranges::count(items, wedge, &Item::wedge) == 1, "a wedge is in its leaf");
  *std::ranges::find(items, wedge, &Item::wedge) = items.back();
  for (Index node = leaf; node > 0; node /= 2) --nodes_[node].count;
}

}  // namespace keel::detail
