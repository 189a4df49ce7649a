#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>

#include "hull/tuned/polyhedron/mesh.hpp"
#include "kernel/float_bits.hpp"

// Discards interior points with one look-up each, whatever the shape of the hull. The hull of a
// sample is mapped into a box, whose floor is cut into square cells. Each cell keeps the range of
// heights over which its whole column is inside that hull.
//
// Let K be the exact image of the sample's hull, in the box's units. Three things are inexact:
//  - the place of a sample point, by under 2 units on each axis (see Frame);
//  - the points found on the triangles, which span the columns, by under 1 more;
//  - the place of the tested point, by under 2.
// So every column lies within 3 units of K. A point passes if its place is `margin` units or more
// inside a column, so a cube of half-side margin - 2 around its exact image lies within 3 units of
// K. As K is convex and margin - 2 > 3, the image is strictly inside K.

namespace keel::detail::polyhedron {

/// An affine map with a triangular matrix, which makes a thin or slanted hull fill its box.
///
/// The terms are added to a number near 1.5 * 2^52, where doubles are the integers. If each term is
/// below 2^49, its two roundings cost 1/8 of a unit and its addition 1/2: under 2 units in all.
struct Frame {
  using Place = std::array<std::uint64_t, 3>;
  static constexpr double zero = 0x1.8p52;

  Vector3 centre;
  std::array<Vector3, 3> rows;
  Vector3 origin;  // `zero` plus the place of the centre

  /// A place below zero wraps around, and NaN and infinity give huge places too.
  template <FitsDouble T>
  Place place_of(const T* point) const {
    const double x = point[0] - centre[0];
    const double y = point[1] - centre[1];
    const double z = point[2] - centre[2];
    const auto units = [](double sum) {
      return std::bit_cast<std::uint64_t>(sum) - std::bit_cast<std::uint64_t>(zero);
    };
    return {units(origin[0] + rows[0][0] * x), units(origin[1] + rows[1][0] * x + rows[1][1] * y),
            units(origin[2] + rows[2][0] * x + rows[2][1] * y + rows[2][2] * z)};
  }
};

/// The box, and the cells of its floor.
struct Grid {
  static constexpr int box_bits = 20;
  static constexpr int cell_bits = 12;
  static constexpr std::size_t most_cells_a_side = 1U << (box_bits - cell_bits);
  static constexpr std::uint32_t margin = 8;
  static constexpr std::uint32_t within_cell = (1U << cell_bits) - 1;

  /// With the margin added, the places near a border are the first 2 * margin of a cell.
  static constexpr std::uint32_t off_the_border = (1U << cell_bits) - 2 * margin;

  /// Points that are placed at a time.
  static constexpr std::size_t run = 64;

  Frame frame;
  std::size_t side;   // in cells
  unsigned row_bits;  // rows of cells start at multiples of this power of two

  std::uint64_t limit() const { return side << cell_bits; }

  /// The point's cell, over its height. It is 0, which no column holds, for a point outside the box
  /// or near the border of its cell.
  template <FitsDouble T>
  std::int64_t address_of(const T* point) const {
    const Frame::Place place = frame.place_of(point);
    const std::uint64_t x = place[0] + margin;
    const std::uint64_t y = place[1] + margin;
    if (std::max(x, y) >= limit() || place[2] >> box_bits != 0) return 0;
    if ((x & off_the_border) == 0 || (y & off_the_border) == 0) return 0;
    const std::uint64_t cell = ((y >> cell_bits) << row_bits) | (x >> cell_bits);
    return static_cast<std::int64_t>((cell << box_bits) | place[2]);
  }
};

class ColumnSieve {
 public:
  void reserve(std::size_t sample_size, std::size_t cells_a_side);

  /// Fits the columns into a finished mesh over these points. False if it is too thin for that.
  bool fit(const TriangleMesh& mesh, PointView<double> points, std::size_t cells_a_side,
           unsigned threads);

  const Grid& grid() const { return grid_; }

  /// True only for a point that is strictly inside.
  template <FitsDouble T>
  bool covers(const T* point) const {
    return holds(grid_.address_of(point));
  }

  /// A bit for each of a run of points, which is clear only if that point is strictly inside.
  template <FitsDouble T>
  std::uint64_t survivors(PointView<T> points, std::size_t first) const;

 private:
  /// Columns keep heights in 16 bits.
  static constexpr int step_bits = Grid::box_bits - 16;

  /// In steps of height, with the margin taken off both ends.
  struct Column {
    std::uint16_t bottom;
    std::uint16_t steps;
  };

  bool holds(std::int64_t address) const {
    const Column column = columns_[static_cast<std::size_t>(address >> Grid::box_bits)];
    return static_cast<std::uint16_t>((address >> step_bits) - column.bottom) < column.steps;
  }

  /// The heights at which a vertical line through a corner of the cells is in the hull.
  struct Chord {
    float low;
    float high;
  };

  /// A triangle in the box, with its corners in order of y.
  using Placed = std::array<Vector3, 3>;

  bool choose_frame(const TriangleMesh& mesh, PointView<double> points);
  bool place_triangles(const TriangleMesh& mesh, PointView<double> points);
  void draw(const Placed& triangle, std::size_t first_row, std::size_t end_row);
  void draw_row(std::size_t row, Vector3 left, Vector3 right);
  void span_columns(std::size_t row);

  Grid grid_{};
  Buffer<Placed> triangles_;
  Buffer<Chord> chords_;
  Buffer<Column> columns_;
};

}  // namespace keel::detail::polyhedron
