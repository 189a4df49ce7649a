#include <gtest/gtest.h>

#include <algorithm>
#include <vector>

#include "keel/detail/free_list.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/random_rounds.hpp"

namespace keel::detail {
namespace {

TEST(FreeList, ReusesTheLatestSlotBeforeItGrows) {
  std::vector<int> pool(3);
  FreeList<Index> slots;
  slots.release(0);
  slots.release(2);
  EXPECT_EQ(slots.acquire_in(pool), 2U);
  EXPECT_EQ(slots.acquire_in(pool), 0U);
  EXPECT_EQ(pool.size(), 3U);
  EXPECT_EQ(slots.acquire_in(pool), 3U);
  EXPECT_EQ(pool.size(), 4U);
}

TEST(RandomRounds, VisitEachItemOnceInRoundsThatGrow) {
  constexpr std::size_t count = 10000;
  std::vector<Index> order;
  Random random;
  EXPECT_TRUE(visit_in_rounds<4>(count, random, [&](Index i) {
    order.push_back(i);
    return true;
  }));
  const auto last_round = std::is_sorted_until(order.rbegin(), order.rend(), std::greater());
  EXPECT_NEAR(static_cast<double>(last_round - order.rbegin()), 0.75 * count, 0.03 * count);
  std::ranges::sort(order);
  EXPECT_EQ(order, all_indices(count));
}

TEST(RandomRounds, StopWhenAsked) {
  int visits = 0;
  Random random;
  EXPECT_FALSE(visit_in_rounds<2>(100, random, [&](Index /*item*/) { return ++visits < 7; }));
  EXPECT_EQ(visits, 7);
}

}  // namespace
}  // namespace keel::detail
