#include <algorithm>
#include <limits>
#include <optional>

#include "keel/arrangement.hpp"
#include "keel/kernel/exact_coordinates.hpp"
#include "keel/overlay.hpp"
#include "support/location_checks.hpp"
#include "support/polygons.hpp"
#include "support/voronoi_checks.hpp"

namespace keel::test {
namespace {

/// A point (x / w, y / w) with w > 0, a direction with w = 0, or a line's coefficients.
using Projective = std::array<BigInt, 3>;

Projective projective(const ExactPoint& point) {
  const auto [x, y] = exact_coordinates(point);
  const BigInt w = lcm(denominator(x), denominator(y));
  return {numerator(x) * (w / denominator(x)), numerator(y) * (w / denominator(y)), w};
}

Projective line_joining(const Projective& a, const Projective& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

/// Positive to the left of the line.
BigInt line_value(const Projective& line, const Projective& p) {
  return line[0] * p[0] + line[1] * p[1] + line[2] * p[2];
}

/// s a + t b, for the points that a and b stand for.
Projective combination(int s, const Projective& a, int t, const Projective& b) {
  const BigInt of_a = s * b[2];
  const BigInt of_b = t * a[2];
  return {of_a * a[0] + of_b * b[0], of_a * a[1] + of_b * b[1], of_a * a[2] + of_b * b[2]};
}

/// Tests every vertex and edge. A point on none is in the face on its side of the nearest edge
/// along a line that meets some edge and no vertex.
class BruteForceDcelLocator {
 public:
  explicit BruteForceDcelLocator(const Dcel& dcel) : dcel_(dcel) {
    for (Index v = 0; v < dcel.vertex_count(); ++v) vertices_.push_back(projective(dcel.point(v)));
    for (Index h = 0; h < dcel.half_edge_count(); h += 2) {
      const Projective a = projective(dcel.line(h)[0]);
      const Projective b = projective(dcel.line(h)[1]);
      const auto end = [&](Index v, int way) {
        return v == Dcel::infinity ? combination(-way, a, way, b) : vertices_[v];
      };
      edges_.push_back(
          {line_joining(a, b), {a, b}, {end(dcel.origin(h), -1), end(dcel.target(h), 1)}});
    }
  }

  DcelLocation locate(const ExactPoint& point) const {
    const Projective q = projective(point);
    for (Index v = 0; v < vertices_.size(); ++v) {
      if (vertices_[v] == q) return {DcelPart::vertex, v};
    }
    for (Index e = 0; e < edges_.size(); ++e) {
      const Projective& line = edges_[e].line;
      if (line_value(line, q) == 0 && edges_[e].crosses(line_joining(q, {line[0], line[1], 0}))) {
        return {DcelPart::edge, e};
      }
    }
    if (dcel_.face_count() == 1) return {DcelPart::face, 0};
    for (int k = 2;; ++k) {
      for (const Edge& edge : edges_) {
        const auto face = face_towards(q, combination(k, edge.points[0], 101, edge.points[1]));
        if (face) return {DcelPart::face, *face};
      }
    }
  }

 private:
  struct Edge {
    Projective line;
    std::array<Projective, 2> points;
    std::array<Projective, 2> ends;

    bool crosses(const Projective& other) const {
      return line_value(other, ends[0]).sign() * line_value(other, ends[1]).sign() < 0;
    }
  };

  std::optional<Index> face_towards(const Projective& q, const Projective& target) const {
    const Projective probe = line_joining(q, target);
    for (const Projective& vertex : vertices_) {
      if (line_value(probe, vertex) == 0) return std::nullopt;
    }
    std::optional<Index> face;
    std::array<BigInt, 2> nearest;  // as a fraction of the way to the target
    for (Index e = 0; e < edges_.size(); ++e) {
      if (!edges_[e].crosses(probe)) continue;
      const BigInt here = line_value(edges_[e].line, q) * target[2];
      const std::array<BigInt, 2> way = {abs(here),
                                         abs(here - line_value(edges_[e].line, target) * q[2])};
      if (face && way[0] * nearest[1] > nearest[0] * way[1]) continue;
      nearest = way;
      face = dcel_.face(2 * e + (here > 0 ? 0 : 1));
    }
    return face;
  }

  const Dcel& dcel_;
  std::vector<Projective> vertices_;
  std::vector<Edge> edges_;
};

using ProbedSegment = std::array<ExactPoint, 2>;

/// An end, a point between the ends or one beyond them; perhaps then moved a little or far.
ExactPoint plane_probe(const std::vector<ProbedSegment>& segments, Random& random) {
  constexpr double largest = std::numeric_limits<double>::max();
  if (segments.empty()) return {random.real(), random.real()};
  const auto any = [&] { return segments[random.index(segments.size())]; };
  const auto [a, b] = any();
  auto p = exact_coordinates(a);
  const auto q = exact_coordinates(b);
  const int sixths = std::array{0, 0, 6, 3, 3, 2, 12, -6000}[random.index(8)];
  for (std::size_t axis = 0; axis < 2; ++axis) p[axis] += (q[axis] - p[axis]) * sixths / 6;
  const std::size_t axis = random.index(2);
  const std::size_t move = random.index(12);
  if (move == 0) p[axis] = to_rational(random.index(2) == 0 ? largest : -largest);
  if (move == 1) p[axis] += Rational(BigInt(random.integer(-1, 1)), BigInt(BigInt(3) << 200));
  if (move == 2 || move == 3) p[axis] = exact_coordinates(any()[1])[axis];
  if (move < 8) return {p[0], p[1]};
  const auto near = [&](const Rational& x) {
    return nudged(std::clamp(to_double(x), -largest, largest), random.integer(-1, 1));
  };
  const double x = near(p[0]);
  return {x, near(p[1])};
}

std::vector<ExactPoint> plane_probes(const std::vector<ProbedSegment>& segments, std::size_t count,
                                     Random& random) {
  std::vector<ExactPoint> probes(count);
  for (ExactPoint& probe : probes) probe = plane_probe(segments, random);
  return probes;
}

std::string wrong_at(const std::string& method, const ExactPoint& point) {
  const auto [x, y] = exact_coordinates(point);
  return method + " is wrong at " + x.str() + " " + y.str();
}

/// The boundary of the even-odd region is where an odd number of edges run. So a point is on it if
/// some direction away from it is that of an odd number of edges.
bool bounds_even_odd_region(const std::vector<ProbedSegment>& edges, const ExactPoint& point) {
  const auto p = exact_coordinates(point);
  std::vector<std::array<Rational, 2>> ways;
  for (const ProbedSegment& edge : edges) {
    std::array ends = {exact_coordinates(edge[0]), exact_coordinates(edge[1])};
    for (auto& end : ends) end = {end[0] - p[0], end[1] - p[1]};
    const auto& [a, b] = ends;
    if (a[0] * b[1] != a[1] * b[0] || a[0] * b[0] + a[1] * b[1] > 0) continue;
    for (const auto& [x, y] : ends) {
      const Rational length = abs(x) + abs(y);
      if (length != 0) ways.push_back({x / length, y / length});
    }
  }
  return std::ranges::any_of(
      ways, [&](const auto& way) { return std::ranges::count(ways, way) % 2 == 1; });
}

/// For a point on rings that cancel there: the parity of the edges below, to the right of it.
Location beside_cancelled_edges(const std::vector<ProbedSegment>& edges, const ExactPoint& point) {
  const Projective q = projective(point);
  const Projective upright = line_joining({0, 1, 0}, q);  // positive to its right
  bool is_inside = false;
  for (const auto& [from, to] : edges) {
    const Projective a = projective(from);
    const Projective b = projective(to);
    const bool ends_right = line_value(upright, b) > 0;
    if ((line_value(upright, a) > 0) == ends_right) continue;
    if (line_value(line_joining(a, b), q).sign() == (ends_right ? 1 : -1)) is_inside = !is_inside;
  }
  return is_inside ? Location::inside : Location::outside;
}

Dcel overlay_on(const NamedPoints& points, Random& random) {
  const auto some_rings = [&] {
    NamedPoints some = permuted(points, random);
    some.coordinates.resize(2 * std::min(points.size(), 4 + points.size() / 12));
    return rings_on(some, random);
  };
  const Polygon first = some_rings();
  return overlay_map(first, some_rings(), {FillRule::even_odd}).dcel;
}

/// The coefficients are coordinates, so on a lattice lines are upright, parallel and concurrent.
Dcel arrangement_on(const NamedPoints& points, Random& random) {
  NamedPoints lines = {"lines", 3};
  for (std::size_t i = 0; i < std::min(points.size(), 6 + points.size() / 12); ++i) {
    const double* normal = points[random.index(points.size())];
    if (normal[0] != 0 || normal[1] != 0) lines.add({normal[0], normal[1], points[i][0]});
  }
  return arrangement(lines.view()).dcel();
}

}  // namespace

Dcel subdivision_on(const NamedPoints& points, std::size_t kind, Random& random) {
  if (kind == 2) return to_dcel(delaunay(points.view()));
  if (kind == 3) return to_dcel(voronoi(points.view()));
  if (kind == 4) return overlay_on(points, random);
  if (kind == 5) return arrangement_on(points, random);
  PlaneGraph plane = {detail::exact_points(points.view())};
  for (std::size_t tries = 2 * points.size(); tries > 0; --tries) {
    PlaneGraph larger = plane;
    add_random_edge(larger, kind == 1, random);
    try {
      make_dcel(larger);
      plane = std::move(larger);
    } catch (const Error&) {  // the edge meets another
    }
  }
  return make_dcel(plane);
}

Polygon rings_on(const NamedPoints& points, Random& random) {
  Polygon polygon;
  for (std::size_t first = 0, size = 0; first < points.size(); first += size) {
    size = std::min(3 + random.index(8), points.size() - first);
    const PointView<double> ring(points[first], size, 2);
    first > 0 && random.index(2) == 0 ? polygon.add_hole(ring) : polygon.add_part(ring);
  }
  return polygon;
}

std::string dcel_location_fault(const Dcel& dcel, std::size_t queries, Random& random) {
  std::vector<ProbedSegment> segments;
  for (Index h = 0; h < dcel.half_edge_count(); ++h) segments.push_back(dcel.line(h));
  for (Index v = 0; v < dcel.vertex_count(); ++v)
    segments.push_back({dcel.point(v), dcel.point(v)});
  const std::vector<ExactPoint> probes = plane_probes(segments, queries, random);
  const BruteForceDcelLocator oracle(dcel);
  const SlabMap slabs(dcel);
  const TrapezoidalMap map(dcel, {random.bits()});
  const std::vector<DcelLocation> by_slabs = slabs.locate_each(probes);
  const std::vector<DcelLocation> by_map =
      TrapezoidalMap(dcel, {random.bits()}).locate_each(probes);
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const DcelLocation right = oracle.locate(probes[i]);
    if (slabs.locate(probes[i]) != right || by_slabs[i] != right)
      return wrong_at("slabs", probes[i]);
    if (map.locate(probes[i]) != right || by_map[i] != right) return wrong_at("map", probes[i]);
  }
  return "";
}

std::string polygon_location_fault(const Polygon& polygon, bool is_valid, std::size_t queries,
                                   Random& random) {
  std::vector<ProbedSegment> edges;
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const auto ring = polygon.ring(r);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      edges.push_back({ring[i], ring[(i + 1) % ring.size()]});
    }
  }
  const std::vector<ExactPoint> probes = plane_probes(edges, queries, random);
  const BruteForceLocator oracle(polygon);
  const std::vector<Location> by_ray = locate_each(polygon, probes);
  const std::vector<Location> by_parity =
      PreparedPolygon(polygon, {FillRule::even_odd, random.bits()}).locate_each(probes);
  std::optional<PreparedPolygon> strict;
  try {
    strict.emplace(polygon, PreparedPolygonOptions{.seed = random.bits()});
  } catch (const Error& error) {
    if (is_valid) return error.what();
  }
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const ExactPoint& probe = probes[i];
    Location right = oracle.locate(probe);
    if (locate(polygon, probe) != right || by_ray[i] != right) return wrong_at("the ray", probe);
    if (strict && strict->locate(probe) != right) return wrong_at("strict", probe);
    if (!is_valid && right == Location::boundary && !bounds_even_odd_region(edges, probe)) {
      right = beside_cancelled_edges(edges, probe);
    }
    if (by_parity[i] != right) return wrong_at("even-odd", probe);
  }
  return "";
}

}  // namespace keel::test
