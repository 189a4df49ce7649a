#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/optimal_bounding_box.h>

#include "shapes/peers.hpp"

namespace keel::bench {

Race::Call cgal_box(PointView<double> points, double& volume) {
  std::vector<CGAL::Epick::Point_3> own;
  for (std::size_t i = 0; i < points.size(); ++i) {
    own.emplace_back(points[i][0], points[i][1], points[i][2]);
  }
  return [own, &volume] {
    std::array<CGAL::Epick::Point_3, 8> corners;
    CGAL::oriented_bounding_box(own, corners, CGAL::parameters::random_seed(1));
    volume = 6 * std::abs(CGAL::volume(corners[0], corners[1], corners[3], corners[5]));
  };
}

}  // namespace keel::bench
