#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

#include "keel/detail/buffer.hpp"
#include "keel/detail/hull/tuning.hpp"

namespace keel::detail {

struct ChainSite {
  std::array<double, 2> at;
  Index index;
};

struct ChainScratch {
  Buffer<std::uint64_t> words;  // of one slab: a sort key above a point's position
  Buffer<ChainSite> sites;      // of one slab, sorted
  Buffer<std::uint16_t> slab_of_point;
  std::vector<std::size_t> slab_starts;
  std::vector<std::size_t> slab_places;
};

/// Where a hull's corners go. The candidates are sorted there too.
struct CornerList {
  Buffer<double>& coordinates;
  std::vector<Index>& indices;
};

/// The extreme points by monotone chain, counterclockwise from the lexicographically smallest, and
/// each the first of its duplicates. `names` renames the points and ascends, or is empty. False if
/// a point is not finite.
bool planar_chain(PointView<double> points, std::span<const Index> names, unsigned threads,
                  const HullTuning& tuning, ChainScratch& scratch, CornerList corners);

/// Makes all the room that one thread can need for up to `count` points.
void reserve_for_chain(std::size_t count, const HullTuning& tuning, ChainScratch& scratch,
                       CornerList corners);

}  // namespace keel::detail
