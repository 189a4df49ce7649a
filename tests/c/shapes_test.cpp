// The C calls that make shapes from hulls, on a box whose answers are known.

#include <gtest/gtest.h>

#include <array>
#include <vector>

#include "keel/keel.h"
#include "support/families.hpp"

namespace keel::test {
namespace {

/// The cube from 0 to 2, as 27 points.
class CShapes : public testing::Test {
 protected:
  void SetUp() override { ASSERT_EQ(keel_convex_hull(&points_, nullptr, &hull_), KEEL_OK); }
  void TearDown() override { keel_hull_free(hull_); }

  NamedPoints grid_ = full_grid(3, 3);
  keel_points points_ = keel_doubles(grid_.coordinates.data(), grid_.size(), 3);
  keel_hull* hull_ = nullptr;
};

TEST_F(CShapes, SimplifyAndMakeAMesh) {
  double tolerance = 0;
  keel_polytope* polytope = nullptr;
  keel_polytope_view parts;
  ASSERT_EQ(keel_rounding_tolerance(&points_, &tolerance), KEEL_OK);
  ASSERT_EQ(keel_simplify_hull(&points_, tolerance, nullptr, &polytope), KEEL_OK);
  ASSERT_EQ(keel_polytope_parts(polytope, &parts), KEEL_OK);
  EXPECT_TRUE(parts.dimension == 3 && parts.error == 0 && parts.coordinates.count == 8);
  EXPECT_TRUE(parts.facets.rows == 6 && parts.vertices.indices[7] == 26 && parts.planes[1] == -1);
  double volume = 0;
  EXPECT_TRUE(keel_hull_volume(parts.hull, &volume) == KEEL_OK && volume == 8);

  std::array<keel_mesh*, 2> meshes = {};
  ASSERT_EQ(keel_polytope_mesh(polytope, meshes.data()), KEEL_OK);
  ASSERT_EQ(keel_hull_mesh(hull_, &meshes[1]), KEEL_OK);
  keel_polytope_free(polytope);
  for (keel_mesh* mesh : meshes) {
    keel_mesh_view view;
    ASSERT_EQ(keel_mesh_parts(mesh, &view), KEEL_OK);
    EXPECT_TRUE(view.vertices.type == KEEL_FLOAT && view.faces.rows == 6 && view.planes[1] == -1);
    EXPECT_TRUE(view.triangles.rows == 12 && view.triangle_faces.indices[11] == 5);
    EXPECT_TRUE(view.edges.rows == 12 && view.edges.width == 4 && view.edges.indices[1] == 1);
    keel_mesh_free(mesh);
  }
}

TEST_F(CShapes, KeepToABudgetOrRefuseIt) {
  for (const auto simplify : {keel_simplify_hull_to_vertices, keel_simplify_hull_to_facets}) {
    keel_polytope* polytope = nullptr;
    keel_polytope_view parts;
    EXPECT_EQ(simplify(&points_, 3, nullptr, &polytope), KEEL_INVALID_ARGUMENT);
    EXPECT_EQ(simplify(nullptr, 4, nullptr, &polytope), KEEL_INVALID_ARGUMENT);
    ASSERT_EQ(simplify(&points_, 4, nullptr, &polytope), KEEL_OK);
    ASSERT_EQ(keel_polytope_parts(polytope, &parts), KEEL_OK);
    EXPECT_TRUE(parts.facets.rows == 4 && parts.coordinates.count == 4);
    keel_polytope_free(polytope);
  }
  keel_polytope* none = nullptr;
  EXPECT_EQ(keel_simplify_hull(&points_, -1, nullptr, &none), KEEL_INVALID_ARGUMENT);
}

TEST_F(CShapes, MeasureAndBound) {
  std::array<double, 24> planes = {};
  std::array<double, 3> centre = {};
  std::array<double, 9> inertia = {};
  EXPECT_TRUE(keel_hull_planes(hull_, planes.data()) == KEEL_OK && planes[23] == -2);
  EXPECT_EQ(keel_hull_mass(hull_, centre.data(), inertia.data()), KEEL_OK);
  EXPECT_TRUE(centre[2] == 1 && inertia[8] == 16.0 / 3 && inertia[1] == 0);
  EXPECT_EQ(keel_hull_mass(hull_, nullptr, nullptr), KEEL_INVALID_ARGUMENT);
  double radius = 0;
  EXPECT_EQ(keel_smallest_ball(&points_, nullptr, centre.data(), &radius), KEEL_OK);
  EXPECT_NEAR(radius * radius, 3, 1e-14);
  keel_box box;
  EXPECT_TRUE(keel_smallest_box(hull_, nullptr, &box) == KEEL_OK && box.volume == 8);
  keel_slab slab;
  EXPECT_TRUE(keel_narrowest_slab(hull_, nullptr, &slab) == KEEL_OK && slab.width == 2);
  EXPECT_EQ(keel_narrowest_slab(nullptr, nullptr, &slab), KEEL_INVALID_ARGUMENT);
}

TEST_F(CShapes, CollideAndAdd) {
  const keel_pose pose = {{{0, -1, 0}, {1, 0, 0}, {0, 0, 1}}, {5, 0, 0}};
  int meet = -1;
  EXPECT_TRUE(keel_collide(hull_, nullptr, hull_, &pose, &meet) == KEEL_OK && meet == 0);
  EXPECT_TRUE(keel_collide(hull_, nullptr, hull_, nullptr, &meet) == KEEL_OK && meet == 1);
  keel_contact found;
  ASSERT_EQ(keel_find_contact(hull_, nullptr, hull_, &pose, &found), KEEL_OK);
  EXPECT_TRUE(found.distance == 1 && found.normal[0] == 1 && found.on_b[0] == 3);
  keel_hull* sum = nullptr;
  keel_points corners;
  ASSERT_EQ(keel_minkowski_sum(hull_, hull_, nullptr, &sum), KEEL_OK);
  ASSERT_EQ(keel_hull_coordinates(sum, &corners), KEEL_OK);
  EXPECT_TRUE(corners.count == 8 && static_cast<const double*>(corners.data)[23] == 4);
  keel_hull_free(sum);
}

}  // namespace
}  // namespace keel::test
