#include "kernel/elimination.hpp"

#include <numeric>
#include <utility>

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

ExactInverse::ExactInverse(Entries<Integer> matrix, std::size_t n) : factors_(std::move(matrix)) {
  Columns columns;
  if (const std::optional<Integer> determinant = triangulate(factors_, n, n, columns)) {
    columns_.assign(columns.begin(), columns.end());
    sign_ = determinant->sign();
    denominator_ = sign_ == Sign::negative ? -*determinant : *determinant;
  }
}

std::vector<Integer> ExactInverse::solve(std::vector<Integer> column) const {
  // The multipliers still stand below the diagonal, so the column can go through the same steps.
  const std::size_t n = columns_.size();
  const Integer one(1);
  for (std::size_t k = 0; k < n; ++k) {
    const Integer& last_pivot = k == 0 ? one : factors_[(k - 1) * (n + 1)];
    for (std::size_t i = k + 1; i < n; ++i) {
      column[i].eliminate(factors_[k * n + k], factors_[i * n + k], column[k], last_pivot);
    }
  }
  std::vector<Integer> solution(n);
  for (std::size_t i = n; i-- > 0;) {
    Integer sum = -(column[i] * denominator_);
    for (std::size_t j = i + 1; j < n; ++j) {
      sum.add_product(factors_[i * n + j], solution[columns_[j]]);
    }
    solution[columns_[i]] = -sum.divided_by(factors_[i * n + i]);
  }
  return solution;
}

}  // namespace keel::detail
