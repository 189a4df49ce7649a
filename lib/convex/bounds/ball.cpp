// The smallest ball, by a dual active-set method (Goldfarb and Idnani, 1983). The support points
// are equally far from the centre, which is a convex combination of them. Taking in a point outside
// makes the ball strictly larger. The method runs in doubles first, and rationals go on from there.

#include <concepts>

#include "convex/floating/planes.hpp"
#include "convex/vectors.hpp"
#include "keel/convex/bounds.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/elimination.hpp"

namespace keel::detail::floating {
namespace {

template <class Number>
concept DoubleOrRational = std::same_as<Number, double> || std::same_as<Number, Rational>;

/// Solves a square system with a Gram matrix, or returns nothing if that is singular.
std::optional<std::vector<double>> solve_gram(std::vector<double> matrix, std::vector<double> x) {
  const std::size_t n = x.size();
  for (std::size_t i = 0; i < n; ++i) {
    if (!(matrix[i * n + i] > 0)) return std::nullopt;
    for (std::size_t row = i + 1; row < n; ++row) {
      const double factor = matrix[row * n + i] / matrix[i * n + i];
      add_scaled(&matrix[row * n + i], -factor, &matrix[i * n + i], n - i);
      x[row] -= factor * x[i];
    }
  }
  for (std::size_t i = n; i-- > 0;) {
    for (std::size_t j = i + 1; j < n; ++j) x[i] -= matrix[i * n + j] * x[j];
    x[i] /= matrix[i * n + i];
  }
  return x;
}

std::optional<RationalVector> solve_gram(const RationalVector& matrix, RationalVector x) {
  if (x.empty()) return x;
  IntegerScale<Rational> scale;
  scale.include(matrix.data(), matrix.size());
  scale.include(x.data(), x.size());
  Entries<Integer> entries;
  for (const Rational& entry : matrix) entries.push_back(scale(entry));
  const ExactInverse inverse(std::move(entries), x.size());
  if (inverse.determinant_sign() == Sign::zero) return std::nullopt;
  std::vector<Integer> column;
  for (const Rational& entry : x) column.push_back(scale(entry));
  column = inverse.solve(std::move(column));
  for (std::size_t i = 0; i < x.size(); ++i) {
    x[i] = Rational(column[i].to_big(), inverse.denominator().to_big());
  }
  return x;
}

template <DoubleOrRational Number>
class BallSupport {
 public:
  using Vector = std::vector<Number>;

  BallSupport(PointView<double> points, Index first)
      : points_(points), support_{first}, weights_{Number(1)} {}

  const std::vector<Index>& support() const { return support_; }

  Vector centre() const { return combination(weights_); }

  Number squared_radius() const {
    const Vector step = minus(at(support_[0]), centre());
    return product(step, step);
  }

  /// Takes these for the support, if their circumcentre lies strictly inside their hull.
  void try_support(const std::vector<Index>& support) {
    const std::vector<Index> before = std::exchange(support_, support);
    const auto found =
        affine_weights([](const Vector& edge) { return Number(product(edge, edge) / 2); });
    if (found && std::ranges::min(*found) > 0) {
      weights_ = *found;
    } else {
      support_ = before;
    }
  }

  /// Moves weight to a point outside the ball. The centre moves at right angles to the flat of the
  /// support, until the point is on the boundary or a weight runs out. Only rounding can fail.
  bool add(Index outside) {
    const Vector point = at(outside);
    Number own = 0;
    while (!support_.empty()) {
      const Vector offset = minus(point, at(support_[0]));
      const auto foot = affine_weights([&](const Vector& edge) { return product(edge, offset); });
      if (!foot) return false;
      const std::size_t blocker = first_to_run_out(*foot);
      if (blocker == support_.size()) return false;
      const Number blocked = weights_[blocker] / (*foot)[blocker];
      const Vector lift = minus(point, combination(*foot));
      const Number twice_square = 2 * product(lift, lift);
      const Number excess = excess_of(point, own);
      const bool arrives = support_.size() <= points_.dimension() && twice_square > 0 &&
                           excess < blocked * twice_square;
      const Number step = arrives ? Number(excess / twice_square) : blocked;
      for (std::size_t i = 0; i < weights_.size(); ++i) weights_[i] -= step * (*foot)[i];
      own += step;
      if (arrives) break;
      weights_.erase(weights_.begin() + static_cast<std::ptrdiff_t>(blocker));
      support_.erase(support_.begin() + static_cast<std::ptrdiff_t>(blocker));
    }
    weights_.push_back(support_.empty() ? Number(1) : own);
    support_.push_back(outside);
    return true;
  }

