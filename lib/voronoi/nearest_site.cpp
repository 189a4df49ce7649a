#include "voronoi/nearest_site.hpp"

#include "keel/detail/platform/float_state.hpp"
#include "keel/detail/random.hpp"
#include "keel/kernel/exact_coordinates.hpp"
#include "keel/voronoi.hpp"
#include "kernel/distance_kernel.hpp"

namespace keel {

using namespace detail;

namespace {

/// The ratio between levels of the hierarchy. A higher one saves memory, and lengthens the walks.
constexpr std::size_t sites_per_sampled = 16;

Voronoi voronoi_of_chosen(const std::vector<ExactPoint>& points, const std::vector<Index>& chosen) {
  const DelaunayOptions options = {.threads = 1};
  if (std::ranges::all_of(chosen, [&](Index i) { return construction_of(points[i]) == nullptr; })) {
    std::vector<std::array<double, 2>> plain(chosen.size());
    std::ranges::transform(chosen, plain.begin(), [&](Index i) { return points[i].rounded(); });
    return voronoi(plain, options);
  }
  std::vector<std::array<Rational, 2>> exact(chosen.size());
  std::ranges::transform(chosen, exact.begin(),
                         [&](Index i) { return exact_coordinates(points[i]); });
  return voronoi(exact, options);
}

}  // namespace

const std::optional<VoronoiSample>& VoronoiData::sample() const {
  std::call_once(sampled_, [this] {
    if (sites.size() < 2 * sites_per_sampled) return;
    std::vector<Index> chosen = sites;
    Random().shuffle(chosen);
    chosen.resize(sites.size() / sites_per_sampled);
    chosen.shrink_to_fit();
    sample_ = VoronoiSample{voronoi_of_chosen(points, chosen), std::move(chosen)};
  });
  return sample_;
}

Index Voronoi::nearest_site(const PlaneQuery& query) const {
  if (point_count() == 0) throw Error("there are no points, so none is nearest");
  const StandardFloatState state;
  const PlaneKernel<DistanceKernel<double>> kernel;
  return NearestSiteSearch(kernel, *this, query.point()).run();
}

}  // namespace keel
