// Highway includes this file once for each instruction set, and picks among them at run time.

#include "detail/simd.hpp"
#include "hull/tuned/polyhedron/column_sieve.hpp"
#include "keel/detail/platform/compiler.hpp"

#if defined(KEEL_WITH_HIGHWAY)

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "hull/tuned/polyhedron/column_pass.cpp"
#include <hwy/foreach_target.h>
// After foreach_target.h, as Highway requires.
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace keel::detail::polyhedron::HWY_NAMESPACE::columns {

namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::CappedTag<double, 8>;
using Integers = hn::RebindToSigned<Doubles>;

template <FitsDouble T>
HWY_INLINE hn::Vec<Doubles> from_centre(hn::Vec<hn::Rebind<T, Doubles>> x, double centre) {
  if constexpr (std::same_as<T, double>) {
    return hn::Sub(x, hn::Set(Doubles(), centre));
  } else {
    return hn::Sub(hn::PromoteTo(Doubles(), x), hn::Set(Doubles(), centre));
  }
}

/// Grid::address_of, for a run of points.
template <FitsDouble T>
void find_addresses(const Grid& shared, const T* points, std::int64_t* addresses) {
  const Grid grid = shared;  // a copy that no store can alias stays in registers
  const Frame& frame = grid.frame;
  const Doubles doubles;
  const Integers integers;
  const hn::Rebind<T, Doubles> stored;
  const auto zero = hn::Zero(integers);
  const auto margin = hn::Set(doubles, Grid::margin);
  const auto origin_x = hn::Add(hn::Set(doubles, frame.origin[0]), margin);
  const auto origin_y = hn::Add(hn::Set(doubles, frame.origin[1]), margin);
  const auto bits_of_zero = hn::BitCast(integers, hn::Set(doubles, Frame::zero));
  const auto limit = hn::Set(integers, static_cast<std::int64_t>(grid.limit()));
  const auto off_the_border = hn::Set(integers, Grid::off_the_border);
  const auto past_the_box = hn::Set(integers, -(std::int64_t{1} << Grid::box_bits));
  const std::size_t lanes = hn::Lanes(doubles);
  for (std::size_t i = 0; i < Grid::run; i += lanes, points += 3 * lanes) {
    // The hardware's prefetching stops at each page's end.
    const std::uintptr_t ahead = reinterpret_cast<std::uintptr_t>(points) + 4096;
    for (std::size_t byte = 0; byte < 3 * lanes * sizeof(T); byte += 64) {
      prefetch_line(std::bit_cast<const void*>(ahead + byte));
    }
    auto stored_x = hn::Zero(stored);
    auto stored_y = stored_x;
    auto stored_z = stored_x;
    hn::LoadInterleaved3(stored, points, stored_x, stored_y, stored_z);
    const auto dx = from_centre<T>(stored_x, frame.centre[0]);
    const auto dy = from_centre<T>(stored_y, frame.centre[1]);
    const auto dz = from_centre<T>(stored_z, frame.centre[2]);
    const auto sum_x = hn::MulAdd(hn::Set(doubles, frame.rows[0][0]), dx, origin_x);
    auto sum_y = hn::MulAdd(hn::Set(doubles, frame.rows[1][0]), dx, origin_y);
    sum_y = hn::MulAdd(hn::Set(doubles, frame.rows[1][1]), dy, sum_y);
    auto sum_z =
        hn::MulAdd(hn::Set(doubles, frame.rows[2][0]), dx, hn::Set(doubles, frame.origin[2]));
    sum_z = hn::MulAdd(hn::Set(doubles, frame.rows[2][1]), dy, sum_z);
    sum_z = hn::MulAdd(hn::Set(doubles, frame.rows[2][2]), dz, sum_z);
    // The bits of `zero` end in zeros, so they vanish from exactly the places in the box.
    const auto x = hn::Xor(hn::BitCast(integers, sum_x), bits_of_zero);
    const auto y = hn::Xor(hn::BitCast(integers, sum_y), bits_of_zero);
    const auto z = hn::Xor(hn::BitCast(integers, sum_z), bits_of_zero);
    const auto in_box = hn::And(hn::Eq(hn::And(hn::Or(hn::Or(x, y), z), past_the_box), zero),
                                hn::And(hn::Lt(x, limit), hn::Lt(y, limit)));
    const auto on_border =
        hn::Or(hn::Eq(hn::And(x, off_the_border), zero), hn::Eq(hn::And(y, off_the_border), zero));
    const auto row = hn::ShiftLeftSame(hn::ShiftLeft<Grid::box_bits - Grid::cell_bits>(
                                           hn::AndNot(hn::Set(integers, Grid::within_cell), y)),
                                       static_cast<int>(grid.row_bits));
    const auto cell = hn::ShiftLeft<Grid::box_bits - Grid::cell_bits>(
        hn::AndNot(hn::Set(integers, Grid::within_cell), x));
    hn::StoreU(hn::IfThenElseZero(hn::AndNot(on_border, in_box), hn::Or(hn::Or(row, cell), z)),
               integers, addresses + i);
  }
}

}  // namespace keel::detail::polyhedron::HWY_NAMESPACE::columns

