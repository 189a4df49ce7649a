#include "delaunay/fortune_predicates.hpp"

#include <cmath>

#include "kernel/coordinate_types.hpp"
#include "kernel/elimination.hpp"
#include "kernel/polynomials.hpp"

namespace keel::detail {

namespace {

/// (offset + sqrt(radicand)) / denominator, with a positive denominator.
template <MatrixEntry N>
struct RootExpression {
  N offset;
  N radicand;
  N denominator;
};

template <MatrixEntry N>
using Planar = std::array<N, 2>;

template <MatrixEntry N>
Planar<N> minus(const Planar<N>& a, const Planar<N>& b) {
  return {a[0] - b[0], a[1] - b[1]};
}

template <MatrixEntry N>
N squared_length(const Planar<N>& v) {
  return v[0] * v[0] + v[1] * v[1];
}

/// How far the circle through the origin, u and v reaches to the right.
template <MatrixEntry N>
RootExpression<N> reach_of_circle(const Planar<N>& u, const Planar<N>& v) {
  const N uu = squared_length(u);
  const N vv = squared_length(v);
  const Planar<N> centre{uu * v[1] - vv * u[1], vv * u[0] - uu * v[0]};
  const N area = minor_xy(u, v);
  return {centre[0], squared_length(centre), area + area};
}

/// The ray that runs left from a site meets the parabola of a focus f after |v|^2 / (2 v.x), where
/// v = site - f. This is negative if it meets that of the first focus sooner.
template <MatrixEntry N>
N parabola_order(const Planar<N>& first, const Planar<N>& second) {
  return squared_length(first) * second[0] - squared_length(second) * first[0];
}

/// The sign of m + sqrt(p) - sqrt(q).
Sign sign_with_roots(const Integer& m, const Integer& p, const Integer& q) {
  const Sign roots = (p - q).sign();
  if (m.sign() == Sign::zero) return roots;
  if (roots != -m.sign()) return m.sign();
  // The greater square wins, and m^2 - (sqrt(p) - sqrt(q))^2 = rest + sqrt(4pq).
  const Integer rest = m * m - p - q;
  if (rest.sign() == Sign::positive) return m.sign();
  return m.sign() * (((p * q) << 2U) - rest * rest).sign();
}

Sign compare_exactly(const RootExpression<Integer>& a, const RootExpression<Integer>& b) {
  return sign_with_roots(a.offset * b.denominator - b.offset * a.denominator,
                         a.radicand * b.denominator * b.denominator,
                         b.radicand * a.denominator * a.denominator);
}

template <WideCoordinate T>
class ExactFortunePredicates final : public FortunePredicates {
 public:
  explicit ExactFortunePredicates(PointView<T> points) : points_(points) {}

  CircleTime time_of(const Triangle& t) const override {
    const Planar<Approx> origin = rounded(t[0]);
    const auto reach = reach_of_circle(minus(rounded(t[1]), origin), minus(rounded(t[2]), origin));
    return {t, origin[0] + (reach.offset + square_root(reach.radicand)) / reach.denominator};
  }

  Sign compare(const CircleTime& a, const CircleTime& b) const override {
    if (const std::optional<Sign> sign = (a.estimate - b.estimate).sign()) return *sign;
    IntegerScale<T> scale;
    include(scale, a.triangle);
    include(scale, b.triangle);
    return compare_exactly(exact_time(a.triangle, scale), exact_time(b.triangle, scale));
  }

  Sign compare(const CircleTime& circle, Index site) const override {
    if (const std::optional<Sign> sign = (circle.estimate - rounded(site)[0]).sign()) return *sign;
    IntegerScale<T> scale;
    include(scale, circle.triangle);
    scale.include(points_[site][0]);
    return compare_exactly(exact_time(circle.triangle, scale),
                           {scale(points_[site][0]), Integer(), Integer(1)});
  }

  Sign compare(Index a, Index b) const override { return along(0, a, b); }

  // Two parabolas meet twice, once on each side of the newer focus.
  bool is_below_breakpoint(Index site, Index lower, Index upper) const override {
    const Sign newer = along(0, lower, upper);
    if (newer == Sign::positive && along(1, site, lower) != Sign::positive) return true;
    if (newer == Sign::negative && along(1, site, upper) != Sign::negative) return false;
    const Planar<Approx> near = rounded(site);
    const Approx order = parabola_order(minus(near, rounded(lower)), minus(near, rounded(upper)));
    if (const std::optional<Sign> sign = order.sign()) return *sign == Sign::negative;
    IntegerScale<T> scale;
    include(scale, {site, lower, upper});
    const Planar<Integer> at = exact(site, scale);
    return parabola_order(minus(at, exact(lower, scale)), minus(at, exact(upper, scale))).sign() ==
           Sign::negative;
  }

 private:
  Sign along(std::size_t axis, Index a, Index b) const {
    return ExactKernel<T>::compare(points_[a][axis], points_[b][axis]);
  }

  Planar<Approx> rounded(Index site) const {
    return {Approx::of(points_[site][0]), Approx::of(points_[site][1])};
  }

  void include(IntegerScale<T>& scale, const Triangle& sites) const {
    for (const Index site : sites) scale.include(points_[site], 2);
  }

  Planar<Integer> exact(Index site, const IntegerScale<T>& scale) const {
    return {scale(points_[site][0]), scale(points_[site][1])};
  }

  RootExpression<Integer> exact_time(const Triangle& t, const IntegerScale<T>& scale) const {
    const Planar<Integer> origin = exact(t[0], scale);
    RootExpression<Integer> time =
        reach_of_circle(minus(exact(t[1], scale), origin), minus(exact(t[2], scale), origin));
    time.offset.add_product(origin[0], time.denominator);
    return time;
  }

  PointView<T> points_;
};

}  // namespace

template <WideCoordinate T>
std::unique_ptr<FortunePredicates> fortune_predicates_on(PointView<T> points) {
  return std::make_unique<ExactFortunePredicates<T>>(points);
}

#define KEEL_INSTANTIATE(T) \
  template std::unique_ptr<FortunePredicates> fortune_predicates_on(PointView<T>);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
