#include "support/overlay_checks.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/polygon/region_boundary.hpp"
#include "keel/polygon/exact.hpp"
#include "keel/polygon/measures.hpp"
#include "keel/polygon/validate.hpp"
#include "support/trapezoids.hpp"

namespace keel::test {

namespace trapezoids {
namespace {

using Windings = std::span<const int>;

/// The edges of some length, ring by ring. With no loop given, each ring is its own.
void add_wires(std::vector<Wire>& wires, const Polygon& polygon,
               std::optional<std::size_t> loop = {}) {
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const auto ring = polygon.ring(r);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      wires.emplace_back(ring[i], ring[(i + 1) % ring.size()], loop.value_or(r));
      if (wires.back().low == wires.back().high) wires.pop_back();
    }
  }
}

/// Whether each ring winds once round some area, all in one sense; holes lie apart in their outer
/// ring; and parts lie apart.
bool is_nested_rightly(const Polygon& polygon, std::span<const Wire> wires) {
  std::vector<int> senses(polygon.ring_count());
  bool is_right = true;
  for_each_piece(wires, 0, senses.size(), [&](Windings windings, const Rational&) {
    std::vector<int> depths(polygon.part_count());
    for (std::size_t r = 0; r < senses.size(); ++r) {
      if (windings[r] == 0) continue;
      if (senses[r] == 0) senses[r] = windings[r] > 0 ? 1 : -1;
      is_right &= windings[r] == senses[r];
      depths[polygon.part_of(r)] += polygon.is_hole(r) ? -1 : 1;
    }
    is_right &= std::ranges::min(depths) >= 0 && std::ranges::count(depths, 1) <= 1;
  });
  return is_right && std::ranges::count(senses, 0) == 0;
}

/// For each point where edges meet, how many edges of each ring lead from it.
using Junctions = std::map<Point, std::map<std::size_t, int>>;

/// Whether no ring comes to a point twice, and each part's rings and their common points make a
/// forest.
bool touches_rightly(const Polygon& polygon, const Junctions& junctions) {
  std::vector<Index> tree = detail::all_indices(polygon.ring_count());
  for (const auto& [point, degrees] : junctions) {
    std::map<std::size_t, Index> tree_of_part;
    for (const auto& [ring, degree] : degrees) {
      const auto [joined, is_first] = tree_of_part.emplace(polygon.part_of(ring), tree[ring]);
      if (degree != 2 || (!is_first && joined->second == tree[ring])) return false;
      std::ranges::replace(tree, Index{tree[ring]}, joined->second);
    }
  }
  return true;
}

enum class Soundness { unclear, clear, valid };

Soundness soundness_of(const Polygon& polygon) {
  std::vector<Wire> wires;
  add_wires(wires, polygon);
  const auto ends_at = [](const Wire& wire, const Point& p) {
    return wire.low == p || wire.high == p;
  };
  Junctions junctions;
  for (std::size_t i = 0; i < wires.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const std::vector<Point> common = common_part(wires[i], wires[j]);
      if (common.empty()) continue;
      if (common.size() == 2 || !(ends_at(wires[i], common[0]) || ends_at(wires[j], common[0]))) {
        return Soundness::unclear;
      }
      junctions.try_emplace(common[0]);
    }
  }
  if (!is_nested_rightly(polygon, wires)) return Soundness::unclear;
  for (auto& [point, degrees] : junctions) {
    for (const Wire& wire : wires) {
      if (wire.holds(point)) degrees[wire.loop] += ends_at(wire, point) ? 1 : 2;
    }
  }
  return touches_rightly(polygon, junctions) ? Soundness::valid : Soundness::clear;
}

bool is_less(const ExactPoint& a, const ExactPoint& b) {
  return compare_lexicographic(a, b) == Sign::negative;
}

