#pragma once

#include <cstddef>
#include <vector>

#include "convex/vectors.hpp"

namespace keel::detail {

/// The state of Wolfe's algorithm for the point of a polytope nearest the origin: affinely
/// independent points, and positive weights that give the point of their affine hull nearest the
/// origin.
class Corral {
 public:
  Corral(const RationalVector& point, Index label)
      : points_{point}, labels_{label}, weights_{1}, nearest_(point) {}

  const RationalVector& nearest() const { return nearest_; }

  /// What the caller calls each point, and its weight.
  const std::vector<Index>& labels() const { return labels_; }
  const RationalVector& weights() const { return weights_; }

  /// Takes in a point p with p·nearest() < nearest()·nearest(), which brings nearest() strictly
  /// closer to the origin. So no corral comes twice, and the algorithm ends.
  void add(RationalVector point, Index label);

 private:
  RationalVector affine_minimum() const;
  bool move_towards(const RationalVector& target);

  std::vector<RationalVector> points_;
  std::vector<Index> labels_;
  RationalVector weights_;
  RationalVector nearest_;
};

}  // namespace keel::detail
