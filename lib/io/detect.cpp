// Finds a file's format: by a magic number, then by the extension, then by the look of the text.

#include <algorithm>
#include <array>

#include "io/readers.hpp"

namespace keel {
namespace detail::io {
namespace {

/// How much of the start of a file is looked at to find its format.
constexpr std::size_t sniffed_bytes = std::size_t{64} << 10U;

struct InputName {
  std::string_view name;
  InputFormat format;
  std::string_view extensions;
};

constexpr std::array<InputName, 15> input_names = {
    {{"auto", InputFormat::automatic, ""},
     {"table", InputFormat::table, ""},
     {"csv", InputFormat::table, "csv"},
     {"tsv", InputFormat::table, "tsv tab"},
     {"xyz", InputFormat::xyz, "xyz"},
     {"qhull", InputFormat::qhull, ""},
     {"off", InputFormat::off, "off coff noff"},
     {"obj", InputFormat::obj, "obj"},
     {"ply", InputFormat::ply, "ply"},
     {"stl", InputFormat::stl, "stl"},
     {"npy", InputFormat::npy, "npy"},
     {"las", InputFormat::las, "las laz"},
     {"json", InputFormat::json, "json jsonl ndjson"},
     {"geojson", InputFormat::json, "geojson"},
     {"wkt", InputFormat::wkt, "wkt"}}};

InputFormat format_by_extension(std::string_view name) {
  const std::string extension = extension_of(name);
  for (const InputName& entry : input_names) {
    if (is_one_of(extension, entry.extensions)) return entry.format;
  }
  return InputFormat::automatic;
}

/// Text may hold a stray control character, but not one in every fifty bytes.
bool looks_binary(std::string_view bytes) {
  if (detect_encoding(bytes).unit > 1) return false;
  constexpr std::size_t examined_bytes = 1024;
  constexpr std::size_t strays_allowed = 2;
  constexpr std::size_t bytes_per_stray = 50;
  bytes = bytes.substr(0, examined_bytes);
  const auto controls =
      static_cast<std::size_t>(std::count_if(bytes.begin(), bytes.end(), [](unsigned char c) {
        return c < '\t' || (c > '\r' && c < 26);
      }));
  return controls > strays_allowed && controls * bytes_per_stray > bytes.size();
}

void refuse_archive(std::string_view bytes) {
  for (const std::string_view magic : {"\x1F\x8B", "BZh91AY", "\xFD\x37zXZ", "\x28\xB5\x2F\xFD"}) {
    if (bytes.starts_with(magic)) {
      refuse("the file is compressed; unpack it first, or pipe it in through zcat or the like");
    }
  }
  if (bytes.starts_with("PK\x03\x04")) {
    refuse("the file is a zip archive, such as .xlsx or .npz; save its points as CSV or .npy");
  }
}

InputFormat format_by_magic(std::string_view bytes, std::uint64_t size) {
  using enum InputFormat;
  if (bytes.starts_with("\x93NUMPY")) return npy;
  if (bytes.starts_with("LASF") && looks_binary(bytes)) return las;
  if (is_binary_ply(bytes)) return ply;
  if (fits_binary_stl(bytes, size)) return stl;
  refuse_archive(bytes);
  return automatic;
}

/// A pipe has no size to check the triangle count against. So this only checks that the count's top
/// byte is below any character of text.
bool may_be_binary_stl(std::string_view bytes, std::uint64_t size) {
  constexpr std::size_t top_of_count = 83;  // the last byte of the header
  return size == 0 && bytes.size() > top_of_count &&
         static_cast<unsigned char>(bytes[top_of_count]) < '\t';
}

bool is_binary(InputFormat format, std::string_view bytes, std::uint64_t size) {
  using enum InputFormat;
  if (format == ply) return is_binary_ply(bytes);
  if (format == stl) return fits_binary_stl(bytes, size) || looks_binary(bytes);
  return format == npy || format == las;
}

InputFormat format_by_text(std::string_view text) {
  using enum InputFormat;
  for (text = trim(text); text.starts_with('#'); text = trim(text)) take_line(text);
  if (std::string_view rest = text; is_one_of(trim(take_line(rest)), "ply")) return ply;
  if (looks_like_off(text)) return off;
  if (looks_like_ascii_stl(text)) return stl;
  std::string_view tokens = text;
  for (; tokens.starts_with("//"); tokens = trim(tokens)) take_line(tokens);
  if (looks_like_json(tokens)) return json;
  if (looks_like_wkt(tokens)) return wkt;
  if (looks_like_obj(text)) return obj;
  if (looks_like_qhull(text)) return qhull;
  return table;
}

/// Passes leading comments that would fill all that is sniffed.
void pass_long_comments(Source& source) {
  while (true) {
    std::string_view text = source.peek(sniffed_bytes);
    if (text.size() < sniffed_bytes) return;
    std::size_t comments = 0;
    for (std::size_t passed = 0; passed < sniffed_bytes / 2; ++comments) {
      const std::string_view line = take_line(text);
      if (!trim(line).empty() && !line.starts_with("# ")) return;
      passed += line.size() + 1;
    }
    // The last one stays, as it may be a table's header.
    if (comments == 1) return;
    while (--comments > 0) source.next_line(text);
  }
}

}  // namespace

InputFormat prepare(Source& source, const ReadOptions& options) {
  using enum InputFormat;
  const std::string_view bytes = source.peek(sniffed_bytes);
  InputFormat format = options.format;
  if (format == automatic) format = format_by_magic(bytes, source.size());
  if (format == automatic) format = format_by_extension(source.name());
  if (format == automatic && looks_binary(bytes)) {
    if (may_be_binary_stl(bytes, source.size())) return stl;
    refuse(
        "the file is neither text nor whole binary data of a known kind; --from names its format");
  }
  if (is_binary(format, bytes, source.size())) return format;

  source.decode_text();
  std::string_view line;
  for (std::size_t i = 0; i < options.skip; ++i) {
    if (!source.next_line(line)) refuse("the file has fewer lines than --skip passes over");
  }
  if (format != automatic) return format;
  if (options.delimiter != 0 || options.decimal != 0) return table;
  pass_long_comments(source);
  return format_by_text(source.peek(sniffed_bytes));
}

}  // namespace detail::io

std::vector<std::string_view> input_format_names() {
  std::vector<std::string_view> names;
  names.reserve(detail::io::input_names.size());
  for (const auto& entry : detail::io::input_names) names.push_back(entry.name);
  return names;
}

InputFormat input_format_named(std::string_view name) {
  const std::size_t row = detail::position_of_name(name, input_format_names(), "input format");
  return detail::io::input_names[row].format;
}

}  // namespace keel
