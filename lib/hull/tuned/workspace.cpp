#include "keel/hull/workspace.hpp"

#include <algorithm>
#include <array>
#include <bit>

#include "detail/table_rewriter.hpp"
#include "hull/tuned/solid.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "keel/rational.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel {

namespace detail {

namespace {

/// Room is made for the worst case, about 1 KB a point, though few inputs touch much of it.
constexpr std::size_t least_room = 1024;
constexpr std::size_t most_room = 65536;

/// A polyhedron has under 2n facets, with under 6n corners in all.
void reserve_faces(HullFaces& faces, std::size_t points) {
  faces.vertices.reserve(points);
  TableRewriter(faces.facets).reserve(2 * points, 6 * points);
}

/// Null if a Hull still refers to it.
std::shared_ptr<HullData<double>> if_unused(const std::shared_ptr<HullData<double>>& result) {
  if (result.use_count() != 1) return nullptr;
  // Reading the count orders nothing. Dropping a copy puts this thread after the last user's.
  std::shared_ptr<HullData<double>>(result).reset();
  return result;
}

}  // namespace

struct HullScratch {
  SolidScratch solid;
  HullFaces faces;
  std::size_t room = 0;  // in points
  bool has_room_in_3d = false;

  /// Two, so that a new hull can be assigned over the last.
  std::array<std::shared_ptr<HullData<double>>, 2> results;

  void make_room(std::size_t points, std::size_t dimension, const HullTuning& tuning) {
    if (points <= room && (dimension == 2 || has_room_in_3d)) return;
    const std::size_t wanted = std::max({std::bit_ceil(points), least_room, room});
    reserve_for_plane(wanted, tuning, solid.planar, faces.vertices);
    if (dimension == 3) solid.reserve(wanted, tuning);
    reserve_faces(faces, wanted);
    for (std::shared_ptr<HullData<double>>& result : results) {
      auto larger = std::make_shared<HullData<double>>();
      reserve_faces(larger->faces, wanted);
      larger->coordinates.reserve(3 * wanted);
      result = std::move(larger);
    }
    room = wanted;
    has_room_in_3d = dimension == 3;
  }

  /// A caller who keeps many hulls gets each in memory of its own size.
  std::shared_ptr<HullData<double>> free_result() const {
    for (const std::shared_ptr<HullData<double>>& result : results) {
      if (auto unused = if_unused(result)) {
        unused->forget_derived();
        return unused;
      }
    }
    return std::make_shared<HullData<double>>();
  }

  template <FitsDouble T>
  Hull<double> hull_of(PointView<T> points, const WorkLimits& limits) {
    const HullTuning tuning;
    make_room(points.size(), points.dimension(), tuning);
    if (points.dimension() == 2) {
      planar_corners(points, 1, tuning, solid.planar, faces.vertices);
      complete_low_dimensional(faces);
    } else {
      solid_faces(points, 1, tuning, solid, faces);
    }
    check_result_size(limits, faces.facets.size());
    std::shared_ptr<HullData<double>> result = free_result();
    result->faces = faces;
    copy_vertices(points, *result);
    return Hull<double>(std::move(result));
  }
};

template <Coordinate T>
Hull<Widened<T>> exact_hull(PointView<T> points, HullWorkspace& workspace,
                            const HullOptions& options) {
  if constexpr (FitsDouble<T>) {
    const bool is_plain = options.algorithm == HullAlgorithm::automatic &&
                          options.observer == nullptr && !options.boundary_points;
    const bool is_small = (points.dimension() == 2 || points.dimension() == 3) && !points.empty() &&
                          points.size() <= most_room;
    if (is_plain && is_small) {
      const StandardFloatState state;
      return run_with_limits(options.limits, [&] {
        require_usable(points);
        if (!workspace.scratch_) workspace.scratch_ = std::make_unique<HullScratch>();
        return workspace.scratch_->hull_of(points, options.limits);
      });
    }
  }
  return exact_hull(points, options);
}

#define KEEL_INSTANTIATE(T) \
  template Hull<Widened<T>> exact_hull(PointView<T>, HullWorkspace&, const HullOptions&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace detail

HullWorkspace::HullWorkspace() noexcept = default;
HullWorkspace::HullWorkspace(HullWorkspace&& other) noexcept = default;
HullWorkspace& HullWorkspace::operator=(HullWorkspace&& other) noexcept = default;
HullWorkspace::~HullWorkspace() = default;

}  // namespace keel
