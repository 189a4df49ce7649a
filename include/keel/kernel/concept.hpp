#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// What a type must provide so that keel's algorithms can decide through it.
///
/// ```cpp
/// static_assert(keel::Kernel<keel::FilteredKernel<double>>);
/// ```

#include <concepts>
#include <cstddef>
#include <span>

#include "keel/kernel/coordinate.hpp"
#include "keel/kernel/hyperplane.hpp"
#include "keel/kernel/sign.hpp"

namespace keel {

/// The predicates through which keel's algorithms decide. A point is a pointer to its
/// coordinates. Each member returns the sign of:
///
///     compare(x, y)                    x - y, for two coordinates
///     orient2d(a, b, c)                det(b - a, c - a): positive for a left turn
///     orient3d(a, b, c, d)             det(b - a, c - a, d - a)
///     orientation(p)                   det(p[1] - p[0], ..., p[n] - p[0]), in dimension n
///     cross(a, b, c, d)                det(b - a, d - c), in the plane
///     dot(a, b, c, d, n)               (b - a)·(d - c), in dimension n
///     compare_distance(a, b, c, d, n)  |b - a| - |d - c|, in dimension n
///     incircle(a, b, c, d)             positive for d inside, if orient2d(a, b, c) is positive
///     insphere(a, b, c, d, e)          positive for e inside, if orient3d(a, b, c, d) is positive
///     side(plane, p)                   the plane's equation at p
///
/// Results are as right as the kernel is. Algorithms that are given a kernel call it from the
/// calling thread only.
template <class K>
concept Kernel = Coordinate<typename K::Coordinate> &&
                 requires(const K& kernel, const typename K::Coordinate* p,
                          std::span<const typename K::Coordinate* const> simplex,
                          const Hyperplane& plane, std::size_t dimension) {
                   { kernel.compare(*p, *p) } -> std::same_as<Sign>;
                   { kernel.orient2d(p, p, p) } -> std::same_as<Sign>;
                   { kernel.orient3d(p, p, p, p) } -> std::same_as<Sign>;
                   { kernel.orientation(simplex) } -> std::same_as<Sign>;
                   { kernel.cross(p, p, p, p) } -> std::same_as<Sign>;
                   { kernel.dot(p, p, p, p, dimension) } -> std::same_as<Sign>;
                   { kernel.compare_distance(p, p, p, p, dimension) } -> std::same_as<Sign>;
                   { kernel.incircle(p, p, p, p) } -> std::same_as<Sign>;
                   { kernel.insphere(p, p, p, p, p) } -> std::same_as<Sign>;
                   { kernel.side(plane, p) } -> std::same_as<Sign>;
                 };

/// A Kernel on doubles. Algorithms on ExactPoint take one, and call it wherever the points are
/// pairs of doubles. The library's exact arithmetic decides for constructed points.
template <class K>
concept DoubleKernel = Kernel<K> && std::same_as<typename K::Coordinate, double>;

namespace detail {

/// A kernel of the library's own, which is compiled under its flags and safe on any thread.
template <class K>
concept LibraryKernel = Kernel<K> && K::built_into_library;

/// Thrown where an algorithm cannot go on because a kernel that is not exact contradicted itself.
[[noreturn]] void throw_inconsistent_kernel();

}  // namespace detail

}  // namespace keel
