#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/convex_hull_2.h>

#include <iterator>
#include <map>
#include <vector>

#include "oracle/cgal_boundary.hpp"

namespace keel::test {

IndexRows cgal_boundary_2(PointView<double> points) {
  using Point = CGAL::Epick::Point_2;
  std::vector<Point> input;
  for (Index i = 0; i < points.size(); ++i) input.emplace_back(points[i][0], points[i][1]);
  std::vector<Point> cycle;
  CGAL::convex_hull_2(input.begin(), input.end(), std::back_inserter(cycle));

  std::map<Point, Index> index_of;
  for (Index i = 0; i < input.size(); ++i) index_of[input[i]] = i;
  IndexRows edges;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    edges.push_back({index_of.at(cycle[i]), index_of.at(cycle[(i + 1) % cycle.size()])});
  }
  return edges;
}

}  // namespace keel::test
