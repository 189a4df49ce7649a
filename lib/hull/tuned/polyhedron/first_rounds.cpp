#include "hull/tuned/polyhedron/first_rounds.hpp"

#include <algorithm>
#include <vector>

#include "keel/detail/parallel.hpp"
#include "keel/detail/watch.hpp"

// While the mesh is small, the work is all in the outside sets, and no part of the mesh is any one
// thread's. So the points are shared out, and each thread has its own copy of the mesh. All of them
// add the same points in the same order, so their triangles keep the same numbers.

namespace keel::detail::polyhedron {

namespace {

/// A round takes the outside sets that are at least this share of the largest.
constexpr std::size_t size_ratio = 3;

/// Each round makes the threads wait for each other. A hull that grows only a little in each is
/// better left to one thread.
constexpr std::size_t most_rounds = 32;

struct Copy {
  Inserter inserter;
  TriangleMesh mesh;
};

struct Step {
  Index triangle;
  Index first_corner;  // another, if the triangle has been replaced
  Index apex;
  std::size_t blocks;
};

class FirstRounds {
 public:
  FirstRounds(TriangleMesh& mesh, Inserter& main, unsigned threads)
      : mesh_(mesh), main_(main), threads_(threads), copies_(threads - 1) {}

  void start(const std::array<Index, 4>& corners) {
    const std::size_t points = mesh_.points.size();
    parallel_for(threads_, threads_, [&](std::size_t share) {
      if (share > 0) {
        mesh_of(share).restart(mesh_.points, points / threads_);
        inserter_of(share).restart(mesh_of(share));
        inserter_of(share).budget = main_.budget;
      }
      inserter_of(share).start_from(corners, points * share / threads_,
                                    points * (share + 1) / threads_);
    });
  }

  /// False if there is nothing to do, or if enough triangles are pending.
  bool run_round(std::size_t enough_triangles) {
    checkpoint();
    std::vector<Step> steps = pending_steps();
    if (steps.empty() || steps.size() >= enough_triangles) return false;
    const std::size_t largest = std::ranges::max(steps, {}, &Step::blocks).blocks;
    std::erase_if(steps, [&](const Step& step) { return size_ratio * step.blocks < largest; });
    parallel_for(threads_, threads_, [&](std::size_t share) {
      for (const Step& step : steps) {
        const Triangle& triangle = mesh_of(share).triangles.data()[step.triangle];
        if (triangle.is_removed || triangle.corners[0] != step.first_corner) continue;
        inserter_of(share).insert(step.triangle, step.apex);
      }
    });
    return true;
  }

  void unite() {
    for (const Copy& copy : copies_) main_.adopt_outside_sets(copy.mesh, copy.inserter.work);
  }

 private:
  TriangleMesh& mesh_of(std::size_t share) { return share == 0 ? mesh_ : copies_[share - 1].mesh; }
  Inserter& inserter_of(std::size_t share) {
    return share == 0 ? main_ : copies_[share - 1].inserter;
  }

  std::vector<Step> pending_steps() {
    std::vector<Step> steps;
    for (Index t = 0; t < mesh_.triangles.claimed(); ++t) {
      if (mesh_.triangles.data()[t].is_removed) continue;
      std::uint64_t farthest = 0;
      std::size_t blocks = 0;
      for (std::size_t share = 0; share < threads_; ++share) {
        const Triangle& triangle = mesh_of(share).triangles.data()[t];
        farthest = std::max(farthest, triangle.farthest);
        blocks += triangle.blocks;
      }
      if (blocks == 0) continue;
      steps.push_back({t, mesh_.triangles.data()[t].corners[0], point_of(farthest), blocks});
    }
    return steps;
  }

  TriangleMesh& mesh_;
  Inserter& main_;
  unsigned threads_;
  std::vector<Copy> copies_;
};

}  // namespace

void start_on_threads(TriangleMesh& mesh, Inserter& main, const std::array<Index, 4>& corners,
                      unsigned threads, std::size_t enough_triangles) {
  FirstRounds rounds(mesh, main, threads);
  rounds.start(corners);
  std::size_t done = 0;
  while (done < most_rounds && rounds.run_round(enough_triangles)) ++done;
  rounds.unite();
}

}  // namespace keel::detail::polyhedron
