// Times simplified hulls beside Qhull, boxes beside CGAL and collisions beside libccd, and prints
// tables of ratios.
//
//   shapes_bench [--benchmark_filter=REGEX] [--meshes=FOLDER] [--corpus=FOLDER]

#include <benchmark/benchmark.h>

#include <algorithm>
#include <cmath>
#include <deque>
#include <iostream>

#include "keel/convex/bounds.hpp"
#include "keel/convex/simplify.hpp"
#include "keel/generate.hpp"
#include "shapes/peers.hpp"
#include "support/hull_peers.hpp"
#include "support/real_rows.hpp"

namespace keel::bench {
namespace {

constexpr std::size_t budget = 64;
constexpr std::size_t pose_count = 256;

struct Input {
  std::string name;
  std::vector<double> coordinates;
  std::size_t dimension = 3;
  double cgal_volume = 0;

  PointView<double> view() const {
    return {coordinates.data(), coordinates.size() / dimension, dimension};
  }
};

/// A table of ratios, which ends with each column's geometric mean and its two extremes.
class RatioTable {
 public:
  RatioTable(const std::string& title, const std::vector<std::string>& headings)
      : columns_(headings.size()) {
    std::cout << "\n### " << title << "\n\n| input |";
    for (const std::string& heading : headings) std::cout << ' ' << heading << " |";
    std::cout << "\n|---|";
    for (std::size_t i = 0; i < headings.size(); ++i) std::cout << "--:|";
    std::cout << '\n';
  }

  /// A ratio that was not measured is NaN.
  void add(const std::string& name, const std::vector<double>& ratios) {
    if (std::ranges::any_of(ratios, [](double x) { return std::isnan(x); })) return;
    for (std::size_t i = 0; i < ratios.size(); ++i) columns_[i].push_back(ratios[i]);
    print(name, ratios);
  }

  void finish() const {
    if (columns_[0].empty()) return;
    std::array<std::vector<double>, 3> rows;
    for (const std::vector<double>& column : columns_) {
      double logarithms = 0;
      for (const double ratio : column) logarithms += std::log(ratio);
      rows[0].push_back(std::exp(logarithms / static_cast<double>(column.size())));
      rows[1].push_back(std::ranges::min(column));
      rows[2].push_back(std::ranges::max(column));
    }
    print("**geometric mean**", rows[0]);
    print("**least**", rows[1]);
    print("**greatest**", rows[2]);
  }

 private:
  static void print(const std::string& name, const std::vector<double>& ratios) {
    std::cout << "| " << name << " |";
    for (const double ratio : ratios) std::cout << ' ' << ratio << " |";
    std::cout << '\n';
  }

