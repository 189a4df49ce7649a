#include "keel/hull/online.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "hull/candidates.hpp"
#include "keel/detail/hull/online_search.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/error.hpp"
#include "keel/hull.hpp"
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

/// By the upper bound theorem, so many points have no more facets than this.
double most_facets(std::size_t points, int dimension) {
  double bound = 2;
  for (int i = 0; i < dimension / 2; ++i) bound *= (static_cast<double>(points) - i) / (i + 1);
  return bound;
}

}  // namespace

/// The points kept are the hull's true state, and an insertion only appends to them until it can no
/// longer fail. The other members only speed up insertions: a failure discards them, and the next
/// insertion rebuilds them.
template <WideCoordinate T>
class OnlineState {
 public:
  OnlineState(std::size_t ambient_dimension, std::unique_ptr<OnlineSearch<T>> search)
      : kept_{ambient_dimension}, search_(std::move(search)) {}

  OnlineState(const OnlineState& other)
      : kept_(other.kept_),
        point_count_(other.point_count_),
        dimension_(other.dimension_),
        search_(other.search_->clone()),
        thin_out_at_(other.thin_out_at_) {}
  OnlineState& operator=(const OnlineState&) = delete;
  ~OnlineState() = default;

  std::size_t ambient_dimension() const { return kept_.dimension; }
  std::size_t point_count() const { return point_count_; }
  int dimension() const { return dimension_; }

  Hull<T> hull() const {
    if (!is_growing()) return renamed(search_->batch_hull(kept_.view()), kept_.names, point_count_);
    const KeptPoints<T>& kept = *search_->kept();
    const auto data = gather_vertices(kept.points.view(), search_->faces());
    data->faces = renamed(data->faces, kept.indices);
    data->point_count = point_count_;
    return Hull<T>(data);
  }

  void insert(PointView<T> points, const WorkLimits& limits) {
    const std::size_t size_before = kept_.size();
    try {
      std::optional<Kept> fewer = run_with_limits(limits, [&] {
        if (search_->flat() == nullptr) start_again();
        take(points);
        return finish_insertion(limits.max_facets);
      });
      if (fewer) kept_ = *std::move(fewer);
    } catch (...) {
      kept_.truncate(size_before);
      search_->clear();
      throw;
    }
    dimension_ = flat().dimension();
    point_count_ += points.size();
  }

 private:
  using Kept = Candidates<T, Index>;

  /// A batch of this many points is first reduced to its own vertices, by the faster batch hull.
  static constexpr std::size_t large_batch = 1024;

  /// The points kept are pruned when they are twice the vertices, and this many more.
  static constexpr std::size_t pruning_slack = 256;

  const Flat& flat() const { return *search_->flat(); }
  bool is_growing() const { return search_->kept() != nullptr; }

  void start_again() {
    search_->start(ambient_dimension());
    for (std::size_t i = 0; i < kept_.size(); ++i) {
      checkpoint();
      search_->offer(kept_.view()[i], kept_.names[i]);
    }
  }

  /// Of a large batch, only the vertices of its own hull can matter.
  void take(PointView<T> points) {
    const auto take_one = [&](Index i) {
      checkpoint(i, points.size());
      const auto index = static_cast<Index>(point_count_ + i);
      if (search_->offer(points[i], index)) kept_.push_back(points[i], index);
    };
    if (points.size() < large_batch) {
      for (Index i = 0; i < points.size(); ++i) take_one(i);
      return;
    }
    std::vector<Index> vertices = batch_hull(points).vertices();
    std::ranges::sort(vertices);
    for (const Index i : vertices) take_one(i);
  }

  /// Holds the hull to the limit, and returns fewer points to keep if it is time for that.
  std::optional<Kept> finish_insertion(std::uint64_t max_facets) {
    const double bound = is_growing() ? static_cast<double>(search_->facet_bound())
                                      : most_facets(kept_.size(), flat().dimension());
    const bool in_doubt = max_facets != 0 && bound > static_cast<double>(max_facets);
    Kept fewer{ambient_dimension()};
    if (is_growing()) {
      check_facet_count(in_doubt ? search_->faces().facets.size() : search_->facet_bound());
      const KeptPoints<T>& kept = *search_->kept();
      if (kept_.size() < 2 * kept.indices.size() + pruning_slack) return std::nullopt;
      for (std::size_t i = 0; i < kept.indices.size(); ++i) {
        fewer.push_back(kept.points[i], kept.indices[i]);
      }
      return fewer;
    }
    if (!in_doubt && kept_.size() < thin_out_at_) return std::nullopt;
    const Hull<T> hull = batch_hull(kept_.view());
    check_facet_count(hull.facets().size());
    fewer.add_vertices(hull, [&](Index i) { return kept_.names[i]; });
    thin_out_at_ = 2 * fewer.size() + pruning_slack;
    return fewer;
  }

