// The entry points of location in a polyhedron. A query runs on doubles if they hold both it and
// the mesh exactly, and otherwise on rationals.

#include <mutex>
#include <optional>

#include "keel/locate.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"
#include "locate/queries.hpp"
#include "locate/surface_crossing.hpp"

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
  template <WideCoordinate T>
  Solid(const OwnedPoints<T>& points, const IndexTable& faces) {
    const InlineKernel<T> kernel;
    ClosedSurface surface(kernel, points.view(), faces);
    tree_ = TriangleTree(kernel, surface);
    if constexpr (std::same_as<T, double>) {
      plain_ = std::move(surface.points);
    } else {
      exact_ = std::move(surface.points);
    }
  }

  template <Coordinate T>
  Location locate(const T* query) const {
    if (plain_) {
      if (const auto in_doubles = point_in_doubles(query)) return cross(*plain_, *in_doubles);
    }
    return cross(exact(), point_in_rationals(query));
  }

 private:
  template <WideCoordinate T>
  [[gnu::noinline]] Location cross(const SurfacePoints<T>& points,
                                   const std::array<T, 3>& query) const {
    return SurfaceCrossing<InlineKernel<T>>::locate({}, points, tree_, query.data());
  }

  /// For a mesh of doubles, the first query that needs them makes them.
  const SurfacePoints<Rational>& exact() const {
    if (!plain_) return exact_;
    std::call_once(converted_, [this] {
      SurfacePoints<Rational> points;
      for (Index v = 0; v < plain_->size(); ++v) {
        points.push_back(point_in_rationals((*plain_)[v]).data());
      }
      exact_ = std::move(points);
    });
    return exact_;
  }

  TriangleTree tree_;
  std::optional<SurfacePoints<double>> plain_;
  mutable SurfacePoints<Rational> exact_;
  mutable std::once_flag converted_;
};

template <Coordinate T>
std::shared_ptr<const Solid> PreparedPolyhedron::prepare(PointView<T> points,
                                                         const IndexTable& faces) {
  const StandardFloatState state;
  require_points_of("mesh", points, 3);
  OwnedPoints<double> plain(3);
  while (plain.size() < points.size()) {
    const auto point = point_in_doubles(points[plain.size()]);
    if (!point) break;
    plain.push_back(point->data());
  }
  if (plain.size() == points.size()) return std::make_shared<const Solid>(plain, faces);
  OwnedPoints<Rational> exact(3);
  for (std::size_t i = 0; i < points.size(); ++i) {
    exact.push_back(point_in_rationals(points[i]).data());
  }
  return std::make_shared<const Solid>(exact, faces);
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
  return answer_each(points.size(), search_cost, options,
                     [&](std::size_t i) { return solid_->locate(points[i]); });
}

#define KEEL_INSTANTIATE(T)                                                             \
  template Location PreparedPolyhedron::locate_point(PointView<T>) const;               \
  template std::shared_ptr<const Solid> PreparedPolyhedron::prepare(PointView<T>,       \
                                                                    const IndexTable&); \
  template std::vector<Location> PreparedPolyhedron::locate_points(PointView<T>,        \
                                                                   const LocateOptions&) const;
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
