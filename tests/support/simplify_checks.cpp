#include <limits>
#include <set>
#include <utility>

#include "keel/convex/mesh.hpp"
#include "keel/hull/mass.hpp"
#include "support/exact_algebra.hpp"
#include "support/exact_points.hpp"
#include "support/shape_checks.hpp"

namespace keel::test {
namespace {

std::string surface_fault(const IndexTable& faces, std::size_t vertex_count) {
  std::set<IndexPair> sides;
  for (const auto face : faces) {
    if (face.size() < 3) return "a face has no area";
    for (std::size_t i = 0; i < face.size(); ++i) {
      if (!sides.insert({face[i], face[(i + 1) % face.size()]}).second) return "a side comes twice";
    }
  }
  for (const auto& [from, to] : sides) {
    if (!sides.contains({to, from})) return "a side has no twin";
  }
  return vertex_count + faces.size() == 2 + sides.size() / 2 ? "" : "the faces make no sphere";
}

/// Above 3D, every simplex of the exact boundary must lie in a facet.
std::string closure_fault(const SimplifiedHull& simplified) {
  const std::size_t count = simplified.points().size();
  if (simplified.dimension == 3 && simplified.ambient_dimension == 3) {
    return surface_fault(simplified.facets, count);
  }
  std::vector<int> uses(count);
  for (const auto facet : simplified.facets) {
    for (const Index vertex : facet) ++uses.at(vertex);
  }
  if (std::ranges::min(uses) < simplified.dimension) return "a vertex is on too few facets";
  if (simplified.dimension <= 2) {
    return std::ranges::max(uses) == simplified.dimension ? "" : "a vertex is on too many facets";
  }
  if (simplified.hull.dimension() != simplified.dimension) return "";
  for (const auto part : simplified.hull.facets()) {
    const auto holds = [&](auto facet) { return std::ranges::includes(facet, part); };
    if (std::ranges::none_of(simplified.facets, holds)) return "the facets leave a hole";
  }
  return "";
}

std::string plane_fault(const ExactRow& plane, const ExactRows& points,
                        double unit_error = 0x1p-48) {
  if (!is_unit({plane.begin(), plane.end() - 1}, unit_error)) return "a normal's length";
  const auto is_above = [&](const ExactRow& point) { return evaluated(plane, point) > 0; };
  return std::ranges::any_of(points, is_above) ? "a point is above a plane" : "";
}

template <FloatOrDouble Real>
std::string mesh_fault(const ConvexMesh<Real>& mesh, ExactRows points, int dimension) {
  for (const auto& vertex : mesh.vertices) points.push_back(exact_row(vertex.data(), 3));
  if (mesh.planes.size() != mesh.faces.size()) return "the mesh's planes";
  for (const auto& plane : mesh.planes) {
    const double unit_error = 16 * std::numeric_limits<Real>::epsilon();
    std::string fault = plane_fault(exact_row(plane.data(), 4), points, unit_error);
    if (!fault.empty()) return "in the mesh, " + fault;
  }
  if (dimension < 2) return mesh.faces.empty() ? "" : "a segment has faces";
  const std::size_t count = mesh.vertices.size();
  if (mesh.edges.size() != count + mesh.faces.size() - 2) return "the number of edges";
  if (mesh.triangles.size() != 2 * count - 4) return "the number of triangles";
  const auto place = [&](Index face, Index vertex) {
    const auto loop = mesh.faces[face];
    return static_cast<std::size_t>(std::ranges::find(loop, vertex) - loop.begin());
  };
  for (const auto& [ends, faces] : mesh.edges) {
    for (std::size_t i = 0; i < 2; ++i) {
      const auto loop = mesh.faces[faces[i]];
      if (loop[(place(faces[i], ends[i]) + 1) % loop.size()] != ends[1 - i])
        return "an edge's faces";
    }
  }
  for (std::size_t t = 0; t < mesh.triangles.size(); ++t) {
    const Index face = mesh.triangle_faces.at(t);
    for (const Index vertex : mesh.triangles[t]) {
      if (place(face, vertex) == mesh.faces[face].size()) return "a triangle's face";
    }
  }
  return surface_fault(mesh.faces, count);
}

/// Floats may refuse what doubles hold.
template <std::copyable Shape>
std::string meshes_fault(const NamedPoints& points, const Shape& shape, int dimension) {
  const ExactRows rows = exact_rows(points.view());
  const auto in_single = [&] { return mesh_fault(convex_mesh<float>(shape), rows, dimension); };
  return mesh_fault(convex_mesh(shape), rows, dimension) +
         unless_too_large(largest_coordinate(points), in_single, 0x1p110);
}

std::string vertices_fault(const NamedPoints& points, const SimplifiedHull& simplified) {
  if (simplified.vertices.size() != simplified.points().size()) return "the number of vertices";
  for (std::size_t i = 0; i < simplified.vertices.size(); ++i) {
    const double* given = points[simplified.vertices[i]];
    if (!std::equal(given, given + points.dimension, simplified.points()[i])) {
      return "a vertex is not the input point that it names";
    }
  }
  return "";
}

/// The moments of the cones from the origin over the boundary, whose signs cancel outside the hull.
MassProperties mass_by_signed_cones(const Hull<double>& hull) {
  const std::size_t d = hull.ambient_dimension();
  Rational volume;
  ExactRow first(d);
  ExactRows second(d, ExactRow(d));
  for (const auto simplex : hull.simplices()) {
    NamedPoints corners = {"", d};
    for (const Index v : simplex) corners.add({hull.point(v), hull.point(v) + d});
    const IntegerPoints integers = integer_points(corners.view());
    Rational size = determinant(integers.rows);
    for (std::size_t k = 1; k <= d; ++k) size *= integers.unit / k;
    ExactRows rows = exact_rows(corners.view());
    ExactRow sum(d);
    for (const ExactRow& row : rows) sum = stepped(sum, 1, row);
    volume += size;
    first = stepped(first, size / (d + 1), sum);
    rows.push_back(sum);
    for (const ExactRow& row : rows) {
      for (std::size_t i = 0; i < d; ++i) second[i] = stepped(second[i], size * row[i] / 20, row);
    }
  }
  MassProperties mass;
  for (std::size_t i = 0; i < d; ++i) {
    mass.centroid.push_back(to_double(first[i] / volume));
    second[i] = stepped(second[i], -first[i] / volume, first);
  }
  for (std::size_t i = 0; i < 3 && d == 3; ++i) {
    const std::size_t j = (i + 1) % 3;
    const std::size_t k = (i + 2) % 3;
    mass.inertia[i][i] = to_double(second[j][j] + second[k][k]);
    mass.inertia[i][j] = mass.inertia[j][i] = to_double(-second[i][j]);
  }
  return mass;
}

std::string mass_fault(const NamedPoints& points, const Hull<double>& hull) {
  const MassProperties mass = mass_properties(hull);
  const auto k = static_cast<std::size_t>(hull.dimension());
  if (k == points.dimension && k > 1) {
    const MassProperties right = mass_by_signed_cones(hull);
    return mass.centroid == right.centroid && mass.inertia == right.inertia ? "" : "the mass";
  }
  const Hull<Rational> exact = convex_hull(exact_rows(hull.vertex_points()));
  const Rational gap =
      squared_distance_to(exact, exact_row(mass.centroid.data(), points.dimension));
  if (gap > squared(rounding_at(largest_coordinate(points), 0x1p-51))) return "the flat centroid";
  return mass.inertia == MassProperties().inertia ? "" : "a flat hull has inertia";
}

}  // namespace

std::string simplified_fault(const NamedPoints& points, const SimplifiedHull& simplified) {
  if (points.size() == 0) return simplified.dimension == -1 ? "" : "the empty hull";
  const std::size_t d = points.dimension;
  if (simplified.planes.size() != simplified.facets.size() * (d + 1)) return "the number of planes";
  const ExactRows extreme = exact_rows(convex_hull(points.view()).vertex_points());
  const ExactRows corners = exact_rows(simplified.points());
  const Hull<Rational> hull = convex_hull(corners);
  if (hull.facets() != simplified.hull.facets()) return "the hull of the coordinates";
  const Rational squared_error = squared(to_rational(simplified.error));
  for (const ExactRow& point : extreme) {
    if (std::ranges::find(corners, point) != corners.end()) continue;
    if (squared_distance_to(hull, point) > squared_error) return "a point is beyond the error";
  }
  for (std::size_t f = 0; f < simplified.facets.size(); ++f) {
    const ExactRow plane = exact_row(&simplified.planes[f * (d + 1)], d + 1);
    if (std::string fault = plane_fault(plane, extreme); !fault.empty()) return fault;
    const ExactRow normal(plane.begin(), plane.end() - 1);
    for (const Index vertex : simplified.facets[f]) {
      if (squared(evaluated(plane, corners.at(vertex))) >
          squared_error * evaluated(normal, normal)) {
        return "a vertex is far from its plane";
      }
    }
  }
  return closure_fault(simplified) +
         (d == 3 ? meshes_fault(points, simplified, simplified.dimension) : "");
}

std::string tolerance_fault(const NamedPoints& points, double share) {
  const double largest = largest_coordinate(points);
  return unless_too_large(largest, [&]() -> std::string {
    const double tolerance = share * largest;
    const SimplifiedHull simplified = simplify_hull(points.view(), tolerance);
    if (simplified.error > tolerance) {
      if (to_rational(simplified.error) > rounding_at(largest, 0x1p-44)) return "the error";
      if (simplified.vertices != convex_hull(points.view()).vertices()) return "not the exact hull";
    }
    return vertices_fault(points, simplified) + simplified_fault(points, simplified);
  });
}

std::string budget_fault(const NamedPoints& points, std::size_t most) {
  return unless_too_large(largest_coordinate(points), [&]() -> std::string {
    const SimplifiedHull inner = simplify_hull_to_vertices(points.view(), most);
    if (inner.points().size() > most) return "too many vertices";
    std::string fault = vertices_fault(points, inner) + simplified_fault(points, inner);
    if (!fault.empty()) return "with few vertices, " + fault;

    const SimplifiedHull outer = simplify_hull_to_facets(points.view(), most);
    if (outer.facets.size() > most) return "too many facets";
    fault = simplified_fault(points, outer);
    if (!fault.empty() || points.size() == 0) return fault;
    const Hull<Rational> exact = convex_hull(exact_rows(points.view()));
    for (const ExactRow& corner : exact_rows(outer.points())) {
      if (squared_distance_to(exact, corner) > squared(to_rational(outer.error))) {
        return "a corner is beyond the error";
      }
    }
    const std::vector<Location> places = locate_each(outer.hull, points.view());
    const bool holds = std::ranges::find(places, Location::outside) == places.end();
    return holds || outer.dimension < static_cast<int>(points.dimension) ? ""
                                                                         : "a point is outside";
  });
}

std::string solid_fault(const NamedPoints& points) {
  if (points.size() == 0) return "";
  const std::size_t d = points.dimension;
  const double largest = largest_coordinate(points);
  const Hull<double> hull = convex_hull(points.view());
  return mass_fault(points, hull) + unless_too_large(largest, [&]() -> std::string {
           const ExactRows rows = exact_rows(points.view());
           const std::vector<double> planes = enclosing_planes(hull);
           if (planes.size() != hull.facets().size() * (d + 1)) return "the number of planes";
           for (std::size_t f = 0; f < hull.facets().size(); ++f) {
             const ExactRow plane = exact_row(&planes[f * (d + 1)], d + 1);
             if (std::string fault = plane_fault(plane, rows); !fault.empty()) return fault;
             const std::vector<double> normal = hull.hyperplane(f).normal();
             for (std::size_t axis = 0; axis < d; ++axis) {
               if (std::abs(normal[axis] - planes[f * (d + 1) + axis]) > 0x1p-44) return "a normal";
             }
             const Rational gap = -evaluated(plane, rows[hull.facets()[f][0]]);
             if (gap > rounding_at(largest, 0x1p-43)) return "a plane is loose";
           }
           return d == 3 ? meshes_fault(points, hull, hull.dimension()) : "";
         });
}

NamedPoints turned(NamedPoints points, std::uint64_t seed) {
  Random random(seed);
  const std::size_t d = points.dimension;
  for (std::size_t i = 0; i < d; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      const double t = random.real(0.1, 3);  // the tangent of half the angle
      const double cosine = (1 - t * t) / (1 + t * t);
      const double sine = 2 * t / (1 + t * t);
      for (std::size_t at = 0; at < points.coordinates.size(); at += d) {
        double& x = points.coordinates[at + i];
        double& y = points.coordinates[at + j];
        y = sine * std::exchange(x, cosine * x - sine * y) + cosine * y;
      }
    }
  }
  return points;
}

NamedPoints in_floats(NamedPoints points) {
  for (double& x : points.coordinates) x = static_cast<float>(x);
  return points;
}

Pose turning_pose(std::size_t dimension, std::uint64_t seed) {
  Pose pose;
  for (std::size_t row = 0; row < dimension; ++row) {
    const double* axis = pose.rotation[row].data();
    std::ranges::copy(turned({"", dimension, {axis, axis + dimension}}, seed).coordinates,
                      pose.rotation[row].begin());
  }
  return pose;
}

}  // namespace keel::test
