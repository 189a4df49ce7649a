#include <algorithm>
#include <optional>
#include <string>

#include "keel/kernel/exact_coordinates.hpp"
#include "keel/voronoi.hpp"

// Each edge is cut down to the box once, one axis after the other, and is kept only if it then
// passes through the inside. A cell is what remains of its edges, joined along the box's sides
// wherever one does not lead to the next. O(n), with no rounding.

namespace keel {

using namespace detail;

namespace {

ExactPoint with_x_and_y_of(const ExactPoint& for_x, const ExactPoint& for_y) {
  return {exact_coordinates(for_x)[0], exact_coordinates(for_y)[1]};
}

class Clipper {
 public:
  Clipper(const Voronoi& diagram, const ExactPoint& low, const ExactPoint& high)
      : diagram_(diagram), kept_as_(diagram.vertex_count(), no_index) {
    corners_ = {low, with_x_and_y_of(high, low), high, with_x_and_y_of(low, high)};
    clipped_.vertices.assign(corners_.begin(), corners_.end());
    for (const VoronoiEdge& edge : diagram.edges()) pieces_.push_back(piece_of(edge));
  }

  ClippedVoronoi cells() && {
    const bool is_cut = std::ranges::any_of(pieces_, [](const auto& p) { return p.has_value(); });
    const ExactPoint* owner = nullptr;  // of the whole box
    if (!is_cut && diagram_.point_count() > 0) {
      owner = &diagram_.point(diagram_.nearest_site(midpoint(corners_[0], corners_[2])));
    }
    std::vector<Index> ring;
    for (Index i = 0; i < diagram_.point_count(); ++i) {
      trace(diagram_.cell(i), ring);
      if (owner != nullptr && *owner == diagram_.point(i)) ring = {0, 1, 2, 3};
      clipped_.cells.push_back(ring);
    }
    return std::move(clipped_);
  }

 private:
  using Exact = ExactPointPredicates;
  using Piece = std::array<Index, 2>;

  /// An end of an edge, which is at infinity if it has no point.
  struct End {
    std::optional<ExactPoint> point;
    Index vertex;  // of the diagram, while it is not cut off
  };

  End end_at(Index vertex) const {
    if (vertex == Voronoi::infinity) return {std::nullopt, no_index};
    return {diagram_.vertex(vertex), vertex};
  }

  std::optional<Piece> piece_of(const VoronoiEdge& edge) {
    std::array<End, 2> ends{end_at(edge.from), end_at(edge.to)};
    if (!cut(edge, 0, ends) || !cut(edge, 1, ends)) return std::nullopt;
    return Piece{keep(ends[0]), keep(ends[1])};
  }

  /// Cuts the edge to the box's extent on one axis. False if none of it is strictly within.
  bool cut(const VoronoiEdge& edge, std::size_t axis, std::array<End, 2>& ends) const {
    const ExactPoint& left = diagram_.point(edge.left);
    const ExactPoint& right = diagram_.point(edge.right);
    const Sign heading =
        axis == 0 ? Exact::compare(left, right, 1) : Exact::compare(right, left, 0);
    if (heading == Sign::zero) {
      const ExactPoint level = midpoint(left, right);
      return Exact::compare(level, corners_[0], axis) == Sign::positive &&
             Exact::compare(level, corners_[2], axis) == Sign::negative;
    }
    for (std::size_t i = 0; i < 2; ++i) {
      const Sign outwards = i == 0 ? -heading : heading;
      const std::size_t corner = outwards == Sign::positive ? 2 : 0;
      const auto beyond = [&](const ExactPoint& point) {
        return outwards * Exact::compare(point, corners_[corner], axis);
      };
      if (ends[1 - i].point && beyond(*ends[1 - i].point) != Sign::negative) return false;
      if (ends[i].point && beyond(*ends[i].point) != Sign::positive) continue;
      const std::size_t along_side = (corner + (axis == 0 ? 3 : 1)) % 4;
      ends[i] = {bisector_crossing(left, right, corners_[corner], corners_[along_side]), no_index};
    }
    return true;
  }

  /// Edges meet only at vertices, so a cut end can coincide with nothing but a corner.
  Index keep(const End& end) {
    if (end.vertex != no_index && kept_as_[end.vertex] != no_index) return kept_as_[end.vertex];
    auto index = static_cast<Index>(std::ranges::find(corners_, *end.point) - corners_.begin());
    if (index == corners_.size()) {
      index = static_cast<Index>(clipped_.vertices.size());
      clipped_.vertices.push_back(*end.point);
    }
    if (end.vertex != no_index) kept_as_[end.vertex] = index;
    return index;
  }

  /// For a point on the box: side k runs from corner k up to, but not including, the next.
  Index side_of(Index vertex) const {
    if (vertex < 4) return vertex;
    Index side = 0;
    while (side < 3 &&
           Exact::compare(clipped_.vertices[vertex], corners_[side], 1 - side % 2) != Sign::zero) {
      ++side;
    }
    return side;
  }

  void trace(const VoronoiCell& cell, std::vector<Index>& ring) {
    boundary_.clear();
    for (std::size_t j = 0; j < cell.edges.size(); ++j) {
      const std::optional<Piece>& piece = pieces_[cell.edges[j]];
      if (!piece) continue;
      const bool is_left = diagram_.edges()[cell.edges[j]].right == cell.neighbours[j];
      boundary_.push_back(is_left ? *piece : Piece{(*piece)[1], (*piece)[0]});
    }
    ring.clear();
    for (std::size_t j = 0; j < boundary_.size(); ++j) {
      const auto [start, exit] = boundary_[j];
      const Index entry = boundary_[(j + 1) % boundary_.size()][0];
      ring.push_back(start);
      if (exit == entry) continue;
      ring.push_back(exit);
      const Index last_side = side_of(entry);
      for (Index side = side_of(exit); side != last_side;) {
        side = (side + 1) % 4;
        if (side != entry) ring.push_back(side);
      }
    }
  }

  const Voronoi& diagram_;
  std::array<ExactPoint, 4> corners_;
  ClippedVoronoi clipped_;
  std::vector<Index> kept_as_;                // for each vertex of the diagram
  std::vector<std::optional<Piece>> pieces_;  // for each edge
  std::vector<Piece> boundary_;
};

}  // namespace

ClippedVoronoi clip(const Voronoi& diagram, const ExactPoint& low, const ExactPoint& high) {
  for (std::size_t axis = 0; axis < 2; ++axis) {
    if (ExactPointPredicates::compare(low, high, axis) == Sign::negative) continue;
    throw Error(std::string("the box has no area: its low ") + "xy"[axis] +
                " is not below its high " + "xy"[axis]);
  }
  return Clipper(diagram, low, high).cells();
}

}  // namespace keel
