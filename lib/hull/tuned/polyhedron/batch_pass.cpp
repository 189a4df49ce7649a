// Highway includes this file once for each instruction set, and picks among them at run time.

#include <bit>

#include "detail/simd.hpp"
#include "hull/tuned/polyhedron/batch.hpp"
#include "keel/detail/platform/compiler.hpp"

#if defined(KEEL_WITH_HIGHWAY)

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "hull/tuned/polyhedron/batch_pass.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, as Highway requires.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace keel::detail::polyhedron::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// At most 8 lanes, so that a mask fits one byte.
using Doubles = hn::CappedTag<double, 8>;
using Words = hn::RebindToUnsigned<Doubles>;
using Lanes = hn::Vec<Doubles>;

HWY_INLINE Lanes all(double x) { return hn::Set(Doubles(), x); }

HWY_INLINE Lanes all_bits(std::uint64_t bits) {
  return hn::BitCast(Doubles(), hn::Set(Words(), bits));
}

HWY_INLINE BatchMask bits_of(hn::Mask<Doubles> mask) {
  std::uint8_t bits[8];
  hn::StoreMaskBits(Doubles(), mask, bits);
  return bits[0];
}

HWY_INLINE Lanes load(const Batch& batch, std::size_t axis, std::size_t first) {
  return hn::Load(Doubles(), batch.coordinates[axis].data() + first);
}

/// Cuts a height toward zero, which keeps its sign and its order among the others.
HWY_INLINE Lanes top_half(Lanes height) { return hn::And(height, all_bits(Batch::height_half)); }

HWY_INLINE Lanes exit_through(const Triangle& triangle, Lanes tag, Lanes x, Lanes y, Lanes z) {
  const Vector3& n = triangle.normal;
  const Lanes height = hn::MulAdd(all(n[2]), z, hn::MulAdd(all(n[1]), y, hn::Mul(all(n[0]), x)));
  return hn::Or(top_half(height), tag);
}

/// One bound serves for all the planes, so only the greatest height is compared with it.
HWY_INLINE void judge(Lanes exit, Lanes x, Lanes y, Lanes z, Batch& batch, std::size_t first,
                      Verdicts& verdicts) {
  hn::Store(hn::BitCast(Words(), exit), Words(), batch.exits.data() + first);
  const Lanes sizes = hn::Add(hn::Add(hn::Abs(x), hn::Abs(y)), hn::Abs(z));
  const Lanes bound = hn::Mul(sizes, all(scaled_height_error));
  verdicts.outside |= bits_of(hn::Gt(top_half(exit), bound)) << first;
  verdicts.in_doubt |= bits_of(hn::Gt(top_half(exit), hn::Neg(bound))) << first;
}

Verdicts quick(const Cone& cone, Batch& batch, std::size_t count) {
  const std::size_t lanes = hn::Lanes(Doubles());
  const Triangle* const mesh = cone.mesh;
  const std::span<const Index> triangles = cone.triangles;
  const Lanes apex_x = all(cone.apex[0]);
  const Lanes apex_y = all(cone.apex[1]);
  const Lanes apex_z = all(cone.apex[2]);
  Verdicts verdicts;
  // Two vectors of points share the loads of each plane.
  for (std::size_t first = 0; first < count; first += 2 * lanes) {
    const Lanes x0 = hn::Sub(load(batch, 0, first), apex_x);
    const Lanes y0 = hn::Sub(load(batch, 1, first), apex_y);
    const Lanes z0 = hn::Sub(load(batch, 2, first), apex_z);
    const Lanes x1 = hn::Sub(load(batch, 0, first + lanes), apex_x);
    const Lanes y1 = hn::Sub(load(batch, 1, first + lanes), apex_y);
    const Lanes z1 = hn::Sub(load(batch, 2, first + lanes), apex_z);
    Lanes exit0 = all(-HUGE_VAL);
    Lanes exit1 = exit0;
    for (const Index t : triangles) {
      const Lanes tag = all_bits(t);
      exit0 = hn::Max(exit0, exit_through(mesh[t], tag, x0, y0, z0));
      exit1 = hn::Max(exit1, exit_through(mesh[t], tag, x1, y1, z1));
    }
    judge(exit0, x0, y0, z0, batch, first, verdicts);
    judge(exit1, x1, y1, z1, batch, first + lanes, verdicts);
  }
  verdicts.in_doubt &= ~verdicts.outside;
  return verdicts;
}

