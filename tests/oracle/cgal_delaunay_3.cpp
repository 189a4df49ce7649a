#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <map>
#include <vector>

#include "oracle/cgal_delaunay.hpp"

namespace keel::test {

IndexTable cgal_delaunay_3(PointView<double> points) {
  using Point = CGAL::Epick::Point_3;
  CGAL::Delaunay_triangulation_3<CGAL::Epick> triangulation;
  std::map<Point, Index> index_of;
  for (Index i = 0; i < points.size(); ++i) {
    const Point point(points[i][0], points[i][1], points[i][2]);
    if (index_of.emplace(point, i).second) triangulation.insert(point);
  }
  std::vector<Index> rows;
  for (const auto cell : triangulation.finite_cell_handles()) {
    for (int i = 0; i < 4; ++i) rows.push_back(index_of.at(cell->vertex(i)->point()));
  }
  return {rows, 4};
}

}  // namespace keel::test
