// Jacobson's progressive simplification. Removing a half-space adds a cap, which is bounded by the
// planes of the facets round it. Those are its neighbours on the dual hull.

#include "convex/simplify/halfspace_removal.hpp"

#include <bit>
#include <queue>

#include "convex/floating/planes.hpp"
#include "keel/convex.hpp"

namespace keel::detail::floating {
namespace {

/// A cap that reaches this far from the origin counts as unbounded.
constexpr double horizon = 0x1p10;

/// The dual hull is made again when this share of the half-spaces has gone.
constexpr std::size_t round_divisor = 4;

/// Planes that are parallel but for rounding meet far away, where a corner cannot be placed.
bool is_near(const std::vector<Vec3>& corners) {
  return std::ranges::all_of(corners, [](const Vec3& x) { return dot(x, x) < horizon * horizon; });
}

Hull<double> hull_of_poles(const std::vector<Halfspace>& halfspaces, std::size_t dimension) {
  std::vector<Vec3> poles;
  poles.reserve(halfspaces.size());
  for (const Halfspace& h : halfspaces) poles.push_back((1 / h.height) * h.normal);
  const SubtaskScope subtask;
  return convex_hull(PointView<double>(poles[0].data(), poles.size(), dimension, sizeof(Vec3)),
                     {.threads = 1});
}

/// Nothing if the intersection is unbounded.
std::optional<Intersection> intersect(const std::vector<Halfspace>& halfspaces,
                                      std::size_t dimension) {
  const Hull<double> dual = hull_of_poles(halfspaces, dimension);
  if (dual.dimension() != static_cast<int>(dimension)) return std::nullopt;
  Intersection found = {{}, self_indexed(dual)};
  const Vec3 origin = {};
  for (const auto row : found.dual.facets()) {
    const auto pole = [&](std::size_t i) { return found.dual.vertex_points()[row[i]]; };
    const Sign side = dimension == 2
                          ? ExactKernel<double>::orient2d(pole(1), pole(0), origin.data())
                          : ExactKernel<double>::orient3d(pole(0), pole(1), pole(2), origin.data());
    if (side != Sign::negative) return std::nullopt;
  }
  for (const Index vertex : dual.vertices()) found.halfspaces.push_back(halfspaces[vertex]);
  return found;
}

class CapMeter {
 public:
  /// The volume beyond `base` and inside all the sides, or infinity.
  double volume(const Halfspace& base, const std::vector<Halfspace>& sides) {
    std::optional<Vec3> apex;  // of the pyramids over the cap's faces; it lies on the base
    double total = 0;
    // Among many sides, each is cut only by its neighbours on the hull of their poles.
    constexpr std::size_t few_sides = 32;
    std::optional<VertexGraph> neighbours;
    if (sides.size() > few_sides) neighbours.emplace(hull_of_poles(sides, 3));
    for (Index s = 0; s < sides.size(); ++s) {
      if (neighbours && (*neighbours)[s].empty()) continue;
      const Halfspace& side = sides[s];
      const Vec3 u = horizon * perpendicular(side.normal);
      const Vec3 v = cross(side.normal, u);
      const Vec3 foot = side.height * side.normal;
      face_ = {foot + u, foot + v, foot - u, foot - v};
      clip({-base.normal, -base.height});
      if (neighbours) {
        for (const Index other : (*neighbours)[s]) clip(sides[other]);
      } else {
        for (const Halfspace& other : sides) {
          if (&other != &side) clip(other);
        }
      }
      if (face_.empty()) continue;
      Vec3 area = {};
      for (std::size_t i = 0; i < face_.size(); ++i) {
        if (dot(face_[i], face_[i]) > horizon * horizon / 4) return infinity;
        if (i > 1) area = area + cross(face_[i - 1] - face_[0], face_[i] - face_[0]);
      }
      if (!apex) apex = face_[0] - (dot(base.normal, face_[0]) - base.height) * base.normal;
      total += length(area) * (side.height - dot(side.normal, *apex));
    }
    return std::abs(total) / 6;
  }

 private:
  void clip(const Halfspace& by) {
    if (face_.empty()) return;
    clipped_.clear();
    const Vec3* from = &face_.back();
    double before = dot(by.normal, *from) - by.height;
    for (const Vec3& to : face_) {
      const double after = dot(by.normal, to) - by.height;
      if ((before > 0) != (after > 0)) {
        clipped_.push_back(*from + (before / (before - after)) * (to - *from));
      }
      if (after <= 0) clipped_.push_back(to);
      from = &to;
      before = after;
    }
    face_.swap(clipped_);
  }

