#include "hull/tuned/inner_polyhedron.hpp"

#include <cmath>
#include <limits>
#include <utility>

#include "keel/kernel/owned_points.hpp"

// A wall is left out of a box that lies wholly on its inner side. That test, the box's corners and
// a point's choice of cell each err by a few u G (see region.cpp), which the walls' margin covers.

namespace keel::detail {

InnerPolyhedron::InnerPolyhedron(RegionFit fit, unsigned levels)
    : fit_(std::move(fit)), side_(1U << levels), stack_(all_indices(fit_.walls.size())) {
  for (std::size_t i = 1; i < spread_.size(); ++i) {
    spread_[i] = static_cast<std::uint16_t>(std::size_t{8} * spread_[i / 2] + i % 2);
  }
  const Point half{fit_.reach[0], fit_.reach[1], fit_.reach[2]};
  for (std::size_t axis = 0; axis < 3; ++axis) cells_per_unit_[axis] = side_ / (2 * half[axis]);
  // Cells that are not worth testing get this wall, which no point passes.
  cutting_.push_back(static_cast<Index>(fit_.walls.size()));
  fit_.walls.push_back({{}, -std::numeric_limits<double>::infinity()});
  refine({}, half, std::size_t{1} << (3 * levels), 0);
}

void InnerPolyhedron::refine(const Point& centre, const Point& half, std::size_t cells,
                             std::size_t first_wall) {
  constexpr std::size_t most_walls = 32;
  const std::size_t own = stack_.size();
  bool outside = false;
  for (std::size_t i = first_wall; i < own && !outside; ++i) {
    const FitWall& wall = fit_.walls[stack_[i]];
    const double room = wall.distance - dot(wall.normal, centre);
    double spread = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) spread += std::abs(wall.normal[axis]) * half[axis];
    if (room <= spread) stack_.push_back(Index{stack_[i]});
    outside = room < -spread;
  }
  const std::size_t count = stack_.size() - own;
  if (outside || (cells == 1 && count > most_walls)) {
    cells_.resize(cells_.size() + cells, {0, 1});
  } else if (cells == 1 || count <= 1) {
    const auto begin = static_cast<Index>(cutting_.size());
    cutting_.insert(cutting_.end(), stack_.data() + own, stack_.data() + stack_.size());
    cells_.resize(cells_.size() + cells, {begin, static_cast<Index>(cutting_.size())});
  } else {
    const Point quarter{half[0] / 2, half[1] / 2, half[2] / 2};
    for (unsigned child = 0; child < 8; ++child) {
      Point middle = centre;
      for (unsigned axis = 0; axis < 3; ++axis) {
        middle[axis] += ((child >> axis) & 1U) != 0 ? quarter[axis] : -quarter[axis];
      }
      refine(middle, quarter, cells / 8, own);
    }
  }
  stack_.resize(own);
}

}  // namespace keel::detail
