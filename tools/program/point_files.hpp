#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "input.hpp"

namespace keel::program {

class Progress;

/// Any number of files, read as one list of points.
class PointFiles {
 public:
  void declare(Arguments& arguments);

  /// The same without --exact.
  void declare_doubles(Arguments& arguments) {
    input_.offers_exact = false;
    declare(arguments);
  }

  bool exact() const { return input_.exact; }

  /// All of them, for Output::prepare. Throws if standard input comes twice.
  std::vector<std::string> paths() const;

  /// Whether the points come from the keyboard, where a bar would be in the way.
  bool are_typed_in() const;

  template <FileCoordinate T>
  PointCloud<T> read() const;

  /// As read_chunks.
  template <FileCoordinate T>
  PointCloud<T> stream(Progress& progress, const std::function<void(PointView<T>)>& consume) const;

 private:
  /// The same, having made sure that none is missing before the first is read.
  std::vector<std::string> readable_paths() const;

  Input input_;
  std::vector<std::string> more_paths_;
};

}  // namespace keel::program
