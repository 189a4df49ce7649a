#include "keel/hull/result.hpp"

#include <algorithm>
#include <string>

#include "hull/face_lattice.hpp"
#include "hull/hull_data.hpp"
#include "hull/measures.hpp"
#include "keel/detail/kernel/flat.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel {

using namespace detail;

namespace {

template <WideCoordinate T>
Index place_of(const HullData<T>& data, Index vertex) {
  const std::vector<Index>& vertices = data.faces.vertices;
  if (data.faces.dimension > 2) {
    const auto found = std::ranges::lower_bound(vertices, vertex);
    if (found != vertices.end() && *found == vertex) {
      return static_cast<Index>(found - vertices.begin());
    }
  } else {
    const auto vertex_at = [&](Index place) { return vertices[place]; };
    const std::vector<Index>& places = data.places_by_index.get([&] {
      std::vector<Index> sorted = all_indices(vertices.size());
      std::ranges::sort(sorted, {}, vertex_at);
      return sorted;
    });
    const auto found = std::ranges::lower_bound(places, vertex, {}, vertex_at);
    if (found != places.end() && vertex_at(*found) == vertex) return *found;
  }
  throw Error("point " + std::to_string(vertex) + " is no vertex of the hull");
}

IndexTable with_sorted_rows(const IndexTable& table) {
  IndexTable sorted;
  std::vector<Index> entries;
  for (const auto row : table) {
    entries.assign(row.begin(), row.end());
    std::ranges::sort(entries);
    sorted.push_back(entries);
  }
  return sorted;
}

IndexTable neighbours_in_cycle(std::size_t size) {
  IndexTable table;
  for (std::size_t i = 0; i < size; ++i) {
    const auto [low, high] = std::minmax({(i + size - 1) % size, (i + 1) % size});
    const Index row[] = {static_cast<Index>(low), static_cast<Index>(high)};
    table.push_back({row, low == high ? 1U : 2U});
  }
  return table;
}

template <WideCoordinate T>
IndexTable triangulate_boundary(const Hull<T>& hull) {
  const auto width = static_cast<std::size_t>(hull.dimension());
  const IndexTable facets = by_place(hull, hull.facets());
  const PointView<T> points = hull.vertex_points();
  std::vector<std::size_t> first;
  std::vector<Index> simplices = pulling_triangulation(facets, width, points.size(), first);
  std::vector<const T*> corners(width + 1);
  for (std::size_t f = 0; f < facets.size() && width == points.dimension(); ++f) {
    Index inner = 0;  // the lowest vertex off the facet
    while (inner < facets[f].size() && facets[f][inner] == inner) ++inner;
    corners[0] = points[std::min<std::size_t>(inner, points.size() - 1)];
    for (std::size_t s = first[f]; s < first[f + 1]; ++s) {
      checkpoint(s, first.back());
      Index* simplex = &simplices[s * width];
      for (std::size_t i = 0; i < width; ++i) corners[i + 1] = points[simplex[i]];
      if (ExactKernel<T>::orientation(corners) == Sign::negative) std::swap(simplex[0], simplex[1]);
    }
  }
  for (Index& place : simplices) place = hull.vertices()[place];
  return {std::move(simplices), width};
}

/// For a flat hull: through the facet, and along every normal of the affine hull.
template <WideCoordinate T>
Hyperplane upright_hyperplane(const Hull<T>& hull, std::span<const Index> facet) {
  const std::size_t dimension = hull.ambient_dimension();
  Flat flat(dimension);
  for (const Index vertex : facet) flat.extend(ExactKernel<T>(), hull.point(vertex));
  for (const Hyperplane& equation : hull.affine_hull()) {
    const std::vector<BigInt> normal = coefficients(equation);
    std::vector<Rational> lifted;
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      lifted.emplace_back(to_rational(hull.point(facet[0])[axis]) + normal[axis]);
    }
    flat.extend(RationalKernel(), lifted.data());
  }
  if (flat.equations().size() != 1) throw_inconsistent_kernel();
  return flat.equations().front();
}

template <WideCoordinate T>
Hyperplane outward_hyperplane(const Hull<T>& hull, std::span<const Index> facet) {
  // The first d vertices of a full-dimensional facet are independent, except above 3D.
  std::optional<Hyperplane> plane;
  if (static_cast<std::size_t>(hull.dimension()) == hull.ambient_dimension()) {
    std::vector<const T*> corners;
    for (const Index v : facet.first(hull.ambient_dimension())) corners.push_back(hull.point(v));
    plane = hyperplane_through<T>(corners);
  }
  if (!plane) plane = upright_hyperplane(hull, facet);
  Sign inside = Sign::zero;
  for (std::size_t i = 0; i < hull.vertices().size() && inside == Sign::zero; ++i) {
    inside = plane->side(hull.vertex_points()[i]);
  }
  return inside == Sign::positive ? plane->flipped() : *plane;
}

}  // namespace

