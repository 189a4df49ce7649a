#include "hull/tuned/discard.hpp"

#include <bit>

#include "hull/tuned/inner_polygon.hpp"
#include "hull/tuned/region.hpp"
#include "hull/tuned/tuned.hpp"
#include "keel/detail/random.hpp"

// Most points of a large input are deep inside. The hull of a sample, itself found this way, is
// inside the true hull; one pass drops whatever lies in a region fitted into that.

namespace keel::detail {

namespace {

/// Points from all over the input, whatever its order. Large samples take whole cache lines.
template <FitsDouble T>
Buffer<double> draw_sample(PointView<T> points) {
  const std::size_t dimension = points.dimension();
  const std::size_t n = points.size();
  const auto root = static_cast<std::size_t>(std::sqrt(static_cast<double>(n)));
  const std::size_t wanted = std::max(n / (dimension == 2 ? 128 : 32), std::min(4 * root, n / 2));
  const std::size_t run = wanted < 2048 ? 1 : 4;
  const std::size_t runs = wanted / run;
  Buffer<double> sample(runs * run * dimension);
  Random random;
  double* next = sample.data();
  for (std::size_t i = 0; i < runs; ++i) {
    const std::size_t first = i * n / runs + random.below(n / runs - run + 1);
    for (std::size_t k = first; k < first + run; ++k)
      next = std::copy_n(points[k], dimension, next);
  }
  return sample;
}

bool holds_a_fair_share(const InteriorRegion& region, PointView<double> sample) {
  const std::size_t step = sample.size() / 64 + 1;
  std::size_t held = 0;
  for (std::size_t i = 0; i < sample.size(); i += step)
    held += region.contains(sample[i]) ? step : 0;
  return 16 * held > sample.size();
}

template <FitsDouble T>
class Sieve {
 public:
  Sieve(PointView<T> points, const Hull<double>& inner, PointView<double> sample)
      : points_(points) {
    // A sample that is nearly all extreme promises the same of the input.
    if (inner.dimension() != static_cast<int>(points.dimension()) ||
        (8 * inner.vertices().size() > 7 * sample.size() && sample.size() > 16)) {
      return;
    }
    region_ = fit_region(inner);
    if (region_ && !holds_a_fair_share(*region_, sample)) region_.reset();
    if (points.dimension() == 2) polygon_.emplace(inner.vertex_points());
  }

  bool is_of_use() const { return region_ || polygon_; }

  void sift(std::size_t begin, std::size_t end, std::vector<Index>& kept) const {
    for (std::size_t first = begin; first < end; first += block_size) {
      const std::size_t count = std::min(block_size, end - first);
      std::array<std::uint64_t, block_size / 64> outside;
      mark_block(first, count, outside.data());
      for (std::size_t word = 0; 64 * word < count; ++word) {
        for (std::uint64_t bits = outside[word]; bits != 0; bits &= bits - 1) {
          const std::size_t i =
              first + 64 * word + static_cast<std::size_t>(std::countr_zero(bits));
          if (i < end && !(polygon_ && polygon_->covers(points_[i][0], points_[i][1]))) {
            kept.push_back(static_cast<Index>(i));
          }
        }
      }
    }
  }

 private:
  static constexpr std::size_t block_size = 512;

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
    if (points_.dimension() == 2) return copy_all(std::integral_constant<std::size_t, 2>());
    if (points_.dimension() == 3) return copy_all(std::integral_constant<std::size_t, 3>());
    copy_all(points_.dimension());
  }

  PointView<T> points_;
  std::optional<InteriorRegion> region_;
  std::optional<InnerPolygon> polygon_;
};

}  // namespace

template <FitsDouble T>
std::optional<std::vector<Index>> candidates_for_hull(PointView<T> points, unsigned threads,
                                                      const HullTuning& tuning) {
  // With each further dimension, a sample's hull leaves out more of the volume.
  const std::size_t dimension = points.dimension();
  if (dimension < 2 || dimension > InteriorRegion::most_dimensions ||
      points.size() >> (2 * (dimension - 2)) < std::max<std::size_t>(tuning.discard_from, 2)) {
    return std::nullopt;
  }
  const Buffer<double> coordinates = draw_sample(points);
  if (!std::ranges::all_of(coordinates, is_finite)) return std::nullopt;
  const PointView<double> sample(coordinates.data(), coordinates.size() / dimension, dimension);
  const Sieve<T> sieve(points, Hull<double>(tuned_hull(sample, threads, tuning)), sample);
  if (!sieve.is_of_use()) return std::nullopt;

  const Chunks chunks(points.size(), threads);
  std::vector<std::vector<Index>> kept(chunks.count());
  chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
    std::vector<Index> own;
    sieve.sift(begin, end, own);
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
