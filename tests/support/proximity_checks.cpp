#include <algorithm>
#include <cmath>

#include "support/voronoi_checks.hpp"

namespace keel::test {
namespace {

struct TrueProximity {
  std::vector<IndexPair> tree;
  std::vector<Index> nearest;
  double length = 0;  // NaN unless all the squares are zero or normal doubles
};

/// Goes through all pairs from the closest up.
TrueProximity true_proximity(const NamedPoints& points) {
  const auto count = static_cast<Index>(points.size());
  std::vector<std::pair<Rational, IndexPair>> pairs;
  for (Index a = 0; a < count; ++a) {
    for (Index b = a + 1; b < count; ++b) {
      Rational square = 0;
      for (std::size_t axis = 0; axis < points.dimension; ++axis) {
        const Rational gap = to_rational(points[a][axis]) - to_rational(points[b][axis]);
        square += gap * gap;
      }
      pairs.emplace_back(square, IndexPair{a, b});
    }
  }
  std::sort(pairs.begin(), pairs.end());
  TrueProximity truth{{}, std::vector<Index>(count, count)};
  std::vector<Index> colour(count);
  for (Index i = 0; i < count; ++i) colour[i] = i;
  for (const auto& [square, pair] : pairs) {
    const auto [a, b] = pair;
    if (truth.nearest[a] == count) truth.nearest[a] = b;
    if (truth.nearest[b] == count) truth.nearest[b] = a;
    if (colour[a] == colour[b]) continue;
    std::ranges::replace(colour, Index{colour[a]}, Index{colour[b]});
    truth.tree.push_back(pair);
    const double rounded = to_double(square);
    truth.length += square == 0 || std::isnormal(rounded) ? std::sqrt(rounded) : std::nan("");
  }
  return truth;
}

}  // namespace

template <Coordinate T>
std::string proximity_fault(const NamedPoints& points, PointView<T> typed) {
  const TrueProximity truth = true_proximity(points);
  const SpanningTree tree = emst(typed);
  if (tree.edges != truth.tree) return "wrong spanning tree";
  if (std::abs(tree.length - truth.length) > 1e-12 * truth.length) return "wrong length";
  if (points.size() < 2) return "";
  if (closest_pair(typed).pair != truth.tree.front()) return "wrong closest pair";
  return all_nearest_neighbours(typed) == truth.nearest ? "" : "wrong nearest neighbours";
}

template std::string proximity_fault(const NamedPoints&, PointView<double>);
template std::string proximity_fault(const NamedPoints&, PointView<float>);
template std::string proximity_fault(const NamedPoints&, PointView<std::int64_t>);
template std::string proximity_fault(const NamedPoints&, PointView<Rational>);

}  // namespace keel::test
