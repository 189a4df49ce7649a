#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "keel/detail/hull/clean_up.hpp"
#include "keel/detail/hull/facet_planes.hpp"
#include "keel/detail/hull/steps.hpp"

// Quickhull in 3D and above (Barber, Dobkin and Huhdanpaa, 1996). Every point outside the hull so
// far waits in the outside set of one facet that it sees. A step takes the farthest point of one
// set, replaces the facets it sees by a cone to their horizon, and hands their points on to the new
// facets. A point that sees none of those is inside, and is dropped.
//
// About n log n in 3D, and quadratic at worst. "Sees" is strict, so no facet is ever flat. Rounded
// heights choose the farthest point, which therefore need not be extreme: the clean-up sees to it.

namespace keel::detail {

/// The effort of a Quickhull so far.
struct QuickhullWork {
  std::uint64_t side_tests = 0;
  std::uint64_t exact_tests = 0;  ///< those that the cached planes left to exact arithmetic
  std::uint64_t facets = 0;
  std::uint64_t coplanar = 0;  ///< facets at a horizon whose plane held the new point
  std::uint64_t settled = 0;   ///< points added or dropped
  std::uint64_t apexes = 0;    ///< points added
  std::uint64_t searches = 0;  ///< passes over all points, for the farthest

  QuickhullWork& operator+=(const QuickhullWork& more) {
    side_tests += more.side_tests;
    exact_tests += more.exact_tests;
    facets += more.facets;
    coplanar += more.coplanar;
    settled += more.settled;
    apexes += more.apexes;
    searches += more.searches;
    return *this;
  }
};

/// Needs distinct points, and among them d + 1 that are affinely independent.
template <Kernel K, std::size_t D = any_dimension, Steps S = SilentSteps>
class Quickhull {
 public:
  /// What one thread needs to add points.
  struct Worker {
    Cone cone;
    std::vector<Index> pending;    ///< facets that may have an outside set
    std::vector<Index> urgent;     ///< those whose set holds an outlier
    std::vector<double> farthest;  ///< for each new facet, the height of its set's first point
    std::size_t last_taker = 0;    ///< the new facet that took the last point
    QuickhullWork work;
  };

  /// Starts from the simplex, with no points waiting.
  Quickhull(const K& kernel, ViewOf<K> points, std::span<const Index> simplex, S steps = {},
            unsigned threads = 1)
      : planes_(kernel, points, threads),
        simplex_(planes_.first_simplex(simplex)),
        mesh_(simplex_),
        next_(points.size()),
        steps_(steps) {
    main_.cone.created = all_indices(simplex_.size());
    prepare_created(main_);
  }

  /// Puts every point, or every `step`th, into the outside sets of the first simplex.
  void take_points(std::size_t step = 1) {
    for (std::size_t point = 0; point < next_.size(); point += step) {
      if (std::ranges::find(simplex_, point) == simplex_.end()) {
        hand_on(main_, static_cast<Index>(point));
      }
    }
    queue_created(main_);
  }

  /// Adds points until none waits, and then returns true, or until `stop(work)` holds.
  template <std::predicate<const QuickhullWork&> Stop>
  bool run(const Stop& stop) {
    while (!main_.pending.empty() || !main_.urgent.empty()) {
      if (stop(main_.work)) return false;
      // Added late, an outlier would hand a large share of the points to a vast cone.
      std::vector<Index>& stack = main_.urgent.empty() ? main_.pending : main_.urgent;
      const Index facet = stack.back();
      stack.pop_back();
      if (has_outside_set(facet)) {
        checkpoint(main_.work.settled, next_.size());
        const Index apex = choose_apex(main_, facet);
        find_horizon(main_, facet, apex, [](Index /*facet*/) { return true; });
        add_apex(main_, apex);
      }
    }
    return true;
  }

  void run() {
    run([](const QuickhullWork& /*work*/) { return false; });
  }

  const QuickhullWork& work() const { return main_.work; }

  /// The simplices of the boundary so far.
  std::size_t simplex_count() const { return mesh_.live_count(main_.cone); }

  RawFacets facets(unsigned threads = 1) const {
    const auto on_plane = [&](Index facet, Index point) {
      return planes_.side(mesh_, facet, point) == Sign::zero;
    };
    return merge_coplanar(mesh_, on_plane, threads);
  }

 protected:
  bool has_outside_set(Index facet) const { return first_[facet] != no_index; }

  /// The farthest point of the facet's own set may lie inside the hull, and from 5D on each such
  /// point multiplies the facets. The farthest of all points is on the boundary, so that is sought
  /// while the searches cost less than the facets have. A kernel that is not exact might see a
  /// point that is no longer waiting, and so never finish.
  Index choose_apex(Worker& worker, Index facet) const {
    constexpr std::size_t free_searches_per_axis = 4;
    const std::size_t d = mesh_.dimension();
    const std::size_t heights_per_facet = d * d / 2;  // as many as cost what making a facet does
    const std::size_t earned = worker.work.facets * heights_per_facet / next_.size();
    Index apex = first_[facet];
    if (!LibraryKernel<K> || d < 5 || planes_.local().is_outlier(apex) ||
        worker.work.searches > free_searches_per_axis * d + earned) {
      return apex;
    }
    ++worker.work.searches;
    double farthest = planes_.height(facet, apex);
    for (Index point = 0; point < next_.size(); ++point) {
      const double height = planes_.height(facet, point);
      if (height > farthest) std::tie(apex, farthest) = std::pair(point, height);
    }
    return side_of(worker, facet, apex, farthest) == Sign::positive ? apex : first_[facet];
  }

