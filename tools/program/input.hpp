#pragma once

#include <concepts>
#include <functional>
#include <iosfwd>
#include <string>

#include "command_line.hpp"
#include "keel/io/read.hpp"
#include "keel/rational.hpp"

namespace keel::program {

/// Calls `read` with the file at `path`, or with standard input for "-", and its name for messages.
void with_input(const std::string& path,
                const std::function<void(std::istream&, const std::string&)>& read);

/// The arguments that every subcommand has for reading points.
struct Input {
  std::string path = "-";
  ReadOptions options;
  bool exact = false;

  /// The positional FILE, and --exact, --from, --columns and the rest under their own heading.
  void declare(Arguments& arguments, const std::string& file_help);

  /// Calls `use` with the points: a PointCloud of Rational if `exact`, and otherwise of double.
  template <std::invocable<PointCloud<double>> Use>
  auto with_points(const Use& use) const {
    return exact ? use(read<Rational>()) : use(read<double>());
  }

  template <FileCoordinate T>
  PointCloud<T> read() const {
    return read<T>(path);
  }

  /// Another file, with the same options.
  template <FileCoordinate T>
  PointCloud<T> read(const std::string& file) const {
    PointCloud<T> points;
    read_with_progress(file,
                       [&](std::istream& in, const std::string& name, const ReadOptions& with) {
                         points = read_points<T>(in, name, with);
                       });
    return points;
  }

 private:
  using Reader = std::function<void(std::istream&, const std::string&, const ReadOptions&)>;
  void read_with_progress(const std::string& file, const Reader& reader) const;
};

/// "a, b, c".
std::string comma_list(const std::vector<std::string_view>& names);

}  // namespace keel::program
