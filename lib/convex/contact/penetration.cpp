// The expanding polytope algorithm (van den Bergen, 2001). It grows a polytope inside the
// difference through the face nearest the origin, until that face is on the boundary. Exact
// orientations of the rounded vertices keep the polytope convex, so the search cannot tangle.

#include "convex/contact/penetration.hpp"

#include <queue>
#include <tuple>

#include "convex/floating/planes.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail::floating {
namespace {

class ExpandingPolytope {
 public:
  explicit ExpandingPolytope(const Difference& difference) : difference_(difference) {}

  WayOut run(const DifferenceCorral& start) {
    for (std::size_t i = 0; i < 4 && start.size() == 4; ++i) {
      points_.push_back(vec3(start.point(i)));
      best_.extent = std::max(best_.extent, largest_magnitude(points_[i]));
    }
    if (difference_.dimension() == 2) {
      // A polygon is searched as a prism that is too tall for its ends to be nearest.
      for (const Vec3& axis : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{-1, 0, 0}, Vec3{0, -1, 0}})
        probe(axis);
      prism_height_ = 2 * best_.extent;
    }
    if (!make_tetrahedron() && !(find_spanning_points() && make_tetrahedron())) return best_;
    while (!nearest_.empty()) {
      const auto [distance, face] = nearest_.top();
      nearest_.pop();
      if (faces_[face].is_gone) continue;
      const Vec3 normal = faces_[face].normal;
      points_.push_back(probe(normal));
      if (best_.depth <= distance + least_gain() || !sees(faces_[face])) break;
      expand(face);
    }
    return best_;
  }

 private:
  struct Face {
    std::array<Index, 3> corners;
    std::array<Index, 3> across;  // the side from each corner to the next
    Vec3 normal;
    bool is_gone;
  };

  struct Side {
    Index from;
    Index to;
    Index outer_face;
  };

  /// A gain that the rounding of the vertices and the normal could explain.
  double least_gain() const {
    return 2 * normal_error * best_.extent + 2 * Difference::vertex_error;
  }

  /// The highest vertex along a unit vector. Each such call finds a way out.
  Vec3 probe(Vec3 direction) {
    const bool is_planar = difference_.dimension() == 2;
    const double up = direction[2];
    if (is_planar) direction[2] = 0;
    const bool is_usable = normalize(direction);
    Vec3 top = difference_.vertex(difference_.lowest(-direction));
    if (is_usable && dot(direction, top) < best_.depth) {
      best_.normal = direction;
      best_.depth = dot(direction, top);
    }
    best_.extent = std::max(best_.extent, largest_magnitude(top));
    if (is_planar) top[2] = std::copysign(prism_height_, up);
    return top;
  }

  /// Returns false if the difference is flat, and then it has probed across that flat.
  bool find_spanning_points() {
    points_.assign(1, probe({1, 0, 0}));
    std::vector<double> basis;
    while (points_.size() < 4) {
      Vec3 farthest = {};
      Vec3 offset = {};
      for (std::size_t axis = 0; axis < 3; ++axis) {
        Vec3 direction = {};
        direction[axis] = 1;
        orthogonalize(direction, basis);
        if (length(direction) < 0.5) continue;  // another axis is farther from the flat
        for (const Vec3& way : {unit(direction), -unit(direction)}) {
          const Vec3 top = probe(way);
          Vec3 step = top - points_[0];
          orthogonalize(step, basis);
          if (length(step) > length(offset)) std::tie(farthest, offset) = std::pair(top, step);
        }
      }
      if (length(offset) <= least_gain()) return false;
      points_.push_back(farthest);
      normalize(offset);
      basis.insert(basis.end(), offset.begin(), offset.end());
    }
    return true;
  }

  bool make_tetrahedron() {
    if (points_.size() < 4) return false;
    const Sign side = InlineKernel<double>::orient3d(points_[0].data(), points_[1].data(),
                                                     points_[2].data(), points_[3].data());
    if (side == Sign::zero) return false;
    if (side == Sign::positive) std::swap(points_[0], points_[1]);
    add_face({0, 1, 2}, {1, 2, 3});
    add_face({1, 0, 3}, {0, 3, 2});
    add_face({2, 1, 3}, {0, 1, 3});
    add_face({0, 2, 3}, {0, 2, 1});
    return true;
  }

  void add_face(const std::array<Index, 3>& corners, const std::array<Index, 3>& across) {
    const Vec3 normal = triangle_normal(points_[corners[0]].data(), points_[corners[1]].data(),
                                        points_[corners[2]].data());
    nearest_.emplace(dot(normal, points_[corners[0]]), static_cast<Index>(faces_.size()));
    faces_.push_back({corners, across, normal, false});
  }

  /// Whether the last point is strictly beyond the face.
  bool sees(const Face& face) const {
    const auto corner = [&](std::size_t i) { return points_[face.corners[i]].data(); };
    return InlineKernel<double>::orient3d(corner(0), corner(1), corner(2), points_.back().data()) ==
           Sign::positive;
  }

  /// Replaces the faces that the last point sees by a cone from it.
  void expand(Index seen) {
    horizon_.clear();
    faces_[seen].is_gone = true;
    pending_.assign(1, seen);
    while (!pending_.empty()) {
      const Face face = faces_[pending_.back()];
      pending_.pop_back();
      for (std::size_t i = 0; i < 3; ++i) {
        Face& other = faces_[face.across[i]];
        if (other.is_gone) continue;
        other.is_gone = sees(other);
        if (other.is_gone) {
          pending_.push_back(face.across[i]);
        } else {
          horizon_.push_back({face.corners[i], face.corners[(i + 1) % 3], face.across[i]});
        }
      }
    }
    const auto first = static_cast<Index>(faces_.size());
    cone_at_.resize(points_.size());
    for (Index i = 0; i < horizon_.size(); ++i) {
      cone_at_[horizon_[i].from][0] = first + i;
      cone_at_[horizon_[i].to][1] = first + i;
    }
    for (const auto& [from, to, outer_face] : horizon_) {
      Face& outer = faces_[outer_face];
      for (std::size_t i = 0; i < 3; ++i) {
        if (outer.corners[i] == to) outer.across[i] = static_cast<Index>(faces_.size());
      }
      add_face({from, to, static_cast<Index>(points_.size() - 1)},
               {outer_face, cone_at_[to][0], cone_at_[from][1]});
    }
  }

  using Entry = std::pair<double, Index>;

  const Difference& difference_;
  double prism_height_ = 0;
  WayOut best_;
  std::vector<Vec3> points_;
  std::vector<Face> faces_;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> nearest_;
  std::vector<Index> pending_;
  std::vector<Side> horizon_;
  std::vector<IndexPair> cone_at_;  // the new faces that start and end at each point of the horizon
};

}  // namespace

WayOut nearest_way_out(const Difference& difference, const DifferenceCorral& start) {
  WayOut way = ExpandingPolytope(difference).run(start);
  way.depth = std::max(0.0, way.depth);
  return way;
}

}  // namespace keel::detail::floating
