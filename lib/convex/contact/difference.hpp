#pragma once

#include <optional>

#include "convex/floating/float_corral.hpp"
#include "keel/convex/contact.hpp"

namespace keel::detail::floating {

/// Points in 2D or 3D, in a pose.
struct Body {
  PointView<double> points;
  const Pose& pose;
  double reach;  ///< the largest magnitude of a coordinate of the points

  /// Where a point stands, rounded.
  Vec3 posed(Index i) const;
};

/// The Minkowski difference A - B in doubles, scaled by a power of two so that no coordinate of it,
/// and no partial sum on the way to one, exceeds 1. In 2D it lies in the plane z = 0.
class Difference {
 public:
  /// The bodies must outlive this.
  Difference(const Body& a, const Body& b);

  /// False if the numbers are so large or so small that the bounds below do not hold.
  bool is_in_range() const { return scale_ > 0; }

  const Body& a() const { return a_; }
  const Body& b() const { return b_; }
  std::size_t dimension() const { return a_.points.dimension(); }
  double scale() const { return scale_; }

  /// A coordinate of vertex() comes from products that are rounded once, and then from at most five
  /// rounded sums.
  static constexpr double vertex_error = 8 * roundoff;

  Vec3 vertex(IndexPair pair) const;

  /// Whether that coordinate of vertex() is certain to have no error.
  bool is_exact(IndexPair pair, std::size_t axis) const;

  /// The vertex for which direction·vertex is least, but for rounding.
  IndexPair lowest(const Vec3& direction) const;

  /// How far the true least value can be below the computed direction·vertex(lowest(direction)).
  /// Turning the direction and the scan each add 3u, both for the vertex that is found and for the
  /// true one. The vertex adds 8u, and the last product 3u.
  static double height_error(const Vec3& direction) {
    return 32 * roundoff *
           (std::abs(direction[0]) + std::abs(direction[1]) + std::abs(direction[2]));
  }

 private:
  const Body& a_;
  const Body& b_;
  Vec3 shift_ = {};
  double scale_ = 0;
};

using DifferenceCorral = FloatCorral<3, IndexPair>;

/// What the search for the point of a difference nearest to a target found.
struct Approach {
  DifferenceCorral corral;  ///< with the target as its origin

  /// A proven lower bound on the distance, which may be negative.
  double at_least = -infinity;
};

enum class Until { separated, nearest };

/// The method of Gilbert, Johnson and Keerthi (1988).
Approach approach(const Difference& difference, const Vec3& target, Until until);

/// Whether the true vertices that the corral names are proven to hold the origin.
bool holds_origin(const Difference& difference, const DifferenceCorral& corral);

}  // namespace keel::detail::floating
