#include "keel/detail/polygon/boundary_tracer.hpp"

#include <utility>

namespace keel::detail {

BoundaryTracer::BoundaryTracer(const Tracing& tracing, const Polylines& polylines,
                               std::function<bool(Index, Index)> are_in_line)
    : tracing_(tracing), are_in_line_(std::move(are_in_line)) {
  traced_.vertices.reserve(polylines.size());
  prefer_huge_pages(traced_.vertices.data(), polylines.size() * sizeof(ExactPoint));
  traced_.listed.reserve(polylines.size());
  traced_.edges.reserve(polylines.size());
  traced_.surroundings.reserve(polylines.size());
}

void BoundaryTracer::pass_general(const SweepEvent& event, const Coverage& coverage) {
  if (strands_.size() < event.strand_limit) strands_.resize(event.strand_limit);
  const auto label_above = [&](Index strand) {
    return tracing_.label_of_cover[coverage.above(strand)];
  };

  spokes_.clear();
  Index way_in = no_index;
  for (std::size_t i = event.arriving.size(); i-- > 0;) {
    const Index strand = event.arriving[i];
    if (strands_[strand].edge == no_index) continue;
    spokes_.push_back(std::exchange(strands_[strand].edge, no_index));
    way_in = strand;
  }
  const std::size_t closing = spokes_.size();
  std::size_t opening = 0;
  Index way_out = no_index;
  std::uint8_t label = label_above(event.beneath);
  for (const Index strand : event.leaving) {
    if (std::exchange(label, label_above(strand)) == label_above(strand)) continue;
    ++opening;
    way_out = strand;
  }

  const bool runs_on = closing == 1 && opening == 1 &&
                       (!tracing_.keeps_listed || event.links.empty()) &&
                       are_in_line_(way_in, way_out);
  const bool is_vertex = !runs_on && closing + opening > 0;
  if (is_vertex) add_vertex(event);
  Index floor = event.beneath == no_index ? no_index : strands_[event.beneath].floor;
  label = label_above(event.beneath);
  for (const Index strand : event.leaving) {
    const std::uint8_t below = std::exchange(label, label_above(strand));
    if (below != label) {
      floor = strands_[strand].edge = runs_on ? spokes_.front() : open_edge(below, label, floor);
    }
    strands_[strand].floor = floor;
  }
  if (is_vertex) close_edges(closing);
}

/// The next edge has the same areas on either side.
void BoundaryTracer::pass_bend(const SweepEvent& event) {
  const Index strand = event.bend->strand;
  if (!tracing_.keeps_listed && are_in_line_(strand, strand)) return;
  const auto vertex = static_cast<Index>(traced_.vertices.size());
  const auto opened = static_cast<Index>(traced_.edges.size());
  const Index closed = strands_[strand].edge;
  const bool rightward = traced_.edges[closed][1] == no_index;
  add_vertex(event);
  traced_.edges[closed][rightward ? 1 : 0] = vertex;
  traced_.edges.push_back({rightward ? vertex : no_index, rightward ? no_index : vertex});
  traced_.surroundings.push_back(traced_.surroundings[closed]);
  traced_.surroundings[opened].next = rightward ? no_index : closed;
  if (rightward) traced_.surroundings[closed].next = opened;
  strands_[strand] = {opened, opened};
}

void BoundaryTracer::add_vertex(const SweepEvent& event) {
  traced_.vertices.push_back(*event.point);
  traced_.listed.push_back(event.links.empty() ? no_index : event.links.front());
}

/// Starts an edge at the last vertex. Its other end is no_index until it is closed.
Index BoundaryTracer::open_edge(std::uint8_t below, std::uint8_t above, Index floor) {
  const auto vertex = static_cast<Index>(traced_.vertices.size() - 1);
  const auto edge = static_cast<Index>(traced_.edges.size());
  const bool rightward = above > below;
  traced_.edges.push_back({rightward ? vertex : no_index, rightward ? no_index : vertex});
  traced_.surroundings.push_back(
      {no_index, floor, rightward ? above : below, rightward ? below : above});
  spokes_.push_back(edge);
  return edge;
}

/// Ends the first spokes at the last vertex, and links each edge that runs into it to the next.
void BoundaryTracer::close_edges(std::size_t count) {
  const auto vertex = static_cast<Index>(traced_.vertices.size() - 1);
  Index clockwise = spokes_.back();
  for (std::size_t i = 0; i < spokes_.size(); ++i) {
    const Index edge = spokes_[i];
    std::array<Index, 2>& ends = traced_.edges[edge];
    if (i < count) ends[ends[0] == no_index ? 0 : 1] = vertex;
    if (ends[1] == vertex) {
      traced_.surroundings[edge].next = clockwise;
      if (spokes_.size() > 2) traced_.into_junctions.push_back(edge);
    }
    clockwise = edge;
  }
}

}  // namespace keel::detail
