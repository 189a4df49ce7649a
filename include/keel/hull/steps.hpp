#pragma once

#include <concepts>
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

}  // namespace keel::detail
