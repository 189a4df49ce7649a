#pragma once

#include <iosfwd>
#include <span>
#include <string>
#include <vector>

#include "keel/hull/result.hpp"

namespace keel::test {

using IndexRow = std::vector<Index>;
using IndexRows = std::vector<IndexRow>;

/// A hull with its orders forgotten, as the oracles give it: every list ascends.
struct HullShape {
  int dimension = -1;
  IndexRow vertices = {};
  IndexRows facets = {};

  bool operator==(const HullShape&) const = default;
};

/// Sorts every list.
HullShape normalized(HullShape shape);

/// From the boundary's pieces, each given as all the distinct points known to lie on one facet.
/// A point is extreme if no other lies on every facet that it lies on.
HullShape shape_from_incidences(int dimension, IndexRows points_on_facets);

IndexRows rows_of(const IndexTable& table);
IndexTable table_of(const IndexRows& rows);

template <WideCoordinate T>
HullShape shape_of(const Hull<T>& hull) {
  return normalized({hull.dimension(), hull.vertices(), rows_of(hull.facets())});
}

/// Whether two hulls list the same vertices and facets in the same order.
template <WideCoordinate T, WideCoordinate U>
bool same_listing(const Hull<T>& a, const Hull<U>& b) {
  return a.dimension() == b.dimension() && a.vertices() == b.vertices() && a.facets() == b.facets();
}

std::string to_string(std::span<const Index> row);
std::string to_string(const HullShape& shape);
std::ostream& operator<<(std::ostream& out, const HullShape& shape);

}  // namespace keel::test
