#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <vector>

#include "keel/detail/platform/compiler.hpp"
#include "kernel/construction.hpp"

namespace keel::detail {

/// The library's TestFilter. It keeps the points' estimates in one array, and tests them inline. It
/// keeps nothing if no point is constructed, since the kernel's filter is then quicker.
class EstimatedTests {
 public:
  explicit EstimatedTests(std::span<const ExactPoint> points) {
    if (std::ranges::none_of(points, construction_of)) return;
    estimates_.reserve(points.size());
    for (const ExactPoint& point : points) estimates_.push_back(estimated(point));
  }

  KEEL_ALWAYS_INLINE std::optional<Sign> side(Index from, Index to, const ExactPoint& point) const {
    if (estimates_.empty()) return std::nullopt;
    return estimated_side(from, to, estimated(point));
  }

 private:
  using Estimate = std::array<Approx, 2>;

  static Estimate estimated(const ExactPoint& point) {
    return {estimate_of(point, 0), estimate_of(point, 1)};
  }

  KEEL_ALWAYS_INLINE std::optional<Sign> estimated_side(Index from, Index to,
                                                        const Estimate& point) const {
    const Estimate& a = estimates_[from];
    const Approx across = point[0] - a[0];
    if (to == no_index) return across.sign();
    const Estimate& b = estimates_[to];
    return ((b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * across).sign();
  }

  std::vector<Estimate> estimates_;
};

}  // namespace keel::detail
