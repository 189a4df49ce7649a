#include <string>

#include "detail/bucket_sort.hpp"
#include "keel/error.hpp"
#include "segments/library_sweep.hpp"

namespace keel::detail {

namespace {

/// Rounding keeps the order of x, so only links that round alike need their points.
struct KeyedLink {
  double rounded_x;
  Index link;
};

struct LinkOrder {
  static double key(const KeyedLink& item) { return item.rounded_x; }

  Sign compare_points(const KeyedLink& a, const KeyedLink& b) const {
    return SweepKernel().compare_lexicographic(*(*polylines)[a.link].point,
                                               *(*polylines)[b.link].point);
  }

  bool operator()(const KeyedLink& a, const KeyedLink& b) const {
    if (a.rounded_x != b.rounded_x) return a.rounded_x < b.rounded_x;
    const Sign order = compare_points(a, b);
    return order == Sign::zero ? a.link < b.link : order == Sign::negative;
  }

  const Polylines* polylines;
};

}  // namespace

Polylines::Polylines(std::size_t links) {
  if (links >= max_points) {
    throw Error(std::to_string(links) + " points are more than 32-bit indices allow");
  }
  links_.reserve(links);
}

void Polylines::add_ring(std::span<const ExactPoint> ring) {
  const Index first = size();
  for (const ExactPoint& point : ring) {
    links_.push_back({&point, size() - 1, size() + 1, polyline_count_, no_index, no_index});
  }
  if (!ring.empty()) {
    links_[first].previous = size() - 1;
    links_.back().next = first;
  }
  ++polyline_count_;
}

void Polylines::add_segment(const ExactPoint& from, const ExactPoint& to) {
  const Index first = size();
  links_.push_back({&from, no_index, first + 1, polyline_count_, no_index, no_index});
  links_.push_back({&to, first, no_index, polyline_count_, no_index, no_index});
  ++polyline_count_;
}

std::vector<Index> number_vertices(Polylines& polylines) {
  Buffer<KeyedLink> sorted(polylines.size());
  for (Index link = 0; link < polylines.size(); ++link) {
    const ExactPoint& point = *polylines[link].point;
    sorted[link] = {construction_of(point) == nullptr ? *doubles_of(point) : point.rounded()[0],
                    link};
  }
  const LinkOrder by_point{&polylines};
  BucketSorter<KeyedLink, LinkOrder>(by_point).sort(sorted);

  std::vector<Index> order(sorted.size());
  Index vertex = 0;
  for (std::size_t i = 0; i < sorted.size(); ++i) {
    if (i > 0 && (sorted[i - 1].rounded_x != sorted[i].rounded_x ||
                  by_point.compare_points(sorted[i - 1], sorted[i]) != Sign::zero)) {
      ++vertex;
    }
    order[i] = sorted[i].link;
    polylines[order[i]].vertex = vertex;
  }
  return order;
}

template bool SegmentSweep<InlineKernel<double>>::advance();

}  // namespace keel::detail
