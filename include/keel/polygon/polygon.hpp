#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The polygon type.
///
/// ```cpp
/// using Ring = std::vector<std::array<double, 2>>;
/// keel::Polygon frame(Ring{{0, 0}, {3, 0}, {3, 3}, {0, 3}});
/// frame.add_hole(Ring{{1, 1}, {2, 1}, {2, 2}, {1, 2}});
/// frame.ring_count();  // => 2
/// ```

#include <cstddef>
#include <span>
#include <vector>

#include "keel/kernel/exact_point.hpp"
#include "keel/kernel/point_traits.hpp"

namespace keel {

/// A region of the plane, in any number of parts, each an outer ring and its holes. A ring may run
/// either way, and may repeat its first point or any other.
///
/// The points are kept as listed, so an index counts through all rings in order, and edge i runs
/// from point i to the next of its ring. Adding a ring checks only that its points are finite and
/// in the plane; validate_polygon checks the rest. An index that is out of range throws
/// keel::Error.
class Polygon {
 public:
  /// Makes the empty set.
  Polygon() = default;

  /// Makes a polygon of one part with this outer ring.
  template <PointRange R>
  explicit Polygon(const R& outer) {
    add_part(outer);
  }

  /// Makes a polygon of one part with this outer ring of exact points.
  explicit Polygon(std::span<const ExactPoint> outer) { add_part(outer); }

  /// Starts another part with its outer ring.
  template <PointRange R>
  Polygon& add_part(const R& outer) {
    return add_part(exact_ring(detail::ViewedPoints<CoordinateOf<R>>(outer).view()));
  }

  /// Starts another part with its outer ring of exact points.
  Polygon& add_part(std::span<const ExactPoint> outer);

  /// Adds a hole to the last part. Throws keel::Error if there is no part yet.
  template <PointRange R>
  Polygon& add_hole(const R& ring) {
    return add_hole(exact_ring(detail::ViewedPoints<CoordinateOf<R>>(ring).view()));
  }

  /// Adds a hole of exact points to the last part.
  Polygon& add_hole(std::span<const ExactPoint> ring);

  /// Returns the number of parts.
  std::size_t part_count() const { return rings_.empty() ? 0 : rings_.back().part + 1; }

  /// Returns the number of outer rings and holes together.
  std::size_t ring_count() const { return rings_.size(); }

  /// Returns the points of all the rings, in order.
  std::span<const ExactPoint> points() const { return points_; }

  /// Returns the points of one ring.
  std::span<const ExactPoint> ring(std::size_t ring) const;

  /// Returns the part to which a ring belongs.
  std::size_t part_of(std::size_t ring) const { return entry(ring).part; }

  /// Returns whether a ring is a hole.
  bool is_hole(std::size_t ring) const { return entry(ring).is_hole; }

  /// Returns the index of a ring's first point.
  Index first_point(std::size_t ring) const { return entry(ring).first; }

  /// Returns the ring that lists a point, in time logarithmic in the number of rings.
  std::size_t ring_of(Index point) const;

  /// Returns whether both list the same points in the same rings and parts.
  bool operator==(const Polygon&) const = default;

 private:
  struct RingEntry {
    Index first = 0;
    Index size = 0;
    std::size_t part = 0;
    bool is_hole = false;

    bool operator==(const RingEntry&) const = default;
  };

  template <Coordinate T>
  std::vector<ExactPoint> exact_ring(PointView<T> ring) const;

  const RingEntry& entry(std::size_t ring) const;
  void append(std::span<const ExactPoint> ring, bool is_hole);

  std::vector<ExactPoint> points_;
  std::vector<RingEntry> rings_;
};

}  // namespace keel
