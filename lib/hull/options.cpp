#include "keel/hull/options.hpp"

#include "detail/algorithm_table.hpp"

namespace keel {

namespace {

constexpr detail::AlgorithmFacts<HullAlgorithm> facts[] = {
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
};

constexpr detail::AlgorithmTable<HullAlgorithm> algorithms("hull", facts);

}  // namespace

std::string_view name_of(HullAlgorithm algorithm) { return algorithms.name_of(algorithm); }

HullAlgorithm hull_algorithm_named(std::string_view name) { return algorithms.named(name); }

std::vector<HullAlgorithm> hull_algorithms(std::size_t dimension) {
  return algorithms.fitting(dimension);
}

void detail::require_fit(HullAlgorithm algorithm, std::size_t dimension) {
  algorithms.require_fit(algorithm, dimension);
}

}  // namespace keel
