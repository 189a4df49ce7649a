#include "dcel/box_clipper.hpp"

#include <algorithm>
#include <string>

#include "keel/error.hpp"
#include "keel/kernel/exact_coordinates.hpp"

namespace keel::detail {

BoxClipper::BoxClipper(std::size_t vertex_count, const ExactPoint& low, const ExactPoint& high)
    : kept_as_(vertex_count, no_index) {
  for (std::size_t axis = 0; axis < 2; ++axis) {
    if (ExactPointPredicates::compare(low, high, axis) == Sign::negative) continue;
    throw Error(std::string("the box has no area: its low ") + "xy"[axis] +
                " is not below its high " + "xy"[axis]);
  }
  const auto [left, bottom] = exact_coordinates(low);
  const auto [right, top] = exact_coordinates(high);
  corners_ = {low, ExactPoint(right, bottom), high, ExactPoint(left, top)};
  vertices_.assign(corners_.begin(), corners_.end());
}

void BoxClipper::join(std::span<const Piece> boundary, std::vector<Index>& ring) const {
  ring.clear();
  for (std::size_t j = 0; j < boundary.size(); ++j) {
    const auto [start, exit] = boundary[j];
    const Index entry = boundary[(j + 1) % boundary.size()][0];
    ring.push_back(start);
    if (exit == entry) continue;
    ring.push_back(exit);
    const Index last_side = side_of(entry);
    for (Index side = side_of(exit); side != last_side;) {
      side = (side + 1) % 4;
      if (side != entry) ring.push_back(side);
    }
  }
}

/// Edges meet only at vertices, so a cut end can coincide with nothing but a corner.
Index BoxClipper::keep(const End& end) {
  if (end.vertex != no_index && kept_as_[end.vertex] != no_index) return kept_as_[end.vertex];
  auto index = static_cast<Index>(std::ranges::find(corners_, *end.point) - corners_.begin());
  if (index == corners_.size()) {
    index = static_cast<Index>(vertices_.size());
    vertices_.push_back(*end.point);
  }
  if (end.vertex != no_index) kept_as_[end.vertex] = index;
  return index;
}

/// For a point on the box: side k runs from corner k up to, but not including, the next.
Index BoxClipper::side_of(Index vertex) const {
  if (vertex < 4) return vertex;
  Index side = 0;
  while (side < 3 && ExactPointPredicates::compare(vertices_[vertex], corners_[side],
                                                   1 - side % 2) != Sign::zero) {
    ++side;
  }
  return side;
}

}  // namespace keel::detail
