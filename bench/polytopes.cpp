// Races keel against cddlib's exact arithmetic on very degenerate polytopes.

#include "support/polytopes.hpp"

#include <benchmark/benchmark.h>
#include <gmp.h>

#include <iostream>
#include <memory>
#include <stdexcept>

#define GMPRATIONAL
#include <cddlib/setoper.h>
// After setoper.h, which it needs.
#include <cddlib/cdd.h>

#include "keel/hull.hpp"
#include "support/race.hpp"

namespace keel::bench {
namespace {

/// Checks cddlib's facet count against keel's.
Race::Call cddlib(const test::NamedPoints& points, std::size_t facets) {
  const std::shared_ptr<dd_MatrixType> matrix(
      dd_CreateMatrix(static_cast<long>(points.size()), static_cast<long>(points.dimension + 1)),
      dd_FreeMatrix);
  matrix->representation = dd_Generator;
  matrix->numbtype = dd_Rational;
  for (std::size_t i = 0; i < points.size(); ++i) {
    dd_set_si(matrix->matrix[i][0], 1);
    for (std::size_t j = 0; j < points.dimension; ++j)
      dd_set_d(matrix->matrix[i][j + 1], points[i][j]);
  }
  return [matrix, facets] {
    dd_ErrorType error = dd_NoError;
    dd_PolyhedraPtr polytope = dd_DDMatrix2Poly(matrix.get(), &error);
    if (error != dd_NoError) throw std::runtime_error("cddlib failed");
    dd_MatrixPtr rows = dd_CopyInequalities(polytope);
    const long found = rows->rowsize - set_card(rows->linset);
    dd_FreeMatrix(rows);
    dd_FreePolyhedra(polytope);
    if (found != static_cast<long>(facets)) throw std::runtime_error("the facet counts differ");
  };
}

void race_polytopes(Race& race) {
  const std::vector polytopes{test::ten_cube(), test::cuts_of_k6(), test::permutation_matrices()};
  for (const test::NamedPoints& points : polytopes) {
    for (const auto algorithm : {HullAlgorithm::automatic, HullAlgorithm::double_description}) {
      race.enter(points.name, std::string(name_of(algorithm)), [&points, algorithm] {
        return [&points, algorithm] {
          benchmark::DoNotOptimize(
              convex_hull(points.view(), {.algorithm = algorithm, .threads = 1}));
        };
      });
    }
    race.enter(points.name, "cddlib",
               [&] { return cddlib(points, convex_hull(points.view()).facets().size()); });
  }
  race.run();
  std::cout
      << "| polytope | points | facets | auto | double-description | cddlib | auto's speed-up |\n"
      << "|---|--:|--:|--:|--:|--:|--:|\n";
  for (const test::NamedPoints& points : polytopes) {
    const auto seconds = [&](const char* name) { return race.seconds(points.name, name); };
    std::cout << "| " << points.name << " | " << points.size() << " | "
              << convex_hull(points.view()).facets().size() << " | "
              << duration_text(seconds("auto")) << " | "
              << duration_text(seconds("double-description")) << " | "
              << duration_text(seconds("cddlib")) << " | "
              << ratio_text(seconds("cddlib"), seconds("auto")) << " |\n";
  }
}

}  // namespace
}  // namespace keel::bench

int main(int argc, char** argv) try {
  keel::bench::Race race(argc, argv);
  dd_set_global_constants();
  keel::bench::race_polytopes(race);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
