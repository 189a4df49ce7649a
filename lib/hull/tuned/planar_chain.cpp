#include "hull/tuned/planar_chain.hpp"

#include <algorithm>
#include <bit>
#include <cstring>
#include <numeric>

#include "detail/bucket_sort.hpp"
#include "hull/tuned/planar_sort.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "kernel/inline_kernel.hpp"
#include "kernel/turn_filter.hpp"

// Monotone chain, arranged for the cache and for threads. The chord between the lexicographic ends
// splits the points into a lower half, taken from left to right, and an upper half, taken from
// right to left. Each half is cut into vertical slabs, and a slab is sorted and scanned while it is
// in the cache. The slabs lie in the result's own arrays, where the chain grows behind them.

namespace keel::detail {

namespace {

bool before(const double* a, const double* b) {
  return a[0] <= b[0] && (a[0] < b[0] || a[1] < b[1]);
}

/// The first of the lexicographically smallest points, and of the largest.
struct Ends {
  std::size_t left = 0;
  std::size_t right = 0;
  bool finite = true;
};

Ends find_ends(PointView<double> points, std::size_t begin, std::size_t end) {
  // A block's extreme x comes first, with no branch, so that the search is rarely surprised.
  constexpr std::size_t block_size = 256;
  double low = points[begin][0];
  double high = low;
  WordPair probe{};  // stays zero unless a coordinate is NaN or infinite
  Ends ends{begin, begin};
  for (std::size_t first = begin; first < end; first += block_size) {
    const std::size_t last = std::min(first + block_size, end);
    double block_low = points[first][0];
    double block_high = block_low;
    for (std::size_t i = first; i < last; ++i) {
      probe |= std::bit_cast<WordPair>(load_xy(points[i]) * 0);
      block_low = std::min(block_low, points[i][0]);
      block_high = std::max(block_high, points[i][0]);
    }
    if (block_low > low && block_high < high) continue;
    low = std::min(low, block_low);
    high = std::max(high, block_high);
    for (std::size_t i = first; i < last; ++i) {
      if (points[i][0] <= low && before(points[i], points[ends.left])) ends.left = i;
      if (points[i][0] >= high && before(points[ends.right], points[i])) ends.right = i;
    }
  }
  ends.finite = (probe[0] | probe[1]) << 1U == 0;  // a zero may have a sign
  return ends;
}

Ends find_ends(PointView<double> points, unsigned threads) {
  if (threads == 1) return find_ends(points, 0, points.size());
  const Chunks chunks(points.size(), threads);
  std::vector<Ends> parts(chunks.count());
  chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
    parts[chunk] = find_ends(points, begin, end);
  });
  Ends ends = parts[0];
  for (const Ends& part : parts) {
    if (before(points[part.left], points[ends.left])) ends.left = part.left;
    if (before(points[ends.right], points[part.right])) ends.right = part.right;
    ends.finite = ends.finite && part.finite;
  }
  return ends;
}

/// Akl and Toussaint's quadrilateral (1978), for inputs too small to sample: the points that
/// are not proven inside that of the leftmost, lowest, rightmost and highest.
/// Writes their positions to `kept`, and returns how many there are.
std::size_t outside_quadrilateral(PointView<double> points, Ends ends, std::uint64_t* kept) {
  std::array<std::size_t, 2> pivots{};
  std::array<double, 2> heights{points[0][1], points[0][1]};
  for (std::size_t i = 1; i < points.size(); ++i) {
    const double y = points[i][1];
    // Masks, since a compiler would turn a choice into a branch.
    pivots[0] ^= (pivots[0] ^ i) & (0 - std::size_t{y < heights[0]});
    pivots[1] ^= (pivots[1] ^ i) & (0 - std::size_t{y > heights[1]});
    heights = {std::min(heights[0], y), std::max(heights[1], y)};
  }
  const std::array lower{points[ends.left], points[pivots[0]], points[ends.right]};
  const std::array upper{points[ends.right], points[pivots[1]], points[ends.left]};
  const auto surely_left = [](const double* const* edge, const double* point) {
    const XY from = load_xy(edge[0]);
    return std::size_t{RoughTurn(load_xy(edge[1]) - from, load_xy(point) - from).is_surely_left()};
  };
  std::size_t count = 0;
  for (Index i = 0; i < points.size(); ++i) {
    const double* point = points[i];
    kept[count] = i;
    count += 1 - (surely_left(&lower[point[0] >= lower[1][0]], point) &
                  surely_left(&upper[point[0] <= upper[1][0]], point));
  }
  return count;
}