  /// Those whose weight is not zero, in ascending order.
  std::vector<Index> needed() const {
    std::vector<Index> found;
    for (std::size_t i = 0; i < support_.size(); ++i) {
      if (weights_[i] > 0) found.push_back(support_[i]);
    }
    std::ranges::sort(found);
    return found;
  }

 private:
  Vector at(Index i) const {
    if constexpr (std::same_as<Number, double>) {
      return Vector(points_[i], points_[i] + points_.dimension());
    } else {
      return rational_vector(points_[i], points_.dimension());
    }
  }

  static Vector minus(Vector a, const Vector& b) {
    for (std::size_t i = 0; i < a.size(); ++i) a[i] -= b[i];
    return a;
  }

  static Number product(const Vector& a, const Vector& b) {
    Number sum = 0;
    for (std::size_t i = 0; i < a.size(); ++i) sum += a[i] * b[i];
    return sum;
  }

  Vector combination(const Vector& weights) const {
    Vector sum(points_.dimension());
    for (std::size_t i = 0; i < support_.size(); ++i) {
      const Vector point = at(support_[i]);
      for (std::size_t axis = 0; axis < sum.size(); ++axis) sum[axis] += weights[i] * point[axis];
    }
    return sum;
  }

  /// By how much the point's squared distance exceeds the support's, while it has this weight.
  Number excess_of(const Vector& point, const Number& own) const {
    Vector middle = centre();
    for (std::size_t axis = 0; axis < middle.size(); ++axis) middle[axis] += own * point[axis];
    const Vector far = minus(point, middle);
    const Vector near = minus(at(support_[0]), middle);
    return product(far, far) - product(near, near);
  }

  std::size_t first_to_run_out(const Vector& rates) const {
    std::size_t first = rates.size();
    for (std::size_t i = 0; i < rates.size(); ++i) {
      if (!(rates[i] > 0)) continue;
      if (first == rates.size() || weights_[i] * rates[first] < weights_[first] * rates[i])
        first = i;
    }
    return first;
  }

  /// The weights of the point x in the support's flat for which edge·(x - first point) is
  /// wanted(edge) for each edge from the first point.
  template <std::invocable<Vector> Wanted>
  std::optional<Vector> affine_weights(const Wanted& wanted) const {
    const std::size_t n = support_.size() - 1;
    const Vector first = at(support_[0]);
    std::vector<Vector> edges;
    Vector gram(n * n);
    Vector column;
    for (std::size_t i = 0; i < n; ++i) {
      checkpoint();
      edges.push_back(minus(at(support_[i + 1]), first));
      column.push_back(wanted(edges[i]));
      for (std::size_t j = 0; j <= i; ++j) {
        gram[i * n + j] = gram[j * n + i] = product(edges[i], edges[j]);
      }
    }
    std::optional<Vector> weights = solve_gram(std::move(gram), std::move(column));
    if (!weights) return std::nullopt;
    Number rest = 1;
    for (const Number& weight : *weights) rest -= weight;
    weights->insert(weights->begin(), rest);
    return weights;
  }

