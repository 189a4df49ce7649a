#pragma once

#include <algorithm>
#include <optional>
#include <unordered_map>
#include <vector>

#include "detail/incidence.hpp"
#include "hull/box_tree.hpp"
#include "hull/claim_faults.hpp"
#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/hull/facet_planes.hpp"
#include "keel/detail/kernel/flat.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/hull.hpp"
#include "keel/rational.hpp"
#include "kernel/inline_kernel.hpp"

// The facets are checked as a certificate. If each spans a hyperplane with no point beyond it, no
// two share one, and every ridge lies in exactly two, then they are all the facets and each is
// whole, since a polytope's facets are connected through their ridges. Only the ridges of a facet
// that is no simplex come from the hull code, run one dimension lower.

namespace keel::detail {

template <WideCoordinate T>
class ClaimChecker {
 public:
  ClaimChecker(PointView<T> input, const HullClaim& claim)
      : claim_(claim), ambient_dimension_(input.dimension()), points_(input) {
    Flat flat(ambient_dimension_);
    basis_ = flat.extend(kernel_, input);
    if (flat.dimension() > 0 && !flat.is_whole_space()) {
      projected_ = OwnedPoints<T>::projected(input, flat.axes());
      points_ = projected_.view();
    }
  }

  /// Throws a Fault.
  void check() {
    const int dimension = static_cast<int>(basis_.size()) - 1;
    if (claim_.dimension && *claim_.dimension != dimension) {
      fail("the dimension is " + std::to_string(dimension) + ", not " +
           std::to_string(*claim_.dimension));
    }
    check_indices(claim_.vertices, points_.size(), "the list of vertices");
    check_lowest_indices();
    if (dimension <= 0) {
      check_same_vertices(claim_.vertices, basis_);
      if (claim_.facets && !claim_.facets->empty())
        fail("a hull of one point or none has no facets");
      if (claim_.simplices && !claim_.simplices->empty()) {
        fail("a hull of one point or none has no simplices");
      }
      return;
    }
    // Where no facets are claimed, the library's own serve, after the same checks.
    const IndexTable facets = claim_.facets ? *claim_.facets : convex_hull(points_).facets();
    check_facets(facets);
    std::vector<Index> extreme;
    for (const auto facet : facets) extreme.insert(extreme.end(), facet.begin(), facet.end());
    std::ranges::sort(extreme);
    extreme.erase(std::unique(extreme.begin(), extreme.end()), extreme.end());
    check_same_vertices(claim_.vertices, extreme);
    check_vertex_order();
    if (claim_.simplices) check_simplices(facets, *claim_.simplices);
  }

 private:
  using Planes = FacetPlanes<InlineKernel<T>>;

  /// From this dimension on, one exact hyperplane costs more than a filtered test of every point.
  static constexpr std::size_t filtered_from = 9;

  std::size_t dimension() const { return basis_.size() - 1; }
  LexicographicOrder<InlineKernel<T>> order() const { return {kernel_, points_}; }

  void check_lowest_indices() const {
    std::vector<Index> sorted = claim_.vertices;
    std::ranges::sort(sorted, order());
    const auto equal = [&](Index a, Index b) { return order().compare(a, b) == Sign::zero; };
    for (Index point = 0; point < points_.size(); ++point) {
      for (auto it = std::ranges::lower_bound(sorted, point, order());
           it != sorted.end() && equal(*it, point); ++it) {
        if (point < *it)
          fail("vertex {} equals point {}, and the lowest index stands", {*it, point});
      }
    }
  }

  /// Two facets lie in one hyperplane only if the same points lie on both. `contacts` is a hash of
  /// those points.
  struct Support {
    Index inner;  ///< a point off the hyperplane
    std::uint64_t contacts = 0;
  };

  void check_facets(const IndexTable& facets) {
    const BoxTree<T> tree(points_);
    std::optional<Planes> planes;
    if (dimension() >= filtered_from) {
      planes.emplace(kernel_, points_);
      planes->first_simplex(basis_);
      planes->resize(1);
    }
    std::unordered_multimap<std::uint64_t, std::size_t> by_contacts;
    RidgePairs ridges;
    for (std::size_t f = 0; f < facets.size(); ++f) {
      check_indices(facets[f], points_.size(), "facet {}", f);
      std::optional<Support> support;
      if (planes && facets[f].size() == dimension()) support = filtered_support(*planes, facets[f]);
      if (!support) support = exact_support(tree, facets[f], f);
      for (auto [it, end] = by_contacts.equal_range(support->contacts); it != end; ++it) {
        const Hyperplane plane = plane_of(facets[it->second], it->second);
        const auto is_on = [&](Index v) { return plane.side(points_[v]) == Sign::zero; };
        if (std::ranges::all_of(facets[f], is_on)) {
          fail("facets {} and {} lie in the same hyperplane, so they are one", {it->second, f});
        }
      }
      by_contacts.emplace(support->contacts, f);
      inner_points_.push_back(support->inner);
      add_ridges(facets[f], f, ridges);
      if (ambient_dimension_ == 3 && dimension() == 3) check_cycle(facets[f], f);
    }
    ridges.check_closed("facet", "facets");
  }

