#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "keel/detail/hull/facet_planes.hpp"
#include "keel/detail/kernel/flat.hpp"
#include "kernel/inline_kernel.hpp"
#include "support/predicates.hpp"

namespace keel::test {

struct CachedSides {
  std::string fault = {};  ///< the first wrong answer, if any
  int misleading = 0;      ///< points that the rounded height alone would have got wrong
  std::uint64_t exact_tests = 0;
};

/// Checks the side of every later point against the facet through the first d: by the facet's
/// cached plane, and by the kernel. Barycentric planes need points that span their space.
template <std::size_t D, WideCoordinate T>
CachedSides check_cached_sides(PointView<T> points) {
  const detail::InlineKernel<T> kernel;
  const auto d = static_cast<Index>(points.dimension());
  detail::FacetPlanes<detail::InlineKernel<T>, D> planes(kernel, points);
  if constexpr (D == detail::any_dimension) {
    const std::vector<Index> basis = detail::Flat(d).extend(kernel, points);
    if (basis.size() <= d) return {};
    planes.first_simplex(basis);
  }
  const detail::SimplexMesh<D> mesh(detail::all_indices(d + 1));
  planes.resize(d + 1);
  planes.set(mesh, {&d, 1});
  CachedSides result;
  for (Index point = d; point < points.size() && result.fault.empty(); ++point) {
    detail::OwnedPoints<T> simplex(points, mesh.vertices(d));
    simplex.push_back(points[point]);
    const Sign exact = exact_sign(PredicateKind::orientation, simplex.view());
    const double height = planes.height(d, point);
    if (planes.side(d, mesh.vertices(d), point, height, result.exact_tests) != exact) {
      result.fault = "the cached plane is wrong on point " + std::to_string(point);
    } else if (kernel_sign(kernel, PredicateKind::orientation, simplex.view()) != exact) {
      result.fault = "the kernel is wrong on point " + std::to_string(point);
    }
    result.misleading += detail::sign_of(height) != exact ? 1 : 0;
  }
  return result;
}

}  // namespace keel::test
