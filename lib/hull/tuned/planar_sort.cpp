#include "hull/tuned/planar_sort.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <tuple>
#include <utility>

#include "keel/detail/platform/compiler.hpp"
#include "kernel/turn_filter.hpp"

// A radix sort on keys of two digits, each with about as many values as there are points. So few
// points share a key that the sort has almost no branch to mispredict. Keys only place the points,
// by a map that is monotone even after rounding. Where many do share one, they get finer keys.

namespace keel::detail {

namespace {

using Words = std::span<std::uint64_t>;

class PointSorter {
 public:
  PointSorter(PointView<double> points, bool descending, std::uint64_t* spare)
      : points_(points), descending_(descending), spare_(spare) {}

  void sort(Words words, std::size_t axis, int levels_left) const {
    if (levels_left == 0) return sort_by_comparing(words);
    if (!sort_by_keys(words, axis)) {
      if (axis == 0) sort(words, 1, levels_left);
      return;
    }
    // A run that is not short holds two consecutive probes.
    constexpr std::size_t step = short_run / 2;
    const auto key = [&](std::size_t i) { return words[i] >> 32U; };
    std::size_t done = 0;  // the keys before this may be finer ones
    for (std::size_t probe = 0; probe + step < words.size();) {
      std::size_t begin = probe;
      probe += step;
      if (key(begin) != key(probe)) continue;
      while (begin > done && key(begin - 1) == key(probe)) --begin;
      while (probe < words.size() && key(probe) == key(begin)) ++probe;
      if (probe - begin > short_run)
        sort(words.subspan(begin, probe - begin), axis, levels_left - 1);
      done = probe;
    }
  }

  /// Points that were listed along an outline are in order already, or in the reverse.
  bool sort_outline(Words words) const {
    const auto all_move = [&](double way) {
      return std::ranges::adjacent_find(words, [&](std::uint64_t a, std::uint64_t b) {
               return way * point(a)[0] >= way * point(b)[0];
             }) == words.end();
    };
    if (all_move(descending_ ? -1 : 1)) return true;
    if (!all_move(descending_ ? 1 : -1)) return false;
    std::ranges::reverse(words);
    return true;
  }

 private:
  static constexpr unsigned most_digit_bits = 11;

  const double* point(std::uint64_t word) const { return points_[static_cast<Index>(word)]; }

  void sort_by_comparing(Words words) const {
    const double sign = descending_ ? -1 : 1;
    std::ranges::sort(words, {}, [&](std::uint64_t word) {
      return std::tuple(sign * point(word)[0], sign * point(word)[1], static_cast<Index>(word));
    });
  }

  /// False if all points have the same coordinate on this axis.
  KEEL_NOINLINE bool sort_by_keys(Words words, std::size_t axis) const {
    const PointSorter self = *this;  // a copy that no store can alias stays in registers
    // Two of each, as one comparison would wait for the last.
    XY lows{point(words.front())[axis], point(words.back())[axis]};
    XY highs = lows;
    for (std::size_t i = 0; i + 1 < words.size(); i += 2) {
      const XY two{point(words[i])[axis], point(words[i + 1])[axis]};
      lows = lesser_lanes(lows, two);
      highs = greater_lanes(highs, two);
    }
    const double low = std::min(lows[0], lows[1]);
    const double high = std::max(highs[0], highs[1]);
    if (low == high) return false;

    const unsigned bits =
        std::min(static_cast<unsigned>(std::bit_width(words.size())) - 2, most_digit_bits);
    const std::uint32_t digits = 1U << bits;
    const EvenSteps key_of(descending_ ? high : low, descending_ ? low : high, digits * digits);
    std::array<std::uint32_t, 1U << most_digit_bits> lower;
    std::array<std::uint32_t, 1U << most_digit_bits> upper;
    std::fill_n(lower.begin(), digits, 0);
    std::fill_n(upper.begin(), digits, 0);
    for (std::uint64_t& word : words) {
      const std::uint32_t key = key_of(self.point(word)[axis]);
      word = std::uint64_t{key} << 32U | static_cast<Index>(word);
      ++lower[key & (digits - 1)];
      ++upper[key >> bits];
    }
    std::array<std::uint32_t, 2> totals{};
    for (std::uint32_t digit = 0; digit < digits; ++digit) {
      totals[0] += std::exchange(lower[digit], totals[0]);
      totals[1] += std::exchange(upper[digit], totals[1]);
    }
    const Words spare(spare_, words.size());
    for (const std::uint64_t word : words) spare[lower[word >> 32U & (digits - 1)]++] = word;
    for (const std::uint64_t word : spare) words[upper[word >> (32U + bits)]++] = word;
    return true;
  }

  PointView<double> points_;
  bool descending_;
  std::uint64_t* spare_;
};

}  // namespace

void nearly_sort_points(PointView<double> points, bool descending, std::span<std::uint64_t> words,
                        std::uint64_t* spare) {
  // Clusters within clusters could otherwise take a pass for every few bits of exponent.
  constexpr int most_levels = 4;
  const PointSorter sorter(points, descending, spare);
  if (words.size() > short_run && !sorter.sort_outline(words)) sorter.sort(words, 0, most_levels);
}

}  // namespace keel::detail
