#include <algorithm>
#include <set>

#include "support/overlay_checks.hpp"
#include "support/trapezoids.hpp"

namespace keel::test {

std::string segments_fault(std::span<const ExactSegment> segments) {
  using trapezoids::Point;
  std::vector<trapezoids::Wire> wires;
  for (const auto& [from, to] : segments) wires.emplace_back(from, to);
  std::vector<std::array<Index, 2>> pairs;
  std::set<Point> points;
  for (Index i = 0; i < wires.size(); ++i) {
    for (Index j = i + 1; j < wires.size(); ++j) {
      const std::vector<Point> common = common_part(wires[i], wires[j]);
      const SegmentIntersection found = intersect_segments(segments[i], segments[j]);
      if (static_cast<std::size_t>(found.kind) != common.size() ||
          (!common.empty() && (exact_coordinates(found.first) != common.front() ||
                               exact_coordinates(found.last) != common.back()))) {
        return "intersect_segments is wrong on " + std::to_string(i) + " and " + std::to_string(j);
      }
      if (!common.empty()) pairs.push_back({i, j});
      points.insert(common.begin(), common.end());
    }
  }

  const Intersections found = all_intersections(segments);
  if (found.pairs != pairs || found.pair_count != pairs.size()) return "the pairs are wrong";
  if (!std::ranges::equal(found.points, points, {}, exact_coordinates)) return "wrong points";
  IndexTable holders;
  for (const Point& point : points) {
    std::vector<Index> row;
    for (Index i = 0; i < wires.size(); ++i) {
      if (wires[i].holds(point)) row.push_back(i);
    }
    holders.push_back(row);
  }
  if (found.segments != holders) return "the segments at a point are wrong";
  const Intersections brief = all_intersections(segments, {.pairs = false});
  if (!brief.pairs.empty() || brief.pair_count != pairs.size() || brief.segments != holders) {
    return "leaving out the pairs changes the rest";
  }

  const std::optional<IntersectionWitness> witness = any_intersection(segments);
  if (witness.has_value() == pairs.empty()) return "any_intersection is wrong";
  if (!witness) return {};
  const auto [a, b] = witness->pair;
  const Point point = exact_coordinates(witness->point);
  return a < b && wires.at(a).holds(point) && wires.at(b).holds(point) ? "" : "a false witness";
}

}  // namespace keel::test
