#include "draw/cell_colours.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "draw/look.hpp"

// Every planar graph has a vertex with at most five neighbours. So the cells can be removed one by
// one, each having fewer neighbours left than there are colours. Put back in reverse order, each
// then finds a colour that is free.

namespace keel::detail::draw {
namespace {

using Neighbours = std::vector<std::vector<std::size_t>>;

static_assert(cell_fills.size() > 5);

Neighbours neighbours_of(std::span<const Polygon> cells) {
  Neighbours neighbours(cells.size());
  std::map<std::pair<Position, Position>, std::size_t> first_owners;
  for (std::size_t cell = 0; cell < cells.size(); ++cell) {
    for (const Ring& ring : cells[cell]) {
      for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto edge = std::minmax(ring[i], ring[(i + 1) % ring.size()]);
        const std::size_t other = first_owners.try_emplace(edge, cell).first->second;
        if (other == cell || edge.first == edge.second) continue;
        if (std::ranges::count(neighbours[cell], other) > 0) continue;
        neighbours[cell].push_back(other);
        neighbours[other].push_back(cell);
      }
    }
  }
  return neighbours;
}

/// Where rounding has made cells overlap, some may never be removed.
std::vector<std::size_t> order_of_removal(const Neighbours& neighbours) {
  std::vector<std::size_t> order;
  std::vector<std::size_t> left(neighbours.size());
  for (std::size_t cell = 0; cell < neighbours.size(); ++cell) {
    left[cell] = neighbours[cell].size();
    if (left[cell] < cell_fills.size()) order.push_back(cell);
  }
  for (std::size_t i = 0; i < order.size(); ++i) {
    for (const std::size_t other : neighbours[order[i]]) {
      if (left[other]-- == cell_fills.size()) order.push_back(other);
    }
  }
  return order;
}

}  // namespace

std::vector<std::size_t> cell_colours(std::span<const Polygon> cells) {
  constexpr std::size_t count = cell_fills.size();
  const Neighbours neighbours = neighbours_of(cells);
  std::vector<std::size_t> order = order_of_removal(neighbours);
  std::ranges::reverse(order);
  std::vector<std::size_t> colours(cells.size(), count);  // `count` is none yet
  for (const std::size_t cell : order) {
    std::array<bool, count + 1> taken = {};
    for (const std::size_t other : neighbours[cell]) taken[colours[other]] = true;
    // Each cell starts its search elsewhere, so that all the colours are used alike.
    std::size_t colour = cell % count;
    for (std::size_t tried = 1; tried < count && taken[colour]; ++tried)
      colour = (colour + 1) % count;
    colours[cell] = colour;
  }
  for (std::size_t& colour : colours) colour %= count;
  return colours;
}

}  // namespace keel::detail::draw
