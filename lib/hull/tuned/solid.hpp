#pragma once

#include "hull/tuned/planar.hpp"
#include "hull/tuned/polyhedron/candidates.hpp"

namespace keel::detail {

/// The working memory of a hull in 3D.
struct SolidScratch {
  polyhedron::Builder builder;
  polyhedron::Candidates candidates;

  // For flat input.
  Buffer<double> projected;
  PlanarScratch planar;

  /// Makes room for every input of up to this many points, apart from the room in `planar`.
  void reserve(std::size_t points, const HullTuning& tuning) {
    builder.reserve(points);
    candidates.reserve(points, tuning);
    projected.reserve(2 * points);
  }
};

/// The hull of some points in 3D, at least one, written over `faces`. `threads` is as in
/// HullOptions. Throws if a point is not finite. Needs a StandardFloatState.
template <FitsDouble T>
void solid_faces(PointView<T> points, unsigned threads, const HullTuning& tuning,
                 SolidScratch& scratch, HullFaces& faces);

}  // namespace keel::detail
