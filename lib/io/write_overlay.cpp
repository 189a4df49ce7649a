#include "keel/io/write_overlay.hpp"

#include <algorithm>
#include <cmath>

#include "io/writers.hpp"
#include "keel/io/write_polygon.hpp"
#include "keel/overlay.hpp"
#include "keel/polygon/exact.hpp"
#include "keel/polygon/measures.hpp"

namespace keel::detail::io {
namespace {

bool fits_doubles(const Polygon& polygon) {
  return std::ranges::all_of(polygon.points(), [](const ExactPoint& point) {
    const auto [x, y] = point.rounded();
    return std::isfinite(x) && std::isfinite(y);
  });
}

Verdict summarize_overlay(TextOutput& out, const Polygon& result, bool exact) {
  constexpr std::size_t most_points_shown = 24;
  const double size = area(result);
  out.label("parts") << result.part_count() << '\n';
  out.label("holes") << result.ring_count() - result.part_count() << '\n';
  out.label("vertices") << result.points().size() << '\n';
  out.label("area") << (std::isfinite(size) ? text_of(size) : "too large for a double") << '\n';
  if (result.points().size() > most_points_shown) return {};
  if (exact) out.label("exact area") << text_of(exact_area(result)) << '\n';
  out.label("wkt") << keel::to_string(result, {.exact = exact}) << '\n';
  return exact ? Verdict{} : round_to_doubles(result).verdict;
}

Verdict write_overlay_json(TextOutput& out, const Polygon& result, bool exact) {
  JsonObject json(out);
  const Rational size = exact_area(result);
  json.string("area", text_of(size));
  json.number("rounded_area", to_double(size));
  json.member("parts") << result.part_count();
  json.member("holes") << result.ring_count() - result.part_count();
  Verdict verdict;
  if (fits_doubles(result)) {
    const RoundedPolygon rounded = round_to_doubles(result);
    verdict = rounded.verdict;
    json.string("wkt", keel::to_string(rounded.polygon));
    json.member("wkt_is_exact") << (rounded.is_exact ? "true" : "false");
    json.member("wkt_is_valid") << (verdict ? "true" : "false");
    if (!verdict) json.string("wkt_problem", verdict.problem);
  } else {
    json.member("wkt") << "null";
  }
  if (exact) json.string("exact_wkt", keel::to_string(result, {.exact = true}));
  json.close();
  return verdict;
}

}  // namespace

}  // namespace keel::detail::io

namespace keel {

std::vector<OutputFormat> overlay_formats() {
  using enum OutputFormat;
  return {text, json, wkt, geojson};
}

Verdict write_overlay(std::ostream& out, const Polygon& result,
                      const PolygonWriteOptions& options) {
  using namespace detail::io;
  const auto [format, exact] = options;
  require_format(format, overlay_formats(), "an overlay");
  if (format == OutputFormat::wkt && exact) {
    write_polygon(out, result, {.exact = true});
    return {};
  }
  if (format == OutputFormat::wkt || format == OutputFormat::geojson) {
    const RoundedPolygon rounded = round_to_doubles(result);
    write_polygon(out, rounded.polygon, {.format = format});
    return rounded.verdict;
  }
  TextOutput output(out);
  Verdict verdict = format == OutputFormat::json ? write_overlay_json(output, result, exact)
                                                 : summarize_overlay(output, result, exact);
  output.flush();
  return verdict;
}

}  // namespace keel
