#pragma once

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <vector>

#include "keel/hull/automatic.hpp"
#include "kernel/inline_kernel.hpp"

// Quickhull in 3D for many points in spatial order, with its two long phases cut into independent
// parts.
//
// The first rounds of Quickhull pass over all points again and again. So the hull of a sample is
// built first, and every other point finds its facet there by a short walk from its predecessor's.
//
// Then the facets are dealt out into regions. A thread adds a point only if every facet that this
// reads or changes is its own, and the new facets are its own too, so it needs no lock. What lies
// on a border waits for the next round, whose borders run elsewhere, or for the last, on one
// thread.

namespace keel::detail {

class SplitQuickhull : public Quickhull<InlineKernel<double>, 3> {
 public:
  SplitQuickhull(const InlineKernel<double>& kernel, PointView<double> points,
                 std::span<const Index> simplex, unsigned threads, const HullTuning& tuning)
      : Quickhull(kernel, points, simplex, {}, threads),
        points_(points),
        threads_(threads),
        tuning_(tuning),
        over_budget_(points.size(), tuning) {
    // A hull in 3D has under 2n facets. Memory that is never touched costs nothing.
    const std::size_t most_facets = 2 * points.size() + 128 + 64 * block_size * (threads - 1);
    mesh_.reserve(most_facets);
    planes_.reserve(most_facets);
    first_.reserve(most_facets);
    for (auto* list :
         {&main_.pending, &main_.cone.visible, &main_.cone.created, &main_.cone.unused}) {
      list->reserve(128);
    }
    main_.cone.horizon.reserve(64);
  }

  /// Takes the points, and does all of the work that can be split. False if that went over budget.
  bool advance() {
    if (points_.size() < 16 * tuning_.sort_from || !try_centre(simplex_)) {
      take_points();
      return true;
    }
    const std::size_t step = std::min(tuning_.sort_from, sample_step);
    take_points(step);
    if (!run(over_budget_)) return false;
    // An outlier is sure to be in the simplex, and would make every cone a needle.
    std::array<Index, 8> typical{};
    for (std::size_t i = 0; i < typical.size(); ++i) {
      typical[i] =
          static_cast<Index>((2 * i + 1) * points_.size() / (2 * typical.size() * step) * step);
    }
    try_centre(typical);
    if (!locate_points()) return false;
    for (std::size_t round = 0; threads_ > 1 && round < 3; ++round) {
      if (32 * main_.pending.size() <= mesh_.capacity()) break;
      run_regions(round);
    }
    return true;
  }

 private:
  using Predicates = InlineKernel<double>;
  static constexpr std::size_t sample_step = 32;
  static constexpr std::size_t block_size = 256;  // facets that a thread takes at a time

  /// Takes the points' mean as the centre if it is strictly inside the hull so far, which rounding
  /// can deny a very thin one.
  bool try_centre(std::span<const Index> around) {
    std::array<double, 3> mean{};
    for (const Index point : around) {
      for (std::size_t j = 0; j < 3; ++j)
        mean[j] += points_[point][j] / static_cast<double>(around.size());
    }
    if (!std::ranges::all_of(mean, is_finite)) return false;
    for (Index facet = 0; facet < mesh_.capacity(); ++facet) {
      if (!mesh_.is_live(facet)) continue;
      const auto v = mesh_.vertices(facet);
      if (Predicates::orient3d(points_[v[0]], points_[v[1]], points_[v[2]], mean.data()) !=
          Sign::negative) {
        return false;
      }
    }
    centre_ = mean;
    return true;
  }

  /// The facet across a side of this one's cone from the centre that has the point beyond it.
  Index step_toward(Index facet, Index previous, Index point) const {
    const auto corners = mesh_.vertices(facet);
    for (std::size_t i = 0; i < 3; ++i) {
      const Index next = mesh_.neighbours(facet)[i];
      if (next != previous &&
          Predicates::orient3d(centre_.data(), points_[corners[(i + 1) % 3]],
                               points_[corners[(i + 2) % 3]], points_[point]) == Sign::negative) {
        return next;
      }
    }
    return no_index;
  }

  /// Walks until the point sees `facet`, or lies in its cone and so in the hull. The cones of a
  /// convex polytope admit no cycle (Edelsbrunner, 1990), and the budget ends a walk in any case.
  bool walk(Index& facet, Index point, std::uint64_t& steps_left) const {
    for (Index previous = no_index; steps_left > 0; --steps_left) {
      if (planes_.side(mesh_, facet, point) == Sign::positive) return true;
      const Index next = step_toward(facet, previous, point);
      if (next == no_index) break;
      previous = std::exchange(facet, next);
    }
    return false;
  }

  bool locate_points() {
    Index start = 0;
    while (!mesh_.is_live(start)) ++start;
    const Chunks chunks(points_.size(), threads_);
    std::atomic<bool> within_budget = true;
    chunks.run([&](std::size_t /*chunk*/, std::size_t begin, std::size_t end) {
      std::uint64_t steps_left = over_budget_.budget / 8 / chunks.count();
      Index facet = start;
      for (auto point = static_cast<Index>(begin); point < end; ++point) {
        if (point % 1024 == 0) checkpoint();
        next_[point] = walk(facet, point, steps_left) ? facet : no_index;
      }
      if (steps_left == 0) within_budget = false;
    });
    if (!within_budget) return false;
    std::vector<double> farthest(mesh_.capacity());
    for (Index point = 0; point < points_.size(); ++point) {
      const Index facet = next_[point];
      if (facet == no_index) continue;
      if (!has_outside_set(facet)) main_.pending.push_back(facet);
      add_to_outside_set(facet, point, planes_.height(facet, point), farthest[facet]);
      ++waiting_;
    }
    main_.work.settled = points_.size() - waiting_;
    return true;
  }

