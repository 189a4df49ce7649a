#include "support/arrangement_checks.hpp"

#include <algorithm>
#include <set>

#include "support/voronoi_checks.hpp"

namespace keel::test {
namespace {

/// A row scaled so that b = 1, or else a = -1: positive on the left of the line's direction.
struct ScaledLine {
  Rational a, b, c;

  explicit ScaledLine(const double* row) {
    const Rational scale = row[1] != 0 ? to_rational(row[1]) : to_rational(-row[0]);
    a = to_rational(row[0]) / scale;
    b = to_rational(row[1]) / scale;
    c = to_rational(row[2]) / scale;
  }

  int side(const PlanePoint& p) const { return Rational(a * p[0] + b * p[1] + c).sign(); }
  bool operator==(const ScaledLine&) const = default;

  std::optional<PlanePoint> crossing(const ScaledLine& other) const {
    const Rational w = a * other.b - b * other.a;
    if (w == 0) return std::nullopt;
    return PlanePoint{(b * other.c - c * other.b) / w, (c * other.a - a * other.c) / w};
  }
};

std::vector<ScaledLine> scaled_lines(const NamedPoints& rows) {
  std::vector<ScaledLine> lines;
  for (std::size_t i = 0; i < rows.size(); ++i) lines.emplace_back(rows[i]);
  return lines;
}

std::vector<PlanePoint> rationals_of(const std::vector<ExactPoint>& points) {
  std::vector<PlanePoint> exact(points.size());
  std::ranges::transform(points, exact.begin(), exact_coordinates);
  return exact;
}

/// Whether the row's edges are those from infinity through these points in turn, and on.
bool has_edges_through(const Arrangement& found, const std::vector<PlanePoint>& at, Index row,
                       const std::set<PlanePoint>& crossings) {
  using End = std::optional<PlanePoint>;
  std::multiset<std::array<End, 2>> expected;
  End last;
  for (const PlanePoint& point : crossings) expected.insert({std::exchange(last, point), point});
  expected.insert({last, End()});
  const Dcel& dcel = found.dcel();
  const auto end_at = [&](Index v) { return v == Dcel::infinity ? End() : End(at[v]); };
  std::multiset<std::array<End, 2>> edges;
  for (Index e = 0; e < dcel.edge_count(); ++e) {
    if (found.line_of(e) == row)
      edges.insert({end_at(dcel.origin(2 * e)), end_at(dcel.target(2 * e))});
  }
  return edges == expected;
}

bool runs_along(const std::array<ExactPoint, 2>& points, const ScaledLine& line) {
  const PlanePoint from = exact_coordinates(points[0]);
  const PlanePoint to = exact_coordinates(points[1]);
  return from < to && line.side(from) == 0 && line.side(to) == 0;
}

std::string clipped_face_fault(const Arrangement& found, const std::vector<ScaledLine>& lines,
                               Index face, const std::vector<PlanePoint>& ring) {
  for (std::size_t i = 0; i < ring.size(); ++i) {
    if (twice_area(ring[i], ring[(i + 1) % ring.size()], ring[(i + 2) % ring.size()]) <= 0) {
      return "is not strictly convex";
    }
    for (const Index h : found.dcel().outer_boundary(face)) {
      if (lines[found.line_of(h / 2)].side(ring[i]) == (h % 2 == 0 ? -1 : 1))
        return "leaves its face";
    }
  }
  return {};
}

}  // namespace

NamedPoints only_lines(const NamedPoints& rows) {
  NamedPoints lines = {rows.name, 3};
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (rows[i][0] != 0 || rows[i][1] != 0) lines.add({rows[i][0], rows[i][1], rows[i][2]});
  }
  return lines;
}