std::string boundary_fault(const Polygon& polygon, const detail::PolygonBoundary& boundary) {
  const std::vector<ExactPoint>& vertices = boundary.vertices;
  if (std::ranges::adjacent_find(vertices, std::not_fn(is_less)) != vertices.end()) {
    return "the boundary's vertices are out of order";
  }
  const Dcel plane = make_dcel({vertices, boundary.edges});  // throws unless they meet at ends
  for (Index v = 0; v < vertices.size(); ++v) {
    const auto first = std::ranges::find(polygon.points(), vertices[v]);
    const Index listed = first == polygon.points().end()
                             ? detail::no_index
                             : static_cast<Index>(first - polygon.points().begin());
    if (boundary.listed.at(v) != listed || plane.around(v).empty()) return "a wrong vertex";
  }
  std::vector<Wire> wires;
  add_wires(wires, polygon, 0);
  const std::size_t given = wires.size();
  for (const auto [from, to] : boundary.edges) {
    const Wire& edge = wires.emplace_back(vertices[from], vertices[to], 1);
    for (std::size_t i = 0; i < given; ++i) {
      for (const Point* end : {&wires[i].low, &wires[i].high}) {
        if (*end != edge.low && *end != edge.high && edge.holds(*end)) return "a point is dropped";
      }
    }
  }
  bool agrees = true;
  const bool is_closed = for_each_piece(wires, given, 2, [&](Windings windings, const Rational&) {
    agrees &= windings[1] == (windings[0] & 1);
  });
  return is_closed && agrees ? "" : "the boundary is not that of the region";
}

bool is_refused(const std::function<void()>& call) {
  try {
    call();
  } catch (const Error&) {
    return true;
  }
  return false;
}

constexpr std::array all_operations{SetOperation::intersect, SetOperation::unite,
                                    SetOperation::subtract, SetOperation::exclusive_or};

/// Loops 0 and 1 are the operands, 2 to 5 the results, and 6 and 7 the faces of the map that are in
/// each operand.
std::string regions_fault(const Polygon& first, const Polygon& second,
                          std::span<const Polygon> results, const OverlayMap& map) {
  std::vector<Wire> wires;
  add_wires(wires, first, 0);
  add_wires(wires, second, 1);
  const std::size_t given = wires.size();
  for (std::size_t i = 0; i < 4; ++i) add_wires(wires, results[i], 2 + i);
  for (Index h = 0; h < map.dcel.half_edge_count(); ++h) {
    const auto [from, to] = map.dcel.line(h);
    const Index left = map.dcel.face(h);
    const Index right = map.dcel.face(Dcel::twin(h));
    const bool bounds_first = map.in_first.at(left) && !map.in_first.at(right);
    const bool bounds_second = map.in_second.at(left) && !map.in_second.at(right);
    if (bounds_first) wires.emplace_back(from, to, 6);
    if (bounds_second) wires.emplace_back(from, to, 7);
    if (map.in_first[left] == map.in_first[right] && map.in_second[left] == map.in_second[right]) {
      return "an edge of the map parts nothing";
    }
  }
  std::array<Rational, 4> areas;
  bool agrees = true;
  const auto visit = [&](Windings windings, const Rational& area) {
    const int a = windings[0] & 1;
    const int b = windings[1] & 1;
    const std::array expected{a & b, a | b, a & (1 - b), a ^ b, a, b};
    agrees &= std::ranges::equal(windings.subspan(2), expected);
    for (std::size_t i = 0; i < areas.size(); ++i) {
      if (expected[i] == 1) areas[i] += area;
    }
  };
  if (!for_each_piece(wires, given, 8, visit) || !agrees) return "a result is the wrong region";
  return std::ranges::equal(results, areas, {}, exact_area) ? "" : "a result has the wrong area";
}

/// For rings that have the region on one side of every edge.
bool boundaries_meet(const Polygon& first, const Polygon& second) {
  std::array<std::vector<Wire>, 2> wires;
  add_wires(wires[0], first);
  add_wires(wires[1], second);
  for (const Wire& a : wires[0]) {
    for (const Wire& b : wires[1]) {
      if (!common_part(a, b).empty()) return true;
    }
  }
  return false;
}

}  // namespace
}  // namespace trapezoids

