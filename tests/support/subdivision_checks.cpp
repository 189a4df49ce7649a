#include <algorithm>
#include <map>
#include <optional>
#include <set>
#include <sstream>

#include "support/voronoi_checks.hpp"

namespace keel::test {
namespace {

/// The points a + t (b - a) for t from 0 to 1, or with no limit at an open end.
struct Stretch {
  PlanePoint a;
  PlanePoint b;
  bool open_before = false;
  bool open_after = false;

  PlanePoint at(const Rational& t) const {
    return {a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])};
  }

  /// For a point on its line.
  bool has_inside(const PlanePoint& p) const {
    return (open_before || (a < b ? a < p : p < a)) && (open_after || (a < b ? p < b : b < p));
  }
};

std::vector<Stretch> stretches_of(const PlaneGraph& graph) {
  const auto point = [&](Index i) { return exact_coordinates(graph.points[i]); };
  std::vector<Stretch> all;
  all.reserve(graph.segments.size());
  for (const auto& [a, b] : graph.segments) all.push_back({point(a), point(b)});
  for (const auto& [a, b] : graph.rays)
    all.push_back({point(a), exact_coordinates(b), false, true});
  for (const auto& [a, b] : graph.lines) {
    all.push_back({exact_coordinates(a), exact_coordinates(b), true, true});
  }
  return all;
}

bool stretches_cross(const Stretch& s, const Stretch& t) {
  const Rational at_a = twice_area(t.a, t.b, s.a);
  const Rational at_b = twice_area(t.a, t.b, s.b);
  if (at_a == at_b) return false;
  const PlanePoint crossing = s.at(at_a / (at_a - at_b));
  return s.has_inside(crossing) && t.has_inside(crossing);
}

/// The four given points cut their line into pieces, each wholly in or out of either stretch.
bool stretches_overlap(const Stretch& s, const Stretch& t) {
  if (twice_area(s.a, s.b, t.a) != 0 || twice_area(s.a, s.b, t.b) != 0) return false;
  for (const PlanePoint& p : {s.a, s.b, t.a, t.b}) {
    for (const PlanePoint& q : {s.a, s.b, t.a, t.b}) {
      for (const Rational& way : {Rational(1, 2), Rational(2)}) {
        const PlanePoint probe = Stretch{p, q}.at(way);
        if (s.has_inside(probe) && t.has_inside(probe)) return true;
      }
    }
  }
  return false;
}

bool lies_inside(const ExactPoint& point, const Stretch& s) {
  const PlanePoint p = exact_coordinates(point);
  return twice_area(s.a, s.b, p) == 0 && s.has_inside(p);
}

bool is_plane(const PlaneGraph& graph) {
  const std::vector<Stretch> all = stretches_of(graph);
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (all[i].a == all[i].b) return false;
    for (const ExactPoint& point : graph.points) {
      if (lies_inside(point, all[i])) return false;
    }
    for (std::size_t j = 0; j < i; ++j) {
      if (stretches_cross(all[i], all[j]) || stretches_overlap(all[i], all[j])) return false;
    }
  }
  return true;
}

/// Whether what the message says of the edges that it names is so.
bool is_true_complaint(const PlaneGraph& graph, const std::string& message) {
  std::vector<std::size_t> named;
  std::istringstream words(message);
  for (std::string word; words >> word;) {
    if (word[0] >= '0' && word[0] <= '9') named.push_back(std::stoul(word));
  }
  const std::vector<Stretch> all = stretches_of(graph);
  const Stretch& last = all.at(named.at(named.size() - 1));
  if (message.ends_with("cross")) return stretches_cross(all.at(named[0]), last);
  if (message.ends_with("overlap")) return stretches_overlap(all.at(named[0]), last);
  if (message.ends_with("equal points")) return last.a == last.b;
  return lies_inside(graph.points.at(named[0]), last);
}

