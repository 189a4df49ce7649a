#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "kernel/elimination.hpp"

// Filters for points of very different sizes, and for high dimensions. They start the edges from
// the smallest point and balance the matrix before they eliminate. They need a StandardFloatState.

namespace keel::detail {

/// A point is an outlier if it is this many times larger than another.
inline constexpr double outlier_ratio = 0x1p12;

/// Up to this dimension, bounds that are carried through an elimination decide nearly all that a
/// verified inverse does, and sooner.
inline constexpr std::size_t largest_carried_order = 24;

/// The second filter of the orientation of d + 1 points, for the cases in which the first fails on
/// points that are far from degenerate: high dimensions, and outliers. Nothing if it cannot decide,
/// or the points are no such case.
template <Coordinate T>
std::optional<Sign> balanced_orientation(std::span<const T* const> simplex);

/// A positive multiple of the normal n of d points, for which n·(q - facet[0]) has the sign of
/// orientation(facet..., q).
template <Coordinate T>
Entries<Approx> balanced_normal(std::span<const T* const> facet);

}  // namespace keel::detail
