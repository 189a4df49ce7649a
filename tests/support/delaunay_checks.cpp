#include "support/delaunay_checks.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>

#include "support/exact_algebra.hpp"

namespace keel::test {
namespace {

/// The rows in the first coordinates in which the first `count` have their full dimension, each
/// after a leading 1.
IntegerRows homogeneous_rows(const IntegerRows& rows, std::size_t count) {
  std::vector<Index> chosen(count);
  std::iota(chosen.begin(), chosen.end(), Index{0});
  IntegerRows result = projected(rows, pivot_columns(differences(rows, chosen, 0)));
  for (IntegerRow& row : result) row.insert(row.begin(), 1);
  return result;
}

BigInt signed_volume(const IntegerRows& homogeneous, std::span<const Index> simplex) {
  IntegerRows matrix;
  for (const Index vertex : simplex) matrix.push_back(homogeneous[vertex]);
  return determinant(matrix);
}

/// The point's barycentric coordinates, times the simplex's signed volume.
IntegerRow barycentric(const IntegerRows& homogeneous, std::span<const Index> simplex,
                       Index point) {
  IntegerRow weights;
  for (std::size_t i = 0; i < simplex.size(); ++i) {
    std::vector<Index> replaced(simplex.begin(), simplex.end());
    replaced[i] = point;
    weights.push_back(signed_volume(homogeneous, replaced));
  }
  return weights;
}

/// Whether the lifted point is above the hyperplane of the lifted simplex.
bool is_lifted_above(const IntegerRows& rows, const IntegerRows& homogeneous,
                     const std::vector<Index>& simplex, const BigInt& volume, Index point) {
  // The gap is a sum of heights. Those of the greatest point that takes part settle a tie.
  std::map<IntegerRow, BigInt> factors = {{rows[point], volume}};
  const IntegerRow weights = barycentric(homogeneous, simplex, point);
  for (std::size_t i = 0; i < simplex.size(); ++i) {
    if (weights[i] != 0) factors[rows[simplex[i]]] = -weights[i];
  }
  BigInt gap;
  for (const auto& [row, factor] : factors) gap += factor * inner_product(row, row);
  return (gap != 0 ? gap : factors.rbegin()->second).sign() == volume.sign();
}

std::string result_fault(const NamedPoints& points, const Triangulation<double>& result,
                         const SimplexSet& expected) {
  if (const Verdict verdict = validate_delaunay(points.view(), result); !verdict)
    return verdict.problem;
  if (simplex_set(result.simplices()) != expected) return "other simplices";
  if (result.dimension() != (expected.empty() ? -1 : std::ssize(expected[0]) - 1))
    return "wrong dimension";
  std::map<std::vector<double>, Index> lowest;
  for (Index i = 0; i < points.size(); ++i) {
    const auto found =
        lowest.emplace(std::vector(points[i], points[i] + points.dimension), i).first;
    if (result.representatives().at(i) != found->second) return "wrong representative";
  }
  return {};
}

/// Segments in the plane, on exact integers.
class PlanarSegments {
 public:
  explicit PlanarSegments(const NamedPoints& points) : rows_(integer_points(points.view()).rows) {}

  bool holds(IndexPair segment, Index point) const {
    const auto [low, high] = std::minmax(rows_[segment[0]], rows_[segment[1]]);
    return low <= rows_[point] && rows_[point] <= high && side(segment, point) == 0;
  }

  /// At one point inside both, which is none of the input's.
  bool cross(IndexPair a, IndexPair b) const {
    if (side(a, b[0]) * side(a, b[1]) >= 0 || side(b, a[0]) * side(b, a[1]) >= 0) return false;
    for (Index point = 0; point < rows_.size(); ++point) {
      if (holds(a, point) && holds(b, point)) return false;
    }
    return true;
  }

 private:
  int side(IndexPair segment, Index point) const {
    return determinant(differences(rows_, std::array{segment[1], point}, segment[0])).sign();
  }

