#pragma once

#include <array>
#include <cstddef>
#include <iterator>
#include <memory>
#include <span>
#include <vector>

#include "keel/dcel/arrays.hpp"

namespace keel {

class Dcel;

namespace detail {
inline const DcelArrays& arrays_of(const Dcel& dcel);
}

/// A subdivision of the plane as a doubly connected edge list. Vertices, edges, half-edges and
/// faces are indices from 0. Edge e has the half-edges 2e and 2e + 1, and each has its face on its
/// left. All rays and lines meet at one extra vertex, `infinity`, so every boundary is a cycle.
///
/// It is immutable, cheap to copy, and safe to use from many threads. An index that is out of range
/// throws keel::Error.
class Dcel {
 public:
  /// The vertex at the open end of a ray or line. It has no point, and is not counted.
  static constexpr Index infinity = detail::no_index;

  class Cycle;

  /// The whole plane: one face.
  Dcel();
  explicit Dcel(detail::DcelArrays arrays);

  // No moves: a subdivision is never left hollow.
  Dcel(const Dcel&) = default;
  Dcel& operator=(const Dcel&) = default;
  ~Dcel() = default;

  std::size_t vertex_count() const { return arrays().points.size(); }
  std::size_t edge_count() const { return half_edge_count() / 2; }
  std::size_t half_edge_count() const { return arrays().origin.size(); }

  /// With the unbounded ones.
  std::size_t face_count() const { return arrays().outer.size(); }

  const ExactPoint& point(Index vertex) const { return at(arrays().points, vertex, "vertex"); }

  /// The vertex at an input point. Vertices are the distinct points in order of first appearance,
  /// so if none repeats, vertex i is point i.
  Index vertex_of(Index input_point) const;

  /// The half-edges that leave a vertex, counterclockwise; none if it is isolated. For `infinity`
  /// they run clockwise around the plane.
  Cycle around(Index vertex) const;

  /// The face that holds an isolated vertex. Throws for any other.
  Index face_of_isolated(Index vertex) const;

  static Index twin(Index half_edge) { return half_edge ^ 1U; }
  Index origin(Index half_edge) const { return at(arrays().origin, half_edge, "half-edge"); }
  Index target(Index half_edge) const { return origin(twin(half_edge)); }
  Index next(Index half_edge) const { return at(arrays().next, half_edge, "half-edge"); }
  Index previous(Index half_edge) const { return at(data_->previous, half_edge, "half-edge"); }
  Index face(Index half_edge) const { return at(arrays().face, half_edge, "half-edge"); }

  /// Two points on a half-edge's line, in its direction: its ends, if both are finite.
  std::array<ExactPoint, 2> line(Index half_edge) const;

  /// The half-edges from this one on, by next().
  Cycle cycle(Index half_edge) const;

  /// Counterclockwise. Where no edge is unbounded, the unbounded face has none.
  Cycle outer_boundary(Index face) const;

  /// One half-edge on each clockwise cycle by which the face surrounds a connected set of edges.
  std::span<const Index> holes(Index face) const;

  std::span<const Index> isolated_vertices(Index face) const;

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

/// A forward range of half-edges, once round. It is valid while a copy of its Dcel lives.
class Dcel::Cycle {
 public:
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

  Iterator begin() const { return first_; }
  static Iterator end() { return {}; }
  bool empty() const { return first_ == end(); }

 private:
  friend Dcel;
  Cycle(const Index* step, Index flip, Index first) : first_(step, flip, first) {}

  Iterator first_;
};

}  // namespace keel