std::string validation_fault(const Polygon& polygon) {
  using trapezoids::Soundness;
  const Soundness soundness = trapezoids::soundness_of(polygon);
  const Verdict verdict = validate_polygon(polygon);
  if (static_cast<bool>(verdict) != (soundness == Soundness::valid)) {
    return "validate_polygon is wrong: " + (verdict ? "valid" : verdict.problem);
  }
  if (is_simple(polygon) != (verdict && polygon.ring_count() == 1)) return "is_simple is wrong";
  const detail::PolygonBoundary filled = detail::region_boundary(polygon, FillRule::even_odd);
  detail::PolygonBoundary strict;
  const bool refused = trapezoids::is_refused([&] { strict = detail::region_boundary(polygon); });
  if (refused != (soundness == Soundness::unclear)) return "the strict rule is wrong";
  if (!refused && (strict.edges != filled.edges || strict.listed != filled.listed)) {
    return "the rules give different boundaries";
  }
  return trapezoids::boundary_fault(polygon, filled);
}

std::string canonical_form_fault(const Polygon& polygon) {
  using trapezoids::is_less;
  if (const Verdict verdict = validate_polygon(polygon); !verdict) return verdict.problem;
  std::multiset<ExactPoint, decltype(&is_less)> listed(polygon.points().begin(),
                                                       polygon.points().end(), is_less);
  std::array<std::span<const ExactPoint>, 2> before;  // the last outer ring, and its last hole
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const auto ring = polygon.ring(r);
    const bool is_hole = polygon.is_hole(r);
    if (ring_orientation(ring) != (is_hole ? Sign::negative : Sign::positive)) return "wrong way";
    if (std::ranges::min_element(ring, is_less) != ring.begin()) return "a wrong first point";
    for (std::size_t i = 0, n = ring.size(); i < n; ++i) {
      const ExactPoint& next = ring[(i + 1) % n];
      const bool is_straight = orient2d(ring[(i + n - 1) % n], ring[i], next) == Sign::zero;
      if (ring[i] == next || (is_straight && listed.count(ring[i]) == 1)) return "a needless point";
    }
    const auto last = std::exchange(before[is_hole ? 1 : 0], ring);
    if (!is_hole) before[1] = {};
    if (last.empty() || is_less(last[0], ring[0])) continue;
    if (last[0] != ring[0] || orient2d(ring[0], last[1], ring[1]) != Sign::positive) {
      return "the rings are out of order";
    }
  }
  return {};
}

std::string overlay_fault(const Polygon& first, const Polygon& second) {
  using namespace trapezoids;
  const OverlayOptions any_rings = {.fill = FillRule::even_odd};
  const bool is_clear = !is_refused([&] {
    detail::region_boundary(first);
    detail::region_boundary(second);
  });
  std::vector<Polygon> results;
  for (const SetOperation operation : all_operations) {
    const Polygon& result = results.emplace_back(overlay(first, second, operation, any_rings));
    if (const std::string fault = canonical_form_fault(result); !fault.empty()) {
      return std::string(name_of(operation)) + ": " + fault;
    }
    Polygon strict;
    if (is_refused([&] { strict = overlay(first, second, operation); }) == is_clear ||
        (is_clear && strict != result)) {
      return "the strict rule is wrong";
    }
  }
  std::string fault = regions_fault(first, second, results, overlay_map(first, second, any_rings));
  if (!fault.empty()) return fault;

  // Results as operands: (A - B) + (A and B) = A, and (A or B) - (A xor B) = A and B.
  const Polygon a = overlay(first, {}, SetOperation::unite, any_rings);
  const Polygon b = overlay({}, second, SetOperation::unite, any_rings);
  if (overlay(results[2], results[0], SetOperation::unite) != a ||
      overlay(results[1], results[3], SetOperation::subtract) != results[0]) {
    return "results do not combine as sets do";
  }
  const bool meet = results[0].part_count() > 0 || boundaries_meet(a, b);
  if (collide(first, second, any_rings) != meet || collide(b, a) != meet ||
      is_refused([&] { collide(first, second); }) == is_clear) {
    return "collide is wrong";
  }
  return {};
}

}  // namespace keel::test
