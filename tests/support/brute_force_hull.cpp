// Inside their k-flat, k independent points span a facet if no two points lie on opposite sides of
// them. Choosing a point eliminates one coordinate from all, and the last coordinate left tells
// each point's side.

#include "support/brute_force_hull.hpp"

#include <algorithm>
#include <set>

#include "kernel/coordinate_types.hpp"
#include "support/exact_algebra.hpp"

namespace keel::test {
namespace {

class FacetSearch {
 public:
  FacetSearch(const IntegerRows& rows, const IndexRow& distinct) : distinct_(distinct) {
    for (std::size_t first = 0; first < distinct.size(); ++first) {
      choose_from(first + 1, differences(rows, distinct, distinct[first]), 1);
    }
  }

  IndexRows points_on_facets() const { return {found_.begin(), found_.end()}; }

 private:
  void choose_from(std::size_t next, const IntegerRows& rest, const BigInt& previous) {
    const std::size_t width = rest[0].size();
    if (width == 1) keep_if_supporting(rest);
    for (; width > 1 && next + width - 1 <= rest.size(); ++next) {
      const IntegerRow& pivot = rest[next];
      std::size_t column = 0;
      while (column < width && pivot[column].is_zero()) ++column;
      if (column == width) continue;
      choose_from(next + 1, eliminated(rest, pivot, column, previous), pivot[column]);
    }
  }

  void keep_if_supporting(const IntegerRows& sides) {
    IndexRow on_plane;
    int seen = 0;
    for (std::size_t i = 0; i < sides.size(); ++i) {
      const int side = sides[i][0].sign();
      if (side * seen < 0) return;
      if (side == 0) on_plane.push_back(distinct_[i]);
      if (side != 0) seen = side;
    }
    found_.insert(on_plane);
  }

  IndexRow distinct_;
  std::set<IndexRow> found_;
};

HullShape brute_force_shape(const IntegerRows& rows) {
  const IndexRow distinct = distinct_rows(rows);
  if (distinct.size() <= 1) return {static_cast<int>(distinct.size()) - 1, distinct};
  const std::vector<std::size_t> axes = pivot_columns(differences(rows, distinct, 0));
  return shape_from_incidences(static_cast<int>(axes.size()),
                               FacetSearch(projected(rows, axes), distinct).points_on_facets());
}

}  // namespace

template <Coordinate T>
HullShape brute_force_hull(PointView<T> points) {
  return brute_force_shape(integer_points(points).rows);
}

#define KEEL_INSTANTIATE(T) template HullShape brute_force_hull(PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::test