#if HWY_NATIVE_FMA

// The precise test, whose bound is derived in kernel/plane_filter.hpp.

/// What rounding took from a - b (Knuth's two-sum).
HWY_INLINE double lost_in(double a, double b, double rounded) {
  const double taken = a - rounded;
  return (a - (rounded + taken)) + (taken - b);
}

HWY_INLINE Lanes lost_in(Lanes a, Lanes b, Lanes rounded) {
  const Lanes taken = hn::Sub(a, rounded);
  return hn::Add(hn::Sub(a, hn::Add(rounded, taken)), hn::Sub(taken, b));
}

PrecisePlane precise_plane(const double* a, const double* b, const double* c) {
  const Vector3 e = difference(b, a);
  const Vector3 f = difference(c, a);
  Vector3 e_low;
  Vector3 f_low;
  for (std::size_t i = 0; i < 3; ++i) {
    e_low[i] = lost_in(b[i], a[i], e[i]);
    f_low[i] = lost_in(c[i], a[i], f[i]);
  }
  const CrossProduct normal(e, f);
  PrecisePlane plane{normal.value, {}, normal.size, normal.scale()};
  KEEL_UNROLL(3)
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t j = (i + 1) % 3;
    const std::size_t k = (i + 2) % 3;
    const double plus = e[j] * f[k];
    const double minus = e[k] * f[j];
    const double plus_low =
        std::fma(e[j], f_low[k], std::fma(e_low[j], f[k], std::fma(e[j], f[k], -plus)));
    const double minus_low =
        std::fma(e[k], f_low[j], std::fma(e_low[k], f[j], std::fma(e[k], f[j], -minus)));
    plane.low[i] = (plus_low - minus_low) + lost_in(plus, minus, plane.high[i]);
  }
  return plane;
}

/// Adds one axis of the height to `sum`, and returns what that leaves out.
HWY_INLINE Lanes add_axis(Lanes& sum, const PrecisePlane& plane, std::size_t axis, Lanes d,
                          Lanes d_low) {
  const Lanes high = all(plane.high[axis]);
  const Lanes before = sum;
  sum = hn::MulAdd(high, d, before);
  const Lanes lost = hn::MulAdd(high, d, hn::Sub(before, sum));
  return hn::MulAdd(high, d_low, hn::MulAdd(all(plane.low[axis]), d, lost));
}

