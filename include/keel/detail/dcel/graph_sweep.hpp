#pragma once

#include <algorithm>
#include <functional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "keel/detail/assert.hpp"
#include "keel/detail/dcel/arrays.hpp"
#include "keel/detail/disjoint_sets.hpp"
#include "keel/detail/kernel/plane_kernel.hpp"
#include "keel/detail/kernel/throw.hpp"
#include "keel/detail/sweep_order.hpp"
#include "keel/detail/sweep_status.hpp"
#include "keel/error.hpp"

// From edges to a subdivision, by one sweep over the vertices in lexicographic order. That order
// tilts the sweep line a little, so a vertical edge is just the steepest, and runs "rightwards"
// from its lower end.
//
// At a vertex, the edges that end there leave the status and those that start enter it, which gives
// their order around the vertex. Edges that become neighbours are tested for a crossing (Shamos and
// Hoey, 1976). A vertex with no edge to its left lies in the face above the edge beneath it, which
// nests the components (de Berg et al., Computational Geometry, chapter 2). Edges that come from
// infinity are in the status from the start, and those that go there remain at the end.
// O(n log n) time and O(n) space.
//
// A kernel that is not exact could leave an edge in the status past its end. That throws, so on any
// kernel every half-edge gets a next.

namespace keel::detail {

/// The graph's vertices in lexicographic order, and what to call them in a message.
struct SweepOrder {
  std::vector<Index> vertices;
  std::vector<Index> names;  // for each vertex
};

/// Leaves one of each set of equal points, and fills in `vertex_of` if any repeats.
template <DoubleKernel K>
SweepOrder merge_equal_points(const PlaneKernel<K>& kernel, DcelArrays& graph) {
  std::vector<ExactPoint>& points = graph.points;
  SweepOrder order;
  std::vector<Index> vertex_of(points.size());
  sweep_order(
      kernel, points.size(), [&](Index i) -> const ExactPoint& { return points[i]; },
      [&](Index i, Index rank) {
        if (rank == order.vertices.size()) order.vertices.push_back(i);
        vertex_of[i] = order.vertices.back();
      });
  for (Index i = 0; i < points.size(); ++i) {
    if (vertex_of[i] != i) {
      vertex_of[i] = vertex_of[vertex_of[i]];
      continue;
    }
    vertex_of[i] = static_cast<Index>(order.names.size());
    order.names.push_back(i);
    std::swap(points[vertex_of[i]], points[i]);
  }
  if (order.names.size() == points.size()) return order;
  points.resize(order.names.size());
  for (Index& vertex : order.vertices) vertex = vertex_of[vertex];
  for (Index& vertex : graph.origin) vertex = vertex == no_index ? no_index : vertex_of[vertex];
  graph.vertex_of = std::move(vertex_of);
  return order;
}

template <DoubleKernel K>
class GraphSweep {
 public:
  /// Takes the points, origins and lines, and fills in the rest.
  static void complete(const PlaneKernel<K>& kernel, DcelArrays& graph) {
    GraphSweep sweep(kernel, graph);
    sweep.direct_edges();
    sweep.enter_from_infinity();
    for (const Index vertex : sweep.order_.vertices) sweep.pass(vertex);
    sweep.close_at_infinity();
    sweep.number_faces();
  }

 private:
  using Place = SweepStatus::Place;

  /// An edge's rightward half-edge, whose face is above it, and two points along that.
  struct Rightward {
    Index half_edge;
    const ExactPoint* from;
    const ExactPoint* to;
  };

  GraphSweep(const PlaneKernel<K>& kernel, DcelArrays& graph)
      : kernel_(kernel),
        graph_(graph),
        order_(merge_equal_points(kernel, graph)),
        infinity_(static_cast<Index>(graph.points.size())),
        lowest_face_(static_cast<Index>(graph.origin.size())),
        faces_(graph.origin.size() + 1),
        components_(graph.points.size() + 1),
        first_starting_(graph.points.size() + 1, no_index),
        some_ending_(graph.points.size() + 1) {
    graph.next.assign(graph.origin.size(), no_index);
    if constexpr (!LibraryKernel<K>) ending_count_.resize(graph.points.size() + 1);
  }

  Index upper_side(Index edge) const { return edges_[edge].half_edge; }
  Index lower_side(Index edge) const { return edges_[edge].half_edge ^ 1U; }
  Index left_end(Index edge) const { return std::min(graph_.origin[upper_side(edge)], infinity_); }
  Index right_end(Index edge) const { return std::min(graph_.origin[lower_side(edge)], infinity_); }

  /// Positive if the point is above the edge's line.
  Sign side(Index edge, const ExactPoint& point) const {
    return kernel_.orient2d(*edges_[edge].from, *edges_[edge].to, point);
  }

