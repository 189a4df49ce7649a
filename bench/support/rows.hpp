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
  double target;  ///< for the ratio that its table gives, or 0 for none

  /// `sets` inputs of `count` points each, as the peers get them.
  std::function<std::vector<double>(std::size_t sets)> points;

  /// Puts the points in the form that keel gets, and returns the call to time.
  std::function<Race::Call(PointView<double> points, std::size_t sets, unsigned threads)> keel;

  std::string name() const {
    return std::to_string(dimension) + "d-" + set + "-" + std::to_string(count);
  }

  /// Small inputs come in many sets, so that no contender's branch predictor learns them.
  std::size_t sets = 1;
};

Row row_of(const std::string& set, std::size_t dimension, std::size_t count, double target,
           decltype(Row::points) points);

/// One of the sets of keel::generate_points.
Row generated_row(std::size_t dimension, const std::string& set, std::size_t count,
                  double target = 0);

using Change = std::function<void(std::vector<double>& coordinates, std::size_t dimension)>;

/// The row with its points changed, or with another way to hand them to keel.
Row variant(Row row, const std::string& label, const Change& change, decltype(Row::keel) keel = {});

Row with_workspace(const Row& row);

void round_to_floats(std::vector<double>& coordinates, std::size_t dimension);

/// A general rotation about the origin.
void turn(std::vector<double>& coordinates, std::size_t dimension);

std::vector<Row> uniform_rows_2d();
std::vector<Row> uniform_rows_3d();
std::vector<Row> uniform_rows_above_3d();

/// Other coordinate types, layouts and orders.
std::vector<Row> form_rows();

}  // namespace keel::bench
