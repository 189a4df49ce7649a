#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <span>

#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// Numbers the values from `first` to `last`, in either direction, from 0 to at most count - 1. The
/// map is monotone even after rounding. Unlike Slabs it takes no value beyond the ends.
class EvenSteps {
 public:
  EvenSteps(double first, double last, std::uint32_t count)
      : half_first_(first / 2),
        scale_(std::copysign(count - 0.25, last - first) /
               std::max(std::abs(last / 2 - first / 2), 0x1p-990)) {}

  /// Halving first keeps the difference finite.
  std::uint32_t operator()(double value) const {
    return static_cast<std::uint32_t>((value / 2 - half_first_) * scale_);
  }

 private:
  double half_first_;
  double scale_;
};

/// After nearly_sort_points, no point is further than this from its place.
inline constexpr std::size_t short_run = 16;

/// `words` holds ascending positions in `points`, in its lower 32 bits. Moves each near its place
/// in the lexicographic order of the points, or in its reverse, so that an insertion sort can
/// finish. Equal points keep their order. `spare` has room for as many words. O(n log n).
void nearly_sort_points(PointView<double> points, bool descending, std::span<std::uint64_t> words,
                        std::uint64_t* spare);

}  // namespace keel::detail
