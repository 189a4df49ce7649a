#include "keel/hull/online.hpp"

#include <algorithm>
#include <span>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "hull/hull_data.hpp"
#include "keel/detail/float_state.hpp"
#include "keel/error.hpp"
#include "keel/hull.hpp"
#include "keel/hull/growing_hull.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {

namespace detail {

namespace {

void require_room(std::size_t count, std::size_t more) {
  if (more <= max_points - count) return;
  throw Error(std::to_string(count) + " and " + std::to_string(more) +
              " points are more than the limit of " + std::to_string(max_points) +
              " that 32-bit indices allow");
}

/// The new indices ascend, so every order stays as it is.
HullFaces renamed(const HullFaces& faces, std::span<const Index> indices) {
  const auto rename = [&](std::span<const Index> row) {
    std::vector<Index> result(row.size());
    std::ranges::transform(row, result.begin(), [&](Index place) { return indices[place]; });
    return result;
  };
  if (faces.dimension <= 2) return low_dimensional_faces(rename(faces.vertices));
  HullFaces result{faces.dimension, rename(faces.vertices), {}};
  for (const auto facet : faces.facets) result.facets.push_back(rename(facet));
  return result;
}

/// From the faces of the kept points, to the hull of the whole input.
template <WideCoordinate T>
Hull<T> hull_of_input(const KeptPoints<T>& kept, HullFaces faces, std::size_t point_count) {
  const std::shared_ptr<HullData<T>> data = gather_vertices(kept.points.view(), std::move(faces));
  data->faces = renamed(data->faces, kept.indices);
  data->point_count = point_count;
  return Hull<T>(data);
}

template <WideCoordinate T>
HullFaces batch_faces(PointView<T> points) {
  return convex_hull(points).data().faces;
}

}  // namespace

/// Stands in for a GrowingHull that is over its budget. It collects points, and leaves the rest to
/// the batch hull, which can choose their order or turn to double description.
template <WideCoordinate T>
class DeferredHull {
 public:
  DeferredHull(Flat flat, KeptPoints<T> kept) : flat_(std::move(flat)), kept_(std::move(kept)) {}

  const Flat& flat() const { return flat_; }
  const KeptPoints<T>& kept() const { return kept_; }
  HullFaces faces() const { return batch_faces(kept_.points.view()); }

  void insert(const T* point, Index index) {
    flat_.extend(InlineKernel<T>(), point);
    kept_.push_back(point, index);
    if (kept_.indices.size() < thin_out_at_) return;
    kept_.keep_only(faces().vertices);
    thin_out_at_ = 2 * kept_.indices.size() + 256;
  }

 private:
  Flat flat_;
  KeptPoints<T> kept_;
  std::size_t thin_out_at_ = 256;
};

template <WideCoordinate T>
class OnlineState {
 public:
  explicit OnlineState(std::size_t ambient_dimension)
      : ambient_dimension_(ambient_dimension), hull_(Growing(kernel, ambient_dimension)) {}

  std::size_t ambient_dimension() const { return ambient_dimension_; }
  std::size_t point_count() const { return point_count_; }

  int dimension() const {
    return std::visit([](const auto& hull) { return hull.flat().dimension(); }, hull_);
  }

  Hull<T> hull() const {
    return std::visit(
        [&](const auto& hull) { return hull_of_input(hull.kept(), hull.faces(), point_count_); },
        hull_);
  }

  /// Of a large batch, only the vertices of its own hull can matter.
  void insert(PointView<T> points) {
    if (points.size() < large_batch) {
      for (Index i = 0; i < points.size(); ++i) insert(points, i);
    } else {
      std::vector<Index> vertices = convex_hull(points).vertices();
      std::ranges::sort(vertices);
      for (const Index i : vertices) insert(points, i);
    }
    point_count_ += points.size();
  }

 private:
  using Growing = GrowingHull<InlineKernel<T>>;
  static constexpr InlineKernel<T> kernel{};
  static constexpr std::size_t large_batch = 1024;

