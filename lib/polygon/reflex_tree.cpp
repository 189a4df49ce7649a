#include "keel/polygon/reflex_tree.hpp"

#include <bit>
#include <cmath>
#include <limits>

namespace keel::detail {

std::vector<Enclosure> enclosures_of(std::span<const ExactPoint> points) {
  constexpr double infinity = std::numeric_limits<double>::infinity();
  std::vector<Enclosure> enclosures;
  enclosures.reserve(points.size());
  for (const ExactPoint& point : points) {
    const std::array<double, 2> nearest = point.rounded();
    Enclosure& box = enclosures.emplace_back(Enclosure{nearest, nearest});
    if (construction_of(point) == nullptr) continue;
    for (double& side : box.low) side = std::nextafter(side, -infinity);
    for (double& side : box.high) side = std::nextafter(side, infinity);
  }
  return enclosures;
}

ReflexTree::ReflexTree(std::span<const Enclosure> enclosures, std::span<const Wedge> wedges,
                       std::span<const Index> chosen)
    : enclosures_(enclosures), leaf_of_(wedges.size(), no_index) {
  constexpr std::size_t leaf_size = 8;
  items_.reserve(chosen.size());
  for (const Index wedge : chosen) {
    items_.push_back({enclosures[wedges[wedge].vertex].low, wedges[wedge].vertex, wedge});
  }
  nodes_.resize(2 * std::bit_ceil(chosen.size() / leaf_size));
  if (!items_.empty()) build(1, items_);
  find_cells();
}

void ReflexTree::build(std::size_t node, std::span<Item> items) {
  Enclosure box = enclosures_[items.front().vertex];
  std::size_t axis = 0;
  if (is_leaf(node)) {
    for (const Item& item : items) {
      box.include(enclosures_[item.vertex]);
      leaf_of_[item.wedge] = static_cast<Index>(node);
    }
  } else {
    for (const Item& item : items) box.include({item.near, item.near});
    axis = box.high[1] - box.low[1] > box.high[0] - box.low[0] ? 1 : 0;
    const std::size_t half = items.size() / 2;
    std::nth_element(items.data(), items.data() + half, items.data() + items.size(),
                     [axis](const Item& a, const Item& b) { return a.near[axis] < b.near[axis]; });
    build(2 * node, items.first(half));
    build(2 * node + 1, items.subspan(half));
    box = nodes_[2 * node].box;
    box.include(nodes_[2 * node + 1].box);
  }
  const auto is_finite = [](const auto& p) { return std::isfinite(p[0]) && std::isfinite(p[1]); };
  nodes_[node] = {box, static_cast<Index>(items.data() - items_.data()),
                  static_cast<Index>(items.size()), is_finite(box.low) && is_finite(box.high),
                  axis == 1};
}

void ReflexTree::find_cells() {
  constexpr double far = std::numeric_limits<double>::infinity();
  cells_.assign(nodes_.size(), {{-far, -far}, {far, far}});
  for (std::size_t node = 1; !is_leaf(node); ++node) {
    const std::size_t axis = nodes_[node].splits_y ? 1 : 0;
    Enclosure& lower = cells_[2 * node] = cells_[node];
    Enclosure& upper = cells_[2 * node + 1] = cells_[node];
    lower.high[axis] = std::min(lower.high[axis], nodes_[2 * node + 1].box.low[axis]);
    upper.low[axis] = std::max(upper.low[axis], nodes_[2 * node].box.high[axis]);
  }
}

void ReflexTree::remove(Index wedge) {
  const Index leaf = std::exchange(leaf_of_[wedge], no_index);
  const std::span items = std::span(items_).subspan(nodes_[leaf].first, nodes_[leaf].count);
  *std::ranges::find(items, wedge, &Item::wedge) = items.back();
  for (Index node = leaf; node > 0; node /= 2) --nodes_[node].count;
}

}  // namespace keel::detail
