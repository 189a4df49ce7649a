#pragma once

// Rows that are not points have a fixed order, such as a b c. A header that uses the usual names in
// another order means what it says.

#include <cstddef>
#include <string>
#include <vector>

#include "keel/io/read.hpp"

namespace keel::detail::io {

/// The names of a row's values, in the order wanted, as lower-case letters and digits.
using ColumnNames = std::vector<std::string>;

/// a b c ..., and a1 ... ad b.
std::vector<ColumnNames> names_of_coefficients(std::size_t count);

/// xmin ymin xmax ymax and the like.
std::vector<ColumnNames> names_of_box_corners(std::size_t count);

/// x1 y1 x2 y2 and the like.
std::vector<ColumnNames> names_of_segment_ends();

/// For each value wanted, its column; nothing if the header is none of these in any order.
std::vector<std::size_t> column_order(const std::vector<std::string>& header,
                                      const std::vector<ColumnNames>& usual);

template <FileCoordinate T>
void order_columns(PointCloud<T>& rows, const std::vector<ColumnNames>& usual) {
  const std::vector<std::size_t> order = column_order(rows.columns, usual);
  std::vector<T> given(order.size());
  for (std::size_t i = 0; i < rows.size() && !order.empty(); ++i) {
    T* const row = &rows.coordinates[i * rows.dimension];
    given.assign(row, row + rows.dimension);
    for (std::size_t k = 0; k < order.size(); ++k) row[k] = given[order[k]];
  }
}

}  // namespace keel::detail::io
