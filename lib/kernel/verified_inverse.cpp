#include "kernel/verified_inverse.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

// Let A be the true matrix, R the computed inverse, and D = I - A R. The norm of a matrix is the
// largest sum of absolute values in a column. With u = 2^-53, a dot product of length n errs by at
// most g = (n + 2) u times the sum of its terms' absolute values, for n up to 2^20. That and the
// errors of the entries turn the computed A R into a bound on each column of D. If |D| <= 1/4, then
// A is regular and its inverse is R (I - D)^-1. Nothing else needs R to be accurate.
//
// Solving: x A = b gives x = b R + x D. So no entry of x exceeds 4/3 of the largest of b R, and
// entry j differs from that of b R by at most so much times the sum of column j of D.
//
// The determinant: the computed factors have L U = P (A + E), where each entry of E is at most the
// error of that of A, plus g times that of |L| |U| (Higham, 2002, theorem 9.3). So their
// determinant is that of A times det(I + E A^-1). Every eigenvalue of I + E A^-1 is within
// f = 4/3 | |E| |R| | of 1. For f < 1 the sign is kept, and for n f <= 1/2 the size is at worst
// halved.
//
// Each bound is a sum of products of positive numbers with fewer than 4n roundings, which the
// factor 1.01 covers. Approx::underflow, added before and after the product with |R|, covers
// underflow. Overflow leaves a bound infinite or NaN, and those fail every comparison.