  /// A coordinate of the facet along a direction that differs with each `turn`.
  double position(Index facet, std::size_t turn) const {
    constexpr std::array<std::array<double, 3>, 6> directions{
        {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}, {1, -1, 0}, {1, 1, -2}}};
    const auto& direction = directions[turn % directions.size()];
    const double* point = planes_.local()[mesh_.vertices(facet)[0]];
    return direction[0] * point[0] + direction[1] * point[1] + direction[2] * point[2];
  }

  /// Halves the pending facets again and again, as a k-d tree, and gives every facet its leaf.
  void deal_facets(std::size_t regions, std::size_t round) {
    const auto turn_of = [&](std::size_t node) {
      return 3 * round + (static_cast<std::size_t>(std::bit_width(node)) + round) % 3;
    };
    std::vector<double> cuts(regions);
    std::vector<Index> facets = main_.pending;
    std::vector<std::span<Index>> parts(2 * regions, facets);
    for (std::size_t node = 1; node < regions; ++node) {
      const std::span<Index> part = parts[node];
      const auto along = [&](Index facet) { return position(facet, turn_of(node)); };
      parts[2 * node] = part.first(part.size() / 2);
      parts[2 * node + 1] = part.subspan(part.size() / 2);
      if (part.empty()) continue;
      std::ranges::nth_element(part, part.begin() + std::ssize(part) / 2, {}, along);
      cuts[node] = along(part[part.size() / 2]);
    }
    owner_.resize(mesh_.capacity());
    parallel_each(mesh_.capacity(), threads_, [&](std::size_t i) {
      const auto facet = static_cast<Index>(i);
      if (!mesh_.is_live(facet)) return;
      std::size_t node = 1;
      while (node < regions)
        node = 2 * node + (position(facet, turn_of(node)) < cuts[node] ? 0 : 1);
      owner_[facet] = static_cast<std::uint16_t>(node - regions);
    });
  }

  void run_regions(std::size_t round) {
    const std::size_t regions = std::bit_ceil(std::size_t{2} * threads_);
    if (round == 0) {
      next_block_ = mesh_.grow(2 * waiting_ + 2 * regions * block_size);
      blocks_end_ = mesh_.capacity();
      fit_to_mesh();
    }
    deal_facets(regions, round);
    std::vector<Worker> workers(regions);
    settled_ = main_.work.settled;
    for (const Index facet : main_.pending) workers[owner_[facet]].pending.push_back(facet);
    parallel_for(regions, threads_, [&](std::size_t region) {
      workers[region] = run_region(std::move(workers[region]), region, regions);
    });
    main_.work.settled = settled_;
    main_.pending.clear();
    for (const Worker& worker : workers) {
      std::ranges::copy_if(worker.pending, std::back_inserter(main_.pending),
                           [&](Index facet) { return has_outside_set(facet); });
      std::ranges::copy(worker.cone.unused, std::back_inserter(main_.cone.unused));
      main_.work.side_tests += worker.work.side_tests;
      main_.work.facets += worker.work.facets;
    }
  }

  /// Returns the worker with the facets that it had to leave as its pending ones.
  Worker run_region(Worker worker, std::size_t region, std::size_t regions) {
    OverBudget over_share = over_budget_;
    over_share.budget /= regions;
    const auto is_own = [&](Index facet) { return owner_[facet] == region; };
    std::vector<Index> left;
    while (!worker.pending.empty() && !over_share(worker.work)) {
      const Index facet = worker.pending.back();
      worker.pending.pop_back();
      if (!has_outside_set(facet)) continue;
      if (!find_horizon(worker, facet, first_[facet], is_own)) {
        left.push_back(facet);
      } else if (take_blocks(worker.cone, region)) {
        add_apex(worker, first_[facet]);
        if (worker.work.settled >= 256) count_settled(worker);
      } else {
        mesh_.abandon(worker.cone);
        left.push_back(facet);
      }
    }
    worker.pending.insert(worker.pending.end(), left.begin(), left.end());
    count_settled(worker);
    return worker;
  }

  void count_settled(Worker& worker) {
    checkpoint(settled_ += std::exchange(worker.work.settled, 0), points_.size());
  }

  /// Gets enough unused facets for the cone, since the mesh cannot grow under other threads.
  bool take_blocks(Cone& cone, std::size_t region) {
    while (cone.unused.size() < cone.horizon.size()) {
      const std::size_t first = next_block_.fetch_add(block_size, std::memory_order_relaxed);
      if (first + block_size > blocks_end_) return false;
      for (std::size_t facet = first + block_size; facet-- > first;) {
        owner_[facet] = static_cast<std::uint16_t>(region);
        cone.unused.push_back(static_cast<Index>(facet));
      }
    }
    return true;
  }

  PointView<double> points_;
  unsigned threads_;
  const HullTuning& tuning_;
  OverBudget over_budget_;
  std::array<double, 3> centre_{};
  std::size_t waiting_ = 0;  // points that locate_points found outside
  Buffer<std::uint16_t> owner_;
  std::atomic<std::size_t> next_block_ = 0;
  std::size_t blocks_end_ = 0;
  std::atomic<std::uint64_t> settled_ = 0;  // points, by all the regions of a round
};

}  // namespace keel::detail
