#include "keel/delaunay/incremental.hpp"

#include <functional>
#include <limits>
#include <optional>

#include "delaunay/algorithms.hpp"
#include "delaunay/bowyer_watson.hpp"
#include "delaunay/simplices.hpp"
#include "delaunay/triangulation_data.hpp"
#include "hull/hull_data.hpp"
#include "keel/delaunay.hpp"
#include "keel/detail/assert.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"
#include "kernel/point_checks.hpp"

namespace keel {

namespace detail {

/// Bowyer and Watson's insertion, kept open for more sites.
template <std::size_t D>
class OpenMesh {
 public:
  OpenMesh(const Sites& sites, std::span<const Index> basis)
      : mesh_(first_mesh<D>(sites, basis, sites.size())) {}

  /// Jump and walk (Mücke, Saias and Zhu, 1996): the next walk starts from the nearest of about
  /// n^(1 / (D + 1)) simplices. `distance` is from a vertex, and need not be exact.
  void jump(const std::function<double(Index)>& distance) {
    const auto distance_to = [&](Index simplex) {
      const Index vertex = std::ranges::min(mesh_.simplex(simplex));
      return vertex == ghost ? std::numeric_limits<double>::infinity() : distance(vertex);
    };
    double least = distance_to(last_);
    const auto size_bits = static_cast<unsigned>(std::bit_width(mesh_.size()));
    for (auto left = std::size_t{1} << (size_bits / (D + 1)); left > 0; --left) {
      const auto simplex = static_cast<Index>(random_.below(mesh_.size()));
      const double found = distance_to(simplex);
      if (found < least) {
        least = found;
        last_ = simplex;
      }
    }
  }

  /// Returns the vertex that stands for the site: itself, or an equal one.
  Index insert(const Sites& sites, Index site) {
    std::uint64_t work = 0;
    last_ = walk_to(mesh_, sites, last_, site, work);
    for (const Index vertex : mesh_.simplex(last_)) {
      if (vertex != ghost && sites.compare(vertex, site) == Sign::zero) return vertex;
    }
    last_ = cavity_.replace(mesh_, sites, last_, site, work);
    return site;
  }

  std::size_t size() const { return mesh_.size(); }

  Simplices simplices() const {
    Simplices finite = LinkedMesh<D>(mesh_).release();
    KEEL_ASSERT(neighbours_are_mutual(finite), "neighbours share a facet and link to each other");
    return finite;
  }

 private:
  LinkedMesh<D> mesh_;
  Cavity<D> cavity_;
  Index last_ = 0;
  Random random_;
};

template <WideCoordinate T>
class GrowingTriangulation {
 public:
  explicit GrowingTriangulation(std::size_t dimension) : dimension_(dimension) {
    if (dimension == 0) throw Error("points need at least one coordinate");
    require_usable(points());
  }

  PointView<T> points() const {
    return {coordinates_.data(), coordinates_.size() / dimension_, dimension_};
  }

  /// For points that have been checked. The coordinates are the true state, so a failure takes back
  /// the new ones and drops the mesh, which the next insertion makes again.
  void insert(PointView<T> added, const WorkLimits& limits) {
    const auto first = static_cast<Index>(points().size());
    require_usable(PointView<T>(added.data(), first + added.size(), dimension_));
    try {
      under_limits(limits, [&] {
        for (std::size_t i = 0; i < added.size(); ++i) {
          coordinates_.insert(coordinates_.end(), added[i], added[i] + dimension_);
        }
        if (dimension_ == 2) update(plane_, first);
        if (dimension_ == 3) update(space_, first);
        return true;
      });
    } catch (...) {
      coordinates_.resize(first * dimension_);
      plane_.reset();
      space_.reset();
      flat_.reset();
      basis_.clear();
      repeats_.clear();
      throw;
    }
  }

  Triangulation<T> triangulation() const {
    if (!plane_ && !space_) return delaunay(points());
    return make_triangulation(
        points(),
        {.simplices = plane_ ? plane_->simplices() : space_->simplices(), .repeats = repeats_});
  }

