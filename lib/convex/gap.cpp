// Collision in any dimension, in the manner of Gilbert, Johnson and Keerthi. Two hulls meet if
// their Minkowski difference A - B holds the origin, and otherwise its point nearest the origin is
// the shortest step from B to A. Wolfe's algorithm finds that point in rationals, asking only for
// extreme vertices. Doubles guess each of them; an exact scan runs only when the guess does not
// help.

#include "convex/gap.hpp"

#include <algorithm>
#include <limits>
#include <tuple>
#include <type_traits>
#include <utility>

#include "convex/nearest_point.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/formula.hpp"

namespace keel::detail {
namespace {

/// The same direction, with its largest entry near 1, so that doubles can hold it.
RationalVector near_unit(RationalVector direction) {
  long exponent = std::numeric_limits<long>::min();
  for (const Rational& x : direction) {
    if (x != 0) exponent = std::max(exponent, binary_exponent(x));
  }
  for (Rational& x : direction) {
    if (x != 0) x = times_power_of_two(std::move(x), -exponent);
  }
  return direction;
}

/// A direction, and the vertices extreme in it.
class Support {
 public:
  explicit Support(const RationalVector& direction) : exact_(near_unit(direction)) {
    for (const Rational& x : exact_) {
      rounded_.push_back(approximate(x));
      bounded_.push_back(number<Approx>(x));
    }
  }

  /// Likely to be the vertex that goes farthest along the direction, or with `way` negative,
  /// against it.
  template <WideCoordinate T>
  Index guess(PointView<T> points, Sign way) const {
    Index best = 0;
    double best_reach = -std::numeric_limits<double>::infinity();
    for (Index i = 0; i < points.size(); ++i) {
      double reach = 0;
      for (std::size_t axis = 0; axis < rounded_.size(); ++axis) {
        reach += rounded_[axis] * roughly(points[i][axis]);
      }
      if (way == Sign::negative) reach = -reach;
      if (reach > best_reach) {
        best_reach = reach;
        best = i;
      }
    }
    return best;
  }

  /// Certain to be such a vertex. It is quickest from a good guess.
  template <WideCoordinate T>
  Index confirm(PointView<T> points, Sign way, Index best) const {
    for (Index i = 0; i < points.size(); ++i) {
      if (i != best && gain(points[best], points[i]) == way) best = i;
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

}  // namespace

template <WideCoordinate T>
RationalVector Placed<T>::at(Index i) const {
  RationalVector point = rational_vector(points[i], points.dimension());
  if (pose == nullptr) return point;
  RationalVector posed = rational_vector(pose->translation.data(), point.size());
  for (std::size_t row = 0; row < point.size(); ++row) {
    posed[row] += inner_product(rational_vector(pose->rotation[row].data(), point.size()), point);
  }
  return posed;
}

template <WideCoordinate T>
RationalVector Placed<T>::pulled_back(const RationalVector& direction) const {
  if (pose == nullptr) return direction;
  RationalVector pulled(direction.size());
  for (std::size_t row = 0; row < pulled.size(); ++row) {
    add_multiple(pulled, direction[row],
                 rational_vector(pose->rotation[row].data(), pulled.size()));
  }
  return pulled;
}

template <WideCoordinate T>
std::optional<Gap> find_gap(const Placed<T>& a, const Placed<T>& b, Goal goal,
                            std::span<const IndexPair> start) {
  const auto step_of = [&](IndexPair pair) { return difference(a.at(pair[0]), b.at(pair[1])); };
  IndexPair pair = start.empty() ? IndexPair() : start[0];
  Corral corral(step_of(pair), pair[0]);
  for (const IndexPair& likely : start) {
    const RationalVector& x = corral.nearest();
    RationalVector step = step_of(likely);
    if (inner_product(x, step) < inner_product(x, x)) corral.add(std::move(step), likely[0]);
  }
  while (true) {
    const RationalVector& x = corral.nearest();
    const Rational squared_length = inner_product(x, x);
    if (squared_length == 0) return std::nullopt;
    const auto helps = [&](const RationalVector& step) {
      const Rational reach = inner_product(x, step);
      return goal == Goal::any_gap ? reach <= 0 : reach < squared_length;
    };
    const Support on_a(a.pulled_back(x));
    const Support on_b(b.pulled_back(x));
    pair = {on_a.guess(a.points, Sign::negative), on_b.guess(b.points, Sign::positive)};
    RationalVector step = step_of(pair);
    if (!helps(step)) {
      pair = {on_a.confirm(a.points, Sign::negative, pair[0]),
              on_b.confirm(b.points, Sign::positive, pair[1])};
      step = step_of(pair);
      if (!helps(step)) break;
    }
    corral.add(std::move(step), pair[0]);
  }
  Gap gap = {corral.nearest(), RationalVector(a.points.dimension())};
  for (std::size_t i = 0; i < corral.labels().size(); ++i) {
    add_multiple(gap.on_a, corral.weights()[i], a.at(corral.labels()[i]));
  }
  return gap;
}

#define KEEL_INSTANTIATE(T)                                                      \
  template struct Placed<T>;                                                     \
  template std::optional<Gap> find_gap(const Placed<T>&, const Placed<T>&, Goal, \
                                       std::span<const IndexPair>);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
