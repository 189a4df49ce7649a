// NumPy's .npy, versions 1 to 3: a header that is a Python dictionary, then the array's bytes.

#include <algorithm>

#include "io/readers.hpp"

namespace keel::detail::io {
namespace {

struct NpyHeader {
  BinaryType type;
  bool by_columns = false;
  std::uint64_t rows = 0;
  std::uint64_t columns = 1;
};

std::string_view take_npy_bytes(Source& source, std::size_t count) {
  const std::string_view bytes = source.take(count);
  if (bytes.size() < count) refuse("the file is cut off in its NumPy header");
  return bytes;
}

/// The text from the value of `key` on.
std::string_view npy_value(std::string_view dictionary, const std::string& key) {
  const std::size_t colon = dictionary.find(':', dictionary.find(key));
  if (colon == std::string_view::npos) refuse("the NumPy header lacks " + key);
  return trim(dictionary.substr(colon + 1));
}

BinaryType npy_type(std::string_view value) {
  if (value.starts_with('[')) refuse("structured arrays are not supported; save a plain 2D array");
  value.remove_prefix(std::min<std::size_t>(value.size(), 1));
  const std::string_view name = value.substr(0, value.find_first_of("'\""));
  if (name.find_first_of("<>|=") != 0 || name != lower(name) ||
      !is_one_of(name.substr(1), "f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8 b1")) {
    refuse("the NumPy type " + quote(name) + " is not supported; save floats or integers");
  }
  using enum BinaryType::Kind;
  const auto kind = name[1] == 'f' ? real : name[1] == 'i' ? signed_integer : unsigned_integer;
  return {kind, static_cast<std::size_t>(name[2] - '0'), name[0] == '>'};
}

std::vector<std::uint64_t> npy_shape(std::string_view value) {
  const std::size_t close = value.find(')');
  if (!value.starts_with('(') || close == std::string_view::npos) refuse("the shape is no tuple");
  std::string text(value.substr(1, close - 1));
  // Python 2 wrote an L behind each number.
  std::replace_if(
      text.begin(), text.end(), [](char c) { return c == ',' || c == 'L'; }, ' ');
  std::vector<std::uint64_t> shape;
  std::string_view rest = text;
  for (auto word = take_word(rest); !word.empty(); word = take_word(rest)) {
    shape.push_back(require_count(word, "the length of an axis"));
  }
  return shape;
}

NpyHeader read_npy_header(Source& source) {
  if (source.take(6) != "\x93NUMPY") refuse("this is not a NumPy .npy file");
  const std::uint64_t version = load_bits(take_npy_bytes(source, 2).substr(0, 1));
  if (version < 1 || version > 3) refuse("NumPy format " + std::to_string(version) + " is unknown");
  const std::uint64_t length = load_bits(take_npy_bytes(source, version == 1 ? 2 : 4));
  if (length > max_line_length) {
    refuse("the header is longer than the limit of " + counted(max_line_length, "byte"));
  }
  const std::string_view dictionary = take_npy_bytes(source, length);
  const BinaryType type = npy_type(npy_value(dictionary, "descr"));
  const std::vector<std::uint64_t> shape = npy_shape(npy_value(dictionary, "shape"));
  if (shape.empty() || shape.size() > 2) {
    refuse("the array has " + counted(shape.size(), "dimension") +
           "; reshape it to one point a row");
  }
  return {type, npy_value(dictionary, "fortran_order").starts_with("True"), shape[0],
          shape.size() == 2 ? shape[1] : 1};
}

void read_npy_rows(Source& source, const NpyHeader& header, PointSink& sink) {
  const std::size_t row_size = header.columns * header.type.size;
  for (std::uint64_t i = 0; i < header.rows; ++i) {
    const std::string_view row = source.take(row_size);
    if (row.size() < row_size) refuse_cut_off(i, header.rows, "points");
    for (std::size_t at = 0; at < row_size; at += header.type.size)
      sink.add(header.type, row.substr(at));
    sink.end_point();
  }
}

/// Adds the points of a block that holds `rows` of them, column by column.
void add_npy_block(std::string_view block, std::size_t rows, const NpyHeader& header,
                   PointSink& sink) {
  for (std::size_t row = 0; row < rows; ++row) {
    for (std::size_t column = 0; column < header.columns; ++column) {
      sink.add(header.type, block.substr((column * rows + row) * header.type.size));
    }
    sink.end_point();
  }
}

/// In column-major order no point is complete before the last column. So a large file is read a
/// piece of each column at a time. A pipe cannot seek, so its array is held in memory whole.
void read_npy_columns(Source& source, const NpyHeader& header, PointSink& sink) {
  constexpr std::size_t block_bytes = std::size_t{256} << 10U;
  const std::size_t row_size = header.columns * header.type.size;
  const std::uint64_t size = std::min(header.rows, UINT64_MAX / row_size) * row_size;
  const std::uint64_t start = source.position();
  if (size <= block_bytes || source.size() <= start) {
    const std::string_view array = source.take(size);
    if (array.size() < size) refuse_cut_off(array.size() / row_size, header.rows, "points");
    return add_npy_block(array, header.rows, header, sink);
  }
  if (const std::uint64_t present = source.size() - start; present < size) {
    refuse_cut_off(present / row_size, header.rows, "points");
  }
  const std::size_t block_rows = block_bytes / row_size + 1;
  for (std::uint64_t first = 0; first < header.rows; first += block_rows) {
    const std::size_t rows = std::min<std::uint64_t>(block_rows, header.rows - first);
    std::string block;
    for (std::size_t column = 0; column < header.columns; ++column) {
      block += source.bytes_at(start + (column * header.rows + first) * header.type.size,
                               rows * header.type.size);
    }
    source.skip(block.size());
    add_npy_block(block, rows, header, sink);
  }
}

}  // namespace

void read_npy(Source& source, PointSink& sink) {
  const NpyHeader header = read_npy_header(source);
  if (header.columns == 0) refuse("the array has no columns");
  sink.expect_fields(header.columns);
  if (header.by_columns) {
    read_npy_columns(source, header, sink);
  } else {
    read_npy_rows(source, header, sink);
  }
  source.require_end();
}

}  // namespace keel::detail::io
