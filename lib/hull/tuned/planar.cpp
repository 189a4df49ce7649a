#include "hull/tuned/planar.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

#include "hull/tuned/tuned.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/detail/random.hpp"

// The default path in the plane. Most points of a large input are deep inside. The hull of a
// sample, itself found this way, lies inside the true hull, and one pass drops the points that it
// covers. Monotone chain takes the rest.

namespace keel::detail {

namespace {

/// A polygon is cheaper to fit than the regions of higher dimensions, so it pays sooner.
std::size_t discard_from(const HullTuning& tuning) {
  return std::max<std::size_t>(tuning.discard_from / 2, 8);
}

/// The hull of m points of a disc leaves out a share of about m^(-2/3), so a sample of about
/// n^(3/5) would leave as many points as it has. A sampled point costs less than one that is left.
std::size_t sample_size(std::size_t count) {
  const double root = std::sqrt(static_cast<double>(count));
  return static_cast<std::size_t>(root * std::sqrt(root) / 2);
}

/// The doubles in the sample, in the sample's sample, and so on.
std::size_t room_for_samples(std::size_t count, const HullTuning& tuning) {
  if (count < discard_from(tuning)) return 0;
  return 2 * sample_size(count) + room_for_samples(sample_size(count), tuning);
}

/// Setting up a box costs about as much as a point that slips past the boxes.
std::size_t box_count(std::size_t count) {
  constexpr std::size_t most_in_cache = 1024;
  return std::min(static_cast<std::size_t>(std::sqrt(static_cast<double>(count))) + 1,
                  most_in_cache);
}

/// Points from all over the input, whatever its order. Large samples take whole cache lines.
template <FitsDouble T>
PointView<double> draw_planar_sample(PointView<T> points, double* sample) {
  constexpr std::size_t batch = 32;  // runs whose cache misses overlap
  const std::size_t wanted = sample_size(points.size());
  constexpr std::size_t lines_from = 8192;
  const std::size_t run = wanted < lines_from ? 1 : 4;
  const std::size_t runs = wanted / run;
  const std::size_t spacing = (points.size() << 16U) / std::max<std::size_t>(runs, 1);
  Random random;
  double* next = sample;
  for (std::size_t done = 0; done < runs; done += batch) {
    std::array<std::size_t, batch> firsts;
    const std::size_t size = std::min(batch, runs - done);
    for (std::size_t i = 0; i < size; ++i) {
      firsts[i] = ((done + i) * spacing >> 16U) + random.below((spacing >> 16U) - run + 1);
      prefetch_line(points[firsts[i]]);
      prefetch_line(points[firsts[i] + run - 1]);
    }
    for (const std::size_t first : std::span(firsts).first(size)) {
      for (std::size_t i = first; i < first + run; ++i) {
        *next++ = points[i][0];
        *next++ = points[i][1];
      }
    }
  }
  return {sample, runs * run, 2};
}

class PlanarHull {
 public:
  PlanarHull(unsigned threads, const HullTuning& tuning, PlanarScratch& scratch,
             std::vector<Index>& corners)
      : threads_(threads), tuning_(tuning), scratch_(scratch), corners_(corners) {}

  template <FitsDouble T>
  void run(PointView<T> points) const {
    scratch_.samples.resize(room_for_samples(points.size(), tuning_));
    if (!find_corners(points, scratch_.samples.data())) require_finite(points);
  }

 private:
  unsigned threads_for(std::size_t points) const {
    return detail::threads_for(points, threads_, tuning_);
  }

  /// False if a point is not finite.
  template <FitsDouble T>
  bool find_corners(PointView<T> points, double* sample_room) const {
    PlanarCandidates& candidates = scratch_.candidates;
    if (fit_polygon(points, sample_room)) {
      discard_covered(points);
    } else if constexpr (std::same_as<T, double>) {
      return chain(points, {});
    } else {
      candidates.indices.clear();
      candidates.coordinates.resize(2 * points.size());
      parallel_each(points.size(), threads_for(points.size()), [&](std::size_t i) {
        std::copy_n(points[i], 2, &candidates.coordinates[2 * i]);
      });
    }
    return chain({candidates.coordinates.data(), candidates.coordinates.size() / 2, 2},
                 candidates.indices);
  }

