#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The doubly connected edge list, which holds a subdivision of the plane.
///
/// ```cpp
/// keel::Dcel dcel = keel::make_dcel(points, {{0, 1}, {1, 2}, {2, 0}});
/// for (keel::Index half_edge : dcel.outer_boundary(dcel.face(0))) {
///   auto [x, y] = dcel.point(dcel.origin(half_edge)).rounded();
/// }
/// ```

#include <array>
#include <cstddef>
#include <iterator>
#include <memory>
#include <span>
#include <vector>

#include "keel/detail/dcel/arrays.hpp"

namespace keel {

class Dcel;

namespace detail {
inline const DcelArrays& arrays_of(const Dcel& dcel);
}

/// A subdivision of the plane as a doubly connected edge list. Vertices, edges, half-edges and
/// faces are indices from 0. Edge e has the half-edges 2e and 2e + 1, and each half-edge has its
/// face on its left.
///
/// All rays and lines meet at one extra vertex, `infinity`, so every boundary is a cycle. For
/// example, the strip between two parallel lines has a boundary of two half-edges that passes
/// infinity twice. There are no artificial edges or faces.
///
/// It is immutable, cheap to copy, and safe to use from many threads. An index that is out of range
/// throws keel::Error.
class Dcel {
 public:
  /// The vertex at the open end of a ray or line. It has no point, and is not counted.
  static constexpr Index infinity = detail::no_index;

  class Cycle;

  /// Makes the whole plane, which is one face.
  Dcel();

  /// @private This constructor is for the library's own use.
  explicit Dcel(detail::DcelArrays arrays);

  // There are no move operations, so an object that was moved from stays usable.
  Dcel(const Dcel&) = default;
  Dcel& operator=(const Dcel&) = default;
  ~Dcel() = default;

  /// Returns the number of vertices, without `infinity`.
  std::size_t vertex_count() const { return arrays().points.size(); }

  /// Returns the number of edges.
  std::size_t edge_count() const { return half_edge_count() / 2; }

  /// Returns twice the number of edges.
  std::size_t half_edge_count() const { return arrays().origin.size(); }

  /// Returns the number of faces, including the unbounded ones.
  std::size_t face_count() const { return arrays().outer.size(); }

  /// Returns the position of a vertex.
  const ExactPoint& point(Index vertex) const { return at(arrays().points, vertex, "vertex"); }

  /// Returns the vertex at an input point. The vertices are the distinct points in order of first
  /// appearance, so if no point repeats, vertex i is point i.
  Index vertex_of(Index input_point) const;

  /// Returns the half-edges that leave a vertex, counterclockwise. An isolated vertex has none.
  /// Those that leave `infinity` run clockwise round the plane.
  Cycle around(Index vertex) const;

  /// Returns the face that holds an isolated vertex. Throws keel::Error for any other vertex.
  Index face_of_isolated(Index vertex) const;

  /// Returns the other half of the same edge, which runs the opposite way.
  static Index twin(Index half_edge) { return half_edge ^ 1U; }

  /// Returns the vertex at which a half-edge starts.
  Index origin(Index half_edge) const { return at(arrays().origin, half_edge, "half-edge"); }

  /// Returns the vertex at which a half-edge ends.
  Index target(Index half_edge) const { return origin(twin(half_edge)); }

  /// Returns the half-edge that follows this one round its face.
  Index next(Index half_edge) const { return at(arrays().next, half_edge, "half-edge"); }

  /// Returns the half-edge that comes before this one round its face.
  Index previous(Index half_edge) const { return at(data_->previous, half_edge, "half-edge"); }

  /// Returns the face on the left of a half-edge.
  Index face(Index half_edge) const { return at(arrays().face, half_edge, "half-edge"); }

  /// Returns two points on a half-edge's line, in its direction. They are its ends, if both are
  /// finite.
  std::array<ExactPoint, 2> line(Index half_edge) const;

  /// Returns the half-edges that next() visits, starting with this one.
  Cycle cycle(Index half_edge) const;

  /// Returns the half-edges round a face, counterclockwise. If no edge is unbounded, the unbounded
  /// face has holes but no outer boundary.
  Cycle outer_boundary(Index face) const;

  /// Returns one half-edge from each clockwise cycle by which the face surrounds a connected set of
  /// edges.
  std::span<const Index> holes(Index face) const;

  /// Returns the vertices inside a face that lie on no edge.
  std::span<const Index> isolated_vertices(Index face) const;

  /// Returns whether a face fits in a box.
  bool is_bounded(Index face) const { return at(data_->bounded, face, "face") != 0; }

 private:
  friend const detail::DcelArrays& detail::arrays_of(const Dcel& dcel);

  /// Items grouped by face.
  struct ByFace {
    explicit ByFace(std::vector<detail::DcelArrays::Inside> inside);
    std::span<const Index> of(Index face) const;

    std::vector<Index> faces;
    std::vector<Index> items;
  };

  struct Data {
    explicit Data(detail::DcelArrays given);

    detail::DcelArrays arrays;
    std::vector<Index> previous;
    std::vector<Index> leaving;  // for each vertex, and last for infinity
    std::vector<unsigned char> bounded;
    ByFace holes;
    ByFace isolated;
  };

  const detail::DcelArrays& arrays() const { return data_->arrays; }

  template <std::copyable T>
  static const T& at(const std::vector<T>& items, Index i, const char* kind) {
    if (i >= items.size()) throw_out_of_range(kind, i, items.size());
    return items[i];
  }
  [[noreturn]] static void throw_out_of_range(const char* kind, Index i, std::size_t count);

  std::shared_ptr<const Data> data_;
};

inline const detail::DcelArrays& detail::arrays_of(const Dcel& dcel) { return dcel.arrays(); }

/// A forward range that goes once round a cycle of half-edges. It is valid for as long as a copy of
/// its Dcel lives.
class Dcel::Cycle {
 public:
  /// A forward iterator over the half-edges of a cycle.
  class Iterator {
   public:
    using iterator_category = std::forward_iterator_tag;
    using value_type = Index;
    using reference = Index;
    using pointer = void;
    using difference_type = std::ptrdiff_t;

    Iterator() = default;

    Index operator*() const { return current_; }
    Iterator& operator++() {
      current_ = step_[current_] ^ flip_;
      if (current_ == first_) current_ = detail::no_index;
      return *this;
    }
    Iterator operator++(int) {
      const Iterator before = *this;
      ++*this;
      return before;
    }
    bool operator==(const Iterator& other) const { return current_ == other.current_; }

   private:
    friend Cycle;
    Iterator(const Index* step, Index flip, Index first)
        : step_(step), flip_(flip), first_(first), current_(first) {}

    const Index* step_ = nullptr;
    Index flip_ = 0;  // 1 to take the twin after each step
    Index first_ = detail::no_index;
    Index current_ = detail::no_index;
  };

  /// Returns an iterator to the first half-edge.
  Iterator begin() const { return first_; }

  /// Returns the iterator that marks a full turn.
  static Iterator end() { return {}; }

  /// Returns whether there are no half-edges.
  bool empty() const { return first_ == end(); }

 private:
  friend Dcel;
  Cycle(const Index* step, Index flip, Index first) : first_(step, flip, first) {}

  Iterator first_;
};

}  // namespace keel
