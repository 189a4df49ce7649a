#include "hull/face_lattice.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "detail/incidence.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/watch.hpp"

namespace keel::detail {

namespace {

using Face = std::vector<Index>;

class FaceLattice {
 public:
  FaceLattice(const IndexTable& facets, std::size_t vertex_count)
      : facets_at_(facets, vertex_count), shared_(facets.size()) {}

  /// The facets of a face: its largest proper intersections with facets of the polytope.
  std::vector<Face> facets_of(std::span<const Index> face, std::size_t dimension) {
    std::vector<Face> largest;
    for (Face& candidate : proper_intersections(face, dimension)) {
      // Below dimension 4, the vertex count alone tells a facet from a smaller face.
      const auto includes = [&](const Face& other) {
        return std::ranges::includes(other, candidate);
      };
      if (dimension < 4 || std::ranges::none_of(largest, includes)) {
        largest.push_back(std::move(candidate));
      }
    }
    return largest;
  }

  /// Appends rows of dimension + 1 vertices.
  void triangulate(std::span<const Index> face, std::size_t dimension, std::vector<Index>& out) {
    if (face.size() == dimension + 1) {
      out.insert(out.end(), face.begin(), face.end());
      return;
    }
    for (const Face& base : facets_of(face, dimension)) {
      if (base.front() == face.front()) continue;
      const std::span<const Index> parts =
          base.size() == dimension ? base : triangulation_of(base, dimension - 1);
      // No face has more simplices than the whole boundary.
      check_facet_count(out.size() / (dimension + 1) + parts.size() / dimension, "simplices");
      for (std::size_t i = 0; i < parts.size(); ++i) {
        if (i % dimension == 0) out.push_back(face.front());
        out.push_back(parts[i]);
      }
    }
  }

 private:
  /// Those with at least `least` vertices, each once, the larger first.
  std::vector<Face> proper_intersections(std::span<const Index> face, std::size_t least) {
    std::vector<Index> touched;
    for (const Index v : face) {
      for (const Index facet : facets_at_[v]) {
        if (shared_[facet].empty()) touched.push_back(facet);
        shared_[facet].push_back(v);
      }
    }
    std::vector<Face> found;
    for (const Index facet : touched) {
      Face& common = shared_[facet];
      if (common.size() >= least && common.size() < face.size()) found.push_back(common);
      common.clear();
    }
    std::ranges::sort(found, [](const Face& a, const Face& b) {
      return a.size() != b.size() ? a.size() > b.size() : a < b;
    });
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
  }

  /// A low face lies in many higher ones, so its simplices are kept.
  const std::vector<Index>& triangulation_of(const Face& face, std::size_t dimension) {
    const auto [entry, is_new] = triangulations_.try_emplace(face);
    if (is_new) triangulate(face, dimension, entry->second);
    return entry->second;
  }

  Incidence facets_at_;
  std::vector<Face> shared_;
  std::map<Face, std::vector<Index>> triangulations_;
};

}  // namespace

IndexTable adjacent_facets(const IndexTable& facets, std::size_t dimension,
                           std::size_t vertex_count) {
  FaceLattice lattice(facets, vertex_count);
  IndexTable ridges;
  std::vector<Index> owners;
  Face ridge;
  for (Index f = 0; f < facets.size(); ++f) {
    if (facets[f].size() == dimension) {
      for (const Index dropped : facets[f]) {
        ridge.clear();
        std::ranges::remove_copy(facets[f], std::back_inserter(ridge), dropped);
        ridges.push_back(ridge);
      }
    } else {
      for (const Face& face : lattice.facets_of(facets[f], dimension - 1)) ridges.push_back(face);
    }
    owners.resize(ridges.size(), f);
  }
  // Each ridge was listed by both its facets, so sorting pairs them.
  std::vector<Index> order = all_indices(ridges.size());
  std::ranges::sort(order, std::ranges::lexicographical_compare,
                    [&](Index r) { return ridges[r]; });
  std::vector<Index> across(ridges.size());
  for (std::size_t i = 0; i + 1 < order.size(); i += 2) {
    across[order[i]] = owners[order[i + 1]];
    across[order[i + 1]] = owners[order[i]];
  }
  IndexTable neighbours;
  for (std::size_t f = 0, begin = 0, end = 0; f < facets.size(); ++f, begin = end) {
    while (end < owners.size() && owners[end] == f) ++end;
    const std::span<Index> row(across.data() + begin, end - begin);
    std::ranges::sort(row);
    neighbours.push_back(row);
  }
  return neighbours;
}

std::vector<Index> pulling_triangulation(const IndexTable& facets, std::size_t dimension,
                                         std::size_t vertex_count,
                                         std::vector<std::size_t>& first_simplex) {
  FaceLattice lattice(facets, vertex_count);
  std::vector<Index> simplices;
  first_simplex.assign(1, 0);
  for (const auto facet : facets) {
    checkpoint();
    lattice.triangulate(facet, dimension - 1, simplices);
    first_simplex.push_back(simplices.size() / dimension);
  }
  return simplices;
}

IndexTable fans_of(const IndexTable& polygons) {
  std::vector<Index> triangles;
  for (const auto polygon : polygons) {
    for (std::size_t i = 2; i < polygon.size(); ++i) {
      triangles.insert(triangles.end(), {polygon[0], polygon[i - 1], polygon[i]});
    }
  }
  return {std::move(triangles), 3};
}

}  // namespace keel::detail
