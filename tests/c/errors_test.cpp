// Whatever goes wrong in the C API is a status with a message.

#include <gtest/gtest.h>

#include <array>
#include <cmath>
#include <cstdint>
#include <set>
#include <stdexcept>
#include <string>
#include <thread>

#include "keel/keel.h"
#include "support/expect_error.hpp"
#include "support/families.hpp"

namespace keel::test {
namespace {

constexpr std::array<double, 8> unit_square = {0, 0, 1, 0, 1, 1, 0, 1};

keel_points square_points() { return keel_doubles(unit_square.data(), 4, 2); }

testing::AssertionResult fails_with(keel_status status, keel_status expected, const char* phrase) {
  if (status != expected) return testing::AssertionFailure() << keel_status_message(status);
  return mentions(keel_last_error(), {phrase});
}

testing::AssertionResult is_refused(keel_status status, const char* phrase) {
  return fails_with(status, KEEL_INVALID_ARGUMENT, phrase);
}

keel_status hull_status(const keel_points& points, const keel_options* options = nullptr) {
  keel_hull* hull = nullptr;
  const keel_status status = keel_convex_hull(&points, options, &hull);
  EXPECT_EQ(hull != nullptr, status == KEEL_OK);
  keel_hull_free(hull);
  return status;
}

keel_status polygon_status(const keel_polygon& polygon, unsigned flags = 0,
                           const keel_options* options = nullptr) {
  keel_polygon_triangulation* mesh = nullptr;
  const keel_status status = keel_triangulate(&polygon, flags, options, &mesh);
  keel_polygon_triangulation_free(mesh);
  return status;
}

/// The statuses of the calls that take options, on a square.
std::set<keel_status> statuses_under(const keel_options& options) {
  const keel_points points = square_points();
  keel_hull* hull = nullptr;
  keel_triangulation* plain = nullptr;
  keel_triangulation* constrained = nullptr;
  keel_table table;
  keel_convex_hull(&points, nullptr, &hull);
  std::set<keel_status> statuses = {
      hull_status(points, &options), keel_hull_simplices(hull, &options, &table),
      keel_delaunay(&points, &options, &plain),
      keel_constrained_delaunay(&points, nullptr, 0, &options, &constrained),
      polygon_status({points, nullptr, 0, nullptr, 0}, 0, &options)};
  keel_hull_free(hull);
  keel_triangulation_free(plain);
  keel_triangulation_free(constrained);
  return statuses;
}

TEST(CErrors, NullInputsAreRefused) {
  const keel_points points = square_points();
  const double* const p = unit_square.data();
  keel_hull* hull = nullptr;
  keel_triangulation* mesh = nullptr;
  keel_polygon_triangulation* cut = nullptr;
  keel_table table;
  keel_points added;
  double measure = 0;
  int number = 0;
  for (const keel_status status : {keel_convex_hull(nullptr, nullptr, &hull),
                                   keel_hull_dimension(nullptr, &number),
                                   keel_hull_vertices(nullptr, &table),
                                   keel_hull_facets(nullptr, &table),
                                   keel_hull_neighbours(nullptr, &table),
                                   keel_hull_simplices(nullptr, nullptr, &table),
                                   keel_hull_volume(nullptr, &measure),
                                   keel_hull_boundary_measure(nullptr, &measure),
                                   keel_delaunay(nullptr, nullptr, &mesh),
                                   keel_constrained_delaunay(nullptr, nullptr, 0, nullptr, &mesh),
                                   keel_constrained_delaunay(&points, nullptr, 1, nullptr, &mesh),
                                   keel_triangulation_dimension(nullptr, &number),
                                   keel_triangulation_simplices(nullptr, &table),
                                   keel_triangulation_neighbours(nullptr, &table),
                                   keel_triangulation_representatives(nullptr, &table),
                                   keel_triangulate(nullptr, 0, nullptr, &cut),
                                   keel_polygon_triangulation_triangles(nullptr, &table),
                                   keel_polygon_triangulation_neighbours(nullptr, &table),
                                   keel_polygon_triangulation_added_points(nullptr, &added),
                                   keel_orient2d(p, p, nullptr, &number),
                                   keel_orient3d(p, nullptr, p, p, &number),
                                   keel_incircle(nullptr, p, p, p, &number),
                                   keel_insphere(p, p, p, p, nullptr, &number),
                                   keel_orientation(nullptr, &number),
                                   keel_side_of_sphere(nullptr, &number),
                                   keel_compare_distance(nullptr, &number),
                                   keel_compare_lexicographic(nullptr, &number),
                                   keel_compare_polar(nullptr, &number)}) {
    EXPECT_EQ(status, KEEL_INVALID_ARGUMENT);
  }
}

TEST(CErrors, ClearTheOutputOrRefuseANullOne) {
  const keel_points points = square_points();
  EXPECT_TRUE(is_refused(keel_convex_hull(&points, nullptr, nullptr),
                         "keel_convex_hull: the output is null"));
  keel_table table = {nullptr, 1, 1, 1, nullptr};
  EXPECT_TRUE(is_refused(keel_hull_facets(nullptr, &table), "keel_hull_facets: hull is null"));
  EXPECT_EQ(table.size + table.rows + table.width, 0U);
}

TEST(CErrors, BadLayoutsAreRefusedUnread) {
  const void* const data = unit_square.data();
  const auto refuses = [](const keel_points& points, const char* phrase) {
    return is_refused(hull_status(points), phrase);
  };
  EXPECT_TRUE(refuses({nullptr, 4, 2, 0, 0, KEEL_DOUBLE}, "data is null"));
  EXPECT_TRUE(refuses({data, 4, 2, 0, 0, 0}, "type is 0"));
  EXPECT_TRUE(refuses({data, SIZE_MAX, 2, 8, 64, KEEL_DOUBLE}, "more than the limit"));
  EXPECT_TRUE(refuses({data, 4, 0, 0, 0, KEEL_DOUBLE}, "dimension is 0"));
  EXPECT_TRUE(refuses({data, 4, 1025, 0, 0, KEEL_DOUBLE}, "dimension is 1025"));
  EXPECT_TRUE(refuses({data, 4, 2, 2, 0, KEEL_DOUBLE}, "overlap"));  // elements in place of bytes
  EXPECT_TRUE(refuses({data, 4, 2, 15, 0, KEEL_DOUBLE}, "overlap"));
  EXPECT_TRUE(refuses({data, 4, 2, 0, 7, KEEL_DOUBLE}, "overlap"));
  EXPECT_TRUE(refuses({data, 4, 2, 8, 31, KEEL_DOUBLE}, "overlap"));
  EXPECT_TRUE(refuses({data, 4, 2, PTRDIFF_MAX / 2, 0, KEEL_FLOAT}, "end of memory"));
  EXPECT_TRUE(refuses({data, 4, 2, 4, PTRDIFF_MIN, KEEL_FLOAT}, "end of memory"));
  EXPECT_EQ(hull_status({data, 4, 2, 8, 32, KEEL_DOUBLE}), KEEL_OK);

  int sign = 0;
  const keel_points four = square_points();
  EXPECT_TRUE(is_refused(keel_orientation(&four, &sign), "not 4 of dimension 2"));
  const keel_points line = keel_doubles(unit_square.data(), 3, 1);
  EXPECT_TRUE(is_refused(keel_side_of_sphere(&line, &sign), "not 3 of dimension 1"));
  EXPECT_TRUE(is_refused(keel_compare_polar(&line, &sign), "not 3 of dimension 1"));
}

TEST(CErrors, BadRingsAreRefused) {
  const keel_points points = square_points();
  const std::array<std::size_t, 5> sizes = {3, 1, 0, SIZE_MAX, 5};
  const auto refuses = [](const keel_polygon& polygon, const char* phrase) {
    return is_refused(polygon_status(polygon), phrase);
  };
  EXPECT_TRUE(refuses({points, nullptr, 1, nullptr, 0}, "ring_sizes is null"));
  EXPECT_TRUE(refuses({points, nullptr, 0, nullptr, 1}, "part_sizes is null"));
  EXPECT_TRUE(refuses({points, sizes.data(), 1, nullptr, 0}, "less than the 4 points"));
  EXPECT_TRUE(refuses({points, sizes.data(), 3, nullptr, 0}, "ring_sizes[2] is 0"));
  EXPECT_TRUE(refuses({points, &sizes[3], 2, nullptr, 0}, "more than the 4 points"));
  EXPECT_TRUE(refuses({points, sizes.data(), SIZE_MAX, nullptr, 0}, "more entries"));
  EXPECT_TRUE(refuses({points, sizes.data(), 2, sizes.data(), 1}, "more than the 2 rings"));
  EXPECT_TRUE(refuses({keel_doubles(unit_square.data(), 4, 1), nullptr, 0, nullptr, 0}, "be 2"));
  EXPECT_TRUE(is_refused(polygon_status({points, nullptr, 0, nullptr, 0}, 5), "flags 4"));
}

TEST(CErrors, BadDataNamesThePlace) {
  const std::array<float, 6> floats = {0, 0, 1, 0, 0, NAN};
  const keel_points with_nan = keel_floats(floats.data(), 3, 2);
  int sign = 0;
  const char* const place = "point 2: coordinate 1 is NaN";
  EXPECT_TRUE(fails_with(hull_status(with_nan), KEEL_BAD_INPUT, place));
  EXPECT_TRUE(fails_with(keel_compare_polar(&with_nan, &sign), KEEL_BAD_INPUT, place));
  const std::array<double, 2> far = {HUGE_VAL, 0};
  EXPECT_EQ(keel_orient2d(unit_square.data(), &unit_square[4], far.data(), &sign), KEEL_BAD_INPUT);

  const keel_points points = square_points();
  const std::array<keel_index, 6> ends = {0, 2, 1, 3, 0, 4};
  keel_triangulation* mesh = nullptr;
  EXPECT_TRUE(fails_with(keel_constrained_delaunay(&points, ends.data(), 2, nullptr, &mesh),
                         KEEL_BAD_INPUT, "cross"));
  EXPECT_EQ(keel_constrained_delaunay(&points, &ends[4], 1, nullptr, &mesh), KEEL_BAD_INPUT);
  EXPECT_TRUE(is_refused(keel_constrained_delaunay(&points, ends.data(), SIZE_MAX, nullptr, &mesh),
                         "segments are more"));
}

TEST(CErrors, EachThreadHasItsOwnMessage) {
  keel_hull_volume(nullptr, nullptr);
  std::thread([] {
    EXPECT_STREQ(keel_last_error(), "");
    keel_orientation(nullptr, nullptr);
  }).join();
  EXPECT_TRUE(mentions(keel_last_error(), {"keel_hull_volume"}));
}

TEST(CErrors, EachStatusHasItsWords) {
  EXPECT_STREQ(keel_status_message(KEEL_BAD_INPUT), "bad input");
  EXPECT_STREQ(keel_status_message(KEEL_OTHER_ERROR), "other error");
  EXPECT_STREQ(keel_status_message(KEEL_OTHER_ERROR + 1), "unknown status");
  EXPECT_STREQ(keel_status_message(-1), "unknown status");
}

TEST(COptions, ReachEveryCall) {
  keel_options options = KEEL_OPTIONS_INIT;
  options.threads = 2;
  options.max_facets = 4;
  EXPECT_EQ(statuses_under(options), std::set<keel_status>{KEEL_OK});
  options.max_facets = 1;
  EXPECT_EQ(statuses_under(options), std::set<keel_status>{KEEL_LIMIT_EXCEEDED});
  options.max_facets = 0;
  options.progress = [](void*, double) { return 1; };
  EXPECT_EQ(statuses_under(options), std::set<keel_status>{KEEL_STOPPED});
  options.progress = [](void*, double) -> int { throw std::logic_error("the caller's own"); };
  EXPECT_EQ(statuses_under(options), std::set<keel_status>{KEEL_OTHER_ERROR});
  EXPECT_TRUE(mentions(keel_last_error(), {"the caller's own"}));
}

TEST(COptions, StopACallMidway) {
  const NamedPoints points = generic_points(5, 100);
  double last = -1;
  keel_options options = KEEL_OPTIONS_INIT;
  options.context = &last;
  options.progress = [](void* context, double share) {
    *static_cast<double*>(context) = share;
    return share > 0 ? 1 : 0;
  };
  EXPECT_EQ(hull_status(keel_doubles(points[0], 100, 5), &options), KEEL_STOPPED);
  EXPECT_TRUE(0 < last && last < 1) << last;
}

TEST(COptions, MayComeFromANewerHeader) {
  struct {
    keel_options known = KEEL_OPTIONS_INIT;
    std::uint64_t newer = 0;
  } options;
  options.known.struct_size = sizeof options;
  EXPECT_EQ(hull_status(square_points(), &options.known), KEEL_OK);
  options.newer = 1;
  EXPECT_TRUE(is_refused(hull_status(square_points(), &options.known), "an option is set"));
  for (const std::uint32_t size : {0U, 8U, 1U << 20U}) {
    options.known.struct_size = size;
    EXPECT_TRUE(is_refused(hull_status(square_points(), &options.known), "KEEL_OPTIONS_INIT"));
  }
}

}  // namespace
}  // namespace keel::test
