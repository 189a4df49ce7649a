#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "keel/rational.hpp"

// Exact linear algebra for the oracles. It takes only the number types from the library.

namespace keel::test {

using IntegerRow = std::vector<BigInt>;
using IntegerRows = std::vector<IntegerRow>;

/// Points with denominators cleared: point i is rows[i] times `unit`, which is positive.
struct IntegerPoints {
  IntegerRows rows;
  Rational unit = 1;
};

template <Coordinate T>
IntegerPoints integer_points(PointView<T> points);

/// The lowest index of each distinct row, ascending.
std::vector<Index> distinct_rows(const IntegerRows& rows);

/// rows[i] - rows[origin] for each chosen i.
IntegerRows differences(const IntegerRows& rows, std::span<const Index> chosen, Index origin);

BigInt inner_product(const IntegerRow& a, const IntegerRow& b);

/// One step of Bareiss's elimination: clears `column` from the rows with the pivot row, and removes
/// that column. `previous` is the last step's pivot, or 1.
IntegerRows eliminated(std::span<const IntegerRow> rows, const IntegerRow& pivot,
                       std::size_t column, const BigInt& previous);

BigInt determinant(IntegerRows rows);

/// The lexicographically first set of columns that has the rank of the whole.
std::vector<std::size_t> pivot_columns(IntegerRows rows);

/// Those columns alone.
IntegerRows projected(const IntegerRows& rows, std::span<const std::size_t> columns);

}  // namespace keel::test
