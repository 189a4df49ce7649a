#include "ranks.hpp"

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <new>

#include "keel/detail/watch.hpp"

namespace keel::detail {

namespace {

/// Of a fixed size, so that telling the others needs no memory.
struct Failure {
  enum class Kind { none, other, facet_limit, stopped, out_of_memory };

  Kind kind = Kind::none;
  std::array<char, 4096> message = {};
};

Failure failure_of(const std::function<void()>& step, int rank) {
  Failure failure;
  const auto note = [&](Failure::Kind kind, const char* what) {
    failure.kind = kind;
    std::snprintf(failure.message.data(), failure.message.size(), "rank %d: %s", rank, what);
  };
  using enum Failure::Kind;
  try {
    step();
  } catch (const FacetLimitExceeded& error) {
    note(facet_limit, error.what());
  } catch (const Stopped& error) {
    note(stopped, error.what());
  } catch (const OutOfMemory& error) {
    note(out_of_memory, error.what());
  } catch (const std::bad_alloc&) {
    note(out_of_memory, "out of memory");
  } catch (const std::exception& error) {
    note(other, error.what());
  } catch (...) {
    note(other, "an exception that is no std::exception");
  }
  return failure;
}

[[noreturn]] void throw_failure(const Failure& failure) {
  const char* const message = failure.message.data();
  if (failure.kind == Failure::Kind::facet_limit) throw FacetLimitExceeded(message);
  if (failure.kind == Failure::Kind::stopped) throw Stopped(message);
  if (failure.kind == Failure::Kind::out_of_memory) throw OutOfMemory(message);
  throw Error(message);
}

/// Calls move(start, count) for pieces that an int can count.
template <std::invocable<char*, int> Move>
void in_pieces(std::string& bytes, const Move& move) {
  constexpr std::size_t piece = std::size_t{1} << 30U;
  for (std::size_t done = 0; done < bytes.size(); done += piece) {
    move(bytes.data() + done, static_cast<int>(std::min(piece, bytes.size() - done)));
  }
}

}  // namespace

Ranks::Ranks(MPI_Comm communicator) {
  int started = 0;
  int ended = 0;
  MPI_Initialized(&started);
  MPI_Finalized(&ended);
  if (started == 0 || ended != 0) {
    throw Error("keel::mpi must be called between MPI_Init and MPI_Finalize");
  }
  // Any thread may ask these two questions, at any level.
  int is_main = 0;
  MPI_Query_thread(&thread_level_);
  MPI_Is_thread_main(&is_main);
  if (thread_level_ == MPI_THREAD_FUNNELED && is_main == 0) {
    throw Error(
        "under MPI_THREAD_FUNNELED, keel::mpi must be called by the thread that started MPI; "
        "another thread needs MPI_THREAD_SERIALIZED");
  }
  int is_inter = 0;
  if (communicator != MPI_COMM_NULL) MPI_Comm_test_inter(communicator, &is_inter);
  if (communicator == MPI_COMM_NULL || is_inter != 0) {
    throw Error("keel::mpi needs an intracommunicator that this rank is in");
  }
  if (MPI_Comm_dup(communicator, &communicator_) != MPI_SUCCESS) {
    throw Error("MPI cannot duplicate the communicator");
  }
  // If MPI itself fails there is no way to tell the others, and ending the job beats a hang.
  MPI_Comm_set_errhandler(communicator_, MPI_ERRORS_ARE_FATAL);
  MPI_Comm_rank(communicator_, &rank_);
  MPI_Comm_size(communicator_, &size_);
}

Ranks::~Ranks() { MPI_Comm_free(&communicator_); }

void Ranks::run_together(const std::function<void()>& step) const {
  Failure failure = failure_of(step, rank_);
  int first_failed = failure.kind == Failure::Kind::none ? size_ : rank_;
  MPI_Allreduce(MPI_IN_PLACE, &first_failed, 1, MPI_INT, MPI_MIN, communicator_);
  if (first_failed == size_) return;
  MPI_Bcast(&failure, sizeof failure, MPI_BYTE, first_failed, communicator_);
  translate_bad_alloc([&] { throw_failure(failure); });
}

void Ranks::pass(std::string& bytes, int to, int from) const {
  std::uint64_t size = bytes.size();
  MPI_Send(&size, 1, MPI_UINT64_T, to, 0, communicator_);
  MPI_Recv(&size, 1, MPI_UINT64_T, from, 0, communicator_, MPI_STATUS_IGNORE);
  together([&] { bytes.resize(size); });
  in_pieces(bytes, [&](char* start, int count) {
    MPI_Send(start, count, MPI_BYTE, to, 0, communicator_);
    MPI_Recv(start, count, MPI_BYTE, from, 0, communicator_, MPI_STATUS_IGNORE);
  });
}

void Ranks::broadcast(std::string& bytes) const {
  std::uint64_t size = bytes.size();
  MPI_Bcast(&size, 1, MPI_UINT64_T, 0, communicator_);
  together([&] { bytes.resize(size); });
  in_pieces(bytes,
            [&](char* start, int count) { MPI_Bcast(start, count, MPI_BYTE, 0, communicator_); });
}

}  // namespace keel::detail
