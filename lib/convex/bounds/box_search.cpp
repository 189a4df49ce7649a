// Once one axis of the box is fixed, rotating calipers on the silhouette give the other two. The
// best box has a face flush with an edge, so that axis lies on an arc of the Gauss map. The search
// tries the ends of the arcs, splits the pieces that promise most, and narrows in on the best.

#include "convex/bounds/box_search.hpp"

#include <optional>
#include <queue>

#include "keel/detail/kernel/owned_points.hpp"

namespace keel::detail::floating {
namespace {

/// No more facets are tried once the silhouettes have taken this many steps in all.
constexpr std::size_t most_silhouette_steps = std::size_t{1} << 24U;

/// The hull of this many vertices is a core, whose boxes are quick to find and no larger.
constexpr std::size_t core_size = 24;

/// How many directions between the facets' normals are tried.
constexpr std::size_t most_splits = 640;

/// How fast the volume is thought to fall, as a share of itself for each radian that the box turns.
constexpr double expected_slope = 1;

/// Added to each side, so that a box that is flat but for rounding is judged by its area.
constexpr double least_side = 0x1p-44;

struct BoxTrial {
  double volume = infinity;
  Axes axes = {};
};

/// Finds the best box with a given axis.
class BoxFitter {
 public:
  explicit BoxFitter(const GaussMap& map)
      : map_(map), arcs_at_(map.frame.size()), summit_(map.frame.size()), seen_(map.frame.size()) {
    for (const auto& [ends, faces] : map.arcs) {
      arcs_at_[ends[0]].push_back({ends[1], faces});
      arcs_at_[ends[1]].push_back({ends[0], faces});
    }
  }

  const BoxTrial& best() const { return best_; }
  std::size_t steps() const { return steps_; }

  /// The volume of that box. The axis is a unit vector.
  double fit(const Vec3& axis) {
    checkpoint();
    const Vec3 u = perpendicular(axis);
    const Vec3 v = cross(axis, u);
    project_silhouette(axis, u, v);
    const Hull<double> shadow = convex_hull(projected_, workspace_, {.threads = 1});
    const auto [area, along] = smallest_rectangle(shadow.vertex_points());
    const double height = side_along(axis, 0);
    if (area * height >= best_.volume) return area * height;
    // Rounding can break the silhouette into parts, so a record is measured again.
    const Vec3 first = unit(along[0] * u + along[1] * v);
    const Vec3 second = cross(axis, first);
    const double volume = height * side_along(first, 1) * side_along(second, 2);
    if (volume < best_.volume) best_ = {volume, {first, second, axis}};
    return volume;
  }

 private:
  using Vec2 = std::array<double, 2>;

  struct Spoke {
    Index to;
    IndexPair faces;
  };

  Index top(const Vec3& direction, std::size_t slot) {
    return tops_[slot] = summit_.find(map_.graph, map_.frame.view(), direction.data(), tops_[slot]);
  }

  double side_along(const Vec3& axis, std::size_t slot) {
    const Vec3 high = vec3(map_.frame[top(axis, 2 * slot)]);
    const Vec3 low = vec3(map_.frame[top(-axis, 2 * slot + 1)]);
    return std::max(0.0, dot(axis, high - low)) + least_side;
  }

  bool is_on_silhouette(const IndexPair& faces, const Vec3& axis) const {
    return (dot(map_.normals[faces[0]], axis) > 0) != (dot(map_.normals[faces[1]], axis) > 0);
  }

  void project_silhouette(const Vec3& axis, const Vec3& u, const Vec3& v) {
    seen_.clear();
    top(u, 6);
    silhouette_ = summit_.plateau();
    for (const Index vertex : silhouette_) seen_.add(vertex);
    for (std::size_t next = 0; next < silhouette_.size(); ++next) {
      steps_ += arcs_at_[silhouette_[next]].size();
      for (const Spoke& spoke : arcs_at_[silhouette_[next]]) {
        if (!seen_.has(spoke.to) && is_on_silhouette(spoke.faces, axis)) {
          seen_.add(spoke.to);
          silhouette_.push_back(spoke.to);
        }
      }
    }
    if (silhouette_.size() < 3) silhouette_ = all_indices(map_.frame.size());
    projected_.clear();
    for (const Index vertex : silhouette_) {
      const Vec3 point = vec3(map_.frame[vertex]);
      projected_.push_back({dot(point, u), dot(point, v)});
    }
  }

