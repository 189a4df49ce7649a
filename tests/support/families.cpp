#include "support/families.hpp"

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <numeric>
#include <string>
#include <utility>

namespace keel::test {
namespace {

/// Each family is a rule that draws one point.
class FamilyMaker {
 public:
  FamilyMaker(std::size_t dimension, std::size_t count, std::uint64_t seed)
      : dimension_(dimension), count_(count), random_(seed) {}

  std::vector<NamedPoints> all() {
    add_repeats();
    add_flats();
    add_lattices();
    add_near_flats();
    add_curved();
    add_extreme_magnitudes();
    return std::move(families_);
  }

 private:
  using Point = std::vector<double>;

  void add_repeats() {
    const Point only = real_point();
    add("one point repeated", [&] { return Point(only); });
    const NamedPoints few = generic_points(dimension_, dimension_ + 2, random_.bits());
    add("repeats", [&] {
      const double* chosen = few[random_.index(few.size())];
      return Point(chosen, chosen + dimension_);
    });
    add("signed zeros", [&] { return point_from({-0.0, 0.0, -0.0, 0.0, 1, -1}); });
    add("only signed zeros", [&] { return point_from({-0.0, 0.0}); });
  }

  void add_flats() {
    for (std::size_t k = 1; k < dimension_; ++k) {
      const Point origin = integer_point(-9, 9);
      std::vector<Point> directions(k);
      for (Point& direction : directions) direction = integer_point(-5, 5);
      const int reach = k == 1 ? 9 : 2;
      add("tilted " + std::to_string(k) + "-flat", [&] {
        Point point = origin;
        for (const Point& direction : directions) {
          move_along(point, direction, random_.integer(-reach, reach));
        }
        return point;
      });
      add(std::to_string(k) + "-flat along the last axes", [&] {
        Point point = integer_point(0, 3);
        std::fill_n(point.begin(), dimension_ - k, 0.1);
        return point;
      });
    }
  }

  void add_lattices() {
    add("cube corners", [&] { return integer_point(0, 1); });
    add("grid", [&] { return grid_point(); });
    add("cube faces", [&] {
      Point point = integer_point(0, 4);
      point[random_.index(dimension_)] = 4 * random_.integer(0, 1);
      return point;
    });
    add("simplex lattice", [&] { return sum_of_unit_steps(dimension_ + 1, 0); });
    add("cross-polytope lattice", [&] { return sum_of_unit_steps(dimension_, 1); });
    add("pyramid on a grid", [&] {
      const bool apex = random_.index(4) == 0;
      Point point = apex ? Point(dimension_, 1) : grid_point();
      point.back() = apex ? 5 : 0;
      return point;
    });
    add("grid rotated exactly", [&] { return rotated(grid_point(), 3, 4, 5); });
    add("grid rotated with rounding", [&] { return rotated(grid_point(), 0.6, 0.8, 1); });
    add("grid of tenths", [&] { return point_from({0.1, 0.2, 0.3, 0.1 + 0.2}); });
  }

  void add_near_flats() {
    const Point origin = real_point();
    const Point direction = real_point();
    add("ulps off a line", [&] {
      Point point = origin;
      move_along(point, direction, random_.real(-8, 8));
      return jiggled(point);
    });
    add("ulps off a hyperplane", [&] {
      Point point = real_point();
      point.back() = std::inner_product(point.begin(), point.end() - 1, direction.begin(), 0.3);
      return jiggled(point);
    });
    // After Kettner, Mehlhorn, Pion, Schirra and Yap's classroom examples of robustness problems.
    add("clusters on the diagonal", [&] {
      const Point centres = {0.5, 0.5, 12, 17.3, 24};
      return jiggled(Point(dimension_, centres[random_.index(centres.size())]));
    });
    add("ulps off a grid", [&] { return jiggled(integer_point(1, 3)); });
  }

  void add_curved() {
    add("cospherical integers", [&] {
      // 1 + 64 = 16 + 49, so both starts have one length.
      Point point = random_.index(2) == 0 ? Point{1, 8} : Point{4, 7};
      point.resize(dimension_, 4);
      random_.shuffle(point);
      for (double& value : point) value *= 2 * random_.integer(0, 1) - 1;
      return point;
    });
    add("cospherical with rounding", [&] {
      Point point = real_point();
      const double square = std::inner_product(point.begin(), point.end(), point.begin(), 0.0);
      for (double& value : point) value /= std::sqrt(square);
      return point;
    });
    add("paraboloid at powers of two", [&] {
      Point point = point_of([&] { return std::ldexp(1, random_.integer(0, 24)); });
      point.back() = std::inner_product(point.begin(), point.end() - 1, point.begin(), 0.0);
      return point;
    });
  }

