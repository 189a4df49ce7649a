#include "support/c_checks.hpp"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <memory>

#include "keel/delaunay.hpp"
#include "keel/hull.hpp"
#include "keel/polygon/triangulate.hpp"

namespace keel::test {

namespace {

bool has_column(const keel_table& table, const std::vector<Index>& indices) {
  return has_rows(table, IndexTable(indices, 1));
}

/// Whether the predicate succeeds on the first `count` points, and gives this sign.
bool gives_sign(keel_status (*predicate)(const keel_points*, int*), keel_points points,
                std::size_t count, Sign expected) {
  points.count = count;
  int sign = 2;
  return predicate(&points, &sign) == KEEL_OK && sign == static_cast<int>(expected);
}

}  // namespace

LaidOutPoints::LaidOutPoints(const NamedPoints& points, CLayout layout, bool as_floats) {
  const auto n = static_cast<std::ptrdiff_t>(points.size());
  const auto d = static_cast<std::ptrdiff_t>(points.dimension);
  const std::ptrdiff_t size = as_floats ? 4 : 8;
  std::ptrdiff_t row = d * size;
  std::ptrdiff_t axis = size;
  if (layout == CLayout::padded) row += size;
  if (layout == CLayout::unaligned) row += 1;
  if (layout == CLayout::by_columns) row = size, axis = (n + 1) * size;
  if (layout == CLayout::backwards) row = -row;
  if (layout == CLayout::axes_reversed) axis = -axis;
  points_ = {nullptr, points.size(), points.dimension,
             row,     axis,          as_floats ? KEEL_FLOAT : KEEL_DOUBLE};
  if (layout == CLayout::packed) points_.point_stride = points_.axis_stride = 0;
  if (n == 0) return;

  // The gaps read as NaN.
  bytes_.assign(static_cast<std::size_t>((n - 1) * std::abs(row) + (d - 1) * std::abs(axis) + size),
                0xFF);
  unsigned char* const first =
      bytes_.data() + (row < 0 ? (1 - n) * row : 0) + (axis < 0 ? (1 - d) * axis : 0);
  points_.data = first;
  for (std::ptrdiff_t k = 0; k < n * d; ++k) {
    unsigned char* const place = first + k / d * row + k % d * axis;
    const double value = points.coordinates[static_cast<std::size_t>(k)];
    if (as_floats) {
      const auto narrow = static_cast<float>(value);
      std::memcpy(place, &narrow, sizeof narrow);
    } else {
      std::memcpy(place, &value, sizeof value);
    }
  }
}

bool has_rows(const keel_table& table, const IndexTable& rows, bool rows_may_differ) {
  if (table.rows != rows.size() || (table.starts != nullptr) != rows_may_differ ||
      (table.indices == nullptr) != (table.size == 0) ||
      (table.width == 0) != (rows_may_differ || rows.empty())) {
    return false;
  }
  const auto start = [&](std::size_t i) {
    return rows_may_differ ? table.starts[i] : i * table.width;
  };
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::span<const Index> row(table.indices + start(i), start(i + 1) - start(i));
    if (!std::ranges::equal(row, rows[i])) return false;
  }
  return start(0) == 0 && start(rows.size()) == table.size;
}

std::string c_hull_fault(const keel_points* given, const NamedPoints& points) {
  const Hull<double> expected = convex_hull(points.view());
  keel_hull* hull = nullptr;
  if (keel_convex_hull(given, nullptr, &hull) != KEEL_OK) return keel_last_error();
  const std::unique_ptr<keel_hull, void (*)(keel_hull*)> owner(hull, keel_hull_free);
  int dimension = -2;
  double measure = -1;
  keel_table table;
  keel_hull_dimension(hull, &dimension);
  if (dimension != expected.dimension()) return "the hull's dimension differs";
  keel_hull_vertices(hull, &table);
  if (!has_column(table, expected.vertices())) return "the hull's vertices differ";
  keel_hull_facets(hull, &table);
  if (!has_rows(table, expected.facets(), true)) return "the hull's facets differ";
  keel_hull_neighbours(hull, &table);
  if (!has_rows(table, expected.neighbours(), true)) return "the hull's neighbours differ";
  keel_hull_simplices(hull, nullptr, &table);
  if (!has_rows(table, expected.simplices())) return "the hull's simplices differ";
  keel_hull_volume(hull, &measure);
  if (measure != expected.volume()) return "the hull's volume differs";
  keel_hull_boundary_measure(hull, &measure);
  return measure == expected.boundary_measure() ? "" : "the hull's boundary measure differs";
}

