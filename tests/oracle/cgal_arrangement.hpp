#pragma once

#include <cstddef>
#include <set>

#include "keel/kernel/point_view.hpp"

namespace keel::test {

/// What an arrangement is, whatever its numbering.
struct ArrangementShape {
  std::multiset<std::size_t> vertex_degrees;
  std::multiset<std::size_t> bounded_face_sizes;
  std::multiset<std::size_t> unbounded_face_sizes;

  bool operator==(const ArrangementShape&) const = default;
};

/// By Arrangement_2 on the kernel with exact constructions, for rows a, b, c.
ArrangementShape cgal_arrangement(PointView<double> lines);

}  // namespace keel::test
