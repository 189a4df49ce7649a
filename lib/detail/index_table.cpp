#include "keel/index_table.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "detail/table_rewriter.hpp"
#include "keel/error.hpp"

namespace keel {

IndexTable::IndexTable(std::initializer_list<std::initializer_list<Index>> rows) {
  for (const auto& row : rows) push_back({row.begin(), row.size()});
}

IndexTable::IndexTable(std::vector<Index> indices, std::size_t width)
    : indices_(std::move(indices)), width_(width), step_(width) {
  if (indices_.empty()) return;
  if (width == 0 || indices_.size() % width != 0) {
    throw Error(std::to_string(indices_.size()) + " indices do not make rows of " +
                std::to_string(width));
  }
  size_ = indices_.size() / width;
}

IndexTable detail::edges_of_cycle(std::span<const Index> cycle) {
  IndexTable table;
  TableRewriter(table).edges_of_cycle(cycle);
  return table;
}

void IndexTable::push_back(value_type row) {
  if (size_ == 0) width_ = step_ = row.size();
  if (step_ != width_) {
    std::vector<Index> apart;
    for (const value_type old_row : *this)
      apart.insert(apart.end(), old_row.begin(), old_row.end());
    *this = IndexTable(std::move(apart), width_);
  }
  if (starts_.empty() && row.size() != width_) {
    for (std::size_t i = 0; i <= size_; ++i) starts_.push_back(i * width_);
  }
  indices_.insert(indices_.end(), row.begin(), row.end());
  if (!starts_.empty()) starts_.push_back(indices_.size());
  ++size_;
}

bool IndexTable::operator==(const IndexTable& other) const {
  return std::ranges::equal(*this, other, std::ranges::equal);
}

}  // namespace keel
