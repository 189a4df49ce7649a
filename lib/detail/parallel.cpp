#include "keel/detail/parallel.hpp"

#include "detail/usable_processors.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/watch.hpp"

#if defined(KEEL_PLAIN_THREADS)
#include <atomic>
#include <future>
#include <thread>
#include <vector>
#elif defined(KEEL_WITH_TBB)
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <atomic>
#include <exception>
#endif

namespace keel::detail {

// Work is cut by the number of threads, so an absurd request must not make absurdly many parts.
[[maybe_unused]] constexpr unsigned most_threads = 256;

#if defined(KEEL_PLAIN_THREADS)

// For ThreadSanitizer, which cannot see how an uninstrumented oneTBB hands over its tasks.

unsigned usable_threads(unsigned requested) {
  if (requested == 0) requested = usable_processors(std::thread::hardware_concurrency());
  return std::min(requested, most_threads);
}

void run_on_pool(std::size_t count, unsigned threads,
                 const std::function<void(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    const StandardFloatState state;
    // Relaxed, so that taking a task orders nothing and hides no race.
    for (std::size_t i = 0; (i = next.fetch_add(1, std::memory_order_relaxed)) < count;) task(i);
  };
  std::vector<std::future<void>> others(std::min<std::size_t>(threads, count) - 1);
  for (std::future<void>& other : others) other = std::async(std::launch::async, work);
  work();
  for (std::future<void>& other : others) other.get();
}

#elif defined(KEEL_WITH_TBB)

namespace {
unsigned pool_size() { return static_cast<unsigned>(tbb::this_task_arena::max_concurrency()); }
}  // namespace

unsigned usable_threads(unsigned requested) {
  return std::min(requested == 0 ? usable_processors(pool_size()) : requested, most_threads);
}

void run_on_pool(std::size_t count, unsigned threads,
                 const std::function<void(std::size_t)>& task) {
  Watch* const watch = Watch::current();
  std::atomic<std::size_t> started = 0;
  // No exception may pass through oneTBB, which can be built on another C++ runtime than keel is.
  std::atomic<bool> failed = false;
  std::exception_ptr failure;
  const auto run_next = [&](std::size_t /*turn*/) {
    const std::size_t next = started.fetch_add(1, std::memory_order_relaxed);
    if (failed) return;
    const StandardFloatState state;
    const WatchScope callers(watch);
    try {
      checkpoint();
      task(next);
    } catch (...) {
      if (!failed.exchange(true)) failure = std::current_exception();
    }
  };
  const auto run = [&] {
    // By default a loop joins the group of the task that calls it. It would take that group's
    // floating-point state, and silently skip its work once that group was cancelled.
    tbb::task_group_context own(tbb::task_group_context::isolated,
                                tbb::task_group_context::fp_settings);
    tbb::parallel_for(std::size_t{0}, count, run_next, tbb::simple_partitioner(), own);
  };
  if (threads >= pool_size()) {
    // Isolated, so that this thread takes none of the caller's own tasks while it waits.
    tbb::this_task_arena::isolate(run);
  } else {
    tbb::task_arena(static_cast<int>(threads)).execute(run);
  }
  // A progress callback runs inside a task, so it can still reach this loop's group and cancel it.
  while (started < count) run_next(started);
  if (failure) std::rethrow_exception(failure);
}

#else

unsigned usable_threads(unsigned /*requested*/) { return 1; }

void run_on_pool(std::size_t count, unsigned /*threads*/,
                 const std::function<void(std::size_t)>& task) {
  for (std::size_t i = 0; i < count; ++i) task(i);
}

#endif

}  // namespace keel::detail
