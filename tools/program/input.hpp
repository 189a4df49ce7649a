#pragma once

#include <concepts>
#include <functional>
#include <iosfwd>
#include <optional>
#include <string>
#include <vector>

#include "command_line.hpp"
#include "io/read_shape.hpp"
#include "keel/io/read.hpp"
#include "keel/io/read_mesh.hpp"
#include "keel/io/read_polygon.hpp"
#include "keel/io/read_segments.hpp"
#include "keel/rational.hpp"

namespace keel::program {

/// The path, or "standard input" for "-".
std::string name_in_messages(const std::string& path);

/// Calls `read` with the file at `path`, or with standard input for "-", and its name for messages.
void with_input(const std::string& path,
                const std::function<void(std::istream&, const std::string&)>& read);

/// A positional argument: what the help calls it, such as "POLYGON", and says of it.
struct FileArgument {
  std::string name;
  std::string help;
};

/// The arguments that every subcommand has for reading its input.
struct Input {
  std::string path = "-";
  std::string second_path = "-";
  ReadOptions options;
  bool exact = false;

  /// Clear this before declaring the arguments of a command that works only on doubles.
  bool offers_exact = true;

  /// The positional FILE, and --exact, --from, --columns and the rest under their own heading.
  void declare(Arguments& arguments, const std::string& file_help);

  /// The same for two files, `path` and `second_path`, to both of which the options apply.
  void declare(Arguments& arguments, const FileArgument& first, const FileArgument& second);

  /// The same for a polygon or mesh and then a file of points. --from is for the shape, and
  /// --points-from and the options for tables are for the points.
  void declare_shape_and_points(Arguments& arguments, const FileArgument& shape,
                                const FileArgument& points);

  /// Both files, for Output::prepare. Throws if both are standard input.
  std::vector<std::string> both_paths() const;

  Polygon read_polygon(const std::string& file) const;
  std::vector<ExactSegment> read_segments() const;

  template <FileCoordinate T>
  IndexedMesh<T> read_mesh(const std::string& file) const {
    IndexedMesh<T> mesh;
    read_with_progress(file, shape_options(),
                       [&](std::istream& in, const std::string& name, const ReadOptions& with) {
                         mesh = keel::read_mesh<T>(in, name, with);
                       });
    return mesh;
  }

  /// A polygon or a mesh, whichever the file's format holds.
  template <FileCoordinate T>
  detail::io::Shape<T> read_shape(const std::string& file) const {
    detail::io::Shape<T> shape;
    read_with_progress(file, shape_options(),
                       [&](std::istream& in, const std::string& name, const ReadOptions& with) {
                         shape = detail::io::read_shape<T>(in, name, with);
                       });
    return shape;
  }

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
    read_with_progress(file, point_options(),
                       [&](std::istream& in, const std::string& name, const ReadOptions& with) {
                         points = read_points<T>(in, name, with);
                       });
    return points;
  }

 private:
  using Reader = std::function<void(std::istream&, const std::string&, const ReadOptions&)>;
  static void read_with_progress(const std::string& file, ReadOptions with, const Reader& reader);
  void declare_options(Arguments& arguments);
  ReadOptions shape_options() const;
  ReadOptions point_options() const;

  std::optional<InputFormat> points_format_;  // set where points follow a shape
};

/// The list that --columns takes.
std::vector<std::string> parse_columns(const std::string& list);

/// The numbers in the value of an option, which mean what they would in the input.
template <FileCoordinate T>
std::vector<T> parse_numbers(const std::string& option, const std::string& text);

}  // namespace keel::program
