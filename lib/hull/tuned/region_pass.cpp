// The pass that tests every input point against an InteriorRegion. Highway includes this file once
// for each instruction set, and picks among them at run time.

#include "detail/simd.hpp"
#include "hull/tuned/region.hpp"
#include "keel/detail/platform/compiler.hpp"

#if defined(KEEL_WITH_HIGHWAY)

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "hull/tuned/region_pass.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, as Highway requires.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace keel::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

/// Highway loads at most four interleaved coordinates.
constexpr std::size_t dimension = 4;

/// At most 8 lanes, so that a mask fits one byte.
using Doubles = hn::CappedTag<double, 8>;
using Lanes = hn::Vec<Doubles>;

template <FitsDouble T>
HWY_INLINE Lanes from_centre(hn::Vec<hn::Rebind<T, Doubles>> x, double centre) {
  if constexpr (std::same_as<T, double>) {
    return hn::Sub(x, hn::Set(Doubles(), centre));
  } else {
    return hn::Sub(hn::PromoteTo(Doubles(), x), hn::Set(Doubles(), centre));
  }
}

/// The bits of the points that pass, for one vector of them.
template <FitsDouble T>
HWY_INLINE std::uint8_t inside_bits(const InteriorRegion& region, const T* points) {
  const Doubles doubles;
  const hn::Rebind<T, Doubles> stored;
  auto x = hn::Zero(stored);
  auto y = x;
  auto z = x;
  auto w = x;
  hn::LoadInterleaved4(stored, points, x, y, z, w);
  const Lanes dx = from_centre<T>(x, region.centre[0]);
  const Lanes dy = from_centre<T>(y, region.centre[1]);
  const Lanes dz = from_centre<T>(z, region.centre[2]);
  const Lanes dw = from_centre<T>(w, region.centre[3]);
  Lanes squares = hn::Zero(doubles);
  KEEL_UNROLL(4)
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    const InteriorRegion::Vector& row = region.frame[axis];
    Lanes sum = hn::MulAdd(hn::Set(doubles, row[1]), dy, hn::Mul(hn::Set(doubles, row[0]), dx));
    sum = hn::MulAdd(hn::Set(doubles, row[2]), dz, sum);
    sum = hn::MulAdd(hn::Set(doubles, row[3]), dw, sum);
    // A subtraction keeps NaN, which a maximum with zero would lose on some targets.
    const Lanes reach = hn::Abs(sum);
    const Lanes excess = hn::Sub(reach, hn::Min(reach, hn::Set(doubles, region.half_side)));
    squares = hn::MulAdd(excess, excess, squares);
  }
  std::uint8_t bits[8];
  hn::StoreMaskBits(doubles, hn::Lt(squares, hn::Set(doubles, region.radius_squared)), bits);
  return bits[0];
}

template <FitsDouble T>
void mark(const InteriorRegion& shared, const T* points, std::size_t words,
          std::uint64_t* outside) {
  const InteriorRegion region = shared;  // a copy that no store can alias stays in registers
  const std::size_t lanes = hn::Lanes(Doubles());
  constexpr std::uintptr_t look_ahead = 4096;
  for (std::size_t word = 0; word < words; ++word) {
    std::uint64_t inside = 0;
    for (std::size_t i = 0; i < 64; i += lanes, points += dimension * lanes) {
      // The hardware's prefetching stops at each page's end.
      const std::uintptr_t ahead = reinterpret_cast<std::uintptr_t>(points) + look_ahead;
      for (std::size_t byte = 0; byte < dimension * lanes * sizeof(T); byte += 64) {
        prefetch_line(std::bit_cast<const void*>(ahead + byte));
      }
      inside |= std::uint64_t{inside_bits(region, points)} << i;
    }
    outside[word] = ~inside;
  }
}

// Highway dispatches on plain names.
void mark_doubles(const InteriorRegion& region, const double* points, std::size_t words,
                  std::uint64_t* outside) {
  mark(region, points, words, outside);
}
void mark_floats(const InteriorRegion& region, const float* points, std::size_t words,
                 std::uint64_t* outside) {
  mark(region, points, words, outside);
}
void mark_integers(const InteriorRegion& region, const std::int32_t* points, std::size_t words,
                   std::uint64_t* outside) {
  mark(region, points, words, outside);
}

}  // namespace keel::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

#if !defined(KEEL_WITH_HIGHWAY) || HWY_ONCE

namespace keel::detail {

#if defined(KEEL_WITH_HIGHWAY)
HWY_EXPORT(mark_doubles);
HWY_EXPORT(mark_floats);
HWY_EXPORT(mark_integers);
#endif

template <FitsDouble T>
void mark_outside(const InteriorRegion& region, const T* points, std::size_t words,
                  std::uint64_t* outside) {
#if defined(KEEL_WITH_HIGHWAY)
  if (region.dimension == 4 && simd_enabled()) {
    if constexpr (std::same_as<T, double>) {
      return HWY_DYNAMIC_DISPATCH(mark_doubles)(region, points, words, outside);
    } else if constexpr (std::same_as<T, float>) {
      return HWY_DYNAMIC_DISPATCH(mark_floats)(region, points, words, outside);
    } else {
      return HWY_DYNAMIC_DISPATCH(mark_integers)(region, points, words, outside);
    }
  }
#endif
  for (std::size_t word = 0; word < words; ++word) {
    outside[word] = 0;
    for (std::size_t i = 0; i < 64; ++i, points += region.dimension) {
      outside[word] |= std::uint64_t{!region.contains(points)} << i;
    }
  }
}

template void mark_outside(const InteriorRegion&, const double*, std::size_t, std::uint64_t*);
template void mark_outside(const InteriorRegion&, const float*, std::size_t, std::uint64_t*);
template void mark_outside(const InteriorRegion&, const std::int32_t*, std::size_t, std::uint64_t*);

}  // namespace keel::detail

#endif
