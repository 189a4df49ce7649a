#pragma once

#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <vector>

#include "keel/hull/observer.hpp"

namespace keel::detail {

/// Where an algorithm reports its steps when nobody watches. The calls compile to nothing.
struct SilentSteps {
  static constexpr bool watched = false;
  void operator()(HullStep /*step*/, std::span<const Index> /*points*/) const {}
  void operator()(HullStep /*step*/, std::initializer_list<Index> /*points*/) const {}
};

/// Passes steps on to an observer. Where the algorithm runs on a selection of the input,
/// `input_index` maps its indices back.
class WatchedSteps {
 public:
  static constexpr bool watched = true;

  explicit WatchedSteps(HullObserver& observer, std::span<const Index> input_index = {})
      : observer_(&observer), input_index_(input_index) {}

  void operator()(HullStep step, std::span<const Index> points) const;
  void operator()(HullStep step, std::initializer_list<Index> points) const {
    (*this)(step, std::span<const Index>(points.begin(), points.size()));
  }

 private:
  HullObserver* observer_;
  std::span<const Index> input_index_;
};

template <class S>
concept Steps = std::same_as<S, SilentSteps> || std::same_as<S, WatchedSteps>;

/// Calls `run` with the steps that suit the observer, which may be null.
template <std::invocable<SilentSteps> Run>
auto with_steps(HullObserver* observer, const Run& run) {
  return observer != nullptr ? run(WatchedSteps(*observer)) : run(SilentSteps());
}

/// Reports a push or a pop of each edge along the path.
template <Steps S>
void report_path(const S& steps, HullStep step, std::span<const Index> path) {
  for (std::size_t i = 1; S::watched && i < path.size(); ++i) steps(step, {path[i - 1], path[i]});
}

/// The same for a closed path. Two points have an edge each way.
template <Steps S>
void report_cycle(const S& steps, HullStep step, std::span<const Index> cycle) {
  report_path(steps, step, cycle);
  if (cycle.size() > 1) steps(step, {cycle.back(), cycle.front()});
}

template <Steps S>
void report_discarded(const S& steps, std::span<const Index> points) {
  if (!points.empty()) steps(HullStep::discard, points);
}

}  // namespace keel::detail
