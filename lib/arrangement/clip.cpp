#include <algorithm>

#include "dcel/box_clipper.hpp"
#include "keel/arrangement.hpp"

namespace keel {

using namespace detail;

namespace {

class ArrangedLine {
 public:
  explicit ArrangedLine(const std::array<ExactPoint, 2>& points)
      : points_(points),
        headings_{ExactPointPredicates::compare(points[1], points[0], 0),
                  ExactPointPredicates::compare(points[1], points[0], 1)} {}

  Sign heading(std::size_t axis) const { return headings_[axis]; }
  ExactPoint any_point() const { return points_[0]; }
  ExactPoint crossing(const ExactPoint& a, const ExactPoint& b) const {
    return line_crossing(points_[0], points_[1], a, b);
  }

 private:
  std::array<ExactPoint, 2> points_;
  std::array<Sign, 2> headings_;
};

IndexTable clipped_edges(const Arrangement& lines, BoxClipper& clipper) {
  const Dcel& dcel = lines.dcel();
  std::vector<ArrangedLine> of_row;
  for (const Index row : lines.representatives()) of_row.emplace_back(lines.line(row));
  const auto end_at = [&](Index vertex) {
    return vertex == Dcel::infinity ? BoxClipper::End()
                                    : BoxClipper::End{dcel.point(vertex), vertex};
  };
  IndexTable edges;
  for (Index e = 0; e < dcel.edge_count(); ++e) {
    const auto piece = clipper.piece_of(of_row[lines.line_of(e)],
                                        {end_at(dcel.origin(2 * e)), end_at(dcel.target(2 * e))});
    edges.push_back(piece ? std::span<const Index>(*piece) : std::span<const Index>());
  }
  return edges;
}

bool face_holds(const Arrangement& lines, Index face, const ExactPoint& point) {
  const Dcel::Cycle boundary = lines.dcel().outer_boundary(face);
  return std::all_of(boundary.begin(), Dcel::Cycle::end(), [&](Index h) {
    const auto& ends = lines.line(lines.line_of(h / 2));
    return orient2d(ends[h % 2], ends[1 - h % 2], point) == Sign::positive;
  });
}

}  // namespace

ClippedArrangement clip(const Arrangement& lines, const PlaneQuery& low, const PlaneQuery& high) {
  const Dcel& dcel = lines.dcel();
  BoxClipper clipper(dcel.vertex_count(), low.point(), high.point());
  ClippedArrangement clipped;
  clipped.edges = clipped_edges(lines, clipper);
  const bool is_whole = std::ranges::all_of(clipped.edges, [](auto ends) { return ends.empty(); });
  const ExactPoint centre = clipper.centre();
  std::vector<BoxClipper::Piece> boundary;
  std::vector<Index> ring;
  for (Index face = 0; face < dcel.face_count(); ++face) {
    boundary.clear();
    for (const Index h : dcel.outer_boundary(face)) {
      const auto ends = clipped.edges[h / 2];
      if (!ends.empty()) boundary.push_back({ends[h % 2], ends[1 - h % 2]});
    }
    clipper.join(boundary, ring);
    if (is_whole && face_holds(lines, face, centre)) ring = {0, 1, 2, 3};
    clipped.faces.push_back(ring);
  }
  clipped.vertices = std::move(clipper).vertices();
  return clipped;
}

}  // namespace keel
