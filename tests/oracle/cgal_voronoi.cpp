#include "oracle/cgal_voronoi.hpp"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <algorithm>
#include <map>

namespace keel::test {

std::set<std::array<Index, 2>> cgal_voronoi_neighbours(PointView<double> points) {
  using Point = CGAL::Epick::Point_2;
  CGAL::Delaunay_triangulation_2<CGAL::Epick> delaunay;
  std::map<Point, Index> index_of;
  for (Index i = 0; i < points.size(); ++i) {
    const Point point(points[i][0], points[i][1]);
    if (index_of.emplace(point, i).second) delaunay.insert(point);
  }
  std::set<std::array<Index, 2>> pairs;
  for (const auto& [face, opposite] : delaunay.finite_edges()) {
    if (delaunay.dimension() == 2 && !delaunay.is_infinite(face) &&
        !delaunay.is_infinite(face->neighbor(opposite)) &&
        delaunay.side_of_oriented_circle(face, delaunay.mirror_vertex(face, opposite)->point()) ==
            CGAL::ON_ORIENTED_BOUNDARY) {
      continue;
    }
    const Index a = index_of.at(face->vertex(delaunay.cw(opposite))->point());
    const Index b = index_of.at(face->vertex(delaunay.ccw(opposite))->point());
    pairs.insert({std::min(a, b), std::max(a, b)});
  }
  return pairs;
}

}  // namespace keel::test
