// The intersection of half-spaces in any dimension, by polarity, with no interior point.
//
// The polyhedron is the section at t = 1 of the cone {(x, t) : a·x + b t <= 0, -t <= 0}. The polar
// of that cone is spanned by the rows and (0, -1), so it is the corner at the origin of their
// convex hull with the origin. The outward normals of the facets through the origin generate the
// cone: those with t > 0 are points and those with t = 0 rays. The normals of the affine hull are
// its lines. The polyhedron is empty if there is no point.

#include <algorithm>
#include <utility>

#include "convex/vectors.hpp"
#include "hull/hull_data.hpp"
#include "keel/convex/exact.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/convex/locate.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {
namespace {

using Vectors = ConvexPolyhedron::Vectors;

RationalVector normal_of(const Hyperplane& plane) {
  const std::vector<BigInt> equation = coefficients(plane);
  return RationalVector(equation.begin(), equation.end() - 1);
}

/// The origin is point 0.
template <WideCoordinate T>
Hull<T> polar_hull(PointView<T> rows) {
  const std::size_t width = rows.dimension();
  std::vector<T> points(2 * width);
  points.back() = -1;
  for (std::size_t i = 0; i < rows.size(); ++i)
    points.insert(points.end(), rows[i], rows[i] + width);
  return convex_hull(PointView<T>(points.data(), rows.size() + 2, width));
}

template <WideCoordinate T>
Vectors normals_at_origin(const Hull<T>& hull) {
  const std::vector<T> origin(hull.ambient_dimension());
  const bool at_vertex = std::ranges::count(hull.vertices(), Index{0}) > 0;
  const IndexTable& facets = hull.facets();
  Vectors normals;
  for (std::size_t i = 0; i < facets.size(); ++i) {
    checkpoint();
    const bool through_origin =
        at_vertex ? std::ranges::count(facets[i], Index{0}) > 0
                  : facet_side(InlineKernel<T>(), hull, i, origin.data()) == Sign::zero;
    if (through_origin) normals.push_back(normal_of(hull.hyperplane(i)));
  }
  return normals;
}

Vectors line_basis(const std::vector<Hyperplane>& affine_hull) {
  Echelon basis;
  for (const Hyperplane& plane : affine_hull) {
    RationalVector line = normal_of(plane);
    line.pop_back();
    basis.insert(std::move(line));
  }
  Vectors lines;
  for (const RationalVector& line : basis.rows()) lines.push_back(primitive(line));
  return lines;
}

/// The rank of vectors that is known to be at most `limit`.
std::size_t rank_of(const Vectors& vectors, std::size_t limit) {
  Echelon span;
  for (std::size_t i = 0; i < vectors.size() && span.rows().size() < limit; ++i) {
    span.insert(vectors[i]);
  }
  return span.rows().size();
}

ConvexPolyhedron section_of_cone(Vectors generators, Vectors lines) {
  const auto is_point = [](const RationalVector& generator) { return generator.back() != 0; };
  if (std::ranges::none_of(generators, is_point)) return {};

  ConvexPolyhedron result;
  const std::size_t rank = rank_of(generators, generators[0].size() - lines.size());
  result.dimension = static_cast<int>(rank + lines.size() - 1);
  Vectors& points = lines.empty() ? result.vertices : result.base_points;
  for (RationalVector& generator : generators) {
    checkpoint();
    const Rational t = std::move(generator.back());
    generator.pop_back();
    if (t != 0) {
      for (Rational& x : generator) x /= t;
    }
    (t != 0 ? points : result.rays).push_back(std::move(generator));
  }
  std::sort(points.begin(), points.end());
  std::sort(result.rays.begin(), result.rays.end());
  result.status = result.rays.empty() && lines.empty() ? Extent::bounded : Extent::unbounded;
  result.lines = std::move(lines);
  return result;
}

}  // namespace

template <WideCoordinate T>
ConvexPolyhedron intersect_by_polarity(PointView<T> rows) {
  const Hull<T> hull = polar_hull(rows);
  return section_of_cone(normals_at_origin(hull), line_basis(hull.affine_hull()));
}

template <Coordinate T>
ConvexPolyhedron halfspace_intersection(PointView<T> rows) {
  const StandardFloatState state;
  if (rows.dimension() < 2) {
    refuse("intersect_halfspaces", "a row needs at least 2 numbers, a1 ... ad b, but these have " +
                                       std::to_string(rows.dimension()));
  }
  require_usable(rows);
  require_finite(rows);
  const WidenedPoints wide(rows);
  if (rows.dimension() == 3) return intersect_by_halving(wide.view());
  return intersect_by_polarity(wide.view());
}

#define KEEL_INSTANTIATE(T) template ConvexPolyhedron intersect_by_polarity(PointView<T>);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

#define KEEL_INSTANTIATE(T) template ConvexPolyhedron halfspace_intersection(PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
