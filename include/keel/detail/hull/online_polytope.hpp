#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "keel/detail/hull/clean_up.hpp"
#include "keel/detail/kernel/flat.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/random.hpp"

// The online hull in 3D and above: a simplex mesh with its history (Boissonnat, Devillers, Schott,
// Teillaud and Yvinec, 1992). Whoever sees a new facet saw one of the two old facets at its horizon
// ridge, so it becomes a child of both. A search from the first simplex, through the facets that a
// point sees, then reaches a live one exactly if the point is outside. In 3D that takes an expected
// O(log n) tests if the order is random.
//
// Other orders have two remedies. The newest facets are tried first, and a point that comes in
// sorted order always sees one. And once the searches have cost several times what the start did,
// the history counts as stale, to be built again from the vertices in random order.

namespace keel::detail {

/// Numbers the points that it takes: first those it starts with, then each that falls outside.
template <Kernel K>
class OnlinePolytope {
 public:
  /// From distinct points that span their space.
  OnlinePolytope(const K& kernel, OwnedPoints<typename K::Coordinate> points)
      : kernel_(&kernel), points_(std::move(points)), simplex_(first_simplex()), mesh_(simplex_) {
    for (Index facet = 0; facet < simplex_.size(); ++facet) add_node(facet);
    for (const Index point : random_order()) {
      checkpoint();
      if (std::ranges::find(simplex_, point) != simplex_.end()) continue;
      const Index facet = search_history(points_[point]);
      if (facet != no_index) add(point, facet);
    }
    stale_from_ = stale_factor * tests_ + negligible_count;
  }

  /// Returns whether it took the point.
  bool insert(PointOf<K> point) {
    Index facet = search_newest(point);
    if (facet == no_index) facet = search_history(point);
    if (facet == no_index) return false;
    points_.push_back(point);
    add(static_cast<Index>(points_.size() - 1), facet);
    return true;
  }

  std::size_t simplex_count() const { return mesh_.live_count(cone_); }
  std::uint64_t side_tests() const { return tests_; }
  bool is_stale() const { return tests_ > stale_from_; }

  /// Whether the simplices are many and often coplanar, so that the true facets may be far fewer.
  bool has_many_coplanar_simplices() const {
    return dimension() > 3 && nodes_.size() > negligible_count &&
           simplices_per_coplanar * coplanar_ > nodes_.size();
  }

  /// The mesh's vertices, which include all the extreme points.
  std::vector<Index> vertices() const {
    std::vector<bool> used(points_.size());
    for (Index facet = 0; facet < mesh_.capacity(); ++facet) {
      if (!mesh_.is_live(facet)) continue;
      for (const Index vertex : mesh_.vertices(facet)) used[vertex] = true;
    }
    std::vector<Index> found = all_indices(points_.size());
    std::erase_if(found, [&](Index point) { return !used[point]; });
    return found;
  }

  IndexTable facets() const {
    const auto on_plane = [&](Index facet, Index point) {
      return side(mesh_.vertices(facet), points_[point]) == Sign::zero;
    };
    return clean_up(*kernel_, points_.view(), simplex_, merge_coplanar(mesh_, on_plane));
  }

 private:
  /// The history is stale once the side tests are this many times those that built it.
  static constexpr std::uint64_t stale_factor = 5;

  /// So few side tests, or simplices, cost too little to change the method for.
  static constexpr std::size_t negligible_count = 4096;

  /// The mesh counts as degenerate above one coplanar test for this many simplices.
  static constexpr std::uint64_t simplices_per_coplanar = 16;

  /// A facet that the mesh has or once had.
  struct Node {
    Index facet;  ///< no_index once it is gone
    Index first_link = no_index;
    std::uint64_t last_search = 0;
  };

  struct Link {
    Index child;
    Index next;
  };

  std::size_t dimension() const { return points_.view().dimension(); }

  std::vector<Index> random_order() const {
    std::vector<Index> order = all_indices(points_.size());
    Random().shuffle(order);
    return order;
  }

