#pragma once

#include <array>
#include <mutex>
#include <optional>
#include <vector>

#include "keel/voronoi/result.hpp"

namespace keel::detail {

/// The diagram of a random sample of another's sites.
struct VoronoiSample {
  Voronoi diagram;
  std::vector<Index> sites;  // for each of its points
};

struct VoronoiData {
  std::vector<ExactPoint> points;
  std::vector<Index> representatives;
  std::vector<Index> sites;

  /// For each vertex, three sites on its circle, of which the first is the lowest on it.
  std::vector<std::array<Index, 3>> circles;
  std::vector<VoronoiEdge> edges;

  /// The sides of point i's cell are those from starts[i] up to starts[i + 1]; none for a repeat.
  std::vector<Index> starts = {0};
  std::vector<Index> side_edges;
  std::vector<Index> side_neighbours;
  std::vector<Index> side_ends;

  /// Made by the first query, unless the sites are few.
  const std::optional<VoronoiSample>& sample() const;

 private:
  mutable std::once_flag sampled_;
  mutable std::optional<VoronoiSample> sample_;
};

}  // namespace keel::detail
