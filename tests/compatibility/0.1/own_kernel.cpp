// Every call that takes a user's kernel. This one has just the members that the release asks for.

#include <array>
#include <keel/arrangement/with_kernel.hpp>
#include <keel/delaunay/with_kernel.hpp>
#include <keel/hull/with_kernel.hpp>
#include <keel/locate/with_kernel.hpp>
#include <keel/overlay/with_kernel.hpp>
#include <keel/polygon/with_kernel.hpp>
#include <keel/proximity/with_kernel.hpp>
#include <keel/search/with_kernel.hpp>
#include <keel/segments/with_kernel.hpp>
#include <keel/voronoi/with_kernel.hpp>
#include <span>
#include <vector>

#include "../check.hpp"

namespace {

using keel::ExactPoint;
using keel::Sign;
using Points = std::vector<std::array<double, 2>>;
using Triples = std::vector<std::array<double, 3>>;
using Indices = std::vector<keel::Index>;

struct OwnKernel {
  using Coordinate = double;
  using P = const double*;

  Sign compare(double x, double y) const { return exact.compare(x, y); }
  Sign orient2d(P a, P b, P c) const { return exact.orient2d(a, b, c); }
  Sign orient3d(P a, P b, P c, P d) const { return exact.orient3d(a, b, c, d); }
  Sign orientation(std::span<const P> simplex) const { return exact.orientation(simplex); }
  Sign cross(P a, P b, P c, P d) const { return exact.cross(a, b, c, d); }
  Sign dot(P a, P b, P c, P d, std::size_t n) const { return exact.dot(a, b, c, d, n); }
  Sign compare_distance(P a, P b, P c, P d, std::size_t n) const {
    return exact.compare_distance(a, b, c, d, n);
  }
  Sign incircle(P a, P b, P c, P d) const { return exact.incircle(a, b, c, d); }
  Sign insphere(P a, P b, P c, P d, P e) const { return exact.insphere(a, b, c, d, e); }
  Sign side(const keel::Hyperplane& plane, P p) const { return exact.side(plane, p); }

  keel::ExactKernel<double> exact;
};

const OwnKernel kernel = {};
const Points points = {{0, 0}, {4, 0}, {0, 3}};

void hulls() {
  CHECK(keel::convex_hull(points, kernel).vertices() == Indices{0, 1, 2});
  CHECK(keel::convex_hull(points, kernel, {keel::HullAlgorithm::chan}).facets().size() == 3);
  CHECK(keel::lower_hull(points, kernel) == Indices{0, 1});
  CHECK(keel::lower_hull(points, kernel, nullptr) == Indices{0, 1});
  CHECK(keel::upper_hull(points, kernel) == Indices{0, 2, 1});
  CHECK(keel::upper_hull(points, kernel, nullptr) == Indices{0, 2, 1});
  CHECK(keel::simple_polyline_hull(points, kernel) == Indices{0, 1, 2});
  CHECK(keel::simple_polyline_hull(points, kernel, nullptr) == Indices{0, 1, 2});
}

void triangulations() {
  const keel::Triangulation<double> mesh = keel::delaunay(points, kernel);
  const std::vector<keel::IndexPair> edges = {{0, 1}, {0, 2}, {1, 2}};
  CHECK(mesh.edges() == edges && keel::delaunay(points, kernel, {}).edges() == edges);
  CHECK(keel::constrained_delaunay(points, edges, kernel).constrained_edges() == edges);
  CHECK(keel::constrained_delaunay(points, edges, kernel, {}).constrained_edges() == edges);
  CHECK(keel::sweep_triangulation(points, kernel).edges() == edges);
  CHECK(keel::sweep_triangulation(points, kernel, {}).edges() == edges);
  CHECK(keel::voronoi(mesh, kernel).vertex(0) == ExactPoint(2.0, 1.5));
  CHECK(keel::closest_pair(points, kernel).pair == edges[1]);
  CHECK(keel::all_nearest_neighbours(mesh, kernel) == Indices{2, 0, 0});
  CHECK(near(keel::emst(mesh, kernel).length, 7));
}

void polygons() {
  const keel::Polygon shape(points);
  CHECK(keel::triangulate(shape, kernel).triangles().size() == 1);
  CHECK(keel::triangulate(shape, kernel, {}).triangles().size() == 1);
  CHECK(keel::overlay(shape, shape, keel::SetOperation::unite, kernel) == shape);
  CHECK(keel::overlay(shape, shape, keel::SetOperation::intersect, kernel, {}) == shape);
  CHECK(keel::overlay_map(shape, shape, kernel).dcel.face_count() == 2);
  CHECK(keel::overlay_map(shape, shape, kernel, {}).dcel.face_count() == 2);
  CHECK(keel::collide(shape, shape, kernel) && keel::collide(shape, shape, kernel, {}));

  const std::vector<keel::ExactSegment> cross = {{ExactPoint(0, 0), ExactPoint(2, 2)},
                                                 {ExactPoint(0, 2), ExactPoint(2, 0)}};
  CHECK(keel::intersect_segments(cross[0], cross[1], kernel).first == ExactPoint(1, 1));
  CHECK(keel::all_intersections(cross, kernel).pairs.size() == 1);
  CHECK(keel::all_intersections(cross, kernel, {false}).pairs.empty());
  CHECK(keel::any_intersection(cross, kernel)->point == ExactPoint(1, 1));
}

void queries() {
  using enum keel::Location;
  const keel::Polygon shape(points);
  CHECK(keel::locate(shape, {1, 1}, kernel) == inside);
  CHECK(keel::locate_each(shape, points, kernel)[0] == boundary);
  CHECK(keel::PreparedPolygon(shape, kernel).locate({1, 1}) == inside);
  CHECK(keel::PreparedPolygon(shape, kernel, {}).locate({9, 9}) == outside);
  const keel::Dcel dcel = keel::make_dcel(points, {{0, 1}, {1, 2}, {2, 0}});
  CHECK(keel::SlabMap(dcel, kernel).locate({1, 1}).index == 1);
  CHECK(keel::SlabMap(dcel, kernel, {}).locate({9, 9}).index == 0);
  CHECK(keel::TrapezoidalMap(dcel, kernel).locate({1, 1}).index == 1);
  CHECK(keel::TrapezoidalMap(dcel, kernel, {}).locate({9, 9}).index == 0);
  const keel::PreparedPolyhedron solid(Triples{{0, 0, 0}, {4, 0, 0}, {0, 4, 0}, {0, 0, 4}},
                                       {{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}}, kernel);
  CHECK(solid.locate({1, 1, 1}) == inside);

  CHECK(keel::kd_tree(points, kernel).nearest({3, 0}) == 1);
  CHECK(keel::quadtree(points, kernel).count({0, 0}, {4, 1}) == 2);
  CHECK(keel::range_tree(points, kernel).count({0, 0}, {4, 1}) == 2);

  const Triples axes = {{1, 0, 0}, {0, 1, 0}};
  CHECK(keel::arrangement(axes, kernel).dcel().face_count() == 4);
  CHECK(keel::arrangement(axes, kernel, {}).dcel().face_count() == 4);
  CHECK(!keel::collinear_triple(points, kernel) && !keel::collinear_triple(points, kernel, {}));
}

}  // namespace

int main() {
  hulls();
  triangulations();
  polygons();
  queries();
}
