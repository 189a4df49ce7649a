// Races keel::triangulate against CGAL's two constrained triangulations, on one thread.
//
//   polygon_bench [--benchmark_filter=REGEX]

#include "keel/polygon.hpp"

#include <benchmark/benchmark.h>

#include <exception>
#include <iostream>

#include "polygon/cgal_peers.hpp"
#include "support/polygon_shapes.hpp"

namespace keel::bench {
namespace {

constexpr std::size_t vertex_count = 100'000;
constexpr double target = 2;

struct Shape {
  const char* name;
  Polygon polygon;
};

constexpr TriangulateAlgorithm contenders[] = {TriangulateAlgorithm::monotone,
                                               TriangulateAlgorithm::ear_clipping,
                                               TriangulateAlgorithm::delaunay};

void enter_all(Race& race, const Shape& shape) {
  for (const TriangulateAlgorithm algorithm : contenders) {
    race.enter(shape.name, std::string(name_of(algorithm)), [&shape, algorithm] {
      return [&shape, algorithm] {
        benchmark::DoNotOptimize(triangulate(shape.polygon, {algorithm}).triangles().size());
      };
    });
  }
  race.enter(shape.name, "cgal-plain", [&] { return cgal_constrained(shape.polygon); });
  race.enter(shape.name, "cgal-delaunay", [&] { return cgal_constrained_delaunay(shape.polygon); });
}

void print_row(const Race& race, const Shape& shape) {
  const auto seconds = [&](const char* contender) { return race.seconds(shape.name, contender); };
  std::cout << "| " << shape.name << " | " << shape.polygon.points().size();
  for (const char* name : {"monotone", "ear-clipping", "delaunay", "cgal-plain", "cgal-delaunay"}) {
    std::cout << " | " << duration_text(seconds(name));
  }
  const std::optional<double> keel = seconds("monotone");
  const std::optional<double> plain = seconds("cgal-plain");
  std::optional<double> cgal = seconds("cgal-delaunay");
  if (!cgal || (plain && *plain < *cgal)) cgal = plain;
  std::cout << " | " << ratio_text(cgal, keel)
            << (keel && cgal && *cgal < target * *keel ? ", missed" : "") << " | "
            << ratio_text(seconds("cgal-delaunay"), seconds("delaunay")) << " |\n";
}

void race_shapes(Race& race) {
  const Shape shapes[] = {{"coastline", test::coastline(vertex_count, 1)},
                          {"maze", test::maze(vertex_count, 1)},
                          {"spiral", test::spiral(vertex_count, 1)},
                          {"polyomino", test::polyomino(330, 1)},
                          {"circle", test::star(vertex_count, 1, 0)},
                          {"star", test::star(vertex_count, 1)},
                          {"comb", test::comb(vertex_count, 1)}};
  for (const Shape& shape : shapes) enter_all(race, shape);
  race.run();
  std::cout << "| shape | n | monotone | ear-clipping | delaunay | CGAL | CGAL Delaunay | speed-up "
               "| Delaunay speed-up |\n|---|--:|--:|--:|--:|--:|--:|--:|--:|\n";
  for (const Shape& shape : shapes) print_row(race, shape);
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) try {
  keel::bench::Race race(argc, argv);
  if (argc != 1) {
    std::cerr << "usage: polygon_bench [--benchmark_filter=REGEX]\n";
    return 2;
  }
  keel::bench::race_shapes(race);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
