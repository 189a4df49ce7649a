#include "keel/kernel/exact_kernel.hpp"

#include <algorithm>

#include "keel/detail/platform/float_state.hpp"
#include "kernel/balanced_edges.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/elimination.hpp"
#include "kernel/filter.hpp"
#include "kernel/stage.hpp"

namespace keel {

using namespace detail;

namespace {

/// The sign of sum over the axes of term(b - a, d - c), which is of degree 2.
template <Coordinate T, std::invocable<Approx, Approx> Term>
Sign sum_over_axes(const T* a, const T* b, const T* c, const T* d, std::size_t dimension,
                   Term term) {
  if constexpr (Builtin<T>) {
    const StandardFloatState state;
    const auto difference = [](T x, T y) { return Approx::rounded(rounded_difference(x, y), 0); };
    Approx sum;
    for (std::size_t i = 0; i < dimension; ++i) {
      sum = sum + term(difference(b[i], a[i]), difference(d[i], c[i]));
    }
    if (const std::optional<Sign> sign = sum.sign()) return *sign;
  }
  const StageRecord record;
  IntegerScale<T> scale;
  for (const T* point : {a, b, c, d}) scale.include(point, dimension);
  Integer sum;
  for (std::size_t i = 0; i < dimension; ++i) {
    sum = sum + term(scale(b[i]) - scale(a[i]), scale(d[i]) - scale(c[i]));
  }
  return sum.sign();
}

template <Coordinate T>
Sign general_orientation(std::span<const T* const> simplex) {
  const std::size_t dimension = simplex.size() - 1;
  {
    const StandardFloatState state;
    if (dimension <= largest_carried_order) {
      Entries<Approx> edges = approximate_edges(simplex, dimension);
      if (const std::optional<Sign> sign = determinant(edges, dimension).sign()) return *sign;
    }
    if (const std::optional<Sign> sign = balanced_orientation(simplex)) return *sign;
  }
  const StageRecord record;
  boost::container::small_vector<IntegerScale<T>, 8> scales(dimension);
  bool axis_parallel = false;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    for (const T* point : simplex) scales[axis].include(point[axis]);
    axis_parallel = axis_parallel || std::ranges::all_of(simplex, [&](const T* point) {
                      return ExactKernel<T>::compare(point[axis], simplex[0][axis]) == Sign::zero;
                    });
  }
  if (axis_parallel) return Sign::zero;
  Entries<Integer> edges = edge_matrix<Integer>(
      simplex, dimension, [&](const T& x, std::size_t axis) { return scales[axis](x); });
  return determinant(edges, dimension).sign();
}

}  // namespace

template <Coordinate T>
Sign ExactKernel<T>::compare(const T& x, const T& y) {
  if constexpr (std::floating_point<T>) {
    const double a = exact_double(x);
    const double b = exact_double(y);
    if (!is_finite(a) || !is_finite(b)) throw_not_finite();
    return sign_of(Int128{order_key(a)} - order_key(b));
  } else if constexpr (std::integral<T>) {
    return sign_of(Int128{x} - y);
  } else {
    return sign_of(x.compare(y));
  }
}

template <Coordinate T>
Sign ExactKernel<T>::orient2d(const T* a, const T* b, const T* c) {
  return filtered_sign<Orient2dPolynomial, T>(a, b, c);
}

template <Coordinate T>
Sign ExactKernel<T>::orient3d(const T* a, const T* b, const T* c, const T* d) {
  return filtered_sign<Orient3dPolynomial, T>(a, b, c, d);
}

template <Coordinate T>
Sign ExactKernel<T>::orientation(std::span<const T* const> simplex) {
  switch (simplex.size()) {
    case 0:
      throw Error("an orientation needs at least one point");
    case 1:
      return Sign::positive;
    case 2:
      return compare(*simplex[1], *simplex[0]);
    case 3:
      return orient2d(simplex[0], simplex[1], simplex[2]);
    case 4:
      return orient3d(simplex[0], simplex[1], simplex[2], simplex[3]);
    default:
      return general_orientation(simplex);
  }
}

template <Coordinate T>
Sign ExactKernel<T>::cross(const T* a, const T* b, const T* c, const T* d) {
  return filtered_sign<CrossPolynomial, T>(a, b, c, d);
}

template <Coordinate T>
Sign ExactKernel<T>::dot(const T* a, const T* b, const T* c, const T* d, std::size_t dimension) {
  return sum_over_axes(a, b, c, d, dimension, []<Ring N>(const N& x, const N& y) { return x * y; });
}

template <Coordinate T>
Sign ExactKernel<T>::compare_distance(const T* a, const T* b, const T* c, const T* d,
                                      std::size_t dimension) {
  return sum_over_axes(a, b, c, d, dimension,
                       []<Ring N>(const N& x, const N& y) { return x * x - y * y; });
}

template <Coordinate T>
Sign ExactKernel<T>::incircle(const T* a, const T* b, const T* c, const T* d) {
  return filtered_sign<IncirclePolynomial, T>(a, b, c, d);
}

template <Coordinate T>
Sign ExactKernel<T>::insphere(const T* a, const T* b, const T* c, const T* d, const T* e) {
  return filtered_sign<InspherePolynomial, T>(a, b, c, d, e);
}

template <Coordinate T>
Sign ExactKernel<T>::side(const Hyperplane& plane, const T* point) {
  return plane.side(point);
}

#define KEEL_INSTANTIATE(T) template struct ExactKernel<T>;
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
