#include "support/convex_checks.hpp"

#include <algorithm>
#include <set>

#include "keel/convex/exact.hpp"
#include "support/brute_force_hull.hpp"
#include "support/exact_algebra.hpp"

namespace keel::test {
namespace convex_checks {
namespace {

using ExactPair = std::array<Rational, 2>;
using Span = std::span<const double>;

NamedPoints joined(NamedPoints points, PointView<double> more) {
  for (std::size_t i = 0; i < more.size(); ++i) points.add({more[i], more[i] + more.dimension()});
  return points;
}

ExactPair exact_pair(const double* point) { return {Rational(point[0]), Rational(point[1])}; }

std::vector<ExactPair> exact_vertices(const Hull<double>& hull) {
  std::vector<ExactPair> cycle;
  for (const Index v : hull.vertices()) cycle.push_back(exact_pair(hull.point(v)));
  return cycle;
}

Rational turn(const ExactPair& a, const ExactPair& b, const ExactPair& c) {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

Rational along(const ExactPair& a, const ExactPair& b, const ExactPair& c) {
  return (b[0] - a[0]) * (c[0] - a[0]) + (b[1] - a[1]) * (c[1] - a[1]);
}

bool crosses(const ExactPair& a, const ExactPair& b, const ExactPair& c, const ExactPair& d) {
  return turn(a, b, c).sign() * turn(a, b, d).sign() < 0 &&
         turn(c, d, a).sign() * turn(c, d, b).sign() < 0;
}

/// Whether `root` is the square root to 13 digits, or as near as the range of doubles allows.
bool is_root(double root, const Rational& square) {
  using Limits = std::numeric_limits<double>;
  const Rational value(std::min(root, Limits::max()));
  const Rational slack = value * Rational(1e-13) + Rational(64 * Limits::denorm_min());
  if (value > slack && (value - slack) * (value - slack) > square) return false;
  return root > Limits::max() || (value + slack) * (value + slack) >= square;
}

/// The probe is the last row, and `grown` the hull with it.
Location expected_location(const IntegerRows& rows, const HullShape& shape,
                           const HullShape& grown) {
  const auto probe = static_cast<Index>(rows.size() - 1);
  if (grown.vertices.back() == probe) return Location::outside;
  for (const IndexRow& facet : shape.facets) {
    const std::size_t rank = pivot_columns(differences(rows, facet, probe)).size();
    if (static_cast<int>(rank) < shape.dimension) return Location::boundary;
  }
  return Location::inside;
}

/// The horizon must cover the facets at the probe, and lie in them.
bool is_horizon(const IndexTable& faces, const HullShape& grown, Index probe) {
  std::set<Index> expected = {probe};
  std::set<Index> found = {probe};
  std::set<IndexRow> placed;
  for (const IndexRow& facet : grown.facets) {
    if (facet.back() != probe) continue;
    expected.insert(facet.begin(), facet.end());
    for (const auto face : faces) {
      if (!std::ranges::includes(facet, face) || std::ssize(face) < grown.dimension - 1) continue;
      found.insert(face.begin(), face.end());
      placed.emplace(face.begin(), face.end());
    }
  }
  return found == expected && IndexRows(placed.begin(), placed.end()) == rows_of(faces);
}

/// Whether no vertex is to the given side of the ray, or on it and farther out.
bool is_tangent(const Hull<double>& hull, const double* probe, Index vertex, int side) {
  const ExactPair from = exact_pair(probe);
  const ExactPair touch = exact_pair(hull.point(vertex));
  return std::ranges::all_of(exact_vertices(hull), [&](const ExactPair& v) {
    const int beyond = side * turn(from, touch, v).sign();
    return beyond < 0 || (beyond == 0 && along(touch, from, v) >= 0);
  });
}

/// The direction is the last row.
Index expected_extreme(const IntegerRows& rows, const HullShape& shape) {
  return *std::ranges::max_element(shape.vertices, {},
                                   [&](Index v) { return inner_product(rows[v], rows.back()); });
}

std::string probe_fault(const NamedPoints& points, const Hull<double>& hull, const HullShape& shape,
                        Span probe) {
  const NamedPoints all = joined(points, {probe.data(), 1, probe.size()});
  const IntegerRows rows = integer_points(all.view()).rows;
  const HullShape grown = brute_force_hull(all.view());
  const Location location = expected_location(rows, shape, grown);
  if (locate(hull, probe) != location) return "locate";
  if (locate(hull, probe, {HullLocateAlgorithm::half_planes}) != location)
    return "locate by half-planes";
  if (!is_horizon(horizon(hull, probe), grown, static_cast<Index>(points.size()))) return "horizon";
  if (points.size() == 0) return "";
  if (inner_product(rows.back(), rows.back()) != 0 &&
      extreme_vertex(hull, probe) != expected_extreme(rows, shape)) {
    return "extreme_vertex";
  }
  if (points.dimension != 2) return "";
  const std::optional<Tangents> found = tangents(hull, probe);
  if (found.has_value() != (location == Location::outside)) return "whether there are tangents";
  if (found && !is_tangent(hull, probe.data(), found->left, 1)) return "left tangent";
  if (found && !is_tangent(hull, probe.data(), found->right, -1)) return "right tangent";
  return "";
}

std::string diameter_fault(const NamedPoints& points, const Hull<double>& hull) {
  const IntegerPoints exact = integer_points(points.view());
  std::array<Index, 2> pair = {0, 0};
  BigInt longest = 0;
  for (Index i = 0; i < points.size(); ++i) {
    for (Index j = i + 1; j < points.size(); ++j) {
      const IntegerRow step = differences(exact.rows, IndexRow{j}, i)[0];
      if (inner_product(step, step) <= longest) continue;
      longest = inner_product(step, step);
      pair = {i, j};
    }
  }
  for (const Diameter& found : {diameter(hull), diameter(points.view())}) {
    if (found.pair != pair) return "the diameter's pair";
    if (!is_root(found.distance, exact.unit * exact.unit * longest)) return "the diameter's length";
  }
  return "";
}

/// The squared height and the area of the rectangle on one edge.
ExactPair box_measures(const std::vector<ExactPair>& cycle, std::size_t edge) {
  const ExactPair& a = cycle[edge];
  const ExactPair& b = cycle[(edge + 1) % cycle.size()];
  if (a == b) return {};
  Rational height = 0;
  Rational front = 0;
  Rational back = 0;
  for (const ExactPair& v : cycle) {
    height = std::max(height, turn(a, b, v));
    front = std::max(front, along(a, b, v));
    back = std::min(back, along(a, b, v));
  }
  return {Rational(height * height / along(a, b, b)),
          Rational(height * (front - back) / along(a, b, b))};
}

/// Whether every side touches the polygon and has none of it beyond, and the corners are square.
bool encloses(const Rectangle<Rational>& rectangle, const std::vector<ExactPair>& cycle) {
  const auto& corners = rectangle.corners;
  for (std::size_t i = 0; i < 4; ++i) {
    const ExactPair& from = corners[i];
    const ExactPair& to = corners[(i + 1) % 4];
    if (along(from, to, corners[(i + 3) % 4]) != 0) return false;
    Rational least = along(from, to, cycle[0]);
    for (const ExactPair& v : cycle) least = std::min(least, along(from, to, v));
    if (least != 0) return false;
  }
  if (cycle.size() < 3) return corners[0] == cycle.front() && corners[2] == cycle.back();
  return turn(corners[0], corners[1], corners[2]) == rectangle.area;
}

std::string box_fault(const Hull<double>& hull) {
  const std::vector<ExactPair> cycle = exact_vertices(hull);
  std::vector<ExactPair> boxes;
  for (std::size_t i = 0; i < cycle.size(); ++i) boxes.push_back(box_measures(cycle, i));
  const auto least = [&](std::size_t measure) {
    const auto box = std::ranges::min_element(boxes, {}, [&](auto& both) { return both[measure]; });
    const auto i = static_cast<std::size_t>(box - boxes.begin());
    return std::pair(std::array{hull.vertices()[i], hull.vertices()[(i + 1) % cycle.size()]},
                     (*box)[measure]);
  };
  const auto [strip_edge, squared_width] = least(0);
  const Width strip = width(hull);
  if (strip.edge != strip_edge || exact_squared_width(hull) != squared_width) return "width";
  if (!is_root(strip.length, squared_width)) return "the width's length";
  const ExactPair a = exact_pair(hull.point(strip.edge[0]));
  const ExactPair b = exact_pair(hull.point(strip.edge[1]));
  const Rational height = turn(a, b, exact_pair(hull.point(strip.vertex)));
  if (height * height != squared_width * along(a, b, b)) return "the width's vertex";

  const auto [box_edge, area] = least(1);
  const Rectangle<Rational> rectangle = exact_minimum_area_rectangle(hull);
  if (rectangle.edge != box_edge || rectangle.area != area) return "the rectangle's area";
  return encloses(rectangle, cycle) ? "" : "the rectangle's corners";
}

/// The least value of sign * (a·x + b) at a vertex.
Rational clearance(const std::vector<BigInt>& plane, int sign, PointView<double> points) {
  std::vector<Rational> values;
  for (std::size_t i = 0; i < points.size(); ++i) {
    Rational value = plane.back();
    for (std::size_t k = 0; k + 1 < plane.size(); ++k) value += Rational(points[i][k]) * plane[k];
    values.emplace_back(sign * value);
  }
  return std::ranges::min(values);
}

/// Whether some point of `a` plus the step is in `b`: whether the step is in the hull of all b - a.
bool step_reaches(PointView<double> a, PointView<double> b, const std::vector<Rational>& step) {
  std::vector<Rational> points;
  for (std::size_t i = 0; i < a.size(); ++i) {
    for (std::size_t j = 0; j < b.size(); ++j) {
      for (std::size_t k = 0; k < step.size(); ++k) {
        points.emplace_back(Rational(b[j][k]) - Rational(a[i][k]));
      }
    }
  }
  points.insert(points.end(), step.begin(), step.end());
  const auto last = static_cast<Index>(a.size() * b.size());
  const auto hull = convex_hull(PointView<Rational>(points.data(), last + 1, step.size()));
  return std::ranges::count(hull.vertices(), last) == 0;
}

std::vector<ExactPair> expected_intersection(const Hull<double>& a, const Hull<double>& b) {
  std::vector<ExactPair> corners;
  for (const auto& [own, other] : {std::pair(&a, &b), std::pair(&b, &a)}) {
    for (const Index v : own->vertices()) {
      if (locate(*other, Span(own->point(v), 2), {HullLocateAlgorithm::half_planes}) !=
          Location::outside) {
        corners.push_back(exact_pair(own->point(v)));
      }
    }
  }
  const std::vector<ExactPair> p = exact_vertices(a);
  const std::vector<ExactPair> q = exact_vertices(b);
  for (std::size_t i = 0; i < p.size(); ++i) {
    for (std::size_t j = 0; j < q.size(); ++j) {
      const ExactPair& from = p[(i + 1) % p.size()];
      const ExactPair& next = q[(j + 1) % q.size()];
      if (!crosses(from, p[i], q[j], next)) continue;
      const Rational t = turn(q[j], next, from) / (turn(q[j], next, from) - turn(q[j], next, p[i]));
      corners.push_back({Rational(from[0] + t * (p[i][0] - from[0])),
                         Rational(from[1] + t * (p[i][1] - from[1]))});
    }
  }
  const Hull<Rational> hull = convex_hull(corners);
  std::vector<ExactPair> cycle;
  for (const Index v : hull.vertices()) cycle.push_back(corners[v]);
  return cycle;
}

/// Whether no line of an edge, nor its own, parts the segment from the obstacle.
bool is_blocked(const std::vector<ExactPair>& cycle, const ExactPair& from, const ExactPair& to) {
  if (cycle.size() == 2) return crosses(cycle[0], cycle[1], from, to);
  std::set<int> sides;
  for (std::size_t i = 0; i < cycle.size(); ++i) {
    const ExactPair& next = cycle[(i + 1) % cycle.size()];
    if (turn(cycle[i], next, from) <= 0 && turn(cycle[i], next, to) <= 0) return false;
    sides.insert(turn(from, to, cycle[i]).sign());
  }
  return from == to ? !cycle.empty() : sides.contains(1) && sides.contains(-1);
}

/// In units of 2^-1200, rounded down.
BigInt fine_length(const ExactPair& from, const ExactPair& to) {
  const Rational square = along(from, to, to);
  return sqrt(BigInt((BigInt(numerator(square)) << 2400) / denominator(square)));
}

/// Bellman and Ford on the visibility graph, from the last node to the one before it.
std::optional<BigInt> shortest_length(const std::vector<ExactPair>& cycle,
                                      const std::vector<ExactPair>& nodes) {
  std::vector<std::optional<BigInt>> reached(nodes.size());
  reached.back() = 0;
  for (std::set<std::size_t> open = {nodes.size() - 1}; !open.empty();) {
    const std::size_t i = open.extract(open.begin()).value();
    for (std::size_t j = 0; j < nodes.size(); ++j) {
      if (reached[j] && reached[j] <= reached[i]) continue;
      const BigInt length = reached[i].value_or(0) + fine_length(nodes[i], nodes[j]);
      if ((reached[j] && reached[j] <= length) || is_blocked(cycle, nodes[i], nodes[j])) continue;
      reached[j] = length;
      open.insert(j);
    }
  }
  return reached[nodes.size() - 2];
}

std::string one_path_fault(const Hull<double>& hull, const double* from, const double* to) {
  const std::vector<ExactPair> cycle = exact_vertices(hull);
  std::vector<ExactPair> nodes = cycle;
  nodes.insert(nodes.end(), {exact_pair(to), exact_pair(from)});
  const std::optional<BigInt> shortest = shortest_length(cycle, nodes);
  const std::optional<Path> path = shortest_path(hull, Span(from, 2), Span(to, 2));
  if (!path || !shortest) return path || shortest ? "whether there is a path" : "";

  std::vector<ExactPair> stops = {exact_pair(from)};
  for (const Index v : path->turns) stops.push_back(exact_pair(hull.point(v)));
  stops.push_back(exact_pair(to));
  BigInt length = 0;
  for (std::size_t i = 1; i < stops.size(); ++i) {
    if (is_blocked(cycle, stops[i - 1], stops[i])) return "a path through the obstacle";
    if (i > 1 && turn(stops[i - 2], stops[i - 1], stops[i]) == 0) return "a turn that is none";
    length += fine_length(stops[i - 1], stops[i]);
  }
  if (length > *shortest + nodes.size()) return "a path that is not shortest";
  const Rational exact(length, BigInt(BigInt(1) << 1200));
  return is_root(path->length, exact * exact) ? "" : "the path's length";
}

}  // namespace
}  // namespace convex_checks

std::string point_query_fault(const NamedPoints& points, const NamedPoints& probes) {
  const Hull<double> hull = convex_hull(points.view());
  const HullShape shape = brute_force_hull(points.view());
  const std::vector<Location> locations = locate_each(hull, probes.view());
  for (std::size_t i = 0; i < probes.size(); ++i) {
    if (locations[i] != locate(hull, std::span(probes[i], probes.dimension))) return "locate_each";
    const std::string fault =
        convex_checks::probe_fault(points, hull, shape, {probes[i], probes.dimension});
    if (!fault.empty()) return fault + ", for probe " + std::to_string(i);
  }
  return "";
}

std::string measure_fault(const NamedPoints& points) {
  if (points.size() == 0) return "";
  const Hull<double> hull = convex_hull(points.view());
  const std::string fault = convex_checks::diameter_fault(points, hull);
  return fault.empty() && points.dimension == 2 ? convex_checks::box_fault(hull) : fault;
}

std::string collision_fault(const NamedPoints& a, const NamedPoints& b) {
  const Hull<double> first = convex_hull(a.view());
  const Hull<double> second = convex_hull(b.view());
  const bool hit = collide(first, second);
  if (hit != collide(second, first)) return "collide depends on the order";
  if (a.size() == 0 || b.size() == 0) return hit ? "a collision with nothing" : "";
  const std::optional<Hyperplane> plane = separating_plane(first, second);
  if (hit == plane.has_value()) return "collide and separating_plane disagree";

  std::vector<Rational> step(a.dimension);
  if (plane) {
    if (separating_plane(second, first) != plane->flipped())
      return "the plane depends on the order";
    std::vector<BigInt> normal = coefficients(*plane);
    const Rational gap = convex_checks::clearance(normal, -1, a.view());
    if (gap <= 0 || gap != convex_checks::clearance(normal, 1, b.view())) {
      return "the plane is not midway between the hulls";
    }
    normal.pop_back();
    for (std::size_t k = 0; k < step.size(); ++k) {
      step[k] = 2 * gap * normal[k] / inner_product(normal, normal);
    }
  }
  if (convex_checks::step_reaches(first.vertex_points(), second.vertex_points(), step)) return "";
  return plane ? "the plane bisects no shortest segment" : "a collision of disjoint hulls";
}

std::string intersection_fault(const NamedPoints& a, const NamedPoints& b) {
  const Hull<double> first = convex_hull(a.view());
  const Hull<double> second = convex_hull(b.view());
  const auto expected = convex_checks::expected_intersection(first, second);
  for (const HullIntersectionAlgorithm method :
       {HullIntersectionAlgorithm::sweep, HullIntersectionAlgorithm::slabs}) {
    if (intersect_hulls(first, second, {method}) != expected ||
        intersect_hulls(second, first, {method}) != expected) {
      return method == HullIntersectionAlgorithm::sweep ? "intersection by sweep"
                                                        : "intersection by slabs";
    }
  }
  return collide(first, second) == expected.empty() ? "collide" : "";
}

std::string path_fault(const NamedPoints& obstacle, const NamedPoints& stops) {
  const Hull<double> hull = convex_hull(obstacle.view());
  for (std::size_t i = 1; i < stops.size(); ++i) {
    const std::string fault = convex_checks::one_path_fault(hull, stops[i - 1], stops[i]);
    if (!fault.empty()) return fault + ", on the way to stop " + std::to_string(i);
  }
  return "";
}

}  // namespace keel::test