  /// The least area of a rectangle round a convex polygon, and the direction of one of its sides.
  static std::pair<double, Vec2> smallest_rectangle(PointView<double> polygon) {
    const std::size_t count = polygon.size();
    const auto step = [&](std::size_t from, std::size_t to) {
      const double* a = polygon[from < count ? from : from % count];
      const double* b = polygon[to < count ? to : to % count];
      return Vec2{b[0] - a[0], b[1] - a[1]};
    };
    const auto along = [](const Vec2& a, const Vec2& b) { return a[0] * b[0] + a[1] * b[1]; };
    if (count == 1) return {least_side * least_side, {1, 0}};
    std::pair<double, Vec2> best = {infinity, {1, 0}};
    std::array<std::size_t, 3> touched = {};  // by the other three sides, counterclockwise
    for (std::size_t i = 0; i < count; ++i) {
      Vec2 edge = step(i, i + 1);
      normalize(edge);
      const std::array<Vec2, 3> outward = {edge, {-edge[1], edge[0]}, {-edge[0], -edge[1]}};
      for (std::size_t side = 0; side < 3; ++side) {
        std::size_t& at = touched[side];
        at = std::max(at, side == 0 ? i + 1 : touched[side - 1]);
        while (at < i + count && along(outward[side], step(at, at + 1)) > 0) ++at;
      }
      const double area = (std::abs(along(edge, step(touched[2], touched[0]))) + least_side) *
                          (std::abs(along(outward[1], step(i, touched[1]))) + least_side);
      if (area < best.first) best = {area, edge};
    }
    return best;
  }

  const GaussMap& map_;
  std::vector<std::vector<Spoke>> arcs_at_;
  Summit summit_;
  Marks seen_;
  std::array<Index, 7> tops_ = {};  // where the last climbs ended, to start the next ones
  std::vector<Index> silhouette_;
  std::vector<Vec2> projected_;
  HullWorkspace workspace_;
  BoxTrial best_;
  std::size_t steps_ = 0;
};

/// A part of an arc, with the volumes at its ends.
struct ArcPiece {
  Vec3 from;
  Vec3 to;
  double from_volume;
  double to_volume;
  std::size_t number;  // breaks ties in the same way with every standard library

  Vec3 at(double t) const { return unit((1 - t) * from + t * to); }

  double promise() const {
    return std::min(from_volume, to_volume) * (1 - expected_slope * length(to - from) / 2);
  }

  /// The greatest promises least volume.
  bool operator<(const ArcPiece& other) const {
    return std::pair(promise(), number) > std::pair(other.promise(), other.number);
  }
};

class BoxSearch {
 public:
  explicit BoxSearch(const GaussMap& map) : map_(map), fitter_(map) {
    if (map.frame.size() < 4 * core_size) return;
    const Hull<double> core =
        simplify_hull_to_vertices(map.hull.vertex_points(), core_size, {.threads = 1}).hull;
    if (core.dimension() < 3) return;
    core_fitter_.emplace(core_map_.emplace(core));
    core_scale_ = std::ldexp(1.0, 3 * (core_map_->frame.exponent() - map.frame.exponent()));
  }

  Axes run() {
    for (const Vec3& axis : {Vec3{0, 0, 1}, Vec3{0, 1, 0}, Vec3{1, 0, 0}}) fit(axis);
    try_facets();
    split_pieces();
    // The other axes of the best box may lie on arcs that were not split.
    for (double before = infinity; fitter_.best().volume < before * (1 - 0x1p-30);) {
      before = fitter_.best().volume;
      const Axes axes = fitter_.best().axes;
      fit(axes[0]);
      fit(unit(axes[1]));
    }
    return fitter_.best().axes;
  }

