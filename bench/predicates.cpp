// Times the four fixed-size predicates beside CGAL's, on random and on exactly degenerate input.

#include <array>
#include <cmath>
#include <iostream>

#include "keel/generate.hpp"
#include "keel/kernel.hpp"
#include "predicates/calls.hpp"

namespace keel::bench {
namespace {

/// Too many for a branch predictor to learn.
constexpr std::size_t group_count = 1U << 16U;

struct Shape {
  std::string name;
  std::size_t dimension;
  std::size_t points;
};

/// Collinear points, a parallelogram, or corners of a box, from three random vectors.
double degenerate_coordinate(const Shape& shape, std::size_t point, std::size_t axis,
                             const std::array<double, 3>& random) {
  const auto [start, first, second] = random;
  if (shape.name == "orient2d") return start + static_cast<double>(point) * first;
  if (shape.name == "orient3d")
    return start + (point % 2 == 1 ? first : 0) + (point > 1 ? second : 0);
  return start + (((point >> axis) & 1U) != 0 ? first : 0);
}

/// With `bits` of 0 the points are random. Otherwise each group is exactly degenerate, and made of
/// numbers with that many bits.
std::vector<double> groups_of(const Shape& shape, int bits) {
  std::vector<double> coordinates =
      generate_points(PointSet::cube, group_count * shape.points, shape.dimension);
  for (std::size_t group = 0; group < group_count && bits > 0; ++group) {
    for (std::size_t axis = 0; axis < shape.dimension; ++axis) {
      const auto at = [&](std::size_t point) -> double& {
        return coordinates[(group * shape.points + point) * shape.dimension + axis];
      };
      const auto cut = [&](double x) { return std::ldexp(std::ceil(std::ldexp(x, bits)), -bits); };
      const std::array random{cut(at(0)), cut(at(1)), cut(at(2))};
      for (std::size_t i = 0; i < shape.points; ++i)
        at(i) = degenerate_coordinate(shape, i, axis, random);
    }
  }
  return coordinates;
}

Race::Call keel_predicate(std::string_view name, const std::vector<double>& coordinates) {
  using P2 = std::array<double, 2>;
  using P3 = std::array<double, 3>;
  if (name == "orient2d") {
    return over_groups<P2, 2, 3>(coordinates, [](const auto&... p) { return orient2d(p...); });
  }
  if (name == "orient3d") {
    return over_groups<P3, 3, 4>(coordinates, [](const auto&... p) { return orient3d(p...); });
  }
  if (name == "incircle") {
    return over_groups<P2, 2, 4>(coordinates, [](const auto&... p) { return incircle(p...); });
  }
  return over_groups<P3, 3, 5>(coordinates, [](const auto&... p) { return insphere(p...); });
}

void race_predicates(Race& race) {
  const std::vector<Shape> shapes{
      {"orient2d", 2, 3}, {"orient3d", 3, 4}, {"incircle", 2, 4}, {"insphere", 3, 5}};
  const std::vector<std::pair<std::string, int>> inputs{
      {"random", 0}, {"degenerate, 8 bits", 8}, {"degenerate, 50 bits", 50}};
  for (const Shape& shape : shapes) {
    for (const auto& input : inputs) {
      const std::string row = shape.name + " | " + input.first;
      race.enter(row, "keel",
                 [&] { return keel_predicate(shape.name, groups_of(shape, input.second)); });
      race.enter(row, "cgal",
                 [&] { return cgal_predicate(shape.name, groups_of(shape, input.second)); });
    }
  }
  race.run();
  std::cout << "| predicate | input | keel | CGAL | speed-up |\n|---|---|--:|--:|--:|\n";
  for (const Shape& shape : shapes) {
    for (const auto& input : inputs) {
      const std::string row = shape.name + " | " + input.first;
      const auto each = [&](const char* contender) {
        const std::optional<double> all = race.seconds(row, contender);
        return all ? std::optional(*all / group_count) : all;
      };
      std::cout << "| " << row << " | " << duration_text(each("keel")) << " | "
                << duration_text(each("cgal")) << " | " << ratio_text(each("cgal"), each("keel"))
                << " |\n";
    }
  }
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) {
  keel::bench::Race race(argc, argv);
  keel::bench::race_predicates(race);
}
