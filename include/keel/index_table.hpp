#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The table in which keel returns facets, simplices and other rows of indices.
///
/// ```cpp
/// keel::IndexTable table = {{0, 1, 2}, {2, 3}};
/// table.size();  // => 2
/// table[1];      // => {2, 3}
/// ```

#include <compare>
#include <cstddef>
#include <initializer_list>
#include <iterator>
#include <span>
#include <vector>

#include "keel/kernel/point_view.hpp"

namespace keel {

class IndexTable;

namespace detail {
/// The rows (v0, v1), (v1, v2), ..., (vn, v0).
IndexTable edges_of_cycle(std::span<const Index> cycle);

class TableRewriter;
}  // namespace detail

/// Rows of indices that are stored in one flat array. It is a random-access range of spans, and the
/// rows may differ in length.
class IndexTable {
 public:
  /// A row, which is valid until the table is changed or destroyed.
  using value_type = std::span<const Index>;
  class const_iterator;

  /// Rows cannot be changed through an iterator.
  using iterator = const_iterator;

  /// Makes a table with no rows.
  IndexTable() = default;

  /// Makes a table with these rows.
  IndexTable(std::initializer_list<std::initializer_list<Index>> rows);

  /// Cuts `indices` into rows of `width`, which must divide their number.
  IndexTable(std::vector<Index> indices, std::size_t width);

  /// Returns the number of rows.
  std::size_t size() const { return size_; }

  /// Returns whether there are no rows.
  bool empty() const { return size_ == 0; }

  /// Returns a row, whose number must be less than size().
  value_type operator[](std::size_t row) const {
    if (starts_.empty()) return {indices_.data() + row * step_, width_};
    return {indices_.data() + starts_[row], starts_[row + 1] - starts_[row]};
  }

  /// Returns an iterator to the first row.
  const_iterator begin() const;

  /// Returns an iterator past the last row.
  const_iterator end() const;

  /// Appends a copy of `row`, which must not be a row of this table.
  void push_back(value_type row);

  /// Returns whether both tables have the same rows in the same order.
  bool operator==(const IndexTable& other) const;

 private:
  friend detail::TableRewriter;

  std::vector<Index> indices_;
  std::vector<std::size_t> starts_;  // empty while all rows have one width
  std::size_t size_ = 0;
  std::size_t width_ = 0;
  std::size_t step_ = 0;  // less than the width where rows overlap, as a cycle's edges do
};

/// A random-access iterator over the rows of an IndexTable.
class IndexTable::const_iterator {
 public:
  using iterator_category = std::random_access_iterator_tag;
  using value_type = IndexTable::value_type;
  using reference = value_type;
  using pointer = void;
  using difference_type = std::ptrdiff_t;

  const_iterator() = default;

  reference operator*() const { return (*table_)[static_cast<std::size_t>(row_)]; }
  reference operator[](difference_type n) const { return *(*this + n); }

  const_iterator& operator+=(difference_type n) {
    row_ += n;
    return *this;
  }
  const_iterator& operator-=(difference_type n) { return *this += -n; }
  const_iterator& operator++() { return *this += 1; }
  const_iterator& operator--() { return *this -= 1; }
  const_iterator operator++(int) { return {table_, row_++}; }
  const_iterator operator--(int) { return {table_, row_--}; }

  friend const_iterator operator+(const_iterator it, difference_type n) { return it += n; }
  friend const_iterator operator+(difference_type n, const_iterator it) { return it += n; }
  friend const_iterator operator-(const_iterator it, difference_type n) { return it -= n; }
  friend difference_type operator-(const_iterator a, const_iterator b) { return a.row_ - b.row_; }
  friend bool operator==(const_iterator a, const_iterator b) { return a.row_ == b.row_; }
  friend std::strong_ordering operator<=>(const_iterator a, const_iterator b) {
    return a.row_ <=> b.row_;
  }

 private:
  friend IndexTable;
  const_iterator(const IndexTable* table, difference_type row) : table_(table), row_(row) {}

  const IndexTable* table_ = nullptr;
  difference_type row_ = 0;
};

inline IndexTable::const_iterator IndexTable::begin() const { return {this, 0}; }

inline IndexTable::const_iterator IndexTable::end() const {
  return {this, static_cast<std::ptrdiff_t>(size_)};
}

}  // namespace keel
