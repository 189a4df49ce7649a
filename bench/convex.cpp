// Times the queries on hulls, beside CGAL where it has the same, and prints the table of ratios.
//
//   convex_bench [--benchmark_filter=REGEX]

#include <benchmark/benchmark.h>

#include <concepts>
#include <iostream>

#include "convex/peers.hpp"
#include "keel/convex/exact.hpp"
#include "keel/generate.hpp"

namespace keel::bench {
namespace {

constexpr std::size_t many = 100'000;

struct Table {
  std::vector<double> numbers;
  std::size_t width;

  PointView<double> view() const { return {numbers.data(), numbers.size() / width, width}; }
};

/// Points on the unit sphere about (centre, ..., centre).
Table sphere(std::size_t count, std::size_t dimension, std::uint64_t seed = 1, double centre = 0) {
  Table points = {generate_points(PointSet::sphere, count, dimension, {.seed = seed}), dimension};
  for (double& x : points.numbers) x += centre;
  return points;
}

Hull<double> hull_of(const Table& points) { return convex_hull(points.view()); }

/// Half-spaces with normals from the set, at distance 1 / |normal| from the origin. With `rescale`
/// each row is multiplied by a factor of its own.
Table halfspaces(PointSet set, std::size_t count, std::size_t dimension, bool rescale) {
  const std::vector<double> normals = generate_points(set, count, dimension);
  const std::vector<double> factors = generate_points(PointSet::cube, count, 1, {.seed = 2});
  Table rows = {{}, dimension + 1};
  for (std::size_t i = 0; i < count; ++i) {
    const double factor = rescale ? 1 + factors[i] : 1;
    for (std::size_t k = 0; k < dimension; ++k) {
      rows.numbers.push_back(factor * normals[i * dimension + k]);
    }
    rows.numbers.push_back(-factor);
  }
  return rows;
}

class QueryRace {
 public:
  QueryRace(int& argc, char** argv) : race_(argc, argv) {}

  template <std::invocable Make, std::copy_constructible Query>
  void enter(const std::string& row, Make make, Query query) {
    rows_.push_back(row);
    race_.enter(row, "keel", [=]() -> Race::Call {
      return [query, input = make()] { benchmark::DoNotOptimize(query(input)); };
    });
  }

  /// For the row that was entered last.
  void enter_cgal(const std::function<Race::Call()>& prepare) {
    race_.enter(rows_.back(), "cgal", prepare);
  }

  void run() {
    race_.run();
    std::cout << "| Query | keel | CGAL | CGAL / keel |\n| --- | --- | --- | --- |\n";
    for (const std::string& row : rows_) {
      const std::optional<double> own = race_.seconds(row, "keel");
      const std::optional<double> peer = race_.seconds(row, "cgal");
      if (!own) continue;
      std::cout << "| " << row << " | " << duration_text(own) << " | " << duration_text(peer)
                << " | " << ratio_text(peer, own) << " |\n";
    }
  }

 private:
  Race race_;
  std::vector<std::string> rows_;
};

void enter_polygons(QueryRace& race) {
  const auto polygon = [] { return hull_of(sphere(many, 2)); };
  const auto two = [=] { return std::pair(polygon(), hull_of(sphere(many, 2, 2, 0.25))); };
  race.enter("locate 2D 1e5", polygon, [](auto& hull) { return locate(hull, {0.3, 0.6}); });
  race.enter("diameter 2D 1e5", polygon, [](auto& hull) { return diameter(hull); });
  race.enter("width 1e5", polygon, [](auto& hull) { return width(hull); });
  race.enter_cgal([=] { return cgal_width(polygon()); });
  race.enter("rectangle 1e5", polygon, [](auto& hull) { return minimum_area_rectangle(hull); });
  race.enter_cgal([=] { return cgal_rectangle(polygon()); });
  race.enter("collide 2D 1e5", two, [](auto& both) { return collide(both.first, both.second); });
  for (const HullIntersectionAlgorithm method :
       {HullIntersectionAlgorithm::sweep, HullIntersectionAlgorithm::slabs}) {
    race.enter(method == HullIntersectionAlgorithm::sweep ? "sweep 1e5" : "slabs 1e5", two,
               [=](auto& both) { return intersect_hulls(both.first, both.second, {method}); });
  }
}

void enter_solids(QueryRace& race) {
  for (const std::size_t d : {3U, 4U, 6U}) {
    race.enter(
        "diameter " + std::to_string(d) + "D 1e5", [=] { return sphere(many, d); },
        [](auto& points) { return diameter(points.view()); });
  }
  for (const std::size_t count : {std::size_t{100}, many}) {
    const auto two = [=](double centre) {
      return [=] {
        return std::pair(hull_of(sphere(count, 3)), hull_of(sphere(count, 3, 2, centre)));
      };
    };
    const auto hit = [](auto& both) { return collide(both.first, both.second); };
    const std::string size = count == many ? " 3D 1e5" : " 3D 100";
    race.enter("collide overlapping" + size, two(1), hit);
    race.enter("collide apart" + size, two(1.2), hit);
    race.enter("separating plane" + size, two(1.2),
               [](auto& both) { return separating_plane(both.first, both.second); });
  }
}

void enter_halfspaces(QueryRace& race) {
  const auto enter = [&](const std::string& row, PointSet set, std::size_t count, std::size_t d,
                         bool rescale) {
    const auto make = [=] { return halfspaces(set, count, d, rescale); };
    race.enter(row, make, [](auto& rows) { return intersect_halfspaces(rows.view()); });
    if (d == 3) race.enter_cgal([=] { return cgal_halfspaces(make().view()); });
  };
  enter("halfspaces 2D ball 1e5", PointSet::ball, many, 2, true);
  enter("halfspaces 2D sphere 1e5", PointSet::sphere, many, 2, true);
  enter("halfspaces 3D ball 1e5", PointSet::ball, many, 3, true);
  enter("halfspaces 3D sphere 1e4", PointSet::sphere, 10'000, 3, true);
  enter("halfspaces 3D unit rows 1e4", PointSet::sphere, 10'000, 3, false);
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) {
  keel::bench::QueryRace race(argc, argv);
  keel::bench::enter_polygons(race);
  keel::bench::enter_solids(race);
  keel::bench::enter_halfspaces(race);
  race.run();
}
