// The sign of a sum of square roots. Bounding each root ever more tightly settles it, unless the
// sum is zero. Roots of integers are linearly independent over the rationals when no product of two
// of the integers is a square (Besicovitch). So once like roots are gathered, the sum is zero only
// if no term is left.

#include "convex/root_sum.hpp"

#include <array>
#include <boost/multiprecision/integer.hpp>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>

namespace keel::detail {
namespace {

/// factor * sqrt(radicand).
struct RootTerm {
  Rational factor;
  BigInt radicand;
};

void append_roots(std::vector<RootTerm>& terms, const std::vector<Rational>& squares, int sign) {
  for (const Rational& square : squares) {
    if (square == 0) continue;
    const BigInt below = denominator(square);
    terms.push_back({Rational(BigInt(sign), below), BigInt(numerator(square) * below)});
  }
}

/// The sign, if it shows with each term cut off `bits` places after the binary point.
std::optional<Sign> sign_at_precision(const std::vector<RootTerm>& terms, std::size_t bits) {
  BigInt sum = 0;
  for (const auto& [factor, radicand] : terms) {
    const BigInt above = numerator(factor);
    const BigInt scaled = BigInt(above * above * radicand) << (2 * bits);
    sum += factor.sign() * BigInt(BigInt(sqrt(scaled)) / denominator(factor));
  }
  if (abs(sum) <= terms.size()) return std::nullopt;  // each term lost less than 1
  return sum > 0 ? Sign::positive : Sign::negative;
}

/// A hash that square factors do not change, and that seldom collides otherwise: for each of some
/// primes, the parity of its power and whether the rest is a square modulo it.
std::uint64_t square_class(BigInt radicand) {
  constexpr std::array<unsigned, 32> primes = {3,  5,  7,   11,  13,  17,  19,  23,  29,  31, 37,
                                               41, 43, 47,  53,  59,  61,  67,  71,  73,  79, 83,
                                               89, 97, 101, 103, 107, 109, 113, 127, 131, 137};
  std::uint64_t signature = 0;
  for (const unsigned prime : primes) {
    bool odd_power = false;
    for (; integer_modulus(radicand, prime) == 0; odd_power = !odd_power) radicand /= prime;
    // By Euler's criterion.
    const bool residue =
        boost::multiprecision::powm(integer_modulus(radicand, prime), prime / 2, prime) == 1;
    signature = 4 * signature + (odd_power ? 2U : 0U) + (residue ? 1U : 0U);
  }
  return signature;
}

/// Adds `term` to `sum` if their roots are rational multiples of each other.
bool absorb(RootTerm& sum, const RootTerm& term) {
  const BigInt product = sum.radicand * term.radicand;
  const BigInt root = sqrt(product);
  if (root * root != product) return false;
  sum.factor += term.factor * Rational(root, sum.radicand);
  return true;
}

std::vector<RootTerm> gather_like_roots(const std::vector<RootTerm>& terms) {
  std::map<std::uint64_t, std::vector<RootTerm>> classes;
  for (const RootTerm& term : terms) {
    std::vector<RootTerm>& sums = classes[square_class(term.radicand)];
    auto sum = sums.begin();
    while (sum != sums.end() && !absorb(*sum, term)) ++sum;
    if (sum == sums.end()) sums.push_back(term);
  }
  std::vector<RootTerm> gathered;
  for (auto& [signature, sums] : classes) {
    for (RootTerm& sum : sums) {
      if (sum.factor != 0) gathered.push_back(std::move(sum));
    }
  }
  return gathered;
}

}  // namespace

Sign compare_root_sums(const std::vector<Rational>& added,
                       const std::vector<Rational>& subtracted) {
  std::vector<RootTerm> terms;
  append_roots(terms, added, 1);
  append_roots(terms, subtracted, -1);
  terms = gather_like_roots(terms);
  if (terms.empty()) return Sign::zero;
  constexpr std::size_t first_bits = 128;  // doubles have failed already, so start well past 53
  for (std::size_t bits = first_bits;; bits *= 2) {
    if (const std::optional<Sign> sign = sign_at_precision(terms, bits)) return *sign;
  }
}

}  // namespace keel::detail
