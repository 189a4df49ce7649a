#include <string>
#include <utility>

#include "detail/bucket_sort.hpp"
#include "keel/rational.hpp"
#include "keel/segments/with_kernel.hpp"
#include "kernel/coordinate_types.hpp"
#include "segments/library_sweep.hpp"

namespace keel {
namespace detail {

template <Coordinate T>
std::vector<ExactSegment> segments_of_rows(PointView<T> rows) {
  require_usable(rows);
  if (!rows.empty() && rows.dimension() != 4) {
    throw Error("a segment needs the 4 numbers x1 y1 x2 y2, but these rows have " +
                std::to_string(rows.dimension()));
  }
  std::vector<ExactSegment> segments;
  segments.reserve(rows.size());
  prefer_huge_pages(segments.data(), rows.size() * sizeof(ExactSegment));
  try {
    for (std::size_t i = 0; i < rows.size(); ++i) {
      const T* row = rows[i];
      segments.push_back({ExactPoint(row[0], row[1]), ExactPoint(row[2], row[3])});
    }
  } catch (const Error& error) {
    throw Error("segment " + std::to_string(segments.size()) + ": " + error.what());
  }
  return segments;
}

#define KEEL_INSTANTIATE(T) template std::vector<ExactSegment> segments_of_rows(PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

Polylines polylines_of_segments(std::span<const ExactSegment> segments) {
  Polylines polylines(2 * segments.size());
  for (const auto& [from, to] : segments) polylines.add_segment(from, to);
  return polylines;
}

IntersectionCollector::IntersectionCollector(std::size_t segments,
                                             const IntersectionOptions& options)
    : lists_pairs_(options.pairs), next_on_strand_(segments), has_ended_(segments) {}

// A pair is counted at its first common point. Two segments here have met before only if they
// arrive along one strand.
void IntersectionCollector::visit(const SweepEvent& event) {
  if (first_on_strand_.size() < event.strand_limit) {
    first_on_strand_.resize(event.strand_limit, no_index);
  }
  const auto add_alone = [&](Index segment) {
    here_.push_back(segment);
    pair_with_earlier(here_.size() - 1);
  };
  here_.clear();
  for (const SweepEvent::End& end : event.ending) has_ended_[end.segment / 2] = true;
  for (const Index strand : event.arriving) arrive_along(strand);
  for (const SweepEvent::End& end : event.starting) {
    const Index segment = end.segment / 2;
    next_on_strand_[segment] = std::exchange(first_on_strand_[end.strand], segment);
    add_alone(segment);
  }
  for (std::size_t i = 1; i < event.links.size(); ++i) {
    const bool has_both_ends_here = event.links[i - 1] / 2 == event.links[i] / 2;
    if (has_both_ends_here) add_alone(event.links[i] / 2);
  }
  if (here_.size() < 2) return;
  std::ranges::sort(here_);
  found_.points.push_back(*event.point);
  check_size();
  found_.segments.push_back(here_);
}

void IntersectionCollector::arrive_along(Index strand) {
  const std::size_t first = here_.size();
  for (Index* slot = &first_on_strand_[strand]; *slot != no_index;) {
    const Index segment = *slot;
    here_.push_back(segment);
    if (has_ended_[segment]) {
      *slot = next_on_strand_[segment];
    } else {
      slot = &next_on_strand_[segment];
    }
  }
  pair_with_earlier(first);
}

/// Pairs each segment of here_ from `first` on with each one before that.
void IntersectionCollector::pair_with_earlier(std::size_t first) {
  found_.pair_count += std::uint64_t{first} * (here_.size() - first);
  if (lists_pairs_ && first > 0) check_size();
  for (std::size_t i = 0; lists_pairs_ && i < first; ++i) {
    for (std::size_t j = first; j < here_.size(); ++j) {
      const auto [low, high] = std::minmax(here_[i], here_[j]);
      pairs_.push_back(std::uint64_t{low} << 32U | high);
    }
  }
}

/// Applies max_facets to the longer of the two lists, counting pairs that are about to be added.
void IntersectionCollector::check_size() const {
  if (!is_watched_) return;
  const bool more_pairs = lists_pairs_ && found_.pair_count > found_.points.size();
  check_facet_count(more_pairs ? found_.pair_count : found_.points.size(),
                    more_pairs ? "pairs" : "points");
}

Intersections IntersectionCollector::take() {
  sort_words(pairs_, std::uint64_t{has_ended_.size()} << 32U, 1);
  found_.pairs.reserve(pairs_.size());
  for (const std::uint64_t pair : pairs_) {
    found_.pairs.push_back({static_cast<Index>(pair >> 32U), static_cast<Index>(pair)});
  }
  return std::move(found_);
}

}  // namespace detail

SegmentIntersection intersect_segments(const ExactSegment& a, const ExactSegment& b) {
  return intersect_segments(a, b, detail::InlineKernel<double>());
}

Intersections all_intersections(std::span<const ExactSegment> segments,
                                const IntersectionOptions& options, const WorkLimits& limits) {
  return all_intersections(segments, detail::InlineKernel<double>(), options, limits);
}

std::optional<IntersectionWitness> any_intersection(std::span<const ExactSegment> segments,
                                                    const WorkLimits& limits) {
  return any_intersection(segments, detail::InlineKernel<double>(), limits);
}

}  // namespace keel
