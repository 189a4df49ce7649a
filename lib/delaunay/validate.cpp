#include "keel/delaunay/validate.hpp"

#include <algorithm>
#include <string>

#include "delaunay/conflict.hpp"
#include "delaunay/simplices.hpp"
#include "detail/incidence.hpp"
#include "hull/hull_data.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

// Local tests that add up to a proof (Mehlhorn and others, 1999), in O(s log s) for s simplices.
// If the simplices are positively oriented and pair up across their facets, they cover each point
// as often as the boundary winds round it. If the boundary is locally convex, and faces away from a
// point that is covered once, it is the hull's. Spheres that are empty of their neighbours'
// vertices are then empty of all, by Delaunay's lemma.

namespace keel::detail {

namespace {

using std::to_string;

/// Thrown at the first fault, and caught below.
struct ClaimFault {
  std::string problem;
};

std::string simplex_name(std::size_t simplex) { return "simplex " + to_string(simplex); }

class TriangulationChecker {
 public:
  /// The sites are the input points, of which there is at least one.
  TriangulationChecker(const Sites& sites, std::vector<Index> vertex_of, const DelaunayClaim& claim)
      : sites_(sites),
        vertex_of_(std::move(vertex_of)),
        claim_(claim),
        width_(sites.dimension() + 1) {}

  void check() {
    check_vertices();
    neighbours_.assign(vertices_.size(), no_simplex);
    if (width_ == 1) {
      if (vertices_.size() > 1) throw ClaimFault{"simplex 1 overlaps simplex 0"};
    } else {
      check_orientations();
      check_covered_once();
      pair_facets();
      check_boundary();
      follow_segments();
      if (claim_.empty_spheres) check_spheres();
    }
    if (claim_.neighbours && *claim_.neighbours != IndexTable(neighbours_, width_)) {
      throw ClaimFault{"the neighbours are not those of the simplices"};
    }
  }

 private:
  std::span<const Index> row_at(std::size_t place) const {
    return claim_.simplices[place / width_];
  }

  /// Positive if the site is on the same side of a facet as the vertex at `place`, opposite it.
  Sign side(std::size_t place, Index site) {
    scratch_.assign(row_at(place).begin(), row_at(place).end());
    if (site == vertices_[place]) return Sign::positive;
    if (std::ranges::find(scratch_, site) != scratch_.end()) return Sign::zero;
    scratch_[place % width_] = site;
    return sites_.orientation(scratch_);
  }

  /// The same for the point v0 + e (v1 - v0) + e^2 (v2 - v0) + ... of simplex 0, with e
  /// infinitesimal. That point is on no facet's hyperplane.
  Sign side_of_probe(std::size_t place) {
    Sign sign = Sign::zero;
    for (std::size_t i = 0; i < width_ && sign == Sign::zero; ++i) sign = side(place, vertices_[i]);
    return sign;
  }

  void check_vertices() {
    std::vector<bool> used(sites_.size());
    for (std::size_t s = 0; s < claim_.simplices.size(); ++s) {
      const auto row = claim_.simplices[s];
      if (row.size() != width_) {
        throw ClaimFault{simplex_name(s) + " has " + to_string(row.size()) +
                         " vertices, but the points span dimension " + to_string(width_ - 1)};
      }
      for (const Index v : row) {
        if (v >= used.size())
          throw ClaimFault{simplex_name(s) + ": there is no point " + to_string(v)};
        if (vertex_of_[v] != v) {
          throw ClaimFault{simplex_name(s) + ": point " + to_string(v) + " repeats point " +
                           to_string(vertex_of_[v])};
        }
        used[v] = true;
        vertices_.push_back(v);
      }
    }
    for (Index point = 0; point < used.size(); ++point) {
      if (!used[vertex_of_[point]])
        throw ClaimFault{"point " + to_string(point) + " is in no simplex"};
    }
  }

  void check_orientations() const {
    for (std::size_t s = 0; s < claim_.simplices.size(); ++s) {
      const Sign sign = sites_.orientation(claim_.simplices[s]);
      if (sign == Sign::zero) throw ClaimFault{simplex_name(s) + " is flat"};
      if (sign == Sign::negative) throw ClaimFault{simplex_name(s) + " is negatively oriented"};
    }
  }

  void check_covered_once() {
    for (std::size_t start = width_; start < vertices_.size(); start += width_) {
      std::size_t slot = 0;
      while (slot < width_ && side_of_probe(start + slot) == Sign::positive) ++slot;
      if (slot == width_) throw ClaimFault{simplex_name(start / width_) + " overlaps simplex 0"};
    }
  }

