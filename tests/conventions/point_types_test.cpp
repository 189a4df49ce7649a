// Structs, views and integer types are points with no set-up, in every subject.

#include <gtest/gtest.h>

#include <list>
#include <sstream>

#include "keel/keel.hpp"
#include "keel/rational.hpp"
#include "support/expect_error.hpp"
#include "support/read_points.hpp"

namespace keel::test::point_types {

template <class T>
struct Xy {
  T x, y;
};

/// Has members that would make it a point, but its traits swap them and drop z.
template <class T>
struct Overruled {
  T x, y, z;
};

/// Converts to a span of all three numbers, but its traits take the last two.
struct Labelled : std::array<double, 3> {};

struct WithFaultyTraits {
  double x, y;
};

}  // namespace keel::test::point_types

template <class T>
struct keel::PointTraits<keel::test::point_types::Overruled<T>> {
  static constexpr std::size_t dimension = 2;
  static const T& get(const test::point_types::Overruled<T>& p, std::size_t axis) {
    return axis == 0 ? p.y : p.x;
  }
};

template <>
struct keel::PointTraits<keel::test::point_types::Labelled> {
  static constexpr std::size_t dimension = 2;
  static const double& get(const test::point_types::Labelled& p, std::size_t axis) {
    return p[axis + 1];
  }
};

template <>
struct keel::PointTraits<keel::test::point_types::WithFaultyTraits> {
  static double get(const test::point_types::WithFaultyTraits& p, std::size_t) { return p.y; }
};

