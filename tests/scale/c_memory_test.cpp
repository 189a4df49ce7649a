#include <gtest/gtest.h>

#include <array>
#include <cstdint>

#include "keel/keel.h"
#include "scale/allocations.hpp"

namespace keel::test {
namespace {

/// Makes each kind of result and reads its tables. Returns the first failure.
keel_status use_c_api(std::size_t granted) {
  constexpr std::array<double, 8> columns = {0, 2, 2, 0, 0, 0, 2, 2};
  const keel_polygon square = {{columns.data(), 4, 2, 8, 32, KEEL_DOUBLE}, nullptr, 0, nullptr, 0};
  keel_hull* hull = nullptr;
  keel_triangulation* mesh = nullptr;
  keel_polygon_triangulation* cut = nullptr;
  keel_table table;
  const FailingAllocation failing(granted, true);
  keel_status status = keel_convex_hull(&square.points, nullptr, &hull);
  if (status == KEEL_OK) status = keel_hull_facets(hull, &table);
  if (status == KEEL_OK) status = keel_delaunay(&square.points, nullptr, &mesh);
  if (status == KEEL_OK) status = keel_triangulate(&square, 0, nullptr, &cut);
  if (status == KEEL_OK) status = keel_polygon_triangulation_neighbours(cut, &table);
  keel_hull_free(hull);
  keel_triangulation_free(mesh);
  keel_polygon_triangulation_free(cut);
  return status;
}

TEST(NoMemoryInC, IsAStatusAndLeaksNothing) {
  if (!counts_allocations()) GTEST_SKIP() << "operator new is not replaced";
  ASSERT_EQ(use_c_api(SIZE_MAX / 2), KEEL_OK);
  std::size_t granted = 0;
  for (;; ++granted) {
    const std::size_t before = bytes_in_use();
    const keel_status status = use_c_api(granted);
    ASSERT_EQ(bytes_in_use(), before) << "allocation " << granted;
    if (status == KEEL_OK) break;
    ASSERT_EQ(status, KEEL_OUT_OF_MEMORY) << keel_last_error();
  }
  EXPECT_GT(granted, 10U);
}

}  // namespace
}  // namespace keel::test
