#include "detail/spatial_sort.hpp"

#include <algorithm>
#include <bit>
#include <span>

#include "detail/bucket_sort.hpp"
#include "keel/kernel/owned_points.hpp"

namespace keel::detail {

namespace {

/// Numbers the cells of a grid over some points' bounding box along the Z-order curve.
class ZOrder {
 public:
  ZOrder(PointView<double> points, std::span<const Index> members)
      : axes_(std::min<std::size_t>(points.dimension(), 32)) {
    // About n^2 cells, so that few points share one even on a surface.
    const auto wanted = 2 * static_cast<std::size_t>(std::bit_width(members.size())) / axes_ + 1;
    bits_ = std::min({wanted, 32 / axes_, std::size_t{12}});
    spread_.resize(std::size_t{1} << bits_);
    for (std::size_t i = 1; i < spread_.size(); ++i)
      spread_[i] = (spread_[i / 2] << axes_) | (i & 1U);
    // A sample's box serves as well: points beyond it get the outermost cells.
    const std::size_t step = members.size() / 4096 + 1;
    slabs_.reserve(axes_);
    for (std::size_t axis = 0; axis < axes_; ++axis) {
      double low = points[members.back()][axis];
      double high = low;
      for (std::size_t i = 0; i < members.size(); i += step) {
        low = std::min(low, points[members[i]][axis]);
        high = std::max(high, points[members[i]][axis]);
      }
      slabs_.emplace_back(low, high, spread_.size());
    }
  }

  std::uint64_t last_cell() const { return (std::uint64_t{1} << (bits_ * axes_)) - 1; }

  std::uint64_t cell(const double* point) const {
    std::uint64_t cell = 0;
    for (std::size_t axis = 0; axis < axes_; ++axis)
      cell = 2 * cell + spread_[slabs_[axis](point[axis])];
    return cell;
  }

 private:
  std::size_t axes_;
  std::size_t bits_;
  std::vector<std::uint64_t> spread_;  // each number with its bits moved `axes_` apart
  std::vector<Slabs> slabs_;
};

/// Overwrites with no_index every point that equals one of lower index.
void mark_repeats(PointView<double> points, std::span<Index> members) {
  const auto differ = [&](Index a, Index b) {
    std::size_t axis = 0;
    while (axis < points.dimension() && points[a][axis] == points[b][axis]) ++axis;
    return axis;
  };
  std::ranges::sort(members, [&](Index a, Index b) {
    const std::size_t axis = differ(a, b);
    return axis < points.dimension() ? points[a][axis] < points[b][axis] : a < b;
  });
  for (std::size_t i = members.size() - 1; i > 0; --i) {
    if (differ(members[i - 1], members[i]) == points.dimension()) members[i] = no_index;
  }
}

/// Equal points share a cell. A crowded cell, as in a cluster, gets a finer grid of its own.
void sort_along_curve(PointView<double> points, std::span<Index> members, int levels_left,
                      unsigned threads) {
  constexpr std::size_t crowded = 64;
  const ZOrder curve(points, members);
  Buffer<std::uint64_t> words(members.size());
  parallel_each(members.size(), threads, [&](std::size_t i) {
    words[i] = (curve.cell(points[members[i]]) << 32U) | members[i];
  });
  sort_words(words, (curve.last_cell() << 32U) | no_index, threads);
  parallel_each(members.size(), threads,
                [&](std::size_t i) { members[i] = static_cast<Index>(words[i]); });
  for (std::size_t begin = 0, end = 0; begin < words.size(); begin = end) {
    while (end < words.size() && words[end] >> 32U == words[begin] >> 32U) ++end;
    const std::span<Index> cell = members.subspan(begin, end - begin);
    if (cell.size() > crowded && levels_left > 0) {
      sort_along_curve(points, cell, levels_left - 1, 1);
    } else if (cell.size() > 1) {
      mark_repeats(points, cell);
    }
  }
}

}  // namespace

std::vector<Index> distinct_along_curve(PointView<double> points, unsigned threads) {
  std::vector<Index> order = all_indices(points.size());
  if (!order.empty()) sort_along_curve(points, order, 2, threads);
  std::erase(order, no_index);
  return order;
}

}  // namespace keel::detail
