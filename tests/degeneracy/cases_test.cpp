// Inputs of the kinds that have broken other hull codes. Each file states its own answer.

#include <gtest/gtest.h>

#include <algorithm>
#include <iterator>
#include <sstream>

#include "keel/hull/exact.hpp"
#include "support/brute_force_hull.hpp"
#include "support/corpus.hpp"
#include "support/hull_methods.hpp"
#include "support/hull_reference.hpp"
#include "support/named_points.hpp"

namespace keel::test {
namespace {

struct HardCase {
  NamedPoints points;
  std::vector<std::string> statements;  // such as "dimension 2" or "6 facets"
};

HardCase read_hard_case(const std::filesystem::path& file) {
  const std::string answer_mark = "# hull:";
  HardCase result{{file.filename().string()}, {}};
  std::istringstream lines(contents_of(file));
  for (std::string line; std::getline(lines, line);) {
    if (line.starts_with(answer_mark)) {
      std::istringstream parts(line.substr(answer_mark.size()));
      for (std::string part; std::getline(parts >> std::ws, part, ',');) {
        result.statements.push_back(part);
      }
    } else if (!line.starts_with('#')) {
      std::istringstream numbers(line);
      const std::vector<double> point(std::istream_iterator<double>(numbers), {});
      result.points.dimension = point.size();
      result.points.add(point);
    }
  }
  return result;
}

std::vector<HardCase> hard_cases() {
  std::vector<HardCase> cases;
  for (const auto& file : std::filesystem::directory_iterator(source_path("tests/data/cases"))) {
    cases.push_back(read_hard_case(file));
  }
  return cases;
}

std::vector<std::string> true_statements(const Hull<double>& hull) {
  std::string vertices = "vertices";
  for (const Index vertex : hull.vertices()) vertices += " " + std::to_string(vertex);
  return {"dimension " + std::to_string(hull.dimension()), vertices,
          std::to_string(hull.vertices().size()) + " vertices",
          std::to_string(hull.facets().size()) + " facets", "volume " + exact_volume(hull).str()};
}

TEST(HardCases, HaveTheirStatedAnswers) {
  const std::vector<HardCase> cases = hard_cases();
  ASSERT_GE(cases.size(), 10U);
  for (const auto& [points, statements] : cases) {
    ASSERT_GE(statements.size(), 2U) << points.name;
    for (const HullMethod& method : hull_methods(points.dimension)) {
      const std::vector<std::string> truths = true_statements(method(points.view()));
      for (const std::string& statement : statements) {
        EXPECT_EQ(std::count(truths.begin(), truths.end(), statement), 1)
            << points.name << " by " << method.name() << ": " << statement;
      }
    }
  }
}

/// The points in one more dimension: in a hyperplane, or as both ends of a prism.
NamedPoints raised(const NamedPoints& points, std::initializer_list<double> heights) {
  NamedPoints result{points.name + ", raised", points.dimension + 1};
  for (const double height : heights) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      result.add({height});
      result.add({points[i], points[i + 1]});
    }
  }
  return result;
}

TEST(HardCases, InManyOrdersScalesAndDimensions) {
  for (const auto& [original, statements] : hard_cases()) {
    Random random(1);
    std::vector<NamedPoints> variants = {original, raised(original, {0.1})};
    if (original.dimension <= 3) variants.push_back(raised(original, {0, 1e-30}));
    const ExponentRange range = exact_scalings(original);
    for (const int exponent : {range.lowest, range.lowest / 2, -60, 0, 0, 60, range.highest}) {
      variants.push_back(scaled(permuted(original, random), exponent).value());
    }
    for (const NamedPoints& points : variants) {
      const HullReference reference(points.view(), brute_force_hull(points.view()));
      for (const HullMethod& method : hull_methods(points.dimension)) {
        EXPECT_EQ(reference.fault(method(points.view())), "")
            << method.name() << " on " << to_string(points);
      }
    }
  }
}

}  // namespace
}  // namespace keel::test
