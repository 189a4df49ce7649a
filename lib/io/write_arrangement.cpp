#include "io/write_arrangement.hpp"

#include <algorithm>

#include "io/write_cells.hpp"
#include "keel/kernel/exact_coordinates.hpp"

namespace keel::detail::io {
namespace {

std::size_t count_distinct_lines(const Arrangement& lines) {
  std::size_t count = 0;
  for (Index row = 0; row < lines.representatives().size(); ++row) {
    if (lines.representatives()[row] == row) ++count;
  }
  return count;
}

std::size_t count_unbounded_faces(const Dcel& dcel) {
  std::size_t count = 0;
  for (Index face = 0; face < dcel.face_count(); ++face) {
    if (!dcel.is_bounded(face)) ++count;
  }
  return count;
}

void summarize_arrangement(TextOutput& out, const Arrangement& lines,
                           const std::optional<ClippedArrangement>& clipped) {
  const Dcel& dcel = lines.dcel();
  const std::size_t distinct = count_distinct_lines(lines);
  out.label("lines") << lines.representatives().size();
  if (distinct < lines.representatives().size()) out << " (" << distinct << " distinct)";
  (out << '\n').label("vertices") << dcel.vertex_count() << '\n';
  out.label("edges") << dcel.edge_count() << '\n';
  out.label("faces") << dcel.face_count() << " (" << count_unbounded_faces(dcel) << " unbounded)\n";
  if (!clipped) return;
  out.label("faces in the box") << std::ranges::count_if(clipped->faces, [](auto ring) {
    return !ring.empty();
  }) << '\n';
}

void list_arrangement(TextOutput& out, JsonObject& json, const Arrangement& lines, bool exact) {
  const Dcel& dcel = lines.dcel();
  write_each(json.member("vertices"), dcel.vertex_count(),
             [&](Index v) { write_exact_point(out, dcel.point(v), exact); });
  write_each(json.member("edges"), dcel.edge_count(), [&](Index e) {
    out << R"({"line": )" << lines.line_of(e);
    write_index_list(out << R"(, "vertices": )",
                     std::array{dcel.origin(2 * e), dcel.target(2 * e)});
    write_index_list(out << R"(, "faces": )", std::array{dcel.face(2 * e), dcel.face(2 * e + 1)});
    out << '}';
  });
  std::vector<Index> corners;
  write_each(json.member("faces"), dcel.face_count(), [&](Index face) {
    corners.clear();
    for (const Index h : dcel.outer_boundary(face)) corners.push_back(dcel.origin(h));
    write_index_list(out, corners);
  });
}

void write_arrangement_json(TextOutput& out, const Arrangement& lines,
                            const std::optional<ClippedArrangement>& clipped,
                            const ArrangementWriteOptions& options) {
  const Dcel& dcel = lines.dcel();
  JsonObject json(out);
  json.member("lines") << lines.representatives().size();
  json.member("distinct_lines") << count_distinct_lines(lines);
  json.member("vertex_count") << dcel.vertex_count();
  json.member("edge_count") << dcel.edge_count();
  json.member("face_count") << dcel.face_count();
  json.member("unbounded_face_count") << count_unbounded_faces(dcel);
  if (clipped) {
    write_each(json.member("vertices"), clipped->vertices.size(),
               [&](Index v) { write_exact_point(out, clipped->vertices[v], options.exact); });
    json.table("faces", clipped->faces);
  } else if (options.list) {
    list_arrangement(out, json, lines, options.exact);
  }
  json.close();
}

}  // namespace

ExactBox box_around(const Arrangement& lines) {
  if (lines.dcel().vertex_count() > 0) return box_around(arrays_of(lines.dcel()).points);
  std::vector<ExactPoint> points;
  for (const Index row : lines.representatives()) points.push_back(lines.line(row)[0]);
  return box_around(points);
}

ExactBox box_around_most(const Arrangement& lines) {
  std::vector<ExactPoint> points = arrays_of(lines.dcel()).points;
  if (points.empty()) return box_around(lines);
  // The core is the box that is left when this share of the points is cut from each side.
  constexpr std::size_t trimmed_one_in = 8;
  const auto trimmed = static_cast<std::ptrdiff_t>(points.size() / trimmed_one_in);
  std::array<Rational, 2> low;
  std::array<Rational, 2> high;
  for (std::size_t axis = 0; axis < 2; ++axis) {
    const auto coordinate_at = [&](std::vector<ExactPoint>::iterator rank) {
      std::ranges::nth_element(points, rank, [axis](const ExactPoint& a, const ExactPoint& b) {
        return ExactPointPredicates::compare(a, b, axis) == Sign::negative;
      });
      return exact_coordinates(*rank)[axis];
    };
    low[axis] = coordinate_at(points.begin() + trimmed);
    high[axis] = coordinate_at(points.end() - 1 - trimmed);
  }
  // What lies within half the core's size of it is kept too, so an even spread loses nothing.
  const Rational reach = std::max<Rational>(high[0] - low[0], high[1] - low[1]) / 2;
  const ExactPoint least(Rational(low[0] - reach), Rational(low[1] - reach));
  const ExactPoint greatest(Rational(high[0] + reach), Rational(high[1] + reach));
  const auto is_far = [&](const ExactPoint& point, std::size_t axis) {
    return ExactPointPredicates::compare(point, least, axis) == Sign::negative ||
           ExactPointPredicates::compare(point, greatest, axis) == Sign::positive;
  };
  std::erase_if(points,
                [&](const ExactPoint& point) { return is_far(point, 0) || is_far(point, 1); });
  return box_around(points);
}

void write_collinear_triple(std::ostream& out, std::size_t points,
                            const std::optional<std::array<Index, 3>>& triple,
                            OutputFormat format) {
  require_format(format, std::array{OutputFormat::text, OutputFormat::json}, "a test's answer");
  TextOutput output(out);
  if (format == OutputFormat::text) {
    output.label("points") << points << '\n';
    output.label("collinear") << (triple ? "" : "no three");
    if (triple) output.join(*triple, " ");
    output << '\n';
  } else {
    JsonObject json(output);
    json.member("points") << points;
    if (triple) {
      json.indices("collinear", *triple);
    } else {
      json.member("collinear") << "null";
    }
    json.close();
  }
  output.flush();
}

}  // namespace keel::detail::io

namespace keel {

std::vector<OutputFormat> arrangement_formats() {
  using enum OutputFormat;
  return {text, json, wkt, geojson};
}

void write_arrangement(std::ostream& out, const Arrangement& lines,
                       const ArrangementWriteOptions& options) {
  using namespace detail::io;
  using enum OutputFormat;
  const OutputFormat format = options.format;
  require_format(format, arrangement_formats(), "an arrangement");
  std::optional<ClippedArrangement> clipped;
  if (options.box || format == wkt || format == geojson) {
    const auto [low, high] = options.box ? *options.box : box_around(lines);
    clipped = clip(lines, low, high);
  }
  TextOutput output(out);
  if (format == text) {
    summarize_arrangement(output, lines, clipped);
  } else if (format == json) {
    write_arrangement_json(output, lines, clipped, options);
  } else {
    write_cell_features(output, rounded_cells(clipped->vertices, clipped->faces), format, "face");
  }
  output.flush();
}

}  // namespace keel
