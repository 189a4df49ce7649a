// Readers and writers. The files that it makes are in the working folder.

#include <algorithm>
#include <cstdint>
#include <fstream>
#include <keel/delaunay.hpp>
#include <keel/hull.hpp>
#include <keel/io.hpp>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "../check.hpp"

namespace {

using keel::OutputFormat;
using Stream = std::istringstream;

static_assert(keel::FileCoordinate<double> && !keel::FileCoordinate<std::int64_t>);

const std::string table = "x,y\n0,0\n4,0\n0,3\n";
const std::string wkt = "POLYGON ((0 0, 4 0, 0 3, 0 0))";
const std::string off = "OFF\n3 1 0\n0 0 0\n4 0 0\n0 3 0\n3 0 1 2\n";

std::string saved(const std::string& path, const std::string& text) {
  std::ofstream(path) << text;
  return path;
}

/// What has been written since the last call.
std::string taken(std::ostringstream& out) { return std::exchange(out, {}).str(); }

void format_names() {
  using In = keel::InputFormat;
  const std::pair<In, std::string_view> inputs[] = {
      {In::automatic, "auto"}, {In::table, "table"}, {In::table, "csv"},   {In::table, "tsv"},
      {In::xyz, "xyz"},        {In::qhull, "qhull"}, {In::off, "off"},     {In::obj, "obj"},
      {In::ply, "ply"},        {In::stl, "stl"},     {In::npy, "npy"},     {In::las, "las"},
      {In::json, "json"},      {In::wkt, "wkt"},     {In::json, "geojson"}};
  for (const auto& [format, name] : inputs) {
    CHECK(keel::input_format_named(name) == format);
    CHECK(std::ranges::count(keel::input_format_names(), name) == 1);
  }
  using Out = OutputFormat;
  const std::pair<Out, std::string_view> outputs[] = {
      {Out::text, "text"},         {Out::json, "json"},       {Out::csv, "csv"},
      {Out::off, "off"},           {Out::obj, "obj"},         {Out::ply, "ply"},
      {Out::stl, "stl"},           {Out::wkt, "wkt"},         {Out::geojson, "geojson"},
      {Out::qhull, "qhull"},       {Out::qhull_i, "qhull-i"}, {Out::qhull_n, "qhull-n"},
      {Out::qhull_fx, "qhull-fx"}, {Out::qhull_o, "qhull-o"}};
  for (const auto& [format, name] : outputs) {
    CHECK(keel::name_of(format) == name && keel::output_format_named(name) == format);
  }
  CHECK(keel::output_format_of_path("a.PLY") == Out::ply && !keel::output_format_of_path("a"));
  CHECK(keel::point_formats().size() >= 9 && keel::hull_formats().size() >= 13);
  CHECK(keel::polygon_formats().size() >= 3 && keel::triangulation_formats().size() >= 9);
}

void reading_points() {
  const keel::PointCloud<double> cloud = keel::read_points(saved("points.csv", table));
  CHECK(cloud.coordinates == std::vector<double>{0, 0, 4, 0, 0, 3} && cloud.dimension == 2);
  CHECK(cloud.columns == std::vector<std::string>{"x", "y"});
  CHECK(cloud.size() == 3 && cloud.view()[1][0] == 4);
  CHECK(keel::read_points("points.csv", {.columns = {"y"}}).dimension == 1);
  Stream plain(table);
  CHECK(keel::read_points(plain, "points.csv").size() == 3);

  const keel::ReadOptions options = {
      keel::InputFormat::table,           {"2", "1"}, false, ';', ',', 1,
      [](std::uint64_t, std::uint64_t) {}};
  CHECK(options.format == keel::InputFormat::table && options.columns.size() == 2);
  CHECK(!options.axes_by_name && options.delimiter == ';' && options.decimal == ',');
  CHECK(options.skip == 1 && options.progress);
  Stream european("a title\n1,5;2\n");
  CHECK(keel::read_points<double>(european, "-", options).coordinates == std::vector{2.0, 1.5});

  Stream chunked(table);
  std::size_t count = 0;
  const auto consume = [&](keel::PointView<double> chunk) { count += chunk.size(); };
  CHECK(keel::read_chunks(chunked, "points.csv", {}, consume).dimension == 2 && count == 3);
}

void reading_shapes() {
  const keel::IndexedMesh<double> mesh = keel::read_mesh(saved("mesh.off", off));
  CHECK(mesh.points.size() == 3 && mesh.faces == keel::IndexTable{{0, 1, 2}});
  Stream meshes[] = {Stream(off), Stream(off)};
  CHECK(keel::read_mesh("mesh.off", {}).faces == mesh.faces);
  CHECK(keel::read_mesh(meshes[0], "-").faces == keel::read_mesh(meshes[1], "-", {}).faces);

  const keel::Polygon polygon = keel::read_polygon(saved("shape.wkt", wkt));
  Stream shapes[] = {Stream(wkt), Stream(wkt), Stream(wkt), Stream(wkt)};
  CHECK(polygon.points().size() == 4 && keel::read_polygon("shape.wkt", {}) == polygon);
  CHECK(keel::read_polygon(shapes[0], "-") == keel::read_polygon(shapes[1], "-", {}));
  CHECK(keel::read_segments("shape.wkt").size() == 3);
  CHECK(keel::read_segments("shape.wkt", {}) == keel::read_segments(shapes[2], "-"));
  CHECK(keel::read_segments(shapes[3], "-", {}).size() == 3);
}

void writing() {
  const double rows[] = {0, 0, 4, 0, 0, 3};
  const keel::PointView<double> points(rows, 3, 2);
  std::ostringstream out;
  keel::write_points(out, points, OutputFormat::text);
  CHECK(taken(out) == "0 0\n4 0\n0 3\n");

  const keel::HullWriteOptions options = {OutputFormat::qhull_fx, true, false, true};
  CHECK(options.format == OutputFormat::qhull_fx && options.triangulate);
  CHECK(!options.boundary_points && options.volume);
  keel::HullStream<> stream;
  stream.insert(points);
  keel::write_hull(out, points, keel::convex_hull(points), options);
  keel::write_hull(out, stream.hull(), options);
  CHECK(taken(out) == "3\n0\n1\n2\n3\n0\n1\n2\n");
  keel::write_hull(out, points, keel::convex_hull(points));
  const std::string json = taken(out);
  keel::write_hull(out, stream.hull());
  CHECK(json.starts_with('{') && taken(out) == json);

  keel::write_triangulation(out, keel::delaunay(points));
  CHECK(taken(out).find("\"simplices\"") != std::string::npos);
  keel::write_triangulation(out, keel::delaunay(points), OutputFormat::off);
  CHECK(taken(out).starts_with("OFF"));

  const keel::Polygon polygon(points);
  const keel::PolygonWriteOptions exactly = {OutputFormat::wkt, true};
  CHECK(exactly.format == OutputFormat::wkt && exactly.exact);
  CHECK(keel::to_string(polygon) == wkt && keel::to_string(polygon, exactly) == wkt);
  keel::write_polygon(out, polygon);
  keel::write_polygon(out, polygon, exactly);
  CHECK(taken(out) == wkt + "\n" + wkt + "\n");

  keel::write_triangulation(out, keel::triangulate(polygon));
  CHECK(taken(out).find("\"triangles\"") != std::string::npos);
  const std::vector<keel::Index> guards = {1};
  keel::write_triangulation(out, keel::triangulate(polygon), OutputFormat::json, guards);
  CHECK(taken(out).find("\"guards\"") != std::string::npos);
}

}  // namespace

int main() {
  format_names();
  reading_points();
  reading_shapes();
  writing();
}
