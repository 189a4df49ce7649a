#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "keel/index_table.hpp"

namespace keel::detail {

/// A table transposed: for each index, the rows that hold it, ascending.
class Incidence {
 public:
  Incidence(const IndexTable& rows, std::size_t index_count) : starts_(index_count + 2) {
    for (const auto row : rows) {
      for (const Index i : row) ++starts_[i + std::size_t{2}];
    }
    for (std::size_t i = 2; i < starts_.size(); ++i) starts_[i] += starts_[i - 1];
    rows_.resize(starts_.back());
    for (Index row = 0; row < rows.size(); ++row) {
      for (const Index i : rows[row]) rows_[starts_[i + std::size_t{1}]++] = row;
    }
  }

  std::span<const Index> operator[](std::size_t index) const {
    return {rows_.data() + starts_[index], rows_.data() + starts_[index + 1]};
  }

 private:
  std::vector<std::size_t> starts_;
  std::vector<Index> rows_;
};

}  // namespace keel::detail
