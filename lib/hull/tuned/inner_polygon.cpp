#include "hull/tuned/inner_polygon.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "kernel/inline_kernel.hpp"

namespace keel::detail {

InnerPolygon::InnerPolygon(PointView<double> corners, std::size_t boxes) {
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const double* from = corners[i];
    const double* to = corners[(i + 1) % corners.size()];
    if (from[0] < to[0]) lower_.edges.push_back({{from[0], from[1]}, {to[0], to[1]}});
    if (from[0] > to[0]) upper_.edges.push_back({{-from[0], -from[1]}, {-to[0], -to[1]}});
  }
  lower_.index_edges();
  upper_.index_edges();
  const double left = lower_.edges.front().from[0];
  const double right = lower_.edges.back().to[0];
  const auto cut = [&](std::size_t i) {
    return std::lerp(left, right, static_cast<double>(i) / static_cast<double>(boxes));
  };
  box_of_ = Slabs(left, right, boxes);
  boxes_.reserve(boxes);
  for (std::size_t i = 0; i < boxes; ++i) boxes_.push_back(tall_box(cut(i), cut(i + 1)));
}

// Rounding proposes, and the exact test decides. A box whose four corners are covered lies in the
// polygon, and holds none of its corners, since those are extreme.
InnerPolygon::Box InnerPolygon::tall_box(double left, double right) const {
  if (!(left >= lower_.edges.front().from[0] && right <= lower_.edges.back().to[0] &&
        left <= right)) {
    return {};
  }
  const double bottom = std::max(lower_.rough_height(left), lower_.rough_height(right));
  const double top = -std::max(upper_.rough_height(-left), upper_.rough_height(-right));
  const auto settle = [&](double y, double toward) -> std::optional<double> {
    // The first try keeps a level edge inside the box.
    for (const double tried : {y, std::lerp(y, toward, 0x1p-16)}) {
      if (covers_by_edges(left, tried) && covers_by_edges(right, tried)) return tried;
    }
    return std::nullopt;
  };
  const std::optional<double> low = settle(bottom, top);
  const std::optional<double> high = settle(top, bottom);
  return low && high ? Box{left, right, *low, *high} : Box{};
}

bool InnerPolygon::covers_by_edges(double x, double y) const {
  return x >= lower_.edges.front().from[0] && x <= lower_.edges.back().to[0] && is_finite(y) &&
         lower_.is_under({x, y}) && upper_.is_under({-x, -y});
}

void InnerPolygon::Chain::index_edges() {
  const std::size_t slabs = 8 * edges.size();
  slab_of = Slabs(edges.front().from[0], edges.back().to[0], slabs);
  first_edge.reserve(slabs + 1);
  for (Index e = 0; e < edges.size(); ++e) first_edge.resize(slab_of(edges[e].to[0]) + 1, e);
  first_edge.resize(slabs + 1, static_cast<Index>(edges.size() - 1));
}

const InnerPolygon::Edge& InnerPolygon::Chain::edge_at(double x) const {
  const std::size_t slab = slab_of(x);
  return *std::partition_point(&edges[first_edge[slab]], &edges[first_edge[slab + 1]],
                               [&](const Edge& edge) { return edge.to[0] < x; });
}

bool InnerPolygon::Chain::is_under(Point point) const {
  const Edge& edge = edge_at(point[0]);
  if (point == edge.from || point == edge.to) return false;
  return InlineKernel<double>::orient2d(edge.from.data(), edge.to.data(), point.data()) !=
         Sign::negative;
}

double InnerPolygon::Chain::rough_height(double x) const {
  const auto& [from, to] = edge_at(x);
  return std::lerp(from[1], to[1], (x - from[0]) / (to[0] - from[0]));
}

}  // namespace keel::detail
