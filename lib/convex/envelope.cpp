// Envelopes through duality. The line y = m x + c is the point (m, c), and the highest line at x is
// the point that is extreme in the direction (x, 1). So the upper envelope is the upper chain of
// the points' hull, and the lower envelope is the lower chain backwards. Of parallel lines, which
// are points on one vertical, only the outermost counts.

#include <algorithm>

#include "keel/convex/exact.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel::detail {
namespace {

template <WideCoordinate T>
std::array<Rational, 2> meeting_point(const T* line, const T* other) {
  const Rational slope = to_rational(line[0]);
  const Rational intercept = to_rational(line[1]);
  const Rational x = (to_rational(other[1]) - intercept) / (slope - to_rational(other[0]));
  return {x, Rational(slope * x + intercept)};
}

template <WideCoordinate T>
Envelope envelope_of_dual(const Hull<T>& hull, Chain which) {
  const InlineKernel<T> kernel;
  MonotoneChain<T> chain(kernel, ConvexPolygon(hull), which);
  chain.drop_vertical_edge(kernel);
  Envelope result;
  for (std::size_t i = 0; i < chain.size(); ++i) {
    result.lines.push_back(chain.index(i));
    if (i > 0) result.vertices.push_back(meeting_point(chain[i - 1], chain[i]));
  }
  if (which == Chain::lower) {
    std::ranges::reverse(result.lines);
    std::ranges::reverse(result.vertices);
  }
  return result;
}

}  // namespace

template <Coordinate T>
Envelope envelope(PointView<T> lines, Chain chain) {
  const StandardFloatState state;
  if (lines.empty()) return {};
  if (lines.dimension() != 2) {
    refuse("envelope", "a line is a slope and an intercept, but the rows have " +
                           std::to_string(lines.dimension()) + " numbers");
  }
  return envelope_of_dual(convex_hull(lines), chain);
}

#define KEEL_INSTANTIATE(T) template Envelope envelope(PointView<T>, Chain);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
