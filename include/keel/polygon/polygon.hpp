#pragma once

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
  /// The empty set.
  Polygon() = default;

  template <PointRange R>
  explicit Polygon(const R& outer) {
    add_part(outer);
  }
  explicit Polygon(std::span<const ExactPoint> outer) { add_part(outer); }

  /// Starts another part with its outer ring.
  template <PointRange R>
  Polygon& add_part(const R& outer) {
    return add_part(exact_ring(detail::ViewedPoints<CoordinateOf<R>>(outer).view()));
  }
  Polygon& add_part(std::span<const ExactPoint> outer);

  /// Adds a hole to the last part. Throws if there is none.
  template <PointRange R>
  Polygon& add_hole(const R& ring) {
    return add_hole(exact_ring(detail::ViewedPoints<CoordinateOf<R>>(ring).view()));
  }
  Polygon& add_hole(std::span<const ExactPoint> ring);

  std::size_t part_count() const { return rings_.empty() ? 0 : rings_.back().part + 1; }
  std::size_t ring_count() const { return rings_.size(); }
  std::span<const ExactPoint> points() const { return points_; }

  std::span<const ExactPoint> ring(std::size_t ring) const;
  std::size_t part_of(std::size_t ring) const { return entry(ring).part; }
  bool is_hole(std::size_t ring) const { return entry(ring).is_hole; }

  /// The index of a ring's first point.
  Index first_point(std::size_t ring) const { return entry(ring).first; }

  /// The ring that lists a point, in O(log rings).
  std::size_t ring_of(Index point) const;

  /// Whether the same points are listed in the same rings and parts.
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
