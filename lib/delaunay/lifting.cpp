#include <algorithm>

#include "delaunay/algorithms.hpp"
#include "delaunay/simplices.hpp"
#include "keel/hull.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/elimination.hpp"

// Lifting (Brown, 1979; Edelsbrunner and Seidel, 1986). Give each site its squared length as one
// more coordinate. Spheres become hyperplanes, and the cells of the Delaunay subdivision are the
// lower facets of the lifted sites' hull. The cost is that of the hull.
//
// The heights are exact, so cospherical sites make one facet. The tie rule triangulates such a cell
// as the sweep does. In a flat, the height is measured in all coordinates and the rest projected.

namespace keel::detail {

namespace {

/// Row by row: the offset from the first point along `axes`, and the squared distance from it.
template <WideCoordinate T>
std::vector<Rational> lift(PointView<T> points, std::span<const std::size_t> axes) {
  std::vector<Rational> lifted;
  lifted.reserve(points.size() * (axes.size() + 1));
  std::vector<Rational> origin;
  for (std::size_t j = 0; j < points.dimension(); ++j) origin.push_back(to_rational(points[0][j]));
  std::vector<Rational> offset(points.dimension());
  for (std::size_t i = 0; i < points.size(); ++i) {
    checkpoint();
    Rational height;
    for (std::size_t j = 0; j < points.dimension(); ++j) {
      offset[j] = to_rational(points[i][j]) - origin[j];
      height += offset[j] * offset[j];
    }
    for (const std::size_t axis : axes) lifted.push_back(offset[axis]);
    lifted.push_back(std::move(height));
  }
  return lifted;
}

/// The cells that may be Delaunay. The hull is faster on doubles, where they hold the values.
IndexTable lifted_facets(const std::vector<Rational>& lifted, std::size_t width, unsigned threads) {
  const std::size_t count = lifted.size() / width;
  const auto facets_of = [&]<WideCoordinate T>(const std::vector<T>& coordinates) {
    const Hull<T> hull =
        convex_hull(PointView<T>(coordinates.data(), count, width), {.threads = threads});
    const bool cospherical = static_cast<std::size_t>(hull.dimension()) < width;
    return cospherical ? IndexTable(all_indices(count), count) : hull.facets();
  };
  std::vector<double> doubles;
  for (const Rational& value : lifted) {
    doubles.push_back(to_double(value));
    if (!is_finite(doubles.back()) || to_rational(doubles.back()) != value)
      return facets_of(lifted);
  }
  return facets_of(doubles);
}

/// The sites of a cell that in turn raise its dimension.
template <WideCoordinate T>
std::vector<Index> basis_of(PointView<T> points, std::span<const Index> cell, std::size_t most) {
  Flat flat(points.dimension());
  std::vector<Index> basis;
  for (std::size_t i = 0; i < cell.size() && basis.size() < most; ++i) {
    if (flat.extend(ExactKernel<T>(), points[cell[i]])) basis.push_back(cell[i]);
  }
  return basis;
}

/// Every site off a lower facet is outside its sphere, and off an upper one inside. A vertical
/// facet projects to no volume.
bool is_lower(const Sites& sites, std::span<const Index> cell, std::span<const Index> basis) {
  if (basis.size() <= sites.dimension()) return false;
  const Sign orientation = sites.orientation(basis);
  Index other = 0;
  while (other < cell.size() && cell[other] == other) ++other;
  return orientation != Sign::zero &&
         (other == sites.size() || orientation * sites.sphere_side(basis, other) == Sign::negative);
}

}  // namespace

template <WideCoordinate T>
Simplices lifting(const Sites& sites, PointView<T> points, std::span<const Index> basis,
                  unsigned threads) {
  Flat flat(points.dimension());
  for (const Index site : basis) flat.extend(ExactKernel<T>(), points[site]);
  if (flat.axes().size() != sites.dimension()) throw_inconsistent_kernel();
  const std::size_t width = basis.size();
  std::vector<Index> simplices;
  std::vector<Index> cell;
  for (const auto facet : lifted_facets(lift(points, flat.axes()), width, threads)) {
    checkpoint();
    cell.assign(facet.begin(), facet.end());
    std::ranges::sort(cell);
    const std::vector<Index> first = cell.size() == width ? cell : basis_of(points, cell, width);
    if (is_lower(sites, cell, first)) place_in_order(sites, cell, first, simplices);
  }
  return link_simplices(std::move(simplices), width);
}

// The lifted points are negatively oriented if the last is below the hyperplane of the others.
template <Coordinate T>
Sign sphere_side_in_flat(std::span<const T* const> points, std::span<const std::size_t> axes,
                         std::size_t dimension) {
  const auto side = [&]<MatrixEntry N>(const Entries<N>& edges) {
    Entries<N> matrix;
    for (std::size_t row = 0; row < edges.size(); row += dimension) {
      for (const std::size_t axis : axes) matrix.push_back(edges[row + axis]);
      N height{};
      for (std::size_t j = row; j < row + dimension; ++j) height = height + edges[j] * edges[j];
      matrix.push_back(height);
    }
    return (-determinant(matrix, axes.size() + 1)).sign();
  };
  if (const std::optional<Sign> sign = side(approximate_edges(points, dimension))) return *sign;
  IntegerScale<T> scale;
  for (const T* point : points) scale.include(point, dimension);
  return side(scaled_edges(points, dimension, scale));
}

#define KEEL_INSTANTIATE(T) \
  template Simplices lifting(const Sites&, PointView<T>, std::span<const Index>, unsigned);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

#define KEEL_INSTANTIATE(T)                                                                  \
  template Sign sphere_side_in_flat(std::span<const T* const>, std::span<const std::size_t>, \
                                    std::size_t);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
