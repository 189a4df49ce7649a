#include <gtest/gtest.h>

#include <cfenv>
#include <cmath>
#include <limits>

#include "kernel/stage.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/voronoi_checks.hpp"

namespace keel::test {
namespace {

Rational square_between(const ExactPoint& a, const ExactPoint& b) {
  const PlanePoint p = exact_coordinates(a);
  const PlanePoint q = exact_coordinates(b);
  return (p[0] - q[0]) * (p[0] - q[0]) + (p[1] - q[1]) * (p[1] - q[1]);
}

Sign true_turn(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c) {
  return static_cast<Sign>(
      twice_area(exact_coordinates(a), exact_coordinates(b), exact_coordinates(c)).sign());
}

void expect_true_rounding(const ExactPoint& point) {
  const std::array<double, 2> rounded = point.rounded();
  const auto [x, y] = exact_coordinates(point);
  EXPECT_EQ(rounded, (std::array{to_double(x), to_double(y)}));
  EXPECT_TRUE(point == ExactPoint(x, y));
}

/// Returns the points that it made.
std::vector<ExactPoint> expect_true_constructions(const ExactPoint& a, const ExactPoint& b,
                                                  const ExactPoint& c, const ExactPoint& d) {
  std::vector<ExactPoint> made = {midpoint(a, b)};
  EXPECT_EQ(4 * square_between(made[0], a), square_between(a, b));
  EXPECT_EQ(4 * square_between(made[0], b), square_between(a, b));
  if (true_turn(a, b, c) != Sign::zero) {
    const ExactPoint centre = made.emplace_back(circumcentre(a, b, c));
    EXPECT_EQ(square_between(centre, a), square_between(centre, b));
    EXPECT_EQ(square_between(centre, a), square_between(centre, c));
    EXPECT_EQ(compare_distance(centre, a, c), Sign::zero);
    EXPECT_TRUE(centre == circumcentre(c, b, a));
    const Rational excess = square_between(centre, a) - square_between(centre, d);
    EXPECT_EQ(incircle(a, b, c, d), true_turn(a, b, c) * static_cast<Sign>(excess.sign()));
  }
  if (true_turn(a, b, c) != true_turn(a, b, d)) {
    const ExactPoint crossing = made.emplace_back(line_crossing(a, b, c, d));
    EXPECT_EQ(true_turn(a, b, crossing), Sign::zero);
    EXPECT_EQ(true_turn(c, d, crossing), Sign::zero);
    EXPECT_EQ(orient2d(c, crossing, d), Sign::zero);
  }
  for (const ExactPoint& point : made) {
    expect_true_rounding(point);
    EXPECT_EQ(orient2d(point, d, made[0]), true_turn(point, d, made[0]));
    EXPECT_EQ(compare_lexicographic(point, d) == Sign::negative,
              exact_coordinates(point) < exact_coordinates(d));
  }
  return made;
}

TEST(ExactPoint, ConstructionsAreExactOnEveryFamilyAndOnEachOther) {
  Random random(1);
  for (const NamedPoints& family : degenerate_families(2, 12)) {
    SCOPED_TRACE(to_string(family));
    const std::vector<ExactPoint> plain = detail::exact_points(family.view());
    const auto any = [&] { return plain[random.index(plain.size())]; };
    for (int i = 0; i < 20; ++i) {
      const std::vector<ExactPoint> made = expect_true_constructions(any(), any(), any(), any());
      if (i % 5 == 0) expect_true_constructions(made.front(), any(), made.back(), any());
    }
  }
}

TEST(ExactPoint, HoldsInEveryRoundingMode) {
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    expect_true_constructions({0.1, 0.7}, {1e6, 0.3}, {-0.9, 1e-3}, {0.6, 9.9});
    EXPECT_EQ(std::fegetround(), mode);
  }
  std::fesetround(FE_TONEAREST);
}

TEST(ExactPoint, ClearCasesNeedNoExactArithmetic) {
  const ExactPoint a(1e6 + 0.1, 1e6 + 0.2);
  const ExactPoint b(1e6 + 1.3, 1e6 + 0.1);
  const ExactPoint c(1e6 + 0.4, 1e6 + 1.7);
  const detail::StageCounts before = detail::stage_counts();
  const ExactPoint centre = circumcentre(a, b, c);
  EXPECT_EQ(orient2d(a, b, centre), Sign::positive);
  EXPECT_TRUE(centre == ExactPoint(centre));
  EXPECT_EQ(detail::stage_counts().on_heap + detail::stage_counts().on_stack,
            before.on_heap + before.on_stack);
  EXPECT_EQ(compare_distance(centre, a, b), Sign::zero);
  EXPECT_EQ(detail::stage_counts().on_heap, before.on_heap + 1);
}

TEST(ExactPoint, TakesEveryCoordinateTypeWithNoLoss) {
  const std::int64_t odd = (std::int64_t{1} << 53) + 1;
  EXPECT_EQ(exact_coordinates(ExactPoint(odd, -odd)), (PlanePoint{odd, -odd}));
  EXPECT_EQ(ExactPoint(odd, odd + 2).rounded(), (std::array{0x1p53, 0x1p53 + 4}));
  EXPECT_TRUE(ExactPoint(0.5F, -0.0F) == ExactPoint(Rational(1, 2), Rational(0)));
  const ExactPoint huge(BigInt(BigInt(1) << 2000), BigInt(3));
  EXPECT_EQ(huge.rounded(), (std::array{std::numeric_limits<double>::infinity(), 3.0}));
  EXPECT_EQ(compare_lexicographic(ExactPoint(1e308, 0.0), huge), Sign::negative);
  EXPECT_EQ(distance(ExactPoint(1, 1), midpoint({0, 0}, {8, 10})), 5);
}

TEST(ExactPoint, SaysWhatIsUndefined) {
  EXPECT_TRUE(throws_mentioning([] { circumcentre({0, 0}, {1, 1}, {3, 3}); }, {"collinear"}));
  EXPECT_TRUE(throws_mentioning(
      [] {
        line_crossing({0, 0}, {1, 1}, {0, 1}, {2, 3});
      },
      {"parallel"}));
  EXPECT_TRUE(throws_mentioning([] { return ExactPoint(std::nan(""), 0.0); }, {"NaN"}));
}

}  // namespace
}  // namespace keel::test
