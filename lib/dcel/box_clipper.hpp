#pragma once

// Cuts a subdivision into convex cells down to a box. Each edge is cut once, one axis after the
// other, and is kept only if it then passes through the inside. A cell is what remains of its
// edges, joined along the box's sides wherever one does not lead to the next. Nothing is rounded.

#include <array>
#include <concepts>
#include <optional>
#include <span>
#include <vector>

#include "keel/kernel/exact_point.hpp"

namespace keel::detail {

/// The line of an edge: the way that it runs along an axis, any point on it, and where it crosses
/// the line through two points.
template <class L>
concept EdgeLine = requires(const L& line, std::size_t axis, const ExactPoint& point) {
  { line.heading(axis) } -> std::same_as<Sign>;
  { line.any_point() } -> std::same_as<ExactPoint>;
  { line.crossing(point, point) } -> std::same_as<ExactPoint>;
};

class BoxClipper {
 public:
  /// The ends of what is left of an edge, among the clipped vertices.
  using Piece = std::array<Index, 2>;

  /// An end of an edge, which is at infinity if it has no point.
  struct End {
    std::optional<ExactPoint> point = {};
    Index vertex = no_index;  // of the subdivision, while it is not cut off
  };

  /// Throws unless `low` is below `high` on both axes.
  BoxClipper(std::size_t vertex_count, const ExactPoint& low, const ExactPoint& high);

  ExactPoint centre() const { return midpoint(corners_[0], corners_[2]); }

  template <EdgeLine L>
  std::optional<Piece> piece_of(const L& line, std::array<End, 2> ends) {
    if (!cut(line, 0, ends) || !cut(line, 1, ends)) return std::nullopt;
    return Piece{keep(ends[0]), keep(ends[1])};
  }

  /// Makes `ring` the cell that has these pieces in turn, each with the cell on its left.
  void join(std::span<const Piece> boundary, std::vector<Index>& ring) const;

  /// The first four are the corners of the box, counterclockwise from the lowest.
  std::vector<ExactPoint> vertices() && { return std::move(vertices_); }

 private:
  /// Cuts the edge to the box's extent on one axis. False if none of it is strictly within.
  template <EdgeLine L>
  bool cut(const L& line, std::size_t axis, std::array<End, 2>& ends) const {
    using Exact = ExactPointPredicates;
    const Sign heading = line.heading(axis);
    if (heading == Sign::zero) {
      const ExactPoint level = line.any_point();
      return Exact::compare(level, corners_[0], axis) == Sign::positive &&
             Exact::compare(level, corners_[2], axis) == Sign::negative;
    }
    for (std::size_t i = 0; i < 2; ++i) {
      const Sign outwards = i == 0 ? -heading : heading;
      const std::size_t corner = outwards == Sign::positive ? 2 : 0;
      const auto beyond = [&](const ExactPoint& point) {
        return outwards * Exact::compare(point, corners_[corner], axis);
      };
      if (ends[1 - i].point && beyond(*ends[1 - i].point) != Sign::negative) return false;
      if (ends[i].point && beyond(*ends[i].point) != Sign::positive) continue;
      const std::size_t along_side = (corner + (axis == 0 ? 3 : 1)) % 4;
      ends[i] = {line.crossing(corners_[corner], corners_[along_side]), no_index};
    }
    return true;
  }

  Index keep(const End& end);
  Index side_of(Index vertex) const;

  std::array<ExactPoint, 4> corners_;
  std::vector<ExactPoint> vertices_;
  std::vector<Index> kept_as_;  // for each vertex of the subdivision
};

}  // namespace keel::detail
