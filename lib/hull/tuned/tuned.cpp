#include "hull/tuned/tuned.hpp"

#include <algorithm>
#include <array>
#include <numeric>

#include "detail/spatial_sort.hpp"
#include "hull/generic.hpp"
#include "hull/tuned/discard.hpp"
#include "hull/tuned/planar.hpp"
#include "hull/tuned/solid.hpp"
#include "hull/tuned/spatial.hpp"
#include "keel/detail/kernel/flat.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "kernel/inline_kernel.hpp"

// The default path. The plane and 3D have their own. Above them: discard interior points, sort the
// rest along a curve, and run Quickhull.

namespace keel::detail {

namespace {

/// Some of the input's points as doubles, with their input indices.
struct Selection {
  Buffer<double> coordinates;
  std::vector<Index> input_index;  // empty for all the points in their own order
  PointView<double> points;
};

template <FitsDouble T>
Selection select(PointView<T> points, std::vector<Index> chosen, unsigned threads) {
  const std::size_t dimension = points.dimension();
  Selection selection{Buffer<double>(chosen.size() * dimension), std::move(chosen), {}};
  const std::span<const Index> indices = selection.input_index;
  parallel_each(indices.size(), threads, [&](std::size_t i) {
    prefetch_line(points[indices[std::min(i + 16, indices.size() - 1)]]);
    const T* point = points[indices[i]];
    for (std::size_t j = 0; j < dimension; ++j) selection.coordinates[i * dimension + j] = point[j];
  });
  selection.points = {selection.coordinates.data(), indices.size(), dimension};
  return selection;
}

class TunedHull {
 public:
  TunedHull(unsigned threads, const HullTuning& tuning) : threads_(threads), tuning_(tuning) {}

  template <FitsDouble T>
  std::shared_ptr<HullData<double>> hull_of(PointView<T> input) const {
    if (input.dimension() == 2) return planar_hull(input, threads_, tuning_);
    if (input.dimension() == 3) {
      SolidScratch scratch;
      HullFaces faces;
      solid_faces(input, threads_, tuning_, scratch, faces);
      // The corners of a polygon are found in place among the candidates.
      if (faces.dimension == 2) faces.vertices.shrink_to_fit();
      return gather_vertices(input, std::move(faces));
    }
    Selection candidates = candidates_of(input);
    if (!all_finite(candidates.points)) require_finite(input);
    return gather_vertices(input, faces_of(std::move(candidates)));
  }

 private:
  unsigned threads_for(std::size_t points) const {
    return detail::threads_for(points, threads_, tuning_);
  }

  static bool all_finite(PointView<double> points) {
    bool finite = true;
    for (std::size_t i = 0; i < points.size(); ++i) {
      for (std::size_t j = 0; j < points.dimension(); ++j) finite &= is_finite(points[i][j]);
    }
    return finite;
  }

  template <FitsDouble T>
  Selection candidates_of(PointView<T> input) const {
    if (auto kept = candidates_for_hull(input, threads_for(input.size() / 2), tuning_)) {
      const unsigned threads = threads_for(8 * kept->size());
      return select(input, *std::move(kept), threads);
    }
    if constexpr (std::same_as<T, double>) {
      return {{}, {}, input};
    } else {
      return select(input, all_indices(input.size()), threads_for(input.size()));
    }
  }

  /// d + 1 points from all over the input, which are independent unless it is degenerate.
  static std::vector<Index> guess_simplex(PointView<double> points) {
    std::vector<Index> simplex(points.dimension() + 1);
    for (std::size_t i = 0; i < simplex.size(); ++i) {
      simplex[i] = static_cast<Index>(i * points.size() / simplex.size());
    }
    if (InlineKernel<double>::orientation(pointers_to(points, simplex)) == Sign::zero) return {};
    return simplex;
  }

  /// For n points in n or more dimensions, the first n - 1 axes, if the points form a simplex on
  /// them. One orientation then takes the place of the exact equations of their flat, which take
  /// seconds in 100D.
  static std::vector<std::size_t> axes_of_simplex(PointView<double> points) {
    if (points.size() < 3 || points.size() > points.dimension()) return {};
    std::vector<std::size_t> axes(points.size() - 1);
    std::iota(axes.begin(), axes.end(), 0);
    if (guess_simplex(OwnedPoints<double>::projected(points, axes).view()).empty()) return {};
    return axes;
  }

  HullFaces faces_of(Selection candidates) const {
    const PointView<double> points = candidates.points;
    if (const auto axes = axes_of_simplex(points); !axes.empty()) return flat_faces(points, axes);
    const auto input_index = [&](Index i) {
      return candidates.input_index.empty() ? i : candidates.input_index[i];
    };
    std::vector<Index> simplex = guess_simplex(points);
    if (simplex.empty() || points.dimension() == 1) {
      // Nothing is discarded from flat input, so its candidates are all the points.
      Flat flat(points.dimension());
      simplex = flat.extend(InlineKernel<double>(), points);
      if (flat.dimension() == 0) return low_dimensional_faces(simplex);
      if (!flat.is_whole_space() || flat.dimension() == 1) return flat_faces(points, flat.axes());
    }

    const unsigned threads = threads_for(8 * points.size());
    checkpoint();
    Selection distinct = select(points, distinct_along_curve(points, threads), threads);
    for (Index& corner : simplex) corner = place_of(points[corner], distinct.points);
    for (Index& i : distinct.input_index) i = input_index(i);
    candidates = {};
    const std::size_t dimension = distinct.points.dimension();
    const IndexTable facets = facets_above_3d(distinct.points, simplex, threads, tuning_);
    return ordered_faces(static_cast<int>(dimension), facets, distinct.input_index, false,
                         threads_for(8 * facets.size()));
  }

  static Index place_of(const double* wanted, PointView<double> points) {
    Index place = 0;
    while (points[place][0] != wanted[0] ||
           !std::equal(wanted, wanted + points.dimension(), points[place])) {
      ++place;
    }
    return place;
  }

  HullFaces flat_faces(PointView<double> points, std::span<const std::size_t> axes) const {
    const auto projected = OwnedPoints<double>::projected(points, axes);
    if (axes.size() == 1) return generic_faces(projected.view(), {}, tuning_);
    HullFaces faces = std::move(hull_of(projected.view())->faces);
    if (axes.size() != 3) return faces;
    // The facets of a polyhedron are cycles only in a space of its own dimension.
    return ordered_faces(3, faces.facets, all_indices(points.size()), false);
  }

  unsigned threads_;
  const HullTuning& tuning_;
};

}  // namespace

template <FitsDouble T>
std::shared_ptr<HullData<double>> tuned_hull(PointView<T> points, unsigned threads,
                                             const HullTuning& tuning) {
  if (points.empty()) return gather_vertices(points, {});
  auto data = TunedHull(threads, tuning).hull_of(points);
  data->ambient_dimension = points.dimension();
  data->point_count = points.size();
  return data;
}

#define KEEL_INSTANTIATE(T) \
  template std::shared_ptr<HullData<double>> tuned_hull(PointView<T>, unsigned, const HullTuning&);
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(float)
KEEL_INSTANTIATE(std::int32_t)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