  void pair_facets() {
    for_each_facet(vertices_, width_, [&](std::span<const std::size_t> places) {
      if (places.size() == 1) return boundary_.push_back(places[0]);
      // Of any three on one facet, two are on the same side.
      for (std::size_t i = 1; i < places.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
          if (side(places[i], vertices_[places[j]]) == Sign::negative) continue;
          throw ClaimFault{simplex_name(places[i] / width_) + " overlaps " +
                           simplex_name(places[j] / width_)};
        }
      }
      neighbours_[places[0]] = static_cast<Index>(places[1] / width_);
      neighbours_[places[1]] = static_cast<Index>(places[0] / width_);
      shared_.push_back({places[0], places[1]});
    });
  }

  ClaimFault gap_at(std::size_t place) const {
    return {"the hull is not covered: " + simplex_name(place / width_) +
            " has no neighbour opposite point " + to_string(vertices_[place])};
  }

  void check_boundary() {
    std::vector<Index> facets;
    for (const std::size_t place : boundary_) {
      if (side_of_probe(place) != Sign::positive) throw gap_at(place);
      std::ranges::remove_copy(row_at(place), std::back_inserter(facets), vertices_[place]);
    }
    if (width_ == 2) return;
    for_each_facet(facets, width_ - 1, [&](std::span<const std::size_t> places) {
      const std::size_t facet = boundary_[places[0] / (width_ - 1)];
      if (places.size() != 2 || side(facet, facets[places[1]]) == Sign::negative)
        throw gap_at(facet);
    });
  }

  void follow_segments() {
    if (claim_.segments.empty()) return;
    const std::vector<IndexPair> edges = edges_of(claim_.simplices);
    const Incidence around(claim_.simplices, sites_.size());
    for (std::size_t s = 0; s < claim_.segments.size(); ++s) {
      const Index to = vertex_of_[claim_.segments[s][1]];
      for (Index from = vertex_of_[claim_.segments[s][0]]; from != to;) {
        const bool direct = std::ranges::binary_search(edges, ascending_pair(from, to));
        const Index next = direct ? to : vertex_between(from, to, around[from]);
        if (next == no_index) throw ClaimFault{"segment " + to_string(s) + " is not made of edges"};
        constrained_.push_back(ascending_pair(from, next));
        from = next;
      }
    }
    std::ranges::sort(constrained_);
  }

  Index vertex_between(Index from, Index to, std::span<const Index> simplices) const {
    for (const Index simplex : simplices) {
      for (const Index v : claim_.simplices[simplex]) {
        if (sites_.compare(from, v) == sites_.compare(v, to) &&
            (width_ == 2 || turn(sites_, from, v, to) == Sign::zero)) {
          return v;
        }
      }
    }
    return no_index;
  }

  bool is_constrained(std::size_t place) const {
    const auto row = row_at(place);
    return width_ == 3 &&
           std::ranges::binary_search(constrained_,
                                      ascending_pair(row[(place + 1) % 3], row[(place + 2) % 3]));
  }

  void check_spheres() const {
    for (const auto& [near, far] : shared_) {
      if (is_constrained(near) ||
          sites_.sphere_side(row_at(near), vertices_[far]) != Sign::positive)
        continue;
      throw ClaimFault{"point " + to_string(vertices_[far]) + " is inside the sphere of " +
                       simplex_name(near / width_)};
    }
  }

  const Sites& sites_;
  std::vector<Index> vertex_of_;
  const DelaunayClaim& claim_;
  std::size_t width_;
  std::vector<Index>
      vertices_;  // the rows, end to end; a place in it also names the facet opposite
  std::vector<Index> neighbours_;
  std::vector<std::size_t> boundary_;
  std::vector<std::array<std::size_t, 2>> shared_;
  std::vector<IndexPair> constrained_;
  std::vector<Index> scratch_;
};

template <WideCoordinate T>
Verdict verdict_on(PointView<T> points, const DelaunayClaim& claim) {
  if (points.empty()) {
    const bool empty = claim.simplices.empty() && (!claim.neighbours || claim.neighbours->empty());
    return {empty ? "" : "there are simplices but no points"};
  }
  const InlineKernel<T> kernel;
  std::vector<IndexPair> repeats;
  split_off_duplicates(kernel, points, repeats);
  Flat flat(points.dimension());
  flat.extend(kernel, points);
  const KernelSites<InlineKernel<T>> sites(kernel, points, flat.axes());
  try {
    TriangulationChecker(sites, representatives_from(repeats, points.size()), claim).check();
  } catch (const ClaimFault& fault) {
    return {fault.problem};
  }
  return {};
}

}  // namespace

template <Coordinate T>
Verdict validate_claim(PointView<T> points, const DelaunayClaim& claim) {
  const StandardFloatState state;
  require_usable(points);
  require_finite(points);
  if (!claim.segments.empty())
    require_segments_fit(claim.segments, points.size(), points.dimension());
  return verdict_on(WidenedPoints<T>(points).view(), claim);
}

#define KEEL_INSTANTIATE(T) template Verdict validate_claim(PointView<T>, const DelaunayClaim&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
