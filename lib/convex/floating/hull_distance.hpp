#pragma once

#include <span>
#include <variant>
#include <vector>

#include "convex/floating/float_corral.hpp"
#include "convex/floating/unit_frame.hpp"
#include "convex/floating/vertex_graph.hpp"

namespace keel::detail::floating {

/// Bounds the distance from a point of a frame to the hull of some others. A search in doubles
/// finds a convex combination of those, and the bound holds however poor that search is.
class HullDistance {
 public:
  /// The frame must outlive this.
  explicit HullDistance(const UnitFrame& frame);

  /// The points whose hull is meant: a list that is not empty, and perhaps the graph of their hull,
  /// which is quicker to search if they are many.
  struct Among {
    std::span<const Index> points;
    const VertexGraph* graph = nullptr;
  };

  /// The search may stop once the distance is known to be at most `near`, or more than `far`.
  struct Enough {
    double near = 0;
    double far = infinity;
  };

  /// At least the distance, in the frame's units. The search starts from `start`, which may be
  /// empty or witnesses(), and must otherwise be among the points.
  double measure(Index target, Among among, std::span<const Index> start, Enough enough);

  /// The points of the last combination.
  std::span<const Index> witnesses() const { return witnesses_; }

  /// The step from the last target to that combination.
  std::span<const double> step() const { return step_; }

  /// What measure() adds for rounding, and so the least that it can return.
  double resolution() const { return resolution_; }

 private:
  using AnyCorral = std::variant<FloatCorral<3, Index>, FloatCorral<4, Index>,
                                 FloatCorral<5, Index>, FloatCorral<run_time_width, Index>>;

  static AnyCorral corral_for(std::size_t width);

  template <std::size_t Width>
  double search(FloatCorral<Width, Index>& corral, Index target, Among among,
                std::span<const Index> start, Enough enough);

  template <std::size_t Width>
  double certify(const FloatCorral<Width, Index>& corral);

  const UnitFrame& frame_;
  double resolution_;
  AnyCorral corral_;
  Summit summit_;
  std::vector<Index> witnesses_;
  std::vector<double> step_;
  std::vector<double> downhill_;
};

}  // namespace keel::detail::floating
