#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Seeded random point sets. The same arguments give the same bytes on every platform.
///
/// ```cpp
/// std::vector<double> coordinates = keel::generate_points(keel::PointSet::ball, 1000, 3);
/// keel::PointView<double> ball(coordinates.data(), 1000, 3);
/// ```

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

namespace keel {

/// A distribution of points in d dimensions.
enum class PointSet {
  cube,    ///< uniform in [0, 1)^d
  ball,    ///< uniform in the unit ball
  sphere,  ///< uniform on the unit sphere, up to rounding
  gauss,   ///< standard normal
  grid,    ///< integers uniform in [0, count^(1/d)), so with repeats
  shell,   ///< uniform on the faces of the unit cube
  far,     ///< a ball stretched to 45:1, tilted, and moved to coordinates near 10^6
  alpha,   ///< a share on the unit sphere, and the rest uniform in the ball
};

/// The choices that a point set leaves open.
struct GenerateOptions {
  /// Each seed gives a different sample.
  std::uint64_t seed = 1;

  /// The share of PointSet::alpha that lies on the sphere, from 0 to 1.
  double alpha = 0.5;
};

/// Returns the coordinates of `count` points, one point after another, in random order. Throws
/// keel::Error if the dimension is not between 1 and max_dimension, or the share is not between 0
/// and 1.
std::vector<double> generate_points(PointSet set, std::size_t count, std::size_t dimension,
                                    const GenerateOptions& options = {});

/// Hands the same points to `consume`, some whole points at a time, in constant memory.
void generate_chunks(PointSet set, std::size_t count, std::size_t dimension,
                     const GenerateOptions& options,
                     const std::function<void(std::span<const double>)>& consume);

/// Returns every point set.
std::vector<PointSet> point_sets();

/// Returns the name that `keel generate` takes, such as "ball".
std::string_view name_of(PointSet set);

/// Returns the set with this name. If there is none, it throws an error that lists the names.
PointSet point_set_named(std::string_view name);

}  // namespace keel
