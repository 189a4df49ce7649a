// The validator accepts what the oracles say, and names each kind of wrong claim.

#include <gtest/gtest.h>

#include <algorithm>
#include <limits>

#include "keel/hull.hpp"
#include "keel/rational.hpp"
#include "support/brute_force_hull.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

testing::AssertionResult rejects(const NamedPoints& points, const HullClaim& claim,
                                 std::initializer_list<std::string> phrases) {
  const Verdict verdict = validate_hull(points.view(), claim);
  if (verdict) return testing::AssertionFailure() << "the claim was accepted";
  return mentions(verdict.problem, phrases);
}

/// Corners 0 to 3, then a point on an edge, one inside, and a copy of corner 1.
NamedPoints marked_square() { return {"square", 2, {0, 0, 2, 0, 2, 2, 0, 2, 1, 0, 1, 1, 2, -0.0}}; }

/// The base's corners 0 to 3, the apex 4, the base's centre 5, and the middle of edge 0-1.
NamedPoints marked_pyramid() {
  return {"pyramid", 3, {0, 0, 0, 2, 0, 0, 2, 2, 0, 0, 2, 0, 1, 1, 3, 1, 1, 0, 1, 0, 0}};
}

/// The pyramid's four sides, after the given pieces of its base.
IndexTable on_base(IndexRows base) {
  base.insert(base.end(), {{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}});
  return table_of(base);
}

HullClaim pyramid_with_facets(const IndexTable& facets) { return {3, {0, 1, 2, 3, 4}, facets}; }

HullClaim pyramid_with_simplices(const IndexTable& simplices) {
  return {3, {0, 1, 2, 3, 4}, on_base({{0, 3, 2, 1}}), simplices};
}

TEST(Validator, AcceptsAnyOrderOfFacetsAndEitherDiagonal) {
  const NamedPoints pyramid = marked_pyramid();
  for (const HullClaim& claim :
       {HullClaim{.vertices = {0, 1, 2, 3, 4}}, pyramid_with_facets(on_base({{2, 1, 0, 3}})),
        pyramid_with_simplices(on_base({{0, 3, 2}, {0, 2, 1}})),
        pyramid_with_simplices(on_base({{1, 0, 3}, {3, 2, 1}}))}) {
    EXPECT_EQ(validate_hull(pyramid.view(), claim).problem, "");
  }
}

TEST(Validator, NamesWrongVertices) {
  const NamedPoints square = marked_square();
  ASSERT_EQ(validate_hull(square.view(), HullClaim{2, {0, 1, 2, 3}}).problem, "");
  EXPECT_TRUE(rejects(square, {1, {0, 1, 2, 3}}, {"dimension is 2, not 1"}));
  EXPECT_TRUE(rejects(square, {2, {0, 1, 2}}, {"point 3", "missing"}));
  EXPECT_TRUE(rejects(square, {2, {}}, {"point 0", "missing"}));
  EXPECT_TRUE(rejects(square, {2, {0, 4, 1, 2, 3}}, {"vertex 4", "not extreme"}));
  EXPECT_TRUE(rejects(square, {2, {0, 1, 5, 2, 3}}, {"vertex 5", "not extreme"}));
  EXPECT_TRUE(rejects(square, {2, {0, 6, 2, 3}}, {"vertex 6 equals point 1"}));
  EXPECT_TRUE(rejects(square, {2, {0, 1, 2, 2, 3}}, {"point 2 twice"}));
  EXPECT_TRUE(rejects(square, {2, {0, 1, 2, 3, 7}}, {"index 7", "out of range"}));
}

TEST(Validator, NamesAWrongOrder) {
  EXPECT_TRUE(rejects(marked_square(), {2, {1, 2, 3, 0}}, {"smallest, 0"}));
  EXPECT_TRUE(rejects(marked_square(), {2, {0, 3, 2, 1}}, {"counterclockwise"}));
  EXPECT_TRUE(rejects(marked_square(), {2, {0, 1, 3, 2}}, {"counterclockwise", "3 and 2"}));
  EXPECT_TRUE(rejects(marked_pyramid(), {3, {0, 1, 2, 4, 3}}, {"ascending"}));
  for (const IndexRow& base : {IndexRow{0, 1, 2, 3}, IndexRow{0, 3, 1, 2}}) {
    EXPECT_TRUE(rejects(marked_pyramid(), pyramid_with_facets(on_base({base})),
                        {"facet 0", "counterclockwise"}));
  }
}

TEST(Validator, NamesWrongFacets) {
  const auto rejects_base = [](const IndexRows& base, std::initializer_list<std::string> phrases) {
    return rejects(marked_pyramid(), pyramid_with_facets(on_base(base)), phrases);
  };
  EXPECT_TRUE(rejects_base({}, {"not closed", "facet is missing"}));
  EXPECT_TRUE(rejects_base({{0, 3, 2}}, {"not closed"}));
  EXPECT_TRUE(rejects_base({{0, 3, 2}, {0, 2, 1}}, {"facets 0 and 1", "same hyperplane"}));
  EXPECT_TRUE(rejects_base({{0, 3, 2, 1, 6}}, {"facet 0", "point 6", "not extreme"}));
  EXPECT_TRUE(rejects_base({{0, 3, 2, 4}}, {"facet 0", "one hyperplane"}));
  EXPECT_TRUE(rejects_base({{0, 5, 2}}, {"facet 0", "span no hyperplane"}));
  EXPECT_TRUE(rejects_base({{}}, {"facet 0", "span no hyperplane"}));
  EXPECT_TRUE(rejects_base({{0, 2, 4}}, {"outside facet 0"}));
  EXPECT_TRUE(rejects_base({{0, 3, 2, 99}}, {"facet 0", "out of range"}));
  EXPECT_TRUE(rejects_base({{0, 3, 2, 1, 0}}, {"facet 0", "twice"}));
  EXPECT_TRUE(rejects(marked_pyramid(), pyramid_with_facets({}), {"all facets are missing"}));
}

