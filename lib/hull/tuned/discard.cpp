#include "hull/tuned/discard.hpp"

#include <bit>

#include "hull/tuned/region.hpp"
#include "hull/tuned/tuned.hpp"
#include "keel/detail/parallel.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/random.hpp"

// Most points of a large input are deep inside. The hull of a sample, itself found this way, is
// inside the true hull; one pass drops whatever lies in a region fitted into that.
// The plane and 3D have sieves of their own, which fit any shape.

namespace keel::detail {

namespace {

/// Points from all over the input, whatever its order. Large samples take whole cache lines.
template <FitsDouble T>
Buffer<double> draw_sample(PointView<T> points, unsigned threads) {
  const std::size_t dimension = points.dimension();
  const std::size_t n = points.size();
  const auto root = static_cast<std::size_t>(std::sqrt(static_cast<double>(n)));
  const std::size_t wanted = std::max(n / 32, std::min(4 * root, n / 2));
  const std::size_t run = wanted < 2048 ? 1 : 4;
  const std::size_t runs = wanted / run;
  Buffer<double> sample(runs * run * dimension);
  Buffer<Index> firsts(runs);
  Random random;
  for (std::size_t i = 0; i < runs; ++i) {
    firsts[i] = static_cast<Index>(i * n / runs + random.below(n / runs - run + 1));
  }
  parallel_each(runs, threads, [&](std::size_t i) {
    const std::size_t coming = firsts[std::min(i + 12, runs - 1)];
    prefetch_line(points[coming]);
    prefetch_line(points[coming + run - 1] + dimension - 1);
    for (std::size_t k = 0; k < run; ++k) {
      for (std::size_t j = 0; j < dimension; ++j) {
        sample[(i * run + k) * dimension + j] = points[firsts[i] + k][j];
      }
    }
  });
  return sample;
}

/// A region inside the sample's hull, unless it would drop too few points to pay for the pass.
std::optional<InteriorRegion> region_inside(const Hull<double>& inner, PointView<double> sample,
                                            unsigned threads) {
  // A sample that is nearly all extreme promises the same of the input.
  if (inner.dimension() != static_cast<int>(sample.dimension()) ||
      (8 * inner.vertices().size() > 7 * sample.size() && sample.size() > 16)) {
    return std::nullopt;
  }
  const std::optional<InteriorRegion> region = fit_region(inner, threads);
  if (!region) return std::nullopt;
  constexpr std::size_t trials = 64;
  constexpr std::size_t tried_for_each_dropped = 16;
  std::size_t dropped = 0;
  for (std::size_t i = 0; i < trials; ++i) {
    dropped += region->contains(sample[i * sample.size() / trials]) ? 1U : 0U;
  }
  return dropped * tried_for_each_dropped > trials ? region : std::nullopt;
}

}  // namespace

template <FitsDouble T>
class RegionSieve {
 public:
  RegionSieve(PointView<T> points, const InteriorRegion& region)
      : points_(points), region_(region) {}

  void sift(std::size_t begin, std::size_t end, std::vector<Index>& kept) const {
    for (std::size_t first = begin; first < end; first += block_size) {
      const std::size_t count = std::min(block_size, end - first);
      std::array<std::uint64_t, block_size / 64> outside;
      mark_block(first, count, outside.data());
      for (std::size_t word = 0; 64 * word < count; ++word) {
        for (std::uint64_t bits = outside[word]; bits != 0; bits &= bits - 1) {
          const std::size_t i =
              first + 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
          if (i < end) kept.push_back(static_cast<Index>(i));
        }
      }
    }
  }

 private:
  static constexpr std::size_t block_size = 512;

  void mark_block(std::size_t first, std::size_t count, std::uint64_t* outside) const {
    const std::size_t words = (count + 63) / 64;
    const std::size_t dimension = points_.dimension();
    if (count % 64 == 0 && points_.stride_bytes() == dimension * sizeof(T)) {
      mark_outside(region_, points_[first], words, outside);
    } else {
      std::array<T, block_size * InteriorRegion::most_dimensions> packed;
      pack(first, count, packed.data());
      std::fill(packed.data() + count * dimension, packed.data() + 64 * words * dimension, T{0});
      mark_outside(region_, packed.data(), words, outside);
    }
  }

  void pack(std::size_t first, std::size_t count, T* packed) const {
    const std::size_t last = points_.size() - 1;
    for (std::size_t i = first; i < first + count; ++i) {
      prefetch_line(points_[std::min(i + 128, last)]);
      for (std::size_t j = 0; j < points_.dimension(); ++j) *packed++ = points_[i][j];
    }
  }

  PointView<T> points_;
  InteriorRegion region_;
};

template <FitsDouble T>
std::optional<std::vector<Index>> candidates_for_hull(PointView<T> points, unsigned threads,
                                                      const HullTuning& tuning) {
  // With each further dimension, a sample's hull leaves out more of the volume.
  const std::size_t dimension = points.dimension();
  if (dimension < 4 || dimension > InteriorRegion::most_dimensions ||
      points.size() >> (2 * (dimension - 2)) < std::max<std::size_t>(tuning.discard_from, 2)) {
    return std::nullopt;
  }
  const Buffer<double> coordinates = draw_sample(points, threads);
  if (!std::ranges::all_of(coordinates, is_finite)) return std::nullopt;
  const PointView<double> sample(coordinates.data(), coordinates.size() / dimension, dimension);
  const auto hull_of_sample = [&] {
    const SubtaskScope subtask;
    return Hull<double>(tuned_hull(sample, threads, tuning));
  };
  const std::optional<InteriorRegion> region = region_inside(hull_of_sample(), sample, threads);
  if (!region) return std::nullopt;
  const RegionSieve<T> sieve(points, *region);

  const Chunks chunks(points.size(), threads);
  std::vector<std::vector<Index>> kept(chunks.count());
  chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
    std::vector<Index> own;
    // The pass counts as half of the call.
    constexpr std::size_t stretch = std::size_t{1} << 16U;
    for (std::size_t first = begin; first < end; first += stretch) {
      checkpoint(first, 2 * points.size());
      sieve.sift(first, std::min(first + stretch, end), own);
    }
    kept[chunk] = std::move(own);
  });
  for (std::size_t chunk = 1; chunk < kept.size(); ++chunk) {
    kept[0].insert(kept[0].end(), kept[chunk].begin(), kept[chunk].end());
  }
  return std::move(kept[0]);
}

#define KEEL_INSTANTIATE(T)                                                              \
  template std::optional<std::vector<Index>> candidates_for_hull(PointView<T>, unsigned, \
                                                                 const HullTuning&);
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(float)
KEEL_INSTANTIATE(std::int32_t)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
