#include "keel/kernel/hyperplane.hpp"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <string>

#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/elimination.hpp"
#include "kernel/point_checks.hpp"

namespace keel {

namespace detail {

struct PlaneEquation {
  std::vector<Integer> exact;   // a1, ..., ad, b with no common factor
  std::vector<double> rounded;  // the same times a power of two, all below 1
};

}  // namespace detail

using namespace detail;

namespace {

/// The values divided by a power of two that brings the first `leading` of them below 1.
std::vector<double> round_together(const std::vector<Integer>& values, std::size_t leading,
                                   long extra_exponent = 0) {
  boost::container::small_vector<Integer::Rounded, 32> parts;
  long top = 0;
  for (const Integer& value : values) {
    parts.push_back(value.rounded());
    if (parts.size() <= leading) top = std::max(top, parts.back().exponent);
  }
  std::vector<double> rounded;
  rounded.reserve(values.size());
  for (const Integer::Rounded& part : parts) {
    rounded.push_back(std::scalbln(part.fraction, part.exponent - top + extra_exponent));
  }
  return rounded;
}

Hyperplane reduced_hyperplane(std::vector<Integer> exact) {
  Integer divisor;
  for (std::size_t i = 0; i < exact.size() && !divisor.is_one(); ++i) {
    divisor = Integer::gcd(divisor, exact[i]);
  }
  if (!divisor.is_one() && divisor.sign() != Sign::zero) {
    for (Integer& value : exact) value = value.divided_by(divisor);
  }
  std::vector<double> rounded = round_together(exact, exact.size());
  return Hyperplane(
      std::make_shared<const PlaneEquation>(PlaneEquation{std::move(exact), std::move(rounded)}));
}

bool all_zero(std::span<const Integer> values) {
  return std::ranges::all_of(values, [](const Integer& x) { return x.sign() == Sign::zero; });
}

/// a·point + b, times the factor of a scale that includes every coordinate with a coefficient.
template <Coordinate T>
Integer evaluate(const Hyperplane& plane, const T* point, IntegerScale<T> scale) {
  const std::vector<Integer>& exact = equation_of(plane).exact;
  Integer sum = exact.back() * scale.unit();
  for (std::size_t axis = 0; axis < plane.dimension(); ++axis) {
    if (exact[axis].sign() != Sign::zero) sum.add_product(exact[axis], scale(point[axis]));
  }
  return sum;
}

/// a / |a|, then b / |a|.
std::vector<double> unit_equation(const Hyperplane& plane) {
  const StandardFloatState state;
  const std::size_t dimension = plane.dimension();
  // With |a| below 1, b overflows only if the quotient does.
  std::vector<double> scaled = round_together(equation_of(plane).exact, dimension, -6);
  double squares = 0;
  for (std::size_t axis = 0; axis < dimension; ++axis) squares += scaled[axis] * scaled[axis];
  for (double& value : scaled) value /= std::sqrt(squares);
  return scaled;
}

}  // namespace

Hyperplane::Hyperplane(std::shared_ptr<const PlaneEquation> equation)
    : equation_(std::move(equation)) {}

std::size_t Hyperplane::dimension() const { return equation_->exact.size() - 1; }

void Hyperplane::require_dimension(std::size_t of_point) const {
  if (of_point != dimension()) detail::throw_wrong_width("the point has", of_point, dimension());
}

// The filter holds in every floating-point state. With e = 2^-52, a term suffers the rounding of
// its coefficient, its coordinate, its product and d sums: (d + 3) e, and one more e covers the
// second order. Underflow costs 2^-1022 an operation, or that times |x| in a coefficient. The
// coefficients are below 1, so nothing overflows while the coordinates' sum is below 2^1000.
template <Coordinate T>
Sign Hyperplane::side(const T* point) const {
  const std::vector<double>& rounded = equation_->rounded;
  double value = rounded.back();
  double terms = std::abs(value);
  double reach = 1;
  for (std::size_t axis = 0; axis < dimension(); ++axis) {
    const double x = Approx::of(point[axis]).value;
    value += rounded[axis] * x;
    terms += std::abs(rounded[axis] * x);
    reach += std::abs(x);
  }
  const double bound = static_cast<double>(dimension() + 4) * 0x1p-52 * terms + 0x1p-1000 * reach;
  if (std::abs(value) > bound && reach < 0x1p1000) return sign_of(value);
  const StageRecord record;
  // The equations of a flat in high dimensions are mostly zeros.
  IntegerScale<T> scale;
  for (std::size_t axis = 0; axis < dimension(); ++axis) {
    if (equation_->exact[axis].sign() != Sign::zero || !(reach < 0x1p1000))
      scale.include(point[axis]);
  }
  return evaluate(*this, point, std::move(scale)).sign();
}

std::vector<double> Hyperplane::normal() const {
  std::vector<double> equation = unit_equation(*this);
  equation.pop_back();
  return equation;
}

double Hyperplane::offset() const { return unit_equation(*this).back(); }

Hyperplane Hyperplane::flipped() const {
  PlaneEquation equation = *equation_;
  for (Integer& value : equation.exact) value = -value;
  for (double& value : equation.rounded) value = -value;
  return Hyperplane(std::make_shared<const PlaneEquation>(std::move(equation)));
}

bool Hyperplane::operator==(const Hyperplane& other) const {
  return equation_->exact == other.equation_->exact;
}

std::vector<BigInt> coefficients(const Hyperplane& plane) {
  std::vector<BigInt> result;
  for (const Integer& value : equation_of(plane).exact) result.push_back(value.to_big());
  return result;
}

Hyperplane make_hyperplane(std::span<const Rational> coefficients) {
  IntegerScale<Rational> scale;
  scale.include(coefficients.data(), coefficients.size());
  std::vector<Integer> exact;
  for (const Rational& value : coefficients) exact.push_back(scale(value));
  if (exact.size() < 2 || all_zero({exact.data(), exact.size() - 1})) {
    throw Error("a hyperplane needs a normal that is not zero");
  }
  return reduced_hyperplane(std::move(exact));
}

namespace detail {

template <Coordinate T>
std::optional<Hyperplane> hyperplane_through(std::span<const T* const> points) {
  const std::size_t dimension = points.size();
  IntegerScale<T> scale;
  for (const T* point : points) scale.include(point, dimension);
  const Integer unit = scale.unit();
  Entries<Integer> edges = scaled_edges(points, dimension, scale);
  const Entries<Integer> normal = cofactors(edges, dimension);
  if (all_zero({normal.data(), dimension})) return std::nullopt;
  std::vector<Integer> exact(dimension + 1);
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    exact[axis] = normal[axis] * unit;
    exact.back().add_product(normal[axis], -scale(points[0][axis]));
  }
  return reduced_hyperplane(std::move(exact));
}

template <Coordinate T>
std::vector<Hyperplane> hyperplanes_of_simplex(std::span<const T* const> simplex) {
  Entries<Integer> rows;
  for (const T* point : simplex) {
    std::ranges::move(homogeneous_row(point, simplex.size() - 1), std::back_inserter(rows));
  }
  const ExactInverse inverse(std::move(rows), simplex.size());
  std::vector<Hyperplane> planes;
  for (std::size_t i = 0; i < simplex.size() && inverse.determinant_sign() != Sign::zero; ++i) {
    std::vector<Integer> values(simplex.size());
    values[i] = Integer(-1);
    std::vector<Integer> exact = inverse.solve(std::move(values));
    std::ranges::rotate(exact, exact.begin() + 1);  // the constant comes last
    planes.push_back(reduced_hyperplane(std::move(exact)));
  }
  return planes;
}

template <Coordinate T>
Hyperplane axis_hyperplane(const T* point, std::size_t axis, std::size_t dimension) {
  IntegerScale<T> scale;
  scale.include(point[axis]);
  std::vector<Integer> exact(dimension + 1);
  exact[axis] = scale.unit();
  exact.back() = -scale(point[axis]);
  return reduced_hyperplane(std::move(exact));
}

template <Coordinate T>
Hyperplane turn_to_point(const Hyperplane& plane, const Hyperplane& other, const T* point) {
  IntegerScale<T> scale;
  scale.include(point, plane.dimension());
  const Integer on_plane = evaluate(plane, point, scale);
  if (on_plane.sign() == Sign::zero) return plane;
  const Integer on_other = evaluate(other, point, scale);
  const Integer sign(static_cast<int>(on_other.sign()));
  // Only a kernel that is not exact can get here with the point on `other`.
  if (on_other.sign() == Sign::zero) return other;
  std::vector<Integer> exact = equation_of(plane).exact;
  for (std::size_t i = 0; i < exact.size(); ++i) {
    exact[i].eliminate(on_other, on_plane, equation_of(other).exact[i], sign);
  }
  return reduced_hyperplane(std::move(exact));
}

Sign normal_sign(const Hyperplane& plane, std::size_t axis) {
  return equation_of(plane).exact[axis].sign();
}

std::size_t hash_of(const Hyperplane& plane) {
  std::size_t hash = 0;
  for (const Integer& value : equation_of(plane).exact) {
    hash = (hash ^ value.hash()) * 0x9E37'79B9'7F4A'7C15U;
  }
  return hash;
}

}  // namespace detail

#define KEEL_INSTANTIATE(T)                                                                   \
  template Sign Hyperplane::side(const T*) const;                                             \
  template std::optional<Hyperplane> detail::hyperplane_through(std::span<const T* const>);   \
  template std::vector<Hyperplane> detail::hyperplanes_of_simplex(std::span<const T* const>); \
  template Hyperplane detail::axis_hyperplane(const T*, std::size_t, std::size_t);            \
  template Hyperplane detail::turn_to_point(const Hyperplane&, const Hyperplane&, const T*);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
