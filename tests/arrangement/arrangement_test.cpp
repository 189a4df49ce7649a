#include <cmath>

#include "keel/arrangement/with_kernel.hpp"
#include "keel/kernel/exact_coordinates.hpp"
#include "oracle/cgal_arrangement.hpp"
#include "support/arrangement_checks.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/kernels.hpp"

namespace keel::test {
namespace {

using Counts = std::array<std::size_t, 3>;
using Triple = std::array<Index, 3>;

Counts counts_of(const Arrangement& lines) {
  return {lines.dcel().vertex_count(), lines.dcel().edge_count(), lines.dcel().face_count()};
}

NamedPoints small_rows(std::size_t width, std::size_t count, int reach, Random& random) {
  NamedPoints rows = {"small whole numbers", width};
  for (std::size_t i = 0; i < width * count; ++i) {
    rows.coordinates.push_back(random.integer(-reach, reach));
  }
  return width == 3 ? only_lines(rows) : rows;
}

NamedPoints parabola_points(int count) {
  NamedPoints points = {"parabola", 2};
  for (int i = 0; i < count; ++i) points.add({1.0 * i, 1.0 * i * i});
  return points;
}

template <Coordinate T>
void expect_right_as(const NamedPoints& rows) {
  if (const auto typed = converted<T>(rows)) {
    EXPECT_EQ(arrangement_fault(rows, arrangement(typed->view())), "") << to_string(rows);
  }
}

ArrangementShape shape_of(const Dcel& dcel) {
  const auto length = [](const Dcel::Cycle& cycle) {
    return static_cast<std::size_t>(std::distance(cycle.begin(), Dcel::Cycle::end()));
  };
  ArrangementShape shape;
  for (Index v = 0; v < dcel.vertex_count(); ++v)
    shape.vertex_degrees.insert(length(dcel.around(v)));
  for (Index f = 0; f < dcel.face_count(); ++f) {
    (dcel.is_bounded(f) ? shape.bounded_face_sizes : shape.unbounded_face_sizes)
        .insert(length(dcel.outer_boundary(f)));
  }
  return shape;
}

TEST(Arrangement, GeneralLinesMakeTheTextbookCounts) {
  for (const std::size_t n : {0U, 1U, 2U, 3U, 12U, 300U}) {
    const NamedPoints rows = generic_points(3, n);
    const Arrangement lines = arrangement(rows.view());
    EXPECT_EQ(counts_of(lines), (Counts{n * (n - 1) / 2, n * n, n * (n + 1) / 2 + 1}));
    EXPECT_EQ(n > 12 ? "" : arrangement_fault(rows, lines), "");
  }
}

TEST(Arrangement, AgreesWithCgal) {
  Random random(3);
  for (const NamedPoints& rows : {generic_points(3, 25), small_rows(3, 30, 2, random),
                                  small_rows(3, 30, 5, random), small_rows(3, 12, 1, random)}) {
    EXPECT_TRUE(shape_of(arrangement(rows.view()).dcel()) == cgal_arrangement(rows.view()))
        << to_string(rows);
  }
}

TEST(Arrangement, VerticesAreExact) {
  const std::vector<std::array<double, 3>> rows = {{3, 0, -1}, {1, 1, -1}};
  const Arrangement lines = arrangement(rows);
  EXPECT_EQ(exact_coordinates(lines.dcel().point(0)), (std::array{Rational(1, 3), Rational(2, 3)}));

  // They meet in (1, 1) only if the tenths are exact.
  const std::vector<std::array<Rational, 3>> tenths = {
      {1, -1, 0}, {0, 1, -1}, {Rational(1, 10), Rational(2, 10), Rational(-3, 10)}};
  const std::vector<std::array<double, 3>> nearest = {{1, -1, 0}, {0, 1, -1}, {0.1, 0.2, -0.3}};
  EXPECT_EQ(counts_of(arrangement(tenths)), (Counts{1, 6, 6}));
  EXPECT_EQ(counts_of(arrangement(nearest)), (Counts{3, 9, 7}));
}

TEST(Arrangement, BadInputIsNamed) {
  using Lines = std::vector<std::vector<double>>;
  EXPECT_TRUE(throws_mentioning(
      [] {
        arrangement(Lines{{1, 0, 0}, {0, -0.0, 1}});
      },
      {"row 1", "no line"}));
  EXPECT_TRUE(throws_mentioning([] { arrangement(Lines{{1, 0}}); }, {"3 numbers", "have 2"}));
  EXPECT_TRUE(throws_mentioning([] { arrangement(Lines{{1, 0, std::nan("")}}); }, {"NaN"}));
  EXPECT_TRUE(throws_mentioning([] { collinear_triple(Lines{{1, 0, 0}}); }, {"2 coordinates"}));
  const Arrangement one = arrangement(Lines{{1, 0, 0}});
  EXPECT_TRUE(throws_mentioning([&] { one.line_of(1); }, {"no edge 1"}));
  EXPECT_TRUE(throws_mentioning([&] { one.line(1); }, {"no row 1"}));
  EXPECT_TRUE(throws_mentioning([&] { clip<double>(one, {0, 0}, {1, 0}); }, {"no area"}));
}

TEST(Arrangement, ItsPartsOutliveATemporary) {
  const std::vector<std::array<double, 3>> rows{{1, 0, 0}, {2, 0, 0}, {0, 1, 0}};
  const auto& representatives = arrangement(rows).representatives();
  const auto& dcel = arrangement(rows).dcel();
  const auto& line = arrangement(rows).line(2);
  EXPECT_EQ(representatives, (std::vector<Index>{0, 0, 2}));
  EXPECT_EQ(dcel.face_count(), 4);
  EXPECT_EQ(line[1].rounded()[1], 0);
}

TEST(Arrangement, TheLimitCountsTheEdgesThatThereAre) {
  const NamedPoints rows = generic_points(3, 10);
  EXPECT_EQ(arrangement(rows.view(), {.max_edges = 0}).dcel().edge_count(), 100);
  EXPECT_EQ(arrangement(rows.view(), {.max_edges = 100}).dcel().edge_count(), 100);
  EXPECT_TRUE(throws_mentioning([&] { arrangement(rows.view(), {.max_edges = 99}); },
                                {"too large", "99 edges"}));
  EXPECT_THROW(arrangement(rows.view(), {.max_edges = 99}), LimitExceeded);
  const NamedPoints points = parabola_points(10);
  EXPECT_TRUE(throws_mentioning([&] { collinear_triple(points.view(), {.max_edges = 50}); },
                                {"too large"}));

  NamedPoints parallel = {"parallel", 3};
  for (int i = 0; i < 50000; ++i) parallel.add({1, 2, 1.0 * i});
  EXPECT_EQ(counts_of(arrangement(parallel.view())), (Counts{0, 50000, 50001}));
}

TEST(Arrangement, PredicatesGrowAsTheSquare) {
  Random random(5);
  for (const int n : {100, 400}) {
    const auto size = static_cast<std::size_t>(n);
    NamedPoints tangents = {"tangents of a parabola, which share one face", 3};
    for (int i = 0; i < n; ++i) tangents.add({2.0 * i, 1, -1.0 * i * i});
    for (const NamedPoints& rows :
         {generic_points(3, size), small_rows(3, size, 6, random), tangents}) {
      PredicateCounts counts;
      const Arrangement lines = arrangement(rows.view(), CountingKernel(counts));
      EXPECT_EQ(counts_of(lines), counts_of(arrangement(rows.view())));
      EXPECT_LE(counts.total(), size * size * 3 / 2) << rows.name;
    }
    PredicateCounts counts;
    EXPECT_FALSE(collinear_triple(generic_points(2, size).view(), CountingKernel(counts)));
    EXPECT_LE(counts.total(), size * size * 3 / 2);
    EXPECT_GE(counts.total(), size * size / 8);
  }
}

TEST(Duality, KeepsIncidenceAndOrder) {
  EXPECT_EQ(dual_line<double>({2, 3}), (std::array<double, 3>{2, 1, 3}));
  const std::vector<std::array<float, 2>> points = {{2, 3}, {4, 5}};
  EXPECT_EQ(dual_lines(points), (std::vector<std::array<float, 3>>{{2, 1, 3}, {4, 1, 5}}));
  EXPECT_EQ(dual_point<double>({4, 2, 6}), ExactPoint(2.0, 3.0));
  EXPECT_EQ(dual_point<std::int32_t>({1, -3, 2}), ExactPoint(Rational(-1, 3), Rational(-2, 3)));
  EXPECT_TRUE(throws_mentioning([] { dual_point<double>({1, 0, 2}); }, {"vertical"}));
  const auto side = [](const std::array<double, 3>& line, const ExactPoint& point) {
    const auto [a, b] = arrangement(std::array<std::array<double, 3>, 1>{line}).line(0);
    return orient2d(a, b, point);
  };
  Random random(7);
  for (int trial = 0; trial < 200; ++trial) {
    const NamedPoints drawn = small_rows(2, 2, 2, random);
    const std::array point = {drawn[0][0], drawn[0][1]};
    const std::array line = {drawn[1][0], trial % 2 == 0 ? 3.0 : -1.0, drawn[1][1]};
    EXPECT_EQ(side(line, ExactPoint(point[0], point[1])), side(dual_line(point), dual_point(line)));
  }
}

TEST(DegenerateArrangement, ParallelRepeatedAndConcurrentLines) {
  const std::vector<std::pair<NamedPoints, Counts>> cases = {
      {{"one line three times", 3, {1, 2, 3, -2, -4, -6, 0.5, 1, 1.5}}, {0, 1, 2}},
      {{"vertical", 3, {1, 0, 0, -1, 0, 2, 2, -0.0, 2, -3, 0, 0}}, {0, 3, 4}},
      {{"pencil", 3, {1, 0, -1, 0, 1, -1, 1, -1, 0, 1, 1, -2}}, {1, 8, 8}},
      {{"grid", 3, {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1}}, {4, 12, 9}},
      {{"grid and diagonal", 3, {1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1, 1, -1, 0}}, {4, 15, 12}},
      {{"a crossing beyond doubles", 3, {1e-300, 1, 0, 0, 1, -1e300}}, {1, 4, 4}}};
  for (const auto& [rows, counts] : cases) {
    EXPECT_EQ(counts_of(arrangement(rows.view())), counts) << rows.name;
    expect_right_as<double>(rows);
    expect_right_as<float>(rows);
    expect_right_as<std::int32_t>(rows);
    expect_right_as<std::int64_t>(rows);
    expect_right_as<Rational>(rows);
    expect_right_as<BigInt>(rows);
  }
  expect_right_as<std::int64_t>({"least", 3, {-0x1p63, -0x1p63, 1, -0x1p63, 0, -0x1p63, 1, 0, 1}});
}

TEST(DegenerateArrangement, SmallWholeNumbers) {
  Random random(11);
  for (int trial = 0; trial < 300; ++trial) {
    const NamedPoints rows = small_rows(3, random.index(11), 1 + trial % 3, random);
    trial % 4 == 0 ? expect_right_as<Rational>(rows) : expect_right_as<double>(rows);
    EXPECT_EQ(arrangement_clipping_fault(rows, random), "") << to_string(rows);
  }
}

TEST(DegenerateArrangement, Families) {
  Random random(13);
  for (const NamedPoints& family : degenerate_families(3, 8)) {
    const NamedPoints rows = only_lines(family);
    expect_right_as<double>(rows);
    EXPECT_EQ(arrangement_clipping_fault(rows, random), "") << to_string(rows);
    const ExponentRange range = exact_scalings(rows);
    for (const int exponent : {range.lowest, range.highest}) {
      if (const auto far = scaled(rows, exponent)) expect_right_as<double>(*far);
    }
  }
}

TEST(DegenerateCollinearity, VerticalLinesAndRepeats) {
  using Points = std::vector<std::array<double, 2>>;
  EXPECT_FALSE(collinear_triple(Points{}));
  EXPECT_FALSE(collinear_triple(Points{{1, 1}, {1, 1}, {1, 1}, {2, 5}}));
  EXPECT_EQ(collinear_triple(Points{{1, 3}, {0, 0}, {1, 3}, {1, -1}, {1, 2}}), (Triple{0, 3, 4}));
  EXPECT_EQ(collinear_triple(Points{{2, 2}, {5, 0}, {0, 0}, {-0.0, 0}, {1, 1}}), (Triple{0, 2, 4}));
  EXPECT_FALSE(collinear_triple(Points{{0, 0}, {1, 1}, {2, nudged(2, 1)}}));

  NamedPoints points = parabola_points(200);
  EXPECT_FALSE(collinear_triple(points.view()));
  points.add({198.5, (198.0 * 198 + 199.0 * 199) / 2});
  EXPECT_EQ(collinear_triple(points.view()), (Triple{198, 199, 200}));
}

TEST(DegenerateCollinearity, AgreesWithBruteForce) {
  Random random(17);
  std::vector<NamedPoints> sets = degenerate_families(2, 9);
  for (int trial = 0; trial < 400; ++trial) {
    sets.push_back(small_rows(2, random.index(10), 1 + trial % 9, random));
  }
  for (const NamedPoints& points : sets) {
    const auto triple = collinear_triple(points.view());
    EXPECT_EQ(collinear_triple_fault(points, triple), "") << to_string(points);
    EXPECT_EQ(collinear_triple(converted<Rational>(points)->view()), triple);
  }
}

TEST(DegenerateArrangement, RoundedArithmeticIsCaught) {
  std::size_t faults = 0;
  for (const NamedPoints& family : degenerate_families(2, 9)) {
    const auto triple = collinear_triple(family.view(), PlainDoubleKernel());
    if (!collinear_triple_fault(family, triple).empty()) ++faults;
  }
  EXPECT_GT(faults, 0);
}

}  // namespace
}  // namespace keel::test
