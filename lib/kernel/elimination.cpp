#include "kernel/elimination.hpp"

#include <numeric>
#include <utility>

#include "keel/kernel/approximate_normal.hpp"

namespace keel::detail {

namespace {

using Columns = boost::container::small_vector<std::size_t, 32>;

// With error bounds: ordinary elimination on the largest pivot.

std::size_t choose_pivot(const Approx* row, std::size_t first, std::size_t n) {
  std::size_t best = first;
  for (std::size_t j = first + 1; j < n; ++j) {
    if (std::abs(row[j].value) > std::abs(row[best].value)) best = j;
  }
  return row[best].sign() ? best : n;
}

void eliminate_below(Approx* pivot_row, std::size_t rows_below, std::size_t k, std::size_t n,
                     Approx& minor) {
  for (std::size_t i = 1; i <= rows_below; ++i) {
    Approx* row = pivot_row + i * n;
    const Approx factor = row[k] / pivot_row[k];
    for (std::size_t j = k + 1; j < n; ++j) row[j] = row[j] - factor * pivot_row[j];
  }
  minor = minor * pivot_row[k];
}

void add_product(Approx& sum, Approx a, Approx b) { sum = sum + a * b; }
Approx quotient(Approx a, Approx b) { return a / b; }

// Exactly: Bareiss's fraction-free elimination (1968), in which every entry is a minor.

std::size_t choose_pivot(const Integer* row, std::size_t first, std::size_t n) {
  while (first < n && row[first].sign() == Sign::zero) ++first;
  return first;
}

void eliminate_below(Integer* pivot_row, std::size_t rows_below, std::size_t k, std::size_t n,
                     Integer& minor) {
  for (std::size_t i = 1; i <= rows_below; ++i) {
    Integer* row = pivot_row + i * n;
    for (std::size_t j = k + 1; j < n; ++j) {
      row[j].eliminate(pivot_row[k], row[k], pivot_row[j], minor);
    }
  }
  minor = pivot_row[k];
}

void add_product(Integer& sum, const Integer& a, const Integer& b) { sum.add_product(a, b); }
Integer quotient(const Integer& a, const Integer& b) { return a.divided_by(b); }

/// The result when a row has no pivot: exactly zero, or unknown.
template <MatrixEntry N>
N without_pivot() {
  if constexpr (std::same_as<N, Approx>) {
    return {0, std::numeric_limits<double>::infinity()};
  } else {
    return {};
  }
}

/// Makes the matrix upper triangular, exchanging columns as `columns` records. Returns the leading
/// minor with the sign of that permutation, or nothing if a row has no pivot.
template <MatrixEntry N>
std::optional<N> triangulate(Entries<N>& matrix, std::size_t rows, std::size_t n,
                             Columns& columns) {
  columns.resize(n);
  std::iota(columns.begin(), columns.end(), std::size_t{0});
  N minor{1};
  bool odd = false;
  for (std::size_t k = 0; k < rows; ++k) {
    const std::size_t pivot = choose_pivot(&matrix[k * n], k, n);
    if (pivot == n) return std::nullopt;
    if (pivot != k) {
      for (std::size_t i = 0; i < rows; ++i) std::swap(matrix[i * n + k], matrix[i * n + pivot]);
      std::swap(columns[k], columns[pivot]);
      odd = !odd;
    }
    eliminate_below(&matrix[k * n], rows - 1 - k, k, n, minor);
  }
  return odd ? -minor : minor;
}

}  // namespace

template <MatrixEntry N>
N determinant(Entries<N>& matrix, std::size_t n) {
  Columns columns;
  return triangulate(matrix, n, n, columns).value_or(without_pivot<N>());
}

template <MatrixEntry N>
Entries<N> cofactors(Entries<N>& matrix, std::size_t n) {
  Columns columns;
  const std::optional<N> minor = triangulate(matrix, n - 1, n, columns);
  Entries<N> result(n, without_pivot<N>());
  if (!minor) return result;
  // The cofactors are orthogonal to every row, so back substitution finds them from the last.
  result[columns[n - 1]] = *minor;
  for (std::size_t i = n - 1; i-- > 0;) {
    N sum{};
    for (std::size_t j = i + 1; j < n; ++j) add_product(sum, matrix[i * n + j], result[columns[j]]);
    result[columns[i]] = -quotient(sum, matrix[i * n + i]);
  }
  return result;
}

template Approx determinant(Entries<Approx>&, std::size_t);
template Integer determinant(Entries<Integer>&, std::size_t);
template Entries<Approx> cofactors(Entries<Approx>&, std::size_t);
template Entries<Integer> cofactors(Entries<Integer>&, std::size_t);

double approximate_normal(const double* edges, std::size_t dimension, double entry_error,
                          double* normal) {
  Entries<Approx> matrix((dimension - 1) * dimension);
  for (std::size_t i = 0; i < matrix.size(); ++i) matrix[i] = {edges[i], entry_error};
  double error = 0;
  for (const Approx& cofactor : cofactors(matrix, dimension)) {
    *normal++ = cofactor.value;
    error += cofactor.error;
  }
  return error * (1 + 0x1p-40);  // covers the rounding of up to 2^12 additions
}

}  // namespace keel::detail
