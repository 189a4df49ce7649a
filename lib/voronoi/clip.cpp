#include <algorithm>
#include <optional>

#include "dcel/box_clipper.hpp"
#include "keel/voronoi.hpp"

namespace keel {

using namespace detail;

namespace {

/// The line of an edge, by the sites on its two sides.
struct BisectorLine {
  const ExactPoint& left;
  const ExactPoint& right;

  Sign heading(std::size_t axis) const {
    return axis == 0 ? ExactPointPredicates::compare(left, right, 1)
                     : ExactPointPredicates::compare(right, left, 0);
  }
  ExactPoint any_point() const { return midpoint(left, right); }
  ExactPoint crossing(const ExactPoint& a, const ExactPoint& b) const {
    return bisector_crossing(left, right, a, b);
  }
};

}  // namespace

ClippedVoronoi clip(const Voronoi& diagram, const PlaneQuery& low, const PlaneQuery& high) {
  using Piece = BoxClipper::Piece;
  BoxClipper clipper(diagram.vertex_count(), low.point(), high.point());
  const auto end_at = [&](Index vertex) {
    return vertex == Voronoi::infinity ? BoxClipper::End()
                                       : BoxClipper::End{diagram.vertex(vertex), vertex};
  };
  std::vector<std::optional<Piece>> pieces;
  for (const VoronoiEdge& edge : diagram.edges()) {
    const BisectorLine line = {diagram.point(edge.left), diagram.point(edge.right)};
    pieces.push_back(clipper.piece_of(line, {end_at(edge.from), end_at(edge.to)}));
  }

  const bool is_cut = std::ranges::any_of(pieces, [](const auto& p) { return p.has_value(); });
  const ExactPoint* owner = nullptr;  // of the whole box
  if (!is_cut && diagram.point_count() > 0) {
    owner = &diagram.point(diagram.nearest_site(clipper.centre()));
  }
  ClippedVoronoi clipped;
  std::vector<Piece> boundary;
  std::vector<Index> ring;
  for (Index i = 0; i < diagram.point_count(); ++i) {
    const VoronoiCell& cell = diagram.cell(i);
    boundary.clear();
    for (std::size_t j = 0; j < cell.edges.size(); ++j) {
      const std::optional<Piece>& piece = pieces[cell.edges[j]];
      if (!piece) continue;
      const bool is_left = diagram.edges()[cell.edges[j]].right == cell.neighbours[j];
      boundary.push_back(is_left ? *piece : Piece{(*piece)[1], (*piece)[0]});
    }
    clipper.join(boundary, ring);
    if (owner != nullptr && *owner == diagram.point(i)) ring = {0, 1, 2, 3};
    clipped.cells.push_back(ring);
  }
  clipped.vertices = std::move(clipper).vertices();
  return clipped;
}

}  // namespace keel
