#pragma once

// The output of the subcommands range and nearest.

#include <cstddef>
#include <iosfwd>
#include <optional>
#include <vector>

#include "keel/index_table.hpp"
#include "keel/io/write.hpp"

namespace keel::detail::io {

/// The answers to a batch of queries. Each list that is present has an entry for every query.
struct SearchAnswers {
  std::size_t points = 0;
  std::size_t queries = 0;
  std::optional<std::vector<Index>> nearest = {};
  std::optional<std::vector<double>> distances = {};
  std::optional<IndexTable> neighbours = {};
  std::optional<std::vector<std::size_t>> counts = {};
  std::optional<IndexTable> indices = {};

  /// Sets `indices`, and `counts` to match.
  void list(IndexTable found);
};

std::vector<OutputFormat> search_formats();

/// `one` and `many` are what a query is called, such as "box" and "boxes".
void write_search_answers(std::ostream& out, const SearchAnswers& answers, const char* one,
                          const char* many, OutputFormat format);

}  // namespace keel::detail::io
