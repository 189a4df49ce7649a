#pragma once

#include <atomic>
#include <concepts>
#include <mutex>
#include <optional>
#include <vector>

#include "keel/detail/buffer.hpp"
#include "keel/detail/hull/faces.hpp"

namespace keel::detail {

/// A value computed on first use, by one thread. If that throws, the next use tries again.
template <std::movable Value>
class Lazy {
 public:
  template <std::invocable Compute>
  const Value& get(const Compute& compute) const {
    const std::lock_guard lock(mutex_);
    if (!value_) value_ = translate_bad_alloc(compute);
    return *value_;
  }

  void forget() { value_.reset(); }

 private:
  mutable std::mutex mutex_;
  mutable std::optional<Value> value_;
};

/// The same for each of many values.
template <std::movable Value>
class LazyEach {
 public:
  template <std::invocable Compute>
  Value get(std::size_t i, std::size_t count, const Compute& compute) const {
    const std::lock_guard lock(mutex_);
    values_.resize(count);
    if (!values_[i]) values_[i] = compute();
    return *values_[i];
  }

  void forget() { values_.clear(); }

 private:
  mutable std::mutex mutex_;
  mutable std::vector<std::optional<Value>> values_;
};

template <WideCoordinate T>
struct HullData {
  std::size_t ambient_dimension = 0;
  std::size_t point_count = 0;
  HullFaces faces;
  Buffer<T> coordinates;  // of faces.vertices, in that order
  std::optional<std::vector<Index>> boundary_points;

  Lazy<std::vector<Index>> places_by_index;  // for a cycle, whose vertices do not ascend
  Lazy<std::vector<Hyperplane>> affine_hull;
  LazyEach<Hyperplane> hyperplanes;
  Lazy<IndexTable> neighbours;
  Lazy<IndexTable> simplices;
  Lazy<double> volume;
  Lazy<double> boundary_measure;

  /// The largest magnitude of a coordinate, or 0 until a collision test has needed it.
  mutable std::atomic<double> reach = 0;

  /// Before the data of a Hull that is gone serve for another.
  void forget_derived() {
    places_by_index.forget();
    affine_hull.forget();
    hyperplanes.forget();
    neighbours.forget();
    simplices.forget();
    volume.forget();
    boundary_measure.forget();
    reach.store(0, std::memory_order_relaxed);
  }
};

/// Gives the vertices of a hull of dimension 2 at most their dimension and facets.
void complete_low_dimensional(HullFaces& faces);

/// The table with each vertex replaced by its place in hull.vertices().
template <WideCoordinate T>
IndexTable by_place(const Hull<T>& hull, const IndexTable& table);

/// Copies the coordinates of `data.faces.vertices` from the input. Needs a StandardFloatState.
template <Coordinate T>
void copy_vertices(PointView<T> points, HullData<Widened<T>>& data) {
  const std::size_t dimension = points.dimension();
  data.ambient_dimension = dimension;
  data.point_count = points.size();
  data.coordinates.resize(data.faces.vertices.size() * dimension);
  Widened<T>* next = data.coordinates.data();
  for (const Index vertex : data.faces.vertices) {
    for (std::size_t j = 0; j < dimension; ++j) *next++ = points[vertex][j];
  }
}

template <Coordinate T>
std::shared_ptr<HullData<Widened<T>>> gather_vertices(PointView<T> points, HullFaces&& faces) {
  auto data = std::make_shared<HullData<Widened<T>>>();
  data->faces = std::move(faces);
  copy_vertices(points, *data);
  return data;
}

/// Shows the points with coordinates of type Widened<T>, and copies them only if T is another type.
template <Coordinate T>
class WidenedPoints {
 public:
  explicit WidenedPoints(PointView<T> points) {
    if constexpr (WideCoordinate<T>) {
      view_ = points;
    } else {
      copied_.reserve(points.size() * points.dimension());
      for (std::size_t i = 0; i < points.size(); ++i) {
        for (std::size_t j = 0; j < points.dimension(); ++j) copied_.emplace_back(points[i][j]);
      }
      view_ = {copied_.data(), points.size(), points.dimension()};
    }
  }
  WidenedPoints(const WidenedPoints&) = delete;
  WidenedPoints& operator=(const WidenedPoints&) = delete;
  ~WidenedPoints() = default;

  PointView<Widened<T>> view() const { return view_; }

 private:
  Buffer<Widened<T>> copied_;
  PointView<Widened<T>> view_;
};

}  // namespace keel::detail