  template <std::predicate<Index> Allowed>
  bool find_horizon(Worker& worker, Index facet, Index apex, const Allowed& allowed) {
    const auto sees = [&](Index other) {
      const Sign side = side_of(worker, other, apex, planes_.height(other, apex));
      worker.work.coplanar += side == Sign::zero ? 1 : 0;
      return side == Sign::positive;
    };
    return mesh_.find_horizon(worker.cone, facet, sees, allowed);
  }

  /// Adds a waiting point whose horizon has been found.
  void add_apex(Worker& worker, Index apex) {
    report_horizon(worker.cone, apex);
    mesh_.attach(worker.cone, apex);
    ++worker.work.settled;
    ++worker.work.apexes;
    prepare_created(worker);
    for (const Index gone : worker.cone.visible) {
      for (Index point = std::exchange(first_[gone], no_index); point != no_index;) {
        const Index current = std::exchange(point, next_[point]);
        if (current != apex) hand_on(worker, current);
      }
    }
    queue_created(worker);
  }

  void fit_to_mesh() {
    if (first_.size() == mesh_.capacity()) return;
    first_.resize(mesh_.capacity(), no_index);
    planes_.resize(mesh_.capacity());
  }

  /// Keeps the farthest point first. `farthest` is that point's height.
  void add_to_outside_set(Index facet, Index point, double height, double& farthest) {
    if (planes_.local().is_outlier(point)) [[unlikely]] {
      // Above every other point's height, even if this one's is all rounding error.
      height =
          0x1p400 * std::max(height, 0x1p-200) / std::max(planes_.local().weight(point), 0x1p-200);
    }
    const bool leads = height > farthest || first_[facet] == no_index;
    Index& link = leads ? first_[facet] : next_[first_[facet]];
    next_[point] = std::exchange(link, point);
    if (leads) farthest = height;
  }

  FacetPlanes<K, D> planes_;
  std::vector<Index> simplex_;
  SimplexMesh<D> mesh_;
  Buffer<Index> first_;  // the outside sets, as lists linked through next_
  Buffer<Index> next_;
  Worker main_;

 private:
  Sign side_of(Worker& worker, Index facet, Index point, double height) const {
    return planes_.side(facet, mesh_.vertices(facet), point, height, worker.work.exact_tests);
  }

  void prepare_created(Worker& worker) {
    fit_to_mesh();
    planes_.set(mesh_, worker.cone.created);
    for (const Index facet : worker.cone.created) {
      if (mesh_.dimension() == 3) steps_(HullStep::add_facet, mesh_.vertices(facet));
    }
    if (worker.farthest.size() < worker.cone.created.size()) {
      worker.farthest.resize(2 * worker.cone.created.size());
    }
    worker.last_taker = 0;
    worker.work.facets += worker.cone.created.size();
  }

  /// Gives the point to a new facet that it sees. Points come in spatial order, so the facet that
  /// took the last one is tried first.
  void hand_on(Worker& worker, Index point) {
    const std::span<const Index> created = worker.cone.created;
    std::size_t i = worker.last_taker;
    for (std::size_t tests = 1; tests <= created.size(); ++tests) {
      const double height = planes_.height(created[i], point);
      if (side_of(worker, created[i], point, height) == Sign::positive) {
        add_to_outside_set(created[i], point, height, worker.farthest[i]);
        worker.last_taker = i;
        worker.work.side_tests += tests;
        return;
      }
      i = i + 1 == created.size() ? 0 : i + 1;
    }
    worker.work.side_tests += created.size();
    ++worker.work.settled;
    if (mesh_.dimension() == 3) steps_(HullStep::discard, {point});
  }

  void queue_created(Worker& worker) const {
    for (const Index facet : worker.cone.created) {
      if (!has_outside_set(facet)) continue;
      (planes_.local().is_outlier(first_[facet]) ? worker.urgent : worker.pending).push_back(facet);
    }
  }

  void report_horizon(const Cone& cone, Index apex) const {
    if (!S::watched || mesh_.dimension() != 3) return;
    steps_(HullStep::consider, {apex});
    for (const Index facet : cone.visible) steps_(HullStep::visible, mesh_.vertices(facet));
    for (const Cone::Ridge& ridge : cone.horizon) {
      const std::span<const Index> corners = mesh_.vertices(ridge.visible);
      steps_(HullStep::horizon, {corners[(ridge.slot + 1) % 3], corners[(ridge.slot + 2) % 3]});
    }
  }

  S steps_;
};

template <std::size_t D, Kernel K, Steps S>
RawFacets quickhull(const K& kernel, ViewOf<K> points, std::span<const Index> simplex, S steps) {
  Quickhull<K, D, S> hull(kernel, points, simplex, steps);
  hull.take_points();
  hull.run();
  return hull.facets();
}

/// The same for doubles above 3D, on the default path's instances for each dimension.
RawFacets quickhull_above_3d(PointView<double> points, std::span<const Index> simplex);

}  // namespace keel::detail
