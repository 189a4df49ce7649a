#include "hull/measures.hpp"

#include <cmath>

#include "hull/hull_data.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/hull/exact.hpp"
#include "kernel/compensated_sum.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/elimination.hpp"

// Measures are sums of determinants over the boundary's simplices, all of one sign. Each is tried
// in doubles with an error bound, and done exactly where that falls short.

namespace keel {

using namespace detail;

namespace {

/// The relative error allowed to a sum before its last few roundings: under a quarter of 10^-12.
constexpr double accuracy = 0x1p-42;

Rational factorial(std::size_t n) {
  BigInt product = 1;
  for (std::size_t factor = 2; factor <= n; ++factor) product *= factor;
  return {product};
}

/// The determinant of the edges' dot products: the square of the parallelotope's measure.
template <MatrixEntry N>
N gram_determinant(const Entries<N>& edges, std::size_t dimension) {
  const std::size_t count = edges.size() / dimension;
  Entries<N> gram(count * count);
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      N sum{};
      for (std::size_t axis = 0; axis < dimension; ++axis) {
        sum = sum + edges[i * dimension + axis] * edges[j * dimension + axis];
      }
      gram[i * count + j] = gram[j * count + i] = sum;
    }
  }
  return determinant(gram, count);
}

/// The exact value of `form`, which is homogeneous of this degree in the corners' edges.
template <WideCoordinate T, std::invocable<Entries<Integer>&> Form>
Rational exact_form(std::span<const T* const> corners, std::size_t dimension, std::size_t degree,
                    const Form& form) {
  IntegerScale<T> scale;
  for (const T* corner : corners) scale.include(corner, dimension);
  const BigInt unit = scale.unit().to_big();
  Entries<Integer> edges = scaled_edges(corners, dimension, scale);
  return {form(edges).to_big(), BigInt(pow(unit, static_cast<unsigned>(degree)))};
}

/// The root times 2^shift, also where the square is beyond the range of doubles.
double square_root(const Rational& square, long shift) {
  if (square == 0) return 0;
  const long half_exponent =
      (static_cast<long>(msb(numerator(square))) - static_cast<long>(msb(denominator(square)))) / 2;
  const Rational power(BigInt(1) << static_cast<unsigned long>(2 * std::abs(half_exponent)));
  const Rational near_one = half_exponent < 0 ? Rational(square * power) : Rational(square / power);
  return std::scalbln(std::sqrt(to_double(near_one)), half_exponent + shift);
}

template <WideCoordinate T>
bool has_volume(const Hull<T>& hull) {
  return hull.dimension() == static_cast<int>(hull.ambient_dimension());
}

}  // namespace

template <WideCoordinate T>
Rational exact_volume(const Hull<T>& hull) {
  if (!has_volume(hull)) return 0;
  const std::size_t dimension = hull.ambient_dimension();
  Rational sum;
  for_each_simplex(hull, true, [&](std::span<const T* const> corners) {
    sum += abs(exact_form(corners, dimension, dimension,
                          [&](Entries<Integer>& edges) { return determinant(edges, dimension); }));
  });
  return sum / factorial(dimension);
}

template <WideCoordinate T>
double detail::rounded_volume(const Hull<T>& hull) {
  if (!has_volume(hull)) return 0;
  // A small hull gets the nearest double, so that a unit cube has volume 1 and not almost 1.
  constexpr std::size_t few_simplices = 2048;
  if (hull.simplices().size() <= few_simplices) return to_double(exact_volume(hull));

  const StandardFloatState state;
  const std::size_t dimension = hull.ambient_dimension();
  CompensatedSum sum;
  CompensatedSum error;
  for_each_simplex(hull, true, [&](std::span<const T* const> corners) {
    Entries<Approx> edges = approximate_edges(corners, dimension);
    Approx term = determinant(edges, dimension);
    if (!term.sign()) {
      const auto form = [&](Entries<Integer>& exact) { return determinant(exact, dimension); };
      term = Approx::rounded(to_double(exact_form(corners, dimension, dimension, form)), 0);
    }
    sum.add(std::abs(term.value));
    error.add(term.error);
  });
  const bool accurate = is_finite(sum.total()) && error.total() <= accuracy * sum.total();
  return to_double(accurate ? to_rational(sum.total()) / factorial(dimension) : exact_volume(hull));
}

template <WideCoordinate T>
double detail::rounded_boundary_measure(const Hull<T>& hull) {
  // Not by a cast: clang turns an unsigned 0 into -0 when the caller rounds down.
  if (hull.dimension() <= 1) return hull.dimension() == 1 ? 2 : 0;
  const StandardFloatState state;
  const std::size_t dimension = hull.ambient_dimension();
  const auto edge_count = static_cast<std::size_t>(hull.dimension() - 1);
  const Rational parts = factorial(edge_count);
  const double rounded_parts = to_double(parts);
  // Tiny terms are summed at a larger scale, where they are not subnormal.
  constexpr int shift = 200;
  CompensatedSum tiny;
  CompensatedSum sum;
  for_each_simplex(hull, false, [&](std::span<const T* const> corners) {
    const Approx square = gram_determinant(approximate_edges(corners, dimension), dimension);
    if (square.error < accuracy * square.value && rounded_parts < 0x1p500) {
      sum.add(std::sqrt(square.value) / rounded_parts);
    } else {
      const auto form = [&](Entries<Integer>& edges) { return gram_determinant(edges, dimension); };
      const Rational exact = exact_form(corners, dimension, 2 * edge_count, form) / (parts * parts);
      const double raised = square_root(exact, shift);
      if (raised < 1) {
        tiny.add(raised);
      } else {
        sum.add(square_root(exact, 0));
      }
    }
  });
  return sum.total() + std::ldexp(tiny.total(), -shift);
}

#define KEEL_INSTANTIATE(T)                               \
  template Rational exact_volume(const Hull<T>&);         \
  template double detail::rounded_volume(const Hull<T>&); \
  template double detail::rounded_boundary_measure(const Hull<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
