#pragma once

#include <string>
#include <vector>

#include "keel/detail/hull/tuning.hpp"

namespace keel::test {

/// One way to compute a hull, boundary points included.
struct HullMethod {
  HullAlgorithm algorithm = HullAlgorithm::automatic;
  bool eager = false;  ///< whether few points are to reach the stages meant for many
  unsigned threads = 0;

  template <Coordinate T>
  Hull<Widened<T>> operator()(PointView<T> points) const {
    return detail::exact_hull(points,
                              {.algorithm = algorithm, .threads = threads, .boundary_points = true},
                              eager ? detail::HullTuning::eager() : detail::HullTuning{});
  }

  std::string name() const { return std::string(name_of(algorithm)) + (eager ? ", eager" : ""); }
};

/// Every algorithm that takes this dimension, in both tunings.
inline std::vector<HullMethod> hull_methods(std::size_t dimension) {
  std::vector<HullMethod> methods;
  for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
    methods.push_back({algorithm, false});
    methods.push_back({algorithm, true});
  }
  return methods;
}

}  // namespace keel::test
