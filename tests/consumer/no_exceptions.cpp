// A program that is built with -fno-exceptions runs the main calls, and gets their errors.

#include <array>
#include <cfenv>
#include <cmath>
#include <cstdio>
#include <vector>

#include "keel/hull/with_kernel.hpp"
#include "keel/keel.hpp"

#ifdef __cpp_exceptions
#error "this test must be built without exceptions"
#endif

namespace {

using keel::FailureKind;
using Points = std::vector<std::array<double, 2>>;

int failures = 0;

void check(bool holds, const char* what) {
  if (holds) return;
  std::printf("failed: %s\n", what);
  ++failures;
}

template <std::invocable Call>
void check_failure(FailureKind kind, const char* phrase, const Call& call) {
  const std::optional<keel::CallFailure> failure = keel::failure_of(call);
  check(failure && failure->kind == kind && failure->message.find(phrase) != std::string::npos,
        phrase);
}

/// Makes the compiler instantiate the algorithms here, and not take them from the library.
struct OwnKernel : keel::ExactKernel<double> {};

void check_results(const Points& square) {
  keel::Hull<double> hull;
  check(!keel::failure_of([&] { hull = keel::convex_hull(square); }), "a call that succeeds");
  check(hull.volume() == 4, "the hull");
  check(keel::convex_hull(square, OwnKernel()).vertices() == hull.vertices(), "an own kernel");
  keel::HullStream stream;
  stream.insert(square);
  check(stream.hull().vertices().size() == 4, "a stream");
  keel::OnlineHull<double> online(2);
  online.insert(square);
  check(online.hull().volume() == 4, "an online hull");
  check(keel::delaunay(square).simplices().size() == 2, "Delaunay");
  check(keel::voronoi(square).vertex_count() == 1, "Voronoi");
  const keel::Polygon polygon(square);
  check(keel::triangulate(polygon).triangles().size() == 2, "a polygon");
  check(keel::overlay(polygon, polygon, keel::SetOperation::unite) == polygon, "an overlay");
  check(keel::kd_tree(square).nearest({3, 3}) == 2, "a k-d tree");
  check(keel::orient2d(square[0], square[1], square[2]) == keel::Sign::positive, "a predicate");
}

void check_errors(const Points& square) {
  const Points with_nan = {{0, 0}, {1, NAN}};
  check_failure(FailureKind::bad_input, "point 1: coordinate 1 is NaN",
                [&] { keel::convex_hull(with_nan); });
  check_failure(FailureKind::bad_input, "cross", [] {
    keel::triangulate(keel::Polygon(Points{{0, 0}, {2, 2}, {2, 0}, {0, 2}}));
  });
  check_failure(FailureKind::limit_exceeded, "limit of 1",
                [&] { keel::delaunay(square, {.limits = {.max_facets = 1}}); });
  check(keel::delaunay(square).simplices().size() == 2, "a limit ends with its call");

  std::fesetround(FE_UPWARD);
  check_failure(FailureKind::limit_exceeded, "limit of 3",
                [&] { keel::convex_hull(square, OwnKernel(), {.limits = {.max_facets = 3}}); });
  check(std::fegetround() == FE_UPWARD, "the rounding mode comes back");
  std::fesetround(FE_TONEAREST);
}

/// Inside this call keel itself catches an error, which crosses code that is instantiated here.
void check_recovery_inside() {
  constexpr std::size_t dimension = 5;
  std::vector<std::array<double, dimension>> cube(1U << dimension);
  for (std::size_t i = 0; i < cube.size(); ++i) {
    for (std::size_t axis = 0; axis < dimension; ++axis) cube[i][axis] = (i >> axis) % 2 == 1;
  }
  const auto hull = keel::convex_hull(cube, OwnKernel(), {.limits = {.max_facets = 40}});
  check(hull.facets().size() == 2 * dimension, "a cube under a limit that its simplices exceed");
}

}  // namespace

int main() {
  const Points square = {{0, 0}, {2, 0}, {2, 2}, {0, 2}};
  check_results(square);
  check_errors(square);
  check_recovery_inside();
  return failures == 0 ? 0 : 1;
}
