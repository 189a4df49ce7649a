#include "keel/polygon/validate.hpp"

#include <gtest/gtest.h>

#include "keel/detail/polygon/region_boundary.hpp"
#include "support/expect_error.hpp"
#include "support/overlay_checks.hpp"
#include "support/polygons.hpp"

namespace keel::test {
namespace {

std::string problem_of(const std::string& rings) {
  return validate_polygon(polygon_from(rings)).problem;
}

TEST(ValidatePolygon, NamesTheEdgesAndThePlace) {
  EXPECT_EQ(problem_of("0 0, 2 2, 2 0, 0 2"),
            "edges 0 and 2 cross at (1, 1): edge 0 of ring 0 runs from (0, 0) to (2, 2), and edge "
            "2 of ring 0 runs from (2, 0) to (0, 2)");
  EXPECT_TRUE(mentions(problem_of("0 0, 3 1, 1 1, 1 0"), {"cross at about (1, 0.333"}));
  EXPECT_TRUE(mentions(problem_of("0 0, 1 1, 2 2, 2 0, 1 1, 0 2"), {"1 and 4 cross at (1, 1)"}));
  EXPECT_TRUE(mentions(problem_of("0 0, 4 0, 4 4, 0 4 / 1 0, 3 0, 2 2"),
                       {"edges 0 and 4 overlap from (1, 0)", "of ring 1"}));
  // The sweep meets the reversed lobe before the crossing that explains it.
  EXPECT_TRUE(
      mentions(problem_of("0 0, 9 0, 9 -5, 1 -5, 1 -4, 8 -4, 8 2, 0 2"), {"cross at (8, 0)"}));
}

TEST(ValidatePolygon, NamesTheRing) {
  EXPECT_TRUE(mentions(problem_of("0 0, 9 0, 0 9 / 1 1, 2 2, 3 3"), {"ring 1 has no area"}));
  EXPECT_TRUE(
      mentions(problem_of("0 0, 2 0, 0 2 / 3 3, 5 3, 3 5"), {"ring 1", "(3, 3)", "outside"}));
  EXPECT_TRUE(mentions(problem_of("0 0, 9 0, 0 9 | 1 1, 3 1, 1 3"), {"part 1 overlap part 0"}));
  EXPECT_TRUE(mentions(validate_polygon(Polygon(std::span<const ExactPoint>())).problem,
                       {"ring 0", "no points"}));
}

TEST(ValidatePolygon, RefusesSomeTouchesThatHaveAClearMeaning) {
  const std::array<const char*, 2> cases[] = {
      {"0 0, 3 0, 2 2, 4 2, 3 0, 6 0, 3 6", "ring 0 touches itself at (3, 0)"},
      {"0 0, 6 0, 6 4, 3 0, 0 4", "ring 0 touches itself at (3, 0)"},
      {"0 0, 4 0, 4 4, 0 4 / 0 2, 2 1, 4 2", "touch at (4, 2), which cuts the interior of part 0"},
      {"0 0, 9 0, 9 9, 0 9 / 1 4, 4 1, 7 4, 4 2 / 1 4, 4 6, 7 4, 4 7", "rings 1 and 2 touch"}};
  for (const auto& [rings, problem] : cases) {
    EXPECT_TRUE(mentions(problem_of(rings), {problem}));
    EXPECT_NO_THROW(detail::region_boundary(polygon_from(rings))) << rings;
    EXPECT_EQ(validation_fault(polygon_from(rings)), "") << rings;
  }
}

TEST(DegenerateValidation, NamedPolygons) {
  for (const bool is_valid : {true, false}) {
    for (const NamedPolygon& named : is_valid ? degenerate_polygons() : invalid_polygons()) {
      for (const auto& [name, polygon] : variants_of(named)) {
        EXPECT_EQ(static_cast<bool>(validate_polygon(polygon)), is_valid) << name;
        EXPECT_EQ(validation_fault(polygon), "") << name;
      }
    }
  }
}

TEST(DegenerateValidation, RandomRings) {
  Random random(1);
  for (int round = 0; round < 600; ++round) {
    const Polygon polygon = random_rings(random, 1 + round % 3, 7 - 2 * (round % 3), 3 + round % 4);
    ASSERT_EQ(validation_fault(polygon), "") << listing_of(polygon);
  }
}

/// No edges cross inside each other here, so all depends on how the rings touch and nest.
TEST(DegenerateValidation, ValidEdgesJoinedAtRandom) {
  Random random(2);
  for (int round = 0; round < 200; ++round) {
    const Polygon valid = mosaic(random, 2, 0.55);
    std::vector<std::vector<ExactPoint>> rings;
    for (std::size_t r = 0; r < valid.ring_count(); ++r) {
      std::vector<ExactPoint> ring(valid.ring(r).begin(), valid.ring(r).end());
      if (random.index(4) == 0) std::ranges::reverse(ring);
      for (std::vector<ExactPoint>& earlier : rings) {
        const auto shared = std::ranges::find_first_of(earlier, ring);
        if (shared == earlier.end() || random.index(2) == 0) continue;
        std::ranges::rotate(ring, std::ranges::find(ring, *shared));
        earlier.insert(shared, ring.begin(), ring.end());
        ring.clear();
      }
      if (!ring.empty()) rings.push_back(ring);
    }
    Polygon polygon;
    for (const std::vector<ExactPoint>& ring : rings) {
      polygon.ring_count() > 0 && random.index(6) == 0 ? polygon.add_hole(ring)
                                                       : polygon.add_part(ring);
    }
    polygon = relisted(random, polygon);
    ASSERT_EQ(validation_fault(polygon), "") << listing_of(polygon);
  }
}

}  // namespace
}  // namespace keel::test
