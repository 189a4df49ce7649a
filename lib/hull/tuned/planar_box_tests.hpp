#pragma once

#include <array>
#include <bit>

#include "hull/tuned/planar_boxes.hpp"
#include "keel/detail/platform/compiler.hpp"

// The inside of BoxPass. It is inlined into one function for each instruction set.

namespace keel::detail {

/// The points that are tried together by their bounding box.
inline constexpr std::size_t box_stretch = 32;

struct StretchBounds {
  XY low;
  XY high;
  XY sum;  // keeps NaN, which a comparison loses

  KEEL_ALWAYS_INLINE void add(const StretchBounds& other) {
    low = lesser_lanes(low, other.low);
    high = greater_lanes(high, other.high);
    sum += other.sum;
  }
};

/// Positions, to which a loop adds without a branch.
struct BoxFailures {
  Index* positions;
  std::size_t size = 0;

  /// A test passes if both lanes of its mask are set.
  KEEL_ALWAYS_INLINE void add_unless(WordPair passed, std::size_t position) {
    positions[size] = static_cast<Index>(position);
    size += std::size_t{!holds_in_both(passed)};
  }

  std::span<const Index> all() const { return {positions, size}; }
};

/// `Packed` says that there are no gaps between the points.
template <bool Sheared, bool Packed, FitsDouble T>
class BoxTests {
 public:
  BoxTests(const BoxRow& row, PointView<T> points)
      : points_(points),
        boxes_(std::as_bytes(std::span(row.boxes)).data()),
        offset_mask_((row.boxes.size() - 1) * sizeof(PlanarBox)),
        shifter_(row.shifter),
        shear_{0, row.slope} {}

  /// Writes the positions of the points that fail, and returns how many there are.
  /// bounds_of(first) gives the bounds in x and v of the stretch that starts there.
  template <std::invocable<std::size_t> BoundsOf>
  KEEL_ALWAYS_INLINE std::size_t run(const BoundsOf& bounds_of, std::size_t& pause,
                                     Index* positions) const {
    // Scans and meshes list neighbours together, so their stretches pass whole. Where too many fail
    // in vain, the next blocks are tried in small groups, point by point.
    constexpr std::size_t most_in_vain = BoxPass::block_size / 4;
    constexpr std::size_t pause_in_blocks = 15;
    constexpr std::size_t group = 4;
    std::array<Index, BoxPass::block_size / group> room;
    BoxFailures parts{room.data()};
    const std::size_t part_size = pause == 0 ? box_stretch : group;
    std::size_t next = 0;
    for (; pause == 0 && next + box_stretch <= points_.size(); next += box_stretch) {
      prefetch<box_stretch>(next);
      // The set is convex, so it is enough to try the corners of the bounding box.
      const auto [low, high, sum] = bounds_of(next);
      parts.add_unless(in_box(low, low[0]) & in_box(XY{low[0], high[1]}, low[0]) &
                           in_box(high, high[0]) & in_box(XY{high[0], low[1]}, high[0]) &
                           std::bit_cast<WordPair>(sum * 0 == 0),
                       next);
    }
    for (; pause != 0 && next + group <= points_.size(); next += group) {
      prefetch<group>(next);
      parts.add_unless((test(next) & test(next + 1)) & (test(next + 2) & test(next + 3)), next);
    }
    BoxFailures points{positions};
    for (const std::size_t first : parts.all()) {
      for (std::size_t i = first; i < first + part_size; ++i) points.add_unless(test(i), i);
    }
    for (; next < points_.size(); ++next) points.add_unless(test(next), next);
    if (pause > 0) {
      --pause;
    } else if (parts.size * box_stretch > points.size + most_in_vain) {
      pause = pause_in_blocks;
    }
    return points.size;
  }

  StretchBounds plain_bounds(std::size_t first) const {
    const auto only = [&](std::size_t i) {
      const XY at = sheared(point(i));
      return StretchBounds{at, at, at};
    };
    // Two of them, as one sum would wait for the last.
    std::array halves{only(first), only(first + 1)};
    for (std::size_t i = first + 2; i < first + box_stretch; i += 2) {
      halves[0].add(only(i));
      halves[1].add(only(i + 1));
    }
    halves[0].add(halves[1]);
    return halves[0];
  }

 private:
  /// The hardware's prefetching stops at each page's end.
  template <std::size_t Count>
  KEEL_ALWAYS_INLINE void prefetch(std::size_t first) const {
    constexpr std::size_t ahead = 256;
    constexpr std::size_t points_per_line = Packed ? 32 / sizeof(T) : 2;
    const std::size_t stride = Packed ? 2 * sizeof(T) : points_.stride_bytes();
    const auto start = std::bit_cast<std::uintptr_t>(points_.data());
    for (std::size_t k = 0; k < Count; k += points_per_line) {
      prefetch_line(std::bit_cast<const void*>(start + (first + ahead + k) * stride));
    }
  }

  const T* point(std::size_t i) const { return Packed ? points_.data() + 2 * i : points_[i]; }

  KEEL_ALWAYS_INLINE XY sheared(const T* at) const {
    return Sheared ? load_xy(at) - shear_ * static_cast<double>(at[0]) : load_xy(at);
  }

  KEEL_ALWAYS_INLINE WordPair in_box(XY at, double x) const {
    const std::size_t offset = std::bit_cast<std::uint64_t>(x + shifter_) & offset_mask_;
    const auto& box = *reinterpret_cast<const PlanarBox*>(boxes_ + offset);
    return std::bit_cast<WordPair>(at >= box.low) & std::bit_cast<WordPair>(at <= box.high);
  }

  KEEL_ALWAYS_INLINE WordPair test(std::size_t i) const {
    return in_box(sheared(point(i)), load_xy(point(i))[0]);
  }

  PointView<T> points_;
  const std::byte* boxes_;
  std::size_t offset_mask_;
  double shifter_;
  XY shear_;
};

}  // namespace keel::detail
