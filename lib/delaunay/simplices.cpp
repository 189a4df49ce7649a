#include "delaunay/simplices.hpp"

#include <algorithm>
#include <string>

#include "detail/bucket_sort.hpp"
#include "detail/incidence.hpp"
#include "keel/error.hpp"

namespace keel::detail {

namespace {

/// Groups the triangles' sides by their lower vertex. Within a group, the two sides with the same
/// higher vertex are twins.
void link_triangles(std::span<const Index> vertices, std::span<Index> neighbours) {
  struct Side {
    Index high;
    Index triangle;
    Index slot;
  };
  const auto end = [&](std::size_t place, std::size_t step) {
    return vertices[place - place % 3 + (place + step) % 3];
  };
  const std::size_t count = std::size_t{std::ranges::max(vertices)} + 1;
  Buffer<Side> sides(vertices.size());
  const std::vector<std::size_t> starts = distribute(
      sides.size(), count, 1,
      [&](std::size_t place) { return std::min(end(place, 1), end(place, 2)); },
      [&](std::size_t place) {
        return Side{std::max(end(place, 1), end(place, 2)), static_cast<Index>(place / 3),
                    static_cast<Index>(place % 3)};
      },
      sides.data());
  const auto across = [&](const Side& side) -> Index& {
    return neighbours[3 * std::size_t{side.triangle} + side.slot];
  };
  std::vector<const Side*> latest_to(count);
  for (std::size_t low = 0; low < count; ++low) {
    const std::span group(sides.data() + starts[low], sides.data() + starts[low + 1]);
    for (const Side& side : group) {
      const Side* twin = std::exchange(latest_to[side.high], &side);
      if (twin == nullptr || twin < group.data()) continue;
      if (across(*twin) != no_simplex) throw_inconsistent_kernel();
      across(*twin) = side.triangle;
      across(side) = twin->triangle;
    }
  }
}

}  // namespace

void for_each_facet(std::span<const Index> vertices, std::size_t width,
                    const std::function<void(std::span<const std::size_t>)>& visit) {
  if (vertices.empty()) return;
  Buffer<Index> keys(vertices.size() * (width - 1));
  const auto key = [&](std::size_t place) {
    return std::span(keys).subspan(place * (width - 1), width - 1);
  };
  std::vector<Index> sorted;
  for (std::size_t row = 0; row < vertices.size(); row += width) {
    sorted.assign(&vertices[row], &vertices[row] + width);
    std::ranges::sort(sorted);
    for (std::size_t place = row; place < row + width; ++place) {
      const auto left_out = std::ranges::find(sorted, vertices[place]);
      std::copy(left_out + 1, sorted.end(),
                std::copy(sorted.begin(), left_out, key(place).begin()));
    }
  }
  Buffer<std::size_t> places(vertices.size());
  const std::vector<std::size_t> starts = distribute(
      places.size(), std::size_t{std::ranges::max(vertices)} + 1, 1,
      [&](std::size_t place) { return key(place)[0]; }, [](std::size_t place) { return place; },
      places.data());
  const auto before = [&](std::size_t a, std::size_t b) {
    return std::ranges::lexicographical_compare(key(a), key(b));
  };
  for (std::size_t lowest = 0; lowest + 1 < starts.size(); ++lowest) {
    checkpoint();
    std::size_t* first = places.data() + starts[lowest];
    std::size_t* const end = places.data() + starts[lowest + 1];
    std::sort(first, end, before);
    for (std::size_t* last = first; first != end; first = last) {
      while (last != end && !before(*first, *last)) ++last;
      visit({first, last});
    }
  }
}

Simplices link_simplices(std::vector<Index> vertices, std::size_t width) {
  if (vertices.size() / width >= no_simplex) throw_too_many_simplices(no_simplex - 1);
  std::vector<Index> neighbours(vertices.size(), no_simplex);
  if (width == 3 && !vertices.empty()) {
    link_triangles(vertices, neighbours);
    return {width, std::move(vertices), std::move(neighbours)};
  }
  for_each_facet(vertices, width, [&](std::span<const std::size_t> places) {
    if (places.size() > 2) throw_inconsistent_kernel();
    if (places.size() < 2) return;
    neighbours[places[0]] = static_cast<Index>(places[1] / width);
    neighbours[places[1]] = static_cast<Index>(places[0] / width);
  });
  return {width, std::move(vertices), std::move(neighbours)};
}

bool neighbours_are_mutual(const Simplices& simplices) {
  const std::size_t width = simplices.width;
  const auto in_row = [&](const std::vector<Index>& rows, std::size_t row, std::size_t value) {
    const std::span<const Index> entries = std::span(rows).subspan(row * width, width);
    return std::ranges::find(entries, value) != entries.end();
  };
  for (std::size_t place = 0; place < simplices.neighbours.size(); ++place) {
    const Index other = simplices.neighbours[place];
    if (other == no_simplex) continue;
    const std::size_t own = place / width;
    if (!in_row(simplices.neighbours, other, own)) return false;
    for (std::size_t i = own * width; i < (own + 1) * width; ++i) {
      if (in_row(simplices.vertices, other, simplices.vertices[i]) != (i != place)) return false;
    }
  }
  return true;
}

std::vector<IndexPair> edges_of(const IndexTable& simplices) {
  std::size_t count = 0;
  for (const auto row : simplices) count = std::max(count, std::size_t{std::ranges::max(row)} + 1);
  const Incidence around(simplices, count);
  std::vector<Index> last_joined_to(count, no_index);
  std::vector<IndexPair> edges;
  for (Index low = 0; low < count; ++low) {
    const auto first = static_cast<std::ptrdiff_t>(edges.size());
    for (const Index simplex : around[low]) {
      for (const Index high : simplices[simplex]) {
        if (high > low && std::exchange(last_joined_to[high], low) != low) {
          edges.push_back({low, high});
        }
      }
    }
    std::sort(edges.begin() + first, edges.end());
  }
  return edges;
}

std::vector<Index> representatives_from(std::span<const IndexPair> repeats, std::size_t count) {
  std::vector<Index> lowest = all_indices(count);
  for (const auto& [point, equal] : repeats) lowest[point] = equal;
  return lowest;
}

void throw_too_many_simplices(std::size_t limit) {
  throw Error("the triangulation has more than the " + std::to_string(limit) +
              " simplices that 32-bit indices allow");
}

}  // namespace keel::detail
