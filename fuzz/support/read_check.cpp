#include "support/read_check.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <sstream>

#include "keel/error.hpp"
#include "keel/io.hpp"
#include "keel/rational.hpp"
#include "support/bytes.hpp"

namespace keel::fuzz {
namespace {

template <std::invocable<std::istream&> Read>
auto result_or_refusal(const std::string& bytes, const Read& read)
    -> std::optional<std::invoke_result_t<Read, std::istream&>> {
  std::istringstream in(bytes);
  try {
    return read(in);
  } catch (const Error& error) {
    const std::string message = error.what();
    if (!message.starts_with("input: ")) fail("the message lacks the name: " + message);
    if (std::any_of(message.begin(), message.end(), [](unsigned char c) { return c < ' '; })) {
      fail("the message holds a control character: " + message);
    }
    return std::nullopt;
  }
}

template <FileCoordinate T>
std::optional<PointCloud<T>> read_or_refuse(const std::string& bytes, const ReadOptions& options) {
  return result_or_refusal(bytes,
                           [&](std::istream& in) { return read_points<T>(in, "input", options); });
}

std::optional<Polygon> polygon_or_refusal(const std::string& bytes, const ReadOptions& options) {
  return result_or_refusal(bytes,
                           [&](std::istream& in) { return read_polygon(in, "input", options); });
}

void check_polygon(const std::string& bytes, const ReadOptions& options,
                   const std::optional<PointCloud<double>>& points) {
  const auto polygon = polygon_or_refusal(bytes, options);
  if (!polygon) return;
  if (points && points->columns.empty() && polygon->points().size() < points->size()) {
    fail("the polygon lacks some of the points");
  }
  for (const OutputFormat format : polygon_formats()) {
    const auto again = polygon_or_refusal(to_string(*polygon, {.format = format}), {});
    if (!again || again->ring_count() != polygon->ring_count() ||
        again->part_count() != polygon->part_count() ||
        (format == OutputFormat::json && *again != *polygon)) {
      fail("the polygon changes when written as " + std::string(name_of(format)));
    }
  }
}

void check_mesh(const std::string& bytes, const ReadOptions& options,
                const std::optional<PointCloud<double>>& points) {
  const auto mesh =
      result_or_refusal(bytes, [&](std::istream& in) { return read_mesh(in, "input", options); });
  if (!mesh) return;
  if (!points || points->coordinates != mesh->points.coordinates) fail("the mesh has other points");
  for (const auto face : mesh->faces) {
    if (!face.empty() && std::ranges::max(face) >= points->size()) fail("a corner is no vertex");
  }
}

/// The exact reading never takes a table's fast path, so this holds the two paths together.
void compare_with_exact(const PointCloud<double>& points, const std::string& bytes,
                        const ReadOptions& options) {
  std::istringstream in(bytes);
  PointCloud<Rational> exact;
  try {
    exact = read_points<Rational>(in, "input", options);
  } catch (const Error& error) {
    if (std::string(error.what()).find("exponent") != std::string::npos) return;
    fail(std::string("only the exact reading is refused: ") + error.what());
  }
  if (exact.dimension != points.dimension || exact.size() != points.size()) {
    fail("the exact reading has another shape");
  }
  if (bytes.starts_with("LASF")) return;  // its doubles are rounded twice
  for (std::size_t i = 0; i < points.coordinates.size(); ++i) {
    if (to_double(exact.coordinates[i]) != points.coordinates[i]) {
      fail("value " + std::to_string(i) + " is not the double nearest to the exact one");
    }
  }
}

void write_and_read_again(const PointCloud<double>& points) {
  for (const OutputFormat format : {OutputFormat::text, OutputFormat::csv, OutputFormat::json}) {
    std::ostringstream out;
    write_points(out, points.view(), format);
    const auto again = read_or_refuse<double>(out.str(), {});
    if (!again || again->dimension != points.dimension ||
        again->coordinates != points.coordinates) {
      fail("the points change when written as " + std::string(name_of(format)));
    }
  }
}

void check_one_reading(const std::string& bytes, const ReadOptions& options) {
  const auto points = read_or_refuse<double>(bytes, options);
  using enum InputFormat;
  const InputFormat format = options.format;
  if (format == json || format == wkt || format == table) check_polygon(bytes, options, points);
  if (format == off || format == obj || format == ply || format == stl)
    check_mesh(bytes, options, points);
  if (!points) return;
  if (points->size() * points->dimension != points->coordinates.size()) fail("a point is partial");
  if (points->coordinates.size() > bytes.size()) fail("there are more values than bytes");
  for (const double value : points->coordinates) {
    if (!std::isfinite(value)) fail("a value is not finite");
  }
  compare_with_exact(*points, bytes, options);
  if (points->size() > 0) write_and_read_again(*points);
}

/// Enough rows to settle a table's layout, since only those that follow can take the fast path.
std::string first_rows(std::size_t choice) {
  constexpr std::array<const char*, 4> rows = {"1.5 2\n", "a,1.5,2\n", "1,5;2\n", "1\t2\n"};
  const std::string row = rows[choice % rows.size()];
  std::string table = row[0] == 'a' ? "id,x,y\n" : "";
  for (int i = 0; i < 256; ++i) table += row;
  return table;
}

}  // namespace

void check_reading(InputFormat format, const std::uint8_t* data, std::size_t size) {
  const std::string bytes(data, data + size);
  ReadOptions options = {.format = format};
  if (size % 4 == 0) options.columns = {"2", "1"};
  check_one_reading(bytes, options);
  check_one_reading(bytes, {});
  if (format == InputFormat::table && size % 4 == 1) {
    check_one_reading(first_rows(size / 4) + bytes, options);
  }
}

}  // namespace keel::fuzz
