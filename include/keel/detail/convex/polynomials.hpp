#pragma once

#include <span>

#include "keel/kernel/coordinate.hpp"
#include "keel/kernel/sign.hpp"

// The exact 2D comparisons that a Kernel's predicates cannot express. They are compiled into the
// library, and expect the standard floating-point state.

namespace keel::detail {

template <WideCoordinate T>
struct Edge {
  const T* from = nullptr;
  const T* to = nullptr;
};

/// A rectangle with `base` on its bottom side, and a point on each of the others.
template <WideCoordinate T>
struct Box {
  Edge<T> base;
  const T* front = nullptr;
  const T* top = nullptr;
  const T* back = nullptr;
};

/// The sign of a's height minus b's. It reads only their bases and tops.
template <WideCoordinate T>
Sign compare_heights(const Box<T>& a, const Box<T>& b);

/// The sign of a's area minus b's.
template <WideCoordinate T>
Sign compare_areas(const Box<T>& a, const Box<T>& b);

/// The sign of a(x) - b(x), for the lines through two edges that run strictly rightward.
template <WideCoordinate T>
Sign compare_at(const Edge<T>& a, const Edge<T>& b, const T& x);

/// The length of a polyline, to within a rounding for each leg.
template <WideCoordinate T>
double rounded_length(std::span<const T* const> points);

/// The sign of the length of polyline a minus that of b.
template <WideCoordinate T>
Sign compare_lengths(std::span<const T* const> a, std::span<const T* const> b);

}  // namespace keel::detail
