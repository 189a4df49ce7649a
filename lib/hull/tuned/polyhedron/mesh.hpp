#pragma once

#include <algorithm>
#include <atomic>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>

#include "hull/tuned/polyhedron/triangle.hpp"
#include "keel/detail/buffer.hpp"

namespace keel::detail::polyhedron {

/// An array from which threads claim runs of places. It grows when it runs out, so make room for
/// the worst case before several threads use it.
template <std::default_initializable T>
class SharedPool {
 public:
  T* data() { return items_.data(); }
  const T* data() const { return items_.data(); }
  std::span<T> all_claimed() { return {data(), claimed()}; }
  std::span<const T> all_claimed() const { return {data(), claimed()}; }
  std::size_t capacity() const { return items_.size(); }
  std::size_t claimed() const { return claimed_.load(std::memory_order_relaxed); }

  void restart(std::size_t first_free, std::size_t room) {
    claimed_.store(first_free, std::memory_order_relaxed);
    if (items_.size() >= first_free + room) return;
    items_.clear();
    items_.resize(first_free + room);
  }

  void make_room(std::size_t room) {
    if (items_.size() >= claimed() + room) return;
    items_.resize(std::min(items_.size(), claimed()));  // so that growing copies no unused place
    items_.reserve(claimed() + room);
    items_.resize(claimed() + room);
  }

  /// The first of `count` places.
  std::size_t claim(std::size_t count) {
    // Memory that is never touched costs little, and a copy touches all that is in use.
    constexpr std::size_t growth = 8;
    if (claimed() + count > items_.size()) make_room((growth - 1) * claimed() + count);
    return claimed_.fetch_add(count, std::memory_order_relaxed);
  }

 private:
  Buffer<T> items_;
  alignas(64) std::atomic<std::size_t> claimed_ = 0;  // apart from what threads only read
};

/// An outside set is a chain of blocks, each one cache line of point indices. A block's first word
/// says where the rest of the set ends. Blocks are reused as soon as they are read, so the sets
/// stay in the cache and take little more than 4 bytes a point.
inline constexpr std::uint32_t block_words = 16;

constexpr std::uint32_t block_of(std::uint32_t end) {
  return (end - 1) / block_words * block_words;
}

struct TriangleMesh {
  /// The most points for which every position in `outside_sets` fits 32 bits.
  static constexpr std::size_t most_points = std::size_t{1} << 27U;

  PointView<double> points;
  SharedPool<Triangle> triangles;
  SharedPool<Index> outside_sets;

  /// Places that a thread claims at a time.
  static constexpr std::size_t triangles_a_claim = 32;
  static constexpr std::size_t blocks_a_claim = 16;

  /// Empties the mesh, with room for `share` of the points unless very many are vertices.
  void restart(PointView<double> all, std::size_t share) {
    constexpr std::size_t usual_vertices = 8192;
    const std::size_t vertices = std::min(share, usual_vertices);
    const std::size_t blocks = share / (block_words - 1) + vertices / 2 + blocks_a_claim;
    points = all;
    triangles.restart(0, 2 * vertices + triangles_a_claim);
    outside_sets.restart(block_words, blocks * block_words);  // position 0 stands for none
  }

  /// For the worst case of this many more points, and as many claims that are never used up. A
  /// point adds two triangles, and a block in use holds a point.
  void make_room(std::size_t more_points, std::size_t claims) {
    triangles.make_room(2 * more_points + claims * triangles_a_claim);
    outside_sets.make_room((more_points + claims * blocks_a_claim) * block_words);
  }
};

}  // namespace keel::detail::polyhedron
