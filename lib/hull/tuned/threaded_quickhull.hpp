#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <vector>

#include "keel/detail/hull/quickhull.hpp"
#include "keel/detail/hull/tuning.hpp"
#include "kernel/inline_kernel.hpp"

// Quickhull on several threads, each adding points at its own part of the boundary.
//
// A thread claims every facet before it reads or changes it. If another thread holds one, it lets
// go of all and leaves that point for later, so no thread ever waits. The mesh cannot grow under
// the threads, so they work in rounds, each with a share of unused facets. A round ends when one
// thread runs out of facets or of points.
//
// The order of the points depends on timing, but the hull does not depend on the order.

namespace keel::detail {

template <std::size_t D>
class ThreadedQuickhull : public Quickhull<InlineKernel<double>, D> {
  using Base = Quickhull<InlineKernel<double>, D>;
  using Base::main_;
  using Base::mesh_;

 public:
  ThreadedQuickhull(const InlineKernel<double>& kernel, PointView<double> points,
                    std::span<const Index> simplex, unsigned threads, const HullTuning& tuning)
      : Base(kernel, points, simplex, {}, threads),
        threads_(std::min(threads, most_threads)),
        least_share_(tuning.threads_from / least_share_ratio + 1) {}

  /// As Quickhull::run, but `stop` is not asked during a round.
  template <std::predicate<const QuickhullWork&> Stop>
  bool run(const Stop& stop) {
    while (true) {
      make_room();
      // Some steps on one thread come between the rounds, so that conflicts cannot stall the hull.
      const std::uint64_t until = main_.work.facets + least_share_;
      const auto pause = [&](const QuickhullWork& work) {
        return stop(work) || (threads_ > 1 && work.facets >= until && main_.urgent.empty());
      };
      if (Base::run(pause)) return true;
      if (stop(main_.work)) return false;
      std::erase_if(main_.pending, [&](Index facet) { return !this->has_outside_set(facet); });
      const std::size_t count =
          std::min<std::size_t>(threads_, main_.pending.size() / least_share_);
      if (count > 1) run_round(count);
    }
  }

 private:
  using Holder = std::uint8_t;
  static constexpr Holder nobody = 0;
  static constexpr unsigned most_threads = 64;

  /// HullTuning::threads_from over the fewest pending facets that are worth a thread.
  static constexpr std::size_t least_share_ratio = 2048;

  /// In one round the mesh grows by at most one part in this many, and the work likewise.
  static constexpr std::size_t round_ratio = 3;

  struct alignas(128) Thread {
    typename Base::Worker worker;
    Holder name = nobody;
    std::vector<Index> claimed;
    std::vector<Index> put_off;
  };

  /// Moving the mesh to a larger block is work for one thread, so it should be rare. The points
  /// settled so far tell how large the mesh may get, and memory that is never touched is free.
  void make_room() {
    constexpr std::size_t boldest_guess = 16;  // times the present size
    const std::size_t size = mesh_.capacity();
    if (size + size / 2 <= room_ || size < least_share_ * boldest_guess) return;
    const std::size_t growth = this->next_.size() / (main_.work.settled + 1) + 1;
    room_ = 2 * size * std::clamp<std::size_t>(growth, 2, boldest_guess);
    mesh_.reserve(room_);
    this->planes_.reserve(room_);
    this->first_.reserve(room_);
  }

  void run_round(std::size_t count) {
    const std::size_t share = this->simplex_count() / (round_ratio * count) + least_share_;
    const std::uint64_t quota = main_.work.facets / (round_ratio * count) + least_share_;
    std::vector<Thread> team = deal(count, share);
    round_is_over_ = false;
    try {
      parallel_for(count, threads_, [&](std::size_t i) { work_on(team[i], quota); });
    } catch (...) {
      gather(team);  // the caller may still ask about the work
      throw;
    }
    gather(team);
  }

  /// Gives each thread a run of the pending facets, which lie near each other, and `share` unused
  /// ones. A thread holds its unused facets all the time.
  std::vector<Thread> deal(std::size_t count, std::size_t share) {
    FreeList<Index>& unused = main_.cone.unused;
    if (unused.size() < count * share) mesh_.supply(main_.cone, count * share - unused.size());
    this->fit_to_mesh();
    holders_ = std::vector<std::atomic<Holder>>(mesh_.capacity());
    const auto part_of = [&](std::span<const Index> all, std::size_t i) {
      return std::vector(all.data() + all.size() * i / count,
                         all.data() + all.size() * (i + 1) / count);
    };
    std::vector<Thread> team(count);
    for (std::size_t i = 0; i < count; ++i) {
      Thread& thread = team[i];
      thread.name = static_cast<Holder>(i + 1);
      thread.worker.pending = part_of(main_.pending, i);
      Cone& cone = thread.worker.cone;
      cone.unused.release_all(part_of(unused.slots(), i));
      cone.unused_elsewhere = unused.size() - cone.unused.size();
      for (const Index facet : cone.unused.slots())
        holders_[facet].store(thread.name, std::memory_order_relaxed);
    }
    main_.pending.clear();
    unused = {};
    return team;
  }

  void gather(const std::vector<Thread>& team) {
    const auto append = [](std::vector<Index>& all, const std::vector<Index>& more) {
      all.insert(all.end(), more.begin(), more.end());
    };
    for (const Thread& thread : team) {
      main_.work += thread.worker.work;
      append(main_.pending, thread.put_off);
      append(main_.pending, thread.worker.pending);
      append(main_.urgent, thread.worker.urgent);
      main_.cone.unused.release_all(thread.worker.cone.unused.slots());
    }
  }

  void work_on(Thread& thread, std::uint64_t quota) {
    std::vector<Index>& pending = thread.worker.pending;
    while (!pending.empty() && thread.worker.work.facets < quota &&
           !round_is_over_.load(std::memory_order_relaxed)) {
      const Index facet = pending.back();
      pending.pop_back();
      if (!try_step(thread, facet)) thread.put_off.push_back(facet);
      for (const Index held : thread.claimed) {
        if (mesh_.is_live(held)) holders_[held].store(nobody, std::memory_order_release);
      }
      thread.claimed.clear();
    }
    round_is_over_.store(true, std::memory_order_relaxed);
  }

  /// Adds a point of the facet's outside set, if it has one. False if that must wait.
  bool try_step(Thread& thread, Index facet) {
    const auto claim = [&](Index wanted) {
      Holder holder = holders_[wanted].load(std::memory_order_relaxed);
      if (holder != nobody) return holder == thread.name;
      if (!holders_[wanted].compare_exchange_strong(holder, thread.name,
                                                    std::memory_order_acquire)) {
        return false;
      }
      thread.claimed.push_back(wanted);
      return true;
    };
    if (!claim(facet)) return false;
    if (!this->has_outside_set(facet)) return true;
    Cone& cone = thread.worker.cone;
    const Index apex = this->choose_apex(thread.worker, facet);
    if (!this->find_horizon(thread.worker, facet, apex, claim)) return false;
    if (cone.unused.size() < cone.horizon.size()) {
      mesh_.abandon(cone);
      round_is_over_.store(true, std::memory_order_relaxed);
      return false;
    }
    this->add_apex(thread.worker, apex);
    thread.claimed.insert(thread.claimed.end(), cone.created.begin(), cone.created.end());
    return true;
  }

  unsigned threads_;
  std::size_t least_share_;
  std::size_t room_ = 0;                      // facets that the buffers have room for
  std::vector<std::atomic<Holder>> holders_;  // of each facet, during a round
  alignas(128) std::atomic<bool> round_is_over_ = false;
};

}  // namespace keel::detail
