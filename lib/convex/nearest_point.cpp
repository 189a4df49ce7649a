#include "convex/nearest_point.hpp"

#include <algorithm>
#include <utility>

namespace keel::detail {

void Corral::add(RationalVector point, Index label) {
  labels_.push_back(label);
  points_.push_back(std::move(point));
  weights_.emplace_back(0);
  while (!move_towards(affine_minimum())) {
  }
  std::ranges::fill(nearest_, 0);
  for (std::size_t i = 0; i < points_.size(); ++i) add_multiple(nearest_, weights_[i], points_[i]);
}

/// The weights of the point of the affine hull nearest the origin, from the normal equations.
RationalVector Corral::affine_minimum() const {
  std::vector<RationalVector> edges;
  for (std::size_t i = 1; i < points_.size(); ++i) {
    edges.push_back(difference(points_[i], points_[0]));
  }
  Echelon equations;
  for (const RationalVector& edge : edges) {
    RationalVector row;
    for (const RationalVector& other : edges) row.push_back(inner_product(edge, other));
    row.emplace_back(-inner_product(edge, points_[0]));
    equations.insert(std::move(row));
  }
  RationalVector weights = {1};
  for (const RationalVector& row : equations.rows()) {
    weights[0] -= row.back();
    weights.push_back(row.back());
  }
  return weights;
}

/// Moves the weights as far as they stay non-negative, drops the points whose weight is then zero,
/// and tells whether they arrived.
bool Corral::move_towards(const RationalVector& target) {
  Rational share = 1;
  for (std::size_t i = 0; i < target.size(); ++i) {
    if (target[i] < 0) share = std::min(share, Rational(weights_[i] / (weights_[i] - target[i])));
  }
  if (share == 1) {
    weights_ = target;
  } else {
    add_multiple(weights_, share, difference(target, weights_));
  }
  for (auto i = std::ssize(weights_) - 1; i >= 0; --i) {
    if (*(weights_.begin() + i) != 0) continue;
    weights_.erase(weights_.begin() + i);
    points_.erase(points_.begin() + i);
    labels_.erase(labels_.begin() + i);
  }
  return share == 1;
}

}  // namespace keel::detail
