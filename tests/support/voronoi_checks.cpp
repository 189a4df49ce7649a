#include "support/voronoi_checks.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>

namespace keel::test {
namespace {

using PlanePoints = std::vector<PlanePoint>;

Rational squared_gap(const PlanePoint& a, const PlanePoint& b) {
  return (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
}

PlanePoint part_way(const PlanePoint& a, const PlanePoint& b, const Rational& t) {
  return {a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])};
}

PlanePoints points_of(const Voronoi& diagram) {
  PlanePoints points;
  for (Index i = 0; i < diagram.point_count(); ++i) {
    points.push_back(exact_coordinates(diagram.point(i)));
  }
  return points;
}

Index nearest_of(const PlanePoints& points, const PlanePoint& query) {
  std::vector<Rational> gaps;
  for (const PlanePoint& point : points) gaps.push_back(squared_gap(point, query));
  return static_cast<Index>(std::ranges::min_element(gaps) - gaps.begin());
}

/// Its ends, with the first site on the left; nothing for an end at infinity.
using TrueEdge = std::array<std::optional<PlanePoint>, 2>;

/// The part of the bisector where no other point is nearer, if it has a length.
std::optional<TrueEdge> true_edge(const PlanePoints& points, Index left, Index right) {
  const PlanePoint& l = points[left];
  const PlanePoint& r = points[right];
  const PlanePoint start = part_way(l, r, Rational(1, 2));
  const PlanePoint ahead = {start[0] + l[1] - r[1], start[1] + r[0] - l[0]};
  const Rational own_at_start = squared_gap(start, l);
  const Rational own_ahead = squared_gap(ahead, l);
  std::optional<Rational> low;
  std::optional<Rational> high;
  for (const PlanePoint& other : points) {
    const Rational lead = squared_gap(start, other) - own_at_start;
    const Rational slope = squared_gap(ahead, other) - own_ahead - lead;
    if (slope == 0) {
      if (lead < 0) return std::nullopt;
      continue;
    }
    const Rational t = -lead / slope;
    if (slope > 0 && (!low || t > *low)) low = t;
    if (slope < 0 && (!high || t < *high)) high = t;
    if (low && high && *low >= *high) return std::nullopt;
  }
  TrueEdge edge;
  if (low) edge[0] = part_way(start, ahead, *low);
  if (high) edge[1] = part_way(start, ahead, *high);
  return edge;
}

std::string edges_fault(const PlanePoints& points, const Voronoi& diagram) {
  std::map<IndexPair, TrueEdge> expected;
  for (const Index a : diagram.sites()) {
    for (const Index b : diagram.sites()) {
      if (const auto edge = a < b ? true_edge(points, a, b) : std::nullopt)
        expected[{a, b}] = *edge;
    }
  }
  std::map<IndexPair, TrueEdge> found;
  std::set<PlanePoint> vertices;
  for (Index e = 0; e < diagram.edges().size(); ++e) {
    const auto [left, right, from, to] = diagram.edges()[e];
    TrueEdge& ends = found[{left, right}];
    if (from != Voronoi::infinity)
      vertices.insert(*(ends[0] = exact_coordinates(diagram.vertex(from))));
    if (to != Voronoi::infinity)
      vertices.insert(*(ends[1] = exact_coordinates(diagram.vertex(to))));
    const auto [a, b] = diagram.line(e);
    for (const PlanePoint& on : {exact_coordinates(a), exact_coordinates(b)}) {
      if (squared_gap(on, points[left]) != squared_gap(on, points[right])) return "a wrong line";
    }
    if (twice_area(exact_coordinates(a), exact_coordinates(b), points[left]) <= 0) {
      return "a line runs the wrong way";
    }
  }
  if (found != expected || found.size() != diagram.edges().size()) return "wrong edges";
  return vertices.size() == diagram.vertex_count() ? "" : "a vertex is repeated or unused";
}

std::string cell_fault(const Voronoi& diagram, Index point, Index site) {
  const VoronoiCell cell = diagram.cell(point);
  const auto is_mine = [&](const VoronoiEdge& e) { return e.left == site || e.right == site; };
  const std::set<Index> distinct(cell.edges.begin(), cell.edges.end());
  if (std::ssize(cell.edges) != std::ranges::count_if(diagram.edges(), is_mine) ||
      distinct.size() != cell.edges.size()) {
    return "has the wrong edges";
  }
  const auto vertex_at = [&](std::size_t j) {
    return j < cell.vertices.size() ? cell.vertices[j] : Voronoi::infinity;
  };
  for (std::size_t j = 0; j < cell.edges.size(); ++j) {
    const Index from = vertex_at(j == 0 ? cell.edges.size() - 1 : j - 1);
    const Index other = cell.neighbours[j];
    const VoronoiEdge expected = site < other ? VoronoiEdge{site, other, from, vertex_at(j)}
                                              : VoronoiEdge{other, site, vertex_at(j), from};
    if (diagram.edges()[cell.edges[j]] != expected) return "is out of order";
  }
  const bool closed = !cell.edges.empty() && cell.vertices.size() == cell.edges.size();
  return cell.bounded == closed ? "" : "has the wrong extent";
}

std::string voronoi_dcel_fault(const Voronoi& diagram) {
  const Dcel dcel = to_dcel(diagram);
  if (const Verdict verdict = validate_dcel(dcel); !verdict) return "DCEL: " + verdict.problem;
  for (Index e = 0; e < diagram.edges().size(); ++e) {
    const VoronoiEdge& edge = diagram.edges()[e];
    if (diagram.sites()[dcel.face(2 * e)] != edge.left || dcel.origin(2 * e) != edge.from ||
        dcel.is_bounded(dcel.face(2 * e + 1)) != diagram.cell(edge.right).bounded) {
      return "the DCEL is numbered differently";
    }
  }
  return "";
}

/// The box less each half-plane that is nearer to another point, with no straight corner.
PlanePoints true_clipped_cell(const PlanePoints& points, Index site, PlanePoints ring) {
  for (const PlanePoint& other : points) {
    std::vector<Rational> lead;
    for (const PlanePoint& p : ring)
      lead.emplace_back(squared_gap(p, other) - squared_gap(p, points[site]));
    PlanePoints kept;
    for (std::size_t j = 0; j < ring.size(); ++j) {
      const std::size_t k = (j + 1) % ring.size();
      if (lead[j] >= 0) kept.push_back(ring[j]);
      if (lead[j].sign() * lead[k].sign() < 0) {
        kept.push_back(part_way(ring[j], ring[k], lead[j] / (lead[j] - lead[k])));
      }
    }
    if (kept.size() < 3) return {};
    ring = std::move(kept);
  }
  return ring;
}

PlanePoints from_least(PlanePoints ring) {
  std::ranges::rotate(ring, std::ranges::min_element(ring));
  return ring;
}

/// The pairs with no point to their right, and none on their line beyond them.
std::vector<IndexPair> true_hull_edges(const PlanePoints& points, const std::vector<Index>& sites) {
  std::vector<IndexPair> edges;
  for (const Index a : sites) {
    for (const Index b : sites) {
      const auto is_behind = [&](const PlanePoint& p) {
        const int side = twice_area(points[a], points[b], p).sign();
        return side > 0 || (side == 0 && std::min(points[a], points[b]) <= p &&
                            p <= std::max(points[a], points[b]));
      };
      if (a != b && std::ranges::all_of(points, is_behind)) edges.push_back({a, b});
    }
  }
  return edges;
}

/// Tries every vertex in the hull, and every crossing of neighbours' bisector with a hull edge.
std::string empty_circle_fault(const PlanePoints& points, const Voronoi& diagram) {
  const std::vector<IndexPair> hull = true_hull_edges(points, diagram.sites());
  std::set<PlanePoint> centres = {points[0]};
  for (Index v = 0; v < diagram.vertex_count(); ++v) {
    const PlanePoint centre = exact_coordinates(diagram.vertex(v));
    const auto holds = [&](IndexPair e) {
      return twice_area(points[e[0]], points[e[1]], centre) >= 0;
    };
    if (std::ranges::all_of(hull, holds)) centres.insert(centre);
  }
  for (const VoronoiEdge& edge : diagram.edges()) {
    const auto lead = [&](Index i) -> Rational {
      return squared_gap(points[i], points[edge.left]) - squared_gap(points[i], points[edge.right]);
    };
    for (const auto [a, b] : hull) {
      const Rational at_a = lead(a);
      const Rational at_b = lead(b);
      if (at_a.sign() * at_b.sign() < 0)
        centres.insert(part_way(points[a], points[b], at_a / (at_a - at_b)));
    }
  }
  Rational largest = -1;
  PlanePoint best;
  for (const PlanePoint& centre : centres) {
    const Rational square = squared_gap(centre, points[nearest_of(points, centre)]);
    if (square > largest) std::tie(largest, best) = std::pair(square, centre);
  }
  const EmptyCircle circle = largest_empty_circle(diagram);
  if (exact_coordinates(circle.centre) != best) return "the empty circle has the wrong centre";
  if (circle.site != nearest_of(points, best)) return "the empty circle has the wrong site";
  if (!std::isnormal(circle.radius)) return "";
  const Rational ratio = to_rational(circle.radius) * to_rational(circle.radius) / largest;
  return std::abs(to_double(ratio) - 1) < 1e-14 ? "" : "the empty circle has the wrong radius";
}

}  // namespace

