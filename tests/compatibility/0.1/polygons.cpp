// Polygons, segments and overlay.

#include <array>
#include <keel/overlay.hpp>
#include <keel/polygon.hpp>
#include <keel/polygon/to_dcel.hpp>
#include <keel/segments.hpp>
#include <string_view>
#include <tuple>
#include <utility>
#include <vector>

#include "../check.hpp"

namespace {

using Points = std::vector<std::array<double, 2>>;
using keel::ExactPoint;
using keel::FillRule;
using keel::Polygon;

Points square(double low, double high) {
  return {{low, low}, {high, low}, {high, high}, {low, high}};
}

const Polygon bow_tie(Points{{0, 0}, {2, 2}, {2, 0}, {0, 2}});

void rings() {
  Polygon shape;
  shape.add_part(square(0, 4)).add_hole(square(1, 2));
  CHECK(shape.part_count() == 1 && shape.ring_count() == 2 && shape.points().size() == 8);
  CHECK(shape.part_of(1) == 0 && shape.is_hole(1));
  CHECK(shape.first_point(1) == 4 && shape.ring_of(5) == 1);
  CHECK(Polygon(shape.ring(0)).add_hole(shape.ring(1)) == shape);
  CHECK(Polygon().add_part(shape.ring(0)) == Polygon(square(0, 4)));
  CHECK(keel::area(shape) == 15 && keel::ring_orientation(shape.ring(0)) == keel::Sign::positive);
  CHECK(keel::is_convex(Polygon(square(0, 1))) && !keel::is_simple(shape));
  CHECK(keel::validate_polygon(shape) && !keel::validate_polygon(bow_tie));
}

void triangles() {
  using enum keel::TriangulateAlgorithm;
  const std::pair<keel::TriangulateAlgorithm, std::string_view> names[] = {
      {automatic, "auto"},
      {monotone, "monotone"},
      {ear_clipping, "ear-clipping"},
      {delaunay, "delaunay"}};
  for (const auto& [algorithm, name] : names) {
    CHECK(keel::name_of(algorithm) == name && keel::triangulate_algorithm_named(name) == algorithm);
    const keel::TriangulateOptions options = {algorithm, FillRule::even_odd};
    CHECK(options.algorithm == algorithm && options.fill == FillRule::even_odd);
    const keel::PolygonTriangulation cut = keel::triangulate(bow_tie, options);
    CHECK(cut.points().size() == 5 && cut.added_points()[0] == ExactPoint(1, 1));
    CHECK(keel::validate_triangulation(bow_tie, cut.triangles(), cut.added_points(), options.fill));
  }
  CHECK(keel::triangulate_algorithms().size() >= std::size(names));
  CHECK(keel::PolygonTriangulation().triangles().empty());

  const Polygon box(square(0, 1));
  const keel::PolygonTriangulation cut = keel::triangulate(box);
  CHECK(keel::validate_triangulation(box, cut.triangles()) && cut.neighbours().size() == 2);
  CHECK(keel::art_gallery_guards(cut).size() == 1 && keel::to_dcel(cut).face_count() == 3);
}

void segments() {
  using Kind = keel::SegmentIntersection::Kind;
  const keel::ExactSegment rising = {ExactPoint(0, 0), ExactPoint(2, 2)};
  const keel::ExactSegment falling = {ExactPoint(0, 2), ExactPoint(2, 0)};
  const keel::ExactSegment apart = {ExactPoint(5, 0), ExactPoint(6, 0)};
  const keel::SegmentIntersection same = keel::intersect_segments(rising, rising);
  CHECK(same.kind == Kind::overlap && same.first == rising[0] && same.last == rising[1]);
  CHECK(keel::intersect_segments(rising, falling).kind == Kind::point);
  CHECK(keel::intersect_segments(rising, apart).kind == Kind::disjoint);

  const std::vector<keel::ExactSegment> exact = {rising, falling};
  const std::vector<std::array<double, 4>> rows = {{0, 0, 2, 2}, {0, 2, 2, 0}};
  const keel::Intersections all = keel::all_intersections(exact);
  CHECK(all.points == std::vector{ExactPoint(1, 1)} && all.segments == keel::IndexTable{{0, 1}});
  CHECK(all.pairs.size() == 1 && all.pair_count == 1);
  CHECK(keel::all_intersections(rows).pairs == all.pairs);
  constexpr keel::IntersectionOptions unlisted = {.pairs = false};
  CHECK(keel::all_intersections(exact, unlisted).pairs.empty());
  CHECK(keel::all_intersections(rows, unlisted).pairs.empty());
  const keel::IntersectionWitness witness = *keel::any_intersection(exact);
  CHECK(witness.pair == all.pairs[0] && keel::any_intersection(rows)->point == witness.point);
}

void overlays() {
  using enum keel::SetOperation;
  const Polygon first(square(0, 2));
  const Polygon second(square(1, 3));
  const std::tuple<keel::SetOperation, std::string_view, double> operations[] = {
      {intersect, "intersection", 1},
      {unite, "union", 7},
      {subtract, "difference", 3},
      {exclusive_or, "xor", 6}};
  for (const auto& [operation, name, area] : operations) {
    CHECK(keel::name_of(operation) == name && keel::set_operation_named(name) == operation);
    CHECK(keel::area(keel::overlay(first, second, operation)) == area);
  }
  constexpr keel::OverlayOptions any_rings = {.fill = FillRule::even_odd};
  CHECK(keel::area(keel::overlay(first, bow_tie, intersect, any_rings)) == 2);
  CHECK(throws<keel::Error>([&] { keel::overlay(first, bow_tie, unite, {FillRule::strict}); }));
  CHECK(keel::collide(first, second) && keel::collide(first, bow_tie, any_rings));

  const keel::OverlayMap map = keel::overlay_map(first, second);
  CHECK(map.dcel.face_count() == 4 && map.in_first.size() == 4 && map.in_first != map.in_second);
  CHECK(keel::overlay_map(first, bow_tie, any_rings).dcel.face_count() == 5);
  const keel::RoundedPolygon rounded = keel::round_to_doubles(first);
  CHECK(rounded.polygon == first && rounded.is_exact && rounded.verdict);
}

}  // namespace

int main() {
  rings();
  triangles();
  segments();
  overlays();
}