std::string c_delaunay_fault(const keel_points* given, const NamedPoints& points) {
  const Triangulation<double> expected = delaunay(points.view());
  keel_triangulation* mesh = nullptr;
  if (keel_delaunay(given, nullptr, &mesh) != KEEL_OK) return keel_last_error();
  const std::unique_ptr<keel_triangulation, void (*)(keel_triangulation*)> owner(
      mesh, keel_triangulation_free);
  int dimension = -2;
  keel_table table;
  keel_triangulation_dimension(mesh, &dimension);
  if (dimension != expected.dimension()) return "the triangulation's dimension differs";
  keel_triangulation_simplices(mesh, &table);
  if (!has_rows(table, expected.simplices())) return "the triangulation's simplices differ";
  keel_triangulation_neighbours(mesh, &table);
  if (!has_rows(table, expected.neighbours())) return "the triangulation's neighbours differ";
  keel_triangulation_representatives(mesh, &table);
  return has_column(table, expected.representatives()) ? "" : "the representatives differ";
}

std::string c_predicates_fault(const keel_points* given, const NamedPoints& points) {
  using Exact = ExactKernel<double>;
  const std::size_t d = points.dimension;
  if (points.size() < d + 2) return "";
  const PointView<double> p = points.view();
  if (!gives_sign(keel_orientation, *given, d + 1, orientation(PointView(p.data(), d + 1, d)))) {
    return "keel_orientation differs";
  }
  if (!gives_sign(keel_compare_distance, *given, 3,
                  Exact::compare_distance(p[0], p[1], p[0], p[2], d))) {
    return "keel_compare_distance differs";
  }
  const auto [a, b] = std::mismatch(p[0], p[0] + d, p[1]);
  const Sign order = a == p[0] + d ? Sign::zero : Exact::compare(*a, *b);
  if (!gives_sign(keel_compare_lexicographic, *given, 2, order)) {
    return "keel_compare_lexicographic differs";
  }
  if (d != 2 && d != 3) return "";
  const Sign turn =
      d == 2 ? Exact::orient2d(p[0], p[1], p[2]) : Exact::orient3d(p[0], p[1], p[2], p[3]);
  const Sign side = d == 2 ? Exact::incircle(p[0], p[1], p[2], p[3])
                           : Exact::insphere(p[0], p[1], p[2], p[3], p[4]);
  if (!gives_sign(keel_side_of_sphere, *given, d + 2, side)) return "keel_side_of_sphere differs";
  int c_turn = 2;
  int c_side = 2;
  if (d == 2) {
    const Sign angle =
        compare_polar<double>({p[0][0], p[0][1]}, {p[1][0], p[1][1]}, {p[2][0], p[2][1]});
    if (!gives_sign(keel_compare_polar, *given, 3, angle)) return "keel_compare_polar differs";
    keel_orient2d(p[0], p[1], p[2], &c_turn);
    keel_incircle(p[0], p[1], p[2], p[3], &c_side);
  } else {
    keel_orient3d(p[0], p[1], p[2], p[3], &c_turn);
    keel_insphere(p[0], p[1], p[2], p[3], p[4], &c_side);
  }
  const bool agree = c_turn == static_cast<int>(turn) && c_side == static_cast<int>(side);
  return agree ? "" : "a predicate on pointers differs";
}

std::string c_polygon_fault(const keel_polygon& given, const Polygon& polygon, unsigned flags) {
  keel_polygon_triangulation* mesh = nullptr;
  const keel_status status = keel_triangulate(&given, flags, nullptr, &mesh);
  const std::unique_ptr<keel_polygon_triangulation, void (*)(keel_polygon_triangulation*)> owner(
      mesh, keel_polygon_triangulation_free);
  TriangulateOptions options;
  if ((flags & KEEL_TRIANGULATE_EVEN_ODD) != 0) options.fill = FillRule::even_odd;
  if ((flags & KEEL_TRIANGULATE_DELAUNAY) != 0) options.algorithm = TriangulateAlgorithm::delaunay;
  PolygonTriangulation expected;
  try {
    expected = triangulate(polygon, options);
  } catch (const Error& error) {
    const std::string message = "keel_triangulate: " + std::string(error.what());
    const bool agree = status == KEEL_BAD_INPUT && message.substr(0, 511) == keel_last_error();
    return agree ? "" : "the C API does not say: " + message;
  }
  if (status != KEEL_OK) return keel_last_error();
  keel_table table;
  keel_polygon_triangulation_triangles(mesh, &table);
  if (!has_rows(table, expected.triangles())) return "the polygon's triangles differ";
  keel_polygon_triangulation_neighbours(mesh, &table);
  if (!has_rows(table, expected.neighbours())) return "the triangles' neighbours differ";
  keel_points added;
  keel_polygon_triangulation_added_points(mesh, &added);
  if (added.count != expected.added_points().size()) return "the number of added points differs";
  for (std::size_t i = 0; i < added.count; ++i) {
    const std::span<const double> point(static_cast<const double*>(added.data) + 2 * i, 2);
    if (!std::ranges::equal(point, expected.added_points()[i].rounded())) {
      return "an added point differs";
    }
  }
  return "";
}

}  // namespace keel::test
