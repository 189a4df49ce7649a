#pragma once

#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/detail/parallel.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/location.hpp"

// Sharing a batch of location queries among threads.

namespace keel::detail {

/// The predicates that a query on a search structure takes, roughly.
inline constexpr std::size_t search_cost = 50;

inline constexpr LocateOptions on_calling_thread = {.threads = 1};

/// Calls answer(first, results) for consecutive parts of a batch, each query of which takes about
/// `cost` predicates.
template <std::semiregular Result, std::invocable<std::size_t, std::span<Result>> Answer>
std::vector<Result> answer_in_parts(std::size_t count, std::size_t cost,
                                    const LocateOptions& options, const Answer& answer) {
  constexpr std::size_t worth_threads = 100'000;  // predicates; fewer do not repay starting threads
  const StandardFloatState state;
  const bool is_small = options.threads == 0 && count * cost < worth_threads;
  std::vector<Result> results(count);
  Chunks(count, is_small ? 1 : usable_threads(options.threads))
      .run([&](std::size_t /*chunk*/, std::size_t begin, std::size_t end) {
        answer(begin, std::span(results).subspan(begin, end - begin));
      });
  return results;
}

/// answer(i) for each i below `count`.
template <std::invocable<std::size_t> Answer>
auto answer_each(std::size_t count, std::size_t cost, const LocateOptions& options,
                 const Answer& answer) {
  using Result = std::invoke_result_t<Answer, std::size_t>;
  return answer_in_parts<Result>(count, cost, options,
                                 [&](std::size_t first, std::span<Result> results) {
                                   for (std::size_t i = 0; i < results.size(); ++i)
                                     results[i] = answer(first + i);
                                 });
}

}  // namespace keel::detail