Rational twice_area(const PlanePoint& a, const PlanePoint& b, const PlanePoint& c) {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

std::string voronoi_fault(const NamedPoints& points, const Voronoi& diagram) {
  PlanePoints exact;
  std::vector<Index> sites;
  for (Index i = 0; i < points.size(); ++i) {
    exact.push_back({to_rational(points[i][0]), to_rational(points[i][1])});
    if (nearest_of(exact, exact[i]) == i) sites.push_back(i);
  }
  if (points_of(diagram) != exact || diagram.sites() != sites) return "wrong sites";
  if (std::string fault = edges_fault(exact, diagram); !fault.empty()) return fault;
  for (Index i = 0; i < points.size(); ++i) {
    const std::string fault = cell_fault(diagram, i, nearest_of(exact, exact[i]));
    if (!fault.empty()) return "cell " + std::to_string(i) + " " + fault;
  }
  const auto rounded = diagram.rounded_vertices();
  for (Index v = 0; v < diagram.vertex_count(); ++v) {
    const auto [x, y] = exact_coordinates(diagram.vertex(v));
    if (rounded.at(v) != std::array{to_double(x), to_double(y)}) return "a vertex is misrounded";
  }
  return voronoi_dcel_fault(diagram);
}

std::string clipping_fault(const Voronoi& diagram, Random& random) {
  const PlanePoints points = points_of(diagram);
  PlanePoints probes = points;
  probes.insert(probes.end(), {{-1, -1}, {2, 3}});
  for (Index v = 0; v < diagram.vertex_count(); ++v) {
    probes.push_back(exact_coordinates(diagram.vertex(v)));
  }
  for (int round = 0; round < 3; ++round) {
    const PlanePoint& a = probes[random.index(probes.size())];
    const PlanePoint& b = probes[random.index(probes.size())];
    const auto [x0, x1] = std::minmax(a[0], b[0]);
    const auto [y0, y1] = std::minmax(a[1], b[1]);
    if (x0 == x1 || y0 == y1) continue;
    const ClippedVoronoi clipped = clip(diagram, ExactPoint(x0, y0), ExactPoint(x1, y1));
    PlanePoints vertices;
    for (const ExactPoint& vertex : clipped.vertices) vertices.push_back(exact_coordinates(vertex));
    if (std::set(vertices.begin(), vertices.end()).size() != vertices.size()) {
      return "a clipped vertex is repeated";
    }
    if (clipped.cells.size() != points.size()) return "a clipped cell is missing";
    for (Index i = 0; i < points.size(); ++i) {
      PlanePoints ring;
      for (const Index v : clipped.cells[i]) ring.push_back(vertices.at(v));
      if (from_least(ring) !=
          from_least(true_clipped_cell(points, i, {{x0, y0}, {x1, y0}, {x1, y1}, {x0, y1}}))) {
        return "cell " + std::to_string(i) + " is clipped wrongly";
      }
    }
  }
  return "";
}

std::string voronoi_query_fault(const Voronoi& diagram) {
  if (diagram.point_count() == 0) return "";
  const PlanePoints points = points_of(diagram);
  std::vector<ExactPoint> queries;
  for (Index v = 0; v < diagram.vertex_count(); ++v) queries.push_back(diagram.vertex(v));
  for (Index e = 0; e < diagram.edges().size(); ++e) queries.push_back(diagram.line(e)[0]);
  for (std::size_t i = queries.size(); i-- > 0;) {
    const auto [x, y] = queries[i].rounded();
    if (std::isfinite(x) && std::isfinite(y))
      queries.emplace_back(nudged(x, i % 2 == 0 ? 1 : -1), y);
  }
  for (const Index site : diagram.sites()) queries.push_back(diagram.point(site));
  for (const ExactPoint& query : queries) {
    const PlanePoint at = exact_coordinates(query);
    if (diagram.nearest_site(query) != nearest_of(points, at)) {
      return "the wrong site is nearest to " + at[0].str() + " " + at[1].str();
    }
  }
  return empty_circle_fault(points, diagram);
}

}  // namespace keel::test
