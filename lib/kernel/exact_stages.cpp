#include "keel/detail/platform/compiler.hpp"
#include "kernel/balanced_edges.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/filter.hpp"
#include "kernel/integer.hpp"
#include "kernel/stack_stage.hpp"
#include "kernel/stage.hpp"

namespace keel::detail {

namespace {

thread_local StageCounts counts;

/// Stage 3: integers of any length.
template <Polynomial P, Coordinate T>
KEEL_NOINLINE Sign unbounded_sign(const Arguments<P, T>& points) {
  ++counts.on_heap;
  std::array<IntegerScale<T>, P::linear_in_columns ? P::dimension : 1> scales;
  for (const T* point : points) {
    for (std::size_t axis = 0; axis < P::dimension; ++axis) {
      scales[axis % scales.size()].include(point[axis]);
    }
  }
  Rows<Integer, P::to.size(), P::dimension> rows;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (std::size_t axis = 0; axis < P::dimension; ++axis) {
      const IntegerScale<T>& scale = scales[axis % scales.size()];
      rows[i][axis] = scale(points[P::to[i]][axis]) - scale(points[P::from[i]][axis]);
    }
  }
  return P::value(rows).sign();
}

template <Polynomial P, Coordinate T>
auto load(const Arguments<P, T>& points) {
  Coordinates<P, std::conditional_t<std::floating_point<T>, double, std::int64_t>> loaded;
  KEEL_UNROLL(5)
  for (std::size_t i = 0; i < P::points; ++i) {
    for (std::size_t axis = 0; axis < P::dimension; ++axis) {
      if constexpr (std::floating_point<T>) {
        loaded[i][axis] = exact_double(points[i][axis]);
      } else {
        loaded[i][axis] = points[i][axis];
      }
    }
  }
  return loaded;
}

/// Whether one point is so much larger than another that it may have spoiled the filter.
template <Polynomial P>
bool has_outlier(const Coordinates<P, double>& points) {
  std::array<double, P::points> sizes;
  for (std::size_t i = 0; i < P::points; ++i) {
    sizes[i] = std::abs(points[i][0]);
    for (std::size_t axis = 1; axis < P::dimension; ++axis) sizes[i] += std::abs(points[i][axis]);
  }
  return std::ranges::max(sizes) > outlier_ratio * std::ranges::min(sizes);
}

}  // namespace

StageCounts& stage_counts() { return counts; }

Sign sign_on_grid(double value) {
  ++counts.on_stack;
  return sign_of(value);
}

template <Polynomial P, Coordinate T>
Sign exact_sign(const Arguments<P, T>& points) {
  if constexpr (Builtin<T>) {
    const auto loaded = load<P, T>(points);
    if constexpr (is_orientation<P> && std::floating_point<T>) {
      if (has_outlier<P>(loaded)) {
        if (const std::optional<Sign> sign = sign_beside_outlier<P>(loaded)) return *sign;
      }
    }
    if (const std::optional<Sign> sign = stack_sign<P>(loaded)) {
      ++counts.on_stack;
      return *sign;
    }
  }
  return unbounded_sign<P, T>(points);
}

#define KEEL_INSTANTIATE_FOR(P, T) template Sign exact_sign<P, T>(const Arguments<P, T>&);
#define KEEL_INSTANTIATE(T)                   \
  KEEL_INSTANTIATE_FOR(CrossPolynomial, T)    \
  KEEL_INSTANTIATE_FOR(Orient2dPolynomial, T) \
  KEEL_INSTANTIATE_FOR(Orient3dPolynomial, T) \
  KEEL_INSTANTIATE_FOR(IncirclePolynomial, T) \
  KEEL_INSTANTIATE_FOR(InspherePolynomial, T)
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE
#undef KEEL_INSTANTIATE_FOR

}  // namespace keel::detail
