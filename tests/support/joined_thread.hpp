#pragma once

#include <concepts>
#include <future>
#include <utility>

namespace keel::test {

/// Joins when it is destroyed, as std::jthread does where the standard library has that.
using JoinedThread = std::future<void>;

template <std::invocable Work>
JoinedThread start_thread(Work work) {
  return std::async(std::launch::async, std::move(work));
}

}  // namespace keel::test