template <WideCoordinate T>
Hull<T>::Hull() : data_(std::make_shared<const HullData<T>>()) {}

template <WideCoordinate T>
Hull<T>::Hull(std::shared_ptr<const HullData<T>> data) : data_(std::move(data)) {}

template <WideCoordinate T>
int Hull<T>::dimension() const {
  return data_->faces.dimension;
}

template <WideCoordinate T>
std::size_t Hull<T>::ambient_dimension() const {
  return data_->ambient_dimension;
}

template <WideCoordinate T>
std::size_t Hull<T>::point_count() const {
  return data_->point_count;
}

template <WideCoordinate T>
const std::vector<Index>& Hull<T>::vertices() const& {
  return data_->faces.vertices;
}

template <WideCoordinate T>
const IndexTable& Hull<T>::facets() const& {
  return data_->faces.facets;
}

template <WideCoordinate T>
const IndexTable& Hull<T>::neighbours() const& {
  return data_->neighbours.get([&] {
    if (dimension() <= 2) return neighbours_in_cycle(facets().size());
    return adjacent_facets(with_sorted_rows(by_place(*this, facets())),
                           static_cast<std::size_t>(dimension()), vertices().size());
  });
}

template <WideCoordinate T>
const IndexTable& Hull<T>::simplices() const& {
  if (dimension() <= 2) return facets();
  return data_->simplices.get(
      [&] { return ambient_dimension() == 3 ? fans_of(facets()) : triangulate_boundary(*this); });
}

template <WideCoordinate T>
const IndexTable& Hull<T>::simplices(const WorkLimits& limits) const& {
  return *run_with_limits(limits, [&] {
    const IndexTable& all = simplices();
    check_result_size(limits, all.size(), "simplices");
    return &all;
  });
}

template <WideCoordinate T>
const std::vector<Index>& Hull<T>::boundary_points() const& {
  if (!data_->boundary_points) {
    throw Error("boundary points are found only with the option {.boundary_points = true}");
  }
  return *data_->boundary_points;
}

template <WideCoordinate T>
PointView<T> Hull<T>::vertex_points() const {
  return {data_->coordinates.data(), vertices().size(), ambient_dimension()};
}

template <WideCoordinate T>
const T* Hull<T>::point(Index vertex) const {
  return vertex_points()[place_of(*data_, vertex)];
}

template <WideCoordinate T>
Hyperplane Hull<T>::hyperplane(std::size_t facet) const {
  if (facet >= facets().size()) {
    throw Error("there is no facet " + std::to_string(facet) + ": the hull has " +
                std::to_string(facets().size()));
  }
  return data_->hyperplanes.get(facet, facets().size(),
                                [&] { return outward_hyperplane(*this, facets()[facet]); });
}

template <WideCoordinate T>
std::vector<Hyperplane> Hull<T>::affine_hull() const {
  if (dimension() < 0) throw Error("the hull of no points has no affine hull");
  if (static_cast<std::size_t>(dimension()) == ambient_dimension()) return {};
  return data_->affine_hull.get([&] {
    Flat flat(ambient_dimension());
    for (std::size_t i = 0; i < vertices().size() && flat.dimension() < dimension(); ++i) {
      flat.extend(ExactKernel<T>(), vertex_points()[i]);
    }
    return flat.equations();
  });
}

template <WideCoordinate T>
double Hull<T>::volume() const {
  return data_->volume.get([&] { return rounded_volume(*this); });
}

template <WideCoordinate T>
double Hull<T>::boundary_measure() const {
  return data_->boundary_measure.get([&] { return rounded_boundary_measure(*this); });
}

template <WideCoordinate T>
IndexTable detail::by_place(const Hull<T>& hull, const IndexTable& table) {
  IndexTable renamed;
  std::vector<Index> places;
  for (const auto row : table) {
    places.clear();
    for (const Index vertex : row) places.push_back(place_of(data_of(hull), vertex));
    renamed.push_back(places);
  }
  return renamed;
}

#define KEEL_INSTANTIATE(T) \
  template class Hull<T>;   \
  template IndexTable detail::by_place(const Hull<T>&, const IndexTable&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
