#include "keel/polygon/measures.hpp"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

#include "keel/detail/platform/float_state.hpp"
#include "keel/kernel/exact_coordinates.hpp"
#include "keel/polygon/exact.hpp"
#include "kernel/big_numbers.hpp"
#include "kernel/inline_kernel.hpp"
#include "kernel/integer.hpp"
#include "polygon/convexity.hpp"

// The shoelace formula. Edges between plain doubles are summed in fixed point, with no rounding and
// no heap. Any other edge gives a rational term. The sum of such terms can be as long as all of
// them together, so a sign or a double is taken from bounds on it whenever those agree.

namespace keel {

using namespace detail;

namespace {

/// An exact sum of products of two doubles (Kulisch's long accumulator). Each word takes 64 bits of
/// a product, and has as many again for its carries.
class ProductSum {
 public:
  void add(double x, double y) {
    const BinaryValue a = decompose(x);
    const BinaryValue b = decompose(y);
    const Uint128 product = Uint128{a.mantissa} * b.mantissa;
    if (product == 0) return;
    const auto place = static_cast<unsigned>(a.exponent + b.exponent - lowest_exponent);
    const bool negative = a.negative != b.negative;
    add_at(place / 64, (product & word_mask) << place % 64, negative);
    add_at(place / 64 + 1, (product >> 64U) << place % 64, negative);
  }

  Rational value() const {
    const auto used = [](Int128 word) { return word != 0; };
    const auto lowest = std::ranges::find_if(words_, used);
    Integer sum;
    for (auto word = words_.end(); word != lowest;) {
      --word;
      if (used(*word) || sum.sign() != Sign::zero) sum = (sum << 64U) + Integer(*word);
    }
    return times_power_of_two(sum.to_big(),
                              64 * static_cast<long>(lowest - words_.begin()) + lowest_exponent);
  }

 private:
  static constexpr int lowest_exponent = 2 * -1074;
  static constexpr int highest_exponent = 2 * 971;
  static constexpr Uint128 word_mask = ~std::uint64_t{0};

  void add_at(std::size_t word, Uint128 bits, bool negative) {
    const auto low = static_cast<Int128>(bits & word_mask);
    const auto high = static_cast<Int128>(bits >> 64U);
    words_[word] += negative ? -low : low;
    words_[word + 1] += negative ? -high : high;
  }

  std::array<Int128, (highest_exponent - lowest_exponent) / 64 + 3> words_ = {};
};

using AreaTerms = std::vector<Rational>;

/// Terms that sum to twice the signed area. There is at least one.
AreaTerms shoelace_terms(std::span<const ExactPoint> ring) {
  AreaTerms terms;
  ProductSum plain;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const ExactPoint& from = ring[i == 0 ? ring.size() - 1 : i - 1];
    const ExactPoint& to = ring[i];
    if (construction_of(from) == nullptr && construction_of(to) == nullptr) {
      plain.add(doubles_of(from)[0], doubles_of(to)[1]);
      plain.add(-doubles_of(from)[1], doubles_of(to)[0]);
    } else {
      const auto a = exact_coordinates(from);
      const auto b = exact_coordinates(to);
      terms.emplace_back(a[0] * b[1] - a[1] * b[0]);
    }
  }
  terms.push_back(plain.value());
  return terms;
}

/// In pairs, so that long operands meet only O(log n) times.
Rational balanced_sum(AreaTerms terms) {
  for (std::size_t step = 1; step < terms.size(); step *= 2) {
    for (std::size_t i = 0; i + step < terms.size(); i += 2 * step) {
      terms[i] += std::exchange(terms[i + step], Rational());
    }
  }
  return terms.empty() ? Rational() : std::move(terms.front());
}

/// Bounds on the sum, from cutting every term off some way below the top of the largest.
std::array<Rational, 2> bounds_on_sum(const AreaTerms& terms) {
  long top = std::numeric_limits<int>::min();
  for (const Rational& term : terms) {
    if (term != 0) top = std::max(top, binary_exponent(term));
  }
  if (top == std::numeric_limits<int>::min()) return {};
  constexpr long kept_bits = 256;  // 53 for a double, and ample room for cancellation
  const long unit = top - kept_bits;
  BigInt sum;
  for (const Rational& term : terms) {
    const Rational scaled = times_power_of_two(term, -unit);
    sum += numerator(scaled) / denominator(scaled);
  }
  return {times_power_of_two(BigInt(sum - terms.size()), unit),
          times_power_of_two(BigInt(sum + terms.size()), unit)};
}

Sign sign_of_sum(const AreaTerms& terms) {
  if (terms.size() == 1) return sign_of(terms.front().sign());
  const auto [low, high] = bounds_on_sum(terms);
  return sign_of(low.sign() == high.sign() ? low.sign() : balanced_sum(terms).sign());
}

AreaTerms area_terms(const Polygon& polygon) {
  AreaTerms all;
  for (std::size_t ring = 0; ring < polygon.ring_count(); ++ring) {
    AreaTerms terms = shoelace_terms(polygon.ring(ring));
    const bool negate = (sign_of_sum(terms) == Sign::negative) != polygon.is_hole(ring);
    for (Rational& term : terms) {
      if (negate) term = -term;
      all.push_back(times_power_of_two(std::move(term), -1));
    }
  }
  return all;
}

}  // namespace

Rational exact_area(const Polygon& polygon) { return balanced_sum(area_terms(polygon)); }

double area(const Polygon& polygon) {
  AreaTerms terms = area_terms(polygon);
  const auto [low, high] = bounds_on_sum(terms);
  const double nearest = to_double(low);
  if (std::bit_cast<std::uint64_t>(nearest) == std::bit_cast<std::uint64_t>(to_double(high))) {
    return nearest;
  }
  return to_double(balanced_sum(std::move(terms)));
}

Sign ring_orientation(std::span<const ExactPoint> ring) {
  return sign_of_sum(shoelace_terms(ring));
}

bool is_convex(const Polygon& polygon) {
  const StandardFloatState state;
  return polygon.ring_count() == 1 && is_convex_ring(InlineKernel<double>(), polygon.ring(0));
}

}  // namespace keel
