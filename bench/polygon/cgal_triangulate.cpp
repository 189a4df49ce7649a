#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <benchmark/benchmark.h>

#include <utility>
#include <vector>

#include "polygon/cgal_peers.hpp"

namespace keel::bench {
namespace cgal_triangulate {

struct Mark {
  bool is_reached = false;
  bool is_inside = false;
};

using Structure = CGAL::Triangulation_data_structure_2<
    CGAL::Triangulation_vertex_base_2<CGAL::Epick>,
    CGAL::Constrained_triangulation_face_base_2<
        CGAL::Epick, CGAL::Triangulation_face_base_with_info_2<Mark, CGAL::Epick>>>;
using Constrained = CGAL::Constrained_triangulation_2<CGAL::Epick, Structure>;
using ConstrainedDelaunay = CGAL::Constrained_Delaunay_triangulation_2<CGAL::Epick, Structure>;

std::size_t mark_inside(const Constrained& triangulation) {
  std::size_t inside = 0;
  std::vector<Constrained::Face_handle> open = {triangulation.infinite_face()};
  open[0]->info().is_reached = true;
  while (!open.empty()) {
    const Constrained::Face_handle face = open.back();
    open.pop_back();
    if (face->info().is_inside) ++inside;
    for (int i = 0; i < 3; ++i) {
      if (face->neighbor(i)->info().is_reached) continue;
      face->neighbor(i)->info() = {true, face->info().is_inside != face->is_constrained(i)};
      open.push_back(face->neighbor(i));
    }
  }
  return inside;
}

template <std::derived_from<Constrained> Triangulation>
Race::Call call_on(const Polygon& polygon) {
  std::vector<CGAL::Epick::Point_2> points;
  std::vector<std::pair<std::size_t, std::size_t>> edges;
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const auto ring = polygon.ring(r);
    const std::size_t first = points.size();
    for (std::size_t i = 0; i < ring.size(); ++i) {
      points.emplace_back(ring[i].rounded()[0], ring[i].rounded()[1]);
      edges.emplace_back(first + i, first + (i + 1) % ring.size());
    }
  }
  return [points = std::move(points), edges = std::move(edges)] {
    Triangulation triangulation;
    // This is what ConstrainedDelaunay::insert_constraints calls; Constrained has no such member.
    CGAL::internal::insert_constraints(triangulation, points, edges.begin(), edges.end());
    benchmark::DoNotOptimize(mark_inside(triangulation));
  };
}

}  // namespace cgal_triangulate

Race::Call cgal_constrained(const Polygon& polygon) {
  return cgal_triangulate::call_on<cgal_triangulate::Constrained>(polygon);
}

Race::Call cgal_constrained_delaunay(const Polygon& polygon) {
  return cgal_triangulate::call_on<cgal_triangulate::ConstrainedDelaunay>(polygon);
}

}  // namespace keel::bench