 private:
  /// The volume of the best box with this axis, or a lower bound that is no record either.
  double fit(const Vec3& axis) {
    const double at_least = core_fitter_ ? core_scale_ * core_fitter_->fit(axis) : 0;
    return at_least >= fitter_.best().volume ? at_least : fitter_.fit(axis);
  }

  /// The largest come first. A polygon needs only its two sides.
  std::vector<Index> facets_to_try() const {
    std::vector<Index> facets = all_indices(map_.normals.size());
    if (map_.hull.dimension() == 2) return {facets.end() - 2, facets.end()};
    const std::vector<double> areas = area_vectors(map_.frame, map_.hull.facets(), 3);
    std::ranges::stable_sort(facets, std::greater(), [&](Index f) {
      const double* area = &areas[std::size_t{3} * f];
      return dot(area, area, 3);
    });
    return facets;
  }

  void try_facets() {
    std::vector<double> volumes(map_.normals.size(), infinity);
    for (const Index f : facets_to_try()) {
      if (fitter_.steps() < most_silhouette_steps) volumes[f] = fit(map_.normals[f]);
    }
    for (const auto& [ends, faces] : map_.arcs) {
      const ArcPiece whole = {map_.normals[faces[0]], map_.normals[faces[1]], volumes[faces[0]],
                              volumes[faces[1]], count_++};
      if (std::min(whole.from_volume, whole.to_volume) == infinity) continue;
      if (dot(whole.from, whole.to) >= 0) {
        add(whole);
        continue;
      }
      // At a knife edge the ends are nearly opposite, so the edge gives the way between them.
      const Vec3 edge = vec3(map_.frame[ends[1]]) - vec3(map_.frame[ends[0]]);
      if (Vec3 middle = cross(edge, whole.from); normalize(middle)) split(whole, middle);
    }
  }

  void add(const ArcPiece& piece) {
    if (piece.promise() < fitter_.best().volume * (1 - 0x1p-30)) pieces_.push(piece);
  }

  double split(const ArcPiece& piece, const Vec3& middle) {
    const double volume = fit(middle);
    add({piece.from, middle, piece.from_volume, volume, count_++});
    add({middle, piece.to, volume, piece.to_volume, count_++});
    return volume;
  }

  void split_pieces() {
    // The pieces whose middle beat both ends hold a local minimum, and the best few are narrowed.
    constexpr std::size_t most_narrowed = 4;
    std::vector<std::pair<double, ArcPiece>> dips;
    for (std::size_t splits = 0; splits < most_splits && !pieces_.empty(); ++splits) {
      const ArcPiece piece = pieces_.top();
      pieces_.pop();
      if (piece.promise() >= fitter_.best().volume) break;
      const double volume = split(piece, piece.at(0.5));
      if (volume < std::min(piece.from_volume, piece.to_volume)) dips.emplace_back(volume, piece);
    }
    std::ranges::stable_sort(dips, {}, [](const auto& dip) { return dip.first; });
    for (std::size_t i = 0; i < std::min(dips.size(), most_narrowed); ++i) narrow(dips[i].second);
  }

  /// Golden-section search, down to the rounding of the direction.
  void narrow(const ArcPiece& piece) {
    constexpr double golden = 0.3819660112501051;
    const double span = length(piece.to - piece.from);
    double low = 0;
    double high = 1;
    double middle = 0.5;
    double least = fit(piece.at(middle));
    while ((high - low) * span > 16 * roundoff) {
      const bool goes_up = high - middle > middle - low;
      const double next = middle + golden * ((goes_up ? high : low) - middle);
      const double volume = fit(piece.at(next));
      if (volume < least) {
        (goes_up ? low : high) = std::exchange(middle, next);
        least = volume;
      } else {
        (goes_up ? high : low) = next;
      }
    }
  }

  const GaussMap& map_;
  BoxFitter fitter_;
  std::optional<GaussMap> core_map_;
  std::optional<BoxFitter> core_fitter_;
  double core_scale_ = 1;  // from volumes in the core's frame to those in the hull's
  std::priority_queue<ArcPiece> pieces_;
  std::size_t count_ = 0;
};

}  // namespace

Axes search_box_axes(const GaussMap& map) { return BoxSearch(map).run(); }

}  // namespace keel::detail::floating
