#include "keel/index_table.hpp"

#include <gtest/gtest.h>

#include <array>
#include <iterator>
#include <vector>

#include "support/expect_error.hpp"

namespace keel::test {
namespace {

static_assert(std::random_access_iterator<IndexTable::const_iterator>);

TEST(IndexTableRows, CanBeVisitedInAnyOrder) {
  const IndexTable table{{10}, {11, 0}, {12, 0, 0}, {13}};
  auto row = table.end();
  EXPECT_EQ(row - table.begin(), 4);
  EXPECT_EQ((*--row).front(), 13U);
  EXPECT_EQ((*row--).front(), 13U);
  EXPECT_EQ((*row++).size(), 3U);
  EXPECT_EQ(row[-2].front(), 11U);
  EXPECT_TRUE(row - 1 == 2 + table.begin());
  EXPECT_TRUE(table.begin() < row && row < table.end());
}

TEST(IndexTableRows, MayBeAddedToTheEdgesOfACycle) {
  IndexTable table = detail::edges_of_cycle(std::array<Index, 3>{4, 7, 5});
  table.push_back(std::array<Index, 1>{9});
  EXPECT_TRUE(table == IndexTable({{4, 7}, {7, 5}, {5, 4}, {9}}));
  EXPECT_TRUE(detail::edges_of_cycle({}).empty());
}

TEST(IndexTableRows, MustUseUpTheIndices) {
  const std::vector<Index> indices{1, 2, 3};
  EXPECT_TRUE(throws_mentioning([&] { return IndexTable(indices, 2); },
                                {"3 indices do not make rows of 2"}));
  EXPECT_TRUE(throws_mentioning([&] { return IndexTable(indices, 0); }, {"rows of 0"}));
}

}  // namespace
}  // namespace keel::test
