#pragma once

// WKT and GeoJSON, which have the same geometries in different brackets.

#include <array>
#include <cstddef>
#include <functional>
#include <span>
#include <string_view>
#include <vector>

#include "io/text_output.hpp"
#include "keel/kernel/exact_point.hpp"

namespace keel::detail::io {

/// Writes geometries whose positions are indices into one set of points, with no line end after
/// them. The format is wkt, geojson, or json for GeoJSON's bare coordinates. Rings are given open,
/// and written closed.
class GeometryWriter {
 public:
  using WriteItem = std::function<void(std::size_t)>;

  GeometryWriter(TextOutput& out, OutputFormat format, PointView<double> at);

  /// As rationals if `exact`. Otherwise as the nearest doubles, and throws if there are none.
  GeometryWriter(TextOutput& out, OutputFormat format, std::span<const ExactPoint> at,
                 bool exact = false);

  GeometryWriter(const GeometryWriter&) = delete;
  GeometryWriter& operator=(const GeometryWriter&) = delete;

  void point(Index vertex);
  void multi_point(std::span<const Index> vertices);
  void line_string(std::span<const Index> vertices);
  void multi_line_string(std::span<const std::array<Index, 2>> segments);

  /// With one ring, or empty.
  void polygon(std::span<const Index> ring);
  void polygon(const IndexTable& rings);
  void multi_polygon(std::span<const IndexTable> parts);

  /// Faces that may share edges, such as triangles.
  void surface(const IndexTable& faces);

  void collection(std::size_t count, const WriteItem& geometry);

  /// In GeoJSON a FeatureCollection, for which `properties` writes the members of an object. In WKT
  /// a collection of the geometries alone.
  void features(std::size_t count, const WriteItem& properties, const WriteItem& geometry);

  /// Writes what is not closed as it is: for rings that are to be read back point for point.
  void leave_rings_open() { closes_rings_ = false; }

 private:
  void begin(std::string_view wkt_name, std::string_view geojson_name);
  void end();
  void list(std::size_t count, const WriteItem& item);
  void position(Index vertex);
  void lone_position(Index vertex);
  void path(std::span<const Index> vertices, bool closed);
  void ring_list(const IndexTable& rings);

  TextOutput& out_;
  OutputFormat format_;
  std::vector<double> rounded_;
  PointView<double> at_;
  std::span<const ExactPoint> exact_;
  bool closes_rings_ = true;
};

}  // namespace keel::detail::io