  Hull<T> batch_hull(PointView<T> points) const {
    const SubtaskScope subtask;
    return search_->batch_hull(points);
  }

  Kept kept_;
  std::size_t point_count_ = 0;
  int dimension_ = -1;

  std::unique_ptr<OnlineSearch<T>> search_;
  std::size_t thin_out_at_ = pruning_slack;
};

template <Coordinate C>
void insert_points(OnlineState<Widened<C>>& state, PointView<C> points, const WorkLimits& limits) {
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
  state.insert(WidenedPoints<C>(points).view(), limits);
}

#define KEEL_INSTANTIATE(C) \
  template void insert_points(OnlineState<Widened<C>>&, PointView<C>, const WorkLimits&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace detail

template <WideCoordinate T>
OnlineHull<T>::OnlineHull(std::size_t ambient_dimension)
    : OnlineHull(ambient_dimension, detail::InlineKernel<T>()) {}

template <WideCoordinate T>
OnlineHull<T>::OnlineHull(std::unique_ptr<detail::OnlineSearch<T>> search,
                          std::size_t ambient_dimension) {
  if (ambient_dimension == 0 || ambient_dimension > max_dimension) {
    throw Error("an online hull needs a dimension from 1 to " + std::to_string(max_dimension) +
                ", not " + std::to_string(ambient_dimension));
  }
  state_ = detail::translate_bad_alloc([&] {
    return std::make_unique<detail::OnlineState<T>>(ambient_dimension, std::move(search));
  });
}

template <WideCoordinate T>
OnlineHull<T>::OnlineHull(const OnlineHull& other)
    : state_(detail::translate_bad_alloc(
          [&] { return std::make_unique<detail::OnlineState<T>>(*other.state_); })) {}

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
Hull<T> OnlineHull<T>::hull(const WorkLimits& limits) const {
  const detail::StandardFloatState float_state;
  return detail::run_with_limits(limits, [&] {
    const Hull<T> hull = state_->hull();
    detail::check_result_size(limits, hull.facets().size());
    return hull;
  });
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
Hull<T> detail::merge_by(const Hull<T>& first, const Hull<T>& second, const WorkLimits& limits,
                         const std::function<Hull<T>(PointView<T>)>& hull_of) {
  const detail::StandardFloatState float_state;
  const std::size_t dimension = std::max(first.ambient_dimension(), second.ambient_dimension());
  detail::require_room(first.point_count(), second.point_count());
  for (const Hull<T>* hull : {&first, &second}) {
    // An empty input that does not state its dimension has dimension 0.
    if (hull->ambient_dimension() != dimension && hull->ambient_dimension() != 0) {
      throw Error("cannot merge hulls of points with " + std::to_string(first.ambient_dimension()) +
                  " and with " + std::to_string(second.ambient_dimension()) + " coordinates");
    }
  }
  return detail::run_with_limits(limits, [&] {
    detail::Candidates<T, Index> kept{dimension};
    kept.add_vertices(first, std::identity());
    kept.add_vertices(second, [&](Index i) { return static_cast<Index>(first.point_count() + i); });
    const Hull<T> hull = hull_of(kept.view());
    detail::check_result_size(limits, hull.facets().size());
    return detail::renamed(hull, kept.names, first.point_count() + second.point_count());
  });
}

template <WideCoordinate T>
Hull<T> merge_hulls(const Hull<T>& first, const Hull<T>& second, const WorkLimits& limits) {
  return detail::merge_by<T>(first, second, limits,
                             [](PointView<T> points) { return convex_hull(points); });
}

#define KEEL_INSTANTIATE(T)                                                            \
  template Hull<T> detail::merge_by(const Hull<T>&, const Hull<T>&, const WorkLimits&, \
                                    const std::function<Hull<T>(PointView<T>)>&);      \
  template class OnlineHull<T>;                                                        \
  template Hull<T> merge_hulls(const Hull<T>&, const Hull<T>&, const WorkLimits&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
