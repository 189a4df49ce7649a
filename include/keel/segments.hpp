#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Finding where segments in the plane meet. To use a kernel of your own, also include
/// keel/segments/with_kernel.hpp.
///
/// Segments are closed. They may be vertical, repeated or of no length, and they may overlap, share
/// ends, and pass through one point in any number. Each point of a result lies exactly on its
/// segments. Give many segments as ExactSegments, or as a PointRange of rows x1 y1 x2 y2. A row
/// that is not four finite numbers throws keel::Error.
///
/// ```cpp
/// std::vector<std::array<double, 4>> rows = {{0, 0, 2, 2}, {0, 2, 2, 0}};
/// keel::all_intersections(rows).points[0].rounded();  // => {1, 1}
/// ```

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "keel/index_table.hpp"
#include "keel/kernel.hpp"
#include "keel/kernel/exact_point.hpp"
#include "keel/limits.hpp"

namespace keel {

/// A closed segment, given by its two ends.
using ExactSegment = std::array<ExactPoint, 2>;

/// What two segments have in common.
struct SegmentIntersection {
  /// The shape of the common part.
  enum class Kind {
    disjoint,  ///< The segments do not meet.
    point,     ///< They share exactly one point.
    overlap,   ///< They share a segment of some length.
  };

  /// Whether they are disjoint, share a point, or overlap.
  Kind kind = Kind::disjoint;

  /// The common point, or the lexicographically smaller end of the overlap.
  ExactPoint first = {};

  /// The common point again, or the other end of the overlap.
  ExactPoint last = {};
};

/// Returns what two segments have in common, in constant time.
SegmentIntersection intersect_segments(const ExactSegment& a, const ExactSegment& b);

/// The options of all_intersections().
struct IntersectionOptions {
  /// Whether to list the pairs that meet, or only count them. m segments through one point make m(m
  /// - 1)/2 pairs, but cost only O(m log n) to count.
  bool pairs = true;
};

/// All the places where some segments meet.
struct Intersections {
  /// Every point where segments cross or touch, and each end of an overlap, in lexicographic order.
  std::vector<ExactPoint> points;

  /// For each point, all the segments that hold it, in ascending order. This is always filled, so m
  /// segments that overlap, each with ends of its own, take O(m²) memory.
  IndexTable segments;

  /// Every i < j whose segments meet, in lexicographic order, if they were asked for.
  std::vector<IndexPair> pairs;

  /// How many such pairs there are, listed or not.
  std::uint64_t pair_count = 0;
};

/// The proof that two segments meet.
struct IntersectionWitness {
  /// The two segments, in ascending order.
  IndexPair pair = {};

  /// A point that lies on both.
  ExactPoint point;
};

namespace detail {

template <Coordinate T>
std::vector<ExactSegment> segments_of_rows(PointView<T> rows);

template <PointRange R>
std::vector<ExactSegment> exact_segments(const R& rows) {
  return segments_of_rows(ViewedPoints<CoordinateOf<R>>(rows).view());
}

}  // namespace detail

/// Returns all the places where the segments meet. It uses the sweep of Bentley and Ottmann, which
/// takes O((n + k) log n) for a result of size k.
Intersections all_intersections(std::span<const ExactSegment> segments,
                                const IntersectionOptions& options = {});

/// Does the same under limits, whose max_facets bounds the points, and also the pairs if they are
/// listed.
Intersections all_intersections(std::span<const ExactSegment> segments,
                                const IntersectionOptions& options, const WorkLimits& limits);

/// Returns the same for segments given as rows x1 y1 x2 y2.
template <PointRange R>
Intersections all_intersections(const R& rows, const IntersectionOptions& options = {},
                                const WorkLimits& limits = {}) {
  return all_intersections(detail::exact_segments(rows), options, limits);
}

/// Returns two segments that meet, or nothing if no two do. It uses the sweep of Shamos and Hoey,
/// which takes O(n log n).
std::optional<IntersectionWitness> any_intersection(std::span<const ExactSegment> segments);

/// Does the same under limits.
std::optional<IntersectionWitness> any_intersection(std::span<const ExactSegment> segments,
                                                    const WorkLimits& limits);

/// Returns the same for segments given as rows x1 y1 x2 y2.
template <PointRange R>
std::optional<IntersectionWitness> any_intersection(const R& rows, const WorkLimits& limits = {}) {
  return any_intersection(detail::exact_segments(rows), limits);
}

}  // namespace keel
