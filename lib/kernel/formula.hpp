#pragma once

#include <concepts>
#include <optional>

#include "keel/rational.hpp"
#include "kernel/approx.hpp"

// Predicates that are too rare to deserve a bound of their own. A formula is written once, and runs
// on Approx first and on rationals if that leaves its sign in doubt.

namespace keel::detail {

template <class Number>
concept ApproxOrRational = std::same_as<Number, Approx> || std::same_as<Number, Rational>;

template <ApproxOrRational Number, Coordinate T>
Number number(const T& x) {
  if constexpr (std::same_as<Number, Approx>) {
    return Approx::of(x);
  } else {
    return to_rational(x);
  }
}

/// A formula written once, as a lambda whose template parameter is its number type.
template <class F>
concept Formula = requires(const F& formula) {
  { formula.template operator()<Approx>() } -> std::same_as<Approx>;
};

/// The exact sign: from doubles with an error bound if they settle it, and otherwise from
/// rationals.
template <Formula F>
Sign filtered_sign(const F& formula) {
  if (const std::optional<Sign> sure = formula.template operator()<Approx>().sign()) return *sure;
  const Rational value = formula.template operator()<Rational>();
  return static_cast<Sign>(value.sign());
}

}  // namespace keel::detail
