#include <algorithm>
#include <utility>

#include "hull/box_tree.hpp"
#include "hull/generic.hpp"
#include "hull/hull_data.hpp"
#include "hull/tuned/tuned.hpp"
#include "keel/detail/kernel/orders.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {

namespace {

template <WideCoordinate T>
std::vector<Index> find_boundary_points(const Hull<T>& hull, PointView<T> points) {
  if (hull.dimension() < 2) return {};
  const auto before = [&](const T* a, const T* b) {
    return compare_lexicographic(InlineKernel<T>(), a, b, points.dimension()) == Sign::negative;
  };
  std::vector<const T*> vertices = pointers_to(points, hull.vertices());
  std::ranges::sort(vertices, before);
  std::vector<bool> on_facet(points.size());
  const BoxTree<T> tree(points);
  for (std::size_t facet = 0; facet < hull.facets().size(); ++facet) {
    checkpoint();
    tree.visit_not_below(hull.hyperplane(facet),
                         [&](Index point, Sign /*side*/) { on_facet[point] = true; });
  }
  std::vector<Index> found;
  for (Index point = 0; point < points.size(); ++point) {
    if (on_facet[point] && !std::ranges::binary_search(vertices, points[point], before)) {
      found.push_back(point);
    }
  }
  return found;
}

template <Coordinate T>
Hull<Widened<T>> finish(std::shared_ptr<HullData<Widened<T>>> data, PointView<T> points,
                        const HullOptions& options) {
  check_result_size(options.limits, data->faces.facets.size());
  if (options.boundary_points) {
    data->boundary_points =
        find_boundary_points(Hull<Widened<T>>(data), WidenedPoints<T>(points).view());
  }
  return Hull<Widened<T>>(std::move(data));
}

/// The points as doubles, or nothing if that would round any.
std::optional<Buffer<double>> as_doubles(PointView<std::int64_t> points) {
  constexpr std::int64_t limit = std::int64_t{1} << 53;
  Buffer<double> doubles(points.size() * points.dimension());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      const std::int64_t x = points[i][axis];
      if (x < -limit || x > limit) return std::nullopt;
      doubles[i * points.dimension() + axis] = static_cast<double>(x);
    }
  }
  return doubles;
}

template <Coordinate T>
Hull<Widened<T>> by_chosen_path(PointView<T> points, const HullOptions& options,
                                const HullTuning& tuning) {
  require_usable(points);
  if (options.algorithm == HullAlgorithm::automatic && options.observer == nullptr) {
    if constexpr (FitsDouble<T>) {
      return finish(tuned_hull(points, options.threads, tuning), points, options);
    } else if constexpr (std::same_as<T, std::int64_t>) {
      if (const std::optional<Buffer<double>> doubles = as_doubles(points)) {
        const PointView<double> view(doubles->data(), points.size(), points.dimension());
        return make_hull(points, std::move(tuned_hull(view, options.threads, tuning)->faces),
                         options);
      }
    }
  }
  require_fit(options.algorithm, points.dimension());
  require_finite(points);
  return make_hull(points, generic_faces(WidenedPoints<T>(points).view(), options, tuning),
                   options);
}

}  // namespace

template <Coordinate T>
Hull<Widened<T>> make_hull(PointView<T> points, HullFaces faces, const HullOptions& options) {
  const StandardFloatState state;
  return finish(gather_vertices(points, std::move(faces)), points, options);
}

template <Coordinate T>
Hull<Widened<T>> exact_hull(PointView<T> points, const HullOptions& options,
                            const HullTuning& tuning) {
  const StandardFloatState state;
  return run_with_limits(options.limits, [&] { return by_chosen_path(points, options, tuning); });
}

template <Coordinate T>
Hull<Widened<T>> exact_hull(PointView<T> points, const HullOptions& options) {
  return exact_hull(points, options, HullTuning());
}

#define KEEL_INSTANTIATE(T)                                                         \
  template Hull<Widened<T>> make_hull(PointView<T>, HullFaces, const HullOptions&); \
  template Hull<Widened<T>> exact_hull(PointView<T>, const HullOptions&);           \
  template Hull<Widened<T>> exact_hull(PointView<T>, const HullOptions&, const HullTuning&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
