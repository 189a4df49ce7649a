// Collision in any dimension, in the manner of Gilbert, Johnson and Keerthi. Two hulls meet if
// their Minkowski difference A - B holds the origin, and otherwise its point nearest the origin is
// the shortest step from B to A. Wolfe's algorithm finds that point in rationals, asking only for
// extreme vertices. Doubles guess each of them; an exact scan runs only when the guess does not
// help.

#include <algorithm>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>

#include "convex/nearest_point.hpp"
#include "keel/convex/with_kernel.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/formula.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {
namespace detail {
namespace {

/// The same direction, with its largest entry near 1, so that doubles can hold it.
RationalVector near_unit(RationalVector direction) {
  long exponent = std::numeric_limits<long>::min();
  for (const Rational& x : direction) {
    if (x != 0) exponent = std::max(exponent, binary_exponent(x));
  }
  for (Rational& x : direction) x = times_power_of_two(std::move(x), -exponent);
  return direction;
}

/// A direction, and the vertices extreme in it.
class Support {
 public:
  /// The direction must not be zero.
  explicit Support(const RationalVector& direction) : exact_(near_unit(direction)) {
    for (const Rational& x : exact_) {
      rounded_.push_back(approximate(x));
      bounded_.push_back(number<Approx>(x));
    }
  }

  /// Likely to be the vertex that goes farthest along the direction, or with `way` negative,
  /// against it.
  template <WideCoordinate T>
  const T* guess(PointView<T> points, Sign way) const {
    const T* best = points[0];
    double best_reach = -std::numeric_limits<double>::infinity();
    for (std::size_t i = 0; i < points.size(); ++i) {
      double reach = 0;
      for (std::size_t axis = 0; axis < rounded_.size(); ++axis) {
        reach += rounded_[axis] * roughly(points[i][axis]);
      }
      if (way == Sign::negative) reach = -reach;
      if (reach > best_reach) {
        best_reach = reach;
        best = points[i];
      }
    }
    return best;
  }

  /// Certain to be such a vertex. It is quickest from a good guess.
  template <WideCoordinate T>
  const T* confirm(PointView<T> points, Sign way, const T* best) const {
    for (std::size_t i = 0; i < points.size(); ++i) {
      if (points[i] != best && gain(best, points[i]) == way) best = points[i];
    }
    return best;
  }

 private:
  template <WideCoordinate T>
  static double roughly(const T& x) {
    if constexpr (std::is_arithmetic_v<T>) {
      return static_cast<double>(x);
    } else {
      return approximate(x);
    }
  }

  template <WideCoordinate T>
  Sign gain(const T* from, const T* to) const {
    return filtered_sign([&]<class Number>() -> Number {
      const auto& direction = std::get<const std::vector<Number>&>(std::tie(bounded_, exact_));
      Number sum = number<Number>(0.0);
      for (std::size_t axis = 0; axis < direction.size(); ++axis) {
        sum = sum + direction[axis] * (number<Number>(to[axis]) - number<Number>(from[axis]));
      }
      return sum;
    });
  }

  RationalVector exact_;
  std::vector<Approx> bounded_;
  std::vector<double> rounded_;
};

/// A step from B to A, and a vertex of A that is least in its direction, in which all of B is less.
struct Gap {
  RationalVector step;
  RationalVector vertex;
};

enum class Goal { any_gap, shortest_step };

/// Nothing if the hulls meet.
template <WideCoordinate T>
std::optional<Gap> find_gap(PointView<T> a, PointView<T> b, Goal goal) {
  const std::size_t dimension = a.dimension();
  const auto step_between = [&](const T* p, const T* q) {
    return difference(rational_vector(p, dimension), rational_vector(q, dimension));
  };
  Corral corral(step_between(a[0], b[0]));
  while (true) {
    const RationalVector& x = corral.nearest();
    const Rational squared_length = inner_product(x, x);
    if (squared_length == 0) return std::nullopt;
    const auto helps = [&](const RationalVector& step) {
      const Rational reach = inner_product(x, step);
      return goal == Goal::any_gap ? reach <= 0 : reach < squared_length;
    };
    const Support support(x);
    const T* p = support.guess(a, Sign::negative);
    const T* q = support.guess(b, Sign::positive);
    RationalVector step = step_between(p, q);
    if (!helps(step)) {
      p = support.confirm(a, Sign::negative, p);
      step = step_between(p, support.confirm(b, Sign::positive, q));
      if (!helps(step)) return Gap{x, rational_vector(p, dimension)};
    }
    corral.add(std::move(step));
  }
}

/// Whether, on some axis, all of `a` comes before all of `b` or the other way round.
template <WideCoordinate T>
bool boxes_are_apart(PointView<T> a, PointView<T> b) {
  for (std::size_t axis = 0; axis < a.dimension(); ++axis) {
    const auto extent = [axis](PointView<T> points) {
      std::pair<T, T> range = {points[0][axis], points[0][axis]};
      for (std::size_t i = 1; i < points.size(); ++i) {
        range.first = std::min(range.first, points[i][axis]);
        range.second = std::max(range.second, points[i][axis]);
      }
      return range;
    };
    const auto [low_a, high_a] = extent(a);
    const auto [low_b, high_b] = extent(b);
    if (high_a < low_b || high_b < low_a) return true;
  }
  return false;
}

/// For a shortest step x from B to A, the plane -x·(y - vertex) - x·x / 2 = 0.
Hyperplane bisector(const Gap& gap) {
  RationalVector plane = difference(RationalVector(gap.step.size()), gap.step);
  plane.emplace_back(inner_product(gap.step, gap.vertex) - inner_product(gap.step, gap.step) / 2);
  return make_hyperplane(plane);
}

}  // namespace
}  // namespace detail

template <WideCoordinate T>
bool collide(const Hull<T>& a, const Hull<T>& b) {
  const detail::StandardFloatState state;
  detail::require_same_space("collide", a, b);
  if (a.dimension() < 0 || b.dimension() < 0) return false;
  if (a.ambient_dimension() == 2) return collide(a, b, detail::InlineKernel<T>());
  return !detail::boxes_are_apart(a.vertex_points(), b.vertex_points()) &&
         !detail::find_gap(a.vertex_points(), b.vertex_points(), detail::Goal::any_gap);
}

template <WideCoordinate T>
std::optional<Hyperplane> separating_plane(const Hull<T>& a, const Hull<T>& b) {
  const detail::StandardFloatState state;
  detail::require_same_space("separating_plane", a, b);
  if (a.dimension() < 0) detail::refuse("separating_plane", "the first hull has no points");
  if (b.dimension() < 0) detail::refuse("separating_plane", "the second hull has no points");
  const auto gap =
      detail::find_gap(a.vertex_points(), b.vertex_points(), detail::Goal::shortest_step);
  if (!gap) return std::nullopt;
  return detail::bisector(*gap);
}

#define KEEL_INSTANTIATE(T)                              \
  template bool collide(const Hull<T>&, const Hull<T>&); \
  template std::optional<Hyperplane> separating_plane(const Hull<T>&, const Hull<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
