#include "draw/scene.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "draw/text.hpp"
#include "keel/error.hpp"

namespace keel::detail::draw {

Layer& Layer::add_points(std::span<const Position> at) {
  dots.reserve(dots.size() + at.size());
  for (Index i = 0; i < at.size(); ++i) dots.push_back({at[i], i});
  return *this;
}

Layer& Layer::add_points(std::span<const Position> at, std::span<const Index> chosen) {
  for (const Index i : chosen) dots.push_back({at[i], i});
  return *this;
}

Layer& Layer::add_polygons(std::span<const Position> at, const IndexTable& rows) {
  for (const auto row : rows) {
    Ring& ring = polygons.emplace_back().emplace_back();
    ring.reserve(row.size());
    for (const Index i : row) ring.push_back(at[i]);
  }
  return *this;
}

Layer& Layer::add_edges(std::span<const Position> at, const IndexTable& rows) {
  std::vector<std::pair<Index, Index>> edges;
  for (const auto row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      for (const Index other : row.first(i)) edges.emplace_back(std::minmax(other, row[i]));
    }
  }
  std::ranges::sort(edges);
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  for (const auto& [from, to] : edges) segments.push_back({at[from], at[to]});
  return *this;
}

Layer& Layer::add_disc(const Position& centre, double radius) {
  constexpr int corners = 180;
  Ring& ring = polygons.emplace_back().emplace_back();
  for (int i = 0; i < corners; ++i) {
    const double angle = 2 * std::numbers::pi * i / corners;
    ring.push_back(
        {centre[0] + radius * std::cos(angle), centre[1] + radius * std::sin(angle), centre[2]});
  }
  return *this;
}

Layer& Scene::add(Style style, std::string name) {
  return layers.emplace_back(Layer{.style = style, .name = std::move(name)});
}

void require_drawable(std::size_t dimension) {
  if (dimension == 2 || dimension == 3) return;
  throw Error("a picture needs points with 2 or 3 coordinates, and these have " +
              std::to_string(dimension));
}

std::string counted(std::size_t count, const std::string& one, const std::string& many) {
  if (count == 1) return "1 " + one;
  return grouped(count) + " " + (many.empty() ? one + "s" : many);
}

}  // namespace keel::detail::draw
