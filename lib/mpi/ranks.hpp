#pragma once

#include <mpi.h>

#include <concepts>
#include <functional>
#include <string>

namespace keel::detail {

/// The ranks of a communicator, moving in step so that none is left waiting for one that failed.
/// All that can fail happens inside `together`, and nothing that waits does.
class Ranks {
 public:
  /// Stands for no partner.
  static constexpr int nobody = MPI_PROC_NULL;

  /// Collective. It talks on a duplicate, apart from the caller's own messages.
  explicit Ranks(MPI_Comm communicator);
  ~Ranks();
  Ranks(const Ranks&) = delete;
  Ranks& operator=(const Ranks&) = delete;

  int rank() const { return rank_; }
  int size() const { return size_; }

  /// The `threads` option that MPI's thread level allows, when the caller asked for `requested`.
  unsigned allowed_threads(unsigned requested) const {
    return thread_level_ == MPI_THREAD_SINGLE ? 1 : requested;
  }

  /// Collective. If `step` throws on any rank, all throw what it threw on the lowest of those.
  template <std::invocable Step>
  void together(const Step& step) const {
    run_together(std::cref(step));
  }

  /// Collective. Sends the bytes `to` one rank or replaces them by those `from` one, or neither.
  void pass(std::string& bytes, int to, int from) const;

  /// Collective. Replaces the bytes by those of rank 0.
  void broadcast(std::string& bytes) const;

 private:
  void run_together(const std::function<void()>& step) const;

  MPI_Comm communicator_ = MPI_COMM_NULL;
  int rank_ = 0;
  int size_ = 1;
  int thread_level_ = MPI_THREAD_SINGLE;
};

}  // namespace keel::detail
