#include "hull/tuned/polyhedron/rounds.hpp"

#include <algorithm>
#include <bit>
#include <utility>

#include "keel/detail/parallel.hpp"
#include "keel/detail/watch.hpp"
#include "kernel/stage.hpp"

// The order in which Quickhull takes its triangles. Depth first, its work stays in the cache, but
// one part of the hull becomes fine beside a coarse one, and cones grow wide. So each round takes
// only the outside sets of some size or more, one patch of the surface after another, and the next
// round lowers that size.
//
// For threads, the triangles are dealt out into regions. A thread adds a point only if every
// triangle that this reads or changes is its own, and the new triangles are its own too, so it
// needs no lock. What lies on a border waits for the next round, whose borders run elsewhere.

namespace keel::detail::polyhedron {

namespace {

/// Each round takes outside sets this many times smaller than the round before.
constexpr std::size_t round_ratio = 3;

/// A round finishes this many neighbouring triangles, breadth first, before it takes the next.
constexpr std::size_t triangles_a_patch = 8;

/// Dealing out the mesh pays only while at least one in so many of its triangles is pending.
constexpr std::size_t triangles_a_pending_one = 64;

constexpr std::size_t most_regions = 256;
constexpr std::uint64_t tests_a_checkpoint = 1U << 15U;

/// Where borders cross, some triangles are never any one region's, so one thread ends the work.
constexpr std::size_t shared_last_rounds = 3;

/// What the kernel's exact stages have cost this thread, in the units of Inserter::Work.
std::uint64_t cost_of(const StageCounts& exact) {
  constexpr std::uint64_t on_stack = 64;
  constexpr std::uint64_t on_heap = 1024;
  return on_stack * exact.on_stack + on_heap * exact.on_heap;
}

/// One thread's part of a round.
class Round {
 public:
  Round(TriangleMesh& mesh, Worker& worker, std::size_t least_blocks,
        std::atomic<std::uint64_t>& settled)
      : mesh_(mesh), worker_(worker), least_blocks_(least_blocks), settled_(settled) {}

  /// Takes `now` and fills `later`, unless it goes over budget.
  void run() {
    worker_.later.clear();
    std::vector<Index>& pending = worker_.inserter.pending;
    for (std::span<const Index> left = worker_.now; !left.empty();) {
      const std::span<const Index> patch = left.first(std::min(left.size(), triangles_a_patch));
      left = left.subspan(patch.size());
      if (!visit(patch)) return;
      while (!pending.empty()) {
        worker_.generation.swap(pending);
        pending.clear();
        if (!visit(worker_.generation)) return;
      }
    }
    report();
  }

 private:
  bool visit(std::span<const Index> triangles) {
    Inserter& inserter = worker_.inserter;
    for (const Index t : triangles) {
      Triangle& triangle = mesh_.triangles.data()[t];
      triangle.is_queued = false;
      if (triangle.outside == 0) continue;
      if (triangle.blocks < least_blocks_ || !inserter.insert(t, point_of(triangle.farthest))) {
        triangle.is_queued = true;
        worker_.later.push_back(t);
        continue;
      }
      const std::uint64_t exact_cost = cost_of(exact_);
      inserter.work.tests += exact_cost - std::exchange(exact_cost_, exact_cost);
      if (inserter.is_over_budget()) return false;
      if (inserter.work.tests > next_report_) report();
    }
    return true;
  }

  void report() {
    Inserter::Work& work = worker_.inserter.work;
    next_report_ = work.tests + tests_a_checkpoint;
    checkpoint(settled_ += std::exchange(work.settled, 0), mesh_.points.size());
  }

  TriangleMesh& mesh_;
  Worker& worker_;
  std::size_t least_blocks_;
  std::atomic<std::uint64_t>& settled_;
  const StageCounts& exact_ = stage_counts();
  std::uint64_t exact_cost_ = cost_of(exact_);
  std::uint64_t next_report_ = 0;
};

class Scheduler {
 public:
  Scheduler(TriangleMesh& mesh, Worker& main, unsigned threads, const HullTuning& tuning)
      : mesh_(mesh), main_(main), threads_(threads), region_from_(tuning.region_from) {}

  void run() {
    main_.now.swap(main_.inserter.pending);
    main_.inserter.pending.clear();
    settled_ = std::exchange(main_.inserter.work.settled, 0);
    std::size_t least_blocks = 0;
    for (const Index t : main_.now) {
      least_blocks = std::max<std::size_t>(least_blocks, mesh_.triangles.data()[t].blocks);
    }
    std::size_t last_rounds = 0;
    while (!main_.now.empty() && !main_.inserter.is_over_budget()) {
      least_blocks /= round_ratio;
      if (least_blocks <= 1) ++last_rounds;
      const std::size_t regions = last_rounds > shared_last_rounds ? 1 : regions_to_use();
      if (regions > 1) {
        run_regions(regions, least_blocks);
      } else {
        Round(mesh_, main_, least_blocks, settled_).run();
      }
      main_.now.swap(main_.later);
    }
  }

