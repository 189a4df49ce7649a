#include <utility>

#include "io/writers.hpp"

namespace keel {
namespace detail::io {

std::string csv_heading(std::size_t dimension) {
  if (dimension <= 3) return std::string("x,y,z").substr(0, 2 * dimension - 1);
  std::string heading = "x1";
  for (std::size_t axis = 2; axis <= dimension; ++axis)
    heading.append(",x").append(std::to_string(axis));
  return heading;
}

PointWriter::PointWriter(std::ostream& out, OutputFormat format, std::uint64_t count,
                         std::size_t dimension)
    : out_(out) {
  using enum OutputFormat;
  require_format(format, point_formats(), "bare points");
  require_dimension(format, dimension);
  if (format == json || format == geojson) {
    out_ << (format == json ? "[" : R"({"type": "MultiPoint", "coordinates": [)");
    before_row_ = "\n  [";
    between_values_ = ", ";
    after_row_ = "]";
    between_rows_ = ",";
    closing_ = format == json ? "\n]\n" : "\n]}\n";
  } else if (format == wkt) {
    out_ << "MULTIPOINT " << (dimension == 3 ? "Z " : "") << (count == 0 ? "EMPTY" : "(");
    before_row_ = "(";
    after_row_ = ")";
    between_rows_ = ", ";
    closing_ = count == 0 ? "\n" : ")\n";
  } else {
    if (format == csv) out_ << csv_heading(dimension) << '\n';
    if (format == off) write_off_header(out_, dimension, count, 0);
    if (format == ply) write_ply_header(out_, count, {});
    if (format == qhull) out_ << dimension << " keel\n" << count << '\n';
    if (format == csv) between_values_ = ",";
    if (format == obj) before_row_ = "v ";
    if (format == off || format == obj || format == ply) after_row_ = padding_to_space(dimension);
    after_row_ += '\n';
  }
}

void PointWriter::write(PointView<double> points) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!std::exchange(is_first_, false)) out_ << between_rows_;
    out_ << before_row_;
    out_.join(points[i], points.dimension(), between_values_);
    out_ << after_row_;
  }
}

void PointWriter::finish() {
  out_ << closing_;
  out_.flush();
}

}  // namespace detail::io

void write_points(std::ostream& out, PointView<double> points, OutputFormat format) {
  detail::require_usable(points);
  detail::require_finite(points);
  detail::io::PointWriter writer(out, format, points.size(), points.dimension());
  writer.write(points);
  writer.finish();
}

}  // namespace keel
