// The default path above 3D: its work with outliers and in high dimensions, and its threads.

#include <gtest/gtest.h>

#include <cfloat>
#include <cmath>

#include "keel/detail/hull/automatic.hpp"
#include "keel/generate.hpp"
#include "kernel/inline_kernel.hpp"
#include "kernel/stage.hpp"
#include "support/brute_force_hull.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

using Predicates = detail::InlineKernel<double>;

NamedPoints drawn(PointSet set, std::size_t count, std::size_t d) {
  return {std::string(name_of(set)), d, generate_points(set, count, d)};
}

NamedPoints marked(NamedPoints points, std::size_t first, const std::vector<double>& marks) {
  for (const double mark : marks) {
    std::fill_n(&points.coordinates[first++ % points.size() * points.dimension], points.dimension,
                mark);
  }
  return points;
}

template <std::invocable Call>
std::uint64_t exact_evaluations_in(const Call& call) {
  const detail::StageCounts before = detail::stage_counts();
  call();
  const detail::StageCounts after = detail::stage_counts();
  return after.on_stack - before.on_stack + after.on_heap - before.on_heap;
}

/// The cost of the default's Quickhull, which must finish within its budget.
template <std::size_t D>
std::uint64_t quickhull_cost(const NamedPoints& points) {
  const Predicates kernel;
  const std::vector<Index> simplex = detail::Flat(points.dimension).extend(kernel, points.view());
  detail::Quickhull<Predicates, D> quick(kernel, points.view(), simplex);
  quick.take_points();
  EXPECT_FALSE(detail::race_above_3d<D>(kernel, points.view(), simplex, quick, {}));
  return detail::cost_of(quick.work(), points.dimension);
}

template <std::size_t D>
void expect_marks_cost_little(std::size_t d, std::size_t count) {
  const NamedPoints sphere = drawn(PointSet::sphere, count, d);
  const std::uint64_t plain = quickhull_cost<D>(sphere);
  std::size_t place = 0;
  for (const std::vector<double>& marks :
       std::vector<std::vector<double>>{{1e9}, {-1e30}, {FLT_MAX}, {FLT_MAX, -FLT_MAX}}) {
    SCOPED_TRACE(std::to_string(count) + " in " + std::to_string(d) + "D, marked by " +
                 std::to_string(marks.back()));
    const NamedPoints points = marked(sphere, std::exchange(place, place + count / 2), marks);
    // Barycentric planes leave the tests between two opposite marks to the kernel.
    const bool needs_kernel = D == detail::any_dimension && marks.size() > 1;
    EXPECT_LT(quickhull_cost<D>(points), (needs_kernel ? 4 : 2) * plain);
    if (marks.size() > 1) continue;
    EXPECT_LE(exact_evaluations_in([&] { convex_hull(points.view(), {.threads = 1}); }), d);
  }
}

TEST(HigherDimensions, AMarkedPointAtMostDoublesTheWork) {
  for (const std::size_t count : {125U, 500U, 2000U}) expect_marks_cost_little<4>(4, count);
  for (const std::size_t count : {14U, 18U}) {
    expect_marks_cost_little<detail::any_dimension>(9, count);
  }
}

TEST(HigherDimensions, MarkedPointsGiveTheTrueHull) {
  for (const std::size_t d : {4U, 5U, 9U}) {
    for (const PointSet set : {PointSet::sphere, PointSet::grid}) {
      for (const std::vector<double>& marks : std::vector<std::vector<double>>{
               {1e9}, {-DBL_MAX}, {1e30, -1e30}, {1e9, 1e30, FLT_MAX}}) {
        const NamedPoints points = marked(drawn(set, 12, d), d, marks);
        EXPECT_EQ(shape_of(convex_hull(points.view())), brute_force_hull(points.view()))
            << to_string(points);
      }
    }
  }
}

TEST(HigherDimensions, TheBudgetCountsExactTests) {
  const detail::OverBudget over_budget(1000, {});
  const std::uint64_t tests = over_budget.budget / 8;
  EXPECT_FALSE(over_budget({.side_tests = tests}));
  EXPECT_TRUE(over_budget({.side_tests = tests, .exact_tests = tests}));
  EXPECT_FALSE(over_budget({.side_tests = tests}, 4, 5));
  EXPECT_TRUE(over_budget({.side_tests = tests, .exact_tests = tests}, 4, 5));
}

TEST(HigherDimensions, AQuickhullOverBudgetGivesWay) {
  const NamedPoints points = drawn(PointSet::ball, 300, 4);
  const Predicates kernel;
  const std::vector<Index> simplex = detail::all_indices(5);
  detail::Quickhull<Predicates, 4> quick(kernel, points.view(), simplex);
  quick.take_points();
  const detail::HullTuning impatient{.quickhull_budget = 0};
  EXPECT_TRUE(detail::race_above_3d<4>(kernel, points.view(), simplex, quick, impatient));
  EXPECT_EQ(quick.work().apexes, 0U);
  EXPECT_TRUE(
      same_listing(detail::exact_hull(points.view(), {}, impatient), convex_hull(points.view())));
}

