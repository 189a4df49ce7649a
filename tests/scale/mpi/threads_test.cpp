// keel::mpi keeps to MPI's thread level. The argument is single, funneled or serialized.

#include <array>
#include <filesystem>
#include <iostream>
#include <iterator>
#include <string>
#include <thread>
#include <vector>

#include "keel/detail/parallel.hpp"
#include "keel/generate.hpp"
#include "keel/mpi.hpp"

namespace {

void require(bool holds, const std::string& what) {
  if (holds) return;
  std::cerr << "failed: " << what << '\n';
  MPI_Abort(MPI_COMM_WORLD, 1);
}

/// Is 0 where there is no /proc to ask.
std::ptrdiff_t running_threads() {
  std::error_code ignored;
  return std::distance(std::filesystem::directory_iterator("/proc/self/task", ignored), {});
}

void check_own_threads(int level) {
  constexpr std::size_t count = 140'000;  // enough for a hull to use threads
  const std::vector<double> points = keel::generate_points(keel::PointSet::cube, count, 2);
  const std::ptrdiff_t before = running_threads();
  keel::mpi::convex_hull(keel::PointView<double>(points.data(), count, 2), MPI_COMM_WORLD,
                         {.threads = 2});
  if (level == MPI_THREAD_SINGLE) {
    require(running_threads() == before, "no thread starts under MPI_THREAD_SINGLE");
  } else if (before != 0 && keel::detail::usable_threads(0) > 1) {
    require(running_threads() > before, "threads are used where MPI allows them");
  }
}

void check_call_from_another_thread(int level) {
  std::string error;
  std::thread([&] {
    try {
      keel::mpi::convex_hull(std::vector<std::array<double, 2>>{{0, 0}, {1, 1}}, MPI_COMM_WORLD);
    } catch (const keel::Error& refusal) {
      error = refusal.what();
    }
  }).join();
  if (level == MPI_THREAD_FUNNELED) {
    require(error.find("MPI_THREAD_SERIALIZED") != std::string::npos, "the call is refused");
  } else {
    require(error.empty(), error);
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const std::string name = argc > 1 ? argv[1] : "";
  int level = name == "single"     ? MPI_THREAD_SINGLE
              : name == "funneled" ? MPI_THREAD_FUNNELED
                                   : MPI_THREAD_SERIALIZED;
  MPI_Init_thread(&argc, &argv, level, &level);
  check_own_threads(level);
  if (level != MPI_THREAD_SINGLE) check_call_from_another_thread(level);
  MPI_Finalize();
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return MPI_Abort(MPI_COMM_WORLD, 1);
}
