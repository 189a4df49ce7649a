#include "hull/claim_faults.hpp"

#include <algorithm>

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

/// Returns the hash of the points.
std::uint64_t RidgePairs::add_row(std::span<const Index> points, std::size_t cell) {
  rows_.push_back(ascending(points));
  cells_.push_back(cell);
  std::uint64_t hash = 0;
  for (const Index point : points) hash += scrambled(point);
  return hash;
}

void RidgePairs::add(std::span<const Index> ridge, std::size_t cell, int side) {
  const std::uint64_t hash = add_row(ridge, cell);
  ridges_.push_back({hash, rows_.size() - 1, no_index, side});
}

void RidgePairs::add_simplex(std::span<const Index> simplex, std::size_t cell, int orientation) {
  for (std::size_t i = 0; i < simplex.size() && orientation != 0; ++i) {
    for (std::size_t j = 0; j < i; ++j) orientation *= simplex[j] > simplex[i] ? -1 : 1;
  }
  const std::uint64_t hash = add_row(simplex, cell);
  const std::size_t row = rows_.size() - 1;
  for (Index dropped = 0; dropped < simplex.size(); ++dropped) {
    ridges_.push_back({hash - scrambled(rows_[row][dropped]), row, dropped, orientation});
    orientation = -orientation;
  }
}

std::vector<Index> RidgePairs::points_of(const Ridge& ridge) const {
  std::vector<Index> points(rows_[ridge.row].begin(), rows_[ridge.row].end());
  if (ridge.dropped != no_index) points.erase(points.begin() + ridge.dropped);
  return points;
}

std::strong_ordering RidgePairs::compare_points(const Ridge& a, const Ridge& b) const {
  const std::span<const Index> first = rows_[a.row];
  const std::span<const Index> second = rows_[b.row];
  for (std::size_t i = 0, j = 0;; ++i, ++j) {
    if (i == a.dropped) ++i;
    if (j == b.dropped) ++j;
    if (i == first.size() || j == second.size()) return first.size() - i <=> second.size() - j;
    if (first[i] != second[j]) return first[i] <=> second[j];
  }
}

void RidgePairs::check_closed(const std::string& cell, const std::string& cells) {
  if (ridges_.empty()) fail("the boundary is not closed: all " + cells + " are missing");
  std::ranges::sort(ridges_, [&](const Ridge& a, const Ridge& b) {
    if (a.hash != b.hash) return a.hash < b.hash;
    const std::strong_ordering order = compare_points(a, b);
    return std::is_neq(order) ? std::is_lt(order) : a.row < b.row;
  });
  // Of the ridges at fault, the lexicographically first is named.
  const Ridge* faulty = nullptr;
  bool is_open = false;
  for (std::size_t begin = 0, end = 1; begin < ridges_.size(); begin = end++) {
    const Ridge& ridge = ridges_[begin];
    while (end < ridges_.size() && ridges_[end].hash == ridge.hash &&
           std::is_eq(compare_points(ridges_[end], ridge))) {
      ++end;
    }
    if (end == begin + 2 && ridge.side + ridges_[begin + 1].side == 0) continue;
    if (faulty == nullptr || std::is_lt(compare_points(ridge, *faulty))) {
      faulty = &ridge;
      is_open = end == begin + 1;
    }
  }
  if (faulty == nullptr) return;
  const std::string fault = is_open ? "the boundary is not closed: a " + cell +
                                          " is missing beside " + cell + " {}, across its points "
                                    : cells + " overlap beside " + cell + " {}, at its points ";
  fail(fault + listed(points_of(*faulty)), {cells_[faulty->row]});
}

}  // namespace keel::detail
