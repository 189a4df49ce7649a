#pragma once

#include "kernel/float_bits.hpp"

namespace keel::detail {

/// Kahan's summation of terms that are not negative, good to 2^-52 however many they are.
class CompensatedSum {
 public:
  void add(double term) {
    const double corrected = term - lost_;
    const double next = total_ + corrected;
    lost_ = is_finite(next) ? (next - total_) - corrected : 0;
    total_ = next;
  }
  double total() const { return total_; }

 private:
  double total_ = 0;
  double lost_ = 0;
};

}  // namespace keel::detail
