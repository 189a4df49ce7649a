#include "keel/generate.hpp"

#include <numeric>

#include "generate/random.hpp"
#include "io/reading.hpp"

namespace keel::test {
namespace {

Rows generated(PointSet set, std::size_t count, std::size_t dimension,
               const GenerateOptions& options = {}) {
  const std::vector<double> values = generate_points(set, count, dimension, options);
  return rows_of({values.data(), count, dimension});
}

double length_of(const std::vector<double>& point) {
  return std::sqrt(std::inner_product(point.begin(), point.end(), point.begin(), 0.0));
}

TEST(Generate, TheBytesNeverChange) {
  std::uint64_t hash = 0;
  for (const PointSet set : point_sets()) {
    for (const std::size_t dimension : {2U, 5U}) {
      for (const double value : generate_points(set, 100, dimension, {.seed = 7})) {
        hash = (hash ^ std::bit_cast<std::uint64_t>(value)) * 0x100000001B3U;
        hash ^= hash >> 32U;
      }
    }
  }
  EXPECT_EQ(hash, 11865514656748747795U);
  EXPECT_NE(generated(PointSet::cube, 1, 2, {.seed = 1}),
            generated(PointSet::cube, 1, 2, {.seed = 2}));
}

TEST(Generate, ChunksGiveTheSamePoints) {
  std::vector<double> gathered;
  generate_chunks(PointSet::alpha, 7000, 3, {}, [&](std::span<const double> rows) {
    gathered.insert(gathered.end(), rows.begin(), rows.end());
  });
  EXPECT_EQ(gathered, generate_points(PointSet::alpha, 7000, 3));
}

TEST(Generate, ABallIsUniform) {
  for (const std::size_t dimension : {1U, 3U, 9U}) {
    double mean_volume = 0;  // of the ball through a point, which is uniform in [0, 1]
    for (const auto& point : generated(PointSet::ball, 5000, dimension)) {
      EXPECT_LT(length_of(point), 1);
      mean_volume += std::pow(length_of(point), static_cast<double>(dimension)) / 5000;
    }
    EXPECT_NEAR(mean_volume, 0.5, 0.02);
  }
}

TEST(Generate, EachSetLiesWhereItShould) {
  const auto is_on_sphere = [](const auto& point) {
    return std::abs(length_of(point) - 1) < 1e-15;
  };
  EXPECT_TRUE(std::ranges::all_of(generated(PointSet::sphere, 500, 4), is_on_sphere));
  EXPECT_EQ(std::ranges::count_if(generated(PointSet::alpha, 500, 2, {.alpha = 0.1}), is_on_sphere),
            50);
  for (const auto& point : generated(PointSet::shell, 500, 3)) {
    EXPECT_EQ(std::ranges::count(point, 0) + std::ranges::count(point, 1), 1);
  }
  for (const double x : generate_points(PointSet::far, 500, 3)) EXPECT_NEAR(x, 1e6, 45);
  EXPECT_NEAR(length_of(generate_points(PointSet::gauss, 5000, 2)), 100, 3);
  EXPECT_EQ(std::ranges::max(generate_points(PointSet::grid, 1000, 3)), 9);
  EXPECT_EQ(std::ranges::max(generate_points(PointSet::grid, 1001, 3)), 10);
  for (const double x : {1e-30, 0.3, 0.7072, 0.999})
    EXPECT_DOUBLE_EQ(detail::portable_log(x), std::log(x));
}

TEST(Generate, RefusesBadArguments) {
  EXPECT_TRUE(throws_mentioning([] { generate_points(PointSet::cube, 1, 0); }, {"dimension"}));
  EXPECT_TRUE(
      throws_mentioning([] { generate_points(PointSet::alpha, 1, 2, {.alpha = 2}); }, {"alpha"}));
  EXPECT_TRUE(throws_mentioning([] { generate_points(PointSet::cube, SIZE_MAX, 2); }, {"points"}));
  EXPECT_TRUE(throws_mentioning([] { point_set_named("torus"); }, {"torus", "shell"}));
}

}  // namespace
}  // namespace keel::test