  /// Positive if b is the steeper.
  Sign turn(Index a, Index b) const {
    return kernel_.cross(*edges_[a].from, *edges_[a].to, *edges_[b].from, *edges_[b].to);
  }

  void direct_edges() {
    for (Index edge = 0; edge < graph_.origin.size() / 2; ++edge) {
      const std::array<Index, 2> ends{graph_.origin[std::size_t{2} * edge],
                                      graph_.origin[std::size_t{2} * edge + 1]};
      const bool bounded = ends[0] != no_index && ends[1] != no_index;
      const auto along = [&](Index i) {
        return bounded ? &graph_.points[ends[i]] : &graph_.line_of(edge).points[i];
      };
      const Sign order = kernel_.compare_lexicographic(*along(0), *along(1));
      if (order == Sign::zero) {
        throw_error("edge " + std::to_string(edge) + " is given by two equal points");
      }
      const Index flip = order == Sign::negative ? 0 : 1;
      edges_.push_back({2 * edge + flip, along(flip), along(1 - flip)});
      next_starting_.push_back(std::exchange(first_starting_[left_end(edge)], edge));
      components_.unite(left_end(edge), right_end(edge));
      if constexpr (!LibraryKernel<K>) ++ending_count_[right_end(edge)];
    }
  }

  /// Sorts the edges that start at the vertex from bottom to top, into starting_. Far to the left
  /// the steepest is the lowest, and parallel edges keep their order.
  void sort_starting(Index vertex) {
    starting_.clear();
    for (Index e = first_starting_[vertex]; e != no_index; e = next_starting_[e]) {
      starting_.push_back(e);
    }
    const auto is_below = [&](Index a, Index b) {
      const Sign steeper = turn(a, b);
      if (vertex != infinity_) return steeper == Sign::positive;
      return (steeper == Sign::zero ? side(a, *edges_[b].from) : -steeper) == Sign::positive;
    };
    if constexpr (LibraryKernel<K>) {
      std::ranges::sort(starting_, is_below);
    } else {
      std::ranges::stable_sort(starting_, is_below);  // which stays in range on any kernel
    }
    const auto tie = std::ranges::adjacent_find(starting_, std::not_fn(is_below));
    if (tie != starting_.end()) refuse(tie[0], tie[1], "overlap");
  }

  /// Puts starting_ in place of the edges that end. Returns the highest of its places, or `beneath`
  /// if it is empty.
  Place* replace_ending(Place* beneath, std::size_t ending) {
    return status_.replace_run(beneath, ending, starting_, [&](Index edge, Place* place) {
      some_ending_[right_end(edge)] = place;
    });
  }

  void enter_from_infinity() {
    sort_starting(infinity_);
    replace_ending(nullptr, 0);
    from_infinity_ = starting_;
    for (const Place* p = status_.lowest(); p != nullptr; p = p->above()) require_apart(p);
  }

  void pass(Index vertex) {
    sort_starting(vertex);
    Place* beneath = find_beneath(vertex);
    leaving_.clear();
    for (const Place* place = status_.above(beneath); is_through(place, vertex);
         place = place->above()) {
      leaving_.push_back(lower_side(place->item));
    }
    const std::size_t ending = leaving_.size();
    if constexpr (!LibraryKernel<K>) {
      if (ending != ending_count_[vertex]) throw_inconsistent_kernel();
    }
    std::ranges::reverse(leaving_);
    for (const Index edge : starting_) leaving_.push_back(upper_side(edge));
    link_counterclockwise(leaving_);

    if (ending == 0) {
      const Index face = beneath == nullptr ? lowest_face_ : upper_side(beneath->item);
      if (starting_.empty()) {
        graph_.isolated.push_back({face, vertex});
      } else {
        faces_.unite(face, leaving_.back());
        openings_.push_back(leaving_.back());
      }
    }
    const Place* highest = replace_ending(beneath, ending);
    require_apart(beneath);
    if (highest != beneath) require_apart(highest);
  }

  /// The highest edge strictly below the vertex. An edge that ends there saves the search.
  Place* find_beneath(Index vertex) const {
    Place* place = some_ending_[vertex];
    if (place == nullptr) {
      return status_.highest_where(
          [&](Index edge) { return side(edge, graph_.points[vertex]) == Sign::positive; });
    }
    while (is_through(place, vertex)) place = place->below();
    return place;
  }

  /// Whether there is an edge here that ends at the vertex. Throws if it passes through instead.
  bool is_through(const Place* place, Index vertex) const {
    if (place == nullptr) return false;
    const Index edge = place->item;
    if (right_end(edge) == vertex) return true;
    if (side(edge, graph_.points[vertex]) == Sign::zero) refuse_inside(edge, vertex);
    return false;
  }

  /// Throws if the edge here and the one above it cross, at a point inside both.
  void require_apart(const Place* place) const {
    if (place == nullptr || place->above() == nullptr) return;
    const Index a = place->item;
    const Index b = place->above()->item;
    if (right_end(a) == right_end(b) && right_end(a) != infinity_) return;
    if (straddles(a, b) && straddles(b, a)) refuse(a, b, "cross");
  }

