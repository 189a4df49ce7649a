// CGAL is given only distinct points of full dimension: flat input goes to it in the coordinates
// that span its flat. That avoids a fault of CGAL 5.5.1, whose convex_hull_3 may take a middle
// point of collinear input for an end.

#include "oracle/cgal_hull.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "oracle/cgal_boundary.hpp"
#include "support/exact_algebra.hpp"

namespace keel::test {
namespace {

IndexRows cgal_boundary(PointView<double> points) {
  if (points.dimension() > 3) return cgal_boundary_d(points);
  if (points.dimension() == 3) return cgal_boundary_3(points);
  if (points.dimension() == 2) return cgal_boundary_2(points);
  const auto [low, high] = std::minmax_element(points[0], points[points.size()]);
  return {{static_cast<Index>(low - points[0])}, {static_cast<Index>(high - points[0])}};
}

/// The same for all simplices in one hyperplane: its coefficients in lowest terms.
IntegerRow hyperplane_key(const IntegerRows& rows, const IndexRow& simplex) {
  const IntegerRows edges = differences(rows, std::span(simplex).subspan(1), simplex[0]);
  IntegerRow key;
  for (std::size_t axis = 0; axis < simplex.size(); ++axis) {
    IntegerRows minor = edges;
    for (IntegerRow& row : minor) row.erase(row.begin() + static_cast<std::ptrdiff_t>(axis));
    key.emplace_back(determinant(minor) * (axis % 2 == 0 ? 1 : -1));
  }
  BigInt divisor = 0;
  int sign = 0;
  for (const BigInt& value : key) {
    divisor = gcd(divisor, value);
    if (sign == 0) sign = value.sign();
  }
  for (BigInt& value : key) value /= sign * divisor;
  key.push_back(inner_product(key, rows[simplex[0]]));
  return key;
}

}  // namespace

bool cgal_can_read([[maybe_unused]] PointView<double> points) {
#if defined(CGAL_DISABLE_GMP)
  const auto is_tiny = [](double x) { return x != 0 && std::abs(x) < 0x1p-960; };
  return std::none_of(points[0], points[points.size()], is_tiny);
#else
  return true;
#endif
}

HullShape cgal_hull(PointView<double> points) {
  const IntegerRows rows = integer_points(points).rows;
  const IndexRow distinct = distinct_rows(rows);
  if (distinct.size() <= 1) return {static_cast<int>(distinct.size()) - 1, distinct};
  const std::vector<std::size_t> axes = pivot_columns(differences(rows, distinct, 0));
  std::vector<double> in_flat;
  for (const Index i : distinct) {
    for (const std::size_t axis : axes) in_flat.push_back(points[i][axis]);
  }

  const IntegerRows rows_in_flat = projected(rows, axes);
  std::map<IntegerRow, std::set<Index>> facets;
  for (IndexRow& simplex : cgal_boundary({in_flat.data(), distinct.size(), axes.size()})) {
    for (Index& corner : simplex) corner = distinct[corner];
    facets[hyperplane_key(rows_in_flat, simplex)].insert(simplex.begin(), simplex.end());
  }
  IndexRows incidences;
  for (const auto& [key, facet] : facets) incidences.emplace_back(facet.begin(), facet.end());
  return shape_from_incidences(static_cast<int>(axes.size()), incidences);
}

}  // namespace keel::test
