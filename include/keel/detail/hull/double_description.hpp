#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <vector>

#include "keel/detail/hull/clean_up.hpp"
#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/hull/local_points.hpp"
#include "keel/detail/kernel/flat.hpp"

// The double description method (Motzkin, Raiffa, Thompson and Thrall, 1953). A facet is a
// hyperplane and the set of points on it, so it need not be a simplex, and a 10-cube never has many
// more than its 20. A new point deletes the facets it sees, joins those whose plane it lies on, and
// gets a new facet at each ridge between a visible and a hidden one. Two facets share a ridge
// exactly if no third holds all their common points (Fukuda and Prodon, 1996).
//
// Each point costs a pass over all facets for each that it sees. The extreme points in
// lexicographic order keep the hulls on the way simple.

namespace keel::detail {

/// Moves the points that do not look extreme to the end, and otherwise keeps the order. Added
/// early, twenty points inside a 10-cube would be vertices for a while, of a vast number of facets.
void defer_inner_points(const LocalPoints& points, std::vector<Index>& order);

/// The facets of a DoubleDescription and their incidences. It asks no predicate.
class FacetList {
 public:
  explicit FacetList(std::size_t point_count) : dense_(point_count / 64 + 1) {}

  /// A facet between a visible and a hidden one, still to get its plane.
  struct Ridge {
    std::size_t visible;
    std::size_t hidden;
  };

  std::size_t size() const { return facets_.size(); }
  const Hyperplane& plane(std::size_t facet) const { return facets_[facet].plane; }

  void add(const Hyperplane& plane, std::span<const Index> points);

  /// The ridges between the facets that a point sees and those it lies strictly below.
  std::vector<Ridge> horizon(std::span<const Sign> sides);

  /// Adds the facet through a ridge and the point.
  void add(const Hyperplane& plane, Ridge ridge, Index point);

  /// Deletes the old facets that the point sees, and adds it to those it lies on.
  void finish_point(std::span<const Sign> sides, Index point);

  IndexTable rows() const;

 private:
  /// A bit set that keeps only its words that are not zero, in order.
  struct Word {
    std::size_t place;
    std::uint64_t bits;
  };
  using PointBits = std::vector<Word>;

  struct Facet {
    Hyperplane plane;
    PointBits points;
  };

  static void insert(PointBits& set, Index point);
  static PointBits intersection(const PointBits& a, const PointBits& b);
  static bool includes(const PointBits& set, const PointBits& subset);

  std::vector<Facet> facets_;
  std::vector<std::uint64_t> dense_;  // one visible facet's set, written out; else zero
};

/// Needs distinct points of dimension d >= 2 that span the space. It can be paused.
template <Kernel K>
class DoubleDescription {
 public:
  DoubleDescription(const K& kernel, ViewOf<K> points)
      : kernel_(kernel),
        points_(points),
        order_(sorted_distinct(kernel, points)),
        facets_(points.size()) {
    defer_inner_points(local_points(points), order_);
    start_from_simplex();
  }

  /// Adds points until all are in, and then returns true, or until work() reaches the limit.
  bool run(std::uint64_t work_limit = std::numeric_limits<std::uint64_t>::max()) {
    while (added_ < order_.size() && work_ < work_limit) add(added_++);
    return added_ == order_.size();
  }

  /// The effort so far, in multiplications or steps of like cost.
  std::uint64_t work() const { return work_; }

  RawFacets facets() const {
    RawFacets raw;
    std::vector<Index> renamed;
    for (const auto row : facets_.rows()) {
      renamed.clear();
      for (const Index place : row) renamed.push_back(order_[place]);
      raw.rows.push_back(renamed);
    }
    return raw;
  }

 private:
  /// Moves the first d + 1 independent points to the front. Sets hold places in that order.
  void start_from_simplex() {
    const OwnedPoints<typename K::Coordinate> in_order(points_, order_);
    for (const Index place : Flat(points_.dimension()).extend(kernel_, in_order.view())) {
      const auto corner = order_.begin() + place;
      std::rotate(order_.begin() + added_++, corner, corner + 1);
    }
    if (added_ <= points_.dimension()) throw_inconsistent_kernel();
    const std::vector<Hyperplane> planes = hyperplanes_of_simplex<typename K::Coordinate>(
        pointers_to(points_, std::span(order_).first(added_)));
    if (planes.empty()) throw_inconsistent_kernel();
    for (Index opposite = 0; opposite < added_; ++opposite) {
      std::vector<Index> places = all_indices(added_);
      std::erase(places, opposite);
      facets_.add(planes[opposite], places);
    }
  }

  void add(Index place) {
    checkpoint(place, order_.size());
    const PointOf<K> point = points_[order_[place]];
    sides_.resize(facets_.size());
    for (std::size_t f = 0; f < facets_.size(); ++f)
      sides_[f] = kernel_.side(facets_.plane(f), point);
    const auto visible = static_cast<std::size_t>(std::ranges::count(sides_, Sign::positive));
    work_ += sides_.size() * step_cost * (points_.dimension() + visible);
    if (visible == 0) return;
    const std::vector<FacetList::Ridge> ridges = facets_.horizon(sides_);
    if (points_.dimension() > 3) check_facet_count(sides_.size() - visible + ridges.size());
    for (const FacetList::Ridge ridge : ridges) {
      checkpoint();
      facets_.add(turn_to_point(facets_.plane(ridge.hidden), facets_.plane(ridge.visible), point),
                  ridge, place);
      work_ += new_facet_cost * points_.dimension();
    }
    facets_.finish_point(sides_, place);
  }

  const K& kernel_;
  ViewOf<K> points_;
  std::vector<Index> order_;
  // In the units in which the default algorithm compares this work with Quickhull's.
  static constexpr std::uint64_t step_cost = 8;  // one term of a side test, or one pair of facets
  static constexpr std::uint64_t new_facet_cost =
      200;  // for each coordinate of its exact hyperplane

  Index added_ = 0;
  FacetList facets_;
  std::vector<Sign> sides_;
  std::uint64_t work_ = 0;
};

template <Kernel K>
RawFacets double_description(const K& kernel, ViewOf<K> points) {
  DoubleDescription<K> hull(kernel, points);
  hull.run();
  return hull.facets();
}

}  // namespace keel::detail