  /// For a simplex, without its exact hyperplane. Nothing if it supports no facet.
  std::optional<Support> filtered_support(Planes& planes, std::span<const Index> facet) const {
    planes.set(0, facet);
    std::vector<bool> is_corner(points_.size());
    for (const Index v : facet) is_corner[v] = true;
    Support support{no_index};
    Sign inside = Sign::zero;
    for (Index point = 0; point < points_.size(); ++point) {
      const Sign side = is_corner[point] ? Sign::zero : planes.side(0, facet, point);
      if (side == Sign::zero) {
        support.contacts += scrambled(point);
      } else if (side == -inside) {
        return std::nullopt;
      } else {
        inside = side;
        support.inner = point;
      }
    }
    return inside == Sign::zero ? std::nullopt : std::optional(support);
  }

  Hyperplane plane_of(std::span<const Index> facet, std::size_t f) const {
    std::optional<Hyperplane> plane;
    if (facet.size() == dimension()) {
      plane = hyperplane_through<T>(pointers_to(points_, facet));
    } else {
      Flat flat(dimension());
      flat.extend(kernel_, OwnedPoints<T>(points_, facet).view());
      if (flat.is_whole_space()) fail("the points of facet {} do not lie in one hyperplane", {f});
      if (flat.equations().size() == 1) plane = flat.equations().front();
    }
    if (!plane) fail("the points of facet {} span no hyperplane", {f});
    return *plane;
  }

  Support exact_support(const BoxTree<T>& tree, std::span<const Index> facet, std::size_t f) const {
    Hyperplane plane = plane_of(facet, f);
    // A claimed vertex tells the inner side best, so that the point named as outside is the stray.
    const auto is_off = [&](Index point) { return plane.side(points_[point]) != Sign::zero; };
    const auto vertex = std::ranges::find_if(claim_.vertices, is_off);
    const Index inner =
        vertex != claim_.vertices.end() ? *vertex : *std::ranges::find_if(basis_, is_off);
    if (plane.side(points_[inner]) == Sign::positive) plane = plane.flipped();
    Support support{inner};
    tree.visit_not_below(plane, [&](Index point, Sign side) {
      if (side != Sign::zero) {
        fail("point {} lies outside facet {}: point {} is on the other side", {point, f, inner});
      }
      support.contacts += scrambled(point);
    });
    return support;
  }

  void add_ridges(std::span<const Index> facet, std::size_t f, RidgePairs& ridges) const {
    if (facet.size() == dimension()) return ridges.add_simplex(facet, f, 0);
    const Hull<T> face = convex_hull(OwnedPoints<T>(points_, facet).view(), {.threads = 1});
    std::vector<bool> extreme(facet.size());
    for (const Index place : face.vertices()) extreme[place] = true;
    for (std::size_t place = 0; place < facet.size(); ++place) {
      if (!extreme[place]) fail("facet {} has point {}, which is not extreme", {f, facet[place]});
    }
    std::vector<Index> ridge;
    for (const auto places : face.facets()) {
      ridge.clear();
      for (const Index place : places) ridge.push_back(facet[place]);
      ridges.add(ridge, f, 0);
    }
  }

  /// The orientation of a simplex on facet f, seen from inside: positive if it faces outward.
  Sign facing(std::span<const Index> simplex, std::size_t f) const {
    std::vector<const T*> corners = pointers_to(points_, simplex);
    corners.insert(corners.begin(), inner_point(f));
    return kernel_.orientation(corners);
  }

  const T* inner_point(std::size_t f) const { return points_[inner_points_[f]]; }

  /// The corners of a convex polygon are in order exactly if the fan from the first turns one way.
  void check_cycle(std::span<const Index> facet, std::size_t f) const {
    for (std::size_t i = 2; i < facet.size(); ++i) {
      if (facing(std::array{facet[0], facet[i - 1], facet[i]}, f) != Sign::positive) {
        fail("facet {} is not in counterclockwise order seen from outside", {f});
      }
    }
  }

