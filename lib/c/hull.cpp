#include "c/hull.hpp"

#include "c/call.hpp"

namespace api = keel::detail::c_api;

keel_status keel_convex_hull(const keel_points* points, const keel_options* options,
                             keel_hull** hull) {
  return api::answer(__func__, hull, [&] {
    const api::CallOptions given = api::read_options(options);
    return new keel_hull{api::GivenPoints(points).visit([&](auto view) {
      return keel::convex_hull(view, {.threads = given.threads, .limits = given.limits});
    })};
  });
}

void keel_hull_free(keel_hull* hull) { delete hull; }

keel_status keel_hull_dimension(const keel_hull* hull, int* dimension) {
  return api::answer(__func__, dimension,
                     [&] { return api::required(hull, "hull").result.dimension(); });
}

keel_status keel_hull_vertices(const keel_hull* hull, keel_table* vertices) {
  return api::answer(__func__, vertices,
                     [&] { return api::column_of(api::required(hull, "hull").result.vertices()); });
}

keel_status keel_hull_coordinates(const keel_hull* hull, keel_points* coordinates) {
  return api::answer(__func__, coordinates, [&] {
    const keel::PointView<double> points = api::required(hull, "hull").result.vertex_points();
    return keel_doubles(points.data(), points.size(), points.dimension());
  });
}

keel_status keel_hull_facets(const keel_hull* hull, keel_table* facets) {
  return api::answer(__func__, facets, [&] {
    const keel_hull& self = api::required(hull, "hull");
    return self.facets.unequal_rows(self.result.facets());
  });
}

keel_status keel_hull_neighbours(const keel_hull* hull, keel_table* neighbours) {
  return api::answer(__func__, neighbours, [&] {
    const keel_hull& self = api::required(hull, "hull");
    return self.neighbours.unequal_rows(self.result.neighbours());
  });
}

keel_status keel_hull_simplices(const keel_hull* hull, const keel_options* options,
                                keel_table* simplices) {
  return api::answer(__func__, simplices, [&] {
    const keel_hull& self = api::required(hull, "hull");
    return self.simplices.equal_rows(self.result.simplices(api::read_options(options).limits));
  });
}

keel_status keel_hull_volume(const keel_hull* hull, double* volume) {
  return api::answer(__func__, volume, [&] { return api::required(hull, "hull").result.volume(); });
}

keel_status keel_hull_boundary_measure(const keel_hull* hull, double* measure) {
  return api::answer(__func__, measure,
                     [&] { return api::required(hull, "hull").result.boundary_measure(); });
}
