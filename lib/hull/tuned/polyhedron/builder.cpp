#include "hull/tuned/polyhedron/builder.hpp"

#include <algorithm>
#include <bit>
#include <limits>

#include "hull/tuned/polyhedron/first_rounds.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail::polyhedron {

namespace {

/// The first tetrahedron is chosen among about this many points.
constexpr std::size_t simplex_sample = 128;

/// Working lists start with room for a hull of this many vertices.
constexpr std::size_t usual_vertices = 64;

/// The threads of the first rounds each repeat the work on the mesh.
constexpr unsigned most_mesh_copies = 16;

/// Of order n log n. The linear term is about what the randomized incremental algorithm costs, so
/// that a small hull with many exact tests is not given up for nothing.
std::uint64_t budget_for(std::size_t points, const HullTuning& tuning) {
  constexpr std::size_t linear_term = 32;
  return tuning.quickhull_budget * points *
         (static_cast<std::size_t>(std::bit_width(points)) + linear_term);
}

struct Sizes {
  double least = std::numeric_limits<double>::max();  // of those that are not zero
  double greatest = 0;                                // NaN if any coordinate is
};

Sizes sizes_of(PointView<double> points) {
  // Subtracting 1 turns zero into the largest word.
  std::uint64_t least = magnitude_bits(Sizes().least) - 1;
  std::uint64_t greatest = 0;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double* point = points[i];
    const std::uint64_t x = magnitude_bits(point[0]);
    const std::uint64_t y = magnitude_bits(point[1]);
    const std::uint64_t z = magnitude_bits(point[2]);
    least = std::min(least, std::min(std::min(x - 1, y - 1), z - 1));
    greatest = std::max(greatest, std::max(std::max(x, y), z));
  }
  return {std::bit_cast<double>(least + 1), std::bit_cast<double>(greatest)};
}

/// The first point of the sample with the greatest measure.
template <std::invocable<const double*> Measure>
Index best_of_sample(PointView<double> points, const Measure& measure) {
  const std::size_t step = points.size() / simplex_sample | 1U;
  std::uint64_t best = 0;
  for (std::size_t i = 0; i < points.size(); i += step) {
    const std::uint64_t size = magnitude_bits(measure(points[i]));
    best = std::max(best, (size & Batch::height_half) | ~static_cast<Index>(i));
  }
  return ~static_cast<Index>(best);
}

/// The guess if it passes the test, or else the first point that does, or no_index.
template <std::predicate<const double*> Test>
Index guess_or_first(PointView<double> points, Index guess, const Test& test) {
  if (test(points[guess])) return guess;
  CheckpointCounter checkpoints;
  for (Index i = 0; i < points.size(); ++i) {
    checkpoints.step();
    if (test(points[i])) return i;
  }
  return no_index;
}

bool are_equal(const double* a, const double* b) {
  return a[0] == b[0] && a[1] == b[1] && a[2] == b[2];
}

bool are_collinear(const double* a, const double* b, const double* c) {
  using Predicates = InlineKernel<double>;
  const auto ends = [](const double* point) { return std::array{point[0], point[2]}; };
  return Predicates::orient2d(a, b, c) == Sign::zero &&
         Predicates::orient2d(a + 1, b + 1, c + 1) == Sign::zero &&
         Predicates::orient2d(ends(a).data(), ends(b).data(), ends(c).data()) == Sign::zero;
}

Index first_equal(PointView<double> points, Index point) {
  const Vector3 wanted{points[point][0], points[point][1], points[point][2]};
  Index first = 0;
  while (!are_equal(points[first], wanted.data())) ++first;
  return first;
}

}  // namespace

void Builder::reserve(std::size_t points) {
  worker_.reserve(points);
  mesh_.restart({}, 0);
  mesh_.make_room(points, 2);
  writer_.reserve(points);
  scaled_.reserve(3 * points);
}

