#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "hull/hull_data.hpp"
#include "hull/tuned/inner_polygon.hpp"
#include "hull/tuned/planar_chain.hpp"
#include "keel/detail/hull/tuning.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail {

/// The working memory of a hull in the plane.
struct PlanarScratch {
  /// After a call, the x and y of each corner.
  Buffer<double> coordinates;

  Buffer<double> samples;  // of the input, then of that sample, and so on
  InnerPolygon polygon;
  PlanarCandidates candidates;
  ChainScratch chain;
};

/// The vertices, facets and coordinates of the hull of some points in the plane, at least one.
/// `threads` is as in HullOptions. Throws if a point is not finite.
template <FitsDouble T>
std::shared_ptr<HullData<double>> planar_hull(PointView<T> points, unsigned threads,
                                              const HullTuning& tuning);

/// The same hull, as its extreme points counterclockwise from the lexicographically smallest. Each
/// is the lowest index among equal points. Flat input has two or one. Needs a StandardFloatState.
template <FitsDouble T>
void planar_corners(PointView<T> points, unsigned threads, const HullTuning& tuning,
                    PlanarScratch& scratch, std::vector<Index>& corners);

/// Makes room for every input of up to `count` points, on one thread. Then only a predicate's last
/// stage allocates, for nearly collinear points whose coordinates span more than 125 bits.
void reserve_for_plane(std::size_t count, const HullTuning& tuning, PlanarScratch& scratch,
                       std::vector<Index>& corners);

}  // namespace keel::detail
