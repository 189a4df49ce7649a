#include <gtest/gtest.h>

#include <cfenv>
#include <cmath>

#include "keel/overlay/with_kernel.hpp"
#include "keel/polygon/exact.hpp"
#include "keel/polygon/validate.hpp"
#include "keel/segments/with_kernel.hpp"
#include "oracle/cgal_overlay.hpp"
#include "support/expect_error.hpp"
#include "support/kernels.hpp"
#include "support/overlay_checks.hpp"
#include "support/polygon_shapes.hpp"
#include "support/polygons.hpp"
#include "support/sorting_allowance.hpp"
#include "support/unreliable_kernel.hpp"

namespace keel::test {
namespace {

using enum SetOperation;

constexpr SetOperation every_operation[] = {intersect, unite, subtract, exclusive_or};

std::string combined(const std::string& first, const std::string& second, SetOperation operation) {
  return listing_of(overlay(polygon_from(first), polygon_from(second), operation));
}

std::string fault_of_pair(const Polygon& first, const Polygon& second) {
  const std::string fault = overlay_fault(first, second);
  return fault.empty() ? fault : fault + '\n' + listing_of(first) + '\n' + listing_of(second);
}

TEST(Overlay, ListsResultsInOneWay) {
  const std::string square = "4 4, 4 0, 2 0, 0 0, 0 4, 4 4";
  EXPECT_EQ(combined(square, "4 0, 8 0, 8 4, 4 4", unite), "0 0, 8 0, 8 4, 0 4");
  EXPECT_EQ(combined(square, "4 0, 8 0, 8 4, 4 4", intersect), "");
  EXPECT_EQ(combined(square, "3 1, 6 1, 6 2", intersect), "3 1, 4 1, 4 4/3");
  EXPECT_EQ(combined(square, "2 0, 3 2, 1 2", subtract), "0 0, 2 0, 4 0, 4 4, 0 4 / 1 2, 3 2, 2 0");
  EXPECT_EQ(combined(square, "0 2, 2 1, 4 2", subtract),
            "0 0, 4 0, 4 2, 2 1, 0 2 | 0 2, 4 2, 4 4, 0 4");
  EXPECT_EQ(combined(square, square, exclusive_or), "");
}

TEST(Overlay, SaysWhichPolygonIsUnclear) {
  const Polygon square = polygon_from("0 0, 2 0, 2 2, 0 2");
  const Polygon bow_tie = polygon_from("0 0, 2 2, 2 0, 0 2");
  EXPECT_TRUE(throws_mentioning([&] { overlay(square, bow_tie, unite); },
                                {"second polygon: edges 0 and 2 cross at (1, 1)"}));
  EXPECT_TRUE(throws_mentioning([&] { collide(bow_tie, square); }, {"first polygon"}));
  EXPECT_TRUE(throws_mentioning([&] { overlay_map(square, polygon_from("0 0, 1 1")); },
                                {"second polygon: ring 0 has no area"}));
  EXPECT_EQ(listing_of(overlay(square, bow_tie, subtract, {.fill = FillRule::even_odd})),
            "0 0, 2 0, 1 1 | 0 2, 1 1, 2 2");
  EXPECT_TRUE(throws_mentioning([] { set_operation_named("and"); }, {"\"and\"", "union, diff"}));
}

TEST(Overlay, MapsEachFace) {
  const OverlayMap map = overlay_map(polygon_from("0 0, 9 0, 9 9, 0 9 / 1 1, 2 1, 1 2"),
                                     polygon_from("5 5, 12 5, 12 12, 5 12"));
  EXPECT_TRUE(validate_dcel(map.dcel));
  EXPECT_EQ(map.dcel.vertex_count(), 13);
  std::array<int, 4> faces = {};
  for (Index f = 0; f < map.dcel.face_count(); ++f) {
    ++faces[(map.in_first[f] ? 1U : 0U) + (map.in_second[f] ? 2U : 0U)];
  }
  EXPECT_EQ(faces, (std::array{2, 1, 1, 1}));
}

TEST(Overlay, TellsWhenRoundingSpoilsAResult) {
  const Polygon wedge = polygon_from("0 0, 3 0, 3 1");
  const RoundedPolygon harmless =
      round_to_doubles(overlay(wedge, polygon_from("1 0, 2 0, 1 5"), subtract));
  EXPECT_TRUE(harmless.verdict);
  EXPECT_FALSE(harmless.is_exact);
  EXPECT_TRUE(round_to_doubles(wedge).is_exact);

  // The nearest double lies just below a third.
  const Polygon spike(shapes::Ring{{1, 1.0 / 3}, {2, 9}, {0, 9}});
  const Polygon sliver = overlay(wedge, spike, intersect);
  EXPECT_TRUE(validate_polygon(sliver));
  EXPECT_GT(exact_area(sliver), 0);
  EXPECT_TRUE(mentions(round_to_doubles(sliver).verdict.problem, {"ring 0 has no area"}));
  EXPECT_TRUE(throws_mentioning([&] { round_to_doubles(rescaled(wedge, 1100)); },
                                {"point 1", "range of doubles"}));
}

TEST(Overlay, IgnoresTheRoundingMode) {
  const Polygon first = star(30, 1);
  const Polygon second = star(30, 2);
  const Polygon expected = overlay(first, second, exclusive_or);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    const Polygon found = overlay(first, second, exclusive_or);
    std::fesetround(FE_TONEAREST);
    EXPECT_TRUE(found == expected) << mode;
  }
}

TEST(Overlay, AgreesWithCgal) {
  const std::array<Polygon, 2> pairs[] = {{coastline(200, 1), coastline(200, 2)},
                                          {star(40, 1), maze(100, 2)},
                                          {polygon_from("0 0, 6 0, 6 6, 0 6 / 1 1, 3 1, 3 3"),
                                           polygon_from("0 0, 3 1, 8 1, 6 6, 2 2, 0 4")}};
  for (const auto& [first, second] : pairs) {
    for (const SetOperation operation : every_operation) {
      Polygon rings;
      for (const CgalJob::Points& spelled : cgal_overlay(first, second, operation).result()) {
        std::vector<ExactPoint> ring;
        for (const auto& [x, y] : spelled) ring.emplace_back(Rational(x), Rational(y));
        ring_orientation(ring) == Sign::positive ? rings.add_part(ring) : rings.add_hole(ring);
      }
      const Polygon found = overlay(first, second, operation);
      EXPECT_EQ(exact_area(found), exact_area(rings)) << name_of(operation);
      EXPECT_TRUE(found == overlay(rings, {}, unite)) << name_of(operation);
    }
  }
}

TEST(Overlay, AreasAddUpThroughAChainOfOperations) {
  Polygon so_far = coastline(300, 3);
  for (const Polygon& next : {maze(200, 4), spiral(200, 5), star(20, 6)}) {
    const Rational both = exact_area(overlay(so_far, next, intersect));
    const Rational sum = exact_area(so_far) + exact_area(next);
    EXPECT_GT(both, 0);
    EXPECT_EQ(exact_area(overlay(so_far, next, unite)), sum - both);
    so_far = overlay(so_far, next, exclusive_or);
    EXPECT_EQ(exact_area(so_far), sum - 2 * both);
    EXPECT_EQ(canonical_form_fault(so_far), "");
  }
}

TEST(Overlay, TakesNLogNPredicates) {
  constexpr int n = 4096;
  shapes::Ring to_and_fro;  // n edges on one line, and all overlap
  for (int i = 0; i < n; ++i) to_and_fro.push_back({i % 2 == 0 ? -1.0 * i : i, 0});
  const std::array<Polygon, 2> pairs[] = {{comb(n, 1), comb(n, 2)},
                                          {star(n, 1), star(n, 1)},
                                          {polyomino(64, 1), polyomino(64, 2)},
                                          {Polygon(to_and_fro), comb(n, 1)}};
  const OverlayOptions any_rings = {.fill = FillRule::even_odd};
  for (const auto& [first, second] : pairs) {
    PredicateCounts counts;
    EXPECT_TRUE(overlay(first, second, exclusive_or, CountingKernel(counts), any_rings) ==
                overlay(first, second, exclusive_or, any_rings));
    EXPECT_GT(counts.total(), n);
    EXPECT_LT(counts.total(), 6 * sorting_allowance * n * std::log2(n));
  }
  // These cross n^2 / 4 times or so.
  PredicateCounts counts;
  const Polygon teeth = comb(n, 1);
  EXPECT_TRUE(collide(teeth, mapped(teeth, {0, 1, 0, 1, 0, 0}), CountingKernel(counts)));
  EXPECT_LT(counts.total(), 12 * n * std::log2(n));
}

TEST(Overlay, AgreesWithBruteForceOnLongRings) {
  for (std::uint64_t seed = 0; seed < 3; ++seed) {
    EXPECT_EQ(fault_of_pair(star(16, seed, 0.3), maze(25, seed)), "");
  }
}

TEST(DegenerateOverlay, NamedPolygons) {
  std::vector<NamedPolygon> all = degenerate_polygons();
  for (NamedPolygon& invalid : invalid_polygons()) all.push_back(std::move(invalid));
  Random random(1);
  for (std::size_t i = 0; i < all.size(); ++i) {
    ASSERT_EQ(fault_of_pair(all[i].polygon, all[i].polygon), "");
    const std::vector<NamedPolygon> firsts = variants_of(all[i]);
    const std::vector<NamedPolygon> seconds = variants_of(all[random.index(all.size())]);
    for (const std::size_t variant : {std::size_t{0}, 1 + i % (firsts.size() - 1)}) {
      ASSERT_EQ(fault_of_pair(firsts[variant].polygon, seconds[variant].polygon), "");
    }
  }
}

TEST(DegenerateOverlay, RandomPolygons) {
  Random random(2);
  for (int round = 0; round < 150; ++round) {
    const Polygon valid = random_valid_polygon(random, 2 + round % 2);
    ASSERT_EQ(fault_of_pair(valid, random_valid_polygon(random, 2)), "");
    const Polygon tangle = random_rings(random, 2, 5, 3 + round % 4);
    ASSERT_EQ(fault_of_pair(tangle, random_rings(random, 2, 4, 3 + round % 4)), "");
  }
}

TEST(DegenerateOverlay, CopiesMovedByUlps) {
  Random random(3);
  int fooled = 0;
  for (int round = 0; round < 100; ++round) {
    std::array<shapes::Ring, 2> rings;
    for (int i = 0; i < 4; ++i) {
      const double x = 0.1 * random.integer(1, 4);
      const double y = 0.1 * random.integer(1, 4);
      rings[0].push_back({x, y});
      rings[1].push_back({nudged(x, random.integer(-1, 1)), nudged(y, random.integer(-1, 1))});
    }
    const Polygon a(rings[0]);
    const Polygon b(rings[1]);
    ASSERT_EQ(fault_of_pair(a, b), "");
    const OverlayOptions any_rings = {.fill = FillRule::even_odd};
    try {
      const Polygon rough = overlay(a, b, exclusive_or, UnreliableKernel(), any_rings);
      if (rough != overlay(a, b, exclusive_or, any_rings)) ++fooled;
    } catch (const Error&) {
      ++fooled;
    }
  }
  EXPECT_GT(fooled, 0) << "these inputs should be too hard for plain doubles";
}

TEST(DegenerateOverlay, ArbitrarySignsNeverCrashOrHangTheSweep) {
  Random random(4);
  UnreliableKernel kernel;
  int blamed = 0;
  const auto attempt = [&](const auto& call) {
    try {
      call();
    } catch (const Error& error) {
      if (mentions(error.what(), {"contradict"})) ++blamed;
    }
  };
  for (int round = 0; round < 600; ++round) {
    kernel.lies_in_1000 = round % 3 == 0 ? 1000 : 30;
    const Polygon rings = random_rings(random, 3, 8, 3 + round % 30);
    std::vector<ExactSegment> fan;
    fan.reserve(40);
    for (int i = 0; i < 40; ++i) {
      fan.push_back({ExactPoint(0.0, 0.0), ExactPoint(random.integer(1, 999) * 1.0, i * 1.0)});
    }
    attempt([&] { all_intersections(fan, kernel); });
    attempt([&] { overlay(rings, rings, unite, kernel, {.fill = FillRule::even_odd}); });
    attempt([&] {
      const detail::PlaneKernel<UnreliableKernel> plane(kernel);
      const auto boundary = detail::region_boundary(plane, rings, FillRule::even_odd);
      for (const auto& [from, to] : boundary.edges) {
        EXPECT_LT(std::max(from, to), boundary.vertices.size());
      }
    });
  }
  EXPECT_GT(blamed, 0);
}

}  // namespace
}  // namespace keel::test
