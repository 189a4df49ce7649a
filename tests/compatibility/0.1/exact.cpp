// Rationals, and each coordinate type in the functions that the library compiles for it.

#include <array>
#include <cstdint>
#include <fstream>
#include <keel/arrangement.hpp>
#include <keel/convex/exact.hpp>
#include <keel/hull/chains.hpp>
#include <keel/hull/exact.hpp>
#include <keel/hull/online.hpp>
#include <keel/io.hpp>
#include <keel/kernel/exact_coordinates.hpp>
#include <keel/locate.hpp>
#include <keel/polygon/exact.hpp>
#include <keel/proximity.hpp>
#include <keel/rational.hpp>
#include <keel/search.hpp>
#include <sstream>
#include <string>
#include <vector>

#include "../check.hpp"

namespace {

using keel::Rational;
using keel::Sign;
using Points = std::vector<std::array<double, 2>>;
using Indices = std::vector<keel::Index>;
using Pair = std::array<Rational, 2>;

void numbers() {
  static_assert(std::same_as<keel::Widened<keel::BigInt>, Rational>);
  static_assert(std::same_as<keel::RationalKernel::Coordinate, Rational>);
  const keel::Rational third = Rational(1) / 3;
  CHECK(keel::to_rational(0.5) * 2 == 1 && keel::to_double(third) == 1.0 / 3);
  CHECK(keel::exact_coordinates(keel::ExactPoint(third, third)) == Pair{third, third});
  const keel::Hyperplane plane = keel::make_hyperplane(std::vector<Rational>{2, 4, 6});
  CHECK(keel::coefficients(plane) == std::vector<keel::BigInt>{1, 2, 3});
}

void measures() {
  const Points triangle = {{0, 0}, {4, 0}, {0, 3}};
  const keel::Hull<double> hull = keel::convex_hull(triangle);
  CHECK(keel::exact_volume(hull) == 6 && keel::exact_area(keel::Polygon(triangle)) == 6);
  CHECK(keel::exact_squared_width(hull) == Rational(144) / 25);
  CHECK(keel::exact_minimum_area_rectangle(hull).area == 12);
  CHECK(keel::intersect_hulls(hull, hull)[1] == Pair{4, 0});
  using enum keel::HullIntersectionAlgorithm;
  for (const keel::HullIntersectionAlgorithm algorithm : {sweep, slabs}) {
    const keel::HullIntersectionOptions options = {.algorithm = algorithm};
    CHECK(keel::intersect_hulls(hull, hull, options).size() == 3);
  }
}

void half_spaces() {
  const Points lines = {{-1, 0}, {1, 0}};
  const keel::Envelope upper = keel::upper_envelope(lines);
  CHECK(upper.lines == Indices{0, 1} && upper.vertices == std::vector{Pair{0, 0}});
  CHECK(keel::lower_envelope(lines).lines == Indices{1, 0});

  using Rows = std::vector<std::vector<double>>;
  using Vectors = keel::ConvexPolyhedron::Vectors;
  const keel::ConvexPolyhedron half = keel::intersect_halfspaces(Rows{{1, 0, -2}});
  CHECK(half.status == keel::Extent::unbounded && half.dimension == 2 && half.vertices.empty());
  CHECK(half.base_points == Vectors{{2, 0}} && half.rays == Vectors{{-1, 0}});
  CHECK(half.lines == Vectors{{0, 1}} && half == keel::intersect_halfspaces(Rows{{2, 0, -4}}, {9}));
  CHECK(keel::intersect_halfspaces(Rows{{1, 0}, {-1, 0}}).status == keel::Extent::bounded);
  CHECK(keel::intersect_halfspaces(Rows{{1, 1}, {-1, 1}}).status == keel::Extent::empty);
}

template <keel::Coordinate T>
struct Inputs {
  std::vector<std::array<T, 2>> points = {{0, 0}, {4, 0}, {0, 3}};
  std::vector<std::array<T, 3>> solid = {{0, 0, 0}, {4, 0, 0}, {0, 4, 0}, {0, 0, 4}};
  std::vector<std::array<T, 3>> lines = {{1, 1, 0}, {0, 1, 0}};
  std::vector<std::array<T, 4>> rows = {{0, 0, 4, 3}, {0, 3, 4, 0}};
};

template <keel::Coordinate T>
void predicates_on() {
  using Kernel = keel::ExactKernel<T>;
  const auto [points, solid, lines, rows] = Inputs<T>();
  const T* const o = solid[0].data();
  const T* const x = solid[1].data();
  const T* const y = solid[2].data();
  const T* const z = solid[3].data();
  CHECK(Kernel::compare(*o, *x) == Sign::negative && Kernel::orient2d(o, x, y) == Sign::positive);
  CHECK(Kernel::orient3d(o, x, y, z) == Kernel::orientation(std::array{o, x, y, z}));
  CHECK(Kernel::cross(o, x, o, y) == Sign::positive && Kernel::dot(o, x, o, y, 3) == Sign::zero);
  CHECK(Kernel::compare_distance(o, x, o, y, 3) == Sign::zero);
  CHECK(Kernel::incircle(o, x, y, o) == Kernel::insphere(o, x, y, z, o));
  const keel::Hyperplane base = keel::convex_hull(points).hyperplane(0);
  CHECK(Kernel::side(base, y) == Sign::negative && base.side(x) == Sign::zero);
  CHECK(keel::orientation(points) == keel::orientation_in_flat(points, points));
  CHECK(keel::to_rational(*x) == 4 && keel::ExactPoint(*x, *y) == keel::dual_point<T>({4, 1, 0}));
}

/// The functions that take points.
template <keel::Coordinate T>
void calls_on() {
  using Wide = keel::Widened<T>;
  const auto [points, solid, lines, rows] = Inputs<T>();
  const keel::Hull<Wide> hull = keel::convex_hull(points);
  CHECK(keel::validate_hull(points, hull) && keel::lower_hull(points).size() == 2);
  CHECK(keel::locate_each(hull, points).size() == 3 && near(keel::diameter(points).distance, 5));
  CHECK(keel::upper_envelope(points).lines.size() == 2);
  CHECK(keel::intersect_halfspaces(lines).rays.size() == 2);
  keel::OnlineHull<Wide> online(2);
  keel::HullStream<Wide> stream;
  keel::IncrementalDelaunay<Wide> growing(2);
  online.insert(points);
  stream.insert(points);
  growing.insert(points);
  CHECK(online.point_count() + stream.point_count() + growing.point_count() == 9);

  const keel::Triangulation<Wide> mesh = keel::delaunay(points);
  CHECK(keel::validate_delaunay(points, mesh) && keel::voronoi(points).vertex_count() == 1);
  CHECK(keel::constrained_delaunay(points, mesh.edges()).constrained_edges().size() == 3);
  CHECK(keel::flip_to_delaunay(points, mesh.simplices()).edges() == mesh.edges());
  CHECK(keel::sweep_triangulation(points).edges() == mesh.edges());
  CHECK(near(keel::closest_pair(points).distance, 3) && near(keel::emst(points).length, 7));
  CHECK(keel::all_nearest_neighbours(points) == Indices{2, 0, 0});

  const keel::Polygon polygon(points);
  CHECK(keel::locate(polygon, points[0]) == keel::locate_each(polygon, points)[0]);
  const keel::PreparedPolyhedron prepared(solid, keel::convex_hull(solid).facets());
  CHECK(prepared.locate(solid[0]) == prepared.locate_each(solid)[0]);
  CHECK(keel::make_dcel(points, mesh.edges()).face_count() == 2);
  CHECK(keel::all_intersections(rows).pair_count == 1);
  CHECK(keel::arrangement(lines).dcel().face_count() == 4 && !keel::collinear_triple(points));
  CHECK(keel::dual_lines(points).size() == 3 && keel::kd_tree(points).count_each(rows)[0] == 3);
  CHECK(keel::quadtree(points).report_each(rows) == keel::range_tree(points).report_each(rows));
}

/// The functions that take results.
template <keel::WideCoordinate T>
void queries_on() {
  const auto points = Inputs<T>().points;
  const keel::Hull<T> hull = keel::convex_hull(points);
  CHECK(keel::locate(hull, {1, 1}) == keel::Location::inside && keel::exact_volume(hull) == 6);
  CHECK(keel::extreme_vertex(hull, {1, 0}) == 1 && keel::tangents(hull, {9, 9}));
  CHECK(keel::horizon(hull, {9, 9}).size() == 2 && keel::shortest_path(hull, {9, 9}, {9, 0}));
  CHECK(near(keel::diameter(hull).distance, 5) && near(keel::width(hull).length, 2.4));
  CHECK(keel::minimum_area_rectangle(hull).area == keel::exact_minimum_area_rectangle(hull).area);
  CHECK(keel::collide(hull, keel::merge_hulls(hull, hull)) && !keel::separating_plane(hull, hull));
  CHECK(keel::exact_squared_width(hull) > 5 && keel::intersect_hulls(hull, hull).size() == 3);

  const keel::Triangulation<T> mesh = keel::delaunay(points);
  CHECK(keel::to_dcel(mesh).face_count() == 2 && keel::voronoi(mesh).vertex_count() == 1);
  CHECK(keel::all_nearest_neighbours(mesh).size() == 3 && near(keel::emst(mesh).length, 7));
  CHECK(mesh.locate({1, 1}) && keel::kd_tree(points).nearest({3, 0}) == 1);

  std::ostringstream whole;
  std::ostringstream streamed;
  keel::HullStream<T> stream;
  stream.insert(points);
  keel::write_hull(whole, mesh.points(), hull);
  keel::write_hull(streamed, stream.hull());
  CHECK(whole.str() == streamed.str());
  keel::write_triangulation(whole, mesh);
  CHECK(whole.str().size() > streamed.str().size());
}

void reading_rationals() {
  const std::string off = "OFF\n3 1 0\n0 0 0\n1/3 0 0\n0 3 0\n3 0 1 2\n";
  const std::string wkt = "POLYGON ((0 0, 1/3 0, 0 3, 0 0))";
  std::ofstream("exact.off") << off;
  std::ofstream("exact.wkt") << wkt;
  using Stream = std::istringstream;
  Stream in[] = {Stream(off), Stream(off), Stream(off), Stream(wkt), Stream(wkt)};
  CHECK(keel::read_points<Rational>("exact.off").coordinates[3] * 3 == 1);
  CHECK(keel::read_points<Rational>(in[0], "-").size() == 3);
  CHECK(keel::read_chunks<Rational>(in[1], "-", {}, [](auto) {}).dimension == 3);
  CHECK(keel::read_mesh<Rational>("exact.off").faces ==
        keel::read_mesh<Rational>(in[2], "-").faces);
  CHECK(keel::read_polygon<Rational>("exact.wkt") == keel::read_polygon<Rational>(in[3], "-"));
  CHECK(keel::read_segments<Rational>("exact.wkt") == keel::read_segments<Rational>(in[4], "-"));
}

template <keel::Coordinate... T>
void use_coordinates() {
  (predicates_on<T>(), ...);
  (calls_on<T>(), ...);
  (queries_on<keel::Widened<T>>(), ...);
}

}  // namespace

int main() {
  numbers();
  measures();
  half_spaces();
  use_coordinates<double, float, std::int32_t, std::int64_t, Rational, keel::BigInt>();
  reading_rationals();
}
