#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <vector>

#include "keel/rational.hpp"
#include "kernel/big_numbers.hpp"

// Rational vectors, and lengths as doubles.

namespace keel::detail {

using RationalVector = std::vector<Rational>;

template <Coordinate T>
RationalVector rational_vector(const T* coordinates, std::size_t dimension) {
  RationalVector vector;
  vector.reserve(dimension);
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    vector.push_back(to_rational(coordinates[axis]));
  }
  return vector;
}

Rational inner_product(const RationalVector& a, const RationalVector& b);

/// target += factor * source.
void add_multiple(RationalVector& target, const Rational& factor, const RationalVector& source);

/// a - b.
RationalVector difference(RationalVector a, const RationalVector& b);

/// The positive multiple whose entries are coprime integers. The vector must not be zero.
RationalVector primitive(RationalVector vector);

/// To a relative 2^-52 within the range of normal doubles, wherever the square lies.
double rounded_root(const Rational& square);

template <Coordinate T>
Rational squared_distance(const T* a, const T* b, std::size_t dimension) {
  const RationalVector step =
      difference(rational_vector(a, dimension), rational_vector(b, dimension));
  return inner_product(step, step);
}

/// Of equal neighbours, keeps one.
template <std::equality_comparable Point>
void drop_repeats(std::vector<Point>& points) {
  points.erase(std::unique(points.begin(), points.end()), points.end());
}

/// Drops the repeats from a cycle of points, and starts it at the least.
template <std::equality_comparable Point>
void tidy_cycle(std::vector<Point>& cycle) {
  drop_repeats(cycle);
  if (cycle.size() > 1 && cycle.front() == cycle.back()) cycle.pop_back();
  std::rotate(cycle.begin(), std::min_element(cycle.begin(), cycle.end()), cycle.end());
}

/// The span of the rows inserted, in reduced row echelon form.
class Echelon {
 public:
  void insert(RationalVector row);

  /// In the order of their leading columns.
  const std::vector<RationalVector>& rows() const { return rows_; }

 private:
  std::vector<RationalVector> rows_;
  std::vector<std::size_t> leading_columns_;
};

}  // namespace keel::detail
