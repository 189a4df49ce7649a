// The intersection of two polygons: turns the corners that either algorithm finds into points.

#include <algorithm>

#include "convex/slabs.hpp"
#include "convex/sweep.hpp"
#include "convex/vectors.hpp"
#include "keel/convex/exact.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/formula.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {
namespace detail {
namespace {

/// The points (x, y) + t (dx, dy).
template <ApproxOrRational Number>
struct Line {
  Number x;
  Number y;
  Number dx;
  Number dy;

  template <WideCoordinate T>
  explicit Line(const Edge<T>& edge)
      : x(number<Number>(edge.from[0])),
        y(number<Number>(edge.from[1])),
        dx(number<Number>(edge.to[0]) - x),
        dy(number<Number>(edge.to[1]) - y) {}
};

template <WideCoordinate T>
std::array<Rational, 2> construct(const OutlineCorner<T>& corner) {
  if (corner.is_vertex())
    return {to_rational(corner.edge.from[0]), to_rational(corner.edge.from[1])};
  const Line<Rational> a(corner.edge);
  const Line<Rational> b(corner.other);
  const Rational t = ((b.x - a.x) * b.dy - (b.y - a.y) * b.dx) / (a.dx * b.dy - a.dy * b.dx);
  return {Rational(a.x + t * a.dx), Rational(a.y + t * a.dy)};
}

}  // namespace

template <WideCoordinate T>
Sign compare_at(const Edge<T>& a, const Edge<T>& b, const T& x) {
  return filtered_sign([&]<class Number>() -> Number {
    const Line<Number> p(a);
    const Line<Number> q(b);
    const Number wall = number<Number>(x);
    return ((p.y - q.y) * p.dx + (wall - p.x) * p.dy) * q.dx - (wall - q.x) * q.dy * p.dx;
  });
}

}  // namespace detail

template <WideCoordinate T>
std::vector<std::array<Rational, 2>> intersect_hulls(const Hull<T>& a, const Hull<T>& b,
                                                     const HullIntersectionOptions& options) {
  const detail::StandardFloatState state;
  const detail::InlineKernel<T> kernel;
  detail::require_planar("intersect_hulls", a);
  detail::require_planar("intersect_hulls", b);
  if (a.dimension() < 0 || b.dimension() < 0) return {};
  const detail::ConvexPolygon first(a);
  const detail::ConvexPolygon second(b);
  const std::vector<detail::OutlineCorner<T>> corners =
      options.algorithm == HullIntersectionAlgorithm::slabs
          ? detail::intersect_by_slabs(kernel, first, second).corners()
          : detail::intersect_by_sweep(kernel, first, second).corners();
  std::vector<std::array<Rational, 2>> points;
  points.reserve(corners.size());
  for (const detail::OutlineCorner<T>& corner : corners)
    points.push_back(detail::construct(corner));
  detail::tidy_cycle(points);
  return points;
}

#define KEEL_INSTANTIATE(T)                                                                     \
  template Sign detail::compare_at(const detail::Edge<T>&, const detail::Edge<T>&, const T&);   \
  template std::vector<std::array<Rational, 2>> intersect_hulls(const Hull<T>&, const Hull<T>&, \
                                                                const HullIntersectionOptions&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
