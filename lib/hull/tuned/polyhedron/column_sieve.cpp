#include "hull/tuned/polyhedron/column_sieve.hpp"

#include <cmath>

#include "keel/detail/parallel.hpp"

namespace keel::detail::polyhedron {

namespace {

constexpr double cell_size = 1U << Grid::cell_bits;
constexpr double box_height = 1U << Grid::box_bits;

/// Calls visit(point) for each corner of each triangle.
template <std::invocable<const double*> Visit>
void visit_corners(const TriangleMesh& mesh, PointView<double> points, const Visit& visit) {
  for (const Triangle& triangle : mesh.triangles.all_claimed()) {
    if (triangle.is_removed) continue;
    for (const Index corner : triangle.corners) visit(points[corner]);
  }
}

/// The shear after which the corners' coordinates are uncorrelated, by least squares.
void decorrelate(const TriangleMesh& mesh, PointView<double> points, Frame& frame) {
  double count = 0;
  double reach = 0;
  Vector3 sum{};
  const double* any = nullptr;
  visit_corners(mesh, points, [&](const double* point) {
    if (any == nullptr) any = point;
    const Vector3 offset = difference(point, any);
    for (std::size_t i = 0; i < 3; ++i) sum[i] += offset[i];
    reach = std::max(reach, sum_of_sizes(offset));
    count += 1;
  });
  for (std::size_t i = 0; i < 3; ++i) frame.centre[i] = any[i] + sum[i] / count;
  const double scale = 1 / reach;
  std::array<Vector3, 3> moments{};
  visit_corners(mesh, points, [&](const double* point) {
    const Vector3 offset = difference(point, frame.centre.data());
    for (std::size_t i = 0; i < 3; ++i) {
      for (std::size_t j = 0; j <= i; ++j) moments[i][j] += offset[i] * scale * (offset[j] * scale);
    }
  });
  const double y_by_x = moments[1][0] / moments[0][0];
  const double z_by_x = moments[2][0] / moments[0][0];
  const double z_by_y =
      (moments[2][1] - y_by_x * moments[2][0]) / (moments[1][1] - y_by_x * moments[1][0]);
  frame.rows = {{{1, 0, 0}, {-y_by_x, 1, 0}, {z_by_y * y_by_x - z_by_x, -z_by_y, 1}}};
}

/// Whether every term is below 2^49 for a point whose place is in the box. Each row then bounds one
/// more coordinate, and the factors of 2 cover the rounding.
bool has_small_terms(const Frame& frame) {
  Vector3 reach{};
  for (std::size_t i = 0; i < 3; ++i) {
    double terms = 2 * box_height + std::abs(frame.origin[i] - Frame::zero);
    for (std::size_t j = 0; j < i; ++j) terms += 2 * std::abs(frame.rows[i][j]) * reach[j];
    reach[i] = terms / frame.rows[i][i];
    if (!(terms < 0x1p48 && reach[i] > 0x1p-1000)) return false;
  }
  return true;
}

/// The point of the segment at this coordinate on the axis, which lies between those of its ends.
Vector3 crossing(const Vector3& from, const Vector3& to, std::size_t axis, double at) {
  const double share = at == from[axis] ? 0 : (at - from[axis]) / (to[axis] - from[axis]);
  Vector3 point;
  for (std::size_t i = 0; i < 3; ++i) point[i] = from[i] + share * (to[i] - from[i]);
  return point;
}

/// For a place in the box.
std::size_t first_line_from(double place) {
  const auto line = static_cast<std::uint32_t>(place / cell_size);
  return line * cell_size < place ? line + 1 : line;
}

}  // namespace

void ColumnSieve::reserve(std::size_t sample_size, std::size_t cells_a_side) {
  triangles_.reserve(2 * sample_size);
  chords_.reserve((cells_a_side + 1) * (cells_a_side + 1));
  columns_.reserve(cells_a_side * std::bit_ceil(cells_a_side));
}

bool ColumnSieve::choose_frame(const TriangleMesh& mesh, PointView<double> points) {
  decorrelate(mesh, points, grid_.frame);
  Vector3 low{};
  Vector3 high{};
  visit_corners(mesh, points, [&](const double* point) {
    const Vector3 offset = difference(point, grid_.frame.centre.data());
    for (std::size_t i = 0; i < 3; ++i) {
      low[i] = std::min(low[i], dot(grid_.frame.rows[i], offset));
      high[i] = std::max(high[i], dot(grid_.frame.rows[i], offset));
    }
  });
  // The hull reaches just past the first and last inner lines, so that a box loses little.
  constexpr double inset = 0.75 * cell_size;
  const double floor_size = static_cast<double>(grid_.side) * cell_size;
  for (std::size_t i = 0; i < 3; ++i) {
    const double scale = ((i < 2 ? floor_size : box_height) - 2 * inset) / (high[i] - low[i]);
    for (double& entry : grid_.frame.rows[i]) entry *= scale;
    grid_.frame.origin[i] = Frame::zero + (inset - low[i] * scale);
  }
  return has_small_terms(grid_.frame);
}

void ColumnSieve::draw_row(std::size_t row, Vector3 left, Vector3 right) {
  if (right[0] < left[0]) std::swap(left, right);
  const double slope = right[0] > left[0] ? (right[2] - left[2]) / (right[0] - left[0]) : 0;
  Chord* chord = &chords_[row * (grid_.side + 1) + first_line_from(left[0])];
  for (double x = static_cast<double>(first_line_from(left[0])) * cell_size; x <= right[0];
       ++chord) {
    const auto height = static_cast<float>(left[2] + (x - left[0]) * slope);
    *chord = {std::min(chord->low, height), std::max(chord->high, height)};
    x += cell_size;
  }
}

/// Scan conversion. Every point that it finds is a convex combination of the corners, to within a
/// few roundings of numbers below 2^20, the last of them to float: far less than one unit.
void ColumnSieve::draw(const Placed& triangle, std::size_t first_row, std::size_t end_row) {
  const auto& [low, middle, high] = triangle;
  for (std::size_t row = std::max(first_row, first_line_from(low[1])); row < end_row; ++row) {
    const double y = static_cast<double>(row) * cell_size;
    if (y > high[1]) return;
    draw_row(row, crossing(low, high, 1, y),
             y < middle[1] ? crossing(low, middle, 1, y) : crossing(middle, high, 1, y));
  }
}

/// By convexity, a column is inside at each height at which its four edges are.
void ColumnSieve::span_columns(std::size_t row) {
  constexpr float step = 1U << step_bits;
  constexpr auto clearance = static_cast<float>(Grid::margin);
  const std::size_t width = grid_.side + 1;
  for (std::size_t cell = 0; cell < grid_.side; ++cell) {
    const Chord* near = &chords_[row * width + cell];
    const Chord* far = near + width;
    const float low =
        std::max(std::max(near[0].low, near[1].low), std::max(far[0].low, far[1].low));
    const float high =
        std::min(std::min(near[0].high, near[1].high), std::min(far[0].high, far[1].high));
    const auto bottom = static_cast<std::int32_t>((low + clearance) / step) + 1;
    const auto top = static_cast<std::int32_t>((high - clearance) / step);
    columns_[(row << grid_.row_bits) + cell] = {
        static_cast<std::uint16_t>(bottom), static_cast<std::uint16_t>(std::max(top - bottom, 0))};
  }
}

bool ColumnSieve::place_triangles(const TriangleMesh& mesh, PointView<double> points) {
  triangles_.clear();
  for (const Triangle& triangle : mesh.triangles.all_claimed()) {
    if (triangle.is_removed) continue;
    Placed corners;
    for (std::size_t k = 0; k < 3; ++k) {
      const Frame::Place place = grid_.frame.place_of(points[triangle.corners[k]]);
      if (std::max(place[0], place[1]) >= grid_.limit()) return false;
      if (static_cast<double>(place[2]) >= box_height) return false;
      for (std::size_t i = 0; i < 3; ++i) corners[k][i] = static_cast<std::int32_t>(place[i]);
    }
    std::ranges::sort(corners, {}, [](const Vector3& corner) { return corner[1]; });
    triangles_.push_back(corners);
  }
  return true;
}

bool ColumnSieve::fit(const TriangleMesh& mesh, PointView<double> points, std::size_t cells_a_side,
                      unsigned threads) {
  grid_.side = cells_a_side;
  grid_.row_bits = static_cast<unsigned>(std::countr_zero(std::bit_ceil(cells_a_side)));
  if (!choose_frame(mesh, points) || !place_triangles(mesh, points)) return false;
  const std::size_t width = grid_.side + 1;
  chords_.resize(width * width);
  Chunks(width, threads).run([&](std::size_t /*chunk*/, std::size_t begin, std::size_t end) {
    std::fill_n(&chords_[begin * width], (end - begin) * width,
                Chord{static_cast<float>(box_height), 0});
    for (const Placed& triangle : triangles_) draw(triangle, begin, end);
  });
  columns_.resize(grid_.side << grid_.row_bits);
  parallel_each(grid_.side, threads, [&](std::size_t row) { span_columns(row); });
  return true;
}

}  // namespace keel::detail::polyhedron