  std::vector<std::vector<double>> columns_;
};

double speed_up(const Race& race, const std::string& row, const char* own, const char* peer) {
  return race.seconds(row, peer).value_or(std::nan("")) /
         race.seconds(row, own).value_or(std::nan(""));
}

Input turned_grid(std::size_t dimension, std::size_t side) {
  Input grid = {
      std::to_string(side) + "^" + std::to_string(dimension) + " grid, turned", {}, dimension};
  const auto count = static_cast<std::size_t>(std::pow(side, dimension));
  for (std::size_t i = 0; i < count; ++i) {
    for (std::size_t axis = 0, digits = i; axis < dimension; ++axis, digits /= side) {
      grid.coordinates.push_back(static_cast<double>(digits % side));
    }
  }
  turn(grid.coordinates, dimension);
  return grid;
}

void enter_simplifying(Race& race, const Input& input) {
  const std::string row = "simplify/" + input.name;
  const PointView<double> points = input.view();
  race.enter(row, "qhull", [=] { return qhull_with(points, 1, "qhull"); });
  race.enter(row, "auto", [=] {
    return [=] { simplify_hull(points, rounding_tolerance(points), {.threads = 1}); };
  });
  for (const auto& [name, share] : {std::pair{"fine", 1e-3}, {"coarse", 1e-2}}) {
    race.enter(row, name, [=, share = share] {
      const double tolerance = share * 2 * smallest_ball(points).radius;
      return [=] { simplify_hull(points, tolerance, {.threads = 1}); };
    });
  }
}

void print_simplifying(const Race& race, const std::string& title,
                       const std::deque<Input>& inputs) {
  RatioTable table(title + ": speed-up over Qhull's merged hull",
                   {"auto", "diameter / 1000", "diameter / 100"});
  for (const Input& input : inputs) {
    const auto over = [&](const char* own) {
      return speed_up(race, "simplify/" + input.name, own, "qhull");
    };
    table.add(input.name, {over("auto"), over("fine"), over("coarse")});
  }
  table.finish();
}

void print_volumes(const Race& race, const std::deque<Input>& inputs) {
  RatioTable table("Volumes and boxes",
                   {"64 vertices / hull", "64 facets / hull", "box / CGAL's", "box's speed-up"});
  for (const Input& input : inputs) {
    if (input.cgal_volume == 0) continue;
    const Hull<double> hull = convex_hull(input.view());
    table.add(input.name, {simplify_hull_to_vertices(input.view(), budget).volume() / hull.volume(),
                           simplify_hull_to_facets(input.view(), budget).volume() / hull.volume(),
                           smallest_box(hull).volume / input.cgal_volume,
                           speed_up(race, "box/" + input.name, "keel", "cgal")});
  }
  table.finish();
}

/// Turned every way, with translations of up to `reach` along each axis.
std::vector<Pose> random_poses(double reach) {
  const std::vector<double> turns = generate_points(PointSet::sphere, pose_count, 4);
  const std::vector<double> moves = generate_points(PointSet::ball, pose_count, 3);
  std::vector<Pose> poses;
  for (std::size_t i = 0; i < pose_count; ++i) {
    const auto [w, x, y, z] =
        std::array{turns[4 * i], turns[4 * i + 1], turns[4 * i + 2], turns[4 * i + 3]};
    poses.push_back({{{{1 - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)},
                       {2 * (x * y + w * z), 1 - 2 * (x * x + z * z), 2 * (y * z - w * x)},
                       {2 * (x * z - w * y), 2 * (y * z + w * x), 1 - 2 * (x * x + y * y)}}},
                     {reach * moves[3 * i], reach * moves[3 * i + 1], reach * moves[3 * i + 2]}});
  }
  return poses;
}

std::vector<std::string> enter_collisions(Race& race) {
  std::vector<std::string> rows;
  const auto enter = [&](const std::string& name, const Hull<double>& hull,
                         const std::vector<Pose>& poses, Query query) {
    rows.push_back(name);
    race.enter("collide/" + name, "libccd", [=] { return libccd(hull, hull, poses, query); });
    race.enter("collide/" + name, "keel", [=] {
      return [=] {
        const Pose still;
        for (const Pose& pose : poses) {
          benchmark::DoNotOptimize(query == Query::collide ? collide(hull, still, hull, pose)
                                                           : contact(hull, still, hull, pose).meet);
        }
      };
    });
  };
  const std::vector<double> corners = {0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0,
                                       0, 0, 1, 1, 0, 1, 0, 1, 1, 1, 1, 1};
  std::vector<Pose> resting = random_poses(1);
  for (Pose& pose : resting) pose = {.translation = {1, pose.translation[1], pose.translation[2]}};
  const Hull<double> cube = convex_hull(PointView<double>(corners.data(), 8, 3));
  enter("cubes that touch", cube, resting, Query::collide);
  enter("cubes face to face", cube, {{.translation = {1, 0, 0}}}, Query::collide);
  for (const std::size_t count : {8U, 32U, 256U}) {
    const std::vector<double> points = generate_points(PointSet::sphere, count, 3);
    const Hull<double> hull = convex_hull(PointView<double>(points.data(), count, 3));
    enter(std::to_string(count) + " vertices", hull, random_poses(2.2), Query::collide);
    enter(std::to_string(count) + " vertices, penetration", hull, random_poses(1),
          Query::penetration);
  }
  return rows;
}

void run(Race& race, Sources sources) {
  std::deque<Input> meshes;
  for (const Row& row : real_rows(sources))
    meshes.push_back({row.set, row.points(1), row.dimension});
  const std::deque<Input> grids = {turned_grid(4, 5), turned_grid(4, 10), turned_grid(5, 5)};
  for (const Input& grid : grids) enter_simplifying(race, grid);
  for (Input& mesh : meshes) {
    enter_simplifying(race, mesh);
    race.enter("box/" + mesh.name, "cgal", [&] { return cgal_box(mesh.view(), mesh.cgal_volume); });
    race.enter("box/" + mesh.name, "keel",
               [&] { return [&] { smallest_box(convex_hull(mesh.view(), {.threads = 1})); }; });
  }
  const std::vector<std::string> collisions = enter_collisions(race);
  race.run();
  print_simplifying(race, "Real meshes and scans", meshes);
  print_simplifying(race, "Turned grids", grids);
  print_volumes(race, meshes);
  RatioTable table("Collisions", {"speed-up over libccd"});
  for (const std::string& name : collisions) {
    table.add(name, {speed_up(race, "collide/" + name, "keel", "libccd")});
  }
  table.finish();
  for (const std::string& note : sources.notes) std::cout << '\n' << note << '\n';
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) {
  keel::bench::Race race(argc, argv);
  keel::bench::Sources sources;
  for (const std::string_view argument : std::span(argv + 1, argv + argc)) {
    const std::string value(argument.substr(argument.find('=') + 1));
    if (argument.starts_with("--meshes=")) sources.meshes = value;
    if (argument.starts_with("--corpus=")) sources.corpus = value;
  }
  keel::bench::run(race, sources);
  return 0;
}
