// Turns the rows along the boundary of an intersection of half-planes into points and directions.

#include "convex/half_planes.hpp"

#include "convex/vectors.hpp"
#include "keel/convex/exact.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {
namespace {

using Vectors = ConvexPolyhedron::Vectors;

Rational normal_turn(const RationalVector& p, const RationalVector& q) {
  return p[0] * q[1] - p[1] * q[0];
}

RationalVector corner_of(const RationalVector& p, const RationalVector& q) {
  const Rational weight = normal_turn(p, q);
  RationalVector corner(2);
  corner[0] = (p[1] * q[2] - p[2] * q[1]) / weight;
  corner[1] = (p[2] * q[0] - p[0] * q[2]) / weight;
  return corner;
}

/// The direction of the row's line: counterclockwise round the region, or with `way` -1, clockwise.
RationalVector heading(const RationalVector& row, int way) {
  return primitive({Rational(-way * row[1]), Rational(way * row[0])});
}

/// The point of the row's line nearest the origin.
RationalVector foot_of(const RationalVector& row) {
  const Rational scale = -row[2] / (row[0] * row[0] + row[1] * row[1]);
  return {Rational(scale * row[0]), Rational(scale * row[1])};
}

/// The plane, a half-plane, a strip or a line.
ConvexPolyhedron region_without_vertices(const Vectors& rows) {
  ConvexPolyhedron region;
  region.status = Extent::unbounded;
  region.dimension = 2;
  if (rows.empty()) {
    region.base_points = {RationalVector(2)};
    region.lines = {{Rational(1), Rational(0)}, {Rational(0), Rational(1)}};
    return region;
  }
  const RationalVector& row = rows.front();
  region.lines = {std::max(heading(row, 1), heading(row, -1))};
  if (rows.size() == 1) region.rays = {primitive({Rational(-row[0]), Rational(-row[1])})};
  region.base_points = {foot_of(row), foot_of(rows.back())};
  std::sort(region.base_points.begin(), region.base_points.end());
  drop_repeats(region.base_points);
  if (rows.size() > region.base_points.size()) region.dimension = 1;
  return region;
}

ConvexPolyhedron region_with_vertices(const Vectors& rows, bool closed) {
  ConvexPolyhedron region;
  region.status = closed ? Extent::bounded : Extent::unbounded;
  for (std::size_t i = 1; i < rows.size(); ++i) {
    checkpoint();
    region.vertices.push_back(corner_of(rows[i - 1], rows[i]));
  }
  if (closed) {
    region.vertices.push_back(corner_of(rows.back(), rows.front()));
    tidy_cycle(region.vertices);
  } else {
    drop_repeats(region.vertices);
    region.rays = {heading(rows.front(), -1), heading(rows.back(), 1)};
    std::sort(region.rays.begin(), region.rays.end());
    drop_repeats(region.rays);
  }
  const std::size_t generators = region.vertices.size() + region.rays.size();
  region.dimension = static_cast<int>(std::min<std::size_t>(generators - 1, 2));
  return region;
}

}  // namespace

template <WideCoordinate T>
ConvexPolyhedron intersect_by_halving(PointView<T> rows) {
  const InlineKernel<T> kernel;
  const std::optional<RegionBoundary> boundary = HalfPlaneIntersection(kernel, rows).run();
  if (!boundary) return {};
  Vectors exact;
  exact.reserve(boundary->rows.size());
  for (const Index row : boundary->rows) exact.push_back(rational_vector(rows[row], 3));
  if (exact.size() < 2 || normal_turn(exact[0], exact[1]) == 0) {
    return region_without_vertices(exact);
  }
  return region_with_vertices(exact, boundary->closed);
}

#define KEEL_INSTANTIATE(T) template ConvexPolyhedron intersect_by_halving(PointView<T>);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
