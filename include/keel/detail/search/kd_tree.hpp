#pragma once

#include <array>
#include <utility>
#include <vector>

#include "keel/detail/search/kd_build.hpp"
#include "keel/detail/search/kd_nearest.hpp"

// Range search in a k-d tree, alike for a box and for a ball: pass over a node whose box misses the
// region, take all of one whose box lies inside, and look into the others.

namespace keel::detail {

template <class Region>
concept KdRegion = requires(Region region, KdCell cell, std::size_t place) {
  { region.misses(cell) } -> std::same_as<bool>;
  { region.covers(cell) } -> std::same_as<bool>;
  { region.holds(place) } -> std::same_as<bool>;
};

template <WideCoordinate T, KdRegion Region>
void find_in_region(const KdLayout<T>& tree, const KdCell& cell, Region& region, Matches& matches) {
  if (region.misses(cell)) return;
  if (region.covers(cell)) return matches.add(tree.members(cell));
  if (tree.is_leaf(cell)) {
    for (std::size_t place = cell.begin; place < cell.end; ++place) {
      if (region.holds(place)) matches.add(tree.indices[place]);
    }
    return;
  }
  find_in_region(tree, cell.lower(), region, matches);
  find_in_region(tree, cell.upper(), region, matches);
}

template <Kernel K>
struct BoxRegion {
  const K& kernel;
  const KdLayout<typename K::Coordinate>& tree;
  PointOf<K> low;
  PointOf<K> high;

  bool misses(const KdCell& cell) const { return !is_between(tree.high(cell), tree.low(cell)); }
  bool covers(const KdCell& cell) const { return is_between(tree.low(cell), tree.high(cell)); }
  bool holds(std::size_t place) const { return is_between(tree.point(place), tree.point(place)); }

  /// Whether low <= a and b <= high on every axis.
  bool is_between(PointOf<K> a, PointOf<K> b) const {
    for (std::size_t axis = 0; axis < tree.dimension; ++axis) {
      if (is_less(kernel, a[axis], low[axis]) || is_less(kernel, high[axis], b[axis])) return false;
    }
    return true;
  }
};

template <Kernel K, Estimator G>
struct BallRegion {
  const KdLayout<typename K::Coordinate>& tree;
  G estimator;
  ExactDistances<K> exact;
  const typename K::Coordinate& radius;
  double radius_estimate = estimator.estimate_length(radius);

  bool misses(const KdCell& cell) {
    return !is_within(estimator.to_nearest(cell), [&] { return exact.nearest_in(cell); });
  }
  bool covers(const KdCell& cell) {
    return is_within(estimator.to_farthest(cell), [&] { return exact.farthest_in(cell); });
  }
  bool holds(std::size_t place) {
    return is_within(estimator.to_point(place), [&] { return tree.point(place); });
  }

  template <std::invocable MakePoint>
  bool is_within(double estimate, const MakePoint& point) {
    const auto exactly = [&] { return exact.compare_to_length(point(), radius); };
    return compare_estimated(estimator, estimate, radius_estimate, exactly) != Sign::positive;
  }
};

template <Kernel K,
          EstimatorFactory<typename K::Coordinate> Estimates = NoEstimates<typename K::Coordinate>>
class KdStructure final : public DistanceStructure<typename K::Coordinate> {
 public:
  using T = typename K::Coordinate;

  KdStructure(const K& kernel, KdLayout<T> tree)
      : DistanceStructure<T>(tree.indices.size(), tree.dimension, LibraryKernel<K>),
        kernel_(kernel),
        tree_(std::move(tree)),
        estimates_(tree_) {}

  void find_in_box(const T* low, const T* high, Matches& matches) const override {
    BoxRegion<K> box = {kernel_, tree_, low, high};
    find_in_region(tree_, tree_.root(), box, matches);
  }

  void find_in_ball(const T* centre, const T& radius, Matches& matches) const override {
    BallRegion<K, G> ball = {tree_, estimates_.estimator(centre),
                             ExactDistances<K>(kernel_, tree_, centre), radius};
    find_in_region(tree_, tree_.root(), ball, matches);
  }

  void find_nearest(const T* query, std::span<Index> found) const override {
    constexpr std::size_t most_on_stack =
        32;  // so that a query for few neighbours allocates nothing
    std::array<Candidate, most_on_stack> few;
    std::vector<Candidate> many(found.size() > few.size() ? found.size() : 0);
    const std::span<Candidate> room(many.empty() ? few.data() : many.data(), found.size());
    NearestSearch<K, G>(kernel_, tree_, query, estimates_.estimator(query), room).run(found);
  }

 private:
  using G = decltype(std::declval<const Estimates&>().estimator(nullptr));

  K kernel_;
  KdLayout<T> tree_;
  Estimates estimates_;
};

}  // namespace keel::detail