KEEL_NOINLINE Sign exact_turn(const double* a, const double* b, const double* c) {
  return InlineKernel<double>::orient2d(a, b, c);
}

KEEL_ALWAYS_INLINE inline bool turns_left(const double* a, const double* b, const double* c) {
  // From the middle point, since an outlier is most often an end of the chain.
  const RoughTurn turn(load_xy(c) - load_xy(b), load_xy(a) - load_xy(b));
  if (turn.is_surely_left()) [[likely]] {
    return true;
  }
  return !turn.is_surely_right() && exact_turn(a, b, c) == Sign::positive;
}

/// The line from the left end to the right end.
class DividingLine {
 public:
  DividingLine(const double* left, const double* right)
      : left_(left), right_(right), along_(load_xy(right) - load_xy(left)) {
    // Differences from an outlier would lose the digits of all other points.
    const auto size = [](const double* p) { return std::abs(p[0]) + std::abs(p[1]); };
    origin_ = load_xy(size(left) <= size(right) ? left : right);
    // Marks of both signs, such as -1e30 and 1e30, leave no near end, but a line through zero.
    if (left[0] == -right[0] && left[1] == -right[1]) origin_ = XY{0, 0};
  }

  /// 0 for a point below, 1 for one above, and 2 for one on the line.
  KEEL_ALWAYS_INLINE std::size_t side_of(const double* point) const {
    const RoughTurn turn(along_, load_xy(point) - origin_);
    if (turn.is_sure()) [[likely]] {
      return turn.seems_left();
    }
    if (point == left_ || point == right_) return 2;
    const Sign sign = exact_turn(left_, right_, point);
    return sign == Sign::zero ? 2 : std::size_t{sign == Sign::positive};
  }

 private:
  const double* left_;
  const double* right_;
  XY along_;
  XY origin_;
};

/// A stack of points that turns left at each, in arrays that it does not own.
struct LeftTurns {
  double* xy;
  Index* indices;
  std::size_t size = 0;

  const double* point(std::size_t i) const { return xy + 2 * i; }

  /// An empty stack that starts further along the same arrays.
  LeftTurns from(std::size_t place) const { return {xy + 2 * place, indices + place}; }

  KEEL_ALWAYS_INLINE void pop_for(const double* next) {
    while (size >= 2 && !turns_left(point(size - 2), point(size - 1), next)) --size;
  }

  KEEL_ALWAYS_INLINE void push(const double* next, Index index) {
    pop_for(next);
    std::memmove(xy + 2 * size, next, 2 * sizeof(double));
    indices[size++] = index;
  }

  /// Appends a chain that comes later in the order and in the arrays. Only its start is tested.
  void join(const LeftTurns& later) {
    std::size_t taken = 0;
    for (bool bridged = false; !bridged && taken < later.size; ++taken) {
      const std::size_t size_before = size;
      push(later.point(taken), later.indices[taken]);
      bridged = taken > 0 && size > size_before;
    }
    std::memmove(xy + 2 * size, later.point(taken), (later.size - taken) * 2 * sizeof(double));
    std::memmove(indices + size, later.indices + taken, (later.size - taken) * sizeof(Index));
    size += later.size - taken;
  }
};

/// Sorts the points whose positions are in `words`, and pushes them. All are copied before the
/// first is pushed, so the chain may overwrite them.
template <bool Upper, std::invocable<Index> NameOf>
void sort_and_push(PointView<double> points, const NameOf& name_of, std::span<std::uint64_t> words,
                   std::uint64_t* spare, ChainSite* sites, LeftTurns& shared) {
  nearly_sort_points(points, Upper, words, spare);
  const auto precedes = [](const ChainSite& a, const ChainSite& b) {
    return Upper ? before(b.at.data(), a.at.data()) : before(a.at.data(), b.at.data());
  };
  for (std::size_t i = 0; i < words.size(); ++i) {
    const auto position = static_cast<Index>(words[i]);
    const ChainSite site{{points[position][0], points[position][1]}, name_of(position)};
    std::size_t place = i;
    for (; place > 0 && precedes(site, sites[place - 1]); --place) sites[place] = sites[place - 1];
    sites[place] = site;
  }
  LeftTurns chain = shared;  // a copy that no store can alias stays in registers
  for (std::size_t i = 0; i < words.size(); ++i) {
    if (i == 0 || sites[i].at != sites[i - 1].at) chain.push(sites[i].at.data(), sites[i].index);
  }
  shared = chain;
}

