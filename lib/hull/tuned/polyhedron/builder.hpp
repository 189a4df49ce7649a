#pragma once

#include <array>
#include <span>

#include "hull/tuned/polyhedron/facets.hpp"
#include "hull/tuned/polyhedron/rounds.hpp"

namespace keel::detail::polyhedron {

enum class Outcome {
  built,
  flat,         ///< Builder::basis() spans the points
  unsuited,     ///< not finite, too many, or of sizes too far apart for the error bounds
  over_budget,  ///< Quickhull has met one of its bad cases
};

/// The default hull in 3D: Quickhull on the points as they come, unsorted and with their
/// duplicates. It keeps its memory from one call to the next, and needs a StandardFloatState.
class Builder {
 public:
  /// Makes room for every input of up to this many points, on one thread.
  void reserve(std::size_t points);

  /// For at least one point.
  Outcome triangulate(PointView<double> points, unsigned threads, const HullTuning& tuning);

  /// The boundary, once it is built. Its corners need not all be extreme.
  const TriangleMesh& mesh() const { return mesh_; }

  /// Spoils the mesh. Names each point by `input_index`, which ascends, unless that is empty.
  void write_faces(std::span<const Index> input_index, unsigned threads, HullFaces& faces) {
    writer_.write(mesh_, worker_.inserter.work.saw_coplanar, input_index, threads, faces);
  }

  /// One, two or three affinely independent points.
  std::span<const Index> basis() const { return std::span(simplex_).first(simplex_size_); }

  /// What the last call's tests cost, in quick tests of a point against a plane.
  std::uint64_t work() const { return worker_.inserter.work.tests; }

 private:
  bool take_points(PointView<double> points);
  void restart();
  void find_simplex();

  Worker worker_;
  TriangleMesh mesh_;
  FacetWriter writer_;
  Buffer<double> scaled_;
  std::array<Index, 4> simplex_{};
  std::size_t simplex_size_ = 0;
};

}  // namespace keel::detail::polyhedron
