// Every rank runs every check. One that fails ends the job, and one that hangs meets the timeout.

#include <cmath>
#include <iostream>
#include <optional>
#include <stdexcept>

#include "keel/hull.hpp"
#include "keel/mpi.hpp"
#include "keel/rational.hpp"
#include "scale/allocations.hpp"
#include "scale/clouds.hpp"
#include "support/families.hpp"
#include "support/streamed.hpp"

namespace keel::test {
namespace {

std::size_t own_rank = 0;
std::size_t rank_count = 0;

void require(bool holds, const std::string& what) {
  if (holds) return;
  std::cerr << "failed on rank " << own_rank << " of " << rank_count << ": " << what << '\n';
  MPI_Abort(MPI_COMM_WORLD, 1);
}

template <std::derived_from<Error> Expected>
void require_error(const std::function<void()>& call, const std::string& phrase) {
  try {
    call();
  } catch (const Expected& error) {
    return require(std::string(error.what()).find(phrase) != std::string::npos, error.what());
  }
  require(false, "no error with: " + phrase);
}

template <Coordinate T>
PointView<T> even_share(const NamedPointsOf<T>& points) {
  const std::size_t first = points.size() * own_rank / rank_count;
  return part_of(points, first, points.size() * (own_rank + 1) / rank_count - first);
}

template <Coordinate T>
void require_same_hull(const NamedPointsOf<T>& points) {
  require(
      stands_for(mpi::convex_hull(even_share(points), MPI_COMM_WORLD), convex_hull(points.view())),
      points.name);
}

void check_agreement() {
  for (std::size_t dimension = 1; dimension <= 3; ++dimension) {
    for (const NamedPoints& points : degenerate_families(dimension, 14)) require_same_hull(points);
  }
  require_same_hull(full_grid(3, 4));  // on four ranks every share is flat
  require_same_hull(cloud(PointSet::ball, 100, 5));
  require_same_hull(cloud(PointSet::sphere, 3000, 3));  // too large for a message that is buffered
  for (std::size_t count = 0; count < 4; ++count)
    require_same_hull(cloud(PointSet::cube, count, 2));

  require_same_hull(*converted<std::int64_t>(cloud(PointSet::grid, 50, 3)));
  NamedPointsOf<Rational> thirds = *converted<Rational>(cloud(PointSet::gauss, 30, 2));
  for (Rational& x : thirds.coordinates) x /= 3;
  require_same_hull(thirds);
}

void check_lone_shares_and_large_positions() {
  const NamedPoints points = cloud(PointSet::ball, 100, 3);
  const Hull<double> expected = convex_hull(points.view());
  for (std::size_t owner = 0; owner < rank_count; ++owner) {
    const PointView<double> share = own_rank == owner ? points.view() : PointView<double>();
    require(stands_for(mpi::convex_hull(share, MPI_COMM_WORLD), expected), "a lone share");
  }
  constexpr StreamPosition gap = StreamPosition{3} << 31U;
  const auto feed = [&](HullStream<>& stream) {
    stream.skip(gap);
    if (own_rank + 1 == rank_count) stream.insert(points.view());
  };
  require(stands_for(mpi::stream_hull(feed, MPI_COMM_WORLD), expected, gap * rank_count), "gaps");
}

void check_failures_on(std::size_t culprit) {
  const bool guilty = own_rank == culprit;
  const std::string blame = "rank " + std::to_string(culprit) + ": ";
  const NamedPoints points = cloud(PointSet::sphere, 20, 2);
  const auto hull_of = [](const NamedPoints& share, const WorkLimits& limits = {}) {
    mpi::convex_hull(share.view(), MPI_COMM_WORLD, {.limits = limits});
  };
  require_error<Error>(
      [&] {
        hull_of(guilty ? NamedPoints{"", 2, {0, NAN}} : points);
      },
      blame + "point 0: coordinate 1 is NaN");
  require_error<FacetLimitExceeded>([&] { hull_of(points, {.max_facets = guilty ? 19U : 0U}); },
                                    blame);
  const StopSource source;
  if (guilty) source.request_stop();
  require_error<Stopped>([&] { hull_of(points, {.stop = source.get_token()}); }, blame);
  const auto own_error = [&](HullStream<>& /*stream*/) {
    if (own_rank >= culprit) throw std::logic_error("the caller's own");
  };
  require_error<Error>([&] { mpi::stream_hull(own_error, MPI_COMM_WORLD); },
                       blame + "the caller's own");
  if (rank_count == 1) return;
  require_error<Error>([&] { hull_of(guilty ? cloud(PointSet::ball, 9, 3) : points); },
                       "coordinates cannot follow");
  const auto mixed_types = [&] {
    if (!guilty) return hull_of(points);
    mpi::convex_hull(PointView<std::int64_t>(), MPI_COMM_WORLD);
  };
  require_error<Error>(mixed_types, "type of coordinate");
}

void check_limit_met_in_a_merge() {
  const NamedPoints points = cloud(PointSet::sphere, 40, 2);
  require_error<FacetLimitExceeded>(
      [&] { mpi::convex_hull(even_share(points), MPI_COMM_WORLD, {.limits = {.max_facets = 39}}); },
      "limit of 39");
}

void check_no_memory_on(std::size_t culprit) {
  const NamedPoints points = cloud(PointSet::ball, 12, 2);
  const Hull<double> expected = convex_hull(points.view());
  int struck = 1;
  for (std::size_t k = 0; struck != 0; k += 1 + k / 40) {
    std::optional<StreamedHull<double>> hull;
    try {
      std::optional<FailingAllocation> failing;
      if (own_rank == culprit) failing.emplace(k, true);
      hull = mpi::convex_hull(even_share(points), MPI_COMM_WORLD);
    } catch (const OutOfMemory&) {
      hull.reset();
    }
    struck = FailingAllocation::has_struck() ? 1 : 0;
    MPI_Bcast(&struck, 1, MPI_INT, static_cast<int>(culprit), MPI_COMM_WORLD);
    require(struck != 0 ? !hull : hull && stands_for(*hull, expected),
            "allocation " + std::to_string(k));
  }
}

void check_all() {
  for (std::size_t culprit = 0; culprit < rank_count; ++culprit) {
    check_failures_on(culprit);
    if (counts_allocations()) check_no_memory_on(culprit);
  }
  check_limit_met_in_a_merge();
  check_agreement();
  check_lone_shares_and_large_positions();
  require_error<Error>([] { mpi::convex_hull(PointView<double>(), MPI_COMM_NULL); },
                       "communicator");
}

}  // namespace
}  // namespace keel::test

int main(int argc, char** argv) try {
  MPI_Init(&argc, &argv);
  int number = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &number);
  keel::test::own_rank = static_cast<std::size_t>(number);
  MPI_Comm_size(MPI_COMM_WORLD, &number);
  keel::test::rank_count = static_cast<std::size_t>(number);
  keel::test::check_all();
  MPI_Finalize();
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return MPI_Abort(MPI_COMM_WORLD, 1);
}