  PointView<double> points_;
  std::vector<Index> support_;
  Vector weights_;
};

double squared_gap(const double* a, const std::vector<double>& b) {
  double sum = 0;
  for (std::size_t axis = 0; axis < b.size(); ++axis)
    sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
  return sum;
}

std::vector<Index> guess_support(const UnitFrame& frame) {
  BallSupport<double> ball(frame.view(), 0);
  std::vector<Index> best = ball.support();
  for (double reached = -1; ball.squared_radius() > reached;) {
    checkpoint();
    reached = ball.squared_radius();
    best = ball.support();
    const std::vector<double> centre = ball.centre();
    Index farthest = 0;
    double greatest = 0;
    for (Index i = 0; i < frame.size(); ++i) {
      const double square = squared_gap(frame[i], centre);
      farthest = square > greatest ? i : farthest;
      greatest = std::max(greatest, square);
    }
    if (greatest <= reached * (1 + 8 * roundoff) || !ball.add(farthest)) break;
  }
  return best;
}

/// The point farthest outside the ball, exactly, if there is one.
///
/// In the frame each coordinate of a step from the centre is at most 2 and off by at most 4u, so a
/// squared distance is off by at most 16 d u and a relative (d + 1)u. Only points that this leaves
/// in doubt are compared in integers, by |p|² - 2 p·centre.
std::optional<Index> farthest_outside(PointView<double> points, const UnitFrame& frame,
                                      const BallSupport<Rational>& ball) {
  const std::size_t dimension = points.dimension();
  const RationalVector centre = ball.centre();
  std::vector<double> local;
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    const Rational moved = centre[axis] - to_rational(frame.origin()[axis]);
    local.push_back(to_double(times_power_of_two(moved, -frame.exponent())));
  }
  const Index inner = ball.support()[0];
  const double radius = squared_gap(frame[inner], local);
  const double sure = radius - static_cast<double>(dimension + 1) * (4 * radius + 64) * roundoff;
  std::vector<Index> doubtful = {inner};
  IntegerScale<double> scale;
  scale.include(points[inner], dimension);
  for (Index i = 0; i < points.size(); ++i) {
    if (squared_gap(frame[i], local) < sure) continue;
    doubtful.push_back(i);
    scale.include(points[i], dimension);
  }
  const Integer twice_unit = scale.unit() << 1U;
  IntegerScale<Rational> common;
  common.include(centre.data(), dimension);
  const Integer denominator = common.unit();
  std::vector<Integer> pull;
  for (const Rational& x : centre) pull.push_back(-(common(x) * twice_unit));

  Index farthest = inner;
  std::optional<Integer> greatest;
  CheckpointCounter counter;
  for (const Index i : doubtful) {
    counter.step();
    Integer power;
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      const Integer x = scale(points[i][axis]);
      Integer factor = pull[axis];
      factor.add_product(denominator, x);
      power.add_product(factor, x);
    }
    if (greatest && (power - *greatest).sign() != Sign::positive) continue;
    greatest = std::move(power);
    farthest = i;
  }
  return farthest == inner ? std::nullopt : std::optional(farthest);
}

/// The least double whose square is at least this, or infinity.
double root_from_above(const Rational& square) {
  double root = rounded_root(square);
  const auto covers = [&](double x) { return to_rational(x) * to_rational(x) >= square; };
  while (root < infinity && !covers(root)) root = std::nextafter(root, infinity);
  return root;
}

BoundingBall rounded_ball(const BallSupport<Rational>& exact) {
  BoundingBall ball = {{}, root_from_above(exact.squared_radius()), exact.needed()};
  Rational moved = 0;
  for (const Rational& x : exact.centre()) {
    ball.centre.push_back(to_double(x));
    const Rational change = x - to_rational(ball.centre.back());
    moved += change * change;
  }
  if (moved != 0) ball.radius = std::nextafter(ball.radius + root_from_above(moved), infinity);
  require_fits_double(ball.radius, "the ball's radius");
  return ball;
}

}  // namespace
}  // namespace keel::detail::floating

keel::BoundingBall keel::detail::ball_round(PointView<double> points, const WorkLimits& limits) {
  using namespace floating;
  const StandardFloatState state;
  if (points.empty()) refuse("smallest_ball", "there are no points");
  require_finite(points);
  return run_with_limits(limits, [&] {
    const UnitFrame frame(points);
    const std::vector<Index> guess = guess_support(frame);
    BallSupport<Rational> ball(points, guess[0]);
    ball.try_support(guess);
    while (const std::optional<Index> outside = farthest_outside(points, frame, ball)) {
      ball.add(*outside);
    }
    return rounded_ball(ball);
  });
}
