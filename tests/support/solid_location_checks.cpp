#include <algorithm>
#include <deque>
#include <limits>
#include <optional>

#include "keel/rational.hpp"
#include "support/location_checks.hpp"

namespace keel::test {
namespace {

using SpacePoint = std::array<Rational, 3>;
using Shadow = std::array<Rational, 2>;

SpacePoint space_offset(const SpacePoint& from, const SpacePoint& to) {
  return {to[0] - from[0], to[1] - from[1], to[2] - from[2]};
}

SpacePoint space_cross(const SpacePoint& a, const SpacePoint& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

int space_dot_sign(const SpacePoint& a, const SpacePoint& b) {
  return Rational(a[0] * b[0] + a[1] * b[1] + a[2] * b[2]).sign();
}

/// Counts the whole faces that a slanted ray crosses, and tries the next slant if it meets an edge.
class BruteForceSolidLocator {
 public:
  BruteForceSolidLocator(const std::vector<SpacePoint>& points, const IndexTable& faces)
      : points_(points), faces_(faces) {}

  Location locate(const SpacePoint& q) {
    for (std::size_t k = 0;; ++k) {
      if (k == slants_.size()) {
        const int slope = 1009 + 2 * static_cast<int>(k);
        Slant& slant = slants_.emplace_back(Slant{{1, slope, slope * slope}});
        for (const SpacePoint& point : points_) slant.shadows.push_back(slant.shadow(point));
      }
      if (const auto location = along(slants_[k], q)) return *location;
    }
  }

 private:
  struct Slant {
    SpacePoint way;
    std::vector<Shadow> shadows = {};

    Shadow shadow(const SpacePoint& p) const {
      return {p[1] - way[1] * p[0], p[2] - way[2] * p[0]};
    }
  };

  std::optional<Location> along(const Slant& slant, const SpacePoint& q) const {
    const Shadow s = slant.shadow(q);
    bool is_inside = false;
    for (const std::span<const Index> face : faces_) {
      bool is_covered = false;
      for (std::size_t i = 0; i < face.size(); ++i) {
        const Index from = face[i];
        const Index to = face[(i + 1) % face.size()];
        const auto& [a, b] = std::minmax(slant.shadows[from], slant.shadows[to]);
        if (s[0] < a[0] || b[0] < s[0]) continue;
        const int side =
            Rational((b[0] - a[0]) * (s[1] - a[1]) - (b[1] - a[1]) * (s[0] - a[0])).sign();
        if (side > 0 && s[0] < b[0]) is_covered = !is_covered;
        if (side != 0 || s < a || b < s) continue;
        const SpacePoint u = space_offset(q, points_[from]);
        const SpacePoint v = space_offset(q, points_[to]);
        if (space_cross(u, v) != SpacePoint{} || space_dot_sign(u, v) > 0) return std::nullopt;
        return Location::boundary;
      }
      if (!is_covered) continue;
      const SpacePoint normal = normal_of(face);
      const int ahead = space_dot_sign(normal, space_offset(q, points_[face[0]]));
      if (ahead == 0) return Location::boundary;
      if (ahead == space_dot_sign(normal, slant.way)) is_inside = !is_inside;
    }
    return is_inside ? Location::inside : Location::outside;
  }

  /// For a face with an area.
  SpacePoint normal_of(std::span<const Index> face) const {
    SpacePoint normal = {};
    for (std::size_t i = 2; normal == SpacePoint{}; ++i) {
      normal = space_cross(space_offset(points_[face[0]], points_[face[i - 1]]),
                           space_offset(points_[face[0]], points_[face[i]]));
    }
    return normal;
  }

  const std::vector<SpacePoint>& points_;
  const IndexTable& faces_;
  std::deque<Slant> slants_;
};

/// A corner, or a point on a side, on a diagonal or in the plane of a face; perhaps then moved
/// along an axis, which leaves its ray as degenerate as it was.
SpacePoint space_probe(const std::vector<SpacePoint>& points, const IndexTable& faces,
                       Random& random) {
  constexpr double largest = std::numeric_limits<double>::max();
  if (faces.empty()) return {random.integer(-1, 1), 0, 0};
  const std::span<const Index> face = faces[random.index(faces.size())];
  SpacePoint p = points[face[random.index(face.size())]];
  for (std::size_t steps = random.index(3); steps > 0; --steps) {
    const SpacePoint& other = points[face[random.index(face.size())]];
    const int sixths = std::array{3, 3, 3, 3, 2, 12}[random.index(6)];
    for (std::size_t axis = 0; axis < 3; ++axis) p[axis] += (other[axis] - p[axis]) * sixths / 6;
  }
  const std::size_t move = random.index(8);
  const std::size_t axis = move == 0 ? random.index(3) : 0;
  if (move < 4) {
    const auto any = [&] { return points[random.index(points.size())][axis]; };
    p[axis] = any();
    p[axis] = (p[axis] + any()) / 2;
  }
  if (move < 6) return p;
  for (Rational& x : p) {
    x = to_rational(nudged(std::clamp(to_double(x), -largest, largest), random.integer(-1, 1)));
  }
  return p;
}

}  // namespace

void FaceMesh::add_face(const std::vector<std::array<double, 3>>& corners) {
  std::vector<Index> face;
  for (const auto& [x, y, z] : corners) {
    face.push_back(static_cast<Index>(points.size()));
    points.add({x, y, z});
  }
  faces.push_back(face);
}

std::string polyhedron_location_fault(const FaceMesh& mesh, std::size_t queries, Random& random) {
  std::vector<SpacePoint> points(mesh.points.size());
  for (std::size_t i = 0; i < 3 * points.size(); ++i) {
    points[i / 3][i % 3] = to_rational(mesh.points.coordinates[i]);
  }
  std::vector<SpacePoint> probes(queries);
  for (SpacePoint& probe : probes) probe = space_probe(points, mesh.faces, random);
  const std::vector<Location> found =
      PreparedPolyhedron(mesh.points.view(), mesh.faces).locate_each(probes);
  BruteForceSolidLocator oracle(points, mesh.faces);
  for (std::size_t i = 0; i < queries; ++i) {
    const auto& [x, y, z] = probes[i];
    if (found[i] == oracle.locate(probes[i])) continue;
    return "the polyhedron is wrong at " + x.str() + " " + y.str() + " " + z.str();
  }
  return "";
}

FaceMesh random_tetrahedra(const NamedPoints& points, std::size_t count, Random& random) {
  FaceMesh mesh = {points};
  for (std::size_t t = 0; t < count && points.size() > 0; ++t) {
    std::array<Index, 4> corners = {};
    for (Index& corner : corners) corner = static_cast<Index>(random.index(points.size()));
    for (std::size_t i = 0; i < 4; ++i) {
      mesh.faces.push_back(std::array{corners[i], corners[(i + 1) % 4], corners[(i + 2) % 4]});
    }
  }
  return mesh;
}

FaceMesh random_prisms(const Polygon& polygon, bool may_slant, Random& random) {
  const std::size_t turn = random.index(3);
  const int shear = may_slant ? random.integer(-1, 1) : 0;
  const int tilt = may_slant ? random.integer(-1, 1) : 0;
  const auto lifted = [&](const ExactPoint& point, double height) {
    const auto [x, y] = point.rounded();
    std::array<double, 3> p = {x + shear * height, y, height + tilt * y};
    std::ranges::rotate(p, p.begin() + static_cast<std::ptrdiff_t>(turn));
    return p;
  };
  FaceMesh mesh;
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const auto ring = polygon.ring(r);
    if (ring.size() < 3) continue;
    const double low = polygon.is_hole(r) ? random.integer(0, 1) : 0;
    const double high = 4 - low;
    std::array<std::vector<std::array<double, 3>>, 2> caps;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const ExactPoint& a = ring[i];
      const ExactPoint& b = ring[(i + 1) % ring.size()];
      mesh.add_face({lifted(a, low), lifted(b, low), lifted(b, high), lifted(a, high)});
      caps[0].push_back(lifted(a, low));
      caps[1].push_back(lifted(b, high));
    }
    for (const auto& cap : caps) mesh.add_face(cap);
  }
  return mesh;
}

}  // namespace keel::test
