#pragma once

// Where segments in the plane meet. To run this on a kernel of your own, add
// keel/segments/with_kernel.hpp.
//
// Segments are closed. They may be vertical, repeated or of no length, overlap, share ends, and
// pass through one point in any number. Each point of a result lies exactly on its segments. Many
// segments are given as ExactSegments, or as any PointRange of rows x1 y1 x2 y2; a row that is not
// four finite numbers throws keel::Error.

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "keel/detail/watch.hpp"
#include "keel/index_table.hpp"
#include "keel/kernel.hpp"
#include "keel/kernel/exact_point.hpp"

namespace keel {

using ExactSegment = std::array<ExactPoint, 2>;

/// What two segments have in common.
struct SegmentIntersection {
  enum class Kind { disjoint, point, overlap };

  Kind kind = Kind::disjoint;

  /// The ends of an overlap, in lexicographic order. For a point, both are that point.
  ExactPoint first = {};
  ExactPoint last = {};
};

SegmentIntersection intersect_segments(const ExactSegment& a, const ExactSegment& b);

struct IntersectionOptions {
  /// Whether to list the pairs. m segments through one point make m(m - 1)/2 of them.
  bool pairs = true;

  /// Here max_facets bounds the points, and the pairs if they are listed, as they are found.
  WorkLimits limits = {};
};

struct Intersections {
  /// Every point where segments cross or touch, and each end of an overlap, in lexicographic order.
  std::vector<ExactPoint> points;

  /// For each point, all segments that hold it, ascending.
  IndexTable segments;

  /// Every i < j whose segments meet, in lexicographic order, if they were asked for.
  std::vector<IndexPair> pairs;

  /// How many such pairs there are, listed or not.
  std::uint64_t pair_count = 0;
};

/// Two segments that meet, ascending, and a point on both.
struct IntersectionWitness {
  IndexPair pair = {};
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

/// By the sweep of Bentley and Ottmann, in O((n + k) log n) for a result of size k.
Intersections all_intersections(std::span<const ExactSegment> segments,
                                const IntersectionOptions& options = {});

template <PointRange R>
Intersections all_intersections(const R& rows, const IntersectionOptions& options = {}) {
  return detail::minding_memory(
      [&] { return all_intersections(detail::exact_segments(rows), options); });
}

/// By the sweep of Shamos and Hoey, in O(n log n). Nothing if no two segments meet.
std::optional<IntersectionWitness> any_intersection(std::span<const ExactSegment> segments,
                                                    const WorkLimits& limits = {});

template <PointRange R>
std::optional<IntersectionWitness> any_intersection(const R& rows, const WorkLimits& limits = {}) {
  return detail::minding_memory(
      [&] { return any_intersection(detail::exact_segments(rows), limits); });
}

}  // namespace keel
