#pragma once

#include <algorithm>
#include <cmath>
#include <functional>
#include <string>
#include <vector>

#include "keel/convex.hpp"
#include "keel/rational.hpp"
#include "support/named_points.hpp"

// Points in rationals, for the checks of shape_checks.hpp. They lean on the exact hull and on
// separating_plane, which have brute-force oracles of their own.

namespace keel::test {

using ExactRow = std::vector<Rational>;
using ExactRows = std::vector<ExactRow>;

template <Coordinate T>
ExactRow exact_row(const T* values, std::size_t count) {
  ExactRow row;
  for (std::size_t i = 0; i < count; ++i) row.push_back(to_rational(values[i]));
  return row;
}

template <Coordinate T>
ExactRows exact_rows(PointView<T> points) {
  ExactRows rows;
  for (std::size_t i = 0; i < points.size(); ++i) {
    rows.push_back(exact_row(points[i], points.dimension()));
  }
  return rows;
}

inline Rational squared(const Rational& x) { return x * x; }

/// Over the length of `point`. If `row` has one more entry, that is added.
inline Rational evaluated(const ExactRow& row, const ExactRow& point) {
  Rational sum = row.size() > point.size() ? row.back() : Rational();
  for (std::size_t i = 0; i < point.size(); ++i) sum += row[i] * point[i];
  return sum;
}

inline ExactRow stepped(ExactRow point, const Rational& factor, const ExactRow& step) {
  for (std::size_t i = 0; i < point.size(); ++i) point[i] += factor * step[i];
  return point;
}

/// a + factor * b, for every two rows.
inline ExactRows all_sums(const ExactRows& a, int factor, const ExactRows& b) {
  ExactRows sums;
  for (const ExactRow& p : a) {
    for (const ExactRow& q : b) sums.push_back(stepped(p, factor, q));
  }
  return sums;
}

inline Rational squared_distance_to(const Hyperplane& plane, const ExactRow& point) {
  const std::vector<BigInt> integers = coefficients(plane);
  const ExactRow row(integers.begin(), integers.end());
  const ExactRow normal(row.begin(), row.end() - 1);
  return squared(evaluated(row, point)) / evaluated(normal, normal);
}

inline Rational squared_distance_to(const Hull<Rational>& hull, const ExactRow& point) {
  const auto bisector = separating_plane(hull, convex_hull(ExactRows{point}));
  return bisector ? Rational(4 * squared_distance_to(*bisector, point)) : Rational();
}

/// From the origin, which the hull holds, to the nearest point that is not inside it.
inline Rational squared_depth(const Hull<Rational>& hull) {
  if (hull.dimension() < static_cast<int>(hull.ambient_dimension())) return 0;
  ExactRow depths;
  for (std::size_t f = 0; f < hull.facets().size(); ++f) {
    depths.push_back(squared_distance_to(hull.hyperplane(f), ExactRow(hull.ambient_dimension())));
  }
  return std::ranges::min(depths);
}

/// Whether the root of `square` is within `error` of the value.
inline bool is_root(double value, const Rational& square, const Rational& error) {
  const Rational low = to_rational(value) - error;
  return square <= squared(to_rational(value) + error) && (low <= 0 || squared(low) <= square);
}

inline bool is_unit(const ExactRow& vector, double error = 0x1p-48) {
  return abs(evaluated(vector, vector) - 1) <= to_rational(error);
}

inline double largest_coordinate(const NamedPoints& points) {
  double largest = 0;
  for (const double x : points.coordinates) largest = std::max(largest, std::abs(x));
  return largest;
}

/// This share of the largest coordinate, and a little for underflow.
inline Rational rounding_at(double largest, double share) {
  return to_rational(largest) * to_rational(share) + to_rational(0x1p-1066);
}

/// The check's verdict, where a refusal is right if coordinates reach `limit`.
inline std::string unless_too_large(double largest, const std::function<std::string()>& check,
                                    double limit = 0x1p1000) {
  try {
    return check();
  } catch (const Error& error) {
    const std::string message = error.what();
    return largest >= limit && message.find("too large") != std::string::npos ? "" : message;
  }
}

}  // namespace keel::test
