// Hulls, and queries on them.

#include <array>
#include <keel/convex.hpp>
#include <keel/hull.hpp>
#include <keel/hull/chains.hpp>
#include <keel/hull/online.hpp>
#include <keel/hull/stream.hpp>
#include <set>
#include <span>
#include <stop_token>
#include <string_view>
#include <utility>
#include <vector>

#include "../check.hpp"

namespace {

using Point = std::array<double, 2>;
using Points = std::vector<Point>;
using Indices = std::vector<keel::Index>;
using Hull = keel::Hull<double>;

/// A 4 by 3 rectangle, a point inside it and a point on its lower side.
const Points points = {{0, 0}, {4, 0}, {4, 3}, {0, 3}, {1, 1}, {2, 0}};
const Points rectangle(points.begin(), points.begin() + 4);
const Indices corners = {0, 1, 2, 3};
const keel::IndexTable sides = {{0, 1}, {1, 2}, {2, 3}, {3, 0}};

class StepRecorder : public keel::HullObserver {
 public:
  void on_step(keel::HullStep step, std::span<const keel::Index>) override { seen.insert(step); }

  std::set<keel::HullStep> seen;
};

void results() {
  const Hull hull = keel::convex_hull(points, {.boundary_points = true});
  CHECK(hull.dimension() == 2 && hull.ambient_dimension() == 2 && hull.point_count() == 6);
  CHECK(hull.vertices() == corners && Hull(hull).vertices() == corners);
  CHECK(hull.facets() == sides && Hull(hull).facets() == sides);
  CHECK(hull.neighbours()[0][1] == 3 && Hull(hull).neighbours().size() == 4);
  CHECK(hull.simplices() == sides && Hull(hull).simplices() == sides);
  CHECK(hull.simplices({.max_facets = 4}) == Hull(hull).simplices({.max_facets = 4}));
  CHECK(hull.boundary_points() == Indices{5} && Hull(hull).boundary_points() == Indices{5});
  CHECK(hull.vertex_points()[2][1] == 3 && hull.point(1)[0] == 4 && hull.affine_hull().empty());
  CHECK(near(hull.volume(), 12) && near(hull.boundary_measure(), 14));
  Hull none;
  CHECK(none.dimension() == -1);
  none = hull;
  CHECK(none.dimension() == 2);

  const keel::Hyperplane right = hull.hyperplane(1);
  CHECK(right.dimension() == 2 && near(right.normal()[0], 1) && near(right.offset(), -4));
  CHECK(right.side(Point{5, 0}) == keel::Sign::positive && right.flipped().flipped() == right);
  CHECK(right.side(points[0].data()) == keel::Sign::negative);
  CHECK(keel::ExactKernel<double>::side(right, points[1].data()) == keel::Sign::zero);

  CHECK(keel::validate_hull(points, hull));
  keel::HullClaim claim = {2, corners, sides, sides};
  CHECK(claim.dimension == 2 && claim.facets == claim.simplices);
  CHECK(keel::validate_hull(points, claim));
  claim.vertices.pop_back();
  CHECK(!keel::validate_hull(points, claim));
}

void algorithms() {
  using enum keel::HullAlgorithm;
  const std::pair<keel::HullAlgorithm, std::string_view> names[] = {
      {automatic, "auto"},
      {graham, "graham"},
      {jarvis, "jarvis"},
      {monotone_chain, "monotone-chain"},
      {incremental, "incremental"},
      {quickhull, "quickhull"},
      {mergehull, "mergehull"},
      {chan, "chan"},
      {kirkpatrick_seidel, "kirkpatrick-seidel"},
      {double_description, "double-description"}};
  StepRecorder steps;
  for (const auto& [algorithm, name] : names) {
    CHECK(keel::name_of(algorithm) == name && keel::hull_algorithm_named(name) == algorithm);
    const keel::HullOptions options = {algorithm, 1, true, &steps, {9}};
    CHECK(options.algorithm == algorithm && options.threads == 1 && options.boundary_points);
    CHECK(options.observer == &steps && options.limits.max_facets == 9);
    CHECK(keel::convex_hull(points, options).vertices() == corners);
  }
  CHECK(keel::hull_algorithms(2).size() >= std::size(names));

  const double solid[][3] = {{0, 0, 0}, {3, 0, 0}, {0, 3, 0}, {0, 0, 3}, {2, 2, 2}};
  CHECK(keel::convex_hull(solid, {.observer = &steps}).facets().size() == 6);
  using enum keel::HullStep;
  CHECK(steps.seen == std::set{consider, push, pop, tangent, discard, add_facet, visible, horizon});
  keel::HullObserver& observer = steps;
  observer.on_step(consider, corners);

  CHECK(keel::lower_hull(points) == Indices{0, 1, 2});
  CHECK(keel::upper_hull(points) == Indices{0, 3, 2});
  CHECK(keel::simple_polyline_hull(rectangle) == corners);
  CHECK(keel::lower_hull(points, &steps).size() == keel::upper_hull(points, &steps).size());
  CHECK(keel::simple_polyline_hull(rectangle, &steps) == corners);
}

void limits() {
  keel::ProgressReport last;
  std::stop_source source;
  const keel::WorkLimits watching = {4, [&](const keel::ProgressReport& now) { last = now; },
                                     source.get_token()};
  CHECK(watching.max_facets == 4 && watching.progress && watching.stop.stop_possible());
  keel::convex_hull(points, {.limits = watching});
  CHECK(last.share == 1 && last.facets <= 4);
  source.request_stop();
  CHECK(throws<keel::Stopped>([&] { keel::convex_hull(points, {.limits = watching}); }));
  CHECK(throws<keel::FacetLimitExceeded>([] { keel::convex_hull(points, {.limits = {3}}); }));
}

void growing() {
  keel::OnlineHull<> online(2);
  online.insert({0, 0});
  online.insert(points[1]);
  online.insert(Points{points[2], points[3]});
  online.insert({1, 1}, keel::WorkLimits{4});
  online.insert(points[5], keel::WorkLimits{4});
  online.insert(points, keel::WorkLimits{4});
  keel::OnlineHull<double> copy(online);
  copy = online;
  keel::OnlineHull<double> moved(std::move(copy));
  online = std::move(moved);
  CHECK(online.dimension() == 2 && online.ambient_dimension() == 2 && online.point_count() == 12);
  CHECK(online.hull().vertices() == corners && online.hull({4}).vertices() == corners);

  const Hull apex = keel::convex_hull(Points{{2, 9}});
  CHECK(keel::merge_hulls(online.hull(), apex).vertices() == Indices{0, 1, 2, 12, 3});
  CHECK(keel::merge_hulls(apex, apex, {4}).dimension() == 0);
}

void streams() {
  const keel::StreamOptions options = {keel::HullAlgorithm::quickhull, 1, 3, {9}};
  CHECK(options.algorithm == keel::HullAlgorithm::quickhull && options.threads == 1);
  CHECK(options.chunk_size == 3 && options.limits.max_facets == 9);
  keel::HullStream<> first(options);
  keel::HullStream<double> second(std::move(first));
  keel::HullStream<double> stream;
  stream = std::move(second);
  stream.skip(10);
  stream.insert(points);
  CHECK(stream.point_count() == 16 && keel::max_stream_points >= INT64_MAX);

  using Streamed = keel::StreamedHull<double>;
  const std::vector<keel::StreamPosition> places = {10, 11, 12, 13};
  Streamed hull = stream.hull();
  const Streamed copy = hull;
  hull = copy;
  CHECK(hull.dimension() == 2 && hull.ambient_dimension() == 2 && hull.point_count() == 16);
  CHECK(hull.vertices() == places && stream.hull().vertices() == places);
  CHECK(hull.positions() == places && stream.hull().positions() == places);
  CHECK(hull.facets()[3][0] == 13 && stream.hull().facets().size() == 4);
  CHECK(hull.shape().vertices() == corners && stream.hull().shape().vertices() == corners);
  CHECK(hull.points()[2][0] == 4);
}

keel::Location locate_in(const Hull& hull, const keel::QueryPointOf<double>& point) {
  return keel::locate(hull, point);
}

void point_queries() {
  using enum keel::Location;
  using enum keel::HullLocateAlgorithm;
  const Hull hull = keel::convex_hull(points);
  CHECK(locate_in(hull, {1, 1}) == inside && locate_in(hull, std::array{9, 9}) == outside);
  for (const keel::HullLocateAlgorithm algorithm : {automatic, half_planes, wedges}) {
    const keel::HullLocateOptions options = {.algorithm = algorithm};
    CHECK(keel::locate(hull, points[5], options) == boundary);
  }
  CHECK(keel::locate_each(hull, Points{{1, 1}, {5, 1}}) == std::vector{inside, outside});
  CHECK(keel::locate_each(hull, points, keel::LocateOptions{.threads = 1})[0] == boundary);
  CHECK(keel::extreme_vertex(hull, {1, 1}) == 2);

  const keel::Tangents touched = *keel::tangents(hull, {2, -5});
  CHECK(touched.left == 0 && touched.right == 1 && touched == keel::Tangents{0, 1});
  CHECK(keel::horizon(hull, {2, -5}) == keel::IndexTable{{0}, {1}});
  const keel::Path path = *keel::shortest_path(hull, {-3, 4}, {7, 4});
  CHECK(path.turns.empty() && near(path.length, 10));
}

void measures() {
  const Hull hull = keel::convex_hull(points);
  const keel::Diameter diameter = keel::diameter(hull);
  CHECK(diameter.pair == keel::IndexPair{0, 2} && near(diameter.distance, 5));
  CHECK(keel::diameter(points) == diameter);
  const keel::Width width = keel::width(hull);
  CHECK(width.edge == keel::IndexPair{0, 1} && width.vertex == 2 && near(width.length, 3));
  const keel::Rectangle<double> box = keel::minimum_area_rectangle(hull);
  CHECK(box.edge == keel::IndexPair{0, 1} && box.corners[2] == Point{4, 3} && box.area == 12);

  const Hull apart = keel::convex_hull(Points{{6, 1}});
  CHECK(keel::collide(hull, hull) && !keel::collide(hull, apart));
  CHECK(near(keel::separating_plane(hull, apart)->offset(), -5));
}

}  // namespace

int main() {
  results();
  algorithms();
  limits();
  growing();
  streams();
  point_queries();
  measures();
}
