#include "keel/dcel/dcel.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "detail/require_index.hpp"
#include "keel/error.hpp"

namespace keel {

using detail::DcelArrays;
using detail::no_index;

const DcelArrays::Line& DcelArrays::line_of(Index edge) const {
  const auto found = std::ranges::lower_bound(lines, edge, {}, &Line::edge);
  if (found == lines.end() || found->edge != edge) {
    throw Error("edge " + std::to_string(edge) + " is unbounded but has no line");
  }
  return *found;
}

void detail::require_edge_count(std::size_t edges) {
  if (edges >= no_index / 2) {
    throw Error(std::to_string(edges) + " edges are more than 32-bit indices allow");
  }
}

Dcel::ByFace::ByFace(std::vector<DcelArrays::Inside> inside) {
  std::ranges::sort(inside, {}, [](DcelArrays::Inside i) { return std::pair(i.face, i.item); });
  for (const auto [face, item] : inside) {
    faces.push_back(face);
    items.push_back(item);
  }
}

std::span<const Index> Dcel::ByFace::of(Index face) const {
  const auto [first, last] = std::equal_range(faces.begin(), faces.end(), face);
  return {items.data() + (first - faces.begin()), static_cast<std::size_t>(last - first)};
}

// Indices that are out of range are passed over here, for validate_dcel to name.
Dcel::Data::Data(DcelArrays given)
    : arrays(std::move(given)),
      previous(arrays.next.size(), no_index),
      leaving(arrays.points.size() + 1, no_index),
      holes(arrays.holes),
      isolated(arrays.isolated) {
  if (arrays.next.size() != arrays.origin.size() || arrays.face.size() != arrays.origin.size() ||
      arrays.origin.size() % 2 != 0) {
    throw Error("each edge needs two half-edges, each with an origin, a next and a face");
  }
  std::ranges::sort(arrays.isolated, {}, &DcelArrays::Inside::item);
  for (const Index first : arrays.outer) bounded.push_back(first == no_index ? 0 : 1);
  for (auto h = static_cast<Index>(previous.size()); h-- > 0;) {
    if (arrays.next[h] < previous.size()) previous[arrays.next[h]] = h;
    leaving[std::min<std::size_t>(arrays.origin[h], arrays.points.size())] = h;
    if (arrays.origin[h] == infinity && arrays.face[h] < bounded.size()) {
      bounded[arrays.face[h]] = 0;
    }
  }
}

Dcel::Dcel() {
  DcelArrays plane;
  plane.outer.push_back(no_index);
  data_ = std::make_shared<const Data>(std::move(plane));
}

Dcel::Dcel(DcelArrays arrays) : data_(std::make_shared<const Data>(std::move(arrays))) {}

void Dcel::throw_out_of_range(const char* kind, Index i, std::size_t count) {
  detail::throw_no_such(kind, i, count);
}

Index Dcel::vertex_of(Index input_point) const {
  if (!arrays().vertex_of.empty()) return at(arrays().vertex_of, input_point, "point");
  at(arrays().points, input_point, "point");
  return input_point;
}

Dcel::Cycle Dcel::around(Index vertex) const {
  if (vertex != infinity) point(vertex);
  const Index first = vertex == infinity ? data_->leaving.back() : data_->leaving[vertex];
  return {data_->previous.data(), 1, first};
}

Index Dcel::face_of_isolated(Index vertex) const {
  const auto& isolated = arrays().isolated;
  const auto found = std::ranges::lower_bound(isolated, vertex, {}, &DcelArrays::Inside::item);
  if (found == isolated.end() || found->item != vertex) {
    throw Error("there is no isolated vertex " + std::to_string(vertex));
  }
  return found->face;
}

std::array<ExactPoint, 2> Dcel::line(Index half_edge) const {
  const Index from = origin(half_edge);
  const Index to = target(half_edge);
  if (from != infinity && to != infinity) return {point(from), point(to)};
  const auto& points = arrays().line_of(half_edge / 2).points;
  return {points[half_edge % 2], points[1 - half_edge % 2]};
}

Dcel::Cycle Dcel::cycle(Index half_edge) const {
  next(half_edge);
  return {arrays().next.data(), 0, half_edge};
}

Dcel::Cycle Dcel::outer_boundary(Index face) const {
  return {arrays().next.data(), 0, at(arrays().outer, face, "face")};
}

std::span<const Index> Dcel::holes(Index face) const {
  at(arrays().outer, face, "face");
  return data_->holes.of(face);
}

std::span<const Index> Dcel::isolated_vertices(Index face) const {
  at(arrays().outer, face, "face");
  return data_->isolated.of(face);
}

}  // namespace keel