TEST(Validator, SeesAPointOutsideByTheLeastAmount) {
  NamedPoints pyramid = marked_pyramid();
  pyramid.add({0.5, 0.5, -std::numeric_limits<double>::denorm_min()});
  EXPECT_TRUE(rejects(pyramid, pyramid_with_facets(on_base({{0, 3, 2, 1}})),
                      {"point 7 lies outside facet 0"}));
}

TEST(Validator, NamesWrongSimplices) {
  const auto rejects_base = [](const IndexRows& base, std::initializer_list<std::string> phrases) {
    return rejects(marked_pyramid(), pyramid_with_simplices(on_base(base)), phrases);
  };
  EXPECT_TRUE(rejects_base({{0, 3, 2}}, {"not closed", "simplex is missing"}));
  EXPECT_TRUE(rejects_base({{0, 3, 2}, {0, 1, 2}}, {"simplex 1", "inward"}));
  EXPECT_TRUE(rejects_base({{0, 3, 2, 1}}, {"simplex 0", "4 vertices, not 3"}));
  EXPECT_TRUE(rejects_base({{0, 2, 4}}, {"simplex 0", "no facet"}));
  EXPECT_TRUE(rejects_base({{0, 3, 5}}, {"simplex 0", "point 5", "not extreme"}));
  EXPECT_TRUE(rejects_base({{0, 3, 2}, {0, 2, 1}, {1, 0, 3}, {3, 2, 1}}, {"overlap"}));

  const NamedPoints tesseract = full_grid(4, 2);
  HullClaim claim = {4, convex_hull(tesseract.view()).vertices()};
  claim.simplices = IndexTable{{0, 1, 2, 3}};
  EXPECT_TRUE(rejects(tesseract, claim, {"simplex 0", "zero measure"}));
}

TEST(Validator, KnowsHullsOfOnePointOrNone) {
  const NamedPoints twice = {"twice", 2, {5, 5, 5, 5}};
  EXPECT_TRUE(validate_hull(twice.view(), HullClaim{0, {0}, IndexTable{}}));
  EXPECT_TRUE(rejects(twice, {0, {1}}, {"vertex 1 equals point 0"}));
  EXPECT_TRUE(rejects(twice, {0, {0}, IndexTable{{0}}}, {"no facets"}));
  EXPECT_TRUE(validate_hull(PointView<double>(), Hull<double>()));
  EXPECT_TRUE(rejects({"none", 3}, {0, {}}, {"dimension is -1"}));
}

TEST(Validator, ThrowsForBadPoints) {
  NamedPoints square = marked_square();
  square.coordinates[11] = std::numeric_limits<double>::infinity();
  EXPECT_TRUE(throws_mentioning([&] { validate_hull(square.view(), HullClaim{}); }, {"point 5"}));
}

/// Drops, repeats or replaces one index, or drops a row.
void corrupt(IndexRows& rows, std::size_t point_count, Random& random) {
  const auto row = rows.begin() + static_cast<std::ptrdiff_t>(random.index(rows.size()));
  const auto place = row->begin() + static_cast<std::ptrdiff_t>(random.index(row->size()));
  const auto other = static_cast<Index>((*place + 1 + random.index(point_count - 1)) % point_count);
  switch (random.index(rows.size() > 1 ? 4 : 3)) {
    case 0:
      row->erase(place);
      break;
    case 1:
      row->insert(place, other);
      break;
    case 2:
      *place = other;
      break;
    default:
      rows.erase(row);
  }
}

TEST(Validator, AcceptsEveryFamilysHullAndNoCorruptionOfIt) {
  Random random(1);
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, 11)) {
      SCOPED_TRACE(to_string(points));
      const Hull<double> hull = convex_hull(points.view());
      ASSERT_EQ(shape_of(hull), brute_force_hull(points.view()));
      const HullClaim truth = {hull.dimension(), hull.vertices(), hull.facets(), hull.simplices()};
      EXPECT_EQ(validate_hull(points.view(), truth).problem, "");
      EXPECT_EQ(validate_hull(converted<Rational>(points).value().view(), truth).problem, "");
      for (std::size_t trial = 0; trial < 12 && hull.dimension() > 0; ++trial) {
        std::vector<IndexRows> parts = {
            {hull.vertices()}, rows_of(hull.facets()), rows_of(hull.simplices())};
        corrupt(parts[trial % 3], points.size(), random);
        const HullClaim lie = {hull.dimension(), parts[0][0], table_of(parts[1]),
                               table_of(parts[2])};
        EXPECT_FALSE(validate_hull(points.view(), lie)) << "trial " << trial;
      }
    }
  }
}

}  // namespace
}  // namespace keel::test