/// Brings the coordinates into the range of the error bounds, by a power of two if need be.
bool Builder::take_points(PointView<double> points) {
  if (points.size() > TriangleMesh::most_points) return false;
  mesh_.points = points;
  const Sizes sizes = sizes_of(points);
  if (sizes.least >= least_coordinate && sizes.greatest <= greatest_coordinate) return true;
  if (!is_finite(sizes.greatest)) return false;
  const int shift = std::ilogb(greatest_coordinate) - 1 - std::ilogb(sizes.greatest);
  if (std::ldexp(sizes.least, shift) < least_coordinate) return false;
  scaled_.resize(3 * points.size());
  for (std::size_t i = 0; i < scaled_.size(); ++i) {
    scaled_[i] = std::ldexp(points[i / 3][i % 3], shift);
  }
  mesh_.points = {scaled_.data(), points.size(), 3};
  return true;
}

void Builder::restart() {
  mesh_.restart(mesh_.points, mesh_.points.size());
  worker_.inserter.restart(mesh_);
}

/// Guesses at points far apart in a sample, and looks further only where that is degenerate.
void Builder::find_simplex() {
  const PointView<double> points = mesh_.points;
  const auto farthest_from = [&](const double* from) {
    return best_of_sample(points,
                          [&](const double* p) { return sum_of_sizes(difference(p, from)); });
  };
  const auto extend = [&](Index point) {
    if (point != no_index) simplex_[simplex_size_++] = point;
    return point != no_index;
  };
  // An outlier would be chosen first. The others measure from the second point.
  simplex_size_ = 0;
  extend(farthest_from(points[0]));
  const double* a = points[simplex_[0]];
  if (!extend(guess_or_first(points, farthest_from(a),
                             [&](const double* p) { return !are_equal(p, a); }))) {
    return;
  }
  const double* b = points[simplex_[1]];
  const Vector3 axis = difference(a, b);
  const Index widest = best_of_sample(points, [&](const double* p) {
    return sum_of_sizes(CrossProduct(axis, difference(p, b)).value);
  });
  if (!extend(guess_or_first(points, widest,
                             [&](const double* p) { return !are_collinear(b, a, p); }))) {
    return;
  }
  const double* c = points[simplex_[2]];
  const Vector3 normal = CrossProduct(difference(c, b), axis).value;
  Index top =
      best_of_sample(points, [&](const double* p) { return dot(normal, difference(p, b)); });
  Sign side = InlineKernel<double>::orient3d(b, c, a, points[top]);
  if (side == Sign::zero) {
    restart();
    top = worker_.inserter.point_off_plane({simplex_[1], simplex_[2], simplex_[0]});
    if (top == no_index) return;
    side = InlineKernel<double>::orient3d(b, c, a, points[top]);
  }
  simplex_ = {simplex_[1], simplex_[2], simplex_[0], top};
  simplex_size_ = 4;
  if (side == Sign::positive) std::swap(simplex_[2], simplex_[3]);
}

Outcome Builder::triangulate(PointView<double> points, unsigned threads, const HullTuning& tuning) {
  if (!take_points(points)) return Outcome::unsuited;
  worker_.reserve(std::min(points.size(), usual_vertices));
  find_simplex();
  if (simplex_size_ < 4) return Outcome::flat;
  if (points.size() >= 2 * simplex_sample) {
    for (Index& corner : simplex_) corner = first_equal(points, corner);
  }
  restart();
  worker_.inserter.budget = budget_for(points.size(), tuning);
  if (threads > 1) {
    const unsigned sharing = std::min(threads, most_mesh_copies);
    start_on_threads(mesh_, worker_.inserter, simplex_, sharing, tuning.region_from * sharing);
  } else {
    worker_.inserter.start_from(simplex_, 0, points.size());
  }
  run_rounds(mesh_, worker_, threads, tuning);
  return worker_.inserter.is_over_budget() ? Outcome::over_budget : Outcome::built;
}

}  // namespace keel::detail::polyhedron
