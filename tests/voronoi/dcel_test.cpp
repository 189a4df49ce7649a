#include <gtest/gtest.h>

#include <algorithm>
#include <bit>
#include <functional>

#include "keel/detail/sweep_status.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/voronoi_checks.hpp"

namespace keel::test {
namespace {

/// A square that holds a triangle with a point in it, and a point outside both.
PlaneGraph nested_graph() {
  return {{{0, 0}, {9, 0}, {9, 9}, {0, 9}, {2, 2}, {7, 2}, {2, 7}, {3, 3}, {-1, 4}},
          {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {4, 5}, {5, 6}, {6, 4}}};
}

std::vector<Index> listed(const Dcel::Cycle& cycle) { return {cycle.begin(), cycle.end()}; }

TEST(Dcel, NestsHolesAndIsolatedVertices) {
  const Dcel dcel = make_dcel(nested_graph());
  ASSERT_EQ(dcel.face_count(), 3);
  const Index square = dcel.face(0);
  EXPECT_EQ(listed(dcel.outer_boundary(square)), (std::vector<Index>{0, 2, 4, 6}));
  ASSERT_EQ(dcel.holes(square).size(), 1);
  EXPECT_EQ(listed(dcel.cycle(dcel.holes(square)[0])).size(), 3);
  EXPECT_EQ(dcel.face(9), square);
  EXPECT_EQ(dcel.face_of_isolated(7), dcel.face(8));
  ASSERT_EQ(dcel.isolated_vertices(0).size(), 1);
  EXPECT_EQ(dcel.isolated_vertices(0)[0], 8);
  EXPECT_TRUE(dcel.outer_boundary(0).empty());
  EXPECT_FALSE(dcel.is_bounded(0));
  EXPECT_EQ(listed(dcel.around(1)), (std::vector<Index>{1, 2}));
}

TEST(Dcel, HoldsRaysAndLines) {
  PlaneGraph graph = nested_graph();
  graph.rays = {{1, {9, -1}}, {2, {10, 9}}};
  graph.lines = {{ExactPoint(0, 10), ExactPoint(1, 10)}, {ExactPoint(5, 11), ExactPoint(4, 11)}};
  const Dcel dcel = make_dcel(graph);
  EXPECT_EQ(dcel.face_count(), 6);
  EXPECT_EQ(listed(dcel.around(Dcel::infinity)), (std::vector<Index>{15, 18, 21, 20, 19, 17}));
  EXPECT_EQ(listed(dcel.cycle(18)), (std::vector<Index>{18, 20}));
  EXPECT_EQ(subdivision_fault(graph), "");
}

TEST(Dcel, MergesEqualPoints) {
  const std::vector<std::array<float, 2>> soup = {{0, 0}, {1, 0}, {1, 0},
                                                  {0, 1}, {0, 1}, {-0.0F, 0}};
  const Dcel dcel = make_dcel(soup, {{0, 1}, {2, 3}, {4, 5}});
  EXPECT_EQ(dcel.vertex_count(), 3);
  EXPECT_EQ(dcel.vertex_of(4), 2);
  EXPECT_EQ(dcel.face_count(), 2);
}

TEST(Dcel, AgreesWithBruteForceOnSmallGrids) {
  Random random(1);
  for (int round = 0; round < 150; ++round) {
    NamedPoints points = permuted(full_grid(2, 5), random);
    points.coordinates.resize(2 * (3 + random.index(14)));
    PlaneGraph graph = random_plane_graph(points, random.index(40), round % 2 == 0, random);
    ASSERT_EQ(subdivision_fault(graph), "") << round;
    for (int i = 0; i < 2; ++i) add_random_edge(graph, true, random);
    ASSERT_EQ(subdivision_fault(graph), "") << round;
  }
}

TEST(Dcel, ErrorsNameTheEdges) {
  const std::vector<std::array<int, 2>> points = {{0, 0}, {4, 4}, {0, 4}, {4, 0}, {1, 1}, {0, 0}};
  const auto refuses = [&](const std::vector<IndexPair>& segments, const std::string& message) {
    return throws_mentioning([&] { make_dcel(points, segments); }, {message});
  };
  EXPECT_TRUE(refuses({{0, 2}, {4, 1}, {2, 3}}, "edges 1 and 2 cross"));
  EXPECT_TRUE(refuses({{0, 2}, {2, 5}}, "edges 0 and 1 overlap"));
  EXPECT_TRUE(refuses({{4, 1}, {0, 1}}, "edges 0 and 1 overlap"));
  EXPECT_TRUE(refuses({{0, 1}, {4, 3}}, "point 4, an end of edge 1, lies inside edge 0"));
  EXPECT_TRUE(refuses({{0, 1}}, "point 4 lies inside edge 0"));
  EXPECT_TRUE(refuses({{0, 5}}, "edge 0 is given by two equal points"));
  EXPECT_TRUE(refuses({{0, 2}, {0, 6}}, "edge 1 ends at point 6"));
  EXPECT_TRUE(throws_mentioning([] { make_dcel(generic_points(3, 2).view(), {}); }, {"have 3"}));
  EXPECT_TRUE(throws_mentioning([] { Dcel().next(0); }, {"no half-edge 0"}));
  EXPECT_TRUE(throws_mentioning([] { Dcel().holes(1); }, {"no face 1"}));
}

TEST(Dcel, ValidatorFindsEachKindOfFault) {
  using Arrays = detail::DcelArrays;
  PlaneGraph graph = nested_graph();
  graph.rays = {{2, {10, 9}}};
  const Dcel good = make_dcel(graph);
  EXPECT_TRUE(validate_dcel(good));
  EXPECT_TRUE(validate_dcel(Dcel()));
  const std::vector<std::pair<std::function<void(Arrays&)>, std::string>> faults = {
      {[](Arrays& a) { a.origin[3] = 99; }, "half-edge 3 starts at no vertex"},
      {[](Arrays& a) { a.next[3] = 99; }, "half-edge 3 has no next"},
      {[](Arrays& a) { std::swap(a.next[0], a.next[3]); }, "half-edge 0 has the wrong next"},
      {[](Arrays& a) { a.points[8] = a.points[7]; }, "vertices 7 and 8"},
      {[](Arrays& a) {
         a.points[5] = {11, 2};
       },
       "cross"},
      {[](Arrays& a) { a.face[9] = a.face[11] = a.face[13] = 0; }, "wrong face"},
      {[](Arrays& a) { a.outer.push_back(0); }, "face count"},
      {[](Arrays& a) { a.outer[a.face[0]] = 9; }, "wrong outer boundary"},
      {[](Arrays& a) { a.holes.clear(); }, "lacks a hole"},
      {[](Arrays& a) {
         a.holes.push_back({a.face[0], 0});
       },
       "hole that it does not have"},
      {[](Arrays& a) { a.isolated[0].face = 0; }, "vertex 7 is not isolated in the face"},
      {[](Arrays& a) { a.isolated.pop_back(); }, "vertex 8 is isolated"},
      {[](Arrays& a) {
         a.lines[0].points[0] = {9, 8};
       },
       "off its line"},
      {[](Arrays& a) { a.lines.clear(); }, "has no line"},
  };
  for (const auto& [spoil, message] : faults) {
    Arrays arrays = detail::arrays_of(good);
    spoil(arrays);
    EXPECT_TRUE(mentions(validate_dcel(Dcel(arrays)).problem, {message}));
  }
}

TEST(SweepStatus, KeepsItsOrderAndItsBalance) {
  using Place = detail::SweepStatus::Place;
  detail::SweepStatus status;
  std::vector<Place*> model;
  Random random(1);
  for (Index step = 0; step < 6000; ++step) {
    // It grows at the top, is changed at random, and is emptied.
    const std::size_t at = step < 1500 ? model.size() : random.index(model.size() + 1);
    if (step < 1500 || (step < 4000 && step % 2 == 0)) {
      Place* added = status.insert_above(at == 0 ? nullptr : model[at - 1], step);
      model.insert(model.begin() + static_cast<std::ptrdiff_t>(at), added);
    } else if (at < model.size()) {
      status.erase(model[at]);
      model.erase(model.begin() + static_cast<std::ptrdiff_t>(at));
    }
    if (step % 100 != 99) continue;
    Place* below = nullptr;
    for (Index rank = 0; rank < model.size(); below = model[rank++]) {
      ASSERT_EQ(status.above(below), model[rank]);
      ASSERT_EQ(model[rank]->below(), below);
      model[rank]->item = rank;
    }
    ASSERT_EQ(status.highest(), below);
    std::size_t tests = 0;
    const std::size_t rank = random.index(model.size() + 1);
    EXPECT_EQ(status.highest_where([&](Index item) { return ++tests > 0 && item < rank; }),
              rank == 0 ? nullptr : model[rank - 1]);
    EXPECT_LE(tests, 2 * std::bit_width(model.size()));
  }
}

}  // namespace
}  // namespace keel::test
