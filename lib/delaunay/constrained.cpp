#include <algorithm>
#include <string>
#include <unordered_map>

#include "delaunay/conflict.hpp"
#include "delaunay/linked_mesh.hpp"
#include "delaunay/simplices.hpp"
#include "keel/detail/random.hpp"
#include "keel/error.hpp"

// The constrained Delaunay triangulation, one segment at a time (Anglada, 1997). A segment is
// followed from vertex to vertex. The triangles that a piece crosses are removed, and the polygon
// on each side is filled again by gift wrapping: O(m log m) for m triangles as a rule, O(m^2) at
// worst. Taking the segments in random order keeps them from undoing each other's work.

namespace keel::detail {

using std::to_string;

namespace {

/// Constrained edges, each with the number of segments along it.
using EdgeCounts = std::vector<std::pair<IndexPair, std::size_t>>;

class SegmentInserter {
 public:
  /// `ends` are the vertices at which the segments end.
  SegmentInserter(const Sites& sites, std::span<const IndexPair> segments,
                  std::span<const IndexPair> ends, Simplices triangles)
      : sites_(sites),
        segments_(segments),
        ends_(ends),
        mesh_(std::move(triangles)),
        corner_at_(sites.size()),
        degree_(sites.size()),
        removed_(mesh_.size()) {
    for (Index triangle = 0; triangle < mesh_.size(); ++triangle) {
      note_corners(triangle);
      for (const Index vertex : mesh_.simplex(triangle)) ++degree_[vertex];
    }
    for (const IndexPair& pair : ends) {
      for (const Index vertex : pair) ++degree_[vertex];
    }
    constraints_.reserve(segments.size());
  }

  void insert(Index segment) {
    auto [from, to] = ends_[segment];
    // The first step searches the triangles around the start, so start at the end that has fewer.
    if (degree_[from] > degree_[to]) std::swap(from, to);
    for (std::size_t pieces = 0; from != to; ++pieces) {
      if (pieces == sites_.size()) throw_inconsistent_kernel();
      const Index reached = make_edge_towards(from, to, segment);
      ++constraints_.try_emplace(key(from, reached), Constraint{segment, 0}).first->second.count;
      from = reached;
    }
  }

  EdgeCounts counts() const {
    EdgeCounts counts;
    for (const auto& [edge, constraint] : constraints_) {
      counts.emplace_back(IndexPair{static_cast<Index>(edge >> 32U), static_cast<Index>(edge)},
                          constraint.count);
    }
    return counts;
  }

  Simplices release() && { return std::move(mesh_).release(); }

 private:
  struct Constraint {
    Index segment;  // one of those along the edge
    std::size_t count;
  };

  static std::uint64_t key(Index a, Index b) {
    return std::uint64_t{std::min(a, b)} << 32U | std::max(a, b);
  }

  std::uint64_t key_opposite(Corner corner) const {
    return key(mesh_.vertex(next_corner(corner)), mesh_.vertex(previous_corner(corner)));
  }

  void note_corners(Index triangle) {
    for (Index slot = 0; slot < 3; ++slot) {
      corner_at_[mesh_.vertex(corner_of(triangle, slot))] = corner_of(triangle, slot);
    }
  }

  /// Returns the first vertex on the way, which is now joined to `from`.
  Index make_edge_towards(Index from, Index to, Index segment) {
    const Corner wedge = wedge_towards(from, to);
    for (const Corner end : {next_corner(wedge), previous_corner(wedge)}) {
      if (side(from, to, mesh_.vertex(end)) == Sign::zero) return mesh_.vertex(end);
    }
    find_cavity(wedge, to, segment);
    const Index reached = left_.back();
    detach_cavity();
    std::ranges::reverse(right_);
    fill(left_);
    fill(right_);
    link_corners();
    return reached;
  }

  Sign side(Index from, Index to, Index vertex) const {
    return vertex == to ? Sign::zero : turn(sites_, from, to, vertex);
  }

