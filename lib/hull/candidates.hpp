#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "hull/hull_data.hpp"
#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail {

/// Those points of a longer input that may be extreme, in their order, with their indices in it.
/// Every order within a hull follows from the coordinates and the order of the indices, so their
/// hull, renamed, is that of the whole input.
template <WideCoordinate T, std::unsigned_integral Name>
struct Candidates {
  std::size_t dimension = 0;
  Buffer<T> coordinates = {};
  std::vector<Name> names = {};

  std::size_t size() const { return names.size(); }
  PointView<T> view() const { return {coordinates.data(), size(), dimension}; }

  /// If this throws, `truncate` must follow. Needs a StandardFloatState.
  template <Coordinate C>
  void push_back(const C* point, Name name) {
    for (std::size_t axis = 0; axis < dimension; ++axis) coordinates.emplace_back(point[axis]);
    names.push_back(name);
  }

  /// Takes back all but the first `count`. Never throws.
  void truncate(std::size_t count) {
    coordinates.resize(count * dimension);
    names.resize(count);
  }

  /// Adds the vertices of a hull, which follow all that are here.
  template <std::invocable<Index> NameOf>
  void add_vertices(const Hull<T>& hull, const NameOf& name_of) {
    const std::vector<Index>& vertices = hull.vertices();
    std::vector<Index> places = all_indices(vertices.size());
    if (hull.dimension() <= 2) std::ranges::sort(places, {}, [&](Index i) { return vertices[i]; });
    const PointView<T> points = hull.vertex_points();
    for (const Index place : places) push_back(points[place], name_of(vertices[place]));
  }
};

/// The same hull with `names[i]` for each index i. The names of its vertices must keep their order.
template <WideCoordinate T>
Hull<T> renamed(const Hull<T>& hull, std::span<const Index> names, std::size_t point_count) {
  const auto data = std::make_shared<HullData<T>>();
  data->ambient_dimension = hull.ambient_dimension();
  data->point_count = point_count;
  data->coordinates = data_of(hull).coordinates;
  data->faces = renamed(data_of(hull).faces, names);
  return Hull<T>(data);
}

}  // namespace keel::detail