/// For each half. With fewer than two, the points are sorted in one piece.
std::size_t slab_count(std::size_t points, const HullTuning& tuning) {
  constexpr std::size_t most_streams = 512;
  return std::min(points / (8 * tuning.sort_from), most_streams);
}

/// The range of x that the slabs share out. An end far from most points would squeeze them all into
/// one slab, so it is left to the first or the last.
std::array<double, 2> usual_range(PointView<double> points, double left, double right) {
  std::array<double, 32> sample;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    sample[i] = points[(2 * i + 1) * points.size() / (2 * sample.size())][0];
  }
  std::ranges::sort(sample);
  constexpr std::size_t trimmed = 3;  // at each end, in case the sample holds marks
  constexpr double far = 8;           // times the width of what is left
  const double low = sample[trimmed];
  const double high = sample[sample.size() - 1 - trimmed];
  const double width = high - low;
  if (width == 0) return {left, right};
  return {low - left > far * width ? low - width : left,
          right - high > far * width ? high + width : right};
}

/// The places ahead of the slabs, which the chain takes for the chord's ends.
constexpr std::size_t head_start = 2;

class ChainBuilder {
 public:
  ChainBuilder(PointView<double> points, std::span<const Index> names, Ends ends,
               ChainScratch& scratch, CornerList corners)
      : points_(points), names_(names), ends_(ends), scratch_(scratch), corners_(corners) {}

  void in_one_piece() const {
    const std::size_t count = points_.size();
    scratch_.words.resize(3 * count);
    std::uint64_t* const spare = scratch_.words.data();
    const std::array starts{spare + count, spare + 2 * count};
    std::array stops = starts;
    const std::size_t kept = outside_quadrilateral(points_, ends_, spare);
    const DividingLine chord(left_, right_);
    for (const std::uint64_t i : std::span(spare, kept)) {
      // Writing both spares a branch that cannot be predicted.
      const std::size_t side = chord.side_of(points_[i]);
      *stops[0] = *stops[1] = i;
      stops[0] += std::size_t{side == 0};
      stops[1] += std::size_t{side == 1};
    }
    scratch_.sites.resize(kept);
    go_around(make_room(kept), [&](auto upper, LeftTurns& chain) {
      sort_and_push<upper>(
          points_, [&](Index i) { return name(i); }, {starts[upper], stops[upper]}, spare,
          scratch_.sites.data(), chain);
    });
  }