Stretch stretch_of(const Dcel& dcel, Index h) {
  const auto [a, b] = dcel.line(h);
  return {exact_coordinates(a), exact_coordinates(b), dcel.origin(h) == Dcel::infinity,
          dcel.target(h) == Dcel::infinity};
}

/// The face at `start`, or just ahead of it, by the side on which a ray meets its first edge.
/// Nothing if it meets none or passes too near a vertex to tell.
std::optional<Index> face_ahead(const Dcel& dcel, const std::vector<Stretch>& edges,
                                const PlanePoint& start, const PlanePoint& way) {
  const Stretch ray{start, {start[0] + way[0], start[1] + way[1]}, false, true};
  for (Index v = 0; v < dcel.vertex_count(); ++v) {
    if (lies_inside(dcel.point(v), ray)) return std::nullopt;
  }
  std::map<Rational, Index> met;
  for (Index e = 0; e < edges.size(); ++e) {
    if (!stretches_cross(ray, edges[e])) continue;
    const Rational at_start = twice_area(edges[e].a, edges[e].b, start);
    met[at_start / (at_start - twice_area(edges[e].a, edges[e].b, ray.b))] =
        2 * e + (at_start > 0 ? 0 : 1);
  }
  if (met.empty()) return std::nullopt;
  return dcel.face(met.begin()->second);
}

/// Any two sides that see each other share a face, and Euler's formula gives how many there are.
std::string faces_fault(const Dcel& dcel) {
  std::vector<Stretch> edges;
  for (Index e = 0; e < dcel.edge_count(); ++e) edges.push_back(stretch_of(dcel, 2 * e));
  const std::vector<PlanePoint> ways = {{101, 7}, {-101, -7}, {-11, 103}, {11, -103}};
  for (const PlanePoint& way : ways) {
    for (Index e = 0; e < edges.size(); ++e) {
      const PlanePoint start = edges[e].at(Rational(1, 3));
      const int side =
          twice_area(edges[e].a, edges[e].b, {start[0] + way[0], start[1] + way[1]}).sign();
      const Index own = dcel.face(2 * e + (side > 0 ? 0 : 1));
      if (side != 0 && face_ahead(dcel, edges, start, way).value_or(own) != own)
        return "a wrong face";
    }
    for (Index v = 0; v < dcel.vertex_count(); ++v) {
      if (!dcel.around(v).empty()) continue;
      const Index own = dcel.face_of_isolated(v);
      if (face_ahead(dcel, edges, exact_coordinates(dcel.point(v)), way).value_or(own) != own) {
        return "an isolated vertex is in the wrong face";
      }
    }
  }
  std::vector<std::size_t> colour(dcel.vertex_count() + 1);
  for (std::size_t v = 0; v < colour.size(); ++v) colour[v] = v;
  std::size_t faces = 1;
  for (Index h = 0; h < dcel.half_edge_count(); h += 2) {
    const std::size_t a = colour[std::min<std::size_t>(dcel.origin(h), dcel.vertex_count())];
    const std::size_t b = colour[std::min<std::size_t>(dcel.target(h), dcel.vertex_count())];
    faces += a == b ? 1 : 0;
    std::ranges::replace(colour, a, b);
  }
  return faces == dcel.face_count() ? "" : "the wrong number of faces";
}

