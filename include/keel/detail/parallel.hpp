#pragma once

#include <algorithm>
#include <concepts>
#include <cstddef>
#include <functional>

namespace keel::detail {

/// How many threads to plan for when the caller asked for `requested`. 0 means all of the pool
/// that the affinity mask and the CPU quota can keep busy.
unsigned usable_threads(unsigned requested);

void run_on_pool(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& task);

/// Calls task(i) for each i below `count`, in any order, each under a StandardFloatState if the
/// caller is. With one thread or one task the pool is never touched. Exceptions reach the caller.
template <std::invocable<std::size_t> Task>
void parallel_for(std::size_t count, unsigned threads, const Task& task) {
  if (threads > 1 && count > 1) return run_on_pool(count, threads, std::cref(task));
  for (std::size_t i = 0; i < count; ++i) task(i);
}

/// Work is cut into this many tasks for each thread, so that uneven tasks still keep all busy.
inline constexpr std::size_t tasks_per_thread = 4;

/// A range of indices cut into consecutive parts, a few for each thread.
class Chunks {
 public:
  Chunks(std::size_t size, unsigned threads)
      : size_(size),
        count_(threads > 1 ? std::clamp<std::size_t>(size, 1, tasks_per_thread * threads) : 1),
        threads_(threads) {}

  std::size_t count() const { return count_; }
  std::size_t start(std::size_t chunk) const { return size_ * chunk / count_; }

  /// Calls task(chunk, begin, end) for each part.
  template <std::invocable<std::size_t, std::size_t, std::size_t> Task>
  void run(const Task& task) const {
    if (count_ == 1) return task(0, 0, size_);
    parallel_for(count_, threads_, [&](std::size_t i) { task(i, start(i), start(i + 1)); });
  }

 private:
  std::size_t size_;
  std::size_t count_;
  unsigned threads_;
};

/// Calls step(i) for each i below `size`, where one step is too small to be a task.
template <std::invocable<std::size_t> Step>
void parallel_each(std::size_t size, unsigned threads, const Step& step) {
  Chunks(size, threads).run([&](std::size_t /*chunk*/, std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) step(i);
  });
}

}  // namespace keel::detail
