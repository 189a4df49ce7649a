#include <algorithm>
#include <array>

#include "io/text.hpp"
#include "io/writers.hpp"
#include "keel/error.hpp"

namespace keel {
namespace {

constexpr std::array<std::string_view, 14> output_names = {
    "text", "json",    "csv",   "off",      "obj",     "ply",     "stl",
    "wkt",  "geojson", "qhull", "qhull-fx", "qhull-i", "qhull-n", "qhull-o"};

}  // namespace

std::string_view name_of(OutputFormat format) {
  return output_names.at(static_cast<std::size_t>(format));
}

OutputFormat output_format_named(std::string_view name) {
  return static_cast<OutputFormat>(detail::position_of_name(name, output_names, "output format"));
}

std::optional<OutputFormat> output_format_of_path(std::string_view path) {
  const std::string extension = detail::io::extension_of(path);
  if (extension == "txt") return OutputFormat::text;
  const auto* const found = std::find(output_names.begin(), output_names.end(), extension);
  if (found == output_names.end()) return std::nullopt;
  return static_cast<OutputFormat>(found - output_names.begin());
}

std::vector<OutputFormat> point_formats() {
  using enum OutputFormat;
  return {text, json, csv, off, obj, ply, wkt, geojson, qhull};
}

std::vector<OutputFormat> hull_formats() {
  using enum OutputFormat;
  return {text, json, csv, off, obj, ply, stl, wkt, geojson, qhull_fx, qhull_i, qhull_n, qhull_o};
}

namespace detail::io {

void require_format(OutputFormat format, std::span<const OutputFormat> formats,
                    std::string_view what) {
  if (std::find(formats.begin(), formats.end(), format) != formats.end()) return;
  throw Error("the format " + std::string(name_of(format)) + " does not hold " + std::string(what));
}

void require_dimension(OutputFormat format, std::size_t dimension) {
  using enum OutputFormat;
  const bool is_geographic = format == wkt || format == geojson;
  const bool is_spatial = is_geographic || format == obj || format == ply || format == stl;
  if ((is_spatial && dimension > 3) || (is_geographic && dimension == 1)) {
    throw Error("the format " + std::string(name_of(format)) + " cannot hold points of dimension " +
                std::to_string(dimension) + "; json, csv and off can");
  }
}

}  // namespace detail::io
}  // namespace keel
