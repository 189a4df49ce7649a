#include "hull/tuned/discard.hpp"

#include <bit>

#include "hull/tuned/inner_polyhedron.hpp"
#include "hull/tuned/region.hpp"
#include "hull/tuned/tuned.hpp"
#include "keel/detail/parallel.hpp"
#include "keel/detail/random.hpp"

// Most points of a large input are deep inside. The hull of a sample, itself found this way, is
// inside the true hull; one pass drops whatever lies in a region fitted into that. In 3D,
// what the region leaves gets a closer look while it is in the cache.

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
    __builtin_prefetch(points[coming]);
    __builtin_prefetch(points[coming + run - 1] + dimension - 1);
    for (std::size_t k = 0; k < run; ++k) {
      for (std::size_t j = 0; j < dimension; ++j) {
        sample[(i * run + k) * dimension + j] = points[firsts[i] + k][j];
      }
    }
  });
  return sample;
}

/// About what share of the sample passes a test.
template <std::predicate<const double*> Test>
double share_passing(PointView<double> sample, const Test& test) {
  double passed = 0;
  double tried = 0;
  for (std::size_t i = 0; i < sample.size(); i += sample.size() / 64 + 1) {
    passed += test(sample[i]) ? 1 : 0;
    tried += 1;
  }
  return passed / tried;
}

template <FitsDouble T>
class Sieve {
 public:
  Sieve(PointView<T> points, const Hull<double>& inner, PointView<double> sample, unsigned threads)
      : points_(points) {
    // A sample that is nearly all extreme promises the same of the input.
    if (inner.dimension() != static_cast<int>(points.dimension()) ||
        (8 * inner.vertices().size() > 7 * sample.size() && sample.size() > 16)) {
      return;
    }
    std::optional<RegionFit> fit = fit_region(inner, threads);
    if (!fit) return;
    const double held =
        share_passing(sample, [&](const double* p) { return fit->region.contains(p); });
    if (held > fair_share) region_ = fit->region;
    if (points.dimension() == 3 && held < 1 - 4 * fair_share) {
      const auto levels = static_cast<unsigned>(std::bit_width(points.size() / 16)) / 3;
      polyhedron_.emplace(*std::move(fit), std::min(levels, 5U));
      const auto covered = [&](const double* p) { return polyhedron_->covers(p[0], p[1], p[2]); };
      if (share_passing(sample, covered) < held + fair_share) polyhedron_.reset();
    }
  }

  bool is_of_use() const { return region_ || polyhedron_; }

  void sift(std::size_t begin, std::size_t end, std::vector<Index>& kept) const {
    for (std::size_t first = begin; first < end; first += block_size) {
      const std::size_t count = std::min(block_size, end - first);
      std::array<std::uint64_t, block_size / 64> outside;
      mark_block(first, count, outside.data());
      for (std::size_t word = 0; 64 * word < count; ++word) {
        for (std::uint64_t bits = outside[word]; bits != 0; bits &= bits - 1) {
          const std::size_t i =
              first + 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
          if (i < end && !is_covered(points_[i])) kept.push_back(static_cast<Index>(i));
        }
      }
    }
  }

 private:
  static constexpr std::size_t block_size = 512;

  /// A test that drops less than this costs more than it saves.
  static constexpr double fair_share = 1.0 / 16;

  bool is_covered(const T* point) const {
    return polyhedron_ && polyhedron_->covers(point[0], point[1], point[2]);
  }

  void mark_block(std::size_t first, std::size_t count, std::uint64_t* outside) const {
    const std::size_t words = (count + 63) / 64;
    const std::size_t dimension = points_.dimension();
    if (!region_) {
      std::fill_n(outside, words, ~std::uint64_t{0});
    } else if (count % 64 == 0 && points_.stride_bytes() == dimension * sizeof(T)) {
      mark_outside(*region_, points_[first], words, outside);
    } else {
      std::array<T, block_size * InteriorRegion::most_dimensions> packed;
      pack(first, count, packed.data());
      std::fill(packed.data() + count * dimension, packed.data() + 64 * words * dimension, T{0});
      mark_outside(*region_, packed.data(), words, outside);
    }
  }

  void pack(std::size_t first, std::size_t count, T* packed) const {
    const auto copy_all = [&](auto dimension) {
      const std::size_t last = points_.size() - 1;
      for (std::size_t i = first; i < first + count; ++i) {
        __builtin_prefetch(points_[std::min(i + 128, last)]);
        for (std::size_t j = 0; j < dimension; ++j) *packed++ = points_[i][j];
      }
    };
    // With a constant length, a point's copy is one or two moves.
    if (points_.dimension() == 3) return copy_all(std::integral_constant<std::size_t, 3>());
    copy_all(points_.dimension());
  }

  PointView<T> points_;
  std::optional<InteriorRegion> region_;
  std::optional<InnerPolyhedron> polyhedron_;
};

}  // namespace

template <FitsDouble T>
std::optional<std::vector<Index>> candidates_for_hull(PointView<T> points, unsigned threads,
                                                      const HullTuning& tuning) {
  // With each further dimension, a sample's hull leaves out more of the volume.
  const std::size_t dimension = points.dimension();
  if (dimension < 3 || dimension > InteriorRegion::most_dimensions ||
      points.size() >> (2 * (dimension - 2)) < std::max<std::size_t>(tuning.discard_from, 2)) {
    return std::nullopt;
  }
  const Buffer<double> coordinates = draw_sample(points, threads);
  if (!std::ranges::all_of(coordinates, is_finite)) return std::nullopt;
  const PointView<double> sample(coordinates.data(), coordinates.size() / dimension, dimension);
  const auto hull_of_sample = [&] {
    const SideWork side_work;
    return Hull<double>(tuned_hull(sample, threads, tuning));
  };
  const Sieve<T> sieve(points, hull_of_sample(), sample, threads);
  if (!sieve.is_of_use()) return std::nullopt;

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
