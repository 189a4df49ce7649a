#pragma once

#include <algorithm>

#include "keel/hull/stream.hpp"

namespace keel::test {

/// Whether a streamed hull lists what the hull in memory does, with `offset` added to each index.
template <WideCoordinate T>
bool stands_for(const StreamedHull<T>& streamed, const Hull<T>& hull, StreamPosition offset = 0) {
  const auto same_row = [&](std::span<const StreamPosition> found, std::span<const Index> row) {
    return std::ranges::equal(found, row, {}, {}, [&](Index i) { return offset + i; });
  };
  if (streamed.dimension() != hull.dimension() ||
      streamed.point_count() != offset + hull.point_count() ||
      !same_row(streamed.vertices(), hull.vertices()) ||
      !std::ranges::equal(streamed.facets(), hull.facets(), same_row)) {
    return false;
  }
  for (Index i = 0; i < hull.vertices().size(); ++i) {
    const T* point = hull.point(static_cast<Index>(streamed.positions()[i] - offset));
    const T* end = point + hull.ambient_dimension();
    if (!std::equal(point, end, streamed.points()[i]) ||
        !std::equal(point, end, streamed.shape().point(i))) {
      return false;
    }
  }
  return true;
}

}  // namespace keel::test
