#include "hull/tuned/planar.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "detail/bucket_sort.hpp"
#include "kernel/inline_kernel.hpp"

// Monotone chain, arranged for the cache and for threads. The chord between the lexicographic ends
// splits the points into two halves, and the upper is turned by 180°, so that both are lower hulls.
// Each half is cut into vertical slabs. A slab is sorted and reduced to its own chain while it is
// in the cache, and bridges then join the chains.

namespace keel::detail {

namespace {

using Predicates = InlineKernel<double>;

struct Site {
  std::array<double, 2> at;
  Index index;
};

using Chain = std::span<Site>;

struct SiteOrder {
  static double key(const Site& site) { return site.at[0]; }
  bool operator()(const Site& a, const Site& b) const {
    if (a.at[0] > b.at[0]) return false;
    if (a.at[0] < b.at[0]) return true;
    return a.at[1] != b.at[1] ? a.at[1] < b.at[1] : a.index < b.index;
  }
};

using Sorter = BucketSorter<Site, SiteOrder>;

bool turns_left(const Site& a, const Site& b, const Site& c) {
  return Predicates::orient2d(a.at.data(), b.at.data(), c.at.data()) == Sign::positive;
}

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
  double probe = 0;  // stays zero unless a coordinate is NaN or infinite
  Ends ends{begin, begin};
  for (std::size_t first = begin; first < end; first += block_size) {
    const std::size_t last = std::min(first + block_size, end);
    double block_low = points[first][0];
    double block_high = block_low;
    for (std::size_t i = first; i < last; ++i) {
      probe += points[i][0] * 0 + points[i][1] * 0;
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
  ends.finite = probe == 0;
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

/// Akl and Toussaint's quadrilateral (1978), for inputs too small to sample: the points that the
/// kernel's filter does not prove inside that of the leftmost, lowest, rightmost and highest.
Buffer<Index> outside_quadrilateral(PointView<double> points, Ends ends) {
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
    const auto rough = estimate<Orient2dPolynomial, double>({edge[0], edge[1], point});
    return std::size_t{rough.value > rough.bound()} & std::size_t{rough.in_range()};
  };
  Buffer<Index> kept(points.size());
  std::size_t count = 0;
  for (Index i = 0; i < points.size(); ++i) {
    const double* point = points[i];
    kept[count] = i;
    count += 1 - (surely_left(&lower[point[0] >= lower[1][0]], point) &
                  surely_left(&upper[point[0] <= upper[1][0]], point));
  }
  kept.resize(count);
  return kept;
}

/// Reduces sorted sites to their lower hull, in place.
Chain scan(Chain sorted) {
  std::size_t size = 0;
  for (const Site next : sorted) {
    if (size >= 1 && sorted[size - 1].at == next.at) continue;
    while (size >= 2 && !turns_left(sorted[size - 2], sorted[size - 1], next)) --size;
    sorted[size++] = next;
  }
  return sorted.first(size);
}

/// Appends a chain that lies to the right of the others, trimming both sides to their bridge.
void join(std::vector<Chain>& chains, Chain next) {
  if (next.empty()) return;
  while (true) {
    Chain& last = chains.back();
    const Site* behind = last.size() >= 2 ? &last.end()[-2] : nullptr;
    if (behind == nullptr && chains.size() >= 2) behind = &chains.end()[-2].back();
    if (behind != nullptr && !turns_left(*behind, last.back(), next[0])) {
      last = last.first(last.size() - 1);
      if (last.empty()) chains.pop_back();
    } else if (next.size() >= 2 && !turns_left(last.back(), next[0], next[1])) {
      next = next.subspan(1);
    } else {
      break;
    }
  }
  chains.push_back(next);
}

class PlanarHull {
 public:
  PlanarHull(PointView<double> points, std::span<const Index> input_index, Ends ends)
      : points_(points), input_index_(input_index), ends_(ends) {}

  /// With one slab a half, the ends can stand in line with the other sites.
  std::shared_ptr<HullData<double>> in_one_piece() const {
    const Buffer<Index> kept = outside_quadrilateral(points_, ends_);
    Buffer<Site> sites(kept.size() + 4);
    if (ends_.left == ends_.right) {
      sites[0] = site(ends_.left, false);
      return assemble(std::array{Chain(sites.data(), 1)}, 1, 1);
    }
    Site* lower_end = sites.data() + 1;
    Site* upper_begin = &sites.back();
    for (const Index i : kept) {
      // Writing both spares a branch that cannot be predicted.
      const int side = static_cast<int>(side_of(i));
      *lower_end = site(i, false);
      upper_begin[-1] = site(i, true);
      lower_end += (side * side - side) / 2;
      upper_begin -= (side * side + side) / 2;
    }
    Sorter sorter({});
    const auto half = [&](Site* begin, Site* end, bool upper) {
      sorter.sort({begin, end});
      begin[-1] = site(upper ? ends_.right : ends_.left, upper);
      *end = site(upper ? ends_.left : ends_.right, upper);
      const Chain chain = scan({begin - 1, end + 1});
      return chain.first(chain.size() - 1);
    };
    return assemble(std::array{half(sites.data() + 1, lower_end, false),
                               half(upper_begin, &sites.back(), true)},
                    1, 1);
  }

  std::shared_ptr<HullData<double>> in_slabs(std::size_t slabs, unsigned threads) const {
    Buffer<Site> sites(points_.size());
    const std::vector<std::size_t> starts = distribute_sites(sites, slabs, threads);
    std::vector<Chain> parts(2 * slabs);
    Chunks(parts.size(), threads).run([&](std::size_t, std::size_t begin, std::size_t end) {
      Sorter sorter({});
      for (std::size_t i = begin; i < end; ++i) {
        checkpoint(i, parts.size());
        const Chain slab(sites.data() + starts[i], sites.data() + starts[i + 1]);
        sorter.sort(slab);
        parts[i] = scan(slab);
      }
    });
    std::array ends{site(ends_.left, false), site(ends_.right, false), site(ends_.right, true),
                    site(ends_.left, true)};
    std::vector<Chain> chains;
    std::size_t lower_count = 0;
    for (std::size_t upper = 0; upper < 2; ++upper) {
      std::vector<Chain> half{Chain(&ends[2 * upper], 1)};
      for (std::size_t i = 0; i < slabs; ++i) join(half, parts[upper * slabs + i]);
      join(half, Chain(&ends[2 * upper + 1], 1));
      lower_count = chains.size();
      chains.insert(chains.end(), half.begin(), half.end() - 1);
    }
    return assemble(chains, lower_count, threads);
  }

 private:
  Sign side_of(std::size_t i) const {
    // The ends themselves would take the exact stage.
    if (i == ends_.left || i == ends_.right) return Sign::zero;
    return Predicates::orient2d(left_.data(), right_.data(), points_[i]);
  }

  Site site(std::size_t i, bool turned) const {
    const double sign = turned ? -1 : 1;
    return {{sign * points_[i][0], sign * points_[i][1]}, static_cast<Index>(i)};
  }

  /// The lower slabs from the left, then the upper from the right, then the points on the chord.
  std::vector<std::size_t> distribute_sites(Buffer<Site>& sites, std::size_t slabs,
                                            unsigned threads) const {
    const Slabs slab_of(points_[ends_.left][0], points_[ends_.right][0], slabs);
    Buffer<std::uint16_t> buckets(points_.size());
    Chunks(points_.size(), threads)
        .run([&, *this, slab_of](std::size_t, std::size_t begin, std::size_t end) {
          std::uint16_t* const out = buckets.data();
          const std::array<std::size_t, 3> bases{0, 2 * slabs, 2 * slabs - 1};
          for (std::size_t i = begin; i < end; ++i) {
            const int side = static_cast<int>(side_of(i));
            const int step = -side * static_cast<int>(slab_of(points_[i][0]));
            out[i] =
                static_cast<std::uint16_t>(static_cast<int>(*(bases.data() + 1 + side)) + step);
          }
        });
    constexpr std::array<double, 2> signs{1, -1};
    return distribute(
        points_.size(), 2 * slabs + 1, threads, [&](std::size_t i) { return buckets[i]; },
        [&](std::size_t i) {
          const double sign = signs[buckets[i] >= slabs];
          return Site{{sign * points_[i][0], sign * points_[i][1]}, static_cast<Index>(i)};
        },
        sites.data());
  }

  /// The chains after the first `lower_count` are turned.
  std::shared_ptr<HullData<double>> assemble(std::span<const Chain> chains, std::size_t lower_count,
                                             unsigned threads) const {
    std::size_t total = 0;
    for (const Chain chain : chains) total += chain.size();
    auto data = std::make_shared<HullData<double>>();
    std::vector<Index> vertices = large_vector<Index>(total);
    data->coordinates.resize(2 * total);
    Chunks(chains.size(), threads).run([&](std::size_t, std::size_t begin, std::size_t end) {
      std::size_t place = 0;
      for (const Chain chain : chains.first(begin)) place += chain.size();
      for (std::size_t i = begin; i < end; ++i) {
        const double sign = i < lower_count ? 1 : -1;
        for (const Site& vertex : chains[i]) {
          data->coordinates[2 * place] = sign * vertex.at[0];
          data->coordinates[2 * place + 1] = sign * vertex.at[1];
          vertices[place++] = input_index_.empty() ? vertex.index : input_index_[vertex.index];
        }
      }
    });
    data->faces = low_dimensional_faces(std::move(vertices));
    return data;
  }

  PointView<double> points_;
  std::span<const Index> input_index_;
  Ends ends_;
  std::array<double, 2> left_ = site(ends_.left, false).at;
  std::array<double, 2> right_ = site(ends_.right, false).at;
};

}  // namespace

std::shared_ptr<HullData<double>> planar_hull(PointView<double> points,
                                              std::span<const Index> input_index, unsigned threads,
                                              const HullTuning& tuning) {
  const Ends ends = find_ends(points, threads);
  if (!ends.finite) return nullptr;
  const PlanarHull hull(points, input_index, ends);
  const std::size_t slabs = std::min<std::size_t>(points.size() / (8 * tuning.sort_from), 512);
  return slabs < 2 || ends.left == ends.right ? hull.in_one_piece() : hull.in_slabs(slabs, threads);
}

}  // namespace keel::detail
