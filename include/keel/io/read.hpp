#pragma once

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

enum class InputFormat {
  automatic,  ///< by the name's extension and the content
  table,      ///< rows of numbers: CSV, TSV or plain text
  xyz,        ///< a table whose coordinates are its first three columns
  qhull,      ///< Qhull's input, as rbox writes it
  off,
  obj,
  ply,
  stl,
  npy,
  las,
  json,  ///< nested arrays, objects with x and y, or GeoJSON
  wkt,
};

/// The names that `--from` takes.
std::vector<std::string_view> input_format_names();

/// Throws an error that lists the names.
InputFormat input_format_named(std::string_view name);

/// Error messages call each option by the program's flag for it, such as --columns.
struct ReadOptions {
  InputFormat format = InputFormat::automatic;

  /// The coordinates, in order: names, positions counted from 1, or ranges such as "2-4".
  std::vector<std::string> columns = {};

  /// Whether columns named x, y, z or the like leave the others out. Turn it off for rows that are
  /// not points, such as half-spaces.
  bool axes_by_name = true;

  /// What separates a table's cells, ' ' standing for any run of blanks. 0 finds out.
  char delimiter = 0;

  /// A table's decimal mark, '.' or ','. 0 finds out.
  char decimal = 0;

  /// Lines to pass over at the start of a text file.
  std::size_t skip = 0;

  /// Called now and then with the bytes read and their total, which is 0 if unknown.
  std::function<void(std::uint64_t done, std::uint64_t total)> progress = {};
};

/// double, for which a decimal means the nearest double; or, with keel/rational.hpp, Rational, for
/// which it means itself and fractions such as 1/3 are allowed.
template <class T>
concept FileCoordinate = WideCoordinate<T> && !std::integral<T>;

/// Points that own their coordinates. Point i is record i of its file.
template <FileCoordinate T>
struct PointCloud {
  std::vector<T> coordinates;  ///< row-major
  std::size_t dimension = 0;   ///< 0 if a file has no points and does not say

  /// The names of the columns that were read, fit to print, if the file names them.
  std::vector<std::string> columns;

  std::size_t size() const { return dimension == 0 ? 0 : coordinates.size() / dimension; }
  PointView<T> view() const& { return {coordinates.data(), size(), dimension}; }
  PointView<T> view() const&& = delete;
};

/// Reads a file. Throws a keel::Error that names the file, the line or byte, and the cause.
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
