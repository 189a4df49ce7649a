#pragma once

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "detail/names.hpp"
#include "keel/error.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel::detail {

template <class T>
concept Enumeration = std::is_enum_v<T>;

template <Enumeration Algorithm>
struct AlgorithmFacts {
  Algorithm algorithm;
  std::string_view name;
  std::size_t lowest_dimension;
  std::size_t highest_dimension;

  bool fits(std::size_t dimension) const {
    return lowest_dimension <= dimension && dimension <= highest_dimension;
  }
};

/// The names and dimensions of the algorithms for one problem, all of which work in the plane.
template <Enumeration Algorithm>
class AlgorithmTable {
 public:
  using Facts = AlgorithmFacts<Algorithm>;

  constexpr AlgorithmTable(const char* problem, std::span<const Facts> facts)
      : problem_(problem), facts_(facts) {}

  std::string_view name_of(Algorithm algorithm) const { return facts_of(algorithm).name; }

  Algorithm named(std::string_view name) const {
    return facts_[position_of_name(name, names_that_fit(2), kind())].algorithm;
  }

  std::vector<Algorithm> fitting(std::size_t dimension) const {
    std::vector<Algorithm> found;
    for (const Facts& facts : facts_) {
      if (facts.fits(dimension)) found.push_back(facts.algorithm);
    }
    return found;
  }

  void require_fit(Algorithm algorithm, std::size_t dimension) const {
    // An empty input that does not state its dimension has dimension 0.
    if (facts_of(algorithm).fits(dimension) || dimension == 0) return;
    throw Error("the algorithm " + std::string(name_of(algorithm)) +
                " does not work in dimension " + std::to_string(dimension) +
                "; these do: " + listed(names_that_fit(dimension)));
  }

 private:
  std::string kind() const { return std::string(problem_) + " algorithm"; }

  const Facts& facts_of(Algorithm algorithm) const {
    const auto found = std::ranges::find(facts_, algorithm, &Facts::algorithm);
    if (found == facts_.end()) {
      throw Error("no " + kind() + " has the number " +
                  std::to_string(static_cast<int>(algorithm)));
    }
    return *found;
  }

  std::vector<std::string_view> names_that_fit(std::size_t dimension) const {
    std::vector<std::string_view> names;
    for (const Facts& facts : facts_) {
      if (facts.fits(dimension)) names.push_back(facts.name);
    }
    return names;
  }

  const char* problem_;
  std::span<const Facts> facts_;
};

}  // namespace keel::detail