  bool chain(PointView<double> points, std::span<const Index> names) const {
    return planar_chain(points, names, threads_for(points.size()), tuning_, scratch_.chain,
                        {scratch_.coordinates, corners_});
  }

  /// False if no polygon is worth a pass.
  template <FitsDouble T>
  bool fit_polygon(PointView<T> points, double* sample_room) const {
    if (points.size() < discard_from(tuning_)) return false;
    const PointView<double> sample = draw_planar_sample(points, sample_room);
    const SubtaskScope subtask;
    if (sample.size() < 3 || !find_corners(sample, sample_room + 2 * sample.size())) return false;
    // A sample that is nearly all extreme promises the same of the input.
    const bool is_ring = 8 * corners_.size() > 7 * sample.size() && sample.size() > 16;
    if (corners_.size() < 3 || is_ring) return false;
    scratch_.polygon.assign({scratch_.coordinates.data(), corners_.size(), 2},
                            box_count(points.size()));
    return true;
  }

  template <FitsDouble T>
  void discard_covered(PointView<T> points) const {
    PlanarCandidates& kept = scratch_.candidates;
    kept.coordinates.clear();
    kept.indices.clear();
    kept.reserve(sample_size(points.size()));
    const Chunks chunks(points.size(), threads_for(points.size() / 2));
    std::vector<PlanarCandidates> later(chunks.count() - 1);
    chunks.run([&](std::size_t chunk, std::size_t begin, std::size_t end) {
      // The pass counts as half of the call.
      constexpr std::size_t stretch = std::size_t{1} << 16U;
      for (std::size_t first = begin; first < end; first += stretch) {
        checkpoint(first, 2 * points.size());
        scratch_.polygon.sift(points, first, std::min(first + stretch, end),
                              chunk == 0 ? kept : later[chunk - 1]);
      }
    });
    for (const PlanarCandidates& part : later) {
      kept.coordinates.insert(kept.coordinates.end(), part.coordinates.begin(),
                              part.coordinates.end());
      kept.indices.insert(kept.indices.end(), part.indices.begin(), part.indices.end());
    }
  }

  unsigned threads_;
  const HullTuning& tuning_;
  PlanarScratch& scratch_;
  std::vector<Index>& corners_;
};

/// The corners are found in place among the candidates, whose room a result should not keep.
template <std::ranges::contiguous_range Vector>
Vector without_spare_room(Vector& vector) {
  constexpr std::size_t harmless = 64;
  if (vector.capacity() <= 2 * vector.size() + harmless) return std::move(vector);
  return {vector.begin(), vector.end()};
}

}  // namespace

template <FitsDouble T>
void planar_corners(PointView<T> points, unsigned threads, const HullTuning& tuning,
                    PlanarScratch& scratch, std::vector<Index>& corners) {
  PlanarHull(threads, tuning, scratch, corners).run(points);
}

template <FitsDouble T>
std::shared_ptr<HullData<double>> planar_hull(PointView<T> points, unsigned threads,
                                              const HullTuning& tuning) {
  PlanarScratch scratch;
  std::vector<Index> corners;
  planar_corners(points, threads, tuning, scratch, corners);
  auto data = std::make_shared<HullData<double>>();
  data->coordinates = without_spare_room(scratch.coordinates);
  data->faces = low_dimensional_faces(without_spare_room(corners));
  return data;
}

#define KEEL_INSTANTIATE(T)                                                               \
  template void planar_corners(PointView<T>, unsigned, const HullTuning&, PlanarScratch&, \
                               std::vector<Index>&);                                      \
  template std::shared_ptr<HullData<double>> planar_hull(PointView<T>, unsigned, const HullTuning&);
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(float)
KEEL_INSTANTIATE(std::int32_t)
#undef KEEL_INSTANTIATE

void reserve_for_plane(std::size_t count, const HullTuning& tuning, PlanarScratch& scratch,
                       std::vector<Index>& corners) {
  reserve_for_chain(count, tuning, scratch.chain, {scratch.coordinates, corners});
  if (count >= discard_from(tuning)) {
    scratch.samples.reserve(room_for_samples(count, tuning));
    scratch.candidates.reserve(count);
    scratch.polygon.reserve(sample_size(count), box_count(count));
  }
}

}  // namespace keel::detail
