// The public readers: they turn the sink's chunks into doubles or rationals.

#include <algorithm>
#include <fstream>

#include "io/column_order.hpp"
#include "io/read_shape.hpp"
#include "io/readers.hpp"
#include "io/text_output.hpp"
#include "keel/detail/buffer.hpp"
#include "keel/io/read_mesh.hpp"
#include "keel/io/read_polygon.hpp"
#include "keel/io/read_segments.hpp"
#include "keel/rational.hpp"
#include "kernel/big_numbers.hpp"

namespace keel {
namespace detail::io {
namespace {

Rational rational_of(const Decimal& decimal) {
  BigInt digits = parse_digits(std::string(decimal.whole).append(decimal.fraction));
  if (decimal.negative) digits = -digits;
  const std::int64_t exponent = decimal.exponent - std::ssize(decimal.fraction);
  const BigInt power = pow(BigInt(10), static_cast<unsigned>(std::abs(exponent)));
  if (exponent < 0) return {digits, power};
  digits *= power;
  return Rational{digits};
}

Rational rational_of(std::string_view text) {
  const Numeral numeral = exact_numeral(text);
  Rational value = rational_of(numeral.numerator);
  if (numeral.denominator) value /= rational_of(*numeral.denominator);
  return value;
}

void append(const Chunk& chunk, std::vector<double>& coordinates) {
  coordinates.insert(coordinates.end(), chunk.values.begin(), chunk.values.end());
}

void append(const Chunk& chunk, std::vector<Rational>& coordinates) {
  for (std::size_t i = 0; i < chunk.values.size(); ++i) {
    const std::string& numeral = chunk.numerals[i];
    coordinates.push_back(numeral.empty() ? to_rational(chunk.values[i]) : rational_of(numeral));
  }
}

/// Reserves room for the whole file, estimated from the share that has been read, so that the
/// values are not copied as they grow.
template <FileCoordinate T>
void reserve_by_share(std::vector<T>& values, std::size_t needed, double share_read) {
  if (needed <= values.capacity() || share_read <= 0) return;
  constexpr double margin = 1.05;        // later rows may be shorter
  constexpr double least_growth = 1.25;  // keeps the copying linear
  constexpr double most_growth = 1024;   // bounds what a misleading start can cost
  const double factor = std::clamp(margin / share_read, least_growth, most_growth);
  values.reserve(static_cast<std::size_t>(static_cast<double>(needed) * factor));
  prefer_huge_pages(values.data(), values.capacity() * sizeof(T));
}

template <FileCoordinate T>
PointCloud<T> read_cloud(std::istream& in, const std::string& name, const ReadOptions& options,
                         ShapeSinks shapes) {
  PointCloud<T> cloud;
  Source source(in, name, options.progress);
  PointSink sink(!std::same_as<T, double>, [&](const Chunk& chunk) {
    cloud.dimension = chunk.dimension;
    cloud.columns = chunk.column_names;
    reserve_by_share(cloud.coordinates, cloud.coordinates.size() + chunk.values.size(),
                     source.share_read());
    append(chunk, cloud.coordinates);
  });
  read_source(source, options, sink, shapes);
  return cloud;
}

/// A third coordinate is left out only where its name makes it a height.
void require_plane(std::size_t dimension, std::span<const std::string> columns,
                   const std::string& name, const std::string& advice) {
  if (dimension == 2) return;
  if (dimension == 3 && columns.size() == 3 && names_axes(columns.first(2))) return;
  throw Error(name + ": the points of a polygon need 2 coordinates, but these have " +
              std::to_string(dimension) + (dimension > 2 ? "; " + advice : ""));
}

/// Several closed rings in one table would otherwise be joined up.
void require_one_ring(std::span<const ExactPoint> points, const std::string& name) {
  const auto is_first = [&](const ExactPoint& point) { return point == points.front(); };
  const auto closing =
      std::find_if(std::ranges::find_if_not(points, is_first), points.end(), is_first);
  if (std::all_of(closing, points.end(), is_first)) return;
  throw Error(name + ": point " + std::to_string(closing - points.begin()) +
              " closes the ring, but more points follow; a table holds one ring, so give several "
              "as WKT, GeoJSON or JSON");
}

template <FileCoordinate T>
Polygon polygon_of(const PointCloud<T>& cloud, const RingSink& rings, const std::string& name,
                   const std::string& advice_if_wide) {
  if (cloud.size() > 0) require_plane(cloud.dimension, cloud.columns, name, advice_if_wide);
  Polygon polygon;
  std::size_t first = 0;
  for (const RingSink::Ring& entry : rings.rings()) {
    const PointView<T> ring(cloud.view()[first], entry.end - first, 2, cloud.dimension * sizeof(T));
    const std::vector<ExactPoint> points = detail::exact_points(ring);
    const std::span<const ExactPoint> listed = points;
    entry.is_hole ? polygon.add_hole(listed) : polygon.add_part(listed);
    first = entry.end;
  }
  if (rings.is_rows()) require_one_ring(polygon.points(), name);
  return polygon;
}

void require_vertex_count(std::size_t count, const std::string& name) {
  if (count <= max_points) return;
  throw Error(name + ": a mesh may have at most " + std::to_string(max_points) + " vertices");
}

}  // namespace

template <FileCoordinate T>
Shape<T> read_shape(std::istream& in, const std::string& name, const ReadOptions& options) {
  IndexedMesh<T> mesh;
  RingSink rings;
  FaceSink faces(mesh.faces);
  InputFormat format = InputFormat::automatic;
  mesh.points = read_cloud<T>(in, name, options, {&rings, &faces, &format});
  if (!has_faces(format)) {
    // Where a shape is read, --columns is for the points that follow it.
    return polygon_of(mesh.points, rings, name, "name two columns x and y in a header");
  }
  require_vertex_count(mesh.points.size(), name);
  return mesh;
}

template Shape<double> read_shape<double>(std::istream&, const std::string&, const ReadOptions&);
template Shape<Rational> read_shape<Rational>(std::istream&, const std::string&,
                                              const ReadOptions&);

std::string scaled_numeral(std::int64_t count, double scale, double offset) {
  Rational value = rational_of(text_of(scale));
  value *= count;
  value += rational_of(text_of(offset));
  return text_of(value);
}

}  // namespace detail::io

template <FileCoordinate T>
PointCloud<T> read_points(std::istream& in, const std::string& name, const ReadOptions& options) {
  return detail::io::read_cloud<T>(in, name, options, {});
}

template <FileCoordinate T>
PointCloud<T> read_points(const std::string& path, const ReadOptions& options) {
  std::ifstream file;
  detail::open_for_reading(file, path);
  return read_points<T>(file, path, options);
}

template <FileCoordinate T>
PointCloud<T> read_chunks(std::istream& in, const std::string& name, const ReadOptions& options,
                          const std::function<void(PointView<std::type_identity_t<T>>)>& consume) {
  using namespace detail::io;
  PointCloud<T> points;
  Source source(in, name, options.progress);
  PointSink sink(!std::same_as<T, double>, [&](const Chunk& chunk) {
    points.dimension = chunk.dimension;
    points.columns = chunk.column_names;
    points.coordinates.clear();
    append(chunk, points.coordinates);
    if (points.size() > 0) consume(points.view());
  });
  read_source(source, options, sink);
  return {{}, points.dimension, std::move(points.columns)};
}

template <FileCoordinate T>
Polygon read_polygon(std::istream& in, const std::string& name, const ReadOptions& options) {
  using namespace detail::io;
  RingSink rings;
  const PointCloud<T> cloud = read_cloud<T>(in, name, options, {.rings = &rings});
  return polygon_of(cloud, rings, name, "choose two with --columns");
}

template <FileCoordinate T>
Polygon read_polygon(const std::string& path, const ReadOptions& options) {
  std::ifstream file;
  detail::open_for_reading(file, path);
  return read_polygon<T>(file, path, options);
}

template <FileCoordinate T>
std::vector<ExactSegment> read_segments(std::istream& in, const std::string& name,
                                        const ReadOptions& options) {
  using namespace detail::io;
  ReadOptions of_rows = options;
  of_rows.axes_by_name = false;
  RingSink lines(true);
  PointCloud<T> cloud = read_cloud<T>(in, name, of_rows, {.rings = &lines});
  if (options.columns.empty()) order_columns(cloud, names_of_segment_ends());
  if (cloud.size() == 0 || cloud.dimension == 4) return detail::segments_of_rows(cloud.view());
  if (cloud.dimension != 2 || lines.rings().empty() || lines.rings().back().end != cloud.size()) {
    throw Error(name + ": a segment needs the 4 numbers x1 y1 x2 y2, but these rows have " +
                std::to_string(cloud.dimension) +
                (cloud.dimension > 4 ? "; choose four with --columns" : ""));
  }
  const std::vector<ExactPoint> points = detail::exact_points(cloud.view());
  std::vector<ExactSegment> segments;
  std::size_t first = 0;
  for (const RingSink::Ring& line : lines.rings()) {
    const ExactPoint& start = points[first];
    const ExactPoint& last = points[line.end - 1];
    const bool needs_closing = line.end == first + 1 || (line.is_cycle && last != start);
    while (++first < line.end) segments.push_back({points[first - 1], points[first]});
    if (needs_closing) segments.push_back({last, start});
  }
  return segments;
}

template <FileCoordinate T>
std::vector<ExactSegment> read_segments(const std::string& path, const ReadOptions& options) {
  std::ifstream file;
  detail::open_for_reading(file, path);
  return read_segments<T>(file, path, options);
}

template <FileCoordinate T>
IndexedMesh<T> read_mesh(std::istream& in, const std::string& name, const ReadOptions& options) {
  IndexedMesh<T> mesh;
  detail::io::FaceSink faces(mesh.faces);
  mesh.points = detail::io::read_cloud<T>(in, name, options, {.faces = &faces});
  detail::io::require_vertex_count(mesh.points.size(), name);
  return mesh;
}

template <FileCoordinate T>
IndexedMesh<T> read_mesh(const std::string& path, const ReadOptions& options) {
  std::ifstream file;
  detail::open_for_reading(file, path);
  return read_mesh<T>(file, path, options);
}

#define KEEL_INSTANTIATE(T)                                                                    \
  template PointCloud<T> read_points(std::istream&, const std::string&, const ReadOptions&);   \
  template PointCloud<T> read_points(const std::string&, const ReadOptions&);                  \
  template Polygon read_polygon<T>(std::istream&, const std::string&, const ReadOptions&);     \
  template Polygon read_polygon<T>(const std::string&, const ReadOptions&);                    \
  template std::vector<ExactSegment> read_segments<T>(std::istream&, const std::string&,       \
                                                      const ReadOptions&);                     \
  template std::vector<ExactSegment> read_segments<T>(const std::string&, const ReadOptions&); \
  template IndexedMesh<T> read_mesh(std::istream&, const std::string&, const ReadOptions&);    \
  template IndexedMesh<T> read_mesh(const std::string&, const ReadOptions&);                   \
  template PointCloud<T> read_chunks<T>(std::istream&, const std::string&, const ReadOptions&, \
                                        const std::function<void(PointView<T>)>&);
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(Rational)
#undef KEEL_INSTANTIATE

}  // namespace keel
