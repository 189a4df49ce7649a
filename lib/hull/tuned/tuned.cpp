#include "hull/tuned/tuned.hpp"

#include "hull/untuned.hpp"

namespace keel::detail {

template <FitsDouble T>
std::shared_ptr<HullData<double>> tuned_hull(PointView<T> points, unsigned /*threads*/,
                                             const HullTuning& tuning) {
  require_finite(points);
  return gather_vertices(points, untuned_faces(WidenedPoints<T>(points).view(), {}, tuning));
}

#define KEEL_INSTANTIATE(T) \
  template std::shared_ptr<HullData<double>> tuned_hull(PointView<T>, unsigned, const HullTuning&);
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(float)
KEEL_INSTANTIATE(std::int32_t)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
