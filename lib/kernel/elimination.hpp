#pragma once

#include <boost/container/small_vector.hpp>
#include <cstddef>
#include <span>
#include <vector>

#include "kernel/approx.hpp"
#include "kernel/integer.hpp"

// Gaussian elimination in any dimension, with an error bound or exactly. Matrices are row-major,
// and are used up.

namespace keel::detail {

template <class N>
concept MatrixEntry = std::same_as<N, Approx> || std::same_as<N, Integer>;

template <MatrixEntry N>
using Entries = boost::container::small_vector<N, 72>;

/// Of an n by n matrix.
template <MatrixEntry N>
N determinant(Entries<N>& matrix, std::size_t n);

/// For an n - 1 by n matrix, the vector whose product with any x is the determinant with x as the
/// last row.
template <MatrixEntry N>
Entries<N> cofactors(Entries<N>& matrix, std::size_t n);

/// Solves any number of systems with one n by n matrix, exactly, in n^2 steps each.
class ExactInverse {
 public:
  ExactInverse(Entries<Integer> matrix, std::size_t n);

  Sign determinant_sign() const { return sign_; }

  /// The determinant's absolute value.
  const Integer& denominator() const { return denominator_; }

  /// The x with matrix * x = denominator() * column. The determinant must not be zero.
  std::vector<Integer> solve(std::vector<Integer> column) const;

 private:
  Entries<Integer> factors_;
  std::vector<std::size_t> columns_;
  Sign sign_ = Sign::zero;
  Integer denominator_;
};

/// The row (1, point), times a positive number that makes integers of it.
template <Coordinate T>
std::vector<Integer> homogeneous_row(const T* point, std::size_t dimension) {
  IntegerScale<T> scale;
  scale.include(point, dimension);
  std::vector<Integer> row{scale.unit()};
  for (std::size_t axis = 0; axis < dimension; ++axis) row.push_back(scale(point[axis]));
  return row;
}

/// The rows points[i] - points[0], for i from 1, after `convert(coordinate, axis)`.
template <MatrixEntry N, Coordinate T, std::invocable<const T&, std::size_t> Convert>
Entries<N> edge_matrix(std::span<const T* const> points, std::size_t dimension, Convert convert) {
  Entries<N> matrix((points.size() - 1) * dimension);
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    const N origin = convert(points[0][axis], axis);
    for (std::size_t i = 1; i < points.size(); ++i) {
      matrix[(i - 1) * dimension + axis] = convert(points[i][axis], axis) - origin;
    }
  }
  return matrix;
}

template <Coordinate T>
Entries<Approx> approximate_edges(std::span<const T* const> points, std::size_t dimension) {
  return edge_matrix<Approx>(points, dimension,
                             [](const T& x, std::size_t /*axis*/) { return Approx::of(x); });
}

template <Coordinate T>
Entries<Integer> scaled_edges(std::span<const T* const> points, std::size_t dimension,
                              const IntegerScale<T>& scale) {
  return edge_matrix<Integer>(points, dimension,
                              [&](const T& x, std::size_t /*axis*/) { return scale(x); });
}

}  // namespace keel::detail
