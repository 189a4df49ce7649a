#include "locate/cgal_map.hpp"

#include <CGAL/Arr_non_caching_segment_traits_2.h>
#include <CGAL/Arr_trapezoid_ric_point_location.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <memory>
#include <vector>

// The edges do not cross, so CGAL needs no constructions, and gets its lightest exact kernel.

namespace keel::bench {

namespace cgal_map {

using Traits = CGAL::Arr_non_caching_segment_traits_2<CGAL::Epick>;
using Arrangement = CGAL::Arrangement_2<Traits>;
using Map = CGAL::Arr_trapezoid_ric_point_location<Arrangement>;

struct Problem {
  Arrangement arrangement;
  std::vector<Traits::Point_2> queries;
};

PartCounts locate_queries(const Map& map, const Problem& problem) {
  PartCounts counts = {};  // CGAL's alternatives are in the opposite order
  for (const auto& query : problem.queries) {
    ++counts[static_cast<std::size_t>(2 - map.locate(query).which())];
  }
  return counts;
}

}  // namespace cgal_map

std::function<LocateQueries(bool)> cgal_trapezoidal_map(const Dcel& dcel,
                                                        PointView<double> queries) {
  using cgal_map::Traits;
  const auto point = [&](Index vertex) {
    const auto [x, y] = dcel.point(vertex).rounded();
    return Traits::Point_2(x, y);
  };
  std::vector<Traits::X_monotone_curve_2> segments;
  for (Index h = 0; h < dcel.half_edge_count(); h += 2) {
    segments.emplace_back(point(dcel.origin(h)), point(dcel.target(h)));
  }
  const auto problem = std::make_shared<cgal_map::Problem>();
  CGAL::insert_non_intersecting_curves(problem->arrangement, segments.begin(), segments.end());
  for (std::size_t i = 0; i < queries.size(); ++i) {
    problem->queries.emplace_back(queries[i][0], queries[i][1]);
  }
  return [problem](bool guaranteed) -> LocateQueries {
    const auto map = std::make_shared<const cgal_map::Map>(problem->arrangement, guaranteed);
    return [problem, map] { return cgal_map::locate_queries(*map, *problem); };
  };
}

}  // namespace keel::bench
