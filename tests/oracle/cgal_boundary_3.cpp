#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_3.h>

#include <array>
#include <map>
#include <vector>

#include "oracle/cgal_boundary.hpp"

namespace keel::test {

IndexRows cgal_boundary_3(PointView<double> points) {
  using Point = CGAL::Epick::Point_3;
  std::vector<Point> input;
  for (Index i = 0; i < points.size(); ++i) {
    input.emplace_back(points[i][0], points[i][1], points[i][2]);
  }
  std::vector<Point> corners;
  std::vector<std::array<std::size_t, 3>> faces;
  // The overload that takes these two vectors rounds its planes in CGAL 5.5.1. These traits do not.
  using Traits = CGAL::Convex_hull_traits_3<CGAL::Epick, CGAL::Default, CGAL::Tag_true>;
  CGAL::Convex_hull_3::internal::Indexed_triangle_set mesh(corners, faces);
  CGAL::convex_hull_3(input.begin(), input.end(), mesh, Traits());

  std::map<Point, Index> index_of;
  for (Index i = 0; i < input.size(); ++i) index_of[input[i]] = i;
  IndexRows triangles;
  for (const auto& face : faces) {
    IndexRow& triangle = triangles.emplace_back();
    for (const std::size_t corner : face) triangle.push_back(index_of.at(corners[corner]));
  }
  return triangles;
}

}  // namespace keel::test
