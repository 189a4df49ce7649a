#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <variant>
#include <vector>

#include "delaunay/fortune_predicates.hpp"
#include "keel/detail/delaunay/driver.hpp"

// The algorithms, one a file. Their sites are distinct, numbered in lexicographic order, and span
// two dimensions or more. `basis` lists those that in turn raise the dimension, `curve` all of them
// along a space-filling curve, and `points` holds their coordinates.

namespace keel::detail {

/// Appends the simplices of the sweep triangulation of some of the sites, which ascend.
void place_in_order(const Sites& sites, std::span<const Index> chosen, std::span<const Index> basis,
                    std::vector<Index>& simplices);

Simplices sweep(const Sites& sites, std::span<const Index> basis);

/// Starts from any triangulation of the sites.
Simplices flip_to_delaunay(const Sites& sites, Simplices start);

/// The same for a triangulation of any region. Nothing if it takes more flips than the budget.
std::optional<Simplices> flip_within(const Sites& sites, Simplices start, std::uint64_t budget);

Simplices lawson(const Sites& sites, std::span<const Index> basis, std::span<const Index> curve);

/// Nothing if it takes more work than the budget.
std::optional<Simplices> insert_by_cavities(const Sites& sites, std::span<const Index> basis,
                                            std::span<const Index> curve, std::uint64_t budget);

Simplices divide_and_conquer(const Sites& sites);

Simplices fortune(const Sites& sites, const FortunePredicates& predicates);

template <WideCoordinate T>
Simplices lifting(const Sites& sites, PointView<T> points, std::span<const Index> basis,
                  unsigned threads);

/// The triangulation, or else the algorithm that should take over on general sites.
using TunedOutcome = std::variant<TriangulationParts, DelaunayAlgorithm>;

/// The default for finite doubles, in any order and with repeats, that vary along two or three axes
/// and span them.
TunedOutcome tuned_delaunay(PointView<double> points, unsigned threads);

/// All the points' indices, along a space-filling curve.
template <WideCoordinate T>
std::vector<Index> curve_through(PointView<T> points);

}  // namespace keel::detail
