// Facets are merged by growing regions from the largest. The regions divide the boundary of an
// exact hull, so they close up whichever facets they take. Only their thickness needs a proof, and
// Heights gives it.

#include "convex/simplify/merge_facets.hpp"

#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail::floating {
namespace {

/// A region's plane is fitted again for a facet that is within this many tolerances of it. The
/// facet is smaller than the region, so one farther off could not tilt the plane enough.
constexpr double refit_reach = 8;

class FacetMerger {
 public:
  FacetMerger(const Candidates& candidates, const Outline& outline, PointView<double> points)
      : points_(points),
        outline_(outline),
        facets_(outline.hull.facets()),
        heights_(candidates.points(), candidates.graph()),
        plane_{std::vector<double>(candidates.dimension())},
        trial_(plane_),
        in_region_(outline.chosen.size()) {}

  MergedFacets keep_all() && {
    for (Index facet = 0; facet < facets_.size(); ++facet) {
      start_region(facet);
      end_region();
    }
    return std::move(merged_);
  }

  MergedFacets merge(double tolerance) && {
    tolerance_ = tolerance;
    prepare();
    for (const Index seed : by_falling_area()) {
      if (is_taken_[seed] || join_earlier_region(seed)) continue;
      start_region(seed);
      grow_region(seed);
      end_region();
    }
    return std::move(merged_);
  }

 private:
  struct Plane {
    std::vector<double> normal;
    double top = 0;
  };

  bool is_polyhedron() const { return outline_.hull.dimension() == 3 && width() == 3; }
  std::size_t width() const { return frame_->width(); }
  const double* area_of(Index facet) const { return &areas_[facet * width()]; }

  void prepare() {
    const std::size_t count = outline_.chosen.size();
    frame_.emplace(outline_.hull.vertex_points());
    areas_ = area_vectors(*frame_, facets_, outline_.hull.dimension());
    is_taken_.resize(facets_.size());
    facets_at_.resize(count);
    for (const auto facet : facets_) {
      for (const Index vertex : facet) ++facets_at_[vertex];
    }
    if (!is_polyhedron()) {
      neighbours_ = outline_.hull.neighbours();
      regions_at_.resize(count);
      return;
    }
    next_.resize(count);
    previous_.resize(count);
    std::vector<Index> pairs;
    for (const MeshEdge& edge : edges_of(facets_, count)) {
      pairs.push_back(edge.faces[0]);
      pairs.push_back(edge.faces[1]);
    }
    adjacent_.emplace(IndexTable(std::move(pairs), 2), VertexGraph::Rows::cycles, facets_.size());
  }

  std::vector<Index> by_falling_area() const {
    std::vector<std::pair<double, Index>> keyed;
    keyed.reserve(facets_.size());
    for (Index f = 0; f < facets_.size(); ++f) {
      keyed.emplace_back(-dot(area_of(f), area_of(f), width()), f);
    }
    std::ranges::sort(keyed);
    std::vector<Index> order;
    order.reserve(keyed.size());
    for (const auto& [area, facet] : keyed) order.push_back(facet);
    return order;
  }

  /// Above 3D a sliver can lie in a ridge, where other regions may have cut it off from its own.
  bool join_earlier_region(Index facet) {
    if (is_polyhedron()) return false;
    const std::span<const Index> row = facets_[facet];
    const auto holds = [&](Index region) {
      return std::ranges::includes(merged_.facets[region], row);
    };
    if (std::ranges::none_of(regions_at_[row[0]], holds) ||
        std::ranges::any_of(row, [&](Index vertex) { return is_bare_corner(vertex); })) {
      return false;
    }
    for (const Index vertex : row) --facets_at_[vertex];
    is_taken_[facet] = true;
    return true;
  }

  /// Whether the vertex is on no more facets than a corner needs.
  bool is_bare_corner(Index vertex) const {
    return facets_at_[vertex] <= outline_.hull.dimension();
  }

  double thickness(const Plane& plane, std::span<const Index> vertices) const {
    return heights_.distance(plane.normal.data(), plane.top, points_, vertices);
  }

  void start_region(Index seed) {
    counter_.step();
    vertices_.assign(facets_[seed].begin(), facets_[seed].end());
    outline_.normal(seed, plane_.normal);
    plane_.top = heights_.top(plane_.normal.data(), outline_.chosen[vertices_[0]]);
  }

  void end_region() {
    merged_.thickness = std::max(merged_.thickness, thickness(plane_, vertices_));
    if (points_.dimension() > 3 && outline_.hull.dimension() > 2) std::ranges::sort(vertices_);
    for (const Index vertex : vertices_) {
      if (regions_at_.empty()) break;
      regions_at_[vertex].push_back(static_cast<Index>(merged_.facets.size()));
    }
    merged_.facets.push_back(vertices_);
    append_plane(plane_.normal, plane_.top, merged_.planes);
  }

  void grow_region(Index seed) {
    in_region_.clear();
    area_.assign(width(), 0);
    vertices_.clear();
    pending_.clear();
    take(seed);
    const std::size_t seed_size = vertices_.size();
    // A facet that was refused may fit once the region has grown.
    for (std::size_t size = 0; size != vertices_.size();) {
      size = vertices_.size();
      refused_.clear();
      for (std::size_t i = 0; i < pending_.size(); ++i) {  // NOLINT(modernize-loop-convert)
        if (!is_taken_[pending_[i]]) try_to_take(pending_[i]);
      }
      pending_.swap(refused_);
    }
    if (vertices_.size() > seed_size && fit(area_) &&
        thickness(trial_, vertices_) < thickness(plane_, vertices_)) {
      std::swap(plane_, trial_);
    }
    if (!is_polyhedron()) return;
    Index vertex = std::ranges::min(vertices_);
    for (Index& place : vertices_) place = std::exchange(vertex, next_[vertex]);
  }

