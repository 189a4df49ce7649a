#pragma once

// Where two lines a, b, c meet: the cross product of their rows, as homogeneous coordinates.

#include "kernel/construction.hpp"

namespace keel::detail {

template <Ring N>
Homogeneous<N> cross_product_of_rows(const std::array<N, 3>& p, const std::array<N, 3>& q) {
  return {p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]};
}

template <WideCoordinate T>
Homogeneous<Integer> exact_crossing_of_rows(const T* p, const T* q) {
  const auto integers = [](const T* row) -> std::array<Integer, 3> {
    IntegerScale<T> scale;
    scale.include(row, 3);
    return {scale(row[0]), scale(row[1]), scale(row[2])};
  };
  Homogeneous<Integer> value = cross_product_of_rows(integers(p), integers(q));
  if (value.w.sign() == Sign::zero) throw Error("parallel lines have no crossing");
  if (value.w.sign() == Sign::positive) return value;
  return {-value.x, -value.y, -value.w};
}

/// Nothing if doubles give no bound. It needs a StandardFloatState.
inline std::optional<ExactPoint> lazy_crossing_of_rows(const double* p, const double* q) {
  const auto estimates = [](const double* row) -> std::array<Approx, 3> {
    return {Approx::of(row[0]), Approx::of(row[1]), Approx::of(row[2])};
  };
  const Homogeneous<Approx> value = cross_product_of_rows(estimates(p), estimates(q));
  const Approx x = value.x / value.w;
  const Approx y = value.y / value.w;
  if (!is_finite(x.error + y.error)) return std::nullopt;

  auto how = std::make_shared<Construction>();
  how->error = {x.error, y.error};
  how->operands = {{{p[0], q[0]}, {p[1], q[1]}, {p[2], q[2]}}};
  how->evaluate = [](const Construction& kept) {
    const auto& [a, b, c, unused] = kept.operands;
    return exact_crossing_of_rows(std::array{a[0], b[0], c[0]}.data(),
                                  std::array{a[1], b[1], c[1]}.data());
  };
  return make_point({x.value, y.value}, std::move(how));
}

template <WideCoordinate T>
ExactPoint crossing_of_rows(const T* p, const T* q) {
  if constexpr (std::same_as<T, double>) {
    if (std::optional<ExactPoint> lazy = lazy_crossing_of_rows(p, q)) return *std::move(lazy);
  }
  return point_with_value(exact_crossing_of_rows(p, q));
}

}  // namespace keel::detail
