#include <gtest/gtest.h>

#include "hull/tuned/planar.hpp"
#include "scale/allocations.hpp"
#include "scale/clouds.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

// The first input needs the least memory of all, and the later ones are of every kind and size.
TEST(PlanarScratch, AllocatesNothingAfterTheLargestInput) {
  if (!counts_allocations()) GTEST_SKIP() << "operator new is not replaced";
  for (const std::size_t most : {10U, 1500U, 9000U}) {
    detail::PlanarScratch scratch;
    std::vector<Index> corners;
    const std::vector<double> one_point(2 * most);
    detail::planar_hull(one_point.data(), most, scratch, corners);
    EXPECT_EQ(corners, std::vector<Index>{0});

    std::vector<NamedPoints> inputs = degenerate_families(2, std::min<std::size_t>(most, 1200));
    for (const PointSet set : point_sets()) inputs.push_back(cloud(set, most, 2));
    for (const NamedPoints& input : inputs) {
      for (const std::size_t count : {most, most / 3, std::size_t{1}, std::size_t{0}}) {
        const PointView<double> points = part_of(input, 0, count);
        {
          const FailingAllocation none(0, true);
          detail::planar_hull(points.data(), points.size(), scratch, corners);
        }
        EXPECT_EQ(corners, convex_hull(points).vertices()) << input.name << ", " << count;
      }
    }
  }
}

}  // namespace
}  // namespace keel::test
