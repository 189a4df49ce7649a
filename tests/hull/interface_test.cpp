// convex_hull as a user calls it: the forms of input, the life of the result, and the errors.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <limits>
#include <list>
#include <tuple>

#include "keel/hull.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/hull_methods.hpp"
#include "support/hull_reference.hpp"
#include "support/joined_thread.hpp"

namespace keel::test {
namespace {

struct ColouredPixel {
  std::uint8_t colour;
  float x, y;
};

struct SwappedPixel {
  std::int32_t y, x;
};

struct PackedPixel {
  std::int16_t x, y;
};

}  // namespace
}  // namespace keel::test

template <>
struct keel::PointTraits<keel::test::ColouredPixel> {
  static constexpr std::size_t dimension = 2;
  static const float& get(const test::ColouredPixel& p, std::size_t axis) {
    return axis == 0 ? p.x : p.y;
  }
};

template <>
struct keel::PointTraits<keel::test::SwappedPixel> {
  static constexpr std::size_t dimension = 2;
  static const std::int32_t& get(const test::SwappedPixel& p, std::size_t axis) {
    return axis == 0 ? p.x : p.y;
  }
};

template <>
struct keel::PointTraits<keel::test::PackedPixel> {
  static constexpr std::size_t dimension = 2;
  static std::int64_t get(const test::PackedPixel& p, std::size_t axis) {
    return axis == 0 ? p.x : p.y;
  }
};

