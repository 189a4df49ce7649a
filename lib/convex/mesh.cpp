#include "keel/convex/mesh.hpp"

#include <string>

#include "convex/floating/planes.hpp"
#include "hull/hull_data.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel {
namespace detail::floating {
namespace {

/// normal_of(facet, normal) sets the unit normal of a row of `facets`.
template <std::invocable<std::size_t, std::span<double>> Normal>
std::vector<double> planes_over(PointView<double> points, const IndexTable& facets,
                                VertexGraph::Rows rows, bool are_rounded, const Normal& normal_of) {
  const VertexGraph graph(facets, rows, points.size());
  Heights heights(points, &graph, are_rounded);
  std::vector<double> normal(points.dimension());
  std::vector<double> planes;
  for (std::size_t f = 0; f < facets.size(); ++f) {
    normal_of(f, normal);
    append_plane(normal, heights.top(normal.data(), facets[f][0]), planes);
  }
  return planes;
}

/// The two sides of a polygon, as faces and planes. Every input point is within `error` of it.
void make_two_sided(SimplifiedHull& polygon) {
  const PointView<double> points = polygon.points();
  const UnitFrame frame(points);
  std::vector<Index> loop = all_indices(points.size());
  const IndexTable one_face(loop, loop.size());
  Vec3 normal = vec3(area_vectors(frame, one_face, 3).data());
  // The first three corners of an exact polygon give its plane, however thin it is.
  if (polygon.hull.dimension() == 2 || !normalize(normal)) {
    normal = triangle_normal(points[0], points[1], points[2]);
  }
  if (largest_magnitude(normal) == 0) normal = perpendicular(unit(vec3(frame[1]) - vec3(frame[0])));
  Heights heights(points, nullptr);
  polygon.facets = {};
  polygon.planes.clear();
  for (const Vec3& side : {normal, -normal}) {
    double top = heights.top(side.data(), 0);
    if (polygon.error > 0) top = std::nextafter(top + polygon.error * (1 + 8 * roundoff), infinity);
    polygon.facets.push_back(loop);
    append_plane(side, top, polygon.planes);
    std::reverse(loop.begin() + 1, loop.end());
  }
}

float fitting_float(double x) {
  if (std::abs(x) <= std::numeric_limits<float>::max()) return static_cast<float>(x);
  refuse("convex_mesh", "a coordinate or a plane is too large for a float");
}

/// Rounding the normal raises n·x by at most |change|·|x|, and rounding a vertex raises it by at
/// most |n|·|change|. `reach` bounds each coordinate, and `moved` bounds its change.
std::array<float, 4> plane_in_floats(const double* plane, double lift, const Vec3& reach,
                                     const Vec3& moved) {
  std::array<float, 4> rounded = {};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    rounded[axis] = static_cast<float>(plane[axis]);
    const double normal = rounded[axis];
    lift += std::abs(normal - plane[axis]) * reach[axis] + std::abs(normal) * moved[axis];
  }
  double offset = plane[3];
  const bool is_exact = lift == 0 && vec3(plane) == Vec3{rounded[0], rounded[1], rounded[2]};
  if (!is_exact)
    offset = std::nextafter(offset - lift * (1 + 16 * roundoff) - 8 * tiniest, -infinity);
  rounded[3] = fitting_float(offset);
  if (rounded[3] > offset)
    rounded[3] = std::nextafter(rounded[3], -std::numeric_limits<float>::infinity());
  fitting_float(rounded[3]);
  return rounded;
}

/// How far the vertices of a face may lie above its plane, which only new points can.
double overshoot(const SimplifiedHull& from, const double* plane) {
  if (!from.vertices.empty()) return 0;
  return std::max(0.0, Heights(from.points(), nullptr).top(plane, 0) + plane[3]) *
         (1 + 4 * roundoff);
}

template <FloatOrDouble Real>
void add_numbers(const SimplifiedHull& from, ConvexMesh<Real>& mesh) {
  const PointView<double> points = from.points();
  Vec3 reach = {};
  Vec3 moved = {};
  for (std::size_t i = 0; i < points.size(); ++i) {
    std::array<Real, 3>& vertex = mesh.vertices.emplace_back();
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const double x = points[i][axis];
      if constexpr (std::same_as<Real, float>) {
        vertex[axis] = fitting_float(x);
      } else {
        vertex[axis] = x;
      }
      reach[axis] = std::max(reach[axis], std::abs(x) + from.error);
      moved[axis] = std::max(moved[axis], std::abs(x - vertex[axis]));
    }
  }
  for (std::size_t f = 0; f < mesh.faces.size(); ++f) {
    const double* plane = &from.planes[4 * f];
    const double lift = overshoot(from, plane);
    if constexpr (std::same_as<Real, float>) {
      mesh.planes.push_back(plane_in_floats(plane, lift, reach, moved));
    } else {
      const double offset = lift > 0 ? std::nextafter(plane[3] - lift, -infinity) : plane[3];
      mesh.planes.push_back({plane[0], plane[1], plane[2], offset});
    }
  }
}