  /// The corner at `from` whose closed angle holds the direction. On the hull the triangles about a
  /// vertex do not close, so both ways round are tried.
  Corner wedge_towards(Index from, Index to) const {
    for (const auto step : {next_corner, previous_corner}) {
      Corner corner = corner_at_[from];
      for (std::size_t turns = 0; turns < mesh_.size(); ++turns) {
        if (side(from, to, mesh_.vertex(next_corner(corner))) != Sign::positive &&
            side(from, to, mesh_.vertex(previous_corner(corner))) != Sign::negative) {
          return corner;
        }
        const Corner facing = mesh_.across(step(corner));
        if (facing == no_corner) break;
        corner = step(facing);
      }
    }
    throw_inconsistent_kernel();
  }

  /// Lists the triangles up to the next vertex on the segment, and the vertices on either side.
  void find_cavity(Corner wedge, Index to, Index segment) {
    const Index from = mesh_.vertex(wedge);
    cavity_ = {simplex_of(wedge)};
    left_ = {from, mesh_.vertex(previous_corner(wedge))};
    right_ = {from, mesh_.vertex(next_corner(wedge))};
    for (Corner exit = wedge;;) {
      const auto crossed = constraints_.find(key_opposite(exit));
      if (crossed != constraints_.end()) throw_crossing(segment, crossed->second.segment);
      const Corner far = mesh_.across(exit);
      if (far == no_corner || cavity_.size() == mesh_.size()) throw_inconsistent_kernel();
      cavity_.push_back(simplex_of(far));
      const Sign where = side(from, to, mesh_.vertex(far));
      if (where != Sign::negative) left_.push_back(mesh_.vertex(far));
      if (where != Sign::positive) right_.push_back(mesh_.vertex(far));
      if (where == Sign::zero) return;
      exit = where == Sign::positive ? next_corner(far) : previous_corner(far);
    }
  }

  /// Notes the corners that face the cavity from outside.
  void detach_cavity() {
    unlinked_.clear();
    for (const Index triangle : cavity_) removed_[triangle] = true;
    for (const Index triangle : cavity_) {
      for (Index slot = 0; slot < 3; ++slot) {
        const Corner outer = mesh_.across(corner_of(triangle, slot));
        if (outer != no_corner && !removed_[simplex_of(outer)]) {
          unlinked_.emplace_back(key_opposite(outer), outer);
        }
      }
    }
    for (const Index triangle : cavity_) removed_[triangle] = false;
  }

  /// Triangulates a chain that lies left of the edge from its first vertex to its last. A vertex
  /// comes twice where an edge dangles into the cavity.
  void fill(const std::vector<Index>& chain) {
    std::vector<std::pair<std::size_t, std::size_t>> gaps{{0, chain.size() - 1}};
    while (!gaps.empty()) {
      const auto [first, last] = gaps.back();
      gaps.pop_back();
      if (last - first < 2) continue;
      std::size_t apex = first + 1;
      for (std::size_t i = apex + 1; i < last; ++i) {
        if (chain[i] != chain[apex] &&
            in_perturbed_sphere(sites_, Triangle{chain[first], chain[last], chain[apex]},
                                chain[i])) {
          apex = i;
        }
      }
      add_triangle({chain[first], chain[last], chain[apex]});
      gaps.emplace_back(first, apex);
      gaps.emplace_back(apex, last);
    }
  }

  void add_triangle(const Triangle& vertices) {
    const Index triangle = cavity_.back();
    cavity_.pop_back();
    mesh_.set(triangle, vertices);
    note_corners(triangle);
    for (Index slot = 0; slot < 3; ++slot) {
      mesh_.attach(corner_of(triangle, slot), no_corner);
      unlinked_.emplace_back(key_opposite(corner_of(triangle, slot)), corner_of(triangle, slot));
    }
  }

  /// Joins the unlinked corners that face one edge.
  void link_corners() {
    std::ranges::sort(unlinked_);
    for (std::size_t i = 1; i < unlinked_.size(); ++i) {
      if (unlinked_[i - 1].first == unlinked_[i].first)
        mesh_.join(unlinked_[i - 1].second, unlinked_[i].second);
    }
  }

