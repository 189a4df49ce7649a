#pragma once

// Running queries, one or many, whatever the structure and the coordinate type.

#include <cstddef>
#include <functional>
#include <vector>

#include "keel/detail/search/structure.hpp"
#include "keel/index_table.hpp"

namespace keel::detail {

/// Sorts in linear time, so that reporting k points in order takes O(k).
void sort_indices(std::vector<Index>& indices);

/// The threads worth starting for this many queries.
unsigned threads_to_query(std::size_t queries, unsigned requested);

/// Answers the query in one row of a batch.
using RowQuery = std::function<void(std::size_t row, Matches&)>;

std::vector<std::size_t> count_matches(std::size_t rows, unsigned threads, const RowQuery& query);

/// Each row in ascending order.
IndexTable list_matches(std::size_t rows, unsigned threads, const RowQuery& query);

}  // namespace keel::detail
