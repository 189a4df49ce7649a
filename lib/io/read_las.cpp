// ASPRS LAS 1.0 to 1.4. Every point format starts with three 32-bit integers, and a coordinate is
// such an integer times the header's scale, plus its offset.

#include <array>

#include "io/readers.hpp"

namespace keel::detail::io {
namespace {

struct LasHeader {
  std::uint64_t points_at = 0;
  std::uint64_t count = 0;
  std::size_t record_size = 0;
  std::array<double, 3> scale = {};
  std::array<double, 3> offset = {};
  bool may_have_trailer = false;  // waveforms or extended records, from version 1.3 on
};

LasHeader peek_las_header(Source& source) {
  constexpr std::size_t first_header_size = 227;
  // The offsets of the header's fields, in bytes.
  constexpr std::size_t major_version_at = 24;
  constexpr std::size_t minor_version_at = 25;
  constexpr std::size_t header_size_at = 94;
  constexpr std::size_t points_offset_at = 96;
  constexpr std::size_t point_format_at = 104;  // LAZ sets one of its top two bits
  constexpr std::size_t record_size_at = 105;
  constexpr std::size_t count_at = 107;
  constexpr std::size_t scales_at = 131;
  constexpr std::size_t offsets_at = 155;
  constexpr std::size_t long_count_at = 247;
  const std::string_view bytes = source.peek(long_count_at + 8);
  const auto field = [&](std::size_t at, std::size_t size) {
    if (bytes.size() < at + size) refuse("the file is cut off in its LAS header");
    return load_bits(bytes.substr(at, size));
  };
  if (!bytes.starts_with("LASF")) refuse("this is not a LAS file");
  if (field(point_format_at, 1) >= 64)
    refuse("the points are compressed (LAZ); unpack them with laszip first");
  const std::uint64_t minor_version = field(minor_version_at, 1);
  if (field(major_version_at, 1) != 1 || minor_version > 4)
    refuse("only LAS 1.0 to 1.4 are supported");

  LasHeader header = {.points_at = field(points_offset_at, 4),
                      .count = field(count_at, 4),
                      .record_size = field(record_size_at, 2),
                      .may_have_trailer = minor_version >= 3};
  if (minor_version == 4 && field(long_count_at, 8) != 0) header.count = field(long_count_at, 8);
  if (header.points_at < std::max<std::uint64_t>(first_header_size, field(header_size_at, 2))) {
    refuse("the LAS header puts the points inside itself");
  }
  if (header.record_size < 12) refuse("the LAS point records are too short to hold coordinates");
  for (std::size_t axis = 0; axis < 3; ++axis) {
    header.scale[axis] = std::bit_cast<double>(field(scales_at + 8 * axis, 8));
    header.offset[axis] = std::bit_cast<double>(field(offsets_at + 8 * axis, 8));
    if (!std::isnormal(header.scale[axis]) || !std::isfinite(header.offset[axis])) {
      refuse("the LAS header has a scale that is zero, or a scale or offset that is not finite");
    }
  }
  return header;
}

}  // namespace

void read_las(Source& source, PointSink& sink) {
  constexpr BinaryType int32 = {BinaryType::signed_integer, 4, false};
  const LasHeader header = peek_las_header(source);
  sink.expect_fields(3);
  if (!source.skip(header.points_at)) refuse("the file is cut off before its points");
  for (std::uint64_t i = 0; i < header.count; ++i) {
    const std::string_view record = source.take(header.record_size);
    if (record.size() < header.record_size) refuse_cut_off(i, header.count, "points");
    for (std::size_t axis = 0; axis < 3; ++axis) {
      const std::int64_t steps = int32.signed_value(record.substr(4 * axis));
      if (sink.exact()) {
        sink.add(scaled_numeral(steps, header.scale[axis], header.offset[axis]));
      } else {
        sink.add(static_cast<double>(steps) * header.scale[axis] + header.offset[axis]);
      }
    }
    sink.end_point();
  }
  // A writer that was stopped leaves a count of 0 above its points.
  if (!header.may_have_trailer || header.count == 0) source.require_end();
}

}  // namespace keel::detail::io
