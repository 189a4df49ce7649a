// The pass that tests every input point against a BoxRow. Highway includes this file once for each
// instruction set, and picks among them at run time.

#include "detail/simd.hpp"
#include "hull/tuned/planar_box_tests.hpp"
#include "keel/detail/platform/compiler.hpp"

#if defined(KEEL_WITH_HIGHWAY)

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "hull/tuned/planar_box_pass.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, as Highway requires.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace keel::detail::planar::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// The points stay interleaved: even lanes hold x, and odd lanes y or v.
template <bool Sheared, FitsDouble T>
struct VectorBounds {
  const BoxTests<Sheared, true, T>& tests;
  const T* xy;
  double slope;

#if HWY_TARGET == HWY_SCALAR
  StretchBounds operator()(std::size_t first) const { return tests.plain_bounds(first); }
#else
  using Doubles = hn::CappedTag<double, 4>;

  HWY_INLINE hn::Vec<Doubles> load(const T* from) const {
    const Doubles doubles;
    auto points = hn::Zero(doubles);
    if constexpr (std::same_as<T, double>) {
      points = hn::LoadU(doubles, from);
    } else {
      points = hn::PromoteTo(doubles, hn::LoadU(hn::Rebind<T, Doubles>(), from));
    }
    if constexpr (!Sheared) return points;
    const auto shear = hn::OddEven(hn::Set(doubles, slope), hn::Zero(doubles));
    return hn::Sub(points, hn::Mul(shear, hn::DupEven(points)));
  }

  StretchBounds operator()(std::size_t first) const {
    const Doubles doubles;
    const std::size_t lanes = hn::Lanes(doubles);
    const T* const from = xy + 2 * first;
    auto low = load(from);
    auto high = low;
    auto sum = hn::Zero(doubles);
    KEEL_UNROLL(16)
    for (std::size_t i = 0; i < 2 * box_stretch; i += 2 * lanes) {
      const auto a = load(from + i);
      const auto b = load(from + i + lanes);
      low = hn::Min(low, hn::Min(a, b));
      high = hn::Max(high, hn::Max(a, b));
      sum = hn::Add(sum, hn::Add(a, b));
    }
    std::array<std::array<double, 4>, 3> stored;
    hn::StoreU(low, doubles, stored[0].data());
    hn::StoreU(high, doubles, stored[1].data());
    hn::StoreU(sum, doubles, stored[2].data());
    const auto part = [&](std::size_t lane) {
      return StretchBounds{load_xy(&stored[0][lane]), load_xy(&stored[1][lane]),
                           load_xy(&stored[2][lane])};
    };
    StretchBounds bounds = part(0);
    if (lanes > 2) bounds.add(part(2));
    return bounds;
  }
#endif
};

template <bool Sheared, FitsDouble T>
KEEL_FLATTEN std::size_t run_packed(const BoxRow& row, PointView<T> block, std::size_t& pause,
                                    Index* positions) {
  const BoxTests<Sheared, true, T> tests(row, block);
  return tests.run(VectorBounds<Sheared, T>{tests, block.data(), row.slope}, pause, positions);
}

// Highway dispatches on plain names.
#define KEEL_BOX_PASS(name, T)                                                                    \
  std::size_t name(const BoxRow& row, PointView<T> block, std::size_t& pause, Index* positions) { \
    return (row.slope == 0 ? run_packed<false, T> : run_packed<true, T>)(row, block, pause,       \
                                                                         positions);              \
  }
KEEL_BOX_PASS(run_doubles, double)
KEEL_BOX_PASS(run_floats, float)
KEEL_BOX_PASS(run_integers, std::int32_t)
#undef KEEL_BOX_PASS

}  // namespace keel::detail::planar::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

#if !defined(KEEL_WITH_HIGHWAY) || HWY_ONCE

namespace keel::detail {

namespace planar {

#if defined(KEEL_WITH_HIGHWAY)
HWY_EXPORT(run_doubles);
HWY_EXPORT(run_floats);
HWY_EXPORT(run_integers);
#endif

template <bool Sheared, FitsDouble T>
std::size_t run_plain(const BoxRow& row, PointView<T> block, std::size_t& pause, Index* positions) {
  const BoxTests<Sheared, false, T> tests(row, block);
  return tests.run([&](std::size_t first) { return tests.plain_bounds(first); }, pause, positions);
}

template <FitsDouble T>
std::size_t run(const BoxRow& row, PointView<T> block, std::size_t& pause, Index* positions) {
#if defined(KEEL_WITH_HIGHWAY)
  if (block.stride_bytes() == 2 * sizeof(T) && simd_enabled()) {
    if constexpr (std::same_as<T, double>) {
      return HWY_DYNAMIC_DISPATCH(run_doubles)(row, block, pause, positions);
    } else if constexpr (std::same_as<T, float>) {
      return HWY_DYNAMIC_DISPATCH(run_floats)(row, block, pause, positions);
    } else {
      return HWY_DYNAMIC_DISPATCH(run_integers)(row, block, pause, positions);
    }
  }
#endif
  return (row.slope == 0 ? run_plain<false, T> : run_plain<true, T>)(row, block, pause, positions);
}

}  // namespace planar

template <FitsDouble T>
std::span<const Index> BoxPass::outside(PointView<T> block) {
  return {positions_.data(), planar::run(row_, block, pause_, positions_.data())};
}

template std::span<const Index> BoxPass::outside(PointView<double>);
template std::span<const Index> BoxPass::outside(PointView<float>);
template std::span<const Index> BoxPass::outside(PointView<std::int32_t>);

}  // namespace keel::detail

#endif
