#include "oracle/cgal_arrangement.hpp"

#include <CGAL/Arr_linear_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <algorithm>
#include <vector>

namespace keel::test {

ArrangementShape cgal_arrangement(PointView<double> lines) {
  using Traits = CGAL::Arr_linear_traits_2<CGAL::Epeck>;
  CGAL::Arrangement_2<Traits> arranged;
  std::vector<CGAL::Epeck::Line_2> inserted;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const CGAL::Epeck::Line_2 line(lines[i][0], lines[i][1], lines[i][2]);
    // CGAL 5.5.1 can crash on a line that it already has.
    if (std::count(inserted.begin(), inserted.end(), line) +
            std::count(inserted.begin(), inserted.end(), line.opposite()) >
        0)
      continue;
    inserted.push_back(line);
    CGAL::insert(arranged, Traits::X_monotone_curve_2(line));
  }
  ArrangementShape shape;
  for (const auto vertex : arranged.vertex_handles()) shape.vertex_degrees.insert(vertex->degree());
  for (const auto face : arranged.face_handles()) {
    std::size_t size = 0;
    auto half_edge = face->outer_ccb();
    do {
      if (!half_edge->is_fictitious()) ++size;
    } while (++half_edge != face->outer_ccb());
    (face->is_unbounded() ? shape.unbounded_face_sizes : shape.bounded_face_sizes).insert(size);
  }
  return shape;
}

}  // namespace keel::test
