#include "support/search_checks.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "kernel/coordinate_types.hpp"
#include "support/exact_algebra.hpp"

namespace keel::test {
namespace {

/// The T that is `steps` from one near the value. A step is an ulp, a unit, or far less than an
/// ulp.
template <WideCoordinate T>
T stepped_from(const Rational& value, int steps) {
  if constexpr (std::same_as<T, Rational>) {
    return value + (value == 0 ? Rational(1) : value) * steps / Rational(BigInt(7) << 70);
  } else if constexpr (std::same_as<T, double>) {
    constexpr double largest = std::numeric_limits<double>::max();
    return nudged(std::clamp(to_double(value), -largest, largest), steps);
  } else {
    const BigInt whole = numerator(value) / denominator(value) + steps;
    return std::clamp<BigInt>(whole, std::numeric_limits<T>::min(), std::numeric_limits<T>::max())
        .template convert_to<T>();
  }
}

int random_step(Random& random) { return random.index(2) == 0 ? 0 : random.integer(-1, 1); }

template <WideCoordinate T>
Rational some_coordinate(PointView<T> points, std::size_t i, std::size_t axis) {
  return points.empty() ? Rational(0) : to_rational(points[i % points.size()][axis]);
}

/// On a point, midway between two, at a corner of their box, or beyond one as seen from the other.
template <WideCoordinate T>
std::vector<T> query_near(PointView<T> points, Random& random) {
  const std::size_t first = random.bits();
  const std::size_t second = random.bits();
  const std::size_t kind = random.index(4);
  const bool is_off = random.index(2) == 0;
  std::vector<T> query;
  for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
    Rational x = some_coordinate(points, first, axis);
    const Rational y = some_coordinate(points, second, axis);
    if (kind == 1) x = (x + y) / 2;
    if (kind == 2 && random.index(2) == 0) x = y;
    if (kind == 3) x += (x - y) * 1000;
    query.push_back(stepped_from<T>(x, is_off ? random_step(random) : 0));
  }
  return query;
}

/// Each side passes through a point or just by it. A few boxes are flat, and a few inside out.
template <WideCoordinate T>
std::vector<T> box_near(PointView<T> points, Random& random) {
  const std::size_t dimension = points.dimension();
  const std::size_t kind = random.index(8);
  const std::size_t first = random.bits();
  std::vector<T> box(2 * dimension);
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    const std::size_t second = kind == 0 ? first : random.bits();
    box[axis] = stepped_from<T>(some_coordinate(points, first, axis), random_step(random));
    T& high = box[dimension + axis];
    high = stepped_from<T>(some_coordinate(points, second, axis), random_step(random));
    if (kind != 1 && high < box[axis]) std::swap(box[axis], high);
  }
  return box;
}

/// Exact if the root is rational, and otherwise close.
Rational root_of(const Rational& square) {
  const BigInt widened = (numerator(square) * denominator(square)) << 256;
  return {BigInt(sqrt(widened)), BigInt(denominator(square) << 128)};
}

/// The squared distances from the query are these integers times `unit`.
template <WideCoordinate T>
std::vector<BigInt> squares_from(PointView<T> points, const std::vector<T>& query, Rational& unit) {
  std::vector<T> all = query;
  for (std::size_t i = 0; i < points.size(); ++i) {
    all.insert(all.end(), points[i], points[i] + points.dimension());
  }
  const IntegerPoints whole =
      integer_points(PointView<T>(all.data(), points.size() + 1, points.dimension()));
  unit = whole.unit * whole.unit;
  std::vector<Index> others(points.size());
  std::iota(others.begin(), others.end(), Index{1});
  std::vector<BigInt> squares;
  for (const IntegerRow& gap : differences(whole.rows, others, 0)) {
    squares.push_back(inner_product(gap, gap));
  }
  return squares;
}

bool is_only_row(const IndexTable& table, const std::vector<Index>& row) {
  return table.size() == 1 && std::ranges::equal(table[0], row);
}

template <WideCoordinate T>
std::string described(const char* fault, const std::vector<T>& query) {
  std::string text = std::string(fault) + " for the query";
  for (const T& x : query) text += " " + to_rational(x).str();
  return text;
}

template <WideCoordinate T>
const char* ranking_fault(const KdTree<T>& tree, const std::vector<T>& query,
                          const std::vector<BigInt>& squares, std::size_t k) {
  std::vector<Index> ranked(squares.size());
  std::iota(ranked.begin(), ranked.end(), Index{0});
  std::ranges::stable_sort(ranked, [&](Index a, Index b) { return squares[a] < squares[b]; });
  const PointView<T> batch(query.data(), 1, query.size());
  if (!ranked.empty() &&
      (tree.nearest(query) != ranked[0] || tree.nearest_each(batch).at(0) != ranked[0])) {
    return "wrong nearest point";
  }
  ranked.resize(std::min(k, ranked.size()));
  const bool is_right =
      tree.k_nearest(query, k) == ranked && is_only_row(tree.k_nearest_each(batch, k), ranked);
  return is_right ? nullptr : "wrong k nearest points";
}

}  // namespace

