#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/kernel/point_view.hpp"
#include "kernel/turn_filter.hpp"

namespace keel::detail {

/// The least and greatest x and v, where v = y - slope * x. As made, it holds no point.
struct PlanarBox {
  XY low{1, 1};
  XY high{0, 0};
};

/// Tall boxes side by side, all inside one convex set.
struct BoxRow {
  std::vector<PlanarBox> boxes;  ///< a power of two of them
  double slope = 0;

  /// The last bits of x + shifter are the offset of a byte of the box to try.
  double shifter = 0;
};

/// Finds the points that a BoxRow does not prove inside its convex set, a block at a time.
class BoxPass {
 public:
  static constexpr std::size_t block_size = 1024;

  explicit BoxPass(const BoxRow& row) : row_(row) {}

  /// Their ascending positions in the block, valid until the next call. They include every point
  /// that is not finite.
  template <FitsDouble T>
  std::span<const Index> outside(PointView<T> block);

 private:
  const BoxRow& row_;
  std::size_t pause_ = 0;  // the blocks to go before bounding boxes are tried again
  std::array<Index, block_size> positions_;
};

}  // namespace keel::detail
