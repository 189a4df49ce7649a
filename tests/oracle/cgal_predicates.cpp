#include "oracle/cgal_predicates.hpp"

#if defined(CGAL_DISABLE_GMP)
#include <CGAL/MP_Float.h>
using ExactFloat = CGAL::MP_Float;
#else
#include <CGAL/Gmpzf.h>
using ExactFloat = CGAL::Gmpzf;
#endif
#include <CGAL/determinant.h>
#include <CGAL/predicates/kernel_ftC2.h>
#include <CGAL/predicates/kernel_ftC3.h>

#include <vector>

namespace keel::test {

// These are the formulas behind CGAL's kernels, which would take several times as long to compile.
std::optional<Sign> cgal_sign(PredicateKind kind, PointView<double> points) {
  std::vector<ExactFloat> v;
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) v.emplace_back(points[i][axis]);
  }
  const auto sign = [](CGAL::Sign found) { return static_cast<Sign>(found); };
  switch (kind) {
    case PredicateKind::orient2d:
      return sign(CGAL::orientationC2(v[0], v[1], v[2], v[3], v[4], v[5]));
    case PredicateKind::orient3d:
      return sign(CGAL::orientationC3(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9],
                                      v[10], v[11]));
    case PredicateKind::incircle:
      return sign(CGAL::side_of_oriented_circleC2(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7]));
    case PredicateKind::insphere:
      return sign(CGAL::side_of_oriented_sphereC3(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7],
                                                  v[8], v[9], v[10], v[11], v[12], v[13], v[14]));
    default:
      return std::nullopt;
  }
}

}  // namespace keel::test
