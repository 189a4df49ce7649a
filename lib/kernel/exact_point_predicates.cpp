#include "kernel/construction.hpp"

// Each predicate tries the points' estimates, and then integers over a common denominator.

namespace keel {

using namespace detail;

namespace {

/// The differences b - a and d - c.
struct TwoDifferences {
  static constexpr std::size_t points = 4;
  static constexpr std::array<std::size_t, 2> to{1, 3}, from{0, 2};
};

struct PlaneDot : TwoDifferences {
  template <Ring N>
  static N value(const Rows<N, 2, 2>& m) {
    return m[0][0] * m[1][0] + m[0][1] * m[1][1];
  }
};

struct PlaneDistances : TwoDifferences {
  template <Ring N>
  static N value(const Rows<N, 2, 2>& m) {
    return (m[0][0] * m[0][0] + m[0][1] * m[0][1]) - (m[1][0] * m[1][0] + m[1][1] * m[1][1]);
  }
};

template <std::size_t Axis>
struct AxisDifference {
  static constexpr std::size_t points = 2;
  static constexpr std::array<std::size_t, 1> to{0}, from{1};

  template <Ring N>
  static N value(const Rows<N, 1, 2>& m) {
    return m[0][Axis];
  }
};

template <class P>
concept PlanePolynomial = requires(const Rows<Approx, P::to.size(), 2>& rows) { P::value(rows); };

template <PlanePolynomial P, Ring N>
N value_on(const Rows<N, P::points, 2>& points) {
  Rows<N, P::to.size(), 2> rows;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto& to = points[P::to[i]];
    const auto& from = points[P::from[i]];
    rows[i] = {to[0] - from[0], to[1] - from[1]};
  }
  return P::value(rows);
}

template <PlanePolynomial P>
Sign sign_on(const std::array<const ExactPoint*, P::points>& points) {
  const StandardFloatState state;
  Rows<Approx, P::points, 2> estimates;
  for (std::size_t i = 0; i < P::points; ++i) {
    estimates[i] = {estimate_of(*points[i], 0), estimate_of(*points[i], 1)};
  }
  if (const std::optional<Sign> sign = value_on<P>(estimates).sign()) return *sign;
  const StageRecord record;
  Rows<Integer, P::points, 2> scaled;
  scale_to_integers(points, scaled);
  return value_on<P>(scaled).sign();
}

/// Copies of one constructed point are equal, which no estimate could show.
bool are_copies(const ExactPoint& a, const ExactPoint& b) {
  return construction_of(a) != nullptr && construction_of(a) == construction_of(b);
}

}  // namespace

Sign ExactPointPredicates::compare(Point a, Point b, std::size_t axis) {
  if (magnitude_bits(estimate_of(a, axis).error) == 0 &&
      magnitude_bits(estimate_of(b, axis).error) == 0) {
    return ExactKernel<double>::compare(doubles_of(a)[axis], doubles_of(b)[axis]);
  }
  if (are_copies(a, b)) return Sign::zero;
  return axis == 0 ? sign_on<AxisDifference<0>>({&a, &b}) : sign_on<AxisDifference<1>>({&a, &b});
}

Sign ExactPointPredicates::compare_lexicographic(Point a, Point b) {
  const Sign by_x = compare(a, b, 0);
  return by_x != Sign::zero ? by_x : compare(a, b, 1);
}

Sign ExactPointPredicates::cross(Point a, Point b, Point c, Point d) {
  if (are_copies(c, d) || (&a == &c && are_copies(b, d))) return Sign::zero;
  return sign_on<CrossPolynomial>({&a, &b, &c, &d});
}

Sign ExactPointPredicates::dot(Point a, Point b, Point c, Point d) {
  return sign_on<PlaneDot>({&a, &b, &c, &d});
}

Sign ExactPointPredicates::compare_distance(Point a, Point b, Point c, Point d) {
  return sign_on<PlaneDistances>({&a, &b, &c, &d});
}

Sign ExactPointPredicates::incircle(Point a, Point b, Point c, Point d) {
  return sign_on<IncirclePolynomial>({&a, &b, &c, &d});
}

bool operator==(const ExactPoint& a, const ExactPoint& b) {
  return ExactPointPredicates::compare_lexicographic(a, b) == Sign::zero;
}

}  // namespace keel