  void check_vertex_order() const {
    const std::vector<Index>& vertices = claim_.vertices;
    if (ambient_dimension_ != 2 && dimension() != 2) {
      if (!std::ranges::is_sorted(vertices)) fail("the vertices are not in ascending order");
      return;
    }
    const Index smallest = std::ranges::min(vertices, order());
    if (vertices[0] != smallest) {
      fail("the vertices are out of order: the lexicographically smallest, {}, must start them",
           {smallest});
    }
    for (std::size_t i = 2; i < vertices.size(); ++i) {
      if (kernel_.orient2d(points_[smallest], points_[vertices[i - 1]], points_[vertices[i]]) !=
          Sign::positive) {
        fail("the vertices are not in counterclockwise order at {} and {}",
             {vertices[i - 1], vertices[i]});
      }
    }
  }

  /// Outward simplices that pair up at every ridge cover the boundary a whole number of times, and
  /// one point that is covered once shows that the number is 1.
  void check_simplices(const IndexTable& facets, const IndexTable& simplices) const {
    const Incidence facets_at(facets, points_.size());
    RidgePairs ridges;
    std::vector<std::size_t> facet_of;
    for (std::size_t s = 0; s < simplices.size(); ++s) {
      const std::span<const Index> simplex = simplices[s];
      check_indices(simplex, points_.size(), "simplex {}", s);
      if (simplex.size() != dimension()) {
        fail("simplex {} has {} vertices, not {}", {s, simplex.size(), dimension()});
      }
      facet_of.push_back(facet_holding(facets_at, simplex, s));
      const Sign side = facing(simplex, facet_of.back());
      if (side == Sign::zero) fail("simplex {} is flat: it has zero measure", {s});
      if (side == Sign::negative && dimension() == ambient_dimension_ && dimension() > 1) {
        fail("simplex {} faces inward, not outward", {s});
      }
      ridges.add_simplex(simplex, s, static_cast<int>(side));
    }
    ridges.check_closed("simplex", "simplices");
    for (std::size_t s = 1; s < simplices.size(); ++s) {
      if (facet_of[s] == facet_of[0] && holds_centre_of(simplices[s], simplices[0], facet_of[0])) {
        fail("simplices overlap: simplex 0 and simplex {}", {s});
      }
    }
  }

  static Index facet_holding(const Incidence& facets_at, std::span<const Index> simplex,
                             std::size_t s) {
    const Index rarest =
        std::ranges::min(simplex, {}, [&](Index v) { return facets_at[v].size(); });
    if (facets_at[rarest].empty())
      fail("simplex {} has point {}, which is not extreme", {s, rarest});
    for (const Index facet : facets_at[rarest]) {
      const auto on_facet = [&](Index v) {
        return std::ranges::binary_search(facets_at[v], facet);
      };
      if (std::ranges::all_of(simplex, on_facet)) return facet;
    }
    fail("simplex {} lies in no facet", {s});
  }

  bool holds_centre_of(std::span<const Index> simplex, std::span<const Index> other,
                       std::size_t f) const {
    const std::size_t d = dimension();
    std::vector<Rational> exact((d + 2) * d);  // an inner point, the simplex, the centre
    for (std::size_t axis = 0; axis < d; ++axis) {
      exact[axis] = to_rational(inner_point(f)[axis]);
      for (std::size_t i = 0; i < d; ++i) {
        exact[(i + 1) * d + axis] = to_rational(points_[simplex[i]][axis]);
        exact[(d + 1) * d + axis] += to_rational(points_[other[i]][axis]) / d;
      }
    }
    const PointView<Rational> view(exact.data(), d + 2, d);
    const Sign outside = -facing(simplex, f);
    for (std::size_t i = 1; i <= d; ++i) {
      std::vector<const Rational*> corners = pointers_to(view, all_indices(d + 1));
      corners[i] = view[d + 1];
      if (RationalKernel::orientation(corners) == outside) return false;
    }
    return true;
  }

  InlineKernel<T> kernel_;
  const HullClaim& claim_;
  std::size_t ambient_dimension_;
  OwnedPoints<T> projected_{0};
  PointView<T> points_;  // within the affine hull, if that is more than a point
  std::vector<Index> basis_;
  std::vector<Index> inner_points_;  // for each facet, a point off its hyperplane
};

}  // namespace keel::detail
