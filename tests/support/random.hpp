#pragma once

#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

#include "keel/detail/random.hpp"

namespace keel::test {

/// Seeded random values that are the same with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : source_(seed) {}

  std::uint64_t bits() { return source_.next(); }

  /// In [0, count).
  std::size_t index(std::size_t count) { return bits() % count; }

  /// In [low, high].
  int integer(int low, int high);

  /// In [low, high).
  double real(double low = 0, double high = 1);

  /// Of either sign, with a full significand and an exponent in [low, high].
  double with_exponent(int low, int high);

  template <class T>
  void shuffle(std::vector<T>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[index(i)]);
  }

 private:
  detail::Random source_;
};

/// The double that many steps above the value, or below. It stops at the largest finite one.
double nudged(double value, int ulps);

}  // namespace keel::test
