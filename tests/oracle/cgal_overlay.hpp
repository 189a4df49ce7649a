#pragma once

// CGAL's sweep and Boolean operations, on its kernel with exact constructions. The benchmark uses
// them too, so the input is converted beforehand and the result afterwards.

#include <array>
#include <functional>
#include <string>
#include <vector>

#include "keel/overlay.hpp"

namespace keel::test {

struct CgalJob {
  /// Rationals such as "20/3".
  using Points = std::vector<std::array<std::string, 2>>;

  std::function<void()> run;

  /// Runs it too. For a sweep, one list in lexicographic order; for an overlay, every ring, with
  /// the region on its left.
  std::function<std::vector<Points>()> result;
};

/// The points where segments of some length cross; `with_ends` adds all their ends.
CgalJob cgal_sweep(PointView<double> rows, bool with_ends);

/// For valid polygons of one part on doubles, whose rings are open, repeat no point and do not
/// touch.
CgalJob cgal_overlay(const Polygon& first, const Polygon& second, SetOperation operation);

}  // namespace keel::test