  /// Whether the edge has its ends strictly on opposite sides of the other's line.
  bool straddles(Index edge, Index other) const {
    const Index left = left_end(edge);
    const Index right = right_end(edge);
    const Sign at_left = left == infinity_ ? -turn(other, edge) : side(other, graph_.points[left]);
    const Sign at_right =
        right == infinity_ ? turn(other, edge) : side(other, graph_.points[right]);
    return at_left * at_right == Sign::negative;
  }

  /// For the half-edges that leave one vertex, in counterclockwise order.
  void link_counterclockwise(std::span<const Index> leaving) {
    for (std::size_t i = 0; i < leaving.size(); ++i) {
      const Index arriving = leaving[i + 1 == leaving.size() ? 0 : i + 1] ^ 1U;
      KEEL_ASSERT(!LibraryKernel<K> || graph_.next[arriving] == no_index,
                  "a half-edge is linked once");
      graph_.next[arriving] = leaving[i];
      faces_.unite(arriving, leaving[i]);
    }
  }

  /// Counterclockwise around infinity is clockwise around the plane: up the left, down the right.
  void close_at_infinity() {
    leaving_.clear();
    for (const Index edge : from_infinity_) leaving_.push_back(upper_side(edge));
    for (const Place* p = status_.highest(); p != nullptr; p = p->below()) {
      KEEL_ASSERT(!LibraryKernel<K> || right_end(p->item) == infinity_,
                  "only edges that go to infinity outlast the sweep");
      leaving_.push_back(lower_side(p->item));
    }
    link_counterclockwise(leaving_);
    if (!leaving_.empty()) faces_.unite(lowest_face_, leaving_.back());
  }

  /// A component that does not reach infinity is a hole in the face at its first vertex. Every
  /// other cycle is an outer boundary.
  void number_faces() {
    std::vector<Index> number(graph_.origin.size() + 1, no_index);
    Index count = 0;
    const auto face_of = [&](Index half_edge) {
      Index& face = number[faces_.find(half_edge)];
      if (face == no_index) face = count++;
      return face;
    };
    face_of(lowest_face_);
    graph_.face.resize(graph_.origin.size());
    for (Index h = 0; h < graph_.face.size(); ++h) graph_.face[h] = face_of(h);
    for (DcelArrays::Inside& isolated : graph_.isolated) isolated.face = face_of(isolated.face);

    std::vector<bool> on_hole(graph_.origin.size());
    for (const Index first : openings_) {
      if (!components_.unite(graph_.origin[first], infinity_)) continue;
      graph_.holes.push_back({graph_.face[first], first});
      for (Index h = first; !on_hole[h]; h = graph_.next[h]) on_hole[h] = true;
    }
    graph_.outer.assign(count, no_index);
    for (Index h = lowest_face_; h-- > 0;) {
      if (!on_hole[h]) graph_.outer[graph_.face[h]] = h;
    }
  }

  [[noreturn]] static void refuse(Index a, Index b, const char* fault) {
    throw_error("edges " + std::to_string(std::min(a, b)) + " and " +
                std::to_string(std::max(a, b)) + " " + fault);
  }

  [[noreturn]] void refuse_inside(Index edge, Index vertex) const {
    std::string message = "point " + std::to_string(order_.names[vertex]);
    Index touching = no_index;
    for (Index other = 0; other < edges_.size(); ++other) {
      if (left_end(other) != vertex && right_end(other) != vertex) continue;
      if (turn(edge, other) == Sign::zero) refuse(edge, other, "overlap");
      touching = std::min(touching, other);
    }
    if (touching != no_index) message += ", an end of edge " + std::to_string(touching) + ",";
    throw_error(message + " lies inside edge " + std::to_string(edge));
  }

  const PlaneKernel<K>& kernel_;
  DcelArrays& graph_;
  SweepOrder order_;
  Index infinity_;     // as an index after the vertices
  Index lowest_face_;  // as an index after the half-edges: the face below all edges
  DisjointSets faces_;
  DisjointSets components_;

  std::vector<Rightward> edges_;
  std::vector<Index> first_starting_;  // for each vertex, a list through next_starting_
  std::vector<Index> next_starting_;
  std::vector<Place*> some_ending_;  // for each vertex
  std::vector<Index> ending_count_;  // for each vertex, with a user's kernel
  SweepStatus status_;

  std::vector<Index> from_infinity_;
  std::vector<Index> openings_;  // at each vertex where no edge ends, the half-edge on its left
  std::vector<Index> starting_;
  std::vector<Index> leaving_;
};

/// Defined on the library's kernel.
void complete_subdivision(DcelArrays& graph);

}  // namespace keel::detail
