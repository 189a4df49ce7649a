#pragma once

#include <memory>
#include <string>

#include "support/hull_shape.hpp"

namespace keel::test {

/// All that a Hull must say, worked out from the points and an oracle's shape with none of the
/// library's geometry. One reference serves every algorithm, and every type that holds the points.
class HullReference {
 public:
  template <Coordinate T>
  HullReference(PointView<T> points, const HullShape& shape);

  /// What is wrong with the dimension, vertices and facets or with their order. Empty if nothing.
  template <WideCoordinate T>
  std::string listing_fault(const Hull<T>& hull) const;

  /// The same for the whole result, which must have been asked for boundary points: also its
  /// coordinates, neighbours, hyperplanes, affine hull, simplices, volume and boundary measure.
  /// Takes time quadratic in the number of facets.
  template <WideCoordinate T>
  std::string fault(const Hull<T>& hull) const;

 private:
  class Checks;
  std::shared_ptr<Checks> checks_;
};

}  // namespace keel::test
