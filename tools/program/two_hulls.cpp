#include "two_hulls.hpp"

#include "keel/error.hpp"
#include "progress.hpp"

namespace keel::program {

std::array<Hull<double>, 2> read_two_hulls(const Input& input) {
  const auto read = [&](const std::string& path) {
    PointCloud<double> points = input.read<double>(path);
    if (points.size() == 0) throw Error(name_in_messages(path) + " has no points");
    return points;
  };
  const PointCloud<double> first = read(input.path);
  const PointCloud<double> second = read(input.second_path);
  if (first.dimension != second.dimension) {
    throw Error("the points of " + name_in_messages(input.path) + " have " +
                std::to_string(first.dimension) + " coordinates, but those of " +
                name_in_messages(input.second_path) + " have " + std::to_string(second.dimension));
  }
  const Progress progress("finding the hulls");
  return {convex_hull(first.view()), convex_hull(second.view())};
}

}  // namespace keel::program
