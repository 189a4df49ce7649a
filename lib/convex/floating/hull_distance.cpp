#include "convex/floating/hull_distance.hpp"

namespace keel::detail::floating {
namespace {

/// Up to this many points, a scan is quicker than a climb.
constexpr std::size_t most_scanned = 48;

}  // namespace

/// Each coordinate of a step from the target is at most 2, and is off by at most 4u: u from each
/// end, and 2u from the subtraction. A weighted mean of d + 1 such steps adds 2(d + 1)u.
HullDistance::HullDistance(const UnitFrame& frame)
    : frame_(frame),
      resolution_(std::sqrt(static_cast<double>(frame.width())) *
                  static_cast<double>(2 * frame.width() + 8) * roundoff),
      corral_(corral_for(frame.width())),
      summit_(frame.size()),
      step_(frame.width()),
      downhill_(frame.width()) {}

HullDistance::AnyCorral HullDistance::corral_for(std::size_t width) {
  if (width == 3) return FloatCorral<3, Index>();
  if (width == 4) return FloatCorral<4, Index>();
  if (width == 5) return FloatCorral<5, Index>();
  return FloatCorral<run_time_width, Index>(width);
}

double HullDistance::measure(Index target, Among among, std::span<const Index> start,
                             Enough enough) {
  if (start.empty()) start = among.points.first(1);
  if (among.points.size() <= most_scanned) among.graph = nullptr;
  return std::visit([&](auto& corral) { return search(corral, target, among, start, enough); },
                    corral_);
}

template <std::size_t Width>
double HullDistance::search(FloatCorral<Width, Index>& corral, Index target, Among among,
                            std::span<const Index> start, Enough enough) {
  const std::size_t width = corral.width();
  const double* origin = frame_[target];
  const auto step_to = [&](Index point) {
    for (std::size_t k = 0; k < width; ++k) step_[k] = frame_[point][k] - origin[k];
    return step_.data();
  };
  const auto lowest = [&] {
    if (among.graph != nullptr) {
      for (std::size_t k = 0; k < width; ++k) downhill_[k] = -corral.nearest()[k];
      return summit_.find(*among.graph, frame_.view(), downhill_.data(), corral.label(0));
    }
    Index best = among.points[0];
    double best_height = infinity;
    for (const Index point : among.points) {
      const double height = dot(corral.nearest(), frame_[0] + point * width, width);
      best = height < best_height ? point : best;
      best_height = std::min(best_height, height);
    }
    return best;
  };

  if (start.data() == witnesses_.data()) {
    corral.shift(step_to);
  } else {
    corral.start(step_to(start[0]), start[0]);
    for (const Index point : start.subspan(1)) {
      if (dot(step_to(point), corral.nearest(), width) < corral.squared_distance()) {
        corral.add(step_.data(), point);
      }
    }
  }
  // Wolfe's algorithm needs a few steps for each dimension. Rounding could make it circle.
  for (std::size_t steps = 64 + 16 * width; steps > 0; --steps) {
    const double distance = std::sqrt(corral.squared_distance());
    if (distance <= std::max(enough.near - 2 * resolution_, roundoff)) break;
    const Index next = lowest();
    const double reach = dot(step_to(next), corral.nearest(), width);
    if (reach > enough.far * distance || reach >= (distance - roundoff) * distance) break;
    if (corral.has(next) || !corral.add(step_.data(), next)) break;
  }
  return certify(corral);
}

template <std::size_t Width>
double HullDistance::certify(const FloatCorral<Width, Index>& corral) {
  const std::size_t width = corral.width();
  std::fill_n(step_.begin(), width, 0.0);
  witnesses_.clear();
  double total = 0;
  for (std::size_t i = 0; i < corral.size(); ++i) {
    add_scaled(step_.data(), corral.weight(i), corral.point(i), width);
    total += corral.weight(i);
    witnesses_.push_back(corral.label(i));
  }
  // The sum of the weights, the length and the division add a relative error.
  const double distance = std::sqrt(dot(step_.data(), step_.data(), width)) / total;
  const double bound = distance * (1 + static_cast<double>(2 * width + 8) * roundoff) + resolution_;
  if (std::isnan(bound)) return infinity;
  return bound;
}

}  // namespace keel::detail::floating
