#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <vector>

#include "keel/kernel/point_view.hpp"
#include "support/race.hpp"

namespace keel::bench {

/// One input of the hull benchmark.
struct Row {
  std::string set;
  std::size_t dimension;
  std::size_t count;
  double target;  ///< times faster than the faster peer, or 0 for none

  /// `sets` inputs of `count` points each, as the peers get them.
  std::function<std::vector<double>(std::size_t sets)> points;

  /// Puts the points in the form that keel gets, and returns the call to time.
  std::function<Race::Call(PointView<double> points, std::size_t sets, unsigned threads)> keel;

  bool on_two_threads = false;

  std::string name() const {
    return std::to_string(dimension) + "d-" + set + "-" + std::to_string(count);
  }

  /// Small inputs come in many sets, so that no contender's branch predictor learns them.
  std::size_t sets = 1;
};

Row generated_row(std::size_t dimension, const std::string& set, std::size_t count,
                  double target = 0);

/// The generated sets, then other types, layouts and orders, then the files given.
std::vector<Row> hull_rows(const std::vector<std::string>& files);

}  // namespace keel::bench
