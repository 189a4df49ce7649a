#include "delaunay/simplices.hpp"
#include "detail/algorithm_table.hpp"
#include "keel/polygon/with_kernel.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {

namespace {

constexpr detail::AlgorithmFacts<TriangulateAlgorithm> triangulate_facts[] = {
    {TriangulateAlgorithm::automatic, "auto", 2, 2},
    {TriangulateAlgorithm::monotone, "monotone", 2, 2},
    {TriangulateAlgorithm::ear_clipping, "ear-clipping", 2, 2},
    {TriangulateAlgorithm::delaunay, "delaunay", 2, 2},
};

constexpr detail::AlgorithmTable<TriangulateAlgorithm> triangulate_table("triangulation",
                                                                         triangulate_facts);

}  // namespace

std::string_view name_of(TriangulateAlgorithm algorithm) {
  return triangulate_table.name_of(algorithm);
}

TriangulateAlgorithm triangulate_algorithm_named(std::string_view name) {
  return triangulate_table.named(name);
}

std::vector<TriangulateAlgorithm> triangulate_algorithms() { return triangulate_table.fitting(2); }

void detail::require_triangulable(TriangulateAlgorithm algorithm, const PolygonBoundary& boundary) {
  triangulate_table.require_fit(algorithm, 2);
  // With the bridges to holes there are under two wedges for each edge, and each wedge enters the
  // queue of ears under three times.
  constexpr std::size_t most_edges = no_index / 6;
  if (boundary.edges.size() <= most_edges) return;
  throw Error("a polygon to be triangulated may have at most " + std::to_string(most_edges) +
              " edges");
}

PolygonTriangulation::PolygonTriangulation(const Polygon& polygon,
                                           const detail::PolygonBoundary& boundary,
                                           std::vector<Index> corners)
    : points_(polygon.points().begin(), polygon.points().end()), listed_count_(points_.size()) {
  std::vector<Index> point_of = boundary.listed;
  for (std::size_t vertex = 0; vertex < point_of.size(); ++vertex) {
    if (point_of[vertex] != detail::no_index) continue;
    point_of[vertex] = static_cast<Index>(points_.size());
    points_.push_back(boundary.vertices[vertex]);
  }
  for (Index& corner : corners) corner = point_of[corner];
  triangles_ = IndexTable(std::move(corners), 3);
}

IndexTable PolygonTriangulation::neighbours() const {
  std::vector<Index> corners;
  corners.reserve(3 * triangles_.size());
  for (const auto row : triangles_) corners.insert(corners.end(), row.begin(), row.end());
  return {detail::link_simplices(std::move(corners), 3).neighbours, 3};
}

PolygonTriangulation triangulate(const Polygon& polygon, const TriangulateOptions& options) {
  const detail::StandardFloatState state;
  const detail::PolygonBoundary boundary = detail::region_boundary(polygon, options.fill);
  return {polygon, boundary,
          detail::boundary_triangles(detail::InlineKernel<double>(), boundary, options.algorithm)};
}

}  // namespace keel