  void try_to_take(Index facet) {
    fresh_.clear();
    for (const Index vertex : facets_[facet]) {
      if (!in_region_.has(vertex)) fresh_.push_back(vertex);
    }
    const double gap = thickness(plane_, fresh_);
    if (gap / refit_reach > tolerance_) return;
    if (keeps_shape(facet) && (gap <= tolerance_ || refit_with(facet))) {
      take(facet);
    } else {
      refused_.push_back(facet);
    }
  }

  /// Every vertex must stay on enough facets to be a corner, and a face in 3D must stay convex.
  bool keeps_shape(Index facet) const {
    const std::span<const Index> row = facets_[facet];
    const auto is_needed = [&](Index vertex) {
      return in_region_.has(vertex) && is_bare_corner(vertex);
    };
    if (std::ranges::any_of(row, is_needed)) return false;
    if (!is_polyhedron()) return true;
    if (row.size() != fresh_.size() + 2 || dot(area_of(facet), area_.data(), 3) <= 0) return false;
    const auto at = [&](std::size_t i) { return row[i % row.size()]; };
    const auto turns_left = [&](Index a, Index b, Index c) {
      const Vec3 corner = vec3((*frame_)[b]);
      const Vec3 turn = cross(corner - vec3((*frame_)[a]), vec3((*frame_)[c]) - corner);
      return dot(turn.data(), area_.data(), 3) > 0;
    };
    for (std::size_t i = 0; i < row.size(); ++i) {
      const Index end = at(i);
      const Index start = at(i + 1);
      if (!in_region_.has(start) || !in_region_.has(end)) continue;
      return next_[start] == end && turns_left(previous_[start], start, at(i + 2)) &&
             turns_left(at(i + row.size() - 1), end, next_[end]);
    }
    return false;
  }

  /// Makes the trial plane the one across this area vector.
  bool fit(const std::vector<double>& area) {
    const Flattening* flattening = outline_.flattening;
    const std::vector<double> normal =
        flattening == nullptr ? area : flattening->lifted_direction(area.data());
    std::copy_n(normal.begin(), trial_.normal.size(), trial_.normal.begin());
    if (!normalize(trial_.normal)) return false;
    trial_.top = heights_.top(trial_.normal.data(), outline_.chosen[vertices_[0]]);
    return true;
  }

  bool refit_with(Index facet) {
    std::vector<double> area = area_;
    add_scaled(area.data(), 1, area_of(facet), width());
    if (!fit(area) || thickness(trial_, fresh_) > tolerance_ ||
        thickness(trial_, vertices_) > tolerance_) {
      return false;
    }
    std::swap(plane_, trial_);
    return true;
  }

  void take(Index facet) {
    const std::span<const Index> row = facets_[facet];
    is_taken_[facet] = true;
    add_scaled(area_.data(), 1, area_of(facet), width());
    if (is_polyhedron()) {
      Index from = row.back();
      for (const Index to : row) {
        if (!in_region_.has(from) || !in_region_.has(to)) {
          next_[from] = to;
          previous_[to] = from;
        }
        from = to;
      }
    }
    for (const Index vertex : row) {
      if (in_region_.add(vertex)) {
        vertices_.push_back(vertex);
      } else {
        --facets_at_[vertex];
      }
    }
    for (const Index other : is_polyhedron() ? (*adjacent_)[facet] : neighbours_[facet]) {
      if (!is_taken_[other]) pending_.push_back(other);
    }
  }

  PointView<double> points_;
  const Outline& outline_;
  const IndexTable& facets_;
  Heights heights_;
  double tolerance_ = 0;
  CheckpointCounter counter_;
  MergedFacets merged_;

  std::optional<UnitFrame> frame_;
  std::vector<double> areas_;
  std::optional<VertexGraph> adjacent_;  // the facets of a polyhedron, joined across its edges
  IndexTable neighbours_;                // the same for any other polytope
  std::vector<bool> is_taken_;
  std::vector<int> facets_at_;  // of each vertex, with a region counted once
  std::vector<std::vector<Index>> regions_at_;

  // The region that is growing.
  Plane plane_;
  Plane trial_;
  std::vector<double> area_;
  std::vector<Index> vertices_;
  Marks in_region_;
  std::vector<Index> next_;  // round a face in 3D
  std::vector<Index> previous_;
  std::vector<Index> pending_;
  std::vector<Index> refused_;
  std::vector<Index> fresh_;  // the vertices that a facet would add
};

}  // namespace

MergedFacets merge_facets(const Candidates& candidates, const Outline& outline,
                          PointView<double> points, std::optional<double> tolerance) {
  FacetMerger merger(candidates, outline, points);
  // Two edges of a polygon could merge only by losing the vertex between them.
  if (!tolerance || outline.hull.dimension() < 3) return std::move(merger).keep_all();
  return std::move(merger).merge(*tolerance);
}

}  // namespace keel::detail::floating