  void add_extreme_magnitudes() {
    constexpr double huge = std::numeric_limits<double>::max();
    constexpr double tiny = std::numeric_limits<double>::denorm_min();
    constexpr double least_normal = std::numeric_limits<double>::min();
    add("grid far from the origin", [&] { return point_from({0x1p52, 0x1p52 + 1, 0x1p52 + 2}); });
    add("rotated grid far from the origin", [&] {
      Point point = rotated(grid_point(), 0.6, 0.8, 1);
      for (double& value : point) value += 1e9;
      return point;
    });
    add("huge", [&] { return point_from({-huge, -huge / 2, 0, huge / 2, huge}); });
    add("subnormal", [&] { return point_from({-2 * tiny, -tiny, 0, tiny, 2 * tiny}); });
    add("around the least normal", [&] {
      return jiggled(point_from({-least_normal, 0, least_normal}));
    });
    add("mixed exponents",
        [&] { return point_of([&] { return random_.with_exponent(-1074, 1023); }); });
    add("huge beside tiny", [&] { return point_from({-huge, -1, -tiny, 0, tiny, 1, huge}); });
    add("an exponent for each axis", [&] {
      Point point = rotated(grid_point(), 3, 4, 5);
      for (std::size_t i = 0; i < dimension_; ++i) point[i] *= i % 2 == 0 ? 0x1p700 : 0x1p-900;
      return point;
    });
  }

  void add(const std::string& name, const std::function<Point()>& draw) {
    NamedPoints points{name + " in " + std::to_string(dimension_) + "D", dimension_};
    for (std::size_t i = 0; i < count_; ++i) points.add(draw());
    families_.push_back(std::move(points));
  }

  Point point_of(const std::function<double()>& draw) const {
    Point point(dimension_);
    for (double& value : point) value = draw();
    return point;
  }
  Point point_from(const std::vector<double>& values) {
    return point_of([&] { return values[random_.index(values.size())]; });
  }
  Point integer_point(int low, int high) {
    return point_of([&] { return random_.integer(low, high); });
  }
  Point real_point() {
    return point_of([&] { return random_.real(-1, 1); });
  }

  /// The grid grows with the count, so that it stays about half full.
  Point grid_point() {
    int last = 2;
    while (std::pow(last + 1, dimension_) < 1.5 * static_cast<double>(count_)) ++last;
    return integer_point(0, last);
  }

  /// Two steps, each along one of `choices` axes; an axis past the last means staying put.
  Point sum_of_unit_steps(std::size_t choices, int may_go_back) {
    Point point(dimension_);
    std::size_t axis = random_.index(choices);
    double length = 1 - 2 * random_.integer(0, may_go_back);
    for (int step = 0; step < 2; ++step) {
      if (axis < dimension_) point[axis] += length;
      if (random_.index(2) == 0) continue;
      axis = random_.index(choices);
      length = 1 - 2 * random_.integer(0, may_go_back);
    }
    return point;
  }

  Point jiggled(Point point) {
    for (double& value : point) value = nudged(value, random_.integer(-2, 2));
    return point;
  }

  static void move_along(Point& point, const Point& direction, double distance) {
    for (std::size_t i = 0; i < point.size(); ++i) point[i] += distance * direction[i];
  }

  /// Turns each axis towards the next, and stretches all by the hypotenuse.
  static Point rotated(Point point, double adjacent, double opposite, double hypotenuse) {
    for (std::size_t i = 0; i + 1 < point.size(); ++i) {
      const double x = point[i];
      const double y = point[i + 1];
      for (double& value : point) value *= hypotenuse;
      point[i] = adjacent * x - opposite * y;
      point[i + 1] = opposite * x + adjacent * y;
    }
    return point;
  }

  std::size_t dimension_;
  std::size_t count_;
  Random random_;
  std::vector<NamedPoints> families_;
};

}  // namespace

std::vector<NamedPoints> degenerate_families(std::size_t dimension, std::size_t count,
                                             std::uint64_t seed) {
  return FamilyMaker(dimension, count, seed).all();
}

NamedPoints full_grid(std::size_t dimension, std::size_t side) {
  NamedPoints points{"full grid in " + std::to_string(dimension) + "D", dimension};
  std::size_t count = 1;
  for (std::size_t axis = 0; axis < dimension; ++axis) count *= side;
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t axis = 0, digits = i; axis < dimension; ++axis, digits /= side) {
      points.coordinates.push_back(static_cast<double>(digits % side));
    }
  }
  return points;
}

NamedPoints generic_points(std::size_t dimension, std::size_t count, std::uint64_t seed) {
  Random random(seed);
  NamedPoints points{"generic points in " + std::to_string(dimension) + "D", dimension};
  points.coordinates.resize(count * dimension);
  for (double& value : points.coordinates) value = random.real(-1, 1);
  return points;
}

}  // namespace keel::test