  void insert(PointView<T> points, Index i) {
    const auto index = static_cast<Index>(point_count_ + i);
    std::visit([&](auto& hull) { hull.insert(points[i], index); }, hull_);
    if (const auto* growing = std::get_if<Growing>(&hull_); growing && growing->is_over_budget()) {
      hull_ = DeferredHull<T>(growing->flat(), growing->kept());
    }
  }

  std::size_t ambient_dimension_;
  std::size_t point_count_ = 0;
  std::variant<Growing, DeferredHull<T>> hull_;
};

template <Coordinate C>
void insert_points(OnlineState<Widened<C>>& state, PointView<C> points) {
  const StandardFloatState float_state;
  if (points.empty()) return;
  if (points.dimension() != state.ambient_dimension()) {
    throw Error("cannot insert a point with " + std::to_string(points.dimension()) +
                " coordinates into a hull of points with " +
                std::to_string(state.ambient_dimension()));
  }
  require_usable(points);
  require_room(state.point_count(), points.size());
  require_finite(points);
  state.insert(WidenedPoints<C>(points).view());
}

#define KEEL_INSTANTIATE(C) template void insert_points(OnlineState<Widened<C>>&, PointView<C>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace detail

template <WideCoordinate T>
OnlineHull<T>::OnlineHull(std::size_t ambient_dimension) {
  if (ambient_dimension == 0 || ambient_dimension > max_dimension) {
    throw Error("an online hull needs a dimension from 1 to " + std::to_string(max_dimension) +
                ", not " + std::to_string(ambient_dimension));
  }
  state_ = std::make_unique<detail::OnlineState<T>>(ambient_dimension);
}

template <WideCoordinate T>
OnlineHull<T>::OnlineHull(const OnlineHull& other)
    : state_(std::make_unique<detail::OnlineState<T>>(*other.state_)) {}

template <WideCoordinate T>
OnlineHull<T>::OnlineHull(OnlineHull&& other) noexcept = default;

template <WideCoordinate T>
OnlineHull<T>& OnlineHull<T>::operator=(const OnlineHull& other) {
  if (this != &other) *this = OnlineHull(other);
  return *this;
}

template <WideCoordinate T>
OnlineHull<T>& OnlineHull<T>::operator=(OnlineHull&& other) noexcept = default;

template <WideCoordinate T>
OnlineHull<T>::~OnlineHull() = default;

template <WideCoordinate T>
Hull<T> OnlineHull<T>::hull() const {
  const detail::StandardFloatState float_state;
  return state_->hull();
}

template <WideCoordinate T>
int OnlineHull<T>::dimension() const {
  return state_->dimension();
}

template <WideCoordinate T>
std::size_t OnlineHull<T>::ambient_dimension() const {
  return state_->ambient_dimension();
}

template <WideCoordinate T>
std::size_t OnlineHull<T>::point_count() const {
  return state_->point_count();
}

template <WideCoordinate T>
Hull<T> merge_hulls(const Hull<T>& first, const Hull<T>& second) {
  const detail::StandardFloatState float_state;
  const std::size_t dimension = std::max(first.ambient_dimension(), second.ambient_dimension());
  detail::require_room(first.point_count(), second.point_count());
  detail::KeptPoints<T> kept(dimension);
  std::size_t point_count = 0;
  for (const Hull<T>* hull : {&first, &second}) {
    // Dimension 0 is that of an empty input that states none.
    if (hull->ambient_dimension() != dimension && hull->ambient_dimension() != 0) {
      throw Error("cannot merge hulls of points with " + std::to_string(first.ambient_dimension()) +
                  " and with " + std::to_string(second.ambient_dimension()) + " coordinates");
    }
    std::vector<Index> vertices = hull->vertices();
    std::ranges::sort(vertices);
    for (const Index vertex : vertices) {
      kept.push_back(hull->point(vertex), static_cast<Index>(point_count + vertex));
    }
    point_count += hull->point_count();
  }
  return detail::hull_of_input(kept, detail::batch_faces(kept.points.view()), point_count);
}

#define KEEL_INSTANTIATE(T)     \
  template class OnlineHull<T>; \
  template Hull<T> merge_hulls(const Hull<T>&, const Hull<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
