#pragma once

#include <array>
#include <atomic>
#include <cmath>
#include <memory>
#include <optional>
#include <span>

#include "keel/detail/platform/float_state.hpp"
#include "keel/kernel/exact_point.hpp"
#include "kernel/approx.hpp"
#include "kernel/integer.hpp"
#include "kernel/polynomials.hpp"

// How an ExactPoint is made. A recipe is one formula, run on Approx for the estimate and on Integer
// for the value. The value is computed lazily only if all the operands are plain doubles, so no
// point ever refers to a chain of earlier constructions.

namespace keel::detail {

/// (x / w, y / w).
template <Ring N>
struct Homogeneous {
  N x, y, w;
};

/// `offset` takes the other operands less the first, and gives the result less the first. Scaling
/// the operands must scale it alike. Where w is zero, `undefined` says why.
template <class R>
concept Recipe = requires(const Rows<Approx, R::operands - 1, 2>& rows) {
  { R::offset(rows) } -> std::same_as<Homogeneous<Approx>>;
  { R::undefined } -> std::convertible_to<const char*>;
};

struct Construction {
  Construction() = default;
  Construction(const Construction&) = delete;
  Construction& operator=(const Construction&) = delete;
  ~Construction() { delete known.load(); }

  /// With w > 0.
  const Homogeneous<Integer>& value() const;

  std::array<double, 2> error = {};  // of the point's estimate
  std::array<std::array<double, 2>, 4> operands = {};
  Homogeneous<Integer> (*evaluate)(const Construction&) = nullptr;
  mutable std::atomic<const Homogeneous<Integer>*> known = nullptr;
};

inline Approx estimate_of(const ExactPoint& point, std::size_t axis) {
  const Construction* how = construction_of(point);
  return {doubles_of(point)[axis], how == nullptr ? 0 : how->error[axis]};
}

/// Multiplies the points by one positive factor that makes integers of them, and returns it.
Integer scale_to_integers(std::span<const ExactPoint* const> points,
                          std::span<std::array<Integer, 2>> scaled);

/// The point with this value, for w > 0. It is plain if doubles hold it.
ExactPoint point_with_value(const Homogeneous<Integer>& value);

/// base + offset, with the sum's own rounding error measured and not bounded (Knuth's TwoSum), so
/// that a short offset usually proves the estimate correctly rounded.
inline Approx moved_by(double base, Approx offset) {
  const double sum = base + offset.value;
  const double taken = sum - base;
  const double lost = (base - (sum - taken)) + (offset.value - taken);
  return {sum, (std::abs(lost) + offset.error) * (1 + 0x1p-51)};
}

template <Recipe R>
using Operands = std::array<const ExactPoint*, R::operands>;

template <Recipe R>
Homogeneous<Integer> evaluate_exactly(const Operands<R>& operands) {
  Rows<Integer, R::operands, 2> scaled;
  const Integer unit = scale_to_integers(operands, scaled);
  Rows<Integer, R::operands - 1, 2> rows;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    rows[i] = {scaled[i + 1][0] - scaled[0][0], scaled[i + 1][1] - scaled[0][1]};
  }
  auto [x, y, w] = R::offset(rows);
  if (w.sign() == Sign::zero) throw Error(R::undefined);
  x.add_product(scaled[0][0], w);
  y.add_product(scaled[0][1], w);
  if (w.sign() == Sign::negative) return {-x, -y, -w * unit};
  return {std::move(x), std::move(y), w * unit};
}

template <Recipe R>
Homogeneous<Integer> evaluate_kept(const Construction& how) {
  std::array<ExactPoint, R::operands> points;
  Operands<R> operands;
  for (std::size_t i = 0; i < R::operands; ++i) {
    points[i] = make_point(how.operands[i], nullptr);
    operands[i] = &points[i];
  }
  return evaluate_exactly<R>(operands);
}

/// Nothing if an operand is itself constructed, or if doubles give no bound.
template <Recipe R>
std::optional<ExactPoint> construct_lazily(const Operands<R>& operands) {
  for (const ExactPoint* operand : operands) {
    if (construction_of(*operand) != nullptr) return std::nullopt;
  }
  const StandardFloatState state;
  const double* base = doubles_of(*operands[0]);
  Rows<Approx, R::operands - 1, 2> rows;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const double* other = doubles_of(*operands[i + 1]);
    rows[i] = {Approx::rounded(other[0] - base[0], 0), Approx::rounded(other[1] - base[1], 0)};
  }
  const Homogeneous<Approx> offset = R::offset(rows);
  const Approx x = moved_by(base[0], offset.x / offset.w);
  const Approx y = moved_by(base[1], offset.y / offset.w);
  if (!is_finite(x.error + y.error)) return std::nullopt;

  auto how = std::make_shared<Construction>();
  how->error = {x.error, y.error};
  how->evaluate = evaluate_kept<R>;
  for (std::size_t i = 0; i < R::operands; ++i) {
    how->operands[i] = {doubles_of(*operands[i])[0], doubles_of(*operands[i])[1]};
  }
  return make_point({x.value, y.value}, std::move(how));
}

template <Recipe R>
ExactPoint construct(const Operands<R>& operands) {
  static_assert(R::operands <= std::tuple_size_v<decltype(Construction::operands)>);
  if (std::optional<ExactPoint> lazy = construct_lazily<R>(operands)) return *std::move(lazy);
  return point_with_value(evaluate_exactly<R>(operands));
}

}  // namespace keel::detail
