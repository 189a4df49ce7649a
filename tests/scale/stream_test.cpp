#include "keel/hull/stream.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <sstream>

#include "io/reading.hpp"
#include "keel/hull.hpp"
#include "keel/rational.hpp"
#include "scale/allocations.hpp"
#include "scale/clouds.hpp"
#include "support/families.hpp"
#include "support/streamed.hpp"

namespace keel::test {
namespace {

template <Coordinate T>
StreamedHull<Widened<T>> streamed(const NamedPointsOf<T>& points, std::size_t batch,
                                  const StreamOptions& options, StreamPosition offset = 0) {
  HullStream<Widened<T>> stream(options);
  stream.skip(offset);
  for (std::size_t i = 0; i < points.size(); i += batch) stream.insert(part_of(points, i, batch));
  return stream.hull();
}

TEST(DegenerateStream, GivesTheHullInMemoryHoweverItIsCut) {
  for (std::size_t dimension = 1; dimension <= 4; ++dimension) {
    for (const NamedPoints& family : degenerate_families(dimension, dimension < 4 ? 60 : 16)) {
      for (const NamedPoints& points : {family, sorted(family)}) {
        const Hull<double> expected = convex_hull(points.view());
        for (const std::size_t batch : {1U, 7U, 1000U}) {
          EXPECT_TRUE(stands_for(streamed(points, batch, {.chunk_size = 3}), expected))
              << batch << " at a time of " << to_string(points);
        }
      }
    }
  }
}

TEST(Stream, AgreesOnLargerSetsWithEveryAlgorithm) {
  for (std::size_t dimension = 2; dimension <= 3; ++dimension) {
    for (const PointSet set : point_sets()) {
      const NamedPoints points = cloud(set, 8000, dimension);
      EXPECT_TRUE(
          stands_for(streamed(points, 900, {.chunk_size = 2500}), convex_hull(points.view())))
          << points.name;
    }
    const NamedPoints grid = cloud(PointSet::grid, 300, dimension);
    for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
      EXPECT_TRUE(stands_for(streamed(grid, 9, {.algorithm = algorithm, .chunk_size = 20}),
                             convex_hull(grid.view())))
          << name_of(algorithm);
    }
  }
}

TEST(Stream, TakesEveryKindOfCoordinate) {
  const NamedPoints grid = cloud(PointSet::grid, 200, 3);
  const auto agrees = [](const auto& points) {
    return stands_for(streamed(points, 11, {.chunk_size = 20}), convex_hull(points.view()));
  };
  EXPECT_TRUE(agrees(*converted<float>(grid)));
  EXPECT_TRUE(agrees(*converted<std::int64_t>(grid)));
  EXPECT_TRUE(agrees(*converted<Rational>(grid)));
}

TEST(Stream, CountsPastThirtyTwoBits) {
  const NamedPoints points = cloud(PointSet::ball, 400, 3);
  for (const StreamPosition offset : {(StreamPosition{1} << 32U) - 200, max_stream_points - 400}) {
    EXPECT_TRUE(stands_for(streamed(points, 30, {.chunk_size = 50}, offset),
                           convex_hull(points.view()), offset));
  }
  EXPECT_TRUE(throws_mentioning([&] { streamed(points, 30, {}, max_stream_points - 399); },
                                {"at most 9223372036854775807"}));
}

TEST(Stream, WritesItsPositions) {
  const NamedPoints triangle{"", 2, {0, 0, 1, 1, 4, 0, 0, 4}};
  const StreamedHull<double> hull = streamed(triangle, 1, {}, 4294967295);
  const auto written = [&](OutputFormat format) {
    std::ostringstream out;
    write_hull(out, hull, {.format = format});
    return out.str();
  };
  EXPECT_TRUE(mentions(written(OutputFormat::json),
                       {"\"points\": 4294967299", "[4294967295, 4294967297, 4294967298]",
                        "[4294967298, 4294967295]]"}));
  EXPECT_TRUE(mentions(written(OutputFormat::text), {"(4294967295 4294967297 4294967298)"}));
  EXPECT_TRUE(mentions(written(OutputFormat::csv), {"\n4294967297,4,0\n"}));
  EXPECT_EQ(written(OutputFormat::qhull_fx), "3\n4294967295\n4294967297\n4294967298\n");
  EXPECT_TRUE(mentions(written(OutputFormat::qhull_i), {"\n4294967297 4294967298\n"}));
  EXPECT_TRUE(throws_mentioning([&] { written(OutputFormat::qhull_o); }, {"every point"}));
}

TEST(Stream, WaitsLongerAsTheHullGrows) {
  const NamedPoints points = cloud(PointSet::sphere, 5000, 3);
  int hulls = 0;
  const auto count = [&](const ProgressReport& report) { hulls += report.share == 1 ? 1 : 0; };
  const StreamedHull<double> hull =
      streamed(points, 1, {.chunk_size = 8, .limits = {.progress = count}});
  EXPECT_EQ(hull.vertices().size(), 5000U);
  EXPECT_GE(hulls, 2);
  EXPECT_LE(hulls, 6);
}

TEST(Stream, MemoryFollowsTheChunkAndNotTheInput) {
  if (!counts_allocations()) GTEST_SKIP();
  const NamedPoints points = cloud(PointSet::cube, 200000, 3);  // 4.8 MB
  const std::size_t before = bytes_in_use();
  take_peak_bytes();
  streamed(points, 500, {.threads = 1, .chunk_size = 1000});
  EXPECT_LT(take_peak_bytes() - before, 1000000U);
}

TEST(Stream, BadInputIsNamedAndChangesNothing) {
  const NamedPoints points = cloud(PointSet::ball, 100, 2);
  HullStream stream({.chunk_size = 10});
  EXPECT_EQ(stream.hull().dimension(), -1);
  stream.insert(points.view());
  const NamedPoints bad{"", 2, {9, 9, 0, NAN}};
  EXPECT_TRUE(
      throws_mentioning([&] { stream.insert(bad.view()); }, {"position 100", "point 1", "NaN"}));
  EXPECT_TRUE(throws_mentioning([&] { stream.insert(cloud(PointSet::ball, 1, 3).view()); },
                                {"3 coordinates", "with 2"}));
  EXPECT_TRUE(stands_for(stream.hull(), convex_hull(points.view())));

  HullStream planar({.algorithm = HullAlgorithm::graham});
  EXPECT_TRUE(
      throws_mentioning([&] { planar.insert(cloud(PointSet::ball, 1, 3).view()); }, {"graham"}));
}

std::string npy_file(const NamedPoints& points, bool by_columns) {
  const std::string header = std::string("{'descr': '<f8', 'fortran_order': ") +
                             (by_columns ? "True" : "False") + ", 'shape': (" +
                             std::to_string(points.size()) + ", 3), }\n";
  std::string file = std::string("\x93NUMPY\1") + '\0' +
                     packed({static_cast<std::uint16_t>(header.size())}) + header;
  for (std::size_t i = 0; i < points.coordinates.size(); ++i) {
    file +=
        packed({by_columns ? points[i % points.size()][i / points.size()] : points.coordinates[i]});
  }
  return file;
}

/// Files of every input format, with this many points, which is a multiple of 3.
std::vector<std::pair<std::string, std::string>> files_of_every_format(std::uint32_t count) {
  const NamedPoints points = cloud(PointSet::far, count, 3);
  std::vector<std::pair<std::string, std::string>> files;
  for (const OutputFormat format : point_formats()) {
    std::ostringstream out;
    write_points(out, points.view(), format);
    files.emplace_back(name_of(format), out.str());
  }
  files.emplace_back("npy", npy_file(points, false));
  files.emplace_back("las",
                     las_file(2, count, 1, std::vector<std::int32_t>(std::size_t{3} * count, 5)));
  files.emplace_back("binary ply", "ply\nformat binary_little_endian 1.0\nelement vertex " +
                                       std::to_string(count) +
                                       "\nproperty double x\nproperty double y\nproperty double z"
                                       "\nend_header\n" +
                                       std::string(std::size_t{24} * count, '\1'));
  files.emplace_back("binary stl", std::string(80, '\0') + packed({count / 3}) +
                                       std::string(std::size_t{50} * count / 3, '\1'));
  const std::string triangle =
      "facet normal 0 0 1\nouter loop\n" + repeated("vertex 1 2 3\n", 3) + "endloop\nendfacet\n";
  files.emplace_back("stl", "solid a\n" + repeated(triangle, count / 3) + "endsolid a\n");
  return files;
}

TEST(Stream, NoReaderHoldsItsInput) {
  if (!counts_allocations()) GTEST_SKIP();
  constexpr std::uint32_t count = 60000;  // 1.44 MB of doubles, and no file is under 1 MB
  for (const auto& [name, bytes] : files_of_every_format(count)) {
    Pipe pipe(bytes);
    std::istream in(&pipe);
    std::size_t read = 0;
    const std::size_t before = bytes_in_use();
    take_peak_bytes();
    read_chunks(in, name == "binary stl" ? "in.stl" : "in", {},
                [&](PointView<double> chunk) { read += chunk.size(); });
    EXPECT_LT(take_peak_bytes() - before, 1000000U) << name;
    EXPECT_EQ(read, count) << name;
  }
}

TEST(Stream, AnArrayByColumnsIsReadInPiecesFromAFile) {
  const NamedPoints points = cloud(PointSet::cube, 100000, 3);
  const std::string bytes = npy_file(points, true);
  std::istringstream in(bytes);
  auto expected = points.coordinates.begin();
  const std::size_t before = bytes_in_use();
  take_peak_bytes();
  read_chunks(in, "in", {}, [&](PointView<double> chunk) {
    EXPECT_TRUE(std::equal(chunk[0], chunk[chunk.size()], expected));
    expected += static_cast<std::ptrdiff_t>(3 * chunk.size());
  });
  EXPECT_LT(take_peak_bytes() - before, bytes.size() * 3 / 4);
  EXPECT_TRUE(expected == points.coordinates.end());
  EXPECT_TRUE(refused(bytes.substr(0, bytes.size() - 1), {"cut off"}));
  EXPECT_TRUE(refused(bytes + "x", {"more than"}));
}

}  // namespace
}  // namespace keel::test
