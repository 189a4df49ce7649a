#include "convex/floating/vertex_graph.hpp"

#include <numeric>

#include "hull/hull_data.hpp"
#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail::floating {
namespace {

IndexTable with_names(const IndexTable& table, std::span<const Index> names) {
  IndexTable named;
  std::vector<Index> row;
  for (const auto old_row : table) {
    row.clear();
    for (const Index i : old_row) row.push_back(names[i]);
    named.push_back(row);
  }
  return named;
}

/// Calls visit(from, to, face) for each step round each face.
template <std::invocable<Index, Index, Index> Visit>
void for_each_side(const IndexTable& faces, const Visit& visit) {
  for (Index face = 0; face < faces.size(); ++face) {
    Index from = faces[face].back();
    for (const Index to : faces[face]) visit(std::exchange(from, to), to, face);
  }
}

/// Groups items by a key less than `count`. `produce(add)` is called twice, and calls add(key,
/// item) for each item. Group k is from starts[k] up to starts[k + 1].
template <std::semiregular Item, std::move_constructible Produce>
void group(std::size_t count, std::vector<std::size_t>& starts, std::vector<Item>& items,
           const Produce& produce) {
  starts.assign(count + 2, 0);
  produce([&](Index key, const Item& /*item*/) { ++starts[key + 2]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  items.resize(starts.back());
  produce([&](Index key, const Item& item) { items[starts[key + 1]++] = item; });
}

}  // namespace

Hull<double> self_indexed(const Hull<double>& hull) {
  const std::size_t count = hull.vertices().size();
  if (count == 0) return hull;
  std::vector<Index> places(hull.point_count());
  for (Index place = 0; place < count; ++place) places[hull.vertices()[place]] = place;
  HullFaces faces = {hull.dimension(), all_indices(count), with_names(hull.facets(), places)};
  return make_hull(hull.vertex_points(), std::move(faces), {});
}

std::vector<MeshEdge> edges_of(const IndexTable& faces, std::size_t vertex_count) {
  struct Side {
    Index high = 0;
    bool runs_back = false;
    Index face = 0;
  };
  std::vector<std::size_t> starts;
  std::vector<Side> sides;
  group(vertex_count, starts, sides, [&](const auto& add) {
    for_each_side(faces, [&](Index from, Index to, Index face) {
      add(std::min(from, to), Side{std::max(from, to), from > to, face});
    });
  });
  std::vector<MeshEdge> edges;
  edges.reserve(sides.size() / 2);
  for (Index low = 0; low < vertex_count; ++low) {
    const std::span own(sides.data() + starts[low], starts[low + 1] - starts[low]);
    std::ranges::sort(own, {},
                      [](const Side& s) { return 2 * std::uint64_t{s.high} + s.runs_back; });
    for (std::size_t i = 0; i + 1 < own.size(); i += 2) {
      edges.push_back({{low, own[i].high}, {own[i].face, own[i + 1].face}});
    }
  }
  return edges;
}

VertexGraph::VertexGraph(const IndexTable& facets, Rows rows, std::size_t count) {
  if (rows != Rows::sets) {
    group(count, starts_, neighbours_, [&](const auto& add) {
      if (rows == Rows::ends) {
        add(facets[0][0], facets[1][0]);
        add(facets[1][0], facets[0][0]);
      } else {
        for_each_side(facets, [&](Index from, Index to, Index /*face*/) { add(from, to); });
      }
    });
    return;
  }
  std::vector<std::size_t> first_facet;
  std::vector<Index> facets_at;
  group(count, first_facet, facets_at, [&](const auto& add) {
    for_each_side(facets, [&](Index /*from*/, Index vertex, Index face) { add(vertex, face); });
  });
  Marks seen(count);
  starts_.push_back(0);
  for (Index vertex = 0; vertex < count; ++vertex) {
    seen.clear();
    seen.add(vertex);
    for (std::size_t i = first_facet[vertex]; i < first_facet[vertex + 1]; ++i) {
      for (const Index other : facets[facets_at[i]]) {
        if (seen.add(other)) neighbours_.push_back(other);
      }
    }
    starts_.push_back(neighbours_.size());
  }
}

VertexGraph::VertexGraph(const Hull<double>& hull, std::span<const Index> names, std::size_t count)
    : VertexGraph(with_names(hull.facets(), names), rows_of(hull), count) {}

Index VertexGraph::climb(PointView<double> points, const double* direction, Index vertex) const {
  double best = dot(direction, points[vertex], points.dimension());
  for (Index from = no_index; from != vertex;) {
    from = vertex;
    for (const Index other : (*this)[from]) {
      const double height = dot(direction, points[other], points.dimension());
      if (height > best) {
        best = height;
        vertex = other;
      }
    }
  }
  return vertex;
}

/// A path that never descends leads from any vertex to the top, so the flood can leave out a vertex
/// that is certainly below another. A step in a frame has coordinates of at most 2.
Index Summit::find(const VertexGraph& graph, PointView<double> points, const double* direction,
                   Index start) {
  const std::size_t width = points.dimension();
  const double slack = 0x1p-42 * static_cast<double>(width) * largest_magnitude({direction, width});
  Index top = graph.climb(points, direction, start);
  double best = dot(direction, points[top], width);
  seen_.clear();
  seen_.add(top);
  plateau_.assign(1, top);
  for (std::size_t next = 0; next < plateau_.size(); ++next) {
    for (const Index other : graph[plateau_[next]]) {
      const double height = dot(direction, points[other], width);
      if (height < best - slack || !seen_.add(other)) continue;
      plateau_.push_back(other);
      top = height > best ? other : top;
      best = std::max(best, height);
    }
  }
  return top;
}

bool VertexGraph::find_rim(Index vertex, const std::vector<bool>& is_kept, Marks& seen,
                           std::vector<Index>& found) const {
  constexpr std::size_t largest_hole = 16;
  std::array<Index, largest_hole> hole = {vertex};
  std::size_t size = 1;
  bool is_whole = true;
  found.clear();
  seen.clear();
  seen.add(vertex);
  for (std::size_t next = 0; next < size; ++next) {
    for (const Index other : (*this)[hole[next]]) {
      if (!seen.add(other)) continue;
      if (is_kept[other]) {
        found.push_back(other);
      } else if (size < largest_hole) {
        hole[size++] = other;
      } else {
        is_whole = false;
      }
    }
  }
  return is_whole;
}

}  // namespace keel::detail::floating