namespace keel::test::point_types {

using Numbers = std::vector<double>;
using Indices = std::vector<Index>;

/// Whichever of the two is not int64_t here.
using OtherLong = std::conditional_t<std::same_as<std::int64_t, long>, long long, long>;

// PCL's points have unnamed structs, which every compiler takes and standard C++ lacks.
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wpedantic"
struct alignas(16) PclXyz {
  union {
    float data[4];
    struct {
      float x, y, z;
    };
  };
};
#pragma GCC diagnostic pop

struct PclXyzRgb : PclXyz {
  std::uint32_t rgba;
};

struct Shuffled {
  double x, z, y;
};

struct Spread {
  float x, weight, y;
};

struct Rectangle {
  float x, y, w, h;
};

struct Bits {
  int x : 12;
  int y : 12;
};

#pragma pack(push, 1)
struct Packed {
  char tag;
  double x, y;
};
#pragma pack(pop)

struct Referring {
  double own[2];
  const double& x;
  const double& y;
};

struct OtherZ {
  double x, y;
  float z;
};

struct ComputedZ {
  double x, y;
  double z() const { return x + y; }
};

struct Offset {
  double x, y;
  operator ExactPoint() const { return {x + 10, y}; }
};

struct PlacedRing : std::vector<Xy<double>> {
  double x, y;
};

static_assert(!AnyPoint<OtherZ> && !AnyPoint<ComputedZ> && !AnyPoint<WithFaultyTraits>);
static_assert(!AnyPoint<Xy<unsigned>> && !AnyPoint<Xy<long double>> && !PointRange<Xy<double>>);
static_assert(PointRange<PlacedRing> && !AnyPoint<PlacedRing>);
static_assert(PointRangeOf<std::vector<Xy<long>>, std::int64_t> &&
              PointRangeOf<std::vector<Xy<long long>>, std::int64_t>);

TEST(PointTypes, PaddedStructsAreReadInPlace) {
  const PclXyz first = {{{1, 2, 3, -1}}};
  const PclXyz second = {{{4, 5, 6, -1}}};
  const PclXyz plain[] = {first, second};
  const PclXyzRgb coloured[] = {{first, 7}, {second, 7}};
  EXPECT_EQ(coordinates_read(plain), (std::vector<float>{1, 2, 3, 4, 5, 6}));
  EXPECT_EQ(coordinates_read(coloured), coordinates_read(plain));
  EXPECT_TRUE(is_read_at(plain, &plain[0].x));
  EXPECT_TRUE(is_read_at(coloured, &coloured[0].x));
  EXPECT_EQ(read_query(coloured[1]), (Numbers{4, 5, 6}));
}

TEST(PointTypes, MembersAreFoundByName) {
  const Shuffled shuffled[] = {{1, 3, 2}, {4, 6, 5}};
  EXPECT_EQ(coordinates_read(shuffled), (Numbers{1, 2, 3, 4, 5, 6}));
  EXPECT_EQ(read_query(shuffled[0]), (Numbers{1, 2, 3}));
  const Spread spread[] = {{1, 9, 2}, {3, 9, 4}};
  const Rectangle rectangles[] = {{1, 2, 9, 9}, {3, 4, 9, 9}};
  EXPECT_EQ(coordinates_read(spread), (std::vector<float>{1, 2, 3, 4}));
  EXPECT_EQ(coordinates_read(rectangles), coordinates_read(spread));
  EXPECT_EQ(coordinates_read(std::list<Xy<Rational>>{{Rational(1, 3), 2}}),
            (std::vector<Rational>{Rational(1, 3), 2}));
}

TEST(PointTypes, MembersWithNoUsableAddressAreCopied) {
  const Bits bits[] = {{1, -2}, {3, 4}};
  EXPECT_EQ(coordinates_read(bits), (std::vector<int>{1, -2, 3, 4}));
  const Packed packed[] = {{'a', 1, 2}, {'b', 3, 4}};
  EXPECT_EQ(coordinates_read(packed), (Numbers{1, 2, 3, 4}));
  const double outside[] = {3, 4};
  const Referring referring[2] = {{{1, 2}, referring[0].own[0], referring[0].own[1]},
                                  {{9, 9}, outside[0], outside[1]}};
  EXPECT_EQ(coordinates_read(referring), (Numbers{1, 2, 3, 4}));
}

TEST(PointTypes, TheUsersTraitsWin) {
  const Overruled<double> points[] = {{1, 2, 9}, {3, 4, 9}};
  EXPECT_EQ(coordinates_read(points), (Numbers{2, 1, 4, 3}));
  EXPECT_EQ(read_query(points[0]), (Numbers{2, 1}));
  EXPECT_EQ(read_query(Labelled{{9, 1, 2}}), (Numbers{1, 2}));
}

TEST(PointTypes, AConversionToExactPointWinsOverMembers) {
  const PlaneQuery query = Offset{1, 2};
  EXPECT_EQ(query.point(), ExactPoint(11, 2));
}

TEST(PointTypes, LongIntegersKeepEveryBit) {
  constexpr auto big = std::numeric_limits<OtherLong>::max();
  const std::vector<std::int64_t> expected = {big, big - 1, -big, 0};
  const OtherLong rows[2][2] = {{big, big - 1}, {-big, 0}};
  EXPECT_EQ(coordinates_read(rows), expected);
  EXPECT_EQ(coordinates_read(std::vector<Xy<OtherLong>>{{big, big - 1}, {-big, 0}}), expected);
  EXPECT_EQ(coordinates_read(std::vector<std::array<OtherLong, 2>>{{big, big - 1}, {-big, 0}}),
            expected);
  EXPECT_EQ(coordinates_read(std::vector<std::vector<OtherLong>>{{big, big - 1}, {-big, 0}}),
            expected);
  const OtherLong spaced[] = {big, big - 1, 9, -big, 0};
  const PointView view(spaced, 2, 2, 3 * sizeof(OtherLong));
  EXPECT_EQ(coordinates_read(view), expected);
  EXPECT_FALSE(is_read_at(view, spaced)) << "an int64_t pointer may not read them";

  EXPECT_EQ(to_rational(big) - to_rational(big - 1), 1);
  EXPECT_NE(ExactPoint(big, big), ExactPoint(big, big - 1));
  EXPECT_EQ(PlaneQuery({big, big - 1}).point(), ExactPoint(big, big - 1));
  using Pair = std::array<OtherLong, 2>;
  EXPECT_EQ(orient2d(Pair{0, 0}, Pair{big, big}, Pair{big, big - 1}), Sign::negative);
}

TEST(StridedViews, FollowBothStrides) {
  const double data[] = {1, 2, 3, 4, 5, 6};
  const auto view = [&](std::size_t first, std::ptrdiff_t point, std::ptrdiff_t axis) {
    return StridedView(data + first, 3, 2, point * 8, axis * 8);
  };
  EXPECT_EQ(coordinates_read(view(0, 1, 3)), (Numbers{1, 4, 2, 5, 3, 6}));
  EXPECT_EQ(coordinates_read(view(4, -2, 1)), (Numbers{5, 6, 3, 4, 1, 2}));
  EXPECT_EQ(coordinates_read(view(1, 2, -1)), (Numbers{2, 1, 4, 3, 6, 5}));
  EXPECT_EQ(coordinates_read(view(0, 1, 1)), (Numbers{1, 2, 2, 3, 3, 4}));
  EXPECT_EQ(coordinates_read(view(0, 0, 1)), (Numbers{1, 2, 1, 2, 1, 2}));
  EXPECT_EQ(coordinates_read(view(0, 2, 1)), (Numbers{1, 2, 3, 4, 5, 6}));
  EXPECT_TRUE(is_read_at(view(0, 2, 1), data));
  EXPECT_EQ(convex_hull(StridedView<double>(nullptr, 0, 3, 8, 0)).ambient_dimension(), 3U);
}

TEST(StridedViews, AreCheckedBeforeTheyAreCopied) {
  const double data[] = {0, 1, 2, std::numeric_limits<double>::infinity()};
  const auto refuses = [](StridedView<double> view, const std::string& phrase) {
    return throws_mentioning([&] { convex_hull(view); }, {phrase});
  };
  EXPECT_TRUE(refuses({nullptr, 2, 2, 8, 16}, "null"));
  EXPECT_TRUE(refuses({data, max_points + 1, 2, 8, 16}, std::to_string(max_points)));
  EXPECT_TRUE(refuses({data, 2, SIZE_MAX, 8, 16}, std::to_string(max_dimension)));
  EXPECT_TRUE(refuses({data, 2, max_dimension + 1, 8, 0}, std::to_string(max_dimension)));
  EXPECT_TRUE(refuses({data, 2, 0, 8, 16}, "coordinate"));
  EXPECT_TRUE(refuses({data, 2, 2, 8, 9}, "alignment"));
  EXPECT_TRUE(refuses({data, 2, 2, -7, 16}, "alignment"));
  EXPECT_TRUE(refuses({data, 2, 2, 8, 16}, "point 1: coordinate 1"));
  EXPECT_TRUE(throws_mentioning([&] { convex_hull(PointView(data, 2, 2, 8)); }, {"StridedView"}));
  const OtherLong integers[4] = {};
  EXPECT_TRUE(throws_mentioning([&] { convex_hull(PointView(integers, 2, 2, 0)); }, {"stride"}));
}

/// Every x and then every y of (0, 0), (6, 0), (2, 1), (6, 4) and (0, 3), a simple polygon.
constexpr OtherLong by_axis[] = {0, 6, 2, 6, 0, 0, 0, 1, 4, 3};

TEST(PointTypes, ReachEverySubject) {
  const StridedView points(by_axis, 5, 2, sizeof(OtherLong), 5 * sizeof(OtherLong));
  const std::vector<std::array<std::int64_t, 2>> plain = {{0, 0}, {6, 0}, {2, 1}, {6, 4}, {0, 3}};
  const Xy<OtherLong> query = {5, 1};

  const Hull<std::int64_t> hull = convex_hull(points);
  EXPECT_EQ(hull.vertices(), (Indices{0, 1, 3, 4}));
  EXPECT_EQ(lower_hull(points), lower_hull(plain));
  EXPECT_EQ(locate(hull, query), Location::inside);
  EXPECT_EQ(locate_each(hull, points), locate_each(hull, plain));
  EXPECT_EQ(hull.hyperplane(0).side(query), Sign::negative);
  OnlineHull<std::int64_t> online(2);
  online.insert(points);
  online.insert(Xy<OtherLong>{9, 2});
  EXPECT_EQ(online.hull().vertices(), (Indices{0, 1, 5, 3, 4}));

  EXPECT_EQ(delaunay(points).simplices(), delaunay(plain).simplices());
  EXPECT_EQ(voronoi(points).nearest_site(query), 1U);
  const KdTree tree(points);
  EXPECT_EQ(tree.nearest(query), 1U);
  EXPECT_EQ(tree.nearest_each(points), (Indices{0, 1, 2, 3, 4}));
  EXPECT_EQ(Polygon(points), Polygon(plain));
  EXPECT_EQ(locate(Polygon(points), query), Location::outside);
  EXPECT_EQ(dual_lines(points), dual_lines(plain));
  EXPECT_EQ(dual_point(std::array<OtherLong, 3>{10, 2, 2}), ExactPoint(5, 1));
  EXPECT_EQ(dual_line(query), (std::array<std::int64_t, 3>{5, 1, 1}));

  std::ostringstream out;
  std::ostringstream expected;
  write_hull(out, points, hull, {.format = OutputFormat::wkt});
  write_hull(expected, PointView(plain[0].data(), 5, 2), hull, {.format = OutputFormat::wkt});
  EXPECT_EQ(out.str(), expected.str());
  out.str("");
  write_points(out, std::vector<Spread>{{1, 9, 2}}, OutputFormat::text);
  EXPECT_EQ(out.str(), "1 2\n");
}

TEST(PointTypes, ReachThePredicates) {
  using P = Xy<float>;
  EXPECT_EQ(orient2d(P{0, 0}, P{1, 0}, P{0, 1}), Sign::positive);
  EXPECT_EQ(incircle(P{0, 0}, P{2, 0}, P{0, 2}, P{1, 1}), Sign::positive);
  EXPECT_EQ(compare_polar(P{0, 0}, P{0, 1}, P{1, 1}), Sign::positive);
  EXPECT_EQ(compare_lexicographic(P{1, 3}, P{2, 0}), Sign::negative);
  EXPECT_EQ(compare_distance(P{0, 0}, P{1, 1}, P{2, 0}), Sign::negative);
  const Shuffled o = {0, 0, 0};
  const Shuffled x = {2, 0, 0};
  const Shuffled y = {0, 0, 2};
  const Shuffled z = {0, 2, 0};
  EXPECT_EQ(orient3d(o, x, y, z), Sign::positive);
  EXPECT_EQ(insphere(o, x, y, z, Shuffled{1, 1, 1}), Sign::positive);

  const Numbers two = {0, 1};
  const Numbers three = {0, 1, 2};
  EXPECT_EQ(compare_lexicographic(three, Numbers{0, 1, 3}), Sign::negative);
  EXPECT_TRUE(throws_mentioning([&] { orient2d(two, two, three); }, {"3 coordinates"}));
  EXPECT_TRUE(throws_mentioning([&] { compare_distance(three, three, two); }, {"2 coordinates"}));
  const Hyperplane line = make_hyperplane(std::vector<Rational>{1, 0, -1});
  EXPECT_TRUE(throws_mentioning([&] { line.side(o); }, {"3 coordinates"}));
}

}  // namespace keel::test::point_types