 private:
  /// Brings the points from `first` on into the mesh, which starts once they span the space.
  template <std::size_t D>
  void update(std::optional<OpenMesh<D>>& mesh, Index first) {
    if (!flat_) {
      flat_.emplace(dimension_);
      first = 0;
    }
    for (Index i = first; i < points().size() && !flat_->is_whole_space(); ++i) {
      if (flat_->extend(kernel_, points()[i])) basis_.push_back(i);
    }
    if (!flat_->is_whole_space()) return;
    const KernelSites<InlineKernel<T>> sites(kernel_, points(), flat_->axes());
    if (!mesh) {
      mesh.emplace(sites, basis_);
      first = 0;
    }
    // Only the lowest index of equal points may become the vertex.
    const PointView<T> added(points()[first], points().size() - first, D);
    std::vector<IndexPair> repeats;
    const std::vector<Index> distinct = split_off_duplicates(kernel_, added, repeats);
    const std::vector<Index> curve = distinct.size() == 1
                                         ? all_indices(1)
                                         : curve_through(OwnedPoints<T>(added, distinct).view());
    std::vector<Index> vertex_of(added.size());
    mesh->jump(
        [&](Index vertex) { return rough_distance(points()[vertex], added[distinct[curve[0]]]); });
    visit_in_insertion_order(curve.size(), [&](Index place) {
      const Index i = distinct[curve[place]];
      vertex_of[i] = mesh->insert(sites, first + i);
      check_facet_count(mesh->size(), "simplices");
      return true;
    });
    for (const auto& [i, equal] : repeats) vertex_of[i] = vertex_of[equal];
    for (Index i = 0; i < added.size(); ++i) {
      if (vertex_of[i] != first + i) repeats_.push_back({first + i, vertex_of[i]});
    }
  }

  double rough_distance(const T* a, const T* b) const {
    double sum = 0;
    for (std::size_t j = 0; j < dimension_; ++j)
      sum += std::abs(approximate(a[j]) - approximate(b[j]));
    return sum;
  }

  InlineKernel<T> kernel_;
  std::size_t dimension_;
  std::vector<T> coordinates_;
  std::optional<Flat> flat_;
  std::vector<Index> basis_;
  std::optional<OpenMesh<2>> plane_;
  std::optional<OpenMesh<3>> space_;
  std::vector<IndexPair> repeats_;
};

}  // namespace detail

using namespace detail;

template <WideCoordinate T>
IncrementalDelaunay<T>::IncrementalDelaunay(std::size_t ambient_dimension)
    : state_(std::make_unique<GrowingTriangulation<T>>(ambient_dimension)) {}

template <WideCoordinate T>
IncrementalDelaunay<T>::IncrementalDelaunay(const Triangulation<T>& start)
    : IncrementalDelaunay(start.ambient_dimension()) {
  if (!start.constrained_edges().empty()) {
    throw Error("points cannot be inserted into a triangulation with constrained edges");
  }
  insert_view(start.points(), {});
}

template <WideCoordinate T>
IncrementalDelaunay<T>::IncrementalDelaunay(const IncrementalDelaunay& other)
    : state_(std::make_unique<GrowingTriangulation<T>>(*other.state_)) {}

template <WideCoordinate T>
IncrementalDelaunay<T>& IncrementalDelaunay<T>::operator=(const IncrementalDelaunay& other) {
  if (this != &other) state_ = std::make_unique<GrowingTriangulation<T>>(*other.state_);
  return *this;
}

template <WideCoordinate T>
IncrementalDelaunay<T>::~IncrementalDelaunay() = default;

template <WideCoordinate T>
Index IncrementalDelaunay<T>::insert(const QueryPointOf<T>& point, const WorkLimits& limits) {
  const auto index = static_cast<Index>(point_count());
  checked_point(point.coordinates(), ambient_dimension(),
                [index] { return "point " + std::to_string(index); });
  insert_view(PointView<T>(point.coordinates().data(), 1, ambient_dimension()), limits);
  return index;
}

template <WideCoordinate T>
template <Coordinate C>
void IncrementalDelaunay<T>::insert_view(PointView<C> points, const WorkLimits& limits) {
  const StandardFloatState state;
  require_usable(points);
  if (points.empty()) return;
  if (points.dimension() != ambient_dimension()) {
    throw_wrong_width("point 0 has", points.dimension(), ambient_dimension());
  }
  require_finite(points);
  state_->insert(WidenedPoints(points).view(), limits);
}

template <WideCoordinate T>
std::size_t IncrementalDelaunay<T>::ambient_dimension() const {
  return state_->points().dimension();
}

template <WideCoordinate T>
std::size_t IncrementalDelaunay<T>::point_count() const {
  return state_->points().size();
}

template <WideCoordinate T>
Triangulation<T> IncrementalDelaunay<T>::triangulation(const WorkLimits& limits) const {
  return under_limits(limits, [&] {
    Triangulation<T> present = state_->triangulation();
    check_result_size(limits, present.simplices().size(), "simplices");
    return present;
  });
}

#define KEEL_INSTANTIATE(T) template class IncrementalDelaunay<T>;
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

#define KEEL_INSTANTIATE(T) \
  template void IncrementalDelaunay<Widened<T>>::insert_view(PointView<T>, const WorkLimits&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
