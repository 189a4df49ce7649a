#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "keel/limits.hpp"

namespace keel {

/// Every algorithm gives the same simplices, though not in the same order.
enum class DelaunayAlgorithm {
  automatic,           ///< any dimension: the tuned path
  flip,                ///< 2D: edge flipping from the sweep triangulation
  lawson,              ///< 2D: randomized insertion with flips
  bowyer_watson,       ///< 2D and 3D: randomized insertion by cavities
  divide_and_conquer,  ///< 2D: Guibas and Stolfi
  lifting,             ///< any dimension: the lower hull of the points on a paraboloid
  fortune,             ///< 2D: the sweep with a beach line
};

struct DelaunayOptions {
  DelaunayAlgorithm algorithm = DelaunayAlgorithm::automatic;

  /// The most threads to use; 0 decides by the input and the machine. Never changes the result.
  unsigned threads = 0;

  /// Here max_facets counts simplices.
  WorkLimits limits = {};
};

/// The name that `keel delaunay --algorithm` takes, such as "auto" or "bowyer-watson".
std::string_view name_of(DelaunayAlgorithm algorithm);

/// The inverse of name_of. Throws an error that lists the names.
DelaunayAlgorithm delaunay_algorithm_named(std::string_view name);

/// The algorithms that take points with this many coordinates.
std::vector<DelaunayAlgorithm> delaunay_algorithms(std::size_t dimension);

namespace detail {

/// Throws an error that lists the algorithms that do fit.
void require_fit(DelaunayAlgorithm algorithm, std::size_t dimension);

}  // namespace detail

}  // namespace keel
