#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <map>
#include <vector>

#include "oracle/cgal_delaunay.hpp"

namespace keel::test {

IndexTable cgal_delaunay_2(PointView<double> points, std::span<const IndexPair> segments) {
  using Point = CGAL::Epick::Point_2;
  const auto point = [&](Index i) { return Point(points[i][0], points[i][1]); };
  CGAL::Constrained_Delaunay_triangulation_2<CGAL::Epick> triangulation;
  std::map<Point, Index> index_of;
  for (Index i = 0; i < points.size(); ++i) {
    if (index_of.emplace(point(i), i).second) triangulation.insert(point(i));
  }
  for (const auto& [from, to] : segments) {
    if (point(from) != point(to)) triangulation.insert_constraint(point(from), point(to));
  }
  std::vector<Index> rows;
  for (const auto face : triangulation.finite_face_handles()) {
    for (int i = 0; i < 3; ++i) rows.push_back(index_of.at(face->vertex(i)->point()));
  }
  return {rows, 3};
}

}  // namespace keel::test
