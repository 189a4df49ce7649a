#pragma once

// Seeded random point sets. The same arguments give the same bytes on every platform.

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

namespace keel {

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

struct GenerateOptions {
  std::uint64_t seed = 1;

  /// The share of PointSet::alpha that lies on the sphere, from 0 to 1.
  double alpha = 0.5;
};

/// `count` points in random order, row-major. Throws for a dimension outside 1 to max_dimension or
/// a share outside 0 to 1.
std::vector<double> generate_points(PointSet set, std::size_t count, std::size_t dimension,
                                    const GenerateOptions& options = {});

/// The same points, handed to `consume` some whole rows at a time, in constant memory.
void generate_chunks(PointSet set, std::size_t count, std::size_t dimension,
                     const GenerateOptions& options,
                     const std::function<void(std::span<const double>)>& consume);

/// Every point set.
std::vector<PointSet> point_sets();

/// The name that `keel generate` takes, such as "ball".
std::string_view name_of(PointSet set);

/// The inverse of name_of. Throws an error that lists the names.
PointSet point_set_named(std::string_view name);

}  // namespace keel
