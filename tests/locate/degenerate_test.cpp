// Every method against brute force, on the inputs where rays and walls meet vertices and edges.

#include <gtest/gtest.h>

#include <cmath>
#include <set>

#include "keel/io/read_mesh.hpp"
#include "support/corpus.hpp"
#include "support/expect_error.hpp"
#include "support/families.hpp"
#include "support/location_checks.hpp"
#include "support/polygon_shapes.hpp"
#include "support/polygons.hpp"

namespace keel::test {
namespace {

TEST(DegenerateSubdivisions, EveryKindOnEveryFamily) {
  Random random(1);
  for (const NamedPoints& points : degenerate_families(2, 12)) {
    for (std::size_t kind = 0; kind < subdivision_kinds; ++kind) {
      ASSERT_EQ(dcel_location_fault(subdivision_on(points, kind, random), 60, random), "")
          << "kind " << kind << " on " << to_string(points);
    }
  }
}

TEST(DegenerateSubdivisions, SmallLattices) {
  Random random(2);
  for (std::size_t round = 0; round < 420; ++round) {
    NamedPoints points = permuted(full_grid(2, 2 + random.index(3)), random);
    points.coordinates.resize(2 * random.index(points.size() + 1));
    const Dcel dcel = subdivision_on(points, round % subdivision_kinds, random);
    ASSERT_EQ(dcel_location_fault(dcel, 50, random), "") << round;
  }
}

TEST(DegenerateSubdivisions, Larger) {
  Random random(3);
  for (const NamedPoints& points : {full_grid(2, 11), generic_points(2, 120)}) {
    for (std::size_t kind = 0; kind < subdivision_kinds; ++kind) {
      EXPECT_EQ(dcel_location_fault(subdivision_on(points, kind, random), 200, random), "") << kind;
    }
  }
}

TEST(DegeneratePolygonLocation, ValidPolygons) {
  Random random(4);
  for (const NamedPolygon& plain : degenerate_polygons()) {
    for (const auto& [name, polygon] : variants_of(plain)) {
      ASSERT_EQ(polygon_location_fault(polygon, true, 40, random), "") << name;
    }
  }
  for (int round = 0; round < 40; ++round) {
    const Polygon polygon = random_valid_polygon(random, 3);
    ASSERT_EQ(polygon_location_fault(polygon, true, 60, random), "") << listing_of(polygon);
  }
}

TEST(DegeneratePolygonLocation, InvalidPolygons) {
  Random random(5);
  for (const auto& [name, polygon] : invalid_polygons()) {
    ASSERT_EQ(polygon_location_fault(polygon, false, 80, random), "") << name;
  }
  for (int round = 0; round < 100; ++round) {
    const Polygon polygon = random_rings(random, 3, 7, 4);
    ASSERT_EQ(polygon_location_fault(polygon, false, 30, random), "") << listing_of(polygon);
  }
  for (const NamedPoints& points : degenerate_families(2, 8)) {
    const Polygon polygon = rings_on(points, random);
    ASSERT_EQ(polygon_location_fault(polygon, false, 20, random), "") << listing_of(polygon);
  }
}

TEST(DegeneratePolyhedra, Tetrahedra) {
  Random random(6);
  for (const NamedPoints& points : degenerate_families(3, 10)) {
    ASSERT_EQ(polyhedron_location_fault(random_tetrahedra(points, 3, random), 30, random), "")
        << to_string(points);
  }
  for (std::size_t round = 0; round < 60; ++round) {
    const FaceMesh mesh = random_tetrahedra(full_grid(3, 3), 1 + round % 5, random);
    ASSERT_EQ(polyhedron_location_fault(mesh, 50, random), "") << round;
  }
}

TEST(DegeneratePolyhedra, PrismsWithFacesThatAreNotConvex) {
  Random random(7);
  for (const auto& polygons : {degenerate_polygons(), invalid_polygons()}) {
    for (const auto& [name, polygon] : polygons) {
      for (const bool may_slant : {false, true}) {
        const FaceMesh mesh = random_prisms(polygon, may_slant, random);
        ASSERT_EQ(polyhedron_location_fault(mesh, 50, random), "") << name;
      }
    }
  }
  for (int round = 0; round < 6; ++round) {
    const FaceMesh mesh = random_prisms(comb(30, random.bits()), true, random);
    ASSERT_EQ(polyhedron_location_fault(mesh, 100, random), "") << round;
  }
}

using Voxel = std::array<int, 3>;

/// The squares between the chosen unit cubes of a 4 × 4 × 4 block and the rest of space.
FaceMesh voxel_surface(const std::set<Voxel>& chosen) {
  FaceMesh mesh;
  for (const Voxel& cube : chosen) {
    for (std::size_t side = 0; side < 6; ++side) {
      const std::size_t axis = side / 2;
      Voxel neighbour = cube;
      neighbour[axis] += side % 2 == 0 ? -1 : 1;
      if (chosen.contains(neighbour)) continue;
      std::vector<std::array<double, 3>> square(4);
      for (std::size_t i = 0; i < 4; ++i) {
        std::ranges::copy(cube, square[i].begin());
        square[i][axis] = std::max(cube[axis], neighbour[axis]);
        square[i][(axis + 1) % 3] += i == 1 || i == 2 ? 1 : 0;
        square[i][(axis + 2) % 3] += i >= 2 ? 1 : 0;
      }
      mesh.add_face(square);
    }
  }
  return mesh;
}

TEST(DegeneratePolyhedra, VoxelsAtEveryHalfStep) {
  const auto halved = [](int steps) { return steps / 2.0; };
  Random random(8);
  for (const double share : {0.3, 0.6, 0.9}) {
    std::set<Voxel> chosen;
    for (int i = 0; i < 64; ++i) {
      if (random.real() < share) chosen.insert({i % 4, i / 4 % 4, i / 16});
    }
    const FaceMesh mesh = voxel_surface(chosen);
    const PreparedPolyhedron solid(mesh.points.view(), mesh.faces);
    for (int i = 0; i < 11 * 11 * 11; ++i) {
      const std::array q = {halved(i % 11 - 1), halved(i / 11 % 11 - 1), halved(i / 121 - 1)};
      std::size_t filled = 0;
      for (int octant = 0; octant < 8; ++octant) {
        const auto cell = [&](std::size_t axis) {
          return static_cast<int>(std::floor(q[axis] + ((octant >> axis & 1) == 0 ? -0.25 : 0.25)));
        };
        filled += chosen.count({cell(0), cell(1), cell(2)});
      }
      const Location right = filled == 8 ? Location::inside : Location::boundary;
      ASSERT_EQ(solid.locate(q), filled == 0 ? Location::outside : right) << i;
    }
  }
}

TEST(DegeneratePolyhedra, AWarpedFaceDoesNotReachOverItsNotch) {
  // A U on the floor, whose inner corners are raised, and a roof over it. Triangles across the
  // notch would enclose space there.
  const std::vector<std::array<double, 3>> floor = {{0, 0, 0}, {9, 0, 0}, {9, 9, 0}, {6, 9, 1},
                                                    {6, 3, 1}, {3, 3, 0}, {3, 9, 1}, {0, 9, 0}};
  for (std::size_t start = 0; start < floor.size(); ++start) {
    FaceMesh mesh;
    std::array<std::vector<std::array<double, 3>>, 2> caps;
    for (std::size_t i = start; i < start + floor.size(); ++i) {
      const auto& a = floor[i % floor.size()];
      const auto& b = floor[(i + 1) % floor.size()];
      mesh.add_face({a, b, {b[0], b[1], 5}, {a[0], a[1], 5}});
      caps[0].push_back(a);
      caps[1].push_back({a[0], a[1], 5});
    }
    for (const auto& cap : caps) mesh.add_face(cap);
    const PreparedPolyhedron solid(mesh.points.view(), mesh.faces);
    for (double z = 0; z <= 5; z += 0.125) {
      for (const double y : {3.5, 6.0, 8.5}) {
        for (const double x : {3.5, 4.5, 5.5})
          EXPECT_EQ(solid.locate({x, y, z}), Location::outside);
      }
    }
    EXPECT_EQ(solid.locate({1, 8, 2}), Location::inside);
    EXPECT_EQ(solid.locate({6, 6, 1}), Location::boundary);
  }
}

TEST(DegeneratePolyhedra, AWarpedQuadrilateralIsCutFromItsFirstCorner) {
  const std::vector<std::array<double, 3>> points = {
      {0, 0, 0}, {4, 0, 1}, {4, 4, 0}, {0, 4, 1}, {2, 2, 9}};
  for (const Index first : {0U, 1U}) {
    const IndexTable faces = {
        {first, first + 1, first + 2, (first + 3) % 4}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
    const PreparedPolyhedron solid(points, faces);
    EXPECT_EQ(solid.locate({2.0, 2.0, 1.0 * first}), Location::boundary);
    EXPECT_EQ(solid.locate({2, 2, 0.5}), first == 0 ? Location::inside : Location::outside);
  }
}

TEST(DegeneratePolyhedra, WarpedFacesOfAnyOutlineLeaveTheSurfaceClosed) {
  // A cone on a random ring. No ray from before it may find itself inside.
  Random random(10);
  for (int round = 0; round < 200; ++round) {
    std::vector<std::array<double, 3>> ring(4 + random.index(5));
    for (auto& corner : ring) {
      for (double& x : corner) x = random.integer(0, 3);
    }
    FaceMesh mesh;
    mesh.add_face(ring);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      mesh.add_face({ring[i], ring[(i + 1) % ring.size()], {1, 1, 4}});
    }
    const PreparedPolyhedron solid(mesh.points.view(), mesh.faces);
    for (int i = 0; i < 40; ++i) {
      const std::array q = {-1.0, random.integer(0, 12) / 4.0, random.integer(0, 16) / 4.0};
      ASSERT_EQ(solid.locate(q), Location::outside) << round;
    }
    ASSERT_EQ(solid.locate_each(ring), std::vector(ring.size(), Location::boundary)) << round;
  }
}

TEST(PolyhedronCorpus, ClosedMeshes) {
  KEEL_SKIP_WITHOUT_CORPUS();
  Random random(9);
  for (const char* file :
       {"trimesh/20mm-xyz-cube.stl", "trimesh/7_8ths_cube.stl", "trimesh/wallhole.obj",
        "trimesh/plate_holes.STL", "trimesh/multibody.stl", "trimesh/cube_blender_uv.ply",
        "trimesh/cube_blender_uv_meshlab.ply", "trimesh/sphere.ply", "trimesh/box.obj",
        "assimp/Cube.off", "assimp/cube.ply", "assimp/cube_binary.ply"}) {
    SCOPED_TRACE(file);
    const IndexedMesh<double> read = read_mesh(corpus_path(file).string());
    const FaceMesh mesh = {{file, 3, read.points.coordinates}, read.faces};
    EXPECT_EQ(polyhedron_location_fault(mesh, 40, random), "");
    EXPECT_EQ(PreparedPolyhedron(mesh.points.view(), mesh.faces).locate_each(mesh.points.view()),
              std::vector(mesh.points.size(), Location::boundary));
  }
}

TEST(PolyhedronCorpus, OpenMeshes) {
  KEEL_SKIP_WITHOUT_CORPUS();
  // The last has cracks about 1e-18 wide.
  for (const char* file :
       {"assimp/Wuson.stl", "assimp/Spider_binary.stl", "trimesh/angle_block.STL"}) {
    const IndexedMesh<double> mesh = read_mesh(corpus_path(file).string());
    EXPECT_TRUE(throws_mentioning([&] { PreparedPolyhedron(mesh.points.view(), mesh.faces); },
                                  {"not closed", "the edge from point"}))
        << file;
  }
}

}  // namespace
}  // namespace keel::test
