#include <CGAL/Epick_d.h>
#include <CGAL/Triangulation.h>
#include <benchmark/benchmark.h>

#include "support/hull_peers.hpp"

namespace keel::bench {

// CGAL's hull in d dimensions is the boundary of its triangulation.
Race::Call cgal_hull_d(PointView<double> points, std::size_t sets) {
  using Triangulation = CGAL::Triangulation<CGAL::Epick_d<CGAL::Dynamic_dimension_tag>>;
  const auto dimension = static_cast<int>(points.dimension());
  std::vector<Triangulation::Point> own;
  for (std::size_t i = 0; i < points.size(); ++i) {
    own.emplace_back(dimension, points[i], points[i] + dimension);
  }
  return [turns = Turns(std::move(own), sets), dimension]() mutable {
    Triangulation triangulation(dimension);
    Triangulation::Full_cell_handle hint;
    for (const Triangulation::Point& point : turns.next()) {
      Triangulation::Locate_type where{};
      Triangulation::Face face(dimension);
      Triangulation::Facet facet;
      hint = triangulation.locate(point, where, face, facet, hint);
      // Points inside the hull so far need no place in the triangulation.
      if (where == Triangulation::OUTSIDE_CONVEX_HULL ||
          where == Triangulation::OUTSIDE_AFFINE_HULL) {
        hint = triangulation.insert(point, where, face, facet, hint)->full_cell();
      }
    }
    benchmark::DoNotOptimize(triangulation.number_of_full_cells());
  };
}

}  // namespace keel::bench
