#include "convex/simplify/candidates.hpp"

#include "convex/floating/hull_distance.hpp"
#include "convex/simplify/merge_facets.hpp"
#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail::floating {

Candidates::Candidates(PointView<double> input, Kind kind, unsigned threads)
    : input_(input), threads_(threads), exact_(make_exact(kind)), frame_(points()) {
  if (exact_) graph_.emplace(*exact_);
}

std::optional<Hull<double>> Candidates::make_exact(Kind kind) {
  if (kind == Kind::all_points) {
    require_finite(input_);
    return std::nullopt;
  }
  const SubtaskScope subtask;
  const Hull<double> hull = convex_hull(input_, {.threads = threads_});
  input_indices_ = hull.vertices();
  return self_indexed(hull);
}

Flattening::Flattening(const Candidates& candidates, const GreedySimplex& simplex)
    : count_(candidates.size()),
      dimension_(simplex.corners().size() - 1),
      origin_(candidates.frame().mean()),
      basis_(simplex.basis()) {
  const std::size_t width = origin_.size();
  orthogonalize(origin_, basis_);
  coordinates_.reserve(count_ * dimension_);
  for (std::size_t i = 0; i < count_; ++i) {
    for (std::size_t axis = 0; axis < dimension_; ++axis) {
      coordinates_.push_back(dot(candidates.frame()[i], &basis_[axis * width], width));
    }
  }
}

std::vector<double> Flattening::lifted_direction(const double* direction) const {
  const std::size_t width = origin_.size();
  std::vector<double> lifted(width);
  for (std::size_t axis = 0; axis < dimension_; ++axis) {
    add_scaled(lifted.data(), direction[axis], &basis_[axis * width], width);
  }
  return lifted;
}

std::vector<double> Flattening::lifted_point(const double* point) const {
  std::vector<double> lifted = lifted_direction(point);
  add_scaled(lifted.data(), 1, origin_.data(), origin_.size());
  return lifted;
}

void Outline::normal(std::size_t facet, std::span<double> normal) const {
  facet_normal(hull, facet, normal);
  if (flattening == nullptr) return;
  std::copy_n(flattening->lifted_direction(normal.data()).begin(), normal.size(), normal.begin());
  normalize(normal);
}

Outline outline_of(const Candidates& candidates, const std::vector<Index>& chosen,
                   const Flattening* flattening) {
  if (flattening == nullptr && candidates.exact() != nullptr &&
      chosen.size() == candidates.size()) {
    return {*candidates.exact(), chosen};
  }
  const SubtaskScope subtask;
  const OwnedPoints<double> points(
      flattening != nullptr ? flattening->points() : candidates.points(), chosen);
  const Hull<double> hull = convex_hull(points.view(), {.threads = candidates.threads()});
  Outline outline = {self_indexed(hull), {}, flattening};
  for (const Index vertex : hull.vertices()) outline.chosen.push_back(chosen[vertex]);
  return outline;
}

double farthest_distance(const UnitFrame& frame, const Hull<double>& hull,
                         std::span<const Index> chosen, std::span<const double> known) {
  std::vector<bool> is_chosen(frame.size());
  for (const Index point : chosen) is_chosen[point] = true;
  std::vector<Index> vertices;
  for (const Index vertex : hull.vertices()) vertices.push_back(chosen[vertex]);
  std::optional<VertexGraph> graph;
  HullDistance distance(frame);
  CheckpointCounter counter;
  double farthest = 0;
  for (Index point = 0; point < frame.size(); ++point) {
    double bound = infinity;
    if (!known.empty()) bound = known[point];
    if (is_chosen[point] || bound <= farthest) continue;
    counter.step();
    if (!graph) graph.emplace(hull, chosen, frame.size());
    const double measured =
        distance.measure(point, {vertices, &*graph}, distance.witnesses(), {.near = farthest});
    farthest = std::max(farthest, std::min(bound, measured));
  }
  return farthest;
}

SimplifiedHull finish(const Candidates& candidates, const Outline& outline, double distance,
                      std::optional<double> tolerance) {
  SimplifiedHull result;
  result.ambient_dimension = candidates.dimension();
  result.dimension = outline.hull.dimension();
  for (const Index i : outline.chosen) {
    const double* point = candidates.points()[i];
    result.coordinates.insert(result.coordinates.end(), point, point + candidates.dimension());
    result.vertices.push_back(candidates.input_index(i));
  }
  const PointView<double> points(result.coordinates.data(), outline.chosen.size(),
                                 candidates.dimension());
  const SubtaskScope subtask;
  result.hull = outline.flattening == nullptr
                    ? outline.hull
                    : convex_hull(points, {.threads = candidates.threads()});
  MergedFacets merged = merge_facets(candidates, outline, points, tolerance);
  result.facets = std::move(merged.facets);
  result.planes = std::move(merged.planes);
  result.error = std::max(candidates.frame().world_length(distance), merged.thickness);
  return result;
}

}  // namespace keel::detail::floating
