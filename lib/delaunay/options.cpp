#include "keel/delaunay/options.hpp"

#include "detail/algorithm_table.hpp"

namespace keel {

namespace {

constexpr detail::AlgorithmFacts<DelaunayAlgorithm> facts[] = {
    {DelaunayAlgorithm::automatic, "auto", 0, max_dimension},
    {DelaunayAlgorithm::flip, "flip", 2, 2},
    {DelaunayAlgorithm::lawson, "lawson", 2, 2},
    {DelaunayAlgorithm::bowyer_watson, "bowyer-watson", 2, 3},
    {DelaunayAlgorithm::divide_and_conquer, "divide-and-conquer", 2, 2},
    {DelaunayAlgorithm::lifting, "lifting", 0, max_dimension},
    {DelaunayAlgorithm::fortune, "fortune", 2, 2},
};

constexpr detail::AlgorithmTable<DelaunayAlgorithm> algorithms("Delaunay", facts);

}  // namespace

std::string_view name_of(DelaunayAlgorithm algorithm) { return algorithms.name_of(algorithm); }

DelaunayAlgorithm delaunay_algorithm_named(std::string_view name) { return algorithms.named(name); }

std::vector<DelaunayAlgorithm> delaunay_algorithms(std::size_t dimension) {
  return algorithms.fitting(dimension);
}

void detail::require_fit(DelaunayAlgorithm algorithm, std::size_t dimension) {
  algorithms.require_fit(algorithm, dimension);
}

}  // namespace keel
