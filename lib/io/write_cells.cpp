#include "io/write_cells.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "io/exact_box.hpp"
#include "io/geometry_writer.hpp"
#include "keel/kernel/exact_coordinates.hpp"

namespace keel::detail::io {

void write_index_list(TextOutput& out, std::span<const Index> indices) {
  write_each(out, indices.size(), [&](Index j) {
    if (indices[j] == no_index) {
      out << "null";
    } else {
      out << indices[j];
    }
  });
}

void write_exact_point(TextOutput& out, const ExactPoint& point, bool as_rationals) {
  if (as_rationals) {
    const auto [x, y] = exact_coordinates(point);
    out << "[\"" << text_of(x) << "\", \"" << text_of(y) << "\"]";
  } else {
    const std::array<double, 2> at = point.rounded();
    write_each(out, 2, [&](Index i) { out << (std::isfinite(at[i]) ? text_of(at[i]) : "null"); });
  }
}

Mesh rounded_cells(std::span<const ExactPoint> vertices, const IndexTable& cells) {
  Mesh mesh = {2, 2, {}, {}};
  for (const ExactPoint& vertex : vertices) {
    for (const double x : vertex.rounded()) {
      if (!std::isfinite(x)) throw Error("the box is too large for doubles; json holds it exactly");
      mesh.coordinates.push_back(x);
    }
  }
  const auto round_alike = [&](Index a, Index b) {
    return std::equal(mesh.vertex(a), mesh.vertex(a) + 2, mesh.vertex(b));
  };
  std::vector<Index> face;
  for (const auto cell : cells) {
    face.assign(cell.begin(), cell.end());
    face.erase(std::unique(face.begin(), face.end(), round_alike), face.end());
    if (face.size() > 1 && round_alike(face.front(), face.back())) face.pop_back();
    if (face.size() < 3) face.clear();
    mesh.faces.push_back(face);
  }
  return mesh;
}

void write_cell_features(TextOutput& out, const Mesh& mesh, OutputFormat format,
                         std::string_view key) {
  GeometryWriter writer(out, format, PointView<double>(mesh.coordinates.data(), mesh.size(), 2));
  writer.features(
      mesh.faces.size(), [&](std::size_t i) { out << '"' << key << "\": " << i; },
      [&](std::size_t i) {
        if (format == OutputFormat::wkt || !mesh.faces[i].empty())
          return writer.polygon(mesh.faces[i]);
        out << "null";
      });
  out << '\n';
}

ExactBox box_around(std::span<const ExactPoint> points) {
  std::array<Rational, 2> low;
  std::array<Rational, 2> high;
  bool is_plain = true;
  for (std::size_t axis = 0; axis < 2 && !points.empty(); ++axis) {
    const auto [least, greatest] =
        std::ranges::minmax_element(points, [&](const ExactPoint& a, const ExactPoint& b) {
          return ExactPointPredicates::compare(a, b, axis) == Sign::negative;
        });
    low[axis] = exact_coordinates(*least)[axis];
    high[axis] = exact_coordinates(*greatest)[axis];
    is_plain =
        is_plain && construction_of(*least) == nullptr && construction_of(*greatest) == nullptr;
  }
  const Rational side = std::max<Rational>(high[0] - low[0], high[1] - low[1]);
  const Rational margin = side == 0 ? Rational(1) : Rational(side / 10);
  const StandardFloatState state;
  // If the points are doubles, so are the corners. Each moves out by an ulp at least, so that
  // rounding cannot leave the box flat.
  const auto moved_out = [&](const Rational& x, int way) -> Rational {
    if (!is_plain) return x + way * margin;
    constexpr double largest = std::numeric_limits<double>::max();
    const double nearest = std::clamp(to_double(x + way * margin), -largest, largest);
    return to_rational(nearest == to_double(x) ? std::nextafter(nearest, way * largest) : nearest);
  };
  return {ExactPoint(moved_out(low[0], -1), moved_out(low[1], -1)),
          ExactPoint(moved_out(high[0], 1), moved_out(high[1], 1))};
}

}  // namespace keel::detail::io