/// The boundaries list each half-edge once. Only an outer one that is bounded encloses an area.
std::string boundaries_fault(const Dcel& dcel) {
  std::multiset<Index> listed;
  for (Index face = 0; face < dcel.face_count(); ++face) {
    std::vector<Dcel::Cycle> cycles = {dcel.outer_boundary(face)};
    for (const Index hole : dcel.holes(face)) cycles.push_back(dcel.cycle(hole));
    for (std::size_t i = 0; i < cycles.size(); ++i) {
      Rational area = 0;
      bool is_open = cycles[i].empty();
      for (const Index h : cycles[i]) {
        listed.insert(h);
        if (dcel.face(h) != face || dcel.origin(dcel.next(h)) != dcel.target(h) ||
            dcel.previous(dcel.next(h)) != h) {
          return "a broken cycle";
        }
        const Stretch side = stretch_of(dcel, h);
        area += twice_area({}, side.a, side.b);
        is_open = is_open || side.open_after;
      }
      if (i == 0 ? is_open == dcel.is_bounded(face) || (!is_open && area <= 0)
                 : is_open || area > 0) {
        return "a boundary is of the wrong kind";
      }
    }
  }
  const bool once_each =
      listed.size() == dcel.half_edge_count() && std::ranges::adjacent_find(listed) == listed.end();
  return once_each ? "" : "a half-edge is on no boundary, or on two";
}

/// Around a vertex the angle only grows, but for once where it passes the full turn.
std::string rotation_fault(const Dcel& dcel) {
  for (Index v = 0; v < dcel.vertex_count(); ++v) {
    const PlanePoint centre = exact_coordinates(dcel.point(v));
    std::vector<PlanePoint> ends;
    for (const Index h : dcel.around(v)) {
      if (dcel.origin(h) != v) return "a half-edge leaves the wrong vertex";
      ends.push_back(stretch_of(dcel, h).b);
    }
    int wraps = 0;
    for (std::size_t j = 0; j < ends.size(); ++j) {
      const PlanePoint& a = ends[j];
      const PlanePoint& b = ends[(j + 1) % ends.size()];
      const bool grows = (a > centre) != (b > centre) ? a > centre : twice_area(centre, a, b) > 0;
      wraps += grows ? 0 : 1;
    }
    if (wraps > 1) return "the edges around a vertex are out of order";
  }
  return "";
}

}  // namespace

std::string subdivision_fault(const PlaneGraph& graph) {
  Dcel dcel;
  try {
    dcel = make_dcel(graph);
  } catch (const Error& error) {
    return is_true_complaint(graph, error.what()) ? "" : std::string("untrue: ") + error.what();
  }
  if (!is_plane(graph)) return "a graph that is not plane was taken";
  for (Index i = 0; i < graph.points.size(); ++i) {
    if (dcel.point(dcel.vertex_of(i)) != graph.points[i]) return "a point has the wrong vertex";
  }
  const std::vector<Stretch> given = stretches_of(graph);
  if (given.size() != dcel.edge_count()) return "the wrong number of edges";
  for (Index e = 0; e < given.size(); ++e) {
    const Stretch kept = stretch_of(dcel, 2 * e);
    if (kept.a != given[e].a || kept.b != given[e].b) return "an edge has moved";
  }
  return boundaries_fault(dcel) + rotation_fault(dcel) + faces_fault(dcel) +
         validate_dcel(dcel).problem;
}

void add_random_edge(PlaneGraph& graph, bool unbounded, Random& random) {
  if (graph.points.empty()) return;
  const auto any = [&] { return static_cast<Index>(random.index(graph.points.size())); };
  const Index a = any();
  const Index b = any();
  const auto between = [&](Index i) { return midpoint(graph.points[i], graph.points[any()]); };
  const std::size_t kind = unbounded ? random.index(4) : 0;
  if (kind < 2) graph.segments.push_back({a, b});
  if (kind == 2) graph.rays.push_back({a, between(b)});
  if (kind == 3) graph.lines.push_back({between(a), between(b)});
}

PlaneGraph random_plane_graph(const NamedPoints& points, std::size_t tries, bool unbounded,
                              Random& random) {
  PlaneGraph graph{detail::exact_points(points.view())};
  for (std::size_t i = 0; i < tries; ++i) {
    PlaneGraph larger = graph;
    add_random_edge(larger, unbounded, random);
    try {
      make_dcel(larger);
      graph = std::move(larger);
    } catch (const Error& error) {
      if (!is_true_complaint(larger, error.what())) throw;
    }
  }
  return graph;
}

}  // namespace keel::test