 private:
  std::size_t regions_to_use() const {
    if (threads_ == 1) return 1;
    if (main_.now.size() * triangles_a_pending_one < mesh_.triangles.claimed()) return 1;
    const std::size_t wanted = std::min<std::size_t>(std::bit_ceil(threads_), most_regions);
    // With few pending triangles, most of them would lie on a border.
    const std::size_t filled = 2 * main_.now.size() / region_from_;
    return std::min(wanted, std::bit_floor(std::max<std::size_t>(filled, 1)));
  }

  /// A coordinate of the triangle along a direction that differs with the round and the node.
  double position(const Triangle& triangle, std::size_t node) const {
    constexpr std::array<Vector3, 3> directions{{{6, 3, 2}, {2, -6, 3}, {3, -2, -6}}};
    const double* point = mesh_.points[triangle.corners[0]];
    const std::size_t turn = static_cast<std::size_t>(std::bit_width(node)) + deals_;
    return dot(directions[turn % directions.size()], {point[0], point[1], point[2]});
  }

  /// The cuts of a k-d tree whose leaves hold about equally many outside points.
  std::vector<double> find_cuts(std::size_t regions) const {
    constexpr std::size_t samples_a_region = 512;
    const Triangle* triangles = mesh_.triangles.data();
    std::vector<const Triangle*> sample;
    const std::size_t step = main_.now.size() / (samples_a_region * regions) + 1;
    for (std::size_t i = 0; i < main_.now.size(); i += step) {
      const Triangle& triangle = triangles[main_.now[i]];
      if (triangle.outside != 0) sample.push_back(&triangle);
    }
    std::vector<double> cuts(regions);
    std::vector<std::span<const Triangle*>> parts(2 * regions, sample);
    for (std::size_t node = 1; node < regions; ++node) {
      const std::span<const Triangle*> part = parts[node];
      std::ranges::sort(part, {}, [&](const Triangle* t) { return position(*t, node); });
      std::size_t total = 0;
      for (const Triangle* t : part) total += t->blocks;
      std::size_t half = 0;
      for (std::size_t before = 0; 2 * before < total; ++half) before += part[half]->blocks;
      if (half < part.size()) cuts[node] = position(*part[half], node);
      parts[2 * node] = part.first(half);
      parts[2 * node + 1] = part.subspan(half);
    }
    return cuts;
  }

  void deal(std::span<const double> cuts, std::size_t regions) {
    Triangle* const triangles = mesh_.triangles.data();
    parallel_each(mesh_.triangles.claimed(), threads_, [&](std::size_t t) {
      if (triangles[t].is_removed) return;
      std::size_t node = 1;
      while (node < regions) node = 2 * node + (position(triangles[t], node) < cuts[node] ? 0 : 1);
      triangles[t].region = static_cast<Region>(node - regions);
    });
  }

  void run_regions(std::size_t regions, std::size_t least_blocks) {
    // The first time, with claims to spare, so that the later rounds need no copy.
    mesh_.make_room(mesh_.points.size() - settled_, (deals_ == 0 ? 8 : 2) * regions);
    ++deals_;
    deal(find_cuts(regions), regions);
    for (std::size_t region = workers_.size(); region < regions; ++region) {
      workers_.emplace_back().inserter.restart(mesh_, static_cast<Region>(region));
    }
    for (Worker& worker : workers_) worker.now.clear();
    for (const Index t : main_.now) {
      Triangle& triangle = mesh_.triangles.data()[t];
      triangle.is_queued = triangle.outside != 0;
      if (triangle.is_queued) workers_[static_cast<std::size_t>(triangle.region)].now.push_back(t);
    }
    Inserter::Work& total = main_.inserter.work;
    parallel_for(regions, threads_, [&](std::size_t region) {
      workers_[region].inserter.budget = main_.inserter.budget - total.tests;
      Round(mesh_, workers_[region], least_blocks, settled_).run();
    });
    main_.later.clear();
    for (Worker& worker : std::span(workers_).first(regions)) {
      main_.later.insert(main_.later.end(), worker.later.begin(), worker.later.end());
      const Inserter::Work work = std::exchange(worker.inserter.work, {});
      total.tests += work.tests;
      total.saw_coplanar |= work.saw_coplanar;
    }
  }

  TriangleMesh& mesh_;
  Worker& main_;
  unsigned threads_;
  std::size_t region_from_;
  std::atomic<std::uint64_t> settled_ = 0;
  std::vector<Worker> workers_;
  std::size_t deals_ = 0;
};

}  // namespace

void Worker::reserve(std::size_t points) {
  inserter.reserve(points);
  for (auto* list : {&now, &generation, &later}) list->reserve(inserter.pending.capacity());
}

void run_rounds(TriangleMesh& mesh, Worker& main, unsigned threads, const HullTuning& tuning) {
  Scheduler(mesh, main, threads, tuning).run();
}

}  // namespace keel::detail::polyhedron
