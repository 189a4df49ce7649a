#pragma once

#include <array>
#include <cstdint>
#include <span>

#include "hull/tuned/polyhedron/triangle.hpp"

// Tests of up to 64 points at a time against a cone: triangles that share their corners[0]. Each
// finds that a point is outside some triangle, or inside or on all of them, or leaves it in doubt.

namespace keel::detail::polyhedron {

/// One bit for each point of a batch.
using BatchMask = std::uint64_t;

struct alignas(64) Batch {
  static constexpr std::size_t capacity = 64;

  std::array<std::array<double, capacity>, 3> coordinates;

  /// For a point found outside: the top half of its height, over the triangle's index.
  std::array<std::uint64_t, capacity> exits;

  static constexpr std::uint64_t height_half = ~std::uint64_t{0} << 32U;
};

struct Verdicts {
  BatchMask outside = 0;
  BatchMask in_doubt = 0;
};

struct Cone {
  const Triangle* mesh;
  std::span<const Index> triangles;
  const double* apex;
};

/// The tests in the best instruction set at hand.
struct BatchTests {
  /// With the scaled normals, for the first `count` points. The bits of the others mean nothing.
  Verdicts (*quick)(const Cone& cone, Batch& batch, std::size_t count);

  /// With precise planes, for the chosen points. Both are null without fused multiply-add.
  Verdicts (*precise)(const Cone& cone, const PrecisePlane* planes, Batch& batch, BatchMask chosen);
  PrecisePlane (*precise_plane)(const double* a, const double* b, const double* c);

  static BatchTests best();
};

}  // namespace keel::detail::polyhedron
