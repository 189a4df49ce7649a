#include "detail/spatial_sort.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <limits>
#include <span>

#include "detail/bucket_sort.hpp"
#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail {

namespace {

/// Turns a cell's number in Z-order into its number along the Hilbert curve, in 2D or 3D, six bits
/// at a time. Within a cube the curve is the Gray code, reflected to start at the corner `entry`
/// and turned to end along the axis `direction` (Hamilton, 2006).
template <unsigned Axes>
class HilbertTable {
 public:
  constexpr HilbertTable() {
    for (unsigned row = 0; row < steps_.size(); ++row) {
      unsigned entry = row / 64 & mask;
      unsigned direction = row / 64 >> Axes;
      unsigned digits = 0;
      for (unsigned shift = 6; shift > 0; shift -= Axes) {
        const unsigned gray =
            rotated(((row >> (shift - Axes)) & mask) ^ entry, 2 * Axes - direction - 1);
        const unsigned digit = gray ^ (gray >> 1U) ^ (gray >> 2U);
        digits = digits << Axes | digit;
        const unsigned even = digit == 0 ? 0 : (digit - 1) & ~1U;
        const unsigned odd = digit == 0 ? 0 : (digit - 1) | 1U;
        entry ^= rotated(even ^ (even >> 1U), direction + 1);
        direction = (direction + static_cast<unsigned>(std::countr_one(odd)) + 1) % Axes;
      }
      steps_[row] = static_cast<std::uint16_t>((direction << Axes | entry) * 64 + digits);
    }
  }

  /// For numbers of at most 30 bits.
  std::uint64_t operator()(std::uint64_t z_order) const {
    std::uint64_t number = 0;
    unsigned step = 0;
    for (unsigned shift = 30; shift > 0; shift -= 6) {
      step = steps_[(step & ~63U) | ((z_order >> (shift - 6)) & 63U)];
      number = number << 6U | (step & 63U);
    }
    return number;
  }

 private:
  static constexpr unsigned mask = (1U << Axes) - 1;

  static constexpr unsigned rotated(unsigned bits, unsigned left) {
    return (bits << left % Axes | bits >> (Axes - left % Axes)) & mask;
  }

  std::array<std::uint16_t, std::size_t{64} * (Axes << Axes)>
      steps_{};  // the next state, and six bits
};

constexpr HilbertTable<2> planar_hilbert;
constexpr HilbertTable<3> spatial_hilbert;

/// A cell's number shares a 64-bit word with a point's index.
constexpr std::size_t cell_bits = 32;

/// With more, the table that interleaves an axis's bits would outgrow the first-level cache.
constexpr std::size_t most_bits_per_axis = 12;

/// The bounding box is taken from about this many points.
constexpr std::size_t box_sample_size = 4096;

/// A cell with more points than this is sorted on a finer grid of its own.
constexpr std::size_t crowded_cell = 64;

// How often a crowded cell is refined. A walk suffers more from a poor order than a hull does.
constexpr int z_order_levels = 2;
constexpr int walk_levels = 4;

/// Numbers the cells of a grid over some points' bounding box along a curve: the Z-order, or for
/// walks cubic cells along the Hilbert curve.
class CurveGrid {
 public:
  CurveGrid(PointView<double> points, std::span<const Index> members, bool for_walks)
      : axes_(std::min<std::size_t>(points.dimension(), cell_bits)), for_walks_(for_walks) {
    // About n^2 cells, so that few points share one even on a surface.
    const auto wanted = 2 * static_cast<std::size_t>(std::bit_width(members.size())) / axes_ + 1;
    bits_ = std::min({wanted, cell_bits / axes_, most_bits_per_axis});
    spread_.resize(std::size_t{1} << bits_);
    for (std::size_t i = 1; i < spread_.size(); ++i)
      spread_[i] = (spread_[i / 2] << axes_) | (i & 1U);
    // A sample's box serves as well: points beyond it get the outermost cells.
    const std::size_t step = members.size() / box_sample_size + 1;
    std::array<std::array<double, 2>, cell_bits> box;
    double longest = 0;
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      double low = points[members.back()][axis];
      double high = low;
      for (std::size_t i = 0; i < members.size(); i += step) {
        low = std::min(low, points[members[i]][axis]);
        high = std::max(high, points[members[i]][axis]);
      }
      box[axis] = {low, high};
      longest = std::max(longest, high - low);
    }
    slabs_.reserve(axes_);
    for (const auto& [low, high] : std::span(box).first(axes_)) {
      const double cube_end = std::min(low + longest, std::numeric_limits<double>::max());
      slabs_.emplace_back(low, for_walks ? cube_end : high, spread_.size());
    }
  }

