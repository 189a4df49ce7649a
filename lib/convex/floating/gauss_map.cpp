#include "convex/floating/gauss_map.hpp"

namespace keel::detail::floating {
namespace {

/// A step between points of a frame has coordinates of at most 2, so its product with a normal is
/// off by at most 6 normal_error and a few u. The rest covers the rounding of places on the arc.
constexpr double height_slack = 16 * normal_error;

}  // namespace

GaussMap::GaussMap(const Hull<double>& given)
    : hull(self_indexed(given)),
      frame(hull.vertex_points()),
      graph(hull),
      normals(hull.facets().size()) {
  for (std::size_t f = 0; f < normals.size(); ++f) facet_normal(hull, f, normals[f]);
  if (hull.dimension() == 3) {
    arcs = edges_of(hull.facets(), frame.size());
    return;
  }
  const PointView<double> points = hull.vertex_points();
  const auto count = static_cast<Index>(normals.size());
  normals.push_back(triangle_normal(points[0], points[1], points[2]));
  normals.push_back(-normals.back());
  for (Index edge = 0; edge < count; ++edge) {
    const IndexPair ends = {hull.facets()[edge][0], hull.facets()[edge][1]};
    arcs.push_back({ends, {count, edge}});
    arcs.push_back({ends, {edge, count + 1}});
  }
}

/// The vertices that are extreme along an arc are connected, so a flood from the top finds them.
const std::vector<Index>& ArcWalk::vertices_along(const Vec3& from, const Vec3& to) {
  checkpoint();
  last_top_ = summit_.find(map_.graph, map_.frame.view(), from.data(), last_top_);
  pending_ = summit_.plateau();
  seen_.clear();
  for (const Index vertex : pending_) seen_.add(vertex);
  vertices_.clear();
  edges_.clear();
  for (std::size_t next = 0; next < pending_.size(); ++next) {
    const Index vertex = pending_[next];
    if (!visit(vertex, from, to)) continue;
    vertices_.push_back(vertex);
    for (const Index other : map_.graph[vertex]) {
      if (seen_.add(other)) pending_.push_back(other);
    }
  }
  return vertices_;
}

/// Whether the vertex may be extreme in a direction (1 - t) from + t to. Its lead over each
/// neighbour is linear in t, so the t for which no lead is negative make an interval.
bool ArcWalk::visit(Index vertex, const Vec3& from, const Vec3& to) {
  const auto leads = [&](Index other) {
    const Vec3 step = vec3(map_.frame[vertex]) - vec3(map_.frame[other]);
    return std::pair(dot(from, step) + height_slack, dot(to, step) + height_slack);
  };
  double first = 0;
  double last = 1;
  for (const Index other : map_.graph[vertex]) {
    const auto [start, end] = leads(other);
    if (start < 0 && end < 0) return false;
    if (start < 0) first = std::max(first, start / (start - end));
    if (end < 0) last = std::min(last, start / (start - end));
  }
  if (first > last) return false;
  for (const Index other : map_.graph[vertex]) {
    const auto [start, end] = leads(other);
    const double least = start + std::min(first * (end - start), last * (end - start));
    if (vertex < other && least <= 2 * height_slack) edges_.push_back({vertex, other});
  }
  return true;
}

}  // namespace keel::detail::floating
