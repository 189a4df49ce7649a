#include "support/predicates.hpp"

#include <numeric>

#include "kernel/coordinate_types.hpp"
#include "support/exact_algebra.hpp"

namespace keel::test {
namespace {

/// From the first point to each of the others.
IntegerRows edges_from_first(const IntegerRows& points) {
  std::vector<Index> others(points.size() - 1);
  std::iota(others.begin(), others.end(), 1);
  return differences(points, others, 0);
}

BigInt predicate_value(PredicateKind kind, const IntegerRows& points) {
  IntegerRows edges = edges_from_first(points);
  const auto second_arrow = [&] { return edges_from_first({points[2], points[3]})[0]; };
  switch (kind) {
    case PredicateKind::compare:
      return -edges[0][0];
    case PredicateKind::cross:
      return determinant({edges[0], second_arrow()});
    case PredicateKind::dot:
      return inner_product(edges[0], second_arrow());
    case PredicateKind::compare_distance:
      return inner_product(edges[0], edges[0]) - inner_product(second_arrow(), second_arrow());
    case PredicateKind::incircle:
    case PredicateKind::insphere:
      // Lifted to the paraboloid, a point inside the sphere lies below the others' hyperplane.
      for (IntegerRow& edge : edges) edge.push_back(inner_product(edge, edge));
      return -determinant(edges);
    default:
      return determinant(edges);
  }
}

}  // namespace

std::vector<Predicate> all_predicates(std::size_t highest_dimension) {
  std::vector<Predicate> predicates = {
      {"compare", PredicateKind::compare, 1, 2},   {"orient2d", PredicateKind::orient2d, 2, 3},
      {"orient3d", PredicateKind::orient3d, 3, 4}, {"cross", PredicateKind::cross, 2, 4},
      {"incircle", PredicateKind::incircle, 2, 4}, {"insphere", PredicateKind::insphere, 3, 5},
  };
  for (std::size_t d = 1; d <= highest_dimension; ++d) {
    const std::string in = " in " + std::to_string(d) + "D";
    predicates.push_back({"orientation" + in, PredicateKind::orientation, d, d + 1});
    predicates.push_back({"dot" + in, PredicateKind::dot, d, 4});
    predicates.push_back({"compare_distance" + in, PredicateKind::compare_distance, d, 4});
    predicates.push_back({"side" + in, PredicateKind::side, d, d + 1});
  }
  return predicates;
}

template <Coordinate T>
Sign exact_sign(PredicateKind kind, PointView<T> points) {
  return static_cast<Sign>(predicate_value(kind, integer_points(points).rows).sign());
}

#define KEEL_INSTANTIATE(T) template Sign exact_sign(PredicateKind, PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::test
