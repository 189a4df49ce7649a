#pragma once

#include <vector>

#include "hull/hull_data.hpp"
#include "keel/delaunay/result.hpp"
#include "keel/detail/kernel/flat.hpp"

namespace keel::detail {

/// What point location needs beside the simplices.
struct LocationIndex {
  Flat flat;

  /// Some simplices, as a k-d tree of their first vertices with each root in the middle.
  std::vector<Index> starts;
};

template <WideCoordinate T>
struct TriangulationData {
  int dimension = -1;
  std::size_t ambient_dimension = 0;
  std::size_t point_count = 0;
  bool is_delaunay = true;
  Buffer<T> coordinates;
  IndexTable simplices;
  IndexTable neighbours;
  std::vector<IndexPair> repeats;
  std::vector<IndexPair> constrained_edges;
  std::vector<std::size_t> segment_counts;

  Lazy<std::vector<Index>> representatives;
  Lazy<std::vector<IndexPair>> edges;
  Lazy<LocationIndex> location_index;
};

}  // namespace keel::detail