std::string arrangement_fault(const NamedPoints& rows, const Arrangement& found) {
  const Dcel& dcel = found.dcel();
  if (const Verdict verdict = validate_dcel(dcel); !verdict) return verdict.problem;
  if (found.representatives().size() != rows.size()) return "the count of rows is wrong";
  const std::vector<ScaledLine> lines = scaled_lines(rows);
  const std::vector<PlanePoint> at = rationals_of(detail::arrays_of(dcel).points);
  std::set<PlanePoint> vertices;
  std::size_t edges = 0;
  for (Index row = 0; row < lines.size(); ++row) {
    const std::string name = "row " + std::to_string(row);
    const auto first = static_cast<Index>(std::ranges::find(lines, lines[row]) - lines.begin());
    if (found.representatives()[row] != first) return name + " has the wrong representative";
    if (!runs_along(found.line(row), lines[row])) return name + " has the wrong two points";
    if (first != row) continue;
    std::set<PlanePoint> crossings;
    for (const ScaledLine& other : lines) {
      if (const auto point = lines[row].crossing(other)) crossings.insert(*point);
    }
    if (!has_edges_through(found, at, row, crossings)) return name + " has the wrong edges";
    edges += crossings.size() + 1;
    vertices.merge(crossings);
  }
  for (const auto& [edge, points] : detail::arrays_of(dcel).lines) {
    if (!runs_along(points, lines[found.line_of(edge)])) return "a ray leaves its line";
  }
  for (Index v = 0; v < at.size(); ++v) {
    const std::array nearest = {to_double(at[v][0]), to_double(at[v][1])};
    if (dcel.point(v).rounded() != nearest) return "a vertex is rounded wrongly";
  }
  if (dcel.vertex_count() != vertices.size()) return "the count of vertices is wrong";
  if (dcel.edge_count() != edges) return "the count of edges is wrong";
  return dcel.face_count() == 1 + edges - vertices.size() ? "" : "the count of faces is wrong";
}

std::string arrangement_clipping_fault(const NamedPoints& rows, Random& random) {
  const Arrangement found = arrangement(rows.view());
  const auto probe = [&](std::size_t axis) {
    const std::size_t vertex = random.index(2 * found.dcel().vertex_count() + 1);
    if (vertex >= found.dcel().vertex_count()) return Rational(random.integer(-3, 3));
    return exact_coordinates(found.dcel().point(static_cast<Index>(vertex)))[axis];
  };
  PlanePoint low = {probe(0), probe(1)};
  PlanePoint high = {probe(0), probe(1)};
  for (std::size_t axis = 0; axis < 2; ++axis) {
    if (high[axis] < low[axis]) std::swap(low[axis], high[axis]);
    if (high[axis] == low[axis]) high[axis] += 1;
  }
  const ClippedArrangement clipped = clip(found, low, high);
  const std::vector<PlanePoint> at = rationals_of(clipped.vertices);
  if (std::set(at.begin(), at.end()).size() != at.size()) return "a vertex repeats";
  for (const auto& [x, y] : at) {
    if (x < low[0] || x > high[0] || y < low[1] || y > high[1]) return "a vertex is outside";
  }
  const std::vector<ScaledLine> lines = scaled_lines(rows);
  for (Index e = 0; e < found.dcel().edge_count(); ++e) {
    for (const Index end : clipped.edges[e]) {
      if (lines[found.line_of(e)].side(at[end]) != 0) return "an edge leaves its line";
    }
  }
  Rational left = 2 * (high[0] - low[0]) * (high[1] - low[1]);
  for (Index face = 0; face < found.dcel().face_count(); ++face) {
    std::vector<PlanePoint> ring;
    for (const Index corner : clipped.faces[face]) ring.push_back(at[corner]);
    const std::string fault = clipped_face_fault(found, lines, face, ring);
    if (!fault.empty()) return "face " + std::to_string(face) + " " + fault;
    for (std::size_t i = 2; i < ring.size(); ++i) left -= twice_area(ring[0], ring[i - 1], ring[i]);
  }
  return left == 0 ? "" : "the faces do not tile the box";
}

std::string collinear_triple_fault(const NamedPoints& points,
                                   const std::optional<std::array<Index, 3>>& found) {
  std::vector<PlanePoint> at;
  std::vector<Index> distinct;
  for (Index i = 0; i < points.size(); ++i) {
    at.push_back({to_rational(points[i][0]), to_rational(points[i][1])});
    if (std::ranges::count(at, at.back()) == 1) distinct.push_back(i);
  }
  std::set<std::array<Index, 3>> triples;
  for (const Index i : distinct) {
    for (const Index j : distinct) {
      for (const Index k : distinct) {
        if (i < j && j < k && twice_area(at[i], at[j], at[k]) == 0) triples.insert({i, j, k});
      }
    }
  }
  if (found) return triples.contains(*found) ? "" : "the witness is no collinear triple";
  return triples.empty() ? "" : "a collinear triple is missed";
}

}  // namespace keel::test
