#include "io/write_locations.hpp"

#include "io/writers.hpp"

namespace keel::detail::io {
namespace {

std::string_view location_name(Location location) {
  if (location == Location::boundary) return "boundary";
  return location == Location::inside ? "inside" : "outside";
}

void summarize_locations(TextOutput& out, std::span<const Location> locations) {
  out.label("points") << locations.size() << '\n';
  for (const Location wanted : {Location::inside, Location::boundary, Location::outside}) {
    std::vector<Index> points;
    for (Index i = 0; i < locations.size(); ++i) {
      if (locations[i] == wanted) points.push_back(i);
    }
    out.label(location_name(wanted)).abridge(points);
    out << '\n';
  }
}

void write_locations_json(TextOutput& out, std::span<const Location> locations) {
  JsonObject json(out);
  json.member("points") << locations.size();
  json.member("locations") << '[';
  for (std::size_t i = 0; i < locations.size(); ++i) {
    out << (i == 0 ? "\"" : ", \"") << location_name(locations[i]) << '"';
  }
  out << ']';
  json.close();
}

}  // namespace

std::vector<OutputFormat> location_formats() {
  return {OutputFormat::text, OutputFormat::json, OutputFormat::csv};
}

void write_locations(std::ostream& out, std::span<const Location> locations, OutputFormat format) {
  require_format(format, location_formats(), "locations");
  TextOutput output(out);
  if (format == OutputFormat::text) summarize_locations(output, locations);
  if (format == OutputFormat::json) write_locations_json(output, locations);
  if (format == OutputFormat::csv) {
    output << "point,location\n";
    for (std::size_t i = 0; i < locations.size(); ++i) {
      output << i << ',' << location_name(locations[i]) << '\n';
    }
  }
  output.flush();
}

}  // namespace keel::detail::io
