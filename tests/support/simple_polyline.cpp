#include "support/simple_polyline.hpp"

#include <vector>

#include "keel/kernel/exact_kernel.hpp"

namespace keel::test {

namespace {

using PolylineKernel = ExactKernel<double>;

bool lies_on_segment(const double* p, const double* a, const double* b) {
  return PolylineKernel::orient2d(a, b, p) == Sign::zero &&
         PolylineKernel::dot(p, a, p, b, 2) != Sign::positive;
}

bool straddles(const double* a, const double* b, const double* c, const double* d) {
  return PolylineKernel::orient2d(a, b, c) * PolylineKernel::orient2d(a, b, d) == Sign::negative;
}

bool stays_simple(const std::vector<const double*>& corners, const double* next) {
  for (std::size_t i = 1; i < corners.size(); ++i) {
    const double* a = corners[i - 1];
    const double* b = corners[i];
    if (lies_on_segment(next, a, b) || lies_on_segment(a, corners.back(), next) ||
        (straddles(a, b, corners.back(), next) && straddles(corners.back(), next, a, b))) {
      return false;
    }
  }
  return true;
}

}  // namespace

NamedPoints simple_polyline_from(const NamedPoints& points) {
  NamedPoints polyline{"polyline from " + points.name, 2};
  std::vector<const double*> corners;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double* next = points[i];
    if (corners.empty() || next[0] != corners.back()[0] || next[1] != corners.back()[1]) {
      if (!stays_simple(corners, next)) continue;
      corners.push_back(next);
    }
    polyline.add({next[0], next[1]});
  }
  return polyline;
}

}  // namespace keel::test