namespace keel::detail::polyhedron::HWY_NAMESPACE {

// Highway dispatches on plain names.
void address_doubles(const Grid& grid, const double* points, std::int64_t* addresses) {
  columns::find_addresses(grid, points, addresses);
}
void address_floats(const Grid& grid, const float* points, std::int64_t* addresses) {
  columns::find_addresses(grid, points, addresses);
}
void address_integers(const Grid& grid, const std::int32_t* points, std::int64_t* addresses) {
  columns::find_addresses(grid, points, addresses);
}

}  // namespace keel::detail::polyhedron::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif

#if !defined(KEEL_WITH_HIGHWAY) || HWY_ONCE

namespace keel::detail::polyhedron {

#if defined(KEEL_WITH_HIGHWAY)
HWY_EXPORT(address_doubles);
HWY_EXPORT(address_floats);
HWY_EXPORT(address_integers);
#endif

namespace {

template <FitsDouble T>
void address_packed_run(const Grid& grid, const T* points, std::int64_t* addresses) {
#if defined(KEEL_WITH_HIGHWAY)
  if (simd_enabled()) {
    if constexpr (std::same_as<T, double>) {
      return HWY_DYNAMIC_DISPATCH(address_doubles)(grid, points, addresses);
    } else if constexpr (std::same_as<T, float>) {
      return HWY_DYNAMIC_DISPATCH(address_floats)(grid, points, addresses);
    } else {
      return HWY_DYNAMIC_DISPATCH(address_integers)(grid, points, addresses);
    }
  }
#endif
  for (std::size_t i = 0; i < Grid::run; ++i) addresses[i] = grid.address_of(points + 3 * i);
}

}  // namespace

template <FitsDouble T>
std::uint64_t ColumnSieve::survivors(PointView<T> points, std::size_t first) const {
  const std::size_t count = std::min(Grid::run, points.size() - first);
  std::array<std::int64_t, Grid::run> addresses;
  if (count == Grid::run && points.stride_bytes() == 3 * sizeof(T)) {
    address_packed_run(grid_, points[first], addresses.data());
  } else {
    std::array<T, 3 * Grid::run> packed;
    const std::size_t last = points.size() - 1;
    for (std::size_t i = 0; i < Grid::run; ++i) {
      prefetch_line(points[std::min(first + i + 2 * Grid::run, last)]);
      std::copy_n(points[std::min(first + i, last)], 3, &packed[3 * i]);
    }
    address_packed_run(grid_, packed.data(), addresses.data());
  }
  std::uint64_t inside = 0;
  for (std::size_t i = Grid::run; i-- > 0;)
    inside = 2 * inside + std::uint64_t{holds(addresses[i])};
  return ~inside & (~std::uint64_t{0} >> (Grid::run - count));
}

template std::uint64_t ColumnSieve::survivors(PointView<double>, std::size_t) const;
template std::uint64_t ColumnSieve::survivors(PointView<float>, std::size_t) const;
template std::uint64_t ColumnSieve::survivors(PointView<std::int32_t>, std::size_t) const;

}  // namespace keel::detail::polyhedron

#endif
