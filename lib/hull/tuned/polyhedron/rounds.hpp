#pragma once

#include <vector>

#include "hull/tuned/polyhedron/inserter.hpp"
#include "keel/detail/hull/tuning.hpp"

namespace keel::detail::polyhedron {

/// What one thread needs for Quickhull's rounds. No triangle is on two of its lists.
struct Worker {
  Inserter inserter;
  std::vector<Index> now;         // the pending triangles that a round starts from
  std::vector<Index> generation;  // those that it is going through
  std::vector<Index> later;       // those that it leaves for the next

  /// Makes room for every input of up to this many points.
  void reserve(std::size_t points);
};

/// Adds points until no outside set is left, or until the budget of `main` is spent. Afterwards,
/// the work of `main` is that of all threads.
void run_rounds(TriangleMesh& mesh, Worker& main, unsigned threads, const HullTuning& tuning);

}  // namespace keel::detail::polyhedron
