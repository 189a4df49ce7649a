#pragma once

#include <cstddef>
#include <span>

#include "keel/detail/buffer.hpp"
#include "keel/index_table.hpp"

namespace keel::detail {

/// Replaces the rows of a table, in the memory that the table already has.
class TableRewriter {
 public:
  explicit TableRewriter(IndexTable& table) : table_(table) {}

  void reserve(std::size_t rows, std::size_t entries) {
    table_.starts_.reserve(rows + 1);
    table_.indices_.reserve(entries);
  }

  /// Makes `rows` rows of one width, and returns their entries for the caller to fill in.
  std::span<Index> equal_rows(std::size_t rows, std::size_t width) {
    resize(rows, rows * width);
    table_.width_ = table_.step_ = width;
    return table_.indices_;
  }

  struct UnequalRows {
    std::span<Index> entries;
    std::span<std::size_t> starts;  // of each row, and then the number of entries
  };

  UnequalRows unequal_rows(std::size_t rows, std::size_t entries) {
    resize(rows, entries);
    table_.width_ = table_.step_ = 0;
    table_.starts_.resize(rows + 1);
    return {table_.indices_, table_.starts_};
  }

  /// The rows (v0, v1), (v1, v2), ..., (vn, v0).
  void edges_of_cycle(std::span<const Index> cycle) {
    resize(cycle.size(), 0);
    if (cycle.empty()) return;
    make_room(cycle.size() + 1);
    table_.indices_.assign(cycle.begin(), cycle.end());
    table_.indices_.push_back(cycle.front());
    table_.width_ = 2;
    table_.step_ = 1;
  }

 private:
  void make_room(std::size_t entries) {
    if (entries <= table_.indices_.capacity()) return;
    table_.indices_.clear();
    table_.indices_.reserve(entries);
    prefer_huge_pages(table_.indices_.data(), entries * sizeof(Index));
  }

  void resize(std::size_t rows, std::size_t entries) {
    make_room(entries);
    table_.indices_.resize(entries);
    table_.starts_.clear();
    table_.size_ = rows;
  }

  IndexTable& table_;
};

}  // namespace keel::detail