  std::vector<Index> first_simplex() const {
    Flat flat(dimension());
    std::vector<Index> simplex;
    for (const Index point : random_order()) {
      if (flat.extend(*kernel_, points_[point])) simplex.push_back(point);
    }
    if (!flat.is_whole_space()) throw_inconsistent_kernel();
    if (side({simplex.data(), dimension()}, points_[simplex.back()]) == Sign::negative) {
      std::swap(simplex[0], simplex[1]);
    }
    return simplex;
  }

  Sign side(std::span<const Index> facet, PointOf<K> point) const {
    if (facet.size() == 3) {
      return kernel_->orient3d(points_[facet[0]], points_[facet[1]], points_[facet[2]], point);
    }
    std::vector<PointOf<K>> simplex = pointers_to(points_.view(), facet);
    simplex.push_back(point);
    return kernel_->orientation(simplex);
  }

  bool sees(PointOf<K> point, std::span<const Index> facet) {
    ++tests_;
    return side(facet, point) == Sign::positive;
  }

  /// Tries the facets that the last insertion made. Only one point tries them, so this costs no
  /// more than making them did.
  Index search_newest(PointOf<K> point) {
    const auto found = std::ranges::find_if(
        cone_.created, [&](Index facet) { return sees(point, mesh_.vertices(facet)); });
    const Index facet = found == cone_.created.end() ? no_index : *found;
    cone_.created.clear();
    return facet;
  }

  /// A facet of the mesh that the point sees, or no_index.
  Index search_history(PointOf<K> point) {
    ++searches_;
    stack_.clear();
    const auto is_answer = [&](Index node) {
      if (std::exchange(nodes_[node].last_search, searches_) == searches_) return false;
      if (!sees(point, {&corners_[node * dimension()], dimension()})) return false;
      stack_.push_back(node);
      return nodes_[node].facet != no_index;
    };
    for (Index root = 0; root < simplex_.size(); ++root) {
      if (is_answer(root)) return nodes_[root].facet;
    }
    while (!stack_.empty()) {
      Index link = nodes_[stack_.back()].first_link;
      stack_.pop_back();
      for (; link != no_index; link = links_[link].next) {
        if (is_answer(links_[link].child)) return nodes_[links_[link].child].facet;
      }
    }
    return no_index;
  }

  void add(Index apex, Index first_visible) {
    mesh_.find_horizon(cone_, first_visible, [&](Index facet) {
      const Sign sign = side(mesh_.vertices(facet), points_[apex]);
      ++tests_;
      coplanar_ += sign == Sign::zero ? 1 : 0;
      return sign == Sign::positive;
    });
    mesh_.attach(cone_, apex);
    for (const Index gone : cone_.visible) nodes_[node_of_[gone]].facet = no_index;
    for (std::size_t i = 0; i < cone_.created.size(); ++i) {
      const Index child = add_node(cone_.created[i]);
      for (const Index parent : {cone_.horizon[i].visible, cone_.horizon[i].hidden}) {
        Index& first_link = nodes_[node_of_[parent]].first_link;
        links_.push_back({child, std::exchange(first_link, static_cast<Index>(links_.size()))});
      }
    }
  }

  Index add_node(Index facet) {
    if (links_.size() >= no_index - 2) throw_too_many_facets();
    node_of_.resize(mesh_.capacity());
    node_of_[facet] = static_cast<Index>(nodes_.size());
    nodes_.push_back({facet});
    corners_.insert(corners_.end(), mesh_.vertices(facet).begin(), mesh_.vertices(facet).end());
    return node_of_[facet];
  }

  const K* kernel_;
  OwnedPoints<typename K::Coordinate> points_;
  std::vector<Index> simplex_;
  SimplexMesh<> mesh_;
  Cone cone_;

  std::vector<Node> nodes_;
  std::vector<Index> corners_;  // d for each node
  std::vector<Link> links_;
  std::vector<Index> node_of_;  // for each facet of the mesh
  std::vector<Index> stack_;

  std::uint64_t searches_ = 0;
  std::uint64_t tests_ = 0;
  std::uint64_t coplanar_ = 0;
  std::uint64_t stale_from_ = 0;
};

}  // namespace keel::detail
