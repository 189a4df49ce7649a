#include "keel/detail/parallel.hpp"

#include "keel/detail/float_state.hpp"
#include "keel/detail/watch.hpp"

#if defined(KEEL_WITH_TBB)
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#endif

namespace keel::detail {

#if defined(KEEL_WITH_TBB)

namespace {
unsigned pool_size() { return static_cast<unsigned>(tbb::this_task_arena::max_concurrency()); }
}  // namespace

unsigned usable_threads(unsigned requested) {
  // Work is cut by this number, so an absurd request must not make absurdly many parts.
  constexpr unsigned most = 256;
  return std::min(requested == 0 ? pool_size() : requested, most);
}

void run_on_pool(std::size_t count, unsigned threads,
                 const std::function<void(std::size_t)>& task) {
  Watch* const watch = Watch::current();
  const auto run = [&] {
    tbb::parallel_for(
        std::size_t{0}, count,
        [&](std::size_t i) {
          const StandardFloatState state;
          const UnderWatch callers(watch);
          checkpoint();
          task(i);
        },
        tbb::simple_partitioner());
  };
  if (threads >= pool_size()) {
    // Isolated, so that this thread takes none of the caller's own tasks while it waits.
    tbb::this_task_arena::isolate(run);
  } else {
    tbb::task_arena(static_cast<int>(threads)).execute(run);
  }
}

#else

unsigned usable_threads(unsigned /*requested*/) { return 1; }

void run_on_pool(std::size_t count, unsigned /*threads*/,
                 const std::function<void(std::size_t)>& task) {
  for (std::size_t i = 0; i < count; ++i) task(i);
}

#endif

}  // namespace keel::detail
