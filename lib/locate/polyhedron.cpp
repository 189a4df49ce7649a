// The entry points of location in a polyhedron. A query runs on doubles if they hold both it and
// the mesh exactly, and otherwise on rationals.

#include <mutex>
#include <optional>

#include "detail/query_batch.hpp"
#include "keel/detail/locate/solid.hpp"
#include "keel/detail/platform/compiler.hpp"
#include "keel/locate.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"
#include "locate/queries.hpp"

namespace keel {

using namespace detail;

namespace {

template <Coordinate T>
std::optional<std::array<double, 3>> point_in_doubles(const T* point) {
  std::array<double, 3> plain = {};
  for (std::size_t axis = 0; axis < 3; ++axis) {
    plain[axis] = approximate(point[axis]);
    if constexpr (!FitsDouble<T>) {
      if (std::integral<T> && std::abs(plain[axis]) < 0x1p53) continue;
      if (!is_finite(plain[axis]) || to_rational(plain[axis]) != to_rational(point[axis])) {
        return std::nullopt;
      }
    }
  }
  return plain;
}

template <Coordinate T>
std::array<Rational, 3> point_in_rationals(const T* point) {
  return {to_rational(point[0]), to_rational(point[1]), to_rational(point[2])};
}

}  // namespace

struct detail::Solid {
  Solid(std::unique_ptr<const SolidKernel> kernel, PointView<double> points,
        const IndexTable& faces)
      : kernel_(std::move(kernel)), plain_(kernel_->prepare(points, faces)) {}

  Solid(PointView<Rational> points, const IndexTable& faces)
      : exact_(boxed_surface(InlineKernel<Rational>(), points, faces)) {}

  template <Coordinate T>
  Location locate(const T* query) const {
    if (plain_) {
      if (const auto in_doubles = point_in_doubles(query))
        return kernel_->locate(*plain_, in_doubles->data());
    }
    return locate_in_rationals(point_in_rationals(query));
  }

  bool allows_threads() const { return !plain_ || kernel_->allows_threads(); }

 private:
  KEEL_NOINLINE Location locate_in_rationals(const std::array<Rational, 3>& query) const {
    return SurfaceCrossing<InlineKernel<Rational>>::locate(
        {}, exact_points(), plain_ ? plain_->tree : exact_.tree, query.data());
  }

  /// For a mesh of doubles, the first query that needs them makes them.
  const SurfacePoints<Rational>& exact_points() const {
    if (!plain_) return exact_.points;
    std::call_once(converted_, [this] {
      SurfacePoints<Rational> points;
      for (Index v = 0; v < plain_->points.size(); ++v) {
        points.push_back(point_in_rationals(plain_->points[v]).data());
      }
      exact_.points = std::move(points);
    });
    return exact_.points;
  }

  std::unique_ptr<const SolidKernel> kernel_;
  std::optional<BoxedSurface<double>> plain_;
  mutable BoxedSurface<Rational> exact_;
  mutable std::once_flag converted_;
};

template <Coordinate T>
std::shared_ptr<const Solid> detail::prepare_solid(std::unique_ptr<const SolidKernel> kernel,
                                                   PointView<T> points, const IndexTable& faces) {
  const StandardFloatState state;
  require_points_of("mesh", points, 3);
  OwnedPoints<double> plain(3);
  while (plain.size() < points.size()) {
    const auto point = point_in_doubles(points[plain.size()]);
    if (!point) break;
    plain.push_back(point->data());
  }
  if (plain.size() == points.size()) {
    return std::make_shared<const Solid>(std::move(kernel), plain.view(), faces);
  }
  OwnedPoints<Rational> exact(3);
  for (std::size_t i = 0; i < points.size(); ++i) {
    exact.push_back(point_in_rationals(points[i]).data());
  }
  return std::make_shared<const Solid>(exact.view(), faces);
}

template <Coordinate T>
std::shared_ptr<const Solid> PreparedPolyhedron::prepare(PointView<T> points,
                                                         const IndexTable& faces) {
  return prepare_solid(
      std::make_unique<SolidKernelOf<InlineKernel<double>>>(InlineKernel<double>()), points, faces);
}

template <Coordinate T>
Location PreparedPolyhedron::locate_point(PointView<T> point) const {
  const StandardFloatState state;
  require_query(point, 3);
  return solid_->locate(point[0]);
}

template <Coordinate T>
std::vector<Location> PreparedPolyhedron::locate_points(PointView<T> points,
                                                        const LocateOptions& options) const {
  require_points_of("query", points, 3);
  return answer_each(points.size(), search_cost,
                     solid_->allows_threads() ? options : on_calling_thread,
                     [&](std::size_t i) { return solid_->locate(points[i]); });
}

#define KEEL_INSTANTIATE(T)                                                                       \
  template std::shared_ptr<const Solid> detail::prepare_solid(std::unique_ptr<const SolidKernel>, \
                                                              PointView<T>, const IndexTable&);   \
  template Location PreparedPolyhedron::locate_point(PointView<T>) const;                         \
  template std::shared_ptr<const Solid> PreparedPolyhedron::prepare(PointView<T>,                 \
                                                                    const IndexTable&);           \
  template std::vector<Location> PreparedPolyhedron::locate_points(PointView<T>,                  \
                                                                   const LocateOptions&) const;
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
