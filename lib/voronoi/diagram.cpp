#include <cmath>
#include <string>

#include "keel/detail/platform/float_state.hpp"
#include "keel/kernel/exact_coordinates.hpp"
#include "keel/voronoi.hpp"
#include "voronoi/voronoi_data.hpp"

namespace keel {

using namespace detail;

namespace {

template <std::copyable T>
const T& item_at(const std::vector<T>& items, Index i, const char* kind) {
  if (i < items.size()) return items[i];
  throw Error(std::string("the Voronoi diagram has no ") + kind + " " + std::to_string(i) +
              ": the count is " + std::to_string(items.size()));
}

}  // namespace

Voronoi::Voronoi() : data_(std::make_shared<const VoronoiData>()) {}

Voronoi::Voronoi(std::shared_ptr<const VoronoiData> data) : data_(std::move(data)) {}

std::size_t Voronoi::point_count() const { return data_->points.size(); }

const ExactPoint& Voronoi::point(Index input_point) const {
  return item_at(data_->points, input_point, "point");
}

const std::vector<Index>& Voronoi::sites() const& { return data_->sites; }

VoronoiCell Voronoi::cell(Index input_point) const {
  const Index site = item_at(data_->representatives, input_point, "cell");
  const std::size_t first = data_->starts[site];
  const std::size_t sides = data_->starts[site + 1] - first;
  std::span<const Index> ends(data_->side_ends.data() + first, sides);
  while (!ends.empty() && ends.back() == infinity) ends = ends.first(ends.size() - 1);
  return {{data_->side_edges.data() + first, sides},
          {data_->side_neighbours.data() + first, sides},
          ends,
          sides > 0 && ends.size() == sides};
}

std::size_t Voronoi::vertex_count() const { return data_->circles.size(); }

ExactPoint Voronoi::vertex(Index vertex) const {
  const auto [a, b, c] = item_at(data_->circles, vertex, "vertex");
  return circumcentre(data_->points[a], data_->points[b], data_->points[c]);
}

std::vector<std::array<double, 2>> Voronoi::rounded_vertices() const {
  std::vector<std::array<double, 2>> rounded(vertex_count());
  for (Index v = 0; v < rounded.size(); ++v) rounded[v] = vertex(v).rounded();
  return rounded;
}

const std::vector<VoronoiEdge>& Voronoi::edges() const& { return data_->edges; }

std::array<ExactPoint, 2> Voronoi::line(Index edge) const {
  const VoronoiEdge& between = item_at(data_->edges, edge, "edge");
  const ExactPoint& left = data_->points[between.left];
  const ExactPoint& right = data_->points[between.right];
  return {midpoint(left, right), square_centre(left, right)};
}

std::array<double, 2> Voronoi::direction(Index edge) const {
  const StandardFloatState state;
  const VoronoiEdge& between = item_at(data_->edges, edge, "edge");
  const auto left = exact_coordinates(data_->points[between.left]);
  const auto right = exact_coordinates(data_->points[between.right]);
  // Scaled exactly first, so that nothing overflows or vanishes.
  const Rational x = left[1] - right[1];
  const Rational y = right[0] - left[0];
  const Rational size = abs(x) + abs(y);
  const std::array<double, 2> along{to_double(x / size), to_double(y / size)};
  const double length = std::hypot(along[0], along[1]);
  return {along[0] / length, along[1] / length};
}

Dcel to_dcel(const Voronoi& diagram) {
  if (diagram.edges().empty()) return {};
  DcelArrays dcel;
  dcel.points.reserve(diagram.vertex_count());
  for (Index v = 0; v < diagram.vertex_count(); ++v) dcel.points.push_back(diagram.vertex(v));
  const std::vector<VoronoiEdge>& edges = diagram.edges();
  for (Index e = 0; e < edges.size(); ++e) {
    dcel.origin.insert(dcel.origin.end(), {edges[e].from, edges[e].to});
    if (edges[e].from == Voronoi::infinity || edges[e].to == Voronoi::infinity) {
      dcel.lines.push_back({e, diagram.line(e)});
    }
  }
  dcel.next.resize(dcel.origin.size());
  dcel.face.resize(dcel.origin.size());
  for (const Index site : diagram.sites()) {
    const auto half_edge = [&](Index e) { return 2 * e + (edges[e].left == site ? 0 : 1); };
    const std::span<const Index> sides = diagram.cell(site).edges;
    Index before = half_edge(sides.back());
    for (const Index e : sides) {
      before = dcel.next[before] = half_edge(e);
      dcel.face[before] = static_cast<Index>(dcel.outer.size());
    }
    dcel.outer.push_back(half_edge(sides.front()));
  }
  return Dcel(std::move(dcel));
}

}  // namespace keel
