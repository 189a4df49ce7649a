// The real types of Eigen and glm, which keel knows only by their members.

#include <gtest/gtest.h>

#include <Eigen/Core>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include "keel/convex.hpp"
#include "keel/hull/online.hpp"
#include "keel/locate.hpp"
#include "keel/search.hpp"
#include "support/read_points.hpp"

// Homogeneous coordinates, of which keel should see three.
template <>
struct keel::PointTraits<Eigen::Vector4f> {
  static constexpr std::size_t dimension = 3;
  static const float& get(const Eigen::Vector4f& p, std::size_t axis) { return p.data()[axis]; }
};

namespace keel::test::eigen_glm {

using Numbers = std::vector<double>;
using Eigen::Dynamic;
using Eigen::MatrixXd;
using RowMajor = Eigen::Matrix<double, Dynamic, Dynamic, Eigen::RowMajor>;

static_assert(AnyPoint<Eigen::VectorXd> && !PointRange<Eigen::VectorXd>);
static_assert(PointRange<MatrixXd> && !AnyPoint<MatrixXd> && !PointRange<std::vector<MatrixXd>>);
static_assert(!PointRange<Eigen::Matrix3Xd> && PointRange<Eigen::Matrix3d>);
static_assert(!PointRange<Eigen::Matrix<double, 3, 8>> && PointRange<Eigen::Matrix<double, 8, 3>>);
static_assert(!PointRange<decltype(MatrixXd() * 2)>);
static_assert(!PointRange<decltype((MatrixXd() * 2).transpose())>);
static_assert(PointRangeOf<Eigen::Matrix<long long, Dynamic, 2>, std::int64_t>);

/// The corners of a tetrahedron, and a point inside it, each in three adjacent numbers.
constexpr double rows[] = {0, 0, 0, 9, 0, 0, 1, 2, 3, 0, 8, 0, 0, 0, 7};

MatrixXd column_major() { return Eigen::Map<const RowMajor>(rows, 5, 3); }

TEST(EigenMatrices, HoldAPointInEachRow) {
  const Numbers expected(std::begin(rows), std::end(rows));
  const MatrixXd matrix = column_major();
  EXPECT_EQ(coordinates_read(matrix), expected);
  EXPECT_EQ(coordinates_read(Eigen::Map<const Eigen::MatrixX3d>(matrix.data(), 5, 3)), expected);
  EXPECT_EQ(coordinates_read(Eigen::Ref<const MatrixXd>(matrix)), expected);
  EXPECT_EQ(coordinates_read(matrix.rowwise()), expected);

  const Eigen::Map<const RowMajor> row_major(rows, 5, 3);
  const Eigen::Map<const Eigen::Matrix3Xd> in_columns(rows, 3, 5);
  EXPECT_EQ(coordinates_read(row_major), expected);
  EXPECT_EQ(coordinates_read(in_columns.transpose()), expected);
  EXPECT_TRUE(is_read_at(row_major, rows));
  EXPECT_TRUE(is_read_at(in_columns.transpose(), rows));
}

TEST(EigenMatrices, MayBePartsOfOthers) {
  const MatrixXd matrix = column_major();
  const Eigen::Map<const RowMajor> row_major(rows, 5, 3);
  EXPECT_EQ(coordinates_read(matrix.block(2, 1, 3, 2)), (Numbers{2, 3, 8, 0, 0, 7}));
  EXPECT_EQ(coordinates_read(row_major.block(2, 1, 3, 2)), (Numbers{2, 3, 8, 0, 0, 7}));
  EXPECT_TRUE(is_read_at(row_major.block(2, 1, 3, 2), rows + 7));
  EXPECT_EQ(coordinates_read(matrix.block(2, 0, 1, 3)), (Numbers{1, 2, 3}));
  using Stride = Eigen::Stride<Dynamic, Dynamic>;
  const Eigen::Map<const MatrixXd, 0, Stride> corners(rows, 3, 2, Stride(2, 6));
  EXPECT_EQ(coordinates_read(corners), (Numbers{0, 0, 1, 3, 0, 7}));
  EXPECT_EQ(convex_hull(MatrixXd(0, 3)).ambient_dimension(), 3U);
}

TEST(EigenMatrices, MayBeTemporaries) {
  const auto hull = convex_hull(column_major());
  EXPECT_EQ(hull.vertices(), (std::vector<Index>{0, 1, 3, 4}));
  EXPECT_EQ(hull.volume(), 84);
  const KdTree tree(RowMajor(Eigen::Map<const RowMajor>(rows, 5, 3)));
  EXPECT_EQ(tree.nearest_each(column_major()), (std::vector<Index>{0, 1, 2, 3, 4}));
  OnlineHull online(3);
  online.insert(column_major());
  online.insert(Eigen::Vector3d(0, 0, -7));
  EXPECT_EQ(online.hull().volume(), 168);
}

TEST(EigenVectors, ArePoints) {
  const std::vector<Eigen::Vector3d> points = {{1, 2, 3}, {4, 5, 6}};
  EXPECT_EQ(coordinates_read(points), (Numbers{1, 2, 3, 4, 5, 6}));
  EXPECT_TRUE(is_read_at(points, points[0].data()));
  EXPECT_EQ(read_query(points[0] + points[1]), (Numbers{5, 7, 9}));
  EXPECT_EQ(read_query(column_major().row(2)), (Numbers{1, 2, 3}));
  EXPECT_EQ(read_query(Eigen::Map<const Eigen::MatrixX3d>(rows, 5, 3).row(3)), (Numbers{9, 3, 0}));
  EXPECT_EQ(read_query(Eigen::Vector4f(1, 2, 3, 1)), (Numbers{1, 2, 3}));

  // The first holds its coordinates, and the second does not.
  const Eigen::Ref<const Eigen::Vector3d> refs[] = {points[0] + points[1], points[0]};
  EXPECT_EQ(coordinates_read(refs), (Numbers{5, 7, 9, 1, 2, 3}));
}

TEST(GlmVectors, ArePoints) {
  const std::vector<glm::vec3> solid = {{0, 0, 0}, {9, 0, 0}, {1, 2, 3}, {0, 8, 0}, {0, 0, 7}};
  EXPECT_TRUE(is_read_at(solid, &solid[0].x));
  const auto hull = convex_hull(solid);
  EXPECT_EQ(hull.volume(), 84);
  EXPECT_EQ(locate(hull, glm::dvec3(0, 8, 0)), Location::boundary);
  EXPECT_EQ(locate(hull, glm::ivec3(0, 0, 8)), Location::outside);
  EXPECT_EQ(read_query(glm::vec4(1, 2, 3, 4)), (Numbers{1, 2, 3, 4}));

  const glm::dvec2 ring[] = {{0, 0}, {4, 0}, {0, 2}};
  EXPECT_EQ(locate(Polygon(ring), glm::vec2(2, 1)), Location::boundary);
  EXPECT_EQ(orient2d(ring[0], ring[1], ring[2]), Sign::positive);
}

}  // namespace keel::test::eigen_glm
