#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Reading points from files and streams. docs/formats.md describes each format.
///
/// ```cpp
/// keel::PointCloud<double> cloud = keel::read_points("towns.csv", {.columns = {"x", "y"}});
/// auto outline = keel::convex_hull(cloud.view());
/// ```

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "keel/kernel/point_view.hpp"

namespace keel {

/// The formats that keel reads.
enum class InputFormat {
  automatic,  ///< Whichever the file's signature, extension or text shows.
  table,      ///< Rows of numbers, as CSV, TSV or plain text.
  xyz,        ///< A table with three coordinates, which as a rule are its first columns.
  qhull,      ///< Qhull's input, as rbox writes it.
  off,        ///< The Object File Format, as text.
  obj,        ///< Wavefront OBJ.
  ply,        ///< PLY, in ASCII or either byte order.
  stl,        ///< STL, in ASCII or binary.
  npy,        ///< A NumPy array. One with a single axis holds points on a line.
  las,        ///< Uncompressed LAS.
  json,       ///< Nested arrays, objects with x and y, or GeoJSON.
  wkt,        ///< Well-known text.
};

/// Returns the names that `--from` takes.
std::vector<std::string_view> input_format_names();

/// Returns the format with this name. If there is none, it throws an error that lists the names.
InputFormat input_format_named(std::string_view name);

/// How a file is read. Error messages call each option by the program's flag for it, such as
/// `--columns`.
struct ReadOptions {
  /// The format, if you do not want it detected.
  InputFormat format = InputFormat::automatic;

  /// The columns that hold the coordinates, in order. Each entry is a name, a position counted from
  /// 1, or a range such as "2-4".
  ///
  /// If this is empty and no columns name axes, every column is read except those whose names mark
  /// them as ids or text. Above numbers, a name such as "NO" or "body mass index" counts as a
  /// coordinate, unless it heads the first column and that counts up by one.
  std::vector<std::string> columns = {};

  /// Whether columns named x, y, z or the like leave the others out. Turn it off for rows that are
  /// not points, such as half-spaces.
  bool axes_by_name = true;

  /// The character that separates a table's cells, where ' ' stands for any run of blanks. 0
  /// detects it.
  char delimiter = 0;

  /// A table's decimal mark, which is '.' or ','. 0 detects it.
  char decimal = 0;

  /// The number of lines to pass over at the start of a text file.
  std::size_t skip = 0;

  /// Is called now and then with the number of bytes read and their total, which is 0 if it is
  /// unknown.
  std::function<void(std::uint64_t done, std::uint64_t total)> progress = {};
};

/// A type in which a file can be read. With double, a decimal means the nearest double. With
/// Rational, from keel/rational.hpp, a decimal means itself, and fractions such as 1/3 are allowed.
template <class T>
concept FileCoordinate = WideCoordinate<T> && !std::integral<T>;

/// Points that own their coordinates. Point i is record i of its file.
template <FileCoordinate T>
struct PointCloud {
  /// The coordinates, one point after another.
  std::vector<T> coordinates;

  /// The number of coordinates of a point. It is 0 if a file has no points and does not state one.
  std::size_t dimension = 0;

  /// The names of the columns that were read, fit to print, if the file names them.
  std::vector<std::string> columns;

  /// Returns the number of points.
  std::size_t size() const { return dimension == 0 ? 0 : coordinates.size() / dimension; }

  /// Returns the points in the form that keel's algorithms take. The view is valid until the cloud
  /// is changed or destroyed.
  PointView<T> view() const& { return {coordinates.data(), size(), dimension}; }
  PointView<T> view() const&& = delete;
};

/// Reads the points of a file. Throws a keel::Error that names the file, the line or byte, and the
/// cause. A mesh's faces are read only to make sure that the file is whole.
template <FileCoordinate T = double>
PointCloud<T> read_points(const std::string& path, const ReadOptions& options = {});

/// Reads a stream, which need not seek. `name` is for messages, and its extension hints the format.
template <FileCoordinate T = double>
PointCloud<T> read_points(std::istream& in, const std::string& name,
                          const ReadOptions& options = {});

/// Hands the points to `consume` in order, some thousands at a time, and keeps none. A fault late
/// in the file is thrown after earlier points have been handed over. The cloud that it returns has
/// the dimension and the columns, and no points.
template <FileCoordinate T = double>
PointCloud<T> read_chunks(std::istream& in, const std::string& name, const ReadOptions& options,
                          const std::function<void(PointView<std::type_identity_t<T>>)>& consume);

namespace detail {

/// Opens a file for the readers, or throws an error that says why it cannot.
void open_for_reading(std::ifstream& file, const std::string& path);

}  // namespace detail

}  // namespace keel
