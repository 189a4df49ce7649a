#include "keel/delaunay/result.hpp"

#include <algorithm>

#include "delaunay/locator.hpp"
#include "delaunay/simplices.hpp"
#include "delaunay/triangulation_data.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/float_bits.hpp"
#include "kernel/point_checks.hpp"

namespace keel {

using namespace detail;
using std::to_string;

template <WideCoordinate T>
Triangulation<T>::Triangulation() : data_(std::make_shared<const TriangulationData<T>>()) {}

template <WideCoordinate T>
Triangulation<T>::Triangulation(std::shared_ptr<const TriangulationData<T>> data)
    : data_(std::move(data)) {}

template <WideCoordinate T>
int Triangulation<T>::dimension() const {
  return data_->dimension;
}

template <WideCoordinate T>
std::size_t Triangulation<T>::ambient_dimension() const {
  return data_->ambient_dimension;
}

template <WideCoordinate T>
std::size_t Triangulation<T>::point_count() const {
  return data_->point_count;
}

template <WideCoordinate T>
PointView<T> Triangulation<T>::points() const {
  return {data_->coordinates.data(), point_count(), ambient_dimension()};
}

template <WideCoordinate T>
bool Triangulation<T>::is_delaunay() const {
  return data_->is_delaunay;
}

template <WideCoordinate T>
const std::vector<Index>& Triangulation<T>::representatives() const& {
  return data_->representatives.get(
      [&] { return representatives_from(data_->repeats, point_count()); });
}

template <WideCoordinate T>
const IndexTable& Triangulation<T>::simplices() const& {
  return data_->simplices;
}

template <WideCoordinate T>
const IndexTable& Triangulation<T>::neighbours() const& {
  return data_->neighbours;
}

template <WideCoordinate T>
const std::vector<IndexPair>& Triangulation<T>::edges() const& {
  return data_->edges.get([&] { return edges_of(simplices()); });
}

template <WideCoordinate T>
const std::vector<IndexPair>& Triangulation<T>::constrained_edges() const& {
  return data_->constrained_edges;
}

template <WideCoordinate T>
std::size_t Triangulation<T>::segments_along(Index a, Index b) const {
  const std::vector<IndexPair>& all = constrained_edges();
  const auto found = std::ranges::lower_bound(all, ascending_pair(a, b));
  if (found == all.end() || *found != ascending_pair(a, b)) return 0;
  return data_->segment_counts[static_cast<std::size_t>(found - all.begin())];
}

template <WideCoordinate T>
std::optional<SimplexLocation> Triangulation<T>::locate(const QueryPointOf<T>& point) const {
  const StandardFloatState state;
  const T* query =
      checked_point(point.coordinates(), ambient_dimension(), [] { return "the query"; });
  if (dimension() < 0) return std::nullopt;
  return SimplexLocator<T>(*this, query).locate();
}

template <WideCoordinate T>
std::optional<double> Triangulation<T>::interpolate(std::span<const double> values,
                                                    const QueryPointOf<T>& point) const {
  const StandardFloatState state;
  if (values.size() != point_count()) {
    throw Error("there are " + to_string(values.size()) + " values for " +
                to_string(point_count()) + " points");
  }
  const std::optional<SimplexLocation> location = locate(point);
  if (!location) return std::nullopt;
  for (const Index vertex : location->face) {
    if (!is_finite(values[vertex])) throw Error("value " + to_string(vertex) + " is not finite");
  }
  if (location->face.empty()) throw_inconsistent_kernel();
  if (location->face.size() == 1) return values[location->face[0]];
  IntegerScale<double> scale;
  for (const Index vertex : location->face) scale.include(values[vertex]);
  const Integer unit = scale.unit();
  const std::vector<Integer> weights =
      SimplexLocator<T>(*this, point.coordinates().data()).weights(location->simplex);
  Integer sum;
  Integer total;
  for (std::size_t slot = 0; slot < weights.size(); ++slot) {
    if (weights[slot].sign() == Sign::zero) continue;
    sum.add_product(weights[slot], scale(values[simplices()[location->simplex][slot]]));
    total.add_product(weights[slot], unit);
  }
  return to_double(Rational(sum.to_big(), total.to_big()));
}

#define KEEL_INSTANTIATE(T) template class Triangulation<T>;
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