Verdicts precise(const Cone& cone, const PrecisePlane* planes, Batch& batch, BatchMask chosen) {
  const std::size_t lanes = hn::Lanes(Doubles());
  const BatchMask one_vector = (BatchMask{1} << lanes) - 1;
  Verdicts verdicts;
  for (BatchMask left = chosen; left != 0;) {
    const std::size_t first = static_cast<std::size_t>(std::countr_zero(left)) / lanes * lanes;
    left &= ~(one_vector << first);
    const Lanes x = hn::Sub(load(batch, 0, first), all(cone.apex[0]));
    const Lanes y = hn::Sub(load(batch, 1, first), all(cone.apex[1]));
    const Lanes z = hn::Sub(load(batch, 2, first), all(cone.apex[2]));
    const Lanes x_low = lost_in(load(batch, 0, first), all(cone.apex[0]), x);
    const Lanes y_low = lost_in(load(batch, 1, first), all(cone.apex[1]), y);
    const Lanes z_low = lost_in(load(batch, 2, first), all(cone.apex[2]), z);
    Lanes exit = hn::Zero(Doubles());
    Lanes most = all(-HUGE_VAL);  // of the heights plus their bounds
    for (std::size_t k = 0; k < cone.triangles.size(); ++k) {
      const PrecisePlane& plane = planes[k];
      Lanes total = hn::Mul(all(plane.size[0]), hn::Abs(x));
      total = hn::MulAdd(all(plane.size[1]), hn::Abs(y), total);
      total = hn::MulAdd(all(plane.size[2]), hn::Abs(z), total);
      const Lanes shift = hn::Mul(total, all(4));
      Lanes sum = shift;
      Lanes rest = add_axis(sum, plane, 0, x, x_low);
      rest = hn::Add(rest, add_axis(sum, plane, 1, y, y_low));
      rest = hn::Add(rest, add_axis(sum, plane, 2, z, z_low));
      const Lanes height = hn::Add(hn::Sub(sum, shift), rest);
      const Lanes bound = hn::Mul(total, all(precise_height_error));
      most = hn::Max(most, hn::Add(height, bound));
      // The least normal double keeps an exit above zero if the scaled height underflows.
      const Lanes scaled = hn::MulAdd(height, all(plane.scale), all(0x1p-1022));
      const Lanes tagged = hn::Or(top_half(scaled), all_bits(cone.triangles[k]));
      exit = hn::Max(exit, hn::IfThenElseZero(hn::Gt(height, bound), tagged));
    }
    const std::uint8_t wanted[8] = {static_cast<std::uint8_t>((chosen >> first) & one_vector)};
    std::uint64_t* exits = batch.exits.data() + first;
    hn::Store(hn::IfThenElse(hn::LoadMaskBits(Words(), wanted), hn::BitCast(Words(), exit),
                             hn::Load(Words(), exits)),
              Words(), exits);
    verdicts.outside |= bits_of(hn::Gt(exit, hn::Zero(Doubles()))) << first;
    verdicts.in_doubt |= bits_of(hn::Gt(most, hn::Zero(Doubles()))) << first;
  }
  return {verdicts.outside & chosen, verdicts.in_doubt & chosen & ~verdicts.outside};
}

BatchTests batch_tests() { return {quick, precise, precise_plane}; }

#else

BatchTests batch_tests() { return {quick, nullptr, nullptr}; }

#endif

}  // namespace keel::detail::polyhedron::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

#if !defined(KEEL_WITH_HIGHWAY) || HWY_ONCE

namespace keel::detail::polyhedron {

namespace {

Verdicts quick_without_vectors(const Cone& cone, Batch& batch, std::size_t count) {
  Verdicts verdicts;
  for (std::size_t i = 0; i < count; ++i) {
    const Vector3 point{batch.coordinates[0][i], batch.coordinates[1][i], batch.coordinates[2][i]};
    const Vector3 offset = difference(point.data(), cone.apex);
    double greatest = -HUGE_VAL;
    Index exit = 0;
    for (const Index t : cone.triangles) {
      const double height = dot(cone.mesh[t].normal, offset);
      exit = height > greatest ? t : exit;
      greatest = std::max(greatest, height);
    }
    batch.exits[i] = (std::bit_cast<std::uint64_t>(greatest) & Batch::height_half) | exit;
    const double bound = scaled_height_error * sum_of_sizes(offset);
    verdicts.outside |= BatchMask{greatest > bound} << i;
    verdicts.in_doubt |= BatchMask{greatest > -bound} << i;
  }
  verdicts.in_doubt &= ~verdicts.outside;
  return verdicts;
}

}  // namespace

#if defined(KEEL_WITH_HIGHWAY)
HWY_EXPORT(batch_tests);
#endif

BatchTests BatchTests::best() {
#if defined(KEEL_WITH_HIGHWAY)
  if (simd_enabled()) return HWY_DYNAMIC_DISPATCH(batch_tests)();
#endif
  return {quick_without_vectors, nullptr, nullptr};
}

}  // namespace keel::detail::polyhedron

#endif
