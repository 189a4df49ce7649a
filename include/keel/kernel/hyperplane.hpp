#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Exact hyperplanes, such as those of a hull's facets.
///
/// ```cpp
/// keel::Hyperplane plane = hull.hyperplane(0);
/// bool is_beyond = plane.side(std::array{2.0, -1.0}) == keel::Sign::positive;
/// ```

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <type_traits>
#include <vector>

#include "keel/kernel/point_traits.hpp"
#include "keel/kernel/sign.hpp"

namespace keel {

class Hyperplane;

namespace detail {
struct PlaneEquation;
inline const PlaneEquation& equation_of(const Hyperplane& plane);
}  // namespace detail

/// The oriented hyperplane a·x + b = 0, held exactly. Copies are cheap. keel/rational.hpp gives its
/// integer coefficients, and makes one from coefficients.
class Hyperplane {
 public:
  /// @private This constructor is for the library's own use.
  explicit Hyperplane(std::shared_ptr<const detail::PlaneEquation> equation);

  /// Returns the number of coordinates of the points that it separates.
  std::size_t dimension() const;

  /// Returns the exact sign of a·point + b. The point must have dimension() coordinates.
  template <Coordinate T>
  Sign side(const T* point) const;

  /// Returns the same sign, and throws keel::Error unless the point has dimension() coordinates.
  template <Coordinate T, std::size_t D>
  Sign side(const std::array<T, D>& point) const {
    require_dimension(D);
    return side(point.data());
  }

  /// Does the same for AnyPoint of another type.
  template <detail::OtherPoint P>
    requires(!Coordinate<std::remove_extent_t<P>>)
  Sign side(const P& point) const {
    require_dimension(detail::dimension_of(point));
    return side(detail::copy_of(point, dimension()).data());
  }

  /// Returns the unit normal a / |a|, to within a few ulps.
  std::vector<double> normal() const;

  /// Returns b / |a|, to within a few ulps, so normal()·x + offset() is the signed distance of x.
  double offset() const;

  /// Returns the same hyperplane with its two sides exchanged.
  Hyperplane flipped() const;

  /// Returns whether both have the same points and the same positive side.
  bool operator==(const Hyperplane& other) const;

 private:
  friend const detail::PlaneEquation& detail::equation_of(const Hyperplane& plane);

  void require_dimension(std::size_t of_point) const;

  std::shared_ptr<const detail::PlaneEquation> equation_;
};

namespace detail {

inline const PlaneEquation& equation_of(const Hyperplane& plane) { return *plane.equation_; }

/// The hyperplane through d points of dimension d whose side(q) is orientation(points..., q), or
/// nothing if the points are affinely dependent.
template <Coordinate T>
std::optional<Hyperplane> hyperplane_through(std::span<const T* const> points);

/// The hyperplanes of a simplex of d + 1 points, each negative at the point that it lacks, in the
/// order of those points. None if the points are affinely dependent.
template <Coordinate T>
std::vector<Hyperplane> hyperplanes_of_simplex(std::span<const T* const> simplex);

/// x[axis] = point[axis], positive where x[axis] is greater.
template <Coordinate T>
Hyperplane axis_hyperplane(const T* point, std::size_t axis, std::size_t dimension);

/// Turns `plane` about its intersection with `other` until it meets `point`, which must not lie on
/// `other`. The result agrees with `plane` in sign at every point of `other`.
template <Coordinate T>
Hyperplane turn_to_point(const Hyperplane& plane, const Hyperplane& other, const T* point);

/// The exact sign of a[axis].
Sign normal_sign(const Hyperplane& plane, std::size_t axis);

/// Equal for equal hyperplanes.
std::size_t hash_of(const Hyperplane& plane);

}  // namespace detail

}  // namespace keel