namespace keel::test {
namespace {

/// A 4 by 3 rectangle, with a point inside and one on an edge.
template <class Point>
std::vector<Point> rectangle_of() {
  return {{4, 3}, {1, 1}, {0, 0}, {2, 0}, {0, 3}, {4, 0}};
}

IndexRow rectangle_corners() { return {2, 5, 0, 4}; }

TEST(HullInput, ArraysOfEachType) {
  EXPECT_EQ(convex_hull(rectangle_of<std::array<double, 2>>()).vertices(), rectangle_corners());
  EXPECT_EQ(convex_hull(rectangle_of<std::array<float, 2>>()).vertices(), rectangle_corners());
  EXPECT_EQ(convex_hull(rectangle_of<std::array<std::int32_t, 2>>()).vertices(),
            rectangle_corners());
  EXPECT_EQ(convex_hull(rectangle_of<std::array<std::int64_t, 2>>(), {.threads = 1}).vertices(),
            rectangle_corners());
}

TEST(HullInput, OtherContainers) {
  const auto arrays = rectangle_of<std::array<double, 2>>();
  const double plain[6][2] = {{4, 3}, {1, 1}, {0, 0}, {2, 0}, {0, 3}, {4, 0}};
  EXPECT_EQ(convex_hull(plain).vertices(), rectangle_corners());
  EXPECT_EQ(convex_hull(std::span(arrays)).vertices(), rectangle_corners());
  EXPECT_EQ(convex_hull(std::list(arrays.begin(), arrays.end())).vertices(), rectangle_corners());
  EXPECT_EQ(convex_hull(rectangle_of<std::vector<double>>()).vertices(), rectangle_corners());
}

TEST(HullInput, TheUsersOwnPoints) {
  std::vector<ColouredPixel> coloured;
  std::vector<SwappedPixel> swapped;
  for (const PackedPixel& p : rectangle_of<PackedPixel>()) {
    coloured.push_back({7, static_cast<float>(p.x), static_cast<float>(p.y)});
    swapped.push_back({p.y, p.x});
  }
  EXPECT_EQ(convex_hull(coloured).vertices(), rectangle_corners());
  EXPECT_EQ(convex_hull(swapped).vertices(), rectangle_corners());
  EXPECT_EQ(convex_hull(rectangle_of<PackedPixel>()).vertices(), rectangle_corners());
  EXPECT_EQ(detail::ViewedPoints<float>(coloured).view().data(), &coloured[0].x) << "it was copied";
}

TEST(HullInput, AStrideSkipsWhatLiesBetweenThePoints) {
  for (const std::size_t dimension : {1U, 2U, 3U, 4U}) {
    const NamedPoints packed = generic_points(dimension, 3000);
    std::vector<double> buffer;  // ends with the last point, so reading on would be caught
    for (std::size_t i = 0; i < packed.size(); ++i) {
      buffer.insert(buffer.end(), 2, std::numeric_limits<double>::quiet_NaN());
      buffer.insert(buffer.end(), packed[i], packed[i + 1]);
    }
    buffer.shrink_to_fit();
    const PointView strided(&buffer[2], packed.size(), dimension, (dimension + 2) * sizeof(double));
    EXPECT_TRUE(same_listing(convex_hull(strided), convex_hull(packed.view()))) << dimension;
  }
}

TEST(HullInput, IsLeftUnchanged) {
  for (const std::size_t dimension : {2U, 3U, 4U}) {
    const NamedPoints original = generic_points(dimension, 60);
    NamedPoints points = original;
    points.coordinates.shrink_to_fit();
    for (const HullMethod& method : hull_methods(dimension)) {
      EXPECT_GT(method(points.view()).volume(), 0);
      EXPECT_EQ(points.coordinates, original.coordinates) << method.name();
    }
  }
}

TEST(HullInput, MayBeEmpty) {
  for (const Hull<double>& hull :
       {Hull<double>(), convex_hull(std::vector<std::array<double, 3>>()),
        convex_hull(std::vector<std::vector<double>>()), convex_hull(PointView<double>()),
        convex_hull(PointView<double>(nullptr, 0, 5))}) {
    EXPECT_EQ(hull.dimension(), -1);
    EXPECT_TRUE(hull.vertices().empty() && hull.facets().empty());
    EXPECT_TRUE(hull.neighbours().empty() && hull.simplices().empty());
    EXPECT_EQ(hull.volume(), 0);
    EXPECT_EQ(hull.boundary_measure(), 0);
    EXPECT_THROW(hull.affine_hull(), Error);
  }
}

/// A simplex on k + 1 lattice points in d dimensions, then an edge's midpoint and a repeat.
NamedPoints simplex_with_extras(std::size_t k, std::size_t d) {
  Random random(d);
  NamedPoints points = generic_points(d, k + 1);
  for (double& value : points.coordinates) value = 2 * random.integer(-3, 3);
  for (std::size_t i = 0; i < d; ++i) points.add({(points[0][i] + points[1][i]) / 2});
  points.add({points[k], points[k + 1]});
  return points;
}

TEST(HullInput, MayHaveManyDimensions) {
  for (const auto& [k, d] : {std::pair{7U, 7U},
                             {9U, 9U},
                             {16U, 16U},
                             {17U, 20U},
                             {32U, 32U},
                             {33U, 33U},
                             {2U, 64U},
                             {4U, 100U},
                             {1U, 1024U}}) {
    const NamedPoints points = simplex_with_extras(k, d);
    HullShape shape{static_cast<int>(k)};
    for (Index i = 0; i <= k; ++i) shape.vertices.push_back(i);
    for (Index i = 0; i <= k; ++i) std::erase(shape.facets.emplace_back(shape.vertices), i);
    const HullReference reference(points.view(), normalized(shape));
    const Hull<double> hull = HullMethod{}(points.view());
    EXPECT_EQ(d <= 100 ? reference.fault(hull) : reference.listing_fault(hull), "")
        << k << " in " << d;
  }
}

TEST(HullResult, OfARectangle) {
  const auto hull = convex_hull(rectangle_of<std::array<double, 2>>(), {.boundary_points = true});
  EXPECT_EQ(rows_of(hull.facets()), (IndexRows{{2, 5}, {5, 0}, {0, 4}, {4, 2}}));
  EXPECT_EQ(rows_of(hull.neighbours()), (IndexRows{{1, 3}, {0, 2}, {1, 3}, {0, 2}}));
  EXPECT_EQ(hull.boundary_points(), IndexRow{3});
  EXPECT_EQ(hull.hyperplane(1).normal(), (std::vector<double>{1, 0}));
  EXPECT_DOUBLE_EQ(hull.hyperplane(1).offset(), -4);
  EXPECT_DOUBLE_EQ(hull.volume(), 12);
  EXPECT_DOUBLE_EQ(hull.boundary_measure(), 14);
}

TEST(HullResult, OutlivesItsInput) {
  NamedPoints points = full_grid(3, 3);
  const Hull<double> hull = convex_hull(points.view());
  std::fill(points.coordinates.begin(), points.coordinates.end(), -1);
  points = {};
  EXPECT_EQ(hull.point(26)[2], 2);
  EXPECT_DOUBLE_EQ(hull.volume(), 8);
  EXPECT_EQ(hull.simplices().size(), 12U);
}

TEST(HullResult, MayBeAskedFromManyThreads) {
  const NamedPoints points = generic_points(4, 200);
  const auto answers = [](const Hull<double>& hull) {
    return std::tuple(hull.volume(), hull.boundary_measure(), rows_of(hull.neighbours()),
                      rows_of(hull.simplices()));
  };
  const auto expected = answers(convex_hull(points.view()));
  const Hull<double> shared = convex_hull(points.view());
  std::array<JoinedThread, 4> readers;
  for (JoinedThread& reader : readers) {
    reader = start_thread([&] { EXPECT_TRUE(answers(shared) == expected); });
  }
}

TEST(HullErrors, NameTheFirstPointThatIsNotFinite) {
  using Limits = std::numeric_limits<double>;
  for (const std::size_t dimension : {1U, 2U, 3U, 5U}) {
    for (const std::size_t count : {1U, 9U, 5003U}) {
      for (const std::size_t first : {std::size_t{0}, count / 2, count - 1}) {
        for (const double bad : {Limits::quiet_NaN(), Limits::infinity(), -Limits::infinity()}) {
          NamedPoints points = generic_points(dimension, count);
          points.coordinates[first * dimension + dimension / 2] = bad;
          if (count > 9) points.coordinates.back() = bad;
          for (const HullMethod& method : hull_methods(dimension)) {
            ASSERT_TRUE(throws_mentioning([&] { method(points.view()); },
                                          {"point " + std::to_string(first) + ":"}))
                << method.name() << " on " << count << " in " << dimension << "D";
          }
        }
      }
    }
  }
}

/// A pass that discards interior points must not take a NaN for one.
TEST(HullErrors, FindALoneNanAnywhere) {
  for (const std::size_t dimension : {2U, 3U}) {
    const NamedPoints finite = generic_points(dimension, 67);
    for (std::size_t i = 0; i < finite.coordinates.size(); ++i) {
      std::vector<float> values(finite.coordinates.begin(), finite.coordinates.end());
      values[i] = std::numeric_limits<float>::quiet_NaN();
      const HullMethod eager{.eager = true};
      ASSERT_TRUE(throws_mentioning([&] { eager(PointView(values.data(), 67, dimension)); },
                                    {"point " + std::to_string(i / dimension) + ":"}));
    }
  }
}

TEST(HullErrors, NameTheLimitThatAViewBreaks) {
  const std::array<double, 4> data = {};
  const auto refuses = [](PointView<double> view, const std::string& phrase) {
    return throws_mentioning([&] { convex_hull(view); }, {phrase});
  };
  EXPECT_TRUE(refuses({data.data(), max_points + 1, 2}, std::to_string(max_points)));
  EXPECT_TRUE(refuses({data.data(), 1, max_dimension + 1}, std::to_string(max_dimension)));
  EXPECT_TRUE(refuses({data.data(), 2, 0}, "coordinate"));
  EXPECT_TRUE(refuses({data.data(), 2, 1, 9}, "stride"));
  EXPECT_TRUE(refuses({nullptr, 2, 2}, "null"));
}

TEST(HullErrors, NameThePointOfAnotherDimension) {
  const std::vector<std::vector<double>> ragged = {{0, 0}, {1, 0}, {0, 1, 5}};
  EXPECT_TRUE(throws_mentioning([&] { convex_hull(ragged); }, {"point 2", "3"}));
}

TEST(HullErrors, ListTheAlgorithmsThatFit) {
  const NamedPoints points = generic_points(4, 9);
  EXPECT_TRUE(throws_mentioning(
      [&] { convex_hull(points.view(), {.algorithm = HullAlgorithm::monotone_chain}); },
      {"monotone-chain", "dimension 4", "double-description"}));
  EXPECT_TRUE(throws_mentioning([] { hull_algorithm_named("slowhull"); }, {"slowhull", "auto"}));
  for (const HullAlgorithm algorithm : hull_algorithms(2)) {
    EXPECT_EQ(hull_algorithm_named(name_of(algorithm)), algorithm);
  }
}

TEST(HullErrors, ComeFromAskingForWhatIsNotThere) {
  const auto hull = convex_hull(rectangle_of<std::array<double, 2>>());
  EXPECT_TRUE(throws_mentioning([&] { hull.boundary_points(); }, {"boundary_points"}));
  EXPECT_TRUE(throws_mentioning([&] { hull.point(3); }, {"3", "vertex"}));
  EXPECT_TRUE(throws_mentioning([&] { hull.hyperplane(4); }, {"4", "facet"}));
}

}  // namespace
}  // namespace keel::test
