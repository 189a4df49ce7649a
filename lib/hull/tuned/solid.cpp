#include "hull/tuned/solid.hpp"

#include "hull/generic.hpp"
#include "hull/tuned/tuned.hpp"
#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/parallel.hpp"
#include "kernel/inline_kernel.hpp"

// The default path in 3D: discard interior points, then Quickhull, with a way out for what that
// does not suit.

namespace keel::detail {

namespace {

/// Beside sorting a point in the plane, which is what HullTuning::threads_from counts.
constexpr std::size_t sifted_points_a_sorted_one = 2;
constexpr std::size_t sorted_points_a_candidate = 8;

/// The first two axes along which a triangle has area.
std::array<std::size_t, 2> axes_of(PointView<double> points, std::span<const Index> triangle) {
  for (const std::size_t second : {1U, 2U}) {
    const auto seen = [&](std::size_t corner) {
      return std::array{points[triangle[corner]][0], points[triangle[corner]][second]};
    };
    if (InlineKernel<double>::orient2d(seen(0).data(), seen(1).data(), seen(2).data()) !=
        Sign::zero) {
      return {0, second};
    }
  }
  return {1, 2};
}

/// Nothing is discarded from flat input, so these are all the points.
void flat_faces_in_3d(PointView<double> points, unsigned threads, const HullTuning& tuning,
                      SolidScratch& scratch, HullFaces& faces) {
  const std::span<const Index> basis = scratch.builder.basis();
  if (basis.size() == 3) {
    const auto [first, second] = axes_of(points, basis);
    scratch.projected.resize(2 * points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      scratch.projected[2 * i] = points[i][first];
      scratch.projected[2 * i + 1] = points[i][second];
    }
    const PointView<double> projected(scratch.projected.data(), points.size(), 2);
    planar_corners(projected, threads, tuning, scratch.planar, faces.vertices);
  } else {
    const auto [low, high] = lexicographic_ends(InlineKernel<double>(), points);
    faces.vertices.assign({std::min(low, high), std::max(low, high)});
    faces.vertices.resize(basis.size());
  }
  complete_low_dimensional(faces);
}

}  // namespace

template <FitsDouble T>
void solid_faces(PointView<T> points, unsigned threads, const HullTuning& tuning,
                 SolidScratch& scratch, HullFaces& faces) {
  using polyhedron::Outcome;
  polyhedron::Builder& builder = scratch.builder;
  polyhedron::Candidates& candidates = scratch.candidates;
  candidates.choose(points, builder,
                    threads_for(points.size() / sifted_points_a_sorted_one, threads, tuning),
                    tuning);
  const PointView<double> kept = candidates.points();
  const unsigned building = threads_for(sorted_points_a_candidate * kept.size(), threads, tuning);
  const Outcome outcome = builder.triangulate(kept, building, tuning);
  if (outcome == Outcome::built)
    return builder.write_faces(candidates.input_index(), building, faces);
  if (outcome == Outcome::flat) return flat_faces_in_3d(kept, threads, tuning, scratch, faces);

  require_finite(points);
  const HullAlgorithm algorithm =
      outcome == Outcome::over_budget ? HullAlgorithm::incremental : HullAlgorithm::automatic;
  faces = generic_faces(kept, {.algorithm = algorithm}, tuning);
  if (!candidates.input_index().empty()) faces = renamed(faces, candidates.input_index());
}

#define KEEL_INSTANTIATE(T) \
  template void solid_faces(PointView<T>, unsigned, const HullTuning&, SolidScratch&, HullFaces&);
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(float)
KEEL_INSTANTIATE(std::int32_t)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