template <FloatOrDouble Real>
ConvexMesh<Real> mesh_from(SimplifiedHull from) {
  if (from.ambient_dimension != 3 && from.dimension >= 0) {
    refuse("convex_mesh", "needs points with 3 coordinates, but the hull's have " +
                              std::to_string(from.ambient_dimension));
  }
  if (from.dimension == 2) make_two_sided(from);
  ConvexMesh<Real> mesh;
  if (from.dimension >= 2) mesh.faces = from.facets;
  add_numbers(from, mesh);
  for (Index f = 0; f < mesh.faces.size(); ++f) {
    const std::span<const Index> face = mesh.faces[f];
    for (std::size_t i = 2; i < face.size(); ++i) {
      mesh.triangles.push_back({face[0], face[i - 1], face[i]});
      mesh.triangle_faces.push_back(f);
    }
  }
  mesh.edges = edges_of(mesh.faces, mesh.vertices.size());
  return mesh;
}

}  // namespace
}  // namespace detail::floating

template <WideCoordinate T>
std::vector<double> enclosing_planes(const Hull<T>& hull) {
  using namespace detail::floating;
  const detail::StandardFloatState state;
  if (hull.facets().empty()) return {};
  if constexpr (std::same_as<T, double>) {
    const Hull<double> own = self_indexed(hull);
    return planes_over(own.vertex_points(), own.facets(), VertexGraph::rows_of(own), false,
                       [&](std::size_t f, std::span<double> n) { facet_normal(own, f, n); });
  } else {
    const PointView<T> exact = hull.vertex_points();
    std::vector<double> rounded;
    bool are_rounded = false;
    for (const T& x : std::span(exact.data(), exact.size() * exact.dimension())) {
      rounded.push_back(require_fits_double(to_double(to_rational(x)), "a coordinate"));
      are_rounded = are_rounded || to_rational(rounded.back()) != x;
    }
    return planes_over({rounded.data(), exact.size(), exact.dimension()},
                       detail::by_place(hull, hull.facets()), VertexGraph::rows_of(hull),
                       are_rounded, [&](std::size_t f, std::span<double> n) {
                         std::ranges::copy(hull.hyperplane(f).normal(), n.begin());
                       });
  }
}

template <FloatOrDouble Real>
ConvexMesh<Real> convex_mesh(const Hull<double>& hull) {
  const detail::StandardFloatState state;
  const PointView<double> points = hull.vertex_points();
  SimplifiedHull whole;
  whole.ambient_dimension = points.dimension();
  whole.dimension = hull.dimension();
  if (points.empty()) return {};
  whole.coordinates.assign(points.data(), points[points.size()]);
  whole.vertices = hull.vertices();
  whole.hull = detail::floating::self_indexed(hull);
  whole.facets = whole.hull.facets();
  if (hull.dimension() == 3 && points.dimension() == 3) whole.planes = enclosing_planes(hull);
  return detail::floating::mesh_from<Real>(std::move(whole));
}

template <FloatOrDouble Real>
ConvexMesh<Real> convex_mesh(const SimplifiedHull& simplified) {
  const detail::StandardFloatState state;
  return detail::floating::mesh_from<Real>(simplified);
}

#define KEEL_INSTANTIATE(T) template std::vector<double> enclosing_planes(const Hull<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

template ConvexMesh<float> convex_mesh(const Hull<double>&);
template ConvexMesh<double> convex_mesh(const Hull<double>&);
template ConvexMesh<float> convex_mesh(const SimplifiedHull&);
template ConvexMesh<double> convex_mesh(const SimplifiedHull&);

}  // namespace keel