template <WideCoordinate T>
std::string box_search_fault(PointView<T> points, const RangeSearch<T>& structure, Random& random,
                             std::size_t queries) {
  if (structure.point_count() != points.size()) return "wrong size";
  for (std::size_t round = 0; round < queries; ++round) {
    const std::vector<T> box = box_near(points, random);
    const std::span<const T> low = std::span(box).first(points.dimension());
    const std::span<const T> high = std::span(box).last(points.dimension());
    std::vector<Index> inside;
    for (Index i = 0; i < points.size(); ++i) {
      std::size_t axis = 0;
      while (axis < low.size() && low[axis] <= points[i][axis] && points[i][axis] <= high[axis]) {
        ++axis;
      }
      if (axis == low.size()) inside.push_back(i);
    }
    const PointView<T> batch(box.data(), 1, box.size());
    if (structure.report(low, high) != inside || structure.count(low, high) != inside.size() ||
        !is_only_row(structure.report_each(batch), inside) ||
        structure.count_each(batch).at(0) != inside.size()) {
      return described("wrong points in the box", box);
    }
  }
  return "";
}

template <WideCoordinate T>
std::string distance_search_fault(PointView<T> points, const KdTree<T>& tree, Random& random,
                                  std::size_t queries) {
  for (std::size_t round = 0; round < queries; ++round) {
    const std::vector<T> query = query_near(points, random);
    Rational unit;
    const std::vector<BigInt> squares = squares_from(points, query, unit);
    const std::size_t k = random.index(random.index(4) == 0 ? points.size() + 3 : 6);
    if (const char* fault = ranking_fault(tree, query, squares, k)) return described(fault, query);

    Rational reach = 0;
    if (!points.empty()) reach = root_of(unit * Rational(squares[random.index(points.size())]));
    const T radius = std::max(T(0), stepped_from<T>(reach, random_step(random)));
    const Rational limit = to_rational(radius) * to_rational(radius) / unit;
    const BigInt whole_limit = numerator(limit) / denominator(limit);
    std::vector<Index> inside;
    for (Index i = 0; i < points.size(); ++i) {
      if (squares[i] <= whole_limit) inside.push_back(i);
    }
    const PointView<T> batch(query.data(), 1, query.size());
    if (tree.report_in_ball(query, radius) != inside ||
        tree.count_in_ball(query, radius) != inside.size() ||
        !is_only_row(tree.report_in_ball_each(batch, radius), inside) ||
        tree.count_in_ball_each(batch, radius).at(0) != inside.size()) {
      return described("wrong points in the ball", query) + ", radius " + to_rational(radius).str();
    }
  }
  return "";
}

template <WideCoordinate T>
std::string search_fault(PointView<T> points, Random& random, std::size_t queries) {
  const KdTree<T> tree = kd_tree(points);
  std::string fault = distance_search_fault(points, tree, random, queries);
  const auto check = [&](const char* name, const RangeSearch<T>& structure) {
    const std::string found = box_search_fault(points, structure, random, queries);
    if (!found.empty()) fault = name + found;
  };
  check("k-d tree: ", tree);
  if (points.dimension() == 2) {
    check("quadtree: ", quadtree(points));
    check("range tree: ", range_tree(points));
  }
  return fault;
}

std::string integer_search_fault(const NamedPoints& points, Random& random, std::size_t queries) {
  const auto whole = converted<std::int64_t>(points);
  return whole ? search_fault(whole->view(), random, queries) : "";
}

std::string rational_search_fault(const NamedPoints& points, int exponent, Random& random,
                                  std::size_t queries) {
  const Rational power(BigInt(1) << std::abs(exponent));
  const Rational factor = exponent < 0 ? Rational(1 / power / 3) : Rational(power / 3);
  NamedPointsOf<Rational> exact = {points.name, points.dimension};
  for (const double x : points.coordinates) exact.coordinates.emplace_back(to_rational(x) * factor);
  return search_fault(exact.view(), random, queries);
}

#define KEEL_INSTANTIATE(T)                                                           \
  template std::string box_search_fault(PointView<T>, const RangeSearch<T>&, Random&, \
                                        std::size_t);                                 \
  template std::string distance_search_fault(PointView<T>, const KdTree<T>&, Random&, \
                                             std::size_t);                            \
  template std::string search_fault(PointView<T>, Random&, std::size_t);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::test