  std::uint64_t last_cell() const { return (std::uint64_t{1} << (bits_ * axes_)) - 1; }

  std::uint64_t cell(const double* point) const {
    std::uint64_t cell = 0;
    for (std::size_t axis = 0; axis < axes_; ++axis)
      cell = 2 * cell + spread_[slabs_[axis](point[axis])];
    if (for_walks_ && axes_ == 2) return planar_hilbert(cell);
    return for_walks_ && axes_ == 3 ? spatial_hilbert(cell) : cell;
  }

 private:
  std::size_t axes_;
  bool for_walks_;
  std::size_t bits_;
  std::vector<std::uint64_t> spread_;  // each number with its bits moved `axes_` apart
  std::vector<Slabs> slabs_;
};

/// Overwrites with no_index every point that equals one of lower index.
void mark_repeats(PointView<double> points, std::span<Index> members,
                  std::vector<std::array<Index, 2>>* repeats) {
  const auto differ = [&](Index a, Index b) {
    std::size_t axis = 0;
    while (axis < points.dimension() && points[a][axis] == points[b][axis]) ++axis;
    return axis;
  };
  std::ranges::sort(members, [&](Index a, Index b) {
    const std::size_t axis = differ(a, b);
    return axis < points.dimension() ? points[a][axis] < points[b][axis] : a < b;
  });
  Index lowest = members[0];
  for (Index& member : members.subspan(1)) {
    if (differ(lowest, member) < points.dimension()) {
      lowest = member;
    } else {
      if (repeats != nullptr) repeats->push_back({member, lowest});
      member = no_index;
    }
  }
}

/// The points that share a cell with the one before: an upper bound on the duplicates.
std::size_t count_cell_sharers(std::span<const std::uint64_t> words) {
  std::size_t count = 0;
  for (std::size_t i = 1; i < words.size(); ++i)
    count += (words[i] ^ words[i - 1]) >> 32U == 0 ? 1U : 0U;
  return count;
}

/// Equal points share a cell. A crowded cell, as in a cluster, gets a finer grid of its own.
/// `repeats` is given when the order is for walks.
void sort_along_curve(PointView<double> points, std::span<Index> members, int levels_left,
                      unsigned threads, std::vector<std::array<Index, 2>>* repeats) {
  const CurveGrid curve(points, members, repeats != nullptr);
  Buffer<std::uint64_t> words(members.size());
  parallel_each(members.size(), threads, [&](std::size_t i) {
    words[i] = (curve.cell(points[members[i]]) << 32U) | members[i];
  });
  sort_words(words, (curve.last_cell() << 32U) | no_index, threads);
  parallel_each(members.size(), threads,
                [&](std::size_t i) { members[i] = static_cast<Index>(words[i]); });
  if (repeats != nullptr && repeats->empty()) repeats->reserve(count_cell_sharers(words));
  for (std::size_t begin = 0, end = 0; begin < words.size(); begin = end) {
    while (end < words.size() && words[end] >> 32U == words[begin] >> 32U) ++end;
    const std::span<Index> cell = members.subspan(begin, end - begin);
    if (cell.size() > crowded_cell && levels_left > 0) {
      sort_along_curve(points, cell, levels_left - 1, 1, repeats);
    } else if (cell.size() > 1) {
      mark_repeats(points, cell, repeats);
    }
  }
}

std::vector<Index> distinct_in_order(PointView<double> points, int levels, unsigned threads,
                                     std::vector<std::array<Index, 2>>* repeats) {
  std::vector<Index> order = all_indices(points.size());
  if (!order.empty()) sort_along_curve(points, order, levels, threads, repeats);
  std::erase(order, no_index);
  return order;
}

}  // namespace

std::vector<Index> distinct_along_curve(PointView<double> points, unsigned threads) {
  return distinct_in_order(points, z_order_levels, threads, nullptr);
}

std::vector<Index> distinct_for_walks(PointView<double> points, unsigned threads,
                                      std::vector<std::array<Index, 2>>& repeats) {
  return distinct_in_order(points, walk_levels, threads, &repeats);
}

}  // namespace keel::detail
