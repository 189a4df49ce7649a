#include "keel/dcel/with_kernel.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {

using namespace detail;

void detail::complete_subdivision(DcelArrays& graph) {
  const StandardFloatState state;
  GraphSweep<InlineKernel<double>>::complete({}, graph);
}

DcelArrays detail::unlinked_arrays(const PlaneGraph& graph) {
  require_edge_count(graph.segments.size() + graph.rays.size() + graph.lines.size());
  if (graph.points.size() >= max_points) {
    throw Error(std::to_string(graph.points.size()) + " points are more than 32-bit indices allow");
  }
  DcelArrays arrays;
  arrays.points = graph.points;
  const auto next_edge = [&] { return static_cast<Index>(arrays.origin.size() / 2); };
  const auto checked = [&](Index point) {
    if (point < graph.points.size()) return point;
    throw Error("edge " + std::to_string(next_edge()) + " ends at point " + std::to_string(point) +
                ", but the number of points is " + std::to_string(graph.points.size()));
  };
  for (const auto& [from, to] : graph.segments) {
    arrays.origin.insert(arrays.origin.end(), {checked(from), checked(to)});
  }
  for (const auto& [from, through] : graph.rays) {
    arrays.lines.push_back({next_edge(), {graph.points[checked(from)], through}});
    arrays.origin.insert(arrays.origin.end(), {from, Dcel::infinity});
  }
  for (const auto& line : graph.lines) {
    arrays.lines.push_back({next_edge(), line});
    arrays.origin.insert(arrays.origin.end(), {Dcel::infinity, Dcel::infinity});
  }
  return arrays;
}

Dcel make_dcel(const PlaneGraph& graph) { return make_dcel(graph, InlineKernel<double>()); }

}  // namespace keel
