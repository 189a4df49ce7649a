#include "keel/io/write_polygon.hpp"

#include <algorithm>
#include <numeric>
#include <sstream>

#include "io/geometry_writer.hpp"
#include "io/writers.hpp"
#include "keel/polygon/measures.hpp"

namespace keel {
namespace detail::io {
namespace {

std::vector<Index> ring_to_write(const Polygon& polygon, std::size_t ring, OutputFormat format) {
  const std::span<const ExactPoint> points = polygon.ring(ring);
  std::vector<Index> indices(points.size());
  std::iota(indices.begin(), indices.end(), polygon.first_point(ring));
  if (format == OutputFormat::json) return indices;
  if (points.size() > 1 && points.front() == points.back()) indices.pop_back();
  const Sign wrong_way = polygon.is_hole(ring) ? Sign::positive : Sign::negative;
  if (format == OutputFormat::geojson && ring_orientation(points) == wrong_way) {
    std::reverse(indices.begin() + 1, indices.end());
  }
  return indices;
}

void write_polygon_geometry(TextOutput& out, const Polygon& polygon,
                            const PolygonWriteOptions& options) {
  const OutputFormat format = options.format;
  require_format(format, polygon_formats(), "a polygon");
  std::vector<IndexTable> parts(polygon.part_count());
  for (std::size_t ring = 0; ring < polygon.ring_count(); ++ring) {
    parts[polygon.part_of(ring)].push_back(ring_to_write(polygon, ring, format));
  }
  GeometryWriter writer(out, format, polygon.points(),
                        options.exact && format != OutputFormat::geojson);
  if (format == OutputFormat::json) writer.leave_rings_open();
  if (format == OutputFormat::json || parts.size() > 1) return writer.multi_polygon(parts);
  parts.resize(1);
  writer.polygon(parts[0]);
}

}  // namespace
}  // namespace detail::io

std::vector<OutputFormat> polygon_formats() {
  using enum OutputFormat;
  return {json, wkt, geojson};
}

void write_polygon(std::ostream& out, const Polygon& polygon, const PolygonWriteOptions& options) {
  detail::io::TextOutput output(out);
  detail::io::write_polygon_geometry(output, polygon, options);
  (output << '\n').flush();
}

std::string to_string(const Polygon& polygon, const PolygonWriteOptions& options) {
  std::ostringstream text;
  detail::io::TextOutput output(text);
  detail::io::write_polygon_geometry(output, polygon, options);
  output.flush();
  return std::move(text).str();
}

}  // namespace keel
