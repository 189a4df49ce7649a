#include "hull/shape_rows.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <concepts>
#include <limits>
#include <numbers>

#include "keel/generate.hpp"

namespace keel::bench {

namespace {

using Point = std::array<double, 3>;

constexpr double full_turn = 2 * std::numbers::pi;

/// Points uniform in the unit cube, each sent through a map.
Row mapped_cube(const std::string& set, std::size_t count, double target, Point (*map)(Point)) {
  return row_of(set, 3, count, target, [=](std::size_t sets) {
    std::vector<double> points = generate_points(PointSet::cube, count * sets, 3);
    for (std::size_t i = 0; i < points.size(); i += 3) {
      std::ranges::copy(map({points[i], points[i + 1], points[i + 2]}), &points[i]);
    }
    return points;
  });
}

/// The gaps between sorted uniform numbers are uniform in a simplex.
Point into_tetrahedron(Point p) {
  std::ranges::sort(p);
  return {p[0], p[1] - p[0], p[2] - p[1]};
}

Point into_cone(Point p) {
  const double depth = std::cbrt(p[0]);
  const double radius = depth * std::sqrt(p[1]);
  return {radius * std::cos(full_turn * p[2]), radius * std::sin(full_turn * p[2]), 1 - depth};
}

/// Within 5% of the unit sphere.
Point near_sphere(Point p) {
  const double height = 2 * p[0] - 1;
  const double radius = 1 - p[1] / 20;
  const double ring = radius * std::sqrt(1 - height * height);
  return {ring * std::cos(full_turn * p[2]), ring * std::sin(full_turn * p[2]), radius * height};
}

Point onto_floor(Point p) { return {p[0], p[1], 0}; }

/// The first `dimension` coordinates of point(i), for each i in order.
template <std::invocable<std::size_t> PointAt>
Row listed(const std::string& set, std::size_t dimension, std::size_t count, double target,
           const PointAt& point) {
  return row_of(set, dimension, count, target, [=](std::size_t /*sets*/) {
    std::vector<double> points(count * dimension);
    for (std::size_t i = 0; i < count; ++i) {
      std::copy_n(point(i).begin(), dimension, &points[i * dimension]);
    }
    return points;
  });
}

Row scanned_grid(std::size_t dimension, std::size_t side, double target) {
  const std::size_t count = side * side * (dimension == 3 ? side : 1);
  return listed("grid-scan", dimension, count, target, [side](std::size_t i) {
    const auto digit = [&](std::size_t unit) {
      const std::size_t whole = i / unit % side;
      return static_cast<double>(whole);
    };
    return Point{digit(1), digit(side), digit(side * side)};
  });
}

/// Equal circles, one above the other.
Row rings(const std::string& set, std::size_t dimension, std::size_t around, std::size_t count,
          double target) {
  return listed(set, dimension, around * count, target, [=](std::size_t i) {
    const double angle = full_turn * static_cast<double>(i % around) / static_cast<double>(around);
    const std::size_t ring = i / around;
    return Point{std::cos(angle), std::sin(angle),
                 2 * static_cast<double>(ring) / static_cast<double>(count)};
  });
}

/// Turning leaves flat faces rough by the rounding of a double, or of a float.
void add_turned(std::vector<Row>& rows, Row row, double target) {
  row.target = target;
  const Row turned = variant(row, "turned", turn);
  rows.insert(rows.end(), {turned, variant(turned, "float", round_to_floats)});
}

/// Gives one point the same value in all coordinates, as scanners mark a missing one.
Row with_marker(Row row, const std::string& label, double marker, std::size_t place) {
  row.target = 2;
  return variant(row, label, [=](std::vector<double>& points, std::size_t dimension) {
    std::fill_n(&points[place * dimension], dimension, marker);
  });
}

}  // namespace

std::vector<Row> shape_rows_3d() {
  std::vector<Row> rows{mapped_cube("tetrahedron", 1'000'000, 12, into_tetrahedron),
                        mapped_cube("cone", 1'000'000, 12, into_cone)};
  for (const auto& [row, turned_target] : {std::pair{scanned_grid(3, 60, 8), 3.0},
                                           {generated_row(3, "shell", 200'000, 6), 4.0},
                                           {rings("cylinder", 3, 500, 200, 5), 2.5}}) {
    rows.push_back(row);
    add_turned(rows, row, turned_target);
  }
  return rows;
}

std::vector<Row> shape_rows_2d() {
  std::vector<Row> rows{scanned_grid(2, 316, 0), scanned_grid(2, 1000, 0)};
  add_turned(rows, scanned_grid(2, 316, 0), 0);
  for (const std::size_t count : {1000U, 100'000U}) {
    rows.push_back(generated_row(2, "sphere", count));
    rows.push_back(rings("circle-in-order", 2, count, 1, 0));
  }
  return rows;
}

std::vector<Row> small_rows() {
  std::vector<Row> rows;
  for (const std::size_t count : {16U, 64U, 256U}) {
    rows.push_back(mapped_cube("near-sphere", count, 8, near_sphere));
    rows.push_back(with_workspace(rows.back()));
  }
  return rows;
}

std::vector<Row> high_rows() {
  return {generated_row(30, "gauss", 33, 1), generated_row(50, "gauss", 52, 1)};
}

std::vector<Row> flat_rows() {
  std::vector<Row> rows{generated_row(3, "cube", 200'000)};
  add_turned(rows, mapped_cube("plane", 200'000, 0, onto_floor), 8);
  return rows;
}

std::vector<Row> outlier_rows() {
  constexpr double largest_float = std::numeric_limits<float>::max();
  std::vector<Row> rows;
  for (const Row& row : {generated_row(2, "sphere", 100'000), generated_row(3, "sphere", 100'000),
                         generated_row(4, "sphere", 100'000), generated_row(5, "sphere", 5000)}) {
    rows.insert(rows.end(), {row, with_marker(row, "1e9-first", 1e9, 0),
                             with_marker(row, "1e30-middle", 1e30, row.count / 2),
                             with_marker(row, "FLT_MAX-last", largest_float, row.count - 1)});
  }
  return rows;
}

std::vector<Row> two_thread_rows() {
  return {generated_row(2, "ball", 10'000'000, 1.5), generated_row(2, "sphere", 2'000'000, 1.5),
          generated_row(3, "ball", 2'000'000, 1.5),  generated_row(3, "sphere", 300'000, 1.5),
          generated_row(4, "sphere", 50'000, 1.4),   generated_row(5, "ball", 20'000, 1.4)};
}

}  // namespace keel::bench