  std::vector<Vec3> face_;
  std::vector<Vec3> clipped_;
};

/// The half-spaces that are left after up to `count` removals. A cap only grows as others go, so an
/// old volume is a lower bound, and is measured again when it comes first.
std::vector<Halfspace> remove_some(const Intersection& from, std::size_t count) {
  const std::vector<Halfspace>& all = from.halfspaces;
  const VertexGraph graph(from.dual);
  std::vector<bool> is_kept(all.size(), true);
  Marks seen(all.size());
  std::vector<Index> rim;
  std::vector<Halfspace> sides;
  CapMeter meter;
  const auto cap_of = [&](Index i) {
    checkpoint();
    graph.find_rim(i, is_kept, seen, rim);
    if (rim.size() < from.dual.ambient_dimension()) return infinity;
    sides.clear();
    // A polygon is measured as a prism.
    if (from.dual.ambient_dimension() == 2) sides = {{{0, 0, 1}, 1}, {{0, 0, -1}, 1}};
    for (const Index other : rim) sides.push_back(all[other]);
    return meter.volume(all[i], sides);
  };
  using Cap = std::pair<double, Index>;
  std::priority_queue<Cap, std::vector<Cap>, std::greater<>> caps;
  for (Index i = 0; i < all.size(); ++i) caps.emplace(cap_of(i), i);
  while (count > 0 && !caps.empty() && caps.top().first < infinity) {
    const auto [old_volume, i] = caps.top();
    caps.pop();
    if (const double volume = cap_of(i); volume > old_volume) {
      caps.emplace(volume, i);
    } else {
      is_kept[i] = false;
      --count;
    }
  }
  std::vector<Halfspace> kept;
  for (Index i = 0; i < all.size(); ++i) {
    if (is_kept[i]) kept.push_back(all[i]);
  }
  return kept;
}

/// Goes on until `most` are left or none can go.
Intersection remove_greedily(Intersection set, std::size_t most) {
  std::size_t step = set.halfspaces.size();
  while (set.halfspaces.size() > most && step > 0) {
    const std::size_t size = set.halfspaces.size();
    step = std::min({step, size - most, std::max<std::size_t>(1, size / round_divisor)});
    std::optional<Intersection> next =
        intersect(remove_some(set, step), set.dual.ambient_dimension());
    if (next && next->halfspaces.size() < size && is_near(next->corners())) {
      set = *std::move(next);
    } else {
      step /= 2;
    }
  }
  return set;
}

std::vector<Halfspace> subset_of(const std::vector<Halfspace>& all, unsigned members) {
  std::vector<Halfspace> subset;
  for (std::size_t i = 0; members >> i != 0; ++i) {
    if ((members >> i & 1U) != 0) subset.push_back(all[i]);
  }
  return subset;
}

/// Where no half-space can go, as in a box, few are left. This tries each choice of `most` - 1 of
/// them, closed by a new one that faces two or three of those.
std::optional<Intersection> close_with_new_plane(const Intersection& stuck, std::size_t most,
                                                 const std::vector<Vec3>& points) {
  // Only rounding leaves more than 2d half-spaces of which none can go.
  constexpr std::size_t most_tried = 8;
  const std::size_t dimension = stuck.dual.ambient_dimension();
  const unsigned subsets = 1U << std::min(stuck.halfspaces.size(), most_tried);
  const auto size_of = [](unsigned set) { return static_cast<std::size_t>(std::popcount(set)); };
  std::optional<Intersection> best;
  double best_volume = infinity;
  for (unsigned faced = 0; faced < subsets; ++faced) {
    if (size_of(faced) < 2 || size_of(faced) > dimension) continue;
    Vec3 normal = {};
    for (const Halfspace& h : subset_of(stuck.halfspaces, faced)) {
      normal = normal - (1 / (h.height + reach_along(-h.normal, points))) * h.normal;
    }
    if (!normalize(normal)) continue;
    const Halfspace lid = {normal, reach_along(normal, points)};
    for (unsigned kept = faced; kept < subsets; ++kept) {
      if ((kept & faced) != faced || size_of(kept) + 1 != most) continue;
      std::vector<Halfspace> sides = subset_of(stuck.halfspaces, kept);
      sides.push_back(lid);
      std::optional<Intersection> trial = intersect(sides, dimension);
      const double volume = trial ? trial->volume() : infinity;
      if (volume >= best_volume) continue;
      best_volume = volume;
      best = std::move(trial);
    }
  }
  return best;
}

/// The last resort: a simplex round the points that has the axes for edges.
std::optional<Intersection> corner_simplex(std::size_t dimension, const std::vector<Vec3>& points) {
  std::vector<Halfspace> sides(dimension + 1, Halfspace{{}, 0});
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    sides[axis].normal[axis] = -1;
    sides[dimension].normal[axis] = 1 / std::sqrt(static_cast<double>(dimension));
  }
  for (Halfspace& side : sides) side.height = reach_along(side.normal, points);
  return intersect(sides, dimension);
}

}  // namespace

double reach_along(const Vec3& direction, const std::vector<Vec3>& points) {
  double greatest = roundoff;
  for (const Vec3& point : points) greatest = std::max(greatest, dot(direction, point));
  return greatest;
}

std::vector<Vec3> Intersection::corners() const {
  std::vector<Vec3> found(dual.facets().size());
  for (std::size_t f = 0; f < found.size(); ++f) {
    facet_normal(dual, f, found[f]);
    // The plane that the corner's direction meets most squarely gives its distance best.
    const Halfspace* squarest = nullptr;
    for (const Index i : dual.facets()[f]) {
      if (squarest == nullptr || halfspaces[i].height > squarest->height) squarest = &halfspaces[i];
    }
    found[f] = (squarest->height / dot(squarest->normal, found[f])) * found[f];
  }
  return found;
}

double Intersection::volume() const {
  const std::vector<Vec3> all = corners();
  if (!is_near(all)) return infinity;
  const SubtaskScope subtask;
  return convex_hull(
             PointView<double>(all[0].data(), all.size(), dual.ambient_dimension(), sizeof(Vec3)))
      .volume();
}

std::optional<Intersection> remove_halfspaces(const std::vector<Halfspace>& halfspaces,
                                              std::size_t most, std::size_t dimension,
                                              const std::vector<Vec3>& points) {
  std::optional<Intersection> set = intersect(halfspaces, dimension);
  if (set) set = remove_greedily(*std::move(set), most);
  if (set && set->halfspaces.size() > most) set = close_with_new_plane(*set, most, points);
  return set ? set : corner_simplex(dimension, points);
}

}  // namespace keel::detail::floating
