#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "keel/kernel.hpp"

// The kernel's predicates as values, so that one test can loop over them all.

namespace keel::test {

enum class PredicateKind {
  compare,
  orient2d,
  orient3d,
  orientation,
  cross,
  dot,
  compare_distance,
  incircle,
  insphere,
  side,  ///< of the last point, to the hyperplane through the others
};

struct Predicate {
  std::string name;
  PredicateKind kind;
  std::size_t dimension;
  std::size_t arity;  ///< the number of points it takes
};

/// Every predicate, and those of any dimension in each up to the given one.
std::vector<Predicate> all_predicates(std::size_t highest_dimension);

/// The right answer, from the definition in exact arithmetic that shares no code with the library.
template <Coordinate T>
Sign exact_sign(PredicateKind kind, PointView<T> points);

/// The kernel's answer.
template <Kernel K>
Sign kernel_sign(const K& kernel, PredicateKind kind, PointView<typename K::Coordinate> points) {
  using T = typename K::Coordinate;
  std::vector<const T*> p(points.size());
  for (std::size_t i = 0; i < p.size(); ++i) p[i] = points[i];
  const std::size_t dimension = points.dimension();
  switch (kind) {
    case PredicateKind::compare:
      return kernel.compare(*p[0], *p[1]);
    case PredicateKind::orient2d:
      return kernel.orient2d(p[0], p[1], p[2]);
    case PredicateKind::orient3d:
      return kernel.orient3d(p[0], p[1], p[2], p[3]);
    case PredicateKind::orientation:
      return kernel.orientation(p);
    case PredicateKind::cross:
      return kernel.cross(p[0], p[1], p[2], p[3]);
    case PredicateKind::dot:
      return kernel.dot(p[0], p[1], p[2], p[3], dimension);
    case PredicateKind::compare_distance:
      return kernel.compare_distance(p[0], p[1], p[2], p[3], dimension);
    case PredicateKind::incircle:
      return kernel.incircle(p[0], p[1], p[2], p[3]);
    case PredicateKind::insphere:
      return kernel.insphere(p[0], p[1], p[2], p[3], p[4]);
    case PredicateKind::side:
      break;
  }
  const auto plane = detail::hyperplane_through<T>({p.data(), dimension});
  return plane ? kernel.side(*plane, p.back()) : Sign::zero;
}

}  // namespace keel::test
