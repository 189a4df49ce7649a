#include "support/hull_case.hpp"

#include <string>
#include <vector>

#include "detail/simd_targets.hpp"
#include "keel/rational.hpp"
#include "oracle/cgal_hull.hpp"
#include "support/brute_force_hull.hpp"
#include "support/hull_methods.hpp"
#include "support/hull_reference.hpp"

namespace keel::fuzz {
namespace {

struct HullCase {
  test::HullMethod method;
  std::string target;
  bool whole_result = false;
  test::NamedPoints points;
};

template <Coordinate T>
void check_hull_as(const HullCase& chosen, const std::string& type) {
  const auto typed = test::converted<T>(chosen.points);
  if (!typed) return check_hull_as<double>(chosen, "double");

  const auto hull = chosen.method(typed->view());
  const test::HullShape expected = test::cgal_hull(chosen.points.view());
  const test::HullReference reference(chosen.points.view(), expected);
  std::string problem = chosen.whole_result ? reference.fault(hull) : reference.listing_fault(hull);
  if (problem.empty() && chosen.whole_result) problem = validate_hull(typed->view(), hull).problem;
  if (problem.empty()) return;

  if (test::brute_force_hull(chosen.points.view()) != expected) {
    problem += " (but brute force disagrees with CGAL)";
  }
  fail(chosen.method.name() + " on " + type + " with " + chosen.target + ": " + problem,
       chosen.points);
}

}  // namespace

void check_hull_case(Bytes& bytes, std::size_t dimension, std::size_t most) {
  const std::vector<HullAlgorithm> algorithms = hull_algorithms(dimension);
  const std::vector<std::string> targets = detail::simd_targets();
  HullCase chosen;
  // The tuned path has the most stages, so it gets half of the runs.
  const std::size_t algorithm = bytes.index(2 * algorithms.size());
  if (algorithm % 2 == 1) chosen.method.algorithm = algorithms[algorithm / 2];
  chosen.method.eager = bytes.flag();
  chosen.method.threads = bytes.index(8) == 7 ? 2 : 1;
  chosen.target = targets[bytes.byte() % targets.size()];
  chosen.whole_result = bytes.flag();
  const std::size_t type = bytes.index(8);
  chosen.points = decode_points(bytes, dimension, most);

  detail::use_simd_target(chosen.target);
  switch (type) {
    case 4:
      return check_hull_as<float>(chosen, "float");
    case 5:
      return check_hull_as<std::int32_t>(chosen, "int32");
    case 6:
      return check_hull_as<std::int64_t>(chosen, "int64");
    case 7:
      return check_hull_as<Rational>(chosen, "Rational");
    default:
      return check_hull_as<double>(chosen, "double");
  }
}

}  // namespace keel::fuzz