TEST(HigherDimensions, AFewGenericPointsNeedNoExactArithmetic) {
  for (const auto& [d, extra] : {std::pair{20U, 3U}, {30U, 2U}, {56U, 1U}, {100U, 1U}}) {
    const NamedPoints points = drawn(PointSet::gauss, d + extra, d);
    const auto find_and_check = [&] {
      EXPECT_EQ(validate_hull(points.view(), convex_hull(points.view())).problem, "");
    };
    EXPECT_EQ(exact_evaluations_in(find_and_check), 0U) << d;
  }
}

/// A cyclic polytope's facets are known: by Gale's evenness condition, d + 2 points of the moment
/// curve have one without each pair of points whose numbers differ by an odd amount.
TEST(HigherDimensions, FewerPointsThanAxesNeedNoExactArithmetic) {
  for (const std::size_t count : {3U, 4U, 5U, 60U}) {
    const NamedPoints points = drawn(PointSet::sphere, count, 100);
    const std::uint64_t before = detail::stage_counts().on_heap;
    const auto hull = convex_hull(points.view());
    EXPECT_EQ(detail::stage_counts().on_heap, before) << count;
    EXPECT_EQ(hull.dimension(), static_cast<int>(count) - 1);
    EXPECT_EQ(hull.facets().size(), count);
    if (count > 5) continue;
    EXPECT_TRUE(hull.facets() == convex_hull(points.view(), {HullAlgorithm::incremental}).facets());
  }
}

TEST(HigherDimensions, TheMomentCurveHasGalesFacets) {
  constexpr std::size_t d = 14;
  NamedPoints points{"moment curve", d};
  IndexRows expected;
  for (Index i = 0; i < d + 2; ++i) {
    double power = 1;
    for (std::size_t j = 0; j < d; ++j) points.coordinates.push_back(power *= i - 7.0);
    for (Index other = i + 1; other < d + 2; other += 2) {
      expected.push_back(detail::all_indices(d + 2));
      std::erase_if(expected.back(), [&](Index v) { return v == i || v == other; });
    }
  }
  std::ranges::sort(expected);
  EXPECT_EQ(shape_of(convex_hull(points.view())).facets, expected);
}

TEST(HigherDimensions, DegenerateFamiliesAgreeWithBruteForce) {
  for (const NamedPoints& points : degenerate_families(9, 12)) {
    const Hull<double> hull = convex_hull(points.view());
    EXPECT_EQ(shape_of(hull), brute_force_hull(points.view())) << points.name;
    EXPECT_EQ(validate_hull(points.view(), hull).problem, "") << points.name;
  }
}

TEST(HigherDimensions, TheValidatorNamesWrongFacets) {
  constexpr std::size_t d = 10;
  NamedPoints points = drawn(PointSet::sphere, d + 3, d);
  points.add({points[0], points[0] + d});
  const Hull<double> hull = convex_hull(points.view());
  const IndexRows facets = rows_of(hull.facets());
  const auto problem_with = [&](const IndexRow& added) {
    IndexRows claimed(facets.begin() + 1, facets.end());
    if (!added.empty()) claimed.push_back(added);
    return validate_hull(points.view(), {d, hull.vertices(), table_of(claimed)}).problem;
  };
  EXPECT_EQ(problem_with(facets[0]), "");
  EXPECT_TRUE(mentions(problem_with({}), {"not closed"}));
  EXPECT_TRUE(mentions(problem_with(facets[1]), {"same hyperplane"}));
  IndexRow changed = facets[1];
  changed[0] = d + 3;  // the copy of point 0
  EXPECT_TRUE(mentions(problem_with(changed), {"same hyperplane"}));
  changed[1] = 0;
  EXPECT_TRUE(mentions(problem_with(changed), {"span no hyperplane"}));
  IndexRow inner = detail::all_indices(d);
  while (std::ranges::binary_search(facets, inner)) {
    for (Index& v : inner) ++v;
  }
  EXPECT_TRUE(mentions(problem_with(inner), {"lies outside"}));
}

TEST(HigherDimensions, AnyNumberOfThreadsGivesOneResult) {
  detail::HullTuning early;
  early.threads_from = 1024;
  for (const NamedPoints& points :
       {drawn(PointSet::sphere, 1500, 4), drawn(PointSet::ball, 500, 5),
        drawn(PointSet::shell, 600, 4), marked(drawn(PointSet::sphere, 1000, 4), 7, {1e30})}) {
    const Hull<double> alone = convex_hull(points.view(), {.threads = 1});
    for (const unsigned threads : {2U, 7U}) {
      EXPECT_TRUE(
          same_listing(detail::exact_hull(points.view(), {.threads = threads}, early), alone))
          << points.name << " on " << threads;
    }
  }
}

TEST(HigherDimensions, ThreadsKeepToTheFacetLimit) {
  const NamedPoints points = drawn(PointSet::sphere, 1000, 4);
  const auto hull_within = [&](std::size_t limit) {
    return detail::exact_hull(points.view(), {.threads = 3, .limits = {.max_facets = limit}},
                              detail::HullTuning::eager());
  };
  const std::size_t facets = hull_within(0).facets().size();
  EXPECT_EQ(hull_within(facets + facets / 16).facets().size(), facets);
  EXPECT_THROW(hull_within(facets / 2), FacetLimitExceeded);
}

}  // namespace
}  // namespace keel::test
