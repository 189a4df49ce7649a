#pragma once

#include <algorithm>
#include <bit>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "keel/detail/hull/distinct.hpp"
#include "keel/detail/hull/online_polygon.hpp"
#include "keel/detail/hull/online_polytope.hpp"

// The online hull on any kernel. It follows the affine hull of the points, and keeps the hull in a
// projection of that flat: as two ends, a polygon or a polytope. A point off the flat starts the
// next of these from the vertices, which happens d times at most.
//
// Only a point strictly outside is taken, so of equal points the first is kept.

namespace keel::detail {

/// Some points of a longer input, with their indices in it, which ascend.
template <Coordinate T>
struct KeptPoints {
  explicit KeptPoints(std::size_t dimension) : points(dimension) {}

  void push_back(const T* point, Index index) {
    points.push_back(point);
    indices.push_back(index);
  }

  void keep_only(std::vector<Index> places) {
    std::ranges::sort(places);
    places.erase(std::unique(places.begin(), places.end()), places.end());
    points = OwnedPoints<T>(points.view(), places);
    for (Index& place : places) place = indices[place];
    indices = std::move(places);
  }

  OwnedPoints<T> points;
  std::vector<Index> indices;
};

/// The kernel must outlive it.
template <Kernel K>
class GrowingHull {
 public:
  using Coordinate = typename K::Coordinate;

  GrowingHull(const K& kernel, std::size_t ambient_dimension)
      : kernel_(&kernel), flat_(ambient_dimension), kept_(ambient_dimension) {}

  const Flat& flat() const { return flat_; }
  const KeptPoints<Coordinate>& kept() const { return kept_; }

  /// Whether a mesh that is always up to date costs too much: in 3D more than n log n, as when each
  /// point sees most facets, and above 3D far more simplices than there are facets.
  bool is_over_budget() const {
    if (!polytope_) return false;
    if (flat_.dimension() > 3) return polytope_->has_many_coplanar_simplices();
    const auto levels = static_cast<std::uint64_t>(std::bit_width(insertions_));
    constexpr std::uint64_t tests_per_level = 48;  // several times what a random order takes
    return earlier_tests_ + polytope_->side_tests() > tests_per_level * insertions_ * levels;
  }

  /// An upper bound on the number of facets, in constant time.
  std::size_t facet_bound() const {
    return polytope_ ? polytope_->simplex_count() : polygon_ ? polygon_->edge_count() : 2;
  }

  /// For a finite point, and an index above all before it.
  void insert(PointOf<K> point, Index index) {
    ++insertions_;
    if (flat_.extend(*kernel_, point)) {
      kept_.keep_only(vertices());
      kept_.push_back(point, index);
      start_again();
    } else if (flat_.dimension() == 1) {
      kept_.push_back(point, index);
      const auto [low, high] = lexicographic_ends(*kernel_, kept_.points.view());
      kept_.keep_only({low, high});
    } else if (polygon_) {
      insert_into(*polygon_, point, index);
    } else if (polytope_) {
      insert_into(*polytope_, point, index);
    }
  }

  /// In terms of places in kept().
  HullFaces faces() const {
    const ViewOf<K> points = kept_.points.view();
    if (polytope_) {
      return ordered_faces(flat_.dimension(), polytope_->facets(), all_indices(points.size()),
                           points.dimension() == 3);
    }
    std::vector<Index> corners = vertices();
    if (flat_.dimension() == 1 && points.dimension() == 2) {
      std::ranges::copy(lexicographic_ends(*kernel_, points), corners.begin());
    }
    return low_dimensional_faces(std::move(corners));
  }

 private:
  std::vector<Index> vertices() const {
    if (polytope_) return polytope_->vertices();
    return polygon_ ? polygon_->vertices() : all_indices(kept_.indices.size());
  }

  template <class Boundary>
    requires std::same_as<Boundary, OnlinePolygon<K>> || std::same_as<Boundary, OnlinePolytope<K>>
  void insert_into(Boundary& boundary, PointOf<K> point, Index index) {
    projected_.clear();
    for (const std::size_t axis : flat_.axes()) projected_.push_back(point[axis]);
    if (!boundary.insert(projected_.data())) return;
    kept_.push_back(point, index);
    if (boundary.is_stale() && !is_over_budget()) {
      kept_.keep_only(boundary.vertices());
      start_again();
    }
  }

  void start_again() {
    polygon_.reset();
    if (polytope_) earlier_tests_ += polytope_->side_tests();
    auto points = OwnedPoints<Coordinate>::projected(kept_.points.view(), flat_.axes());
    if (flat_.dimension() == 2) polygon_.emplace(*kernel_, points.view());
    if (flat_.dimension() > 2) polytope_.emplace(*kernel_, std::move(points));
  }

  const K* kernel_;
  Flat flat_;
  KeptPoints<Coordinate> kept_;
  std::optional<OnlinePolygon<K>> polygon_;
  std::optional<OnlinePolytope<K>> polytope_;
  std::vector<Coordinate> projected_;
  std::uint64_t insertions_ = 0;
  std::uint64_t earlier_tests_ = 0;  // of the polytopes before this one
};

}  // namespace keel::detail
