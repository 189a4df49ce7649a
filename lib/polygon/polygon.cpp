#include "keel/polygon/polygon.hpp"

#include <algorithm>
#include <functional>
#include <string>

#include "detail/require_index.hpp"
#include "keel/error.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel {

Polygon& Polygon::add_part(std::span<const ExactPoint> outer) {
  append(outer, false);
  return *this;
}

Polygon& Polygon::add_hole(std::span<const ExactPoint> ring) {
  if (rings_.empty()) throw Error("a hole needs an outer ring before it");
  append(ring, true);
  return *this;
}

std::span<const ExactPoint> Polygon::ring(std::size_t ring) const {
  return points().subspan(entry(ring).first, entry(ring).size);
}

std::size_t Polygon::ring_of(Index point) const {
  detail::require_index("point", point, points_.size());
  const auto after = std::ranges::upper_bound(rings_, point, {}, &RingEntry::first);
  return static_cast<std::size_t>(after - rings_.begin()) - 1;
}

template <Coordinate T>
std::vector<ExactPoint> Polygon::exact_ring(PointView<T> ring) const {
  try {
    return detail::exact_points(ring);
  } catch (const Error& error) {
    throw Error("ring " + std::to_string(rings_.size()) + ": " + error.what());
  }
}

const Polygon::RingEntry& Polygon::entry(std::size_t ring) const {
  detail::require_index("ring", ring, rings_.size());
  return rings_[ring];
}

void Polygon::append(std::span<const ExactPoint> ring, bool is_hole) {
  const std::size_t first = points_.size();
  if (ring.size() >= max_points - first) {
    throw Error("a polygon must have fewer than " + std::to_string(max_points) + " points");
  }
  // The ring may be one of this polygon's own, which is copied before anything moves.
  std::vector<ExactPoint> copy;
  const std::less<> is_before;
  if (!is_before(ring.data(), points_.data()) && is_before(ring.data(), points_.data() + first)) {
    copy.assign(ring.begin(), ring.end());
    ring = copy;
  }
  const std::size_t part = is_hole ? part_count() - 1 : part_count();
  rings_.push_back({static_cast<Index>(first), static_cast<Index>(ring.size()), part, is_hole});
  try {
    points_.insert(points_.end(), ring.begin(), ring.end());
  } catch (...) {
    points_.resize(first);
    rings_.pop_back();
    throw;
  }
}

#define KEEL_INSTANTIATE(T) \
  template std::vector<ExactPoint> Polygon::exact_ring(PointView<T>) const;
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
