#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "keel/delaunay/options.hpp"
#include "keel/delaunay/result.hpp"
#include "keel/detail/delaunay/sites.hpp"
#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/kernel/flat.hpp"

// Runs the chosen algorithm on any kernel. Repeats and flat input are dealt with here, once: an
// algorithm sees distinct sites, numbered in lexicographic order, that span two dimensions or more.

namespace keel::detail {

/// Rows of `width` vertices and of as many neighbours, as Triangulation documents them.
struct Simplices {
  std::size_t width = 0;
  std::vector<Index> vertices = {};
  std::vector<Index> neighbours = {};
};

/// A triangulation without its coordinates.
struct TriangulationParts {
  Simplices simplices = {};
  std::vector<IndexPair> repeats = {};  ///< a point, and the lowest index of an equal one
  bool is_delaunay = true;
  std::vector<IndexPair> constrained_edges = {};
  std::vector<std::size_t> segment_counts = {};  ///< for each constrained edge
};

/// The Delaunay triangulation by these options, or with none the plain sweep.
using TriangulationMethod = std::optional<DelaunayOptions>;

/// `points` are the sites' coordinates, and `basis` the sites that in turn raise the dimension.
template <Coordinate T>
Simplices triangulate_sites(const Sites& sites, PointView<T> points, std::span<const Index> basis,
                            const TriangulationMethod& method);

/// Throws unless the points are planar and the segments' ends are among them.
void require_segments_fit(std::span<const IndexPair> segments, std::size_t point_count,
                          std::size_t dimension);

/// Makes a Delaunay triangulation in the plane a constrained one. The sites are the input points.
void insert_segments(const Sites& sites, std::span<const IndexPair> segments,
                     TriangulationParts& parts);

/// Adds a copy of the coordinates.
template <Coordinate T>
Triangulation<Widened<T>> make_triangulation(PointView<T> points, TriangulationParts parts);

/// The lowest index of each distinct point, in lexicographic order. The rest go to `repeats`.
template <Kernel K>
std::vector<Index> split_off_duplicates(const K& kernel, ViewOf<K> points,
                                        std::vector<IndexPair>& repeats) {
  const LexicographicOrder<K> order{kernel, points};
  std::vector<Index> sorted = all_indices(points.size());
  sort_lexicographically(kernel, points, sorted);
  std::vector<Index> distinct;
  for (const Index point : sorted) {
    if (!distinct.empty() && order.compare(distinct.back(), point) == Sign::zero) {
      repeats.push_back({point, distinct.back()});
    } else {
      distinct.push_back(point);
    }
  }
  return distinct;
}

/// For finite points.
template <Kernel K>
TriangulationParts triangulation_parts(const K& kernel, ViewOf<K> input,
                                       const TriangulationMethod& method) {
  TriangulationParts parts{.is_delaunay = method.has_value()};
  if (input.empty()) return parts;
  const std::vector<Index> input_index = split_off_duplicates(kernel, input, parts.repeats);
  const OwnedPoints<typename K::Coordinate> points(input, input_index);
  Flat flat(input.dimension());
  const std::vector<Index> basis = flat.extend(kernel, points.view());
  const KernelSites<K> sites(kernel, points.view(), flat.axes());
  parts.simplices = triangulate_sites(sites, points.view(), basis, method);
  for (Index& vertex : parts.simplices.vertices) vertex = input_index[vertex];
  return parts;
}

template <Kernel K>
void constrain(const K& kernel, ViewOf<K> points, std::span<const IndexPair> segments,
               TriangulationParts& parts) {
  static constexpr std::size_t both_axes[] = {0, 1};
  if (!segments.empty())
    insert_segments(KernelSites<K>(kernel, points, both_axes), segments, parts);
}

}  // namespace keel::detail
