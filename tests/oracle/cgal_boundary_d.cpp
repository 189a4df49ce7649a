// In a CGAL triangulation, the cells around the vertex at infinity stand on the hull's boundary.

#include <CGAL/Epick_d.h>
#include <CGAL/Triangulation.h>

#include <iterator>
#include <vector>

#include "oracle/cgal_boundary.hpp"

#if defined(CGAL_DISABLE_GMP) && BOOST_VERSION < 107800
// Boost's integers take anything with a const_iterator for a container, and Eigen's may be void.
template <class Matrix>
  requires std::is_void_v<typename Matrix::const_iterator>
struct boost::multiprecision::detail::is_byte_container_imp<Matrix, true> : boost::false_type {};
#endif

namespace keel::test {

IndexRows cgal_boundary_d(PointView<double> points) {
  using Traits = CGAL::Epick_d<CGAL::Dynamic_dimension_tag>;
  using Cells = CGAL::Triangulation_data_structure<CGAL::Dynamic_dimension_tag,
                                                   CGAL::Triangulation_vertex<Traits, Index>,
                                                   CGAL::Triangulation_full_cell<Traits>>;
  using Triangulation = CGAL::Triangulation<Traits, Cells>;

  const auto dimension = static_cast<int>(points.dimension());
  Triangulation triangulation(dimension);
  for (Index i = 0; i < points.size(); ++i) {
    const Triangulation::Point point(points[i], points[i] + dimension);
    Triangulation::Locate_type place{};
    Triangulation::Face face(dimension);
    Triangulation::Facet facet;
    const auto cell = triangulation.locate(point, place, face, facet);
    if (place == Triangulation::OUTSIDE_CONVEX_HULL ||
        place == Triangulation::OUTSIDE_AFFINE_HULL) {
      triangulation.insert(point, place, face, facet, cell)->data() = i;
    }
  }

  std::vector<Triangulation::Full_cell_handle> outer_cells;
  triangulation.incident_full_cells(triangulation.infinite_vertex(),
                                    std::back_inserter(outer_cells));
  IndexRows simplices;
  for (const auto& cell : outer_cells) {
    IndexRow& simplex = simplices.emplace_back();
    for (int i = 0; i <= dimension; ++i) {
      if (!triangulation.is_infinite(cell->vertex(i))) simplex.push_back(cell->vertex(i)->data());
    }
  }
  return simplices;
}

}  // namespace keel::test