  [[noreturn]] void throw_crossing(Index a, Index b) const {
    const auto name = [&](Index s) {
      return "segment " + to_string(s) + " (from point " + to_string(segments_[s][0]) + " to " +
             to_string(segments_[s][1]) + ")";
    };
    throw Error(name(std::min(a, b)) + " crosses " + name(std::max(a, b)));
  }

  const Sites& sites_;
  std::span<const IndexPair> segments_;
  std::span<const IndexPair> ends_;
  TriangleMesh mesh_;
  std::vector<Corner> corner_at_;
  std::vector<std::size_t> degree_;  // triangles at the start, and segments
  std::unordered_map<std::uint64_t, Constraint> constraints_;

  std::vector<Index> cavity_;
  std::vector<bool> removed_;
  std::vector<Index> left_;
  std::vector<Index> right_;
  std::vector<std::pair<std::uint64_t, Corner>> unlinked_;
};

/// On a line nothing crosses, and each segment covers a run of the chain's edges.
EdgeCounts cover_chain(std::span<const Index> chain, std::span<const IndexPair> ends,
                       std::size_t point_count) {
  std::vector<std::size_t> rank(point_count);
  for (std::size_t i = 0; i < chain.size(); ++i) rank[chain[i]] = (i + 1) / 2;
  std::vector<std::ptrdiff_t> change(chain.size() / 2 + 1);
  for (const auto& [a, b] : ends) {
    ++change[std::min(rank[a], rank[b])];
    --change[std::max(rank[a], rank[b])];
  }
  EdgeCounts counts;
  std::ptrdiff_t open = 0;
  for (std::size_t i = 0; i < chain.size(); i += 2) {
    open += change[i / 2];
    if (open > 0) counts.emplace_back(ascending_pair(chain[i], chain[i + 1]), open);
  }
  return counts;
}

}  // namespace

void require_segments_fit(std::span<const IndexPair> segments, std::size_t point_count,
                          std::size_t dimension) {
  if (dimension != 2 && point_count != 0) {
    throw Error("a constrained triangulation needs points of dimension 2, not " +
                to_string(dimension));
  }
  if (segments.size() > max_points) {
    throw Error(to_string(segments.size()) + " segments are more than 32-bit indices allow");
  }
  for (std::size_t s = 0; s < segments.size(); ++s) {
    const Index highest = std::ranges::max(segments[s]);
    if (highest < point_count) continue;
    throw Error("segment " + to_string(s) + " ends at point " + to_string(highest) +
                ", but there are " + to_string(point_count) + " points");
  }
}

void insert_segments(const Sites& sites, std::span<const IndexPair> segments,
                     TriangulationParts& parts) {
  const std::vector<Index> vertex_of = representatives_from(parts.repeats, sites.size());
  std::vector<IndexPair> ends;
  for (const auto& [a, b] : segments) ends.push_back({vertex_of[a], vertex_of[b]});
  EdgeCounts counts;
  if (parts.simplices.width == 2)
    counts = cover_chain(parts.simplices.vertices, ends, sites.size());
  if (parts.simplices.width == 3) {
    if (parts.simplices.vertices.empty()) throw_inconsistent_kernel();
    SegmentInserter inserter(sites, segments, ends, std::move(parts.simplices));
    std::vector<Index> order = all_indices(segments.size());
    Random().shuffle(order);
    for (const Index segment : order) {
      checkpoint();
      inserter.insert(segment);
    }
    counts = inserter.counts();
    parts.simplices = std::move(inserter).release();
  }
  std::ranges::sort(counts);
  for (const auto& [edge, count] : counts) {
    parts.constrained_edges.push_back(edge);
    parts.segment_counts.push_back(count);
  }
  parts.is_delaunay = parts.constrained_edges.empty();
}

}  // namespace keel::detail
