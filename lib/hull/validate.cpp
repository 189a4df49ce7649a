#include "keel/hull/validate.hpp"

#include "hull/claim_checker.hpp"
#include "hull/hull_data.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"

namespace keel::detail {

template <Coordinate T>
Verdict validate_claim(PointView<T> points, const HullClaim& claim) {
  const StandardFloatState state;
  require_usable(points);
  require_finite(points);
  try {
    const WidenedPoints<T> widened(points);
    ClaimChecker<Widened<T>>(widened.view(), claim).check();
  } catch (const Fault& fault) {
    return {fault.what()};
  }
  return {};
}

#define KEEL_INSTANTIATE(T) template Verdict validate_claim(PointView<T>, const HullClaim&);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
