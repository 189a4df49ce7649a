// The moments of a hull, as exact sums over the cones from its first vertex. A simplex with one
// corner at the origin, edges e, determinant D and s = Σe has the volume D / k!, the centroid
// s / (k + 1), and in 3D the second moments D (Σ e eᵀ + s sᵀ) / 120.

#include "keel/hull/mass.hpp"

#include "hull/measures.hpp"
#include "keel/detail/kernel/flat.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/elimination.hpp"

namespace keel {
namespace detail {

/// Sums of D, of D s, and of D (Σ e eᵀ + s sᵀ) below the diagonal and on it.
struct HullMoments {
  Integer weight;
  std::vector<Integer> first;
  std::array<std::array<Integer, 3>, 3> second = {};

  /// A flat hull is weighed by its shadow on `axes`, which scales every simplex alike.
  void add(const Entries<Integer>& edges, std::span<const std::size_t> axes) {
    const std::size_t dimension = first.size();
    Entries<Integer> shadow;
    std::vector<Integer> sum(dimension);
    for (std::size_t at = 0; at < edges.size(); at += dimension) {
      for (const std::size_t axis : axes) shadow.push_back(edges[at + axis]);
      for (std::size_t axis = 0; axis < dimension; ++axis) sum[axis] = sum[axis] + edges[at + axis];
    }
    Integer size = determinant(shadow, axes.size());
    if (size.sign() == Sign::negative) size = -size;
    weight = weight + size;
    for (std::size_t i = 0; i < dimension; ++i) {
      first[i].add_product(size, sum[i]);
      for (std::size_t j = 0; j <= i && dimension == 3 && axes.size() == 3; ++j) {
        Integer products = sum[i] * sum[j];
        for (std::size_t at = 0; at < 9; at += 3)
          products.add_product(edges[at + i], edges[at + j]);
        second[i][j].add_product(size, products);
      }
    }
  }

  /// The second moment about the centroid, in the integers' units.
  Rational central(std::size_t i, std::size_t j) const {
    const Rational about_corner(second[std::max(i, j)][std::min(i, j)].to_big(), BigInt(120));
    return about_corner - Rational((first[i] * first[j]).to_big(), BigInt(96 * weight.to_big()));
  }
};

}  // namespace detail

template <WideCoordinate T>
MassProperties mass_properties(const Hull<T>& hull) {
  using namespace detail;
  const StandardFloatState state;
  if (hull.dimension() < 0) throw Error("mass_properties: the hull has no points");
  const PointView<T> points = hull.vertex_points();
  const std::size_t dimension = points.dimension();
  Flat flat(dimension);
  flat.extend(ExactKernel<T>(), points);
  IntegerScale<T> scale;
  for (std::size_t i = 0; i < points.size(); ++i) scale.include(points[i], dimension);
  const BigInt unit = scale.unit().to_big();

  HullMoments moments = {Integer(hull.dimension() == 0 ? 1 : 0), std::vector<Integer>(dimension)};
  std::vector<const T*> from_apex;
  for_each_simplex(hull, true, [&](std::span<const T* const> corners) {
    from_apex.assign(corners.rbegin(), corners.rend());
    moments.add(scaled_edges<T>(from_apex, dimension, scale), flat.axes());
  });

  MassProperties mass;
  const BigInt divisor = moments.weight.to_big() * unit * (hull.dimension() + 1);
  for (std::size_t axis = 0; axis < dimension; ++axis) {
    const Rational offset(moments.first[axis].to_big(), divisor);
    mass.centroid.push_back(to_double(to_rational(points[0][axis]) + offset));
  }
  if (hull.dimension() != 3 || dimension != 3) return mass;
  const Rational trace = moments.central(0, 0) + moments.central(1, 1) + moments.central(2, 2);
  const Rational units(BigInt(pow(unit, 5)));
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) {
      mass.inertia[i][j] =
          to_double(((i == j ? trace : Rational()) - moments.central(i, j)) / units);
    }
  }
  return mass;
}

#define KEEL_INSTANTIATE(T) template MassProperties mass_properties(const Hull<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
