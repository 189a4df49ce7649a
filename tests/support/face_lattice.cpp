#include "support/face_lattice.hpp"

#include <algorithm>
#include <iterator>
#include <set>

namespace keel::test {
namespace {

IndexRow common_vertices(const IndexRow& a, const IndexRow& b) {
  IndexRow common;
  std::set_intersection(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(common));
  return common;
}

/// The largest proper parts of the face that lie in a facet of the polytope.
std::set<IndexRow> facets_of_face(const IndexRow& face, const IndexRows& facets) {
  std::set<IndexRow> parts;
  for (const IndexRow& facet : facets) parts.insert(common_vertices(face, facet));
  parts.erase(face);
  std::set<IndexRow> largest;
  for (const IndexRow& part : parts) {
    const auto exceeds = [&](const IndexRow& other) {
      return other.size() > part.size() &&
             std::includes(other.begin(), other.end(), part.begin(), part.end());
    };
    if (std::none_of(parts.begin(), parts.end(), exceeds)) largest.insert(part);
  }
  return largest;
}

IndexRows pull_face(const IndexRow& face, std::size_t corners, const IndexRows& facets) {
  if (face.size() == corners) return {face};
  IndexRows simplices;
  for (const IndexRow& side : facets_of_face(face, facets)) {
    if (side[0] == face[0]) continue;
    for (IndexRow& simplex : pull_face(side, corners - 1, facets)) {
      simplex.insert(simplex.begin(), face[0]);
      simplices.push_back(simplex);
    }
  }
  return simplices;
}

}  // namespace

IndexRows facet_neighbours(const IndexRows& facets) {
  IndexRows neighbours;
  for (const IndexRow& facet : facets) {
    const std::set<IndexRow> ridges = facets_of_face(facet, facets);
    IndexRow& row = neighbours.emplace_back();
    for (Index other = 0; other < facets.size(); ++other) {
      if (ridges.contains(common_vertices(facet, facets[other]))) row.push_back(other);
    }
  }
  return neighbours;
}

IndexRows pulling_triangulation(const IndexRows& facets, std::size_t corners) {
  IndexRows simplices;
  for (const IndexRow& facet : facets) {
    for (const IndexRow& simplex : pull_face(facet, corners, facets)) simplices.push_back(simplex);
  }
  return simplices;
}

}  // namespace keel::test
