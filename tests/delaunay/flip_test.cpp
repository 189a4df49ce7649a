#include <gtest/gtest.h>

#include "keel/delaunay.hpp"
#include "support/delaunay_checks.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

TEST(FlipToDelaunay, ReachesTheSameTrianglesFromAnyStart) {
  Random random(5);
  int changed = 0;
  for (std::size_t count = 0; count < 60; ++count) {
    NamedPoints points{"crowded", 2, std::vector<double>(2 * count)};
    for (double& x : points.coordinates) x = static_cast<double>(random.index(7));
    std::vector<IndexPair> segment;
    if (count > 1) segment.push_back({0, 1});
    const auto expected = delaunay(points.view());
    for (const auto& start :
         {sweep_triangulation(points.view()), constrained_delaunay(points.view(), segment)}) {
      const auto flipped = flip_to_delaunay(points.view(), start.simplices());
      EXPECT_EQ(simplex_set(flipped.simplices()), simplex_set(expected.simplices()));
      EXPECT_EQ(flipped.representatives(), expected.representatives());
      EXPECT_EQ(validate_delaunay(points.view(), flipped).problem, "");
      changed += simplex_set(start.simplices()) != simplex_set(expected.simplices()) ? 1 : 0;
    }
  }
  EXPECT_GT(changed, 60);
}

TEST(FlipToDelaunay, RefusesWhatIsNoTriangulation) {
  const std::vector<std::array<double, 2>> square{{0, 0}, {1, 0}, {1, 1}, {0, 1}};
  for (const IndexTable& rows :
       {IndexTable(std::vector<Index>{0, 1, 2}, 3), IndexTable{{0, 2, 1}, {0, 3, 2}},
        IndexTable{{0, 1, 2}, {0, 2, 4}}}) {
    EXPECT_THROW(flip_to_delaunay(square, rows), Error);
  }
}

}  // namespace
}  // namespace keel::test
