#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "kernel/approx.hpp"

namespace keel::detail {

/// The inverse of a matrix in plain doubles, with a proof of its accuracy that is made afterwards,
/// from its residual (Oishi and Rump, 2002). Error bounds that are carried through an elimination
/// about double with every step, and decide nothing beyond order 50. These grow only with the
/// condition of the matrix. Needs a StandardFloatState.
class VerifiedInverse {
 public:
  /// Of an n by n matrix, row-major, whose rows should be of like size. Nothing unless every matrix
  /// within the entries' errors is proven regular.
  static std::optional<VerifiedInverse> of(std::span<const Approx> matrix, std::size_t n);

  Sign determinant_sign() const { return sign_; }

  /// At least the determinant's absolute value. It may be infinite or NaN.
  double determinant_bound() const { return determinant_bound_; }

  /// The weights with which the rows of the matrix add up to `row`.
  void solve(std::span<const Approx> row, std::span<Approx> weights) const;

 private:
  explicit VerifiedInverse(std::size_t n) : n_(n), inverse_(n * n) {}

  bool factor(std::vector<double>& matrix);
  bool bound_residual(std::span<const Approx> matrix);
  bool bound_determinant(std::span<const Approx> matrix, const std::vector<double>& factors);
  std::vector<double> times_magnitudes(const std::vector<double>& row) const;
  double dot_product_error() const;

  std::size_t n_;
  std::vector<double> inverse_;
  std::vector<double> residual_;  // bounds each column's sum in |I - matrix * inverse_|
  Sign sign_ = Sign::positive;
  double determinant_bound_ = 0;
};

}  // namespace keel::detail
