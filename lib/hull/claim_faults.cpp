#include "hull/claim_faults.hpp"

#include <algorithm>

#include "keel/kernel/owned_points.hpp"

namespace keel::detail {

namespace {

std::vector<Index> ascending(std::span<const Index> indices) {
  std::vector<Index> sorted(indices.begin(), indices.end());
  std::ranges::sort(sorted);
  return sorted;
}

}  // namespace

void fail(std::string message, std::initializer_list<std::size_t> numbers) {
  for (const std::size_t number : numbers) {
    const std::size_t place = message.find("{}");
    if (place != std::string::npos) message.replace(place, 2, std::to_string(number));
  }
  throw Fault(message);
}

std::string listed(std::span<const Index> indices) {
  std::string text;
  for (const Index i : indices) text.append(text.empty() ? "" : ", ").append(std::to_string(i));
  return text;
}

void check_indices(std::span<const Index> indices, std::size_t point_count, const char* owner,
                   std::size_t number) {
  const std::vector<Index> sorted = ascending(indices);
  if (!sorted.empty() && sorted.back() >= point_count) {
    fail(owner + (" has index " + std::to_string(sorted.back())) +
             ", which is out of range: there are " + std::to_string(point_count) + " points",
         {number});
  }
  if (const auto twice = std::ranges::adjacent_find(sorted); twice != sorted.end()) {
    fail(owner + (" has point " + std::to_string(*twice)) + " twice", {number});
  }
}

void check_same_vertices(std::span<const Index> claimed, std::span<const Index> extreme) {
  const std::vector<Index> sorted = ascending(claimed);
  for (const Index vertex : sorted) {
    if (!std::ranges::binary_search(extreme, vertex)) fail("vertex {} is not extreme", {vertex});
  }
  for (const Index point : extreme) {
    if (!std::ranges::binary_search(sorted, point)) {
      fail("point {} is extreme, but is missing from the vertices", {point});
    }
  }
}

void RidgePairs::add(std::span<const Index> ridge, std::size_t cell, int side) {
  ridges_.push_back(ascending(ridge));
  cells_.push_back(cell);
  sides_.push_back(side);
}

void RidgePairs::add_simplex(std::span<const Index> simplex, std::size_t cell, int orientation) {
  for (std::size_t i = 0; i < simplex.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) orientation *= simplex[j] > simplex[i] ? -1 : 1;
  }
  const std::vector<Index> sorted = ascending(simplex);
  std::vector<Index> ridge;
  for (const Index dropped : sorted) {
    ridge.clear();
    std::ranges::remove_copy(sorted, std::back_inserter(ridge), dropped);
    add(ridge, cell, orientation);
    orientation = -orientation;
  }
}

void RidgePairs::check_closed(const std::string& cell, const std::string& cells) const {
  if (cells_.empty()) fail("the boundary is not closed: all " + cells + " are missing");
  std::vector<Index> order = all_indices(ridges_.size());
  std::ranges::stable_sort(order, std::ranges::lexicographical_compare,
                           [&](Index r) { return ridges_[r]; });
  const std::string open = "the boundary is not closed: a " + cell + " is missing beside " + cell +
                           " {}, across its points ";
  const std::string overlap = cells + " overlap beside " + cell + " {}, at its points ";
  const auto same = [&](std::size_t i, std::size_t j) {
    return j < order.size() && std::ranges::equal(ridges_[order[i]], ridges_[order[j]]);
  };
  for (std::size_t i = 0; i < order.size(); i += 2) {
    const Index ridge = order[i];
    if (!same(i, i + 1)) {
      fail(open + listed(ridges_[ridge]), {cells_[ridge]});
    }
    if (same(i, i + 2) || sides_[ridge] + sides_[order[i + 1]] != 0) {
      fail(overlap + listed(ridges_[ridge]), {cells_[ridge]});
    }
  }
}

}  // namespace keel::detail
