#include <limits>
#include <string>

#include "keel/kernel/exact_coordinates.hpp"
#include "kernel/construction.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel {

using namespace detail;

namespace {

std::array<Rational, 2> quotients(const Homogeneous<Integer>& value) {
  const BigInt w = value.w.to_big();
  return {Rational(value.x.to_big(), w), Rational(value.y.to_big(), w)};
}

ExactPoint point_at_rationals(const std::array<Rational, 2>& point) {
  const StandardFloatState state;
  std::array<double, 2> estimate = {};
  std::array<double, 2> error = {};
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const double nearest = to_double(point[axis]);
    if (!is_finite(nearest)) {
      error[axis] = std::numeric_limits<double>::infinity();
      continue;
    }
    estimate[axis] = nearest;
    if (to_rational(nearest) != point[axis]) error[axis] = Approx::rounded(nearest, 0).error;
  }
  if (error[0] == 0 && error[1] == 0) return make_point(estimate, nullptr);

  IntegerScale<Rational> scale;
  scale.include(point.data(), 2);
  const Integer unit = scale.unit();
  auto how = std::make_shared<Construction>();
  how->error = error;
  how->known = new Homogeneous<Integer>{scale(point[0]), scale(point[1]), unit};
  return make_point(estimate, std::move(how));
}

/// Whether all values within the bound round to the estimate. The gap towards zero is the smaller.
bool is_nearest_double(Approx estimate) {
  const double size = std::abs(estimate.value);
  return estimate.error == 0 || 2 * estimate.error < size - std::nextafter(size, 0.0);
}

double without_negative_zero(double x) {
  if (!is_finite(x)) throw_not_finite();
  return std::bit_cast<double>(magnitude_bits(x) == 0 ? 0 : std::bit_cast<std::uint64_t>(x));
}

}  // namespace

template <Coordinate T>
ExactPoint::ExactPoint(const T& x, const T& y) {
  if constexpr (FitsDouble<T>) {
    estimate_ = {without_negative_zero(exact_double(x)), without_negative_zero(exact_double(y))};
  } else {
    if constexpr (std::integral<T>) {
      constexpr T limit = T{1} << 53;
      if (std::min(x, y) >= -limit && std::max(x, y) <= limit) {
        estimate_ = {static_cast<double>(x), static_cast<double>(y)};
        return;
      }
    }
    *this = point_at_rationals({to_rational(x), to_rational(y)});
  }
}

std::array<double, 2> ExactPoint::rounded() const {
  if (!construction_) return estimate_;
  const StandardFloatState state;
  std::array<double, 2> nearest = estimate_;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    if (is_nearest_double(estimate_of(*this, axis))) continue;
    const auto& [x, y, w] = construction_->value();
    nearest[axis] = to_double(Rational((axis == 0 ? x : y).to_big(), w.to_big()));
  }
  return nearest;
}

std::array<Rational, 2> exact_coordinates(const ExactPoint& point) {
  if (const Construction* how = construction_of(point)) return quotients(how->value());
  return {to_rational(doubles_of(point)[0]), to_rational(doubles_of(point)[1])};
}

double distance(const ExactPoint& a, const ExactPoint& b) {
  const StandardFloatState state;
  if (construction_of(a) == nullptr && construction_of(b) == nullptr) {
    return std::hypot(doubles_of(b)[0] - doubles_of(a)[0], doubles_of(b)[1] - doubles_of(a)[1]);
  }
  const auto from = exact_coordinates(a);
  const auto to = exact_coordinates(b);
  return std::hypot(to_double(to[0] - from[0]), to_double(to[1] - from[1]));
}

namespace detail {

const Homogeneous<Integer>& Construction::value() const {
  const Homogeneous<Integer>* found = known.load(std::memory_order_acquire);
  if (found != nullptr) return *found;
  auto made = std::make_unique<const Homogeneous<Integer>>(evaluate(*this));
  // If several threads compute the value at once, the first to store it wins.
  return known.compare_exchange_strong(found, made.get()) ? *made.release() : *found;
}

Integer scale_to_integers(std::span<const ExactPoint* const> points,
                          std::span<std::array<Integer, 2>> scaled) {
  IntegerScale<double> scale;
  for (const ExactPoint* point : points) {
    if (construction_of(*point) == nullptr) scale.include(doubles_of(*point), 2);
  }
  Integer unit = scale.unit();
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double* plain = doubles_of(*points[i]);
    if (construction_of(*points[i]) == nullptr) scaled[i] = {scale(plain[0]), scale(plain[1])};
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Construction* how = construction_of(*points[i]);
    if (how == nullptr) continue;
    const auto same =
        std::ranges::find(points, how, [](const ExactPoint* p) { return construction_of(*p); });
    if (const auto first = static_cast<std::size_t>(same - points.begin()); first < i) {
      scaled[i] = scaled[first];
      continue;
    }
    const auto& [x, y, w] = how->value();
    for (auto& other : scaled) other = {other[0] * w, other[1] * w};
    scaled[i] = {x * unit, y * unit};
    unit = unit * w;
  }
  return unit;
}

ExactPoint point_with_value(const Homogeneous<Integer>& value) {
  return point_at_rationals(quotients(value));
}

template <Coordinate T>
std::vector<ExactPoint> exact_points(PointView<T> points) {
  require_usable(points);
  if (!points.empty() && points.dimension() != 2) {
    throw Error("points in the plane need 2 coordinates, but these have " +
                std::to_string(points.dimension()));
  }
  require_finite(points);
  std::vector<ExactPoint> exact;
  exact.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) exact.emplace_back(points[i][0], points[i][1]);
  return exact;
}

}  // namespace detail

#define KEEL_INSTANTIATE(T)                            \
  template ExactPoint::ExactPoint(const T&, const T&); \
  template std::vector<ExactPoint> detail::exact_points(PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
