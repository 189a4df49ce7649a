// mpirun -n 4 hull_of_files a.ply b.ply c.csv ...
// writes what `keel hull --format json` does for the same files.

#include <fstream>
#include <iostream>
#include <keel/io.hpp>
#include <keel/mpi.hpp>
#include <span>
#include <string>

namespace {

// Positions count through the ranks in order, so each rank takes a run of the files.
std::span<char*> share_of(std::span<char*> files, std::size_t rank, std::size_t ranks) {
  const std::size_t first = files.size() * rank / ranks;
  return files.subspan(first, files.size() * (rank + 1) / ranks - first);
}

void read_into(keel::HullStream<>& stream, const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw keel::Error(path + ": cannot be read");
  const auto insert = [&](keel::PointView<double> chunk) { stream.insert(chunk); };
  const keel::PointCloud<double> heading = keel::read_chunks(file, path, {}, insert);
  stream.insert(heading.view());  // a file with no points may still state a dimension
}

}  // namespace

int main(int argc, char** argv) {
  MPI_Init(&argc, &argv);
  int rank = 0;
  int ranks = 0;
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &ranks);
  const std::span<char*> own = share_of({argv + 1, argv + argc}, static_cast<std::size_t>(rank),
                                        static_cast<std::size_t>(ranks));
  int status = 0;
  try {
    // The files are opened inside the call, so that a failure reaches every rank.
    const auto feed = [&](keel::HullStream<>& stream) {
      for (const char* path : own) read_into(stream, path);
    };
    const auto hull = keel::mpi::stream_hull(feed, MPI_COMM_WORLD, {.threads = 1});
    if (rank == 0) keel::write_hull(std::cout, hull);
  } catch (const std::exception& error) {
    std::cerr << "rank " + std::to_string(rank) + " gives up: " + error.what() + '\n';
    status = 1;
  }
  MPI_Finalize();
  return status;
}
