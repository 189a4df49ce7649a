#pragma once

#include <span>

#include "hull/tuned/polyhedron/builder.hpp"
#include "hull/tuned/polyhedron/column_sieve.hpp"

namespace keel::detail::polyhedron {

/// The points that may be on the hull, as doubles. Of a large input, those that a sieve finds
/// inside the hull of a sample are left out. It keeps its memory from one call to the next.
class Candidates {
 public:
  /// Makes room for every input of up to this many points.
  void reserve(std::size_t points, const HullTuning& tuning);

  /// Borrows the builder for the sample. Every point that is not finite is a candidate.
  template <FitsDouble T>
  void choose(PointView<T> input, Builder& builder, unsigned threads, const HullTuning& tuning);

  PointView<double> points() const { return points_; }

  /// Ascending, or empty if every point is a candidate.
  std::span<const Index> input_index() const { return input_index_; }

 private:
  template <FitsDouble T>
  bool fit_sieve(PointView<T> input, Builder& builder, unsigned threads, const HullTuning& tuning);

  template <FitsDouble T>
  void sift(PointView<T> input, unsigned threads);

  template <FitsDouble T>
  void copy_chosen(PointView<T> input, unsigned threads);

  ColumnSieve sieve_;
  Buffer<std::uint64_t> survives_;  // a bit for each point
  Buffer<std::size_t> chunk_starts_;
  Buffer<Index> input_index_;
  Buffer<double> coordinates_;
  PointView<double> points_;
};

}  // namespace keel::detail::polyhedron