  void in_slabs(std::size_t slabs, unsigned threads) const {
    const LeftTurns hull = make_room(points_.size());
    const LeftTurns pile = hull.from(head_start);
    fill_slabs(pile, slabs, threads);
    go_around(hull, [&](auto upper, LeftTurns& chain) {
      const std::span starts = std::span(scratch_.slab_starts).subspan(upper * slabs, slabs + 1);
      if (threads == 1) return push_slabs<upper>(pile, starts, scratch_, chain);
      const Chunks chunks(slabs, threads);
      std::vector<LeftTurns> parts(chunks.count());
      chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
        ChainScratch own;
        parts[chunk] = pile.from(starts[begin]);
        push_slabs<upper>(pile, starts.subspan(begin, end - begin + 1), own, parts[chunk]);
      });
      for (const LeftTurns& part : parts) chain.join(part);
    });
  }

 private:
  Index name(std::size_t i) const { return names_.empty() ? static_cast<Index>(i) : names_[i]; }

  LeftTurns make_room(std::size_t candidates) const {
    const std::size_t room = candidates + head_start;
    corners_.coordinates.clear();
    corners_.coordinates.resize(2 * room);
    corners_.indices.clear();
    corners_.indices.reserve(room);
    prefer_huge_pages(corners_.indices.data(), room * sizeof(Index));
    corners_.indices.resize(room);
    return {corners_.coordinates.data(), corners_.indices.data()};
  }

  /// push_half(upper, chain) pushes the points on one side of the chord.
  template <std::invocable<std::true_type, LeftTurns&> PushHalf>
  void go_around(LeftTurns lower, const PushHalf& push_half) const {
    lower.push(left_, name(ends_.left));
    std::size_t size = 1;
    if (ends_.left != ends_.right) {
      push_half(std::false_type(), lower);
      lower.pop_for(right_);
      LeftTurns upper = lower.from(lower.size);
      upper.push(right_, name(ends_.right));
      push_half(std::true_type(), upper);
      upper.pop_for(left_);
      size = lower.size + upper.size;
    }
    corners_.coordinates.resize(2 * size);
    corners_.indices.resize(size);
  }

  /// The lower slabs from the left, then the upper from the right, then the points on the chord.
  void fill_slabs(LeftTurns pile, std::size_t slabs, unsigned threads) const {
    scratch_.slab_of_point.resize(points_.size());
    std::uint16_t* const chosen = scratch_.slab_of_point.data();
    const std::array<double, 2> range = usual_range(points_, left_[0], right_[0]);
    Chunks(points_.size(), threads)
        .run([&, range](std::size_t, std::size_t begin, std::size_t end) {
          const PointView<double> points = points_;
          const DividingLine chord(left_, right_);
          const EvenSteps slab_of(range[0], range[1], static_cast<std::uint32_t>(slabs));
          for (std::size_t i = begin; i < end; ++i) {
            const std::size_t side = chord.side_of(points[i]);
            const double x = std::min(std::max(points[i][0], range[0]), range[1]);
            // An upper slab is 2 * slabs - 1 less the lower one.
            const std::size_t slab = (slab_of(x) ^ (0 - side)) + 2 * slabs * side;
            chosen[i] = static_cast<std::uint16_t>(side == 2 ? 2 * slabs : slab);
          }
        });
    const auto put = [*this, pile](std::size_t i, std::size_t place) {
      // There are more streams than the hardware follows.
      const std::size_t ahead = std::min(place + 8, points_.size());
      prefetch_line_to_write(pile.point(ahead));
      prefetch_line_to_write(pile.indices + ahead);
      std::memcpy(pile.xy + 2 * place, points_[i], 2 * sizeof(double));
      pile.indices[place] = name(i);
    };
    place_by_bucket(
        points_.size(), 2 * slabs + 1, threads, [chosen](std::size_t i) { return chosen[i]; }, put,
        scratch_.slab_starts, scratch_.slab_places);
  }

  template <bool Upper>
  void push_slabs(LeftTurns pile, std::span<const std::size_t> starts, ChainScratch& scratch,
                  LeftTurns& chain) const {
    for (std::size_t i = 0; i + 1 < starts.size(); ++i) {
      checkpoint(starts[i], points_.size());
      const LeftTurns slab = pile.from(starts[i]);
      const std::size_t size = starts[i + 1] - starts[i];
      if (scratch.sites.size() < size) scratch.sites.resize(size);
      if (scratch.words.size() < 2 * size) scratch.words.resize(2 * size);
      const std::span words(scratch.words.data(), size);
      std::iota(words.begin(), words.end(), 0);
      sort_and_push<Upper>(
          {slab.xy, size, 2}, [slab](Index k) { return slab.indices[k]; }, words,
          words.data() + size, scratch.sites.data(), chain);
    }
  }

  PointView<double> points_;
  std::span<const Index> names_;
  Ends ends_;
  const double* left_ = points_[ends_.left];
  const double* right_ = points_[ends_.right];
  ChainScratch& scratch_;
  CornerList corners_;
};

}  // namespace

bool planar_chain(PointView<double> points, std::span<const Index> names, unsigned threads,
                  const HullTuning& tuning, ChainScratch& scratch, CornerList corners) {
  if (points.empty()) {
    corners.coordinates.clear();
    corners.indices.clear();
    return true;
  }
  const Ends ends = find_ends(points, threads);
  if (!ends.finite) return false;
  const ChainBuilder chain(points, names, ends, scratch, corners);
  if (const std::size_t slabs = slab_count(points.size(), tuning); slabs >= 2) {
    chain.in_slabs(slabs, threads);
  } else {
    chain.in_one_piece();
  }
  return true;
}

void reserve_for_chain(std::size_t count, const HullTuning& tuning, ChainScratch& scratch,
                       CornerList corners) {
  corners.coordinates.reserve(2 * (count + head_start));
  corners.indices.reserve(count + head_start);
  scratch.words.reserve(3 * count);
  scratch.sites.reserve(count);
  if (const std::size_t slabs = slab_count(count, tuning); slabs >= 2) {
    scratch.slab_of_point.reserve(count);
    scratch.slab_starts.reserve(2 * slabs + 2);
    scratch.slab_places.reserve(2 * slabs + 1);
  }
}

}  // namespace keel::detail
