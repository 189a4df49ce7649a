#include <algorithm>
#include <string>
#include <utility>

#include "io/geometry_writer.hpp"
#include "io/write_cells.hpp"
#include "io/write_intersections.hpp"
#include "io/writers.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/kernel/exact_coordinates.hpp"

namespace keel::detail::io {
namespace {

void write_meeting_point(TextOutput& out, const ExactPoint& point, bool exact,
                         std::string_view separator) {
  if (exact) return out.join(exact_coordinates(point).data(), 2, separator);
  out.join(point.rounded().data(), 2, separator);
}

void summarize_intersections(TextOutput& out, std::size_t segments, const Intersections& found,
                             const IntersectionsWriteOptions& options) {
  constexpr std::size_t most_shown = 10;
  out.label("segments") << segments << '\n';
  if (options.any) {
    out.label("any meet") << (found.points.empty() ? "no\n" : "yes\n");
  } else {
    out.label("pairs") << found.pair_count << '\n';
    out.label("points") << found.points.size() << '\n';
  }
  for (std::size_t i = 0; i < std::min(most_shown, found.points.size()); ++i) {
    write_meeting_point(out << "  (", found.points[i], options.exact, ", ");
    (out << ") on segments ")
        .join(found.segments[i].first(std::min(most_shown, found.segments[i].size())), " ");
    out << (found.segments[i].size() > most_shown ? " ...\n" : "\n");
  }
  if (found.points.size() > most_shown) out << "  ...\n";
}

void write_intersections_json(TextOutput& out, std::size_t segments, const Intersections& found,
                              const IntersectionsWriteOptions& options) {
  JsonObject json(out);
  json.member("segments") << segments;
  json.member("meet") << (found.points.empty() ? "false" : "true");
  if (!options.any) json.member("pair_count") << found.pair_count;
  if (options.pairs) {
    json.member("pairs") << '[';
    const char* before = "[";
    for (const auto& [low, high] : found.pairs) {
      out << std::exchange(before, ", [") << low << ", " << high << ']';
    }
    out << ']';
  }
  write_each(json.member("points"), found.points.size(),
             [&](Index i) { write_exact_point(out, found.points[i], options.exact); });
  json.table("point_segments", found.segments);
  json.close();
}

void write_intersections_csv(TextOutput& out, const Intersections& found, bool exact) {
  out << "x,y,segments\n";
  for (std::size_t i = 0; i < found.points.size(); ++i) {
    write_meeting_point(out, found.points[i], exact, ",");
    (out << ',').join(found.segments[i], " ");
    out << '\n';
  }
}

void write_intersections_geometry(TextOutput& out, const Intersections& found,
                                  const IntersectionsWriteOptions& options) {
  const bool is_wkt = options.format == OutputFormat::wkt;
  GeometryWriter writer(out, options.format, found.points, options.exact && is_wkt);
  if (is_wkt) {
    writer.multi_point(all_indices(found.points.size()));
  } else {
    const auto properties = [&](std::size_t i) {
      (out << "\"segments\": [").join(found.segments[i], ", ");
      out << ']';
    };
    writer.features(found.points.size(), properties,
                    [&](std::size_t i) { writer.point(static_cast<Index>(i)); });
  }
  out << '\n';
}

}  // namespace

std::vector<OutputFormat> intersections_formats() {
  using enum OutputFormat;
  return {text, json, csv, wkt, geojson};
}

void write_intersections(std::ostream& out, std::size_t segments, const Intersections& found,
                         const IntersectionsWriteOptions& options) {
  require_format(options.format, intersections_formats(), "intersections");
  TextOutput output(out);
  if (options.format == OutputFormat::text) {
    summarize_intersections(output, segments, found, options);
  } else if (options.format == OutputFormat::json) {
    write_intersections_json(output, segments, found, options);
  } else if (options.format == OutputFormat::csv) {
    write_intersections_csv(output, found, options.exact);
  } else {
    write_intersections_geometry(output, found, options);
  }
  output.flush();
}

}  // namespace keel::detail::io
