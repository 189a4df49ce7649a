#pragma once

#include <algorithm>
#include <array>

#include "support/named_points.hpp"

// Polytopes with few facets, whose boundaries have far too many simplices. All is inline, so that
// the benchmarks can use it without the tests' library.

namespace keel::test {

inline NamedPoints ten_cube() {
  NamedPoints cube{"10-cube", 10};
  for (unsigned corner = 0; corner < 1024; ++corner) {
    for (unsigned axis = 10; axis-- > 0;) cube.coordinates.push_back((corner >> axis) & 1U);
  }
  return cube;
}

/// For each cut of the complete graph on 6 nodes, which of the 15 edges it cuts.
inline NamedPoints cuts_of_k6() {
  NamedPoints cuts{"cut polytope of K6", 15};
  for (unsigned side = 0; side < 32; ++side) {
    for (unsigned a = 0; a < 6; ++a) {
      for (unsigned b = 0; b < a; ++b) cuts.coordinates.push_back(((side >> a) ^ (side >> b)) & 1U);
    }
  }
  return cuts;
}

inline NamedPoints permutation_matrices() {
  NamedPoints matrices{"5x5 permutation matrices", 25};
  std::array<int, 5> order{0, 1, 2, 3, 4};
  do {
    for (const int one : order) {
      for (int column = 0; column < 5; ++column) matrices.coordinates.push_back(column == one);
    }
  } while (std::ranges::next_permutation(order).found);
  return matrices;
}

}  // namespace keel::test
