#pragma once

// What RangeSearch and KdTree ask of a structure, whatever its kernel. They have checked the query,
// hold a StandardFloatState, and ask nothing of a structure with no points.

#include <cstddef>
#include <span>
#include <type_traits>
#include <vector>

#include "keel/kernel/concept.hpp"
#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// Counts the points that a query finds, and lists them if it is given a list.
struct Matches {
  std::vector<Index>* list = nullptr;
  std::size_t count = 0;

  void add(Index index) {
    ++count;
    if (list != nullptr) list->push_back(index);
  }

  void add(std::span<const Index> indices) {
    count += indices.size();
    if (list != nullptr) list->insert(list->end(), indices.begin(), indices.end());
  }
};

template <WideCoordinate T>
class BoxStructure {
 public:
  BoxStructure(std::size_t point_count, std::size_t axes, bool any_thread)
      : size(point_count), dimension(axes), allows_threads(any_thread) {}
  BoxStructure(const BoxStructure&) = delete;
  BoxStructure& operator=(const BoxStructure&) = delete;
  virtual ~BoxStructure() = default;

  virtual void find_in_box(const T* low, const T* high, Matches& matches) const = 0;

  const std::size_t size;
  const std::size_t dimension;
  const bool allows_threads;  ///< false for a user's kernel, which stays on the calling thread
};

template <WideCoordinate T>
class DistanceStructure : public BoxStructure<T> {
 public:
  using BoxStructure<T>::BoxStructure;

  /// Fills `found`, which has from 1 to `size` places.
  virtual void find_nearest(const T* query, std::span<Index> found) const = 0;
  virtual void find_in_ball(const T* centre, const T& radius, Matches& matches) const = 0;
};

/// x < y. The library's own numbers are compared in a form that compiles without a branch.
template <Kernel K>
bool is_less(const K& kernel, const typename K::Coordinate& x, const typename K::Coordinate& y) {
  if constexpr (LibraryKernel<K> && std::is_arithmetic_v<typename K::Coordinate>) {
    return x < y;
  } else {
    return kernel.compare(x, y) == Sign::negative;
  }
}

}  // namespace keel::detail
