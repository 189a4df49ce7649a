#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "keel/kernel/point_view.hpp"
#include "support/random.hpp"

namespace keel::test {

/// Named points, row by row.
template <Coordinate T>
struct NamedPointsOf {
  std::string name;
  std::size_t dimension = 0;
  std::vector<T> coordinates = {};

  std::size_t size() const { return coordinates.size() / dimension; }
  const T* operator[](std::size_t i) const { return coordinates.data() + i * dimension; }
  PointView<T> view() const { return {coordinates.data(), size(), dimension}; }
  void add(const std::vector<T>& point) {
    coordinates.insert(coordinates.end(), point.begin(), point.end());
  }
};

using NamedPoints = NamedPointsOf<double>;

/// The same points in a random order.
NamedPoints permuted(const NamedPoints& points, Random& random);

/// The same points in lexicographic order.
NamedPoints sorted(const NamedPoints& points);

/// The points times 2^exponent, unless that would round or overflow.
std::optional<NamedPoints> scaled(const NamedPoints& points, int exponent);

/// The exponents for which scaled() succeeds: down among the subnormals, and up to the brink.
struct ExponentRange {
  int lowest = 0;
  int highest = 0;
};
ExponentRange exact_scalings(const NamedPoints& points);

/// The points rounded to multiples of 2^-grid_bits, then moved by `offset` on every axis, then
/// times 2^exponent. The roundings make repeats and near ties.
NamedPoints distorted(NamedPoints points, int grid_bits, double offset, int exponent);

/// The same values in another coordinate type, if it holds them all.
template <Coordinate T>
std::optional<NamedPointsOf<T>> converted(const NamedPoints& points);

/// The name and the rows, which `keel hull` reads back exactly.
std::string to_string(const NamedPoints& points);

}  // namespace keel::test
