#include "input.hpp"

#include <algorithm>
#include <fstream>
#include <iostream>
#include <sstream>

#include "detail/names.hpp"
#include "keel/error.hpp"
#include "platform/io/system.hpp"
#include "progress.hpp"

namespace keel::program {
namespace {

bool is_typed_in(const std::string& path) { return path == "-" && detail::is_terminal(stdin); }

char parse_delimiter(const std::string& typed) {
  const std::string name = detail::lower(typed);
  if (name == "tab" || name == "\\t") return '\t';
  if (name == "space") return ' ';
  if (name == "comma") return ',';
  if (name == "semicolon") return ';';
  if (name.size() == 1 && name.find_first_of("0123456789.+-eE\"#") != 0) return typed[0];
  throw Error("give comma, semicolon, tab, space, or one character that is no part of a number");
}

char parse_decimal_mark(const std::string& typed) {
  const std::string name = detail::lower(typed);
  if (name == "point" || name == ".") return '.';
  if (name == "comma" || name == ",") return ',';
  throw Error("give point or comma");
}

}  // namespace

std::vector<std::string> parse_columns(const std::string& list) {
  std::vector<std::string> columns;
  for (std::size_t start = 0; start <= list.size();) {
    const std::size_t end = std::min(list.find(',', start), list.size());
    std::string column = list.substr(start, end - start);
    column.erase(column.find_last_not_of(' ') + 1).erase(0, column.find_first_not_of(' '));
    if (column.empty()) throw Error("a column is missing in \"" + list + "\"");
    columns.push_back(column);
    start = end + 1;
  }
  return columns;
}

template <FileCoordinate T>
std::vector<T> parse_numbers(const std::string& option, const std::string& text) try {
  std::istringstream row(text);
  return read_points<T>(row, option, {.format = InputFormat::table, .decimal = '.'}).coordinates;
} catch (const Error& error) {
  throw UsageError(error.what());
}

template std::vector<double> parse_numbers(const std::string&, const std::string&);
template std::vector<Rational> parse_numbers(const std::string&, const std::string&);

std::string name_in_messages(const std::string& path) {
  return path == "-" ? "standard input" : path;
}

void with_input(const std::string& path,
                const std::function<void(std::istream&, const std::string&)>& read) {
  if (is_typed_in(path)) std::cerr << "keel: reading from the keyboard; Ctrl-D ends the input\n";
  if (path == "-") return read(std::cin, name_in_messages(path));
  std::ifstream file;
  detail::open_for_reading(file, path);
  read(file, path);
}

void Input::declare(Arguments& arguments, const std::string& file_help) {
  arguments.heading("Reading");
  arguments.text("FILE", "", file_help + "; - or none for standard input", path);
  declare_options(arguments);
}

void Input::declare(Arguments& arguments, const FileArgument& first, const FileArgument& second) {
  arguments.heading("Reading");
  arguments.text(first.name, "", first.help + "; - for standard input", path);
  arguments.require_last();
  arguments.text(second.name, "", second.help + "; - or none for standard input", second_path);
  declare_options(arguments);
}

void Input::declare_shape_and_points(Arguments& arguments, const FileArgument& shape,
                                     const FileArgument& points) {
  declare(arguments, shape, points);
  points_format_ = InputFormat::automatic;
  arguments.option("--points-from", "FORMAT",
                   "The format of " + points.name + ", as --from is that of " + shape.name +
                       ". The options for tables are for " + points.name,
                   [this](const std::string& name) { points_format_ = input_format_named(name); });
}

void Input::declare_options(Arguments& arguments) {
  if (offers_exact) {
    arguments.flag("--exact",
                   "Read decimals as the rationals they spell, and allow fractions such as 1/3",
                   exact);
  }
  arguments.option("--from", "FORMAT", "The input format: " + detail::listed(input_format_names()),
                   [this](const std::string& name) { options.format = input_format_named(name); });
  arguments.option("--columns", "LIST",
                   "The coordinates, by name or by position from 1, such as x,y or 2-4",
                   [this](const std::string& list) { options.columns = parse_columns(list); });
  arguments.option("--delimiter", "CHAR",
                   "What parts a table's cells: comma, semicolon, tab, space or a character",
                   [this](const std::string& name) { options.delimiter = parse_delimiter(name); });
  arguments.option("--decimal", "MARK", "A table's decimal mark: point or comma",
                   [this](const std::string& name) { options.decimal = parse_decimal_mark(name); });
  arguments.count("--skip", "Pass over the first N lines", options.skip);
}

std::vector<std::string> Input::both_paths() const {
  if (path == "-" && second_path == "-") {
    throw UsageError("only one of the two files can be standard input");
  }
  return {path, second_path};
}

ReadOptions Input::shape_options() const {
  return points_format_ ? ReadOptions{.format = options.format} : options;
}

ReadOptions Input::point_options() const {
  ReadOptions chosen = options;
  chosen.format = points_format_.value_or(options.format);
  return chosen;
}

Polygon Input::read_polygon(const std::string& file) const {
  Polygon polygon;
  read_with_progress(file, shape_options(),
                     [&](std::istream& in, const std::string& name, const ReadOptions& with) {
                       polygon = exact ? keel::read_polygon<Rational>(in, name, with)
                                       : keel::read_polygon<double>(in, name, with);
                     });
  return polygon;
}

std::vector<ExactSegment> Input::read_segments() const {
  std::vector<ExactSegment> segments;
  read_with_progress(path, options,
                     [&](std::istream& in, const std::string& name, const ReadOptions& with) {
                       segments = exact ? keel::read_segments<Rational>(in, name, with)
                                        : keel::read_segments<double>(in, name, with);
                     });
  return segments;
}

void Input::read_with_progress(const std::string& file, ReadOptions with, const Reader& reader) {
  with_input(file, [&](std::istream& in, const std::string& name) {
    Progress progress("reading", !is_typed_in(file));
    with.progress = [&](std::uint64_t done, std::uint64_t total) { progress.report(done, total); };
    reader(in, name, with);
  });
}

}  // namespace keel::program