namespace keel::detail {

namespace {

constexpr double own_rounding = 1.01;
constexpr double largest_residual = 0.25;
constexpr double residual_growth = 1 / (1 - largest_residual);

void subtract_multiple(double* row, double factor, const double* other, std::size_t count) {
  for (std::size_t j = 0; j < count; ++j) row[j] -= factor * other[j];
}

/// The larger of the two, where NaN counts as infinite.
double larger_bound(double so_far, double next) {
  return std::isnan(next) ? std::numeric_limits<double>::infinity() : std::max(so_far, next);
}

}  // namespace

std::optional<VerifiedInverse> VerifiedInverse::of(std::span<const Approx> matrix, std::size_t n) {
  VerifiedInverse result(n);
  std::vector<double> factors(n * n);
  std::ranges::transform(matrix, factors.begin(), &Approx::value);
  if (result.factor(factors) && result.bound_residual(matrix) &&
      result.bound_determinant(matrix, factors)) {
    return result;
  }
  return std::nullopt;
}

double VerifiedInverse::dot_product_error() const { return static_cast<double>(n_ + 2) * 0x1p-53; }

/// Overwrites the matrix with L and U, by partial pivoting, and finds the inverse and the sign.
bool VerifiedInverse::factor(std::vector<double>& matrix) {
  const auto row_of = [this](std::vector<double>& rows, std::size_t i) { return &rows[i * n_]; };
  for (std::size_t i = 0; i < n_; ++i) row_of(inverse_, i)[i] = 1;
  for (std::size_t k = 0; k < n_; ++k) {
    std::size_t best = k;
    for (std::size_t i = k + 1; i < n_; ++i) {
      if (std::abs(row_of(matrix, i)[k]) > std::abs(row_of(matrix, best)[k])) best = i;
    }
    if (best != k) {
      for (std::vector<double>* rows : {&matrix, &inverse_}) {
        std::swap_ranges(row_of(*rows, k), row_of(*rows, k) + n_, row_of(*rows, best));
      }
      sign_ = -sign_;
    }
    const double* pivot_row = row_of(matrix, k);
    if (pivot_row[k] == 0) return false;
    if (pivot_row[k] < 0) sign_ = -sign_;
    for (std::size_t i = k + 1; i < n_; ++i) {
      double* row = row_of(matrix, i);
      row[k] /= pivot_row[k];
      subtract_multiple(row + k + 1, row[k], pivot_row + k + 1, n_ - k - 1);
      subtract_multiple(row_of(inverse_, i), row[k], row_of(inverse_, k), n_);
    }
  }
  for (std::size_t i = n_; i-- > 0;) {
    double* row = row_of(inverse_, i);
    for (std::size_t k = i + 1; k < n_; ++k) {
      subtract_multiple(row, row_of(matrix, i)[k], row_of(inverse_, k), n_);
    }
    for (std::size_t j = 0; j < n_; ++j) row[j] /= row_of(matrix, i)[i];
  }
  return true;
}

/// At least row * |R|, for a row of positive numbers.
std::vector<double> VerifiedInverse::times_magnitudes(const std::vector<double>& row) const {
  std::vector<double> product(n_, Approx::underflow);
  for (std::size_t k = 0; k < n_; ++k) {
    const double weight = own_rounding * row[k] + Approx::underflow;
    for (std::size_t j = 0; j < n_; ++j) product[j] += weight * std::abs(inverse_[k * n_ + j]);
  }
  return product;
}

bool VerifiedInverse::bound_residual(std::span<const Approx> matrix) {
  std::vector<double> errors(n_);
  std::vector<double> computed(n_);
  std::vector<double> row(n_);
  for (std::size_t i = 0; i < n_; ++i) {
    std::ranges::fill(row, 0);
    for (std::size_t k = 0; k < n_; ++k) {
      const Approx entry = matrix[i * n_ + k];
      subtract_multiple(row.data(), entry.value, &inverse_[k * n_], n_);
      errors[k] += entry.error + dot_product_error() * std::abs(entry.value);
    }
    row[i] += 1;
    for (std::size_t j = 0; j < n_; ++j) computed[j] += std::abs(row[j]);
  }
  residual_ = times_magnitudes(errors);
  for (std::size_t j = 0; j < n_; ++j) residual_[j] += own_rounding * computed[j];
  return std::ranges::all_of(residual_, [](double sum) { return sum <= largest_residual; });
}

bool VerifiedInverse::bound_determinant(std::span<const Approx> matrix,
                                        const std::vector<double>& factors) {
  std::vector<double> errors(n_);
  Approx product{1};
  for (std::size_t k = 0; k < n_; ++k) {
    double column_of_l = 1;
    for (std::size_t i = k + 1; i < n_; ++i) column_of_l += std::abs(factors[i * n_ + k]);
    for (std::size_t j = k; j < n_; ++j) {
      errors[j] += dot_product_error() * column_of_l * std::abs(factors[k * n_ + j]);
    }
    for (std::size_t j = 0; j < n_; ++j) errors[j] += matrix[k * n_ + j].error;
    product = product * Approx{factors[k * n_ + k]};
  }
  double shift = 0;  // of the eigenvalues
  for (const double sum : times_magnitudes(errors)) {
    shift = larger_bound(shift, residual_growth * sum);
  }
  determinant_bound_ = static_cast<double>(n_) * shift <= 0.5
                           ? 2 * own_rounding * (std::abs(product.value) + product.error)
                           : std::numeric_limits<double>::infinity();
  return shift < 1;
}

void VerifiedInverse::solve(std::span<const Approx> row, std::span<Approx> weights) const {
  std::vector<double> values(n_);
  std::vector<double> errors(n_);
  for (std::size_t k = 0; k < n_; ++k) {
    subtract_multiple(values.data(), -row[k].value, &inverse_[k * n_], n_);
    errors[k] = row[k].error + dot_product_error() * std::abs(row[k].value);
  }
  errors = times_magnitudes(errors);
  double largest = 0;
  for (std::size_t j = 0; j < n_; ++j) {
    largest = larger_bound(largest, residual_growth * (std::abs(values[j]) + errors[j]));
  }
  for (std::size_t j = 0; j < n_; ++j) {
    weights[j] = {values[j], own_rounding * (errors[j] + largest * residual_[j])};
  }
}

}  // namespace keel::detail