  IntegerRows rows_;
};

/// The message must name two segments that cross.
std::string crossing_fault(const PlanarSegments& plane, std::span<const IndexPair> segments,
                           const std::string& message) {
  std::vector<IndexPair> named;
  for (std::size_t s = 0; s < segments.size(); ++s) {
    if (message.find("segment " + std::to_string(s) + " ") != std::string::npos)
      named.push_back(segments[s]);
  }
  return named.size() == 2 && plane.cross(named[0], named[1]) ? "" : "wrong error: " + message;
}

/// The face of the simplex that holds the point, and the value there of the function that is i at
/// vertex i.
struct PlaceInSimplex {
  std::vector<Index> face;
  Rational value;
};

std::optional<PlaceInSimplex> place_in(const IntegerRows& homogeneous,
                                       std::span<const Index> simplex, Index point) {
  const IntegerRow weights = barycentric(homogeneous, simplex, point);
  PlaceInSimplex place;
  for (std::size_t i = 0; i < simplex.size(); ++i) {
    if (weights[i] < 0) return std::nullopt;
    if (weights[i] > 0) place.face.push_back(simplex[i]);
    place.value += weights[i] * simplex[i];
  }
  place.value /= signed_volume(homogeneous, simplex);
  std::ranges::sort(place.face);
  return place;
}

std::string probe_fault(const Triangulation<double>& triangulation, std::span<const double> probe) {
  const auto count = static_cast<Index>(triangulation.point_count());
  NamedPoints all{"", probe.size(), {triangulation.points()[0], triangulation.points()[count]}};
  all.add({probe.begin(), probe.end()});
  const IntegerRows rows = integer_points(all.view()).rows;
  const IntegerRows homogeneous = homogeneous_rows(rows, count);
  const bool in_flat = homogeneous_rows(rows, count + 1)[0].size() == homogeneous[0].size();
  std::vector<double> values(count);
  std::iota(values.begin(), values.end(), 0.0);
  const std::optional<SimplexLocation> found = triangulation.locate(probe);
  const std::optional<double> value = triangulation.interpolate(values, probe);
  if (!found) {
    for (const auto simplex : triangulation.simplices()) {
      if (in_flat && place_in(homogeneous, simplex, count)) return "is missed";
    }
    return value ? "has a value outside the hull" : "";
  }
  const auto place = place_in(homogeneous, triangulation.simplices()[found->simplex], count);
  if (!in_flat || !place) return "is not in its simplex";
  if (place->face != found->face) return "is in another face";
  return value == to_double(place->value) ? "" : "has a wrong value";
}

}  // namespace

SimplexSet simplex_set(const IndexTable& simplices) {
  SimplexSet set;
  for (const auto row : simplices) std::ranges::sort(set.emplace_back(row.begin(), row.end()));
  std::ranges::sort(set);
  return set;
}

SimplexSet brute_force_delaunay(const NamedPoints& points) {
  if (points.size() == 0) return {};
  const IntegerRows rows = integer_points(points.view()).rows;
  const IntegerRows homogeneous = homogeneous_rows(rows, rows.size());
  const std::vector<Index> distinct = distinct_rows(rows);
  std::vector<char> taken(distinct.size());
  std::fill_n(taken.begin(), homogeneous[0].size(), 1);
  SimplexSet found;
  do {
    std::vector<Index> simplex;
    std::vector<Index> others;
    for (std::size_t i = 0; i < taken.size(); ++i)
      (taken[i] != 0 ? simplex : others).push_back(distinct[i]);
    const BigInt volume = signed_volume(homogeneous, simplex);
    const auto above = [&](Index point) {
      return is_lifted_above(rows, homogeneous, simplex, volume, point);
    };
    if (volume != 0 && std::ranges::all_of(others, above)) found.push_back(simplex);
  } while (std::prev_permutation(taken.begin(), taken.end()));
  return found;
}

std::string delaunay_fault(const NamedPoints& points, const SimplexSet& expected) {
  for (const DelaunayAlgorithm algorithm : delaunay_algorithms(points.dimension)) {
    const std::string fault =
        result_fault(points, delaunay(points.view(), {.algorithm = algorithm}), expected);
    if (!fault.empty()) return std::string(name_of(algorithm)) + ": " + fault;
  }
  IncrementalDelaunay<double> growing(points.dimension);
  const std::size_t half = points.size() / 2;
  for (std::size_t i = 0; i < half; ++i) growing.insert(std::span(points[i], points.dimension));
  growing.insert(PointView<double>(points[half], points.size() - half, points.dimension));
  if (const std::string fault = result_fault(points, growing.triangulation(), expected);
      !fault.empty()) {
    return "inserted later: " + fault;
  }
  const Triangulation<double> swept = sweep_triangulation(points.view());
  const Verdict verdict = validate_delaunay(
      points.view(), DelaunayClaim{swept.simplices(), swept.neighbours(), {}, false});
  return verdict ? "" : "sweep: " + verdict.problem;
}

std::vector<IndexPair> without_crossings(const NamedPoints& points,
                                         std::span<const IndexPair> segments) {
  const PlanarSegments plane(points);
  std::vector<IndexPair> kept;
  for (const IndexPair segment : segments) {
    const auto crosses = [&](IndexPair other) { return plane.cross(segment, other); };
    if (std::ranges::none_of(kept, crosses)) kept.push_back(segment);
  }
  return kept;
}

std::string constrained_fault(const NamedPoints& points, std::span<const IndexPair> segments) {
  const PlanarSegments plane(points);
  Triangulation<double> result;
  try {
    result = constrained_delaunay(points.view(), segments);
  } catch (const Error& error) {
    return crossing_fault(plane, segments, error.what());
  }
  // Segments that cross cannot all be made of edges.
  const DelaunayClaim claim{
      result.simplices(), result.neighbours(), {segments.begin(), segments.end()}};
  if (const Verdict verdict = validate_delaunay(points.view(), claim); !verdict)
    return verdict.problem;
  std::vector<IndexPair> constrained;
  for (const IndexPair edge : result.edges()) {
    const auto along = std::ranges::count_if(segments, [&](IndexPair segment) {
      return plane.holds(segment, edge[0]) && plane.holds(segment, edge[1]);
    });
    if (along > 0) constrained.push_back(edge);
    if (result.segments_along(edge[1], edge[0]) != static_cast<std::size_t>(along))
      return "wrong count of segments";
  }
  if (constrained != result.constrained_edges()) return "wrong constrained edges";
  const std::vector<IndexPair> reversed(segments.rbegin(), segments.rend());
  const auto again = constrained_delaunay(points.view(), reversed,
                                          {.algorithm = DelaunayAlgorithm::divide_and_conquer});
  return simplex_set(again.simplices()) == simplex_set(result.simplices())
             ? ""
             : "the order of the segments matters";
}

std::string location_fault(const Triangulation<double>& triangulation, const NamedPoints& probes) {
  for (std::size_t i = 0; i < probes.size(); ++i) {
    const std::string fault = probe_fault(triangulation, {probes[i], probes.dimension});
    if (!fault.empty()) return "probe " + std::to_string(i) + " " + fault;
  }
  return {};
}

NamedPoints lattice_sphere(std::size_t dimension, long squared_radius) {
  NamedPoints points{"lattice sphere", dimension};
  const long reach = std::lround(std::sqrt(squared_radius));
  if (dimension == 1) {
    if (reach * reach == squared_radius) points.add({static_cast<double>(reach)});
    if (reach * reach == squared_radius && reach > 0) points.add({static_cast<double>(-reach)});
    return points;
  }
  for (long x = -reach; x <= reach; ++x) {
    if (x * x > squared_radius) continue;
    const NamedPoints slice = lattice_sphere(dimension - 1, squared_radius - x * x);
    for (std::size_t i = 0; i < slice.size(); ++i) {
      points.coordinates.push_back(static_cast<double>(x));
      points.add({slice[i], slice[i + 1]});
    }
  }
  return points;
}

}  // namespace keel::test
