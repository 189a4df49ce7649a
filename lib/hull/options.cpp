#include "keel/hull/options.hpp"

#include <algorithm>
#include <array>
#include <string>

#include "keel/error.hpp"

namespace keel {

namespace {

struct AlgorithmFacts {
  HullAlgorithm algorithm;
  std::string_view name;
  std::size_t lowest_dimension;
  std::size_t highest_dimension;

  bool fits(std::size_t dimension) const {
    return lowest_dimension <= dimension && dimension <= highest_dimension;
  }
};

constexpr std::array<AlgorithmFacts, 10> algorithms{{
    {HullAlgorithm::automatic, "auto", 0, max_dimension},
    {HullAlgorithm::graham, "graham", 2, 2},
    {HullAlgorithm::jarvis, "jarvis", 0, max_dimension},
    {HullAlgorithm::monotone_chain, "monotone-chain", 2, 2},
    {HullAlgorithm::incremental, "incremental", 0, max_dimension},
    {HullAlgorithm::quickhull, "quickhull", 0, max_dimension},
    {HullAlgorithm::mergehull, "mergehull", 2, 3},
    {HullAlgorithm::chan, "chan", 2, 2},
    {HullAlgorithm::kirkpatrick_seidel, "kirkpatrick-seidel", 2, 2},
    {HullAlgorithm::double_description, "double-description", 0, max_dimension},
}};

const AlgorithmFacts& facts_of(HullAlgorithm algorithm) {
  const auto* found = std::ranges::find(algorithms, algorithm, &AlgorithmFacts::algorithm);
  if (found == algorithms.end()) {
    throw Error("no hull algorithm has the number " + std::to_string(static_cast<int>(algorithm)));
  }
  return *found;
}

std::string names_that_fit(std::size_t dimension) {
  std::string names;
  for (const HullAlgorithm algorithm : hull_algorithms(dimension)) {
    names.append(names.empty() ? "" : ", ").append(name_of(algorithm));
  }
  return names;
}

}  // namespace

std::string_view name_of(HullAlgorithm algorithm) { return facts_of(algorithm).name; }

HullAlgorithm hull_algorithm_named(std::string_view name) {
  const auto* found = std::ranges::find(algorithms, name, &AlgorithmFacts::name);
  if (found == algorithms.end()) {
    throw Error("no hull algorithm is named '" + std::string(name) + "'; the names are " +
                names_that_fit(2));
  }
  return found->algorithm;
}

std::vector<HullAlgorithm> hull_algorithms(std::size_t dimension) {
  std::vector<HullAlgorithm> fitting;
  for (const AlgorithmFacts& facts : algorithms) {
    if (facts.fits(dimension)) fitting.push_back(facts.algorithm);
  }
  return fitting;
}

void detail::require_fit(HullAlgorithm algorithm, std::size_t dimension) {
  // Dimension 0 is that of an empty input that states none.
  if (facts_of(algorithm).fits(dimension) || dimension == 0) return;
  throw Error("the algorithm " + std::string(name_of(algorithm)) + " does not work in dimension " +
              std::to_string(dimension) + "; these do: " + names_that_fit(dimension));
}

}  // namespace keel
