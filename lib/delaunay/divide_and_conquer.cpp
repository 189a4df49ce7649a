#include <bit>
#include <utility>

#include "delaunay/algorithms.hpp"
#include "delaunay/conflict.hpp"
#include "delaunay/simplices.hpp"
#include "keel/detail/free_list.hpp"

// Divide and conquer (Guibas and Stolfi, 1985). Triangulate the left and the right half, find their
// lower common tangent, and zip them together upwards. Each new cross edge goes to the first site
// that a circle rising through the last one meets, and the edges it would cross are deleted.
//
// O(n log n) on every input. A half may be collinear, so this works on edges, not triangles.

namespace keel::detail {

namespace {

using Edge = std::size_t;

/// Directed edges in pairs, each in the ring of those that leave its origin.
class EdgeRings {
 public:
  static Edge reverse(Edge e) { return e ^ 1U; }

  std::size_t size() const { return edges_.size(); }
  Index origin(Edge e) const { return edges_[e].origin; }
  Index target(Edge e) const { return origin(reverse(e)); }
  Edge counterclockwise(Edge e) const { return edges_[e].counterclockwise; }
  Edge clockwise(Edge e) const { return edges_[e].clockwise; }

  /// The edges that leave the target, round the face on the left and on the right.
  Edge next_on_left(Edge e) const { return clockwise(reverse(e)); }
  Edge next_on_right(Edge e) const { return counterclockwise(reverse(e)); }

  Edge add(Index from, Index to) {
    const Edge e = free_edges_.acquire([&] {
      edges_.resize(size() + 2);
      return size() - 2;
    });
    edges_[e] = {from, e, e};
    edges_[reverse(e)] = {to, reverse(e), reverse(e)};
    return e;
  }

  /// Guibas and Stolfi's splice: joins the rings of a and b if they differ, and else splits theirs.
  void splice(Edge a, Edge b) {
    std::swap(edges_[a].counterclockwise, edges_[b].counterclockwise);
    edges_[counterclockwise(a)].clockwise = a;
    edges_[counterclockwise(b)].clockwise = b;
  }

  /// A new edge from the target of a to the origin of b, with all three round one left face.
  Edge connect(Edge a, Edge b) {
    const Edge e = add(target(a), origin(b));
    splice(e, next_on_left(a));
    splice(reverse(e), b);
    return e;
  }

  void remove(Edge e) {
    splice(e, clockwise(e));
    splice(reverse(e), clockwise(reverse(e)));
    free_edges_.release(e);
  }

 private:
  struct Record {
    Index origin;
    Edge counterclockwise;
    Edge clockwise;
  };

  std::vector<Record> edges_;
  FreeList<Edge> free_edges_;
};

class DivideAndConquer {
 public:
  explicit DivideAndConquer(const Sites& sites)
      : sites_(sites),
        steps_left_(steps_per_site_and_level * sites.size() *
                    static_cast<std::size_t>(std::bit_width(sites.size()))) {}

  std::vector<Index> triangles() {
    triangulate(0, static_cast<Index>(sites_.size()));
    std::vector<Index> found;
    for (Edge e = 0; e < edges_.size(); ++e) {
      const Edge second = edges_.next_on_left(e);
      const Triangle face{edges_.origin(e), edges_.target(e), edges_.target(second)};
      if (face[0] < face[1] && face[0] < face[2] &&
          edges_.next_on_left(edges_.next_on_left(second)) == e &&
          sites_.orientation(face) == Sign::positive) {
        found.insert(found.end(), face.begin(), face.end());
      }
    }
    return found;
  }

 private:
  /// Far more than exact predicates need. The limit stops a kernel that would loop for ever.
  static constexpr std::size_t steps_per_site_and_level = 32;

  /// The hull edges that leave the first site counterclockwise and the last site clockwise.
  struct Ends {
    Edge first;
    Edge last;
  };

  Ends triangulate(Index begin, Index end) {
    if (end - begin <= 3) return two_or_three(begin, end);
    checkpoint(begin, sites_.size());
    const Index middle = begin + (end - begin) / 2;
    const Ends left = triangulate(begin, middle);
    const Ends right = triangulate(middle, end);
    const Edge base = lower_tangent(left.last, right.first);
    const Ends whole{edges_.target(base) == begin ? EdgeRings::reverse(base) : left.first,
                     edges_.origin(base) == end - 1 ? base : right.last};
    zip(base);
    return whole;
  }

  Ends two_or_three(Index begin, Index end) {
    const Edge a = edges_.add(begin, begin + 1);
    if (end - begin == 2) return {a, EdgeRings::reverse(a)};
    const Edge b = edges_.add(begin + 1, begin + 2);
    edges_.splice(EdgeRings::reverse(a), b);
    const Sign side = turn(sites_, begin, begin + 1, begin + 2);
    if (side != Sign::zero) {
      const Edge closing = edges_.connect(b, a);
      if (side == Sign::negative) return {EdgeRings::reverse(closing), closing};
    }
    return {a, EdgeRings::reverse(b)};
  }

  /// Adds the tangent, directed from right to left.
  Edge lower_tangent(Edge left, Edge right) {
    for (;; count_step()) {
      if (side_of(left, edges_.origin(right)) == Sign::positive) {
        left = edges_.next_on_left(left);
      } else if (side_of(right, edges_.origin(left)) == Sign::negative) {
        right = edges_.next_on_right(right);
      } else {
        return edges_.connect(EdgeRings::reverse(right), left);
      }
    }
  }

  void zip(Edge base) {
    for (;; count_step()) {
      const auto left = candidate(base, EdgeRings::reverse(base), &EdgeRings::counterclockwise);
      const auto right = candidate(base, base, &EdgeRings::clockwise);
      if (!left && !right) return;
      if (!left || (right && in_circle(base, *left, *right))) {
        base = edges_.connect(*right, EdgeRings::reverse(base));
      } else {
        base = edges_.connect(EdgeRings::reverse(base), EdgeRings::reverse(*left));
      }
    }
  }

  /// Turns about one end of the base, deleting edges while the next one ends inside their circle.
  /// Returns the edge that stays, if it rises above the base.
  std::optional<Edge> candidate(Edge base, Edge from, Edge (EdgeRings::*rotate)(Edge) const) {
    Edge edge = (edges_.*rotate)(from);
    if (side_of(base, edges_.target(edge)) != Sign::negative) return std::nullopt;
    for (;; count_step()) {
      const Edge next = (edges_.*rotate)(edge);
      if (next == from || !in_circle(base, edge, next)) return edge;
      edges_.remove(edge);
      edge = next;
    }
  }

  Sign side_of(Edge e, Index site) const {
    return turn(sites_, edges_.origin(e), edges_.target(e), site);
  }

  /// Whether `other` ends inside the circle through the base and the end of `rising`.
  bool in_circle(Edge base, Edge rising, Edge other) const {
    const Triangle triangle{edges_.target(base), edges_.origin(base), edges_.target(rising)};
    return in_perturbed_sphere(sites_, triangle, edges_.target(other));
  }

  void count_step() {
    if (steps_left_-- == 0) throw_inconsistent_kernel();
  }

  const Sites& sites_;
  EdgeRings edges_;
  std::uint64_t steps_left_;
};

}  // namespace

Simplices divide_and_conquer(const Sites& sites) {
  std::vector<Index> triangles = DivideAndConquer(sites).triangles();
  return link_simplices(std::move(triangles), 3);
}

}  // namespace keel::detail
