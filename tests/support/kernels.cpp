#include "support/kernels.hpp"

#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace keel::test {
namespace {

using PlainRows = std::vector<std::vector<double>>;

Sign plain_sign(double value) { return PlainDoubleKernel::compare(value, 0); }

/// By Gaussian elimination with partial pivoting.
Sign plain_determinant_sign(PlainRows rows) {
  Sign sign = Sign::positive;
  for (std::size_t k = 0; k < rows.size() && sign != Sign::zero; ++k) {
    for (std::size_t i = k + 1; i < rows.size(); ++i) {
      if (std::abs(rows[i][k]) <= std::abs(rows[k][k])) continue;
      std::swap(rows[i], rows[k]);
      sign = -sign;
    }
    sign = sign * plain_sign(rows[k][k]);
    for (std::size_t i = k + 1; i < rows.size() && sign != Sign::zero; ++i) {
      const double factor = rows[i][k] / rows[k][k];
      for (std::size_t j = k + 1; j < rows.size(); ++j) rows[i][j] -= factor * rows[k][j];
    }
  }
  return sign;
}

double plain_dot(const double* a, const double* b, const double* c, const double* d,
                 std::size_t dimension) {
  double sum = 0;
  for (std::size_t i = 0; i < dimension; ++i) sum += (b[i] - a[i]) * (d[i] - c[i]);
  return sum;
}

PlainRows plain_differences(std::span<const double* const> points, const double* origin,
                            std::size_t dimension) {
  PlainRows rows;
  for (const double* point : points) {
    std::vector<double>& row = rows.emplace_back();
    for (std::size_t i = 0; i < dimension; ++i) row.push_back(point[i] - origin[i]);
  }
  return rows;
}

Sign plain_lifted_sign(std::span<const double* const> points, const double* query) {
  const std::size_t dimension = points.size() - 1;
  PlainRows rows = plain_differences(points, query, dimension);
  for (std::size_t i = 0; i < points.size(); ++i) {
    rows[i].push_back(plain_dot(query, points[i], query, points[i], dimension));
  }
  return plain_determinant_sign(rows);
}

}  // namespace

Sign PlainDoubleKernel::compare(double x, double y) {
  if (x < y) return Sign::negative;
  return x > y ? Sign::positive : Sign::zero;
}

Sign PlainDoubleKernel::orient2d(Point a, Point b, Point c) { return cross(a, b, a, c); }

Sign PlainDoubleKernel::orient3d(Point a, Point b, Point c, Point d) {
  double sum = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    const std::size_t j = (i + 1) % 3;
    const std::size_t k = (i + 2) % 3;
    sum += (d[i] - a[i]) * ((b[j] - a[j]) * (c[k] - a[k]) - (b[k] - a[k]) * (c[j] - a[j]));
  }
  return plain_sign(sum);
}

Sign PlainDoubleKernel::orientation(std::span<const Point> simplex) {
  return plain_determinant_sign(
      plain_differences(simplex.subspan(1), simplex[0], simplex.size() - 1));
}

Sign PlainDoubleKernel::cross(Point a, Point b, Point c, Point d) {
  return plain_sign((b[0] - a[0]) * (d[1] - c[1]) - (b[1] - a[1]) * (d[0] - c[0]));
}

Sign PlainDoubleKernel::dot(Point a, Point b, Point c, Point d, std::size_t dimension) {
  return plain_sign(plain_dot(a, b, c, d, dimension));
}

Sign PlainDoubleKernel::compare_distance(Point a, Point b, Point c, Point d,
                                         std::size_t dimension) {
  return compare(plain_dot(a, b, a, b, dimension), plain_dot(c, d, c, d, dimension));
}

Sign PlainDoubleKernel::incircle(Point a, Point b, Point c, Point d) {
  return plain_lifted_sign(std::array{a, b, c}, d);
}

Sign PlainDoubleKernel::insphere(Point a, Point b, Point c, Point d, Point e) {
  return -plain_lifted_sign(std::array{a, b, c, d}, e);
}

Sign PlainDoubleKernel::side(const Hyperplane& plane, Point point) {
  const std::vector<double> normal = plane.normal();
  double distance = plane.offset();
  for (std::size_t i = 0; i < normal.size(); ++i) distance += normal[i] * point[i];
  return plain_sign(distance);
}

}  // namespace keel::test
