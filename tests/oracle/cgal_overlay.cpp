#include "oracle/cgal_overlay.hpp"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_set_2.h>
#include <CGAL/Surface_sweep_2_algorithms.h>

#include <iterator>
#include <memory>
#include <sstream>

namespace keel::test {
namespace overlay_adaptor {

using Point = CGAL::Epeck::Point_2;
using Traits = CGAL::Arr_segment_traits_2<CGAL::Epeck>;
using Ring = CGAL::Polygon_2<CGAL::Epeck>;
using Part = CGAL::Polygon_with_holes_2<CGAL::Epeck>;
using Region = CGAL::Polygon_set_2<CGAL::Epeck>;

CgalJob::Points spelled(const std::vector<Point>& points) {
  CgalJob::Points texts;
  for (const Point& point : points) {
    std::array<std::ostringstream, 2> out;
    out[0] << CGAL::exact(point).x();
    out[1] << CGAL::exact(point).y();
    texts.push_back({out[0].str(), out[1].str()});
  }
  return texts;
}

Part part_of(const Polygon& polygon) {
  std::vector<Ring> rings(polygon.ring_count());
  for (std::size_t r = 0; r < rings.size(); ++r) {
    for (const ExactPoint& point : polygon.ring(r)) {
      rings[r].push_back({point.rounded()[0], point.rounded()[1]});
    }
    if (rings[r].is_clockwise_oriented() != polygon.is_hole(r)) rings[r].reverse_orientation();
  }
  return {rings.front(), rings.begin() + 1, rings.end()};
}

/// Each of CGAL's operations takes long to compile, so two stand in for the others.
void apply(SetOperation operation, Region& first, Region& second) {
  if (operation == SetOperation::unite) return first.join(second);
  if (operation == SetOperation::exclusive_or) {
    Region both = first;
    both.intersection(second);
    first.join(second);
    second = both;
  }
  if (operation != SetOperation::intersect) second.complement();
  first.intersection(second);
}

}  // namespace overlay_adaptor

CgalJob cgal_sweep(PointView<double> rows, bool with_ends) {
  using namespace overlay_adaptor;
  std::vector<Traits::Curve_2> segments;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    segments.emplace_back(Point(rows[i][0], rows[i][1]), Point(rows[i][2], rows[i][3]));
  }
  auto sweep = [segments, with_ends] {
    std::vector<Point> points;
    CGAL::compute_intersection_points(segments.begin(), segments.end(), std::back_inserter(points),
                                      with_ends);
    return points;
  };
  return {sweep, [sweep] { return std::vector(1, spelled(sweep())); }};
}

CgalJob cgal_overlay(const Polygon& first, const Polygon& second, SetOperation operation) {
  using namespace overlay_adaptor;
  auto combine = [a = std::make_shared<Part>(part_of(first)),
                  b = std::make_shared<Part>(part_of(second)), operation] {
    Region region(*a);
    Region other(*b);
    apply(operation, region, other);
    std::vector<Part> parts;
    region.polygons_with_holes(std::back_inserter(parts));
    return parts;
  };
  return {combine, [combine] {
            std::vector<CgalJob::Points> rings;
            for (const Part& part : combine()) {
              rings.push_back(spelled(part.outer_boundary().container()));
              for (const Ring& hole : part.holes()) rings.push_back(spelled(hole.container()));
            }
            return rings;
          }};
}

}  // namespace keel::test
