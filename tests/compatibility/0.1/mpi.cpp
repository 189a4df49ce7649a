// One hull over two ranks.

#include <array>
#include <keel/mpi.hpp>
#include <vector>

#include "../check.hpp"

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int rank = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  const double x = rank;
  const std::vector<std::array<double, 2>> share = {{x, 0}, {x, 1}};
  const std::vector<keel::StreamPosition> square = {0, 2, 3, 1};
  const auto feed = [&](keel::HullStream<double>& stream) { stream.insert(share); };
  CHECK(keel::mpi::convex_hull(share, MPI_COMM_WORLD).vertices() == square);
  CHECK(keel::mpi::convex_hull(share, MPI_COMM_WORLD, {.threads = 1}).vertices() == square);
  CHECK(keel::mpi::stream_hull(feed, MPI_COMM_WORLD).vertices() == square);
  CHECK(keel::mpi::stream_hull<double>(feed, MPI_COMM_WORLD, {.threads = 1}).vertices() == square);
  MPI_Finalize();
}
