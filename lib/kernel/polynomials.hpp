#pragma once

#include <array>
#include <concepts>
#include <cstddef>

// The fixed-size predicates, each written once for every stage.
//
// A predicate is a polynomial in rows of coordinate differences: row i is point to[i] minus point
// from[i]. `roundings` is the most floating-point operations that any one monomial passes through,
// differences included, in the order written here. `envelope` bounds the sum of the monomials'
// absolute values, given each column's sum of absolute values: a permanent is at most the product
// of its column sums. filter.hpp makes the error bound from the two.

namespace keel::detail {

template <class N>
concept Ring = requires(const N& a) { (a + a) * (a - a); };

template <Ring N, std::size_t Count, std::size_t Dimension>
using Rows = std::array<std::array<N, Dimension>, Count>;

template <Ring N, std::size_t D>
auto minor_xy(const std::array<N, D>& a, const std::array<N, D>& b) {
  return a[0] * b[1] - a[1] * b[0];
}

struct CrossPolynomial {
  static constexpr std::size_t points = 4, dimension = 2, degree = 2;
  static constexpr std::array<std::size_t, 2> to{1, 3}, from{0, 2};
  static constexpr bool linear_in_columns = true;
  static constexpr int roundings = 4;  // 2 differences, a product, a subtraction

  template <Ring N>
  static auto value(const Rows<N, 2, 2>& m) {
    return minor_xy(m[0], m[1]);
  }
  static double envelope(const std::array<double, 2>& sum) { return sum[0] * sum[1]; }
};

struct Orient2dPolynomial : CrossPolynomial {
  static constexpr std::size_t points = 3;
  static constexpr std::array<std::size_t, 2> to{1, 2}, from{0, 0};
};

struct Orient3dPolynomial {
  static constexpr std::size_t points = 4, dimension = 3, degree = 3;
  static constexpr std::array<std::size_t, 3> to{1, 2, 3}, from{0, 0, 0};
  static constexpr bool linear_in_columns = true;
  static constexpr int roundings = 8;  // 4 in the minor, 1 in z, a product, 2 sums

  template <Ring N>
  static auto value(const Rows<N, 3, 3>& m) {
    return m[0][2] * minor_xy(m[1], m[2]) + m[1][2] * minor_xy(m[2], m[0]) +
           m[2][2] * minor_xy(m[0], m[1]);
  }
  static double envelope(const std::array<double, 3>& sum) { return sum[0] * sum[1] * sum[2]; }
};

struct IncirclePolynomial {
  static constexpr std::size_t points = 4, dimension = 2, degree = 4;
  static constexpr std::array<std::size_t, 3> to{0, 1, 2}, from{3, 3, 3};
  static constexpr bool linear_in_columns = false;
  static constexpr int roundings = 11;  // 4 in the minor, 4 in the lift, a product, 2 sums

  template <Ring N>
  static auto value(const Rows<N, 3, 2>& m) {
    const auto lift = [&](std::size_t i) { return m[i][0] * m[i][0] + m[i][1] * m[i][1]; };
    return lift(0) * minor_xy(m[1], m[2]) + lift(1) * minor_xy(m[2], m[0]) +
           lift(2) * minor_xy(m[0], m[1]);
  }
  static double envelope(const std::array<double, 2>& sum) {
    return sum[0] * sum[1] * (sum[0] * sum[0] + sum[1] * sum[1]);
  }
};

struct InspherePolynomial {
  static constexpr std::size_t points = 5, dimension = 3, degree = 5;
  static constexpr std::array<std::size_t, 4> to{0, 1, 2, 3}, from{4, 4, 4, 4};
  static constexpr bool linear_in_columns = false;
  static constexpr int roundings = 16;  // 8 in the 3x3 minor, 5 in the lift, a product, 2 sums

  template <Ring N>
  static auto value(const Rows<N, 4, 3>& m) {
    const auto& [a, b, c, d] = m;
    const auto lift = [](const std::array<N, 3>& p) {
      return p[0] * p[0] + p[1] * p[1] + p[2] * p[2];
    };
    const auto ab = minor_xy(a, b);
    const auto ac = minor_xy(a, c);
    const auto ad = minor_xy(a, d);
    const auto bc = minor_xy(b, c);
    const auto bd = minor_xy(b, d);
    const auto cd = minor_xy(c, d);
    const auto abc = a[2] * bc - b[2] * ac + c[2] * ab;
    const auto abd = a[2] * bd - b[2] * ad + d[2] * ab;
    const auto acd = a[2] * cd - c[2] * ad + d[2] * ac;
    const auto bcd = b[2] * cd - c[2] * bd + d[2] * bc;
    return (lift(a) * bcd - lift(b) * acd) + (lift(c) * abd - lift(d) * abc);
  }
  static double envelope(const std::array<double, 3>& sum) {
    return sum[0] * sum[1] * sum[2] * (sum[0] * sum[0] + sum[1] * sum[1] + sum[2] * sum[2]);
  }
};

template <class P>
concept Polynomial = requires {
  { P::degree } -> std::convertible_to<std::size_t>;
  { P::roundings } -> std::convertible_to<int>;
  P::to.size();
};

}  // namespace keel::detail
