// Simplified hulls, and the arrays that an engine takes.

#include <limits>
#include <string>

#include "c/call.hpp"
#include "c/hull.hpp"
#include "keel/convex/mesh.hpp"

namespace api = keel::detail::c_api;

struct keel_polytope {
  keel::SimplifiedHull result;
  keel_hull hull = {result.hull};
  api::FlatTable facets = {};
};

struct keel_mesh {
  keel::ConvexMesh<float> result;
  api::FlatTable faces = {};
};

namespace keel::detail::c_api {
namespace {

/// Calls simplify(view, options).
template <std::invocable<PointView<double>, SimplifyOptions> Simplify>
keel_status simplified(const char* function, const keel_points* points, const keel_options* options,
                       keel_polytope** polytope, const Simplify& simplify) {
  return answer(function, polytope, [&] {
    const CallOptions given = read_options(options);
    return new keel_polytope{GivenPoints(points).visit([&](auto view) {
      return simplify(view, SimplifyOptions{given.threads, given.limits});
    })};
  });
}

void require_budget(const keel_points* points, std::size_t most) {
  if (most > required(points, "points").dimension) return;
  throw InvalidArgument("the budget must be at least the dimension plus 1, not " +
                        std::to_string(most));
}

/// Shows structs that hold only indices as rows.
template <std::semiregular Row>
keel_table rows_of(const std::vector<Row>& rows) {
  constexpr std::size_t width = sizeof(Row) / sizeof(Index);
  if (rows.empty()) return {};
  return {reinterpret_cast<const Index*>(rows.data()), rows.size() * width, rows.size(), width,
          nullptr};
}

}  // namespace
}  // namespace keel::detail::c_api

keel_status keel_rounding_tolerance(const keel_points* points, double* tolerance) {
  return api::answer(__func__, tolerance, [&] {
    return api::GivenPoints(points).visit([](auto view) { return keel::rounding_tolerance(view); });
  });
}

keel_status keel_simplify_hull(const keel_points* points, double tolerance,
                               const keel_options* options, keel_polytope** polytope) {
  return api::simplified(__func__, points, options, polytope, [&](auto view, const auto& with) {
    if (!(tolerance >= 0 && tolerance <= std::numeric_limits<double>::max())) {
      throw api::InvalidArgument("the tolerance must be finite and not negative");
    }
    return keel::simplify_hull(view, tolerance, with);
  });
}

keel_status keel_simplify_hull_to_vertices(const keel_points* points, size_t most,
                                           const keel_options* options, keel_polytope** polytope) {
  return api::simplified(__func__, points, options, polytope, [&](auto view, const auto& with) {
    api::require_budget(points, most);
    return keel::simplify_hull_to_vertices(view, most, with);
  });
}

keel_status keel_simplify_hull_to_facets(const keel_points* points, size_t most,
                                         const keel_options* options, keel_polytope** polytope) {
  return api::simplified(__func__, points, options, polytope, [&](auto view, const auto& with) {
    api::require_budget(points, most);
    return keel::simplify_hull_to_facets(view, most, with);
  });
}

void keel_polytope_free(keel_polytope* polytope) { delete polytope; }

keel_status keel_polytope_parts(const keel_polytope* polytope, keel_polytope_view* parts) {
  return api::answer(__func__, parts, [&] {
    const keel_polytope& self = api::required(polytope, "polytope");
    const keel::SimplifiedHull& result = self.result;
    const std::size_t dimension = result.ambient_dimension;
    return keel_polytope_view{
        result.dimension,
        result.error,
        keel_doubles(result.coordinates.data(), result.points().size(), dimension),
        api::column_of(result.vertices),
        self.facets.unequal_rows(result.facets),
        result.planes.data(),
        &self.hull};
  });
}

keel_status keel_hull_mesh(const keel_hull* hull, keel_mesh** mesh) {
  return api::answer(__func__, mesh, [&] {
    return new keel_mesh{keel::convex_mesh<float>(api::required(hull, "hull").result)};
  });
}

keel_status keel_polytope_mesh(const keel_polytope* polytope, keel_mesh** mesh) {
  return api::answer(__func__, mesh, [&] {
    return new keel_mesh{keel::convex_mesh<float>(api::required(polytope, "polytope").result)};
  });
}

void keel_mesh_free(keel_mesh* mesh) { delete mesh; }

keel_status keel_mesh_parts(const keel_mesh* mesh, keel_mesh_view* parts) {
  return api::answer(__func__, parts, [&] {
    const keel_mesh& self = api::required(mesh, "mesh");
    const keel::ConvexMesh<float>& result = self.result;
    return keel_mesh_view{keel_floats(reinterpret_cast<const float*>(result.vertices.data()),
                                      result.vertices.size(), 3),
                          self.faces.unequal_rows(result.faces),
                          reinterpret_cast<const float*>(result.planes.data()),
                          api::rows_of(result.triangles),
                          api::column_of(result.triangle_faces),
                          api::rows_of(result.edges)};
  });
}
