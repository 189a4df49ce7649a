#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "keel/delaunay/result.hpp"
#include "keel/detail/delaunay/sites.hpp"
#include "keel/detail/kernel/plane_kernel.hpp"

// What the triangulations of polygons start from. A boundary's vertices are numbered in
// lexicographic order, so comparing indices compares positions, as if the plane were sheared a
// little and no edge were vertical.

namespace keel::detail {

/// A kernel's predicates on the vertices of a PolygonBoundary, which must outlive this.
template <DoubleKernel K>
class BoundarySites final : public Sites {
 public:
  BoundarySites(const K& kernel, std::span<const ExactPoint> vertices)
      : Sites(vertices.size(), 2), kernel_(kernel), plane_(kernel), vertices_(vertices) {}

  const PlaneKernel<K>& kernel() const { return plane_; }
  std::span<const ExactPoint> points() const { return vertices_; }

  Sign turn(Index a, Index b, Index c) const {
    return plane_.orient2d(vertices_[a], vertices_[b], vertices_[c]);
  }

  Sign compare(Index a, Index b) const override {
    if (a == b) return Sign::zero;
    return a < b ? Sign::negative : Sign::positive;
  }

  Sign orientation(std::span<const Index> s) const override {
    return plane_.orient2d(at(s[0]), at(s[1]), at(s[2]));
  }

  Sign sphere_side(std::span<const Index> s, Index site) const override {
    const ExactPoint& a = at(s[0]);
    const ExactPoint& b = at(s[1]);
    const ExactPoint& c = at(s[2]);
    const ExactPoint& d = at(site);
    if (construction_of(a) || construction_of(b) || construction_of(c) || construction_of(d)) {
      return ExactPointPredicates::incircle(a, b, c, d);
    }
    return kernel_.incircle(doubles_of(a), doubles_of(b), doubles_of(c), doubles_of(d));
  }

 private:
  const ExactPoint& at(Index site) const {
    if (site >= size()) throw_inconsistent_kernel();
    return vertices_[site];
  }

  const K& kernel_;
  PlaneKernel<K> plane_;
  std::span<const ExactPoint> vertices_;
};

/// An angle of the region at a vertex, between an edge that arrives and one that leaves. Where
/// rings touch, a vertex has several. Linked with the region on their left, the wedges of each
/// connected piece of a face's boundary make one cycle, however its rings were listed.
struct Wedge {
  Index vertex;
  Index previous;
  Index next;
};

/// Pairs the edges at a vertex that has several wedges.
template <DoubleKernel K>
class EdgePairing {
 public:
  explicit EdgePairing(const BoundarySites<K>& sites) : sites_(sites) {}

  void add(Index wedge, Index far_end, bool leaves) { rays_.push_back({wedge, far_end, leaves}); }

  /// Counterclockwise about the vertex, a wedge opens at an edge that leaves and closes at the
  /// next.
  void link(Index vertex, std::vector<Wedge>& wedges) {
    std::stable_sort(rays_.begin(), rays_.end(), [&](const Ray& a, const Ray& b) {
      if (a.far_end == b.far_end) return !a.leaves && b.leaves;  // the two sides of a bridge
      if ((a.far_end > vertex) != (b.far_end > vertex)) return a.far_end > vertex;
      return sites_.turn(vertex, a.far_end, b.far_end) == Sign::positive;
    });
    const Ray* before = &rays_.back();
    for (const Ray& ray : rays_) {
      if (ray.leaves == before->leaves) throw_inconsistent_kernel();
      if (before->leaves) wedges[before->wedge].previous = ray.wedge;
      before = &ray;
    }
    rays_.clear();
  }

 private:
  struct Ray {
    Index wedge;  // the one that the edge leaves
    Index far_end;
    bool leaves;
  };

  const BoundarySites<K>& sites_;
  std::vector<Ray> rays_;
};

/// The wedges in the order of their vertices, one for each edge that leaves.
template <DoubleKernel K>
std::vector<Wedge> wedges_of(const BoundarySites<K>& sites, std::span<const IndexPair> edges) {
  std::vector<Index> first(sites.size() + 1);
  for (const IndexPair& edge : edges) ++first[edge[0] + 1];
  for (std::size_t v = 1; v < first.size(); ++v) first[v] += first[v - 1];

  // For now, `next` holds the vertex that the edge goes to, and `previous` any edge that arrives.
  std::vector<Wedge> wedges(edges.size());
  std::vector<IndexPair> free_places(sites.size());
  for (std::size_t v = 0; v < sites.size(); ++v) free_places[v] = {first[v], first[v]};
  for (const auto& [from, to] : edges) {
    const Index wedge = free_places[from][0]++;
    wedges[wedge].vertex = from;
    wedges[wedge].next = to;
    if (free_places[to][1] == first[to + 1]) throw_inconsistent_kernel();
    wedges[free_places[to][1]++].previous = wedge;
  }

  EdgePairing<K> pairing(sites);
  for (Index v = 0; v < sites.size(); ++v) {
    if (first[v + 1] - first[v] < 2) continue;
    for (Index w = first[v]; w < first[v + 1]; ++w) {
      pairing.add(w, wedges[w].next, true);
      pairing.add(wedges[w].previous, wedges[wedges[w].previous].vertex, false);
    }
    pairing.link(v, wedges);
  }
  for (Index w = 0; w < wedges.size(); ++w) wedges[wedges[w].previous].next = w;
  return wedges;
}

}  // namespace keel::detail
