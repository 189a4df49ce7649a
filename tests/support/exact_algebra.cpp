#include "support/exact_algebra.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "kernel/coordinate_types.hpp"

namespace keel::test {
namespace {

/// Brings a row that starts with a nonzero to the top, and says where it was: past the end if none.
std::size_t raise_pivot(IntegerRows& rows) {
  std::size_t found = 0;
  while (found < rows.size() && rows[found][0].is_zero()) ++found;
  if (found < rows.size()) std::swap(rows[0], rows[found]);
  return found;
}

void eliminate_top_row(IntegerRows& rows, BigInt& previous) {
  const IntegerRow pivot = rows[0];
  rows = eliminated(std::span(rows).subspan(1), pivot, 0, previous);
  previous = pivot[0];
}

IntegerPoints cleared(const std::vector<Rational>& values, std::size_t dimension) {
  BigInt multiple = 1;
  for (const Rational& value : values) multiple = lcm(multiple, BigInt(denominator(value)));
  IntegerPoints points;
  BigInt divisor = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (i % dimension == 0) points.rows.emplace_back();
    points.rows.back().emplace_back(numerator(values[i]) * (multiple / denominator(values[i])));
    divisor = gcd(divisor, points.rows.back().back());
  }
  if (divisor.is_zero()) return points;
  for (IntegerRow& row : points.rows) {
    for (BigInt& value : row) value /= divisor;
  }
  points.unit = Rational(divisor, multiple);
  return points;
}

}  // namespace

template <Coordinate T>
IntegerPoints integer_points(PointView<T> points) {
  std::vector<Rational> values;
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      values.emplace_back(points[i][axis]);
    }
  }
  return cleared(values, points.dimension());
}

#define KEEL_INSTANTIATE(T) template IntegerPoints integer_points(PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

std::vector<Index> distinct_rows(const IntegerRows& rows) {
  std::set<IntegerRow> seen;
  std::vector<Index> distinct;
  for (Index i = 0; i < rows.size(); ++i) {
    if (seen.insert(rows[i]).second) distinct.push_back(i);
  }
  return distinct;
}

IntegerRows differences(const IntegerRows& rows, std::span<const Index> chosen, Index origin) {
  IntegerRows result;
  for (const Index i : chosen) {
    IntegerRow& row = result.emplace_back(rows[i]);
    for (std::size_t axis = 0; axis < row.size(); ++axis) row[axis] -= rows[origin][axis];
  }
  return result;
}

BigInt inner_product(const IntegerRow& a, const IntegerRow& b) {
  BigInt sum = 0;
  for (std::size_t i = 0; i < std::min(a.size(), b.size()); ++i) {
#if defined(KEEL_WITHOUT_GMP)
    sum += a[i] * b[i];
#else
    mpz_addmul(sum.backend().data(), a[i].backend().data(), b[i].backend().data());
#endif
  }
  return sum;
}

IntegerRows eliminated(std::span<const IntegerRow> rows, const IntegerRow& pivot,
                       std::size_t column, const BigInt& previous) {
  IntegerRows result(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    result[i].resize(pivot.size() - 1);
    for (std::size_t j = 0; j < pivot.size(); ++j) {
      if (j == column) continue;
      BigInt& value = result[i][j < column ? j : j - 1];
#if defined(KEEL_WITHOUT_GMP)
      value = (rows[i][j] * pivot[column] - rows[i][column] * pivot[j]) / previous;
#else
      mpz_ptr entry = value.backend().data();
      mpz_mul(entry, rows[i][j].backend().data(), pivot[column].backend().data());
      mpz_submul(entry, rows[i][column].backend().data(), pivot[j].backend().data());
      mpz_divexact(entry, entry, previous.backend().data());
#endif
    }
  }
  return result;
}

BigInt determinant(IntegerRows rows) {
  BigInt previous = 1;
  int sign = 1;
  while (!rows.empty()) {
    const std::size_t found = raise_pivot(rows);
    if (found == rows.size()) return 0;
    if (found != 0) sign = -sign;
    eliminate_top_row(rows, previous);
  }
  return sign * previous;
}

std::vector<std::size_t> pivot_columns(IntegerRows rows) {
  std::vector<std::size_t> columns;
  BigInt previous = 1;
  for (std::size_t column = 0; !rows.empty() && !rows[0].empty(); ++column) {
    if (raise_pivot(rows) == rows.size()) {
      for (IntegerRow& row : rows) row.erase(row.begin());
    } else {
      columns.push_back(column);
      eliminate_top_row(rows, previous);
    }
  }
  return columns;
}

IntegerRows projected(const IntegerRows& rows, std::span<const std::size_t> columns) {
  IntegerRows result(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    for (const std::size_t column : columns) result[i].push_back(rows[i][column]);
  }
  return result;
}

}  // namespace keel::test
