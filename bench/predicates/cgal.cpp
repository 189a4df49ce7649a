#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include "predicates/calls.hpp"

namespace keel::bench {

Race::Call cgal_predicate(std::string_view name, const std::vector<double>& coordinates) {
  using K = CGAL::Epick;
  if (name == "orient2d") return over_groups<K::Point_2, 2, 3>(coordinates, K::Orientation_2());
  if (name == "orient3d") return over_groups<K::Point_3, 3, 4>(coordinates, K::Orientation_3());
  if (name == "incircle") {
    return over_groups<K::Point_2, 2, 4>(coordinates, K::Side_of_oriented_circle_2());
  }
  return over_groups<K::Point_3, 3, 5>(coordinates, K::Side_of_oriented_sphere_3());
}

}  // namespace keel::bench
