#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "keel/kernel/point_view.hpp"

namespace keel::detail {

/// Points that an algorithm owns: a selection or a projection of its input.
template <Coordinate T>
class OwnedPoints {
 public:
  explicit OwnedPoints(std::size_t dimension) : dimension_(dimension) {}

  /// The chosen points, in that order.
  OwnedPoints(PointView<T> points, std::span<const Index> chosen) : dimension_(points.dimension()) {
    coordinates_.reserve(chosen.size() * dimension_);
    for (const Index i : chosen) push_back(points[i]);
  }

  /// Every point, with only these coordinates.
  static OwnedPoints projected(PointView<T> points, std::span<const std::size_t> axes) {
    OwnedPoints result(axes.size());
    result.coordinates_.reserve(points.size() * axes.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      for (const std::size_t axis : axes) result.coordinates_.push_back(points[i][axis]);
    }
    result.size_ = points.size();
    return result;
  }

  void push_back(const T* point) {
    coordinates_.insert(coordinates_.end(), point, point + dimension_);
    ++size_;
  }

  std::size_t size() const { return size_; }
  const T* operator[](std::size_t i) const { return coordinates_.data() + i * dimension_; }
  PointView<T> view() const { return {coordinates_.data(), size_, dimension_}; }

 private:
  std::vector<T> coordinates_;
  std::size_t size_ = 0;
  std::size_t dimension_;
};

/// Pointers to the chosen points, as the predicates of any dimension take them.
template <Coordinate T>
std::vector<const T*> pointers_to(PointView<T> points, std::span<const Index> chosen) {
  std::vector<const T*> pointers;
  pointers.reserve(chosen.size() + 1);
  for (const Index i : chosen) pointers.push_back(points[i]);
  return pointers;
}

/// 0, 1, ..., count - 1.
std::vector<Index> all_indices(std::size_t count);

}  // namespace keel::detail
