#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "keel/hull/observer.hpp"
#include "keel/limits.hpp"

namespace keel {

/// Every algorithm gives the same vertices and facets.
enum class HullAlgorithm {
  automatic,           ///< any dimension: the tuned path
  graham,              ///< 2D
  jarvis,              ///< any dimension: gift wrapping
  monotone_chain,      ///< 2D
  incremental,         ///< any dimension
  quickhull,           ///< any dimension
  mergehull,           ///< 2D and 3D: divide and conquer
  chan,                ///< 2D
  kirkpatrick_seidel,  ///< 2D
  double_description,  ///< any dimension
};

struct HullOptions {
  HullAlgorithm algorithm = HullAlgorithm::automatic;

  /// The most threads to use; 0 decides by the input and the machine. Never changes the result.
  unsigned threads = 0;

  /// Whether to find Hull::boundary_points().
  bool boundary_points = false;

  /// With an observer, `automatic` runs plain monotone chain or Quickhull on all the points.
  HullObserver* observer = nullptr;

  WorkLimits limits = {};
};

/// The name that `keel hull --algorithm` takes, such as "auto" or "monotone-chain".
std::string_view name_of(HullAlgorithm algorithm);

/// The inverse of name_of. Throws an error that lists the names.
HullAlgorithm hull_algorithm_named(std::string_view name);

/// The algorithms that take points with this many coordinates.
std::vector<HullAlgorithm> hull_algorithms(std::size_t dimension);

namespace detail {

/// Throws an error that lists the algorithms that do fit.
void require_fit(HullAlgorithm algorithm, std::size_t dimension);

}  // namespace detail

}  // namespace keel
