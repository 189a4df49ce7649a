// The farthest pair in any dimension by branch and bound on pairs of cells of a k-d tree (after
// Har-Peled). A pair of cells is dropped when no two of their points can beat the best pair so far.
//
// The far corners of the boxes give one bound. It is weak on a sphere, where boxes stick out by
// their width but distances fall off with the square of the angle. There the parallelogram law,
// |p - q|² = 2|p|² + 2|q|² - |p + q|², leaves only the cells that are nearly opposite each other.

#include "convex/far_pairs.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <vector>

#include "keel/detail/search/kd_layout.hpp"
#include "kernel/distance_bounds.hpp"

namespace keel::detail {
namespace {

constexpr double square(double x) { return x * x; }

class FarPairSearch {
 public:
  FarPairSearch(PointView<double> points, std::size_t most_visits,
                const std::function<void(Index, Index)>& visit)
      : tree_(exact_kd_layout(points, 1)),
        dimension_(points.dimension()),
        visits_left_(most_visits),
        visit_(visit),
        squared_norms_(tree_.lowest.size()) {
    find_squared_norms(tree_.root());
  }

  bool run() {
    hop_to_far_points();
    search(tree_.root(), tree_.root());
    return visits_left_ > 0;
  }

 private:
  const double* low(const KdCell& cell) const { return tree_.low(cell); }
  const double* high(const KdCell& cell) const { return tree_.high(cell); }

  double find_squared_norms(const KdCell& cell) {
    double& greatest = squared_norms_[cell.node];
    if (!tree_.is_leaf(cell)) {
      greatest = std::max(find_squared_norms(cell.lower()), find_squared_norms(cell.upper()));
      return greatest;
    }
    for (std::size_t i = cell.begin; i < cell.end; ++i) {
      const double* point = tree_.point(i);
      greatest = std::max(greatest, std::inner_product(point, point + dimension_, point, 0.0));
    }
    return greatest;
  }

  double squared_distance(std::size_t i, std::size_t j) const {
    double sum = 0;
    for (std::size_t axis = 0; axis < dimension_; ++axis) {
      sum += square(tree_.point(i)[axis] - tree_.point(j)[axis]);
    }
    return sum;
  }

  /// A good pair to start from lets the search drop cells at once.
  void hop_to_far_points() {
    std::size_t from = 0;
    constexpr int hops = 3;  // each is a pass over all points, and later ones seldom gain
    for (int hop = 0; hop < hops; ++hop) {
      std::size_t farthest = from;
      for (std::size_t i = 0; i < tree_.indices.size(); ++i) {
        const double reach = squared_distance(from, i);
        if (reach <= best_) continue;
        best_ = reach;
        farthest = i;
      }
      from = farthest;
    }
  }

  /// At least the squared distance between any point of one cell and any of the other.
  double bound(const KdCell& a, const KdCell& b) const {
    double corners = 0;
    double least_sum = 0;
    for (std::size_t axis = 0; axis < dimension_; ++axis) {
      corners += square(std::max(high(a)[axis] - low(b)[axis], high(b)[axis] - low(a)[axis]));
      least_sum +=
          square(std::max({0.0, low(a)[axis] + low(b)[axis], -(high(a)[axis] + high(b)[axis])}));
    }
    return std::min(corners, 2 * (squared_norms_[a.node] + squared_norms_[b.node]) - least_sum);
  }

  bool may_win(double squared) const {
    static_assert(far_pair_accuracy <= 0x1p-52);
    return visits_left_ > 0 && squared >= best_ - unit_cube_distance_error(dimension_);
  }

  void compare_leaves(const KdCell& a, const KdCell& b) {
    for (std::size_t i = a.begin; i < a.end; ++i) {
      for (std::size_t j = a.node == b.node ? i + 1 : b.begin; j < b.end; ++j) {
        const double squared = squared_distance(i, j);
        if (!may_win(squared)) continue;
        best_ = std::max(best_, squared);
        --visits_left_;
        visit_(tree_.indices[i], tree_.indices[j]);
      }
    }
  }

  void search(KdCell a, KdCell b) {
    if (a.node > b.node) std::swap(a, b);  // so that a is no deeper
    if (tree_.is_leaf(a)) return compare_leaves(a, b);
    const std::array children = {a.lower(), a.upper()};
    if (a.node == b.node) {
      search(children[0], children[1]);
      for (const KdCell& child : children) {
        if (may_win(bound(child, child))) search(child, child);
      }
      return;
    }
    const std::array bounds = {bound(children[0], b), bound(children[1], b)};
    const std::size_t likelier = bounds[1] > bounds[0] ? 1 : 0;
    for (const std::size_t child : {likelier, 1 - likelier}) {
      if (may_win(bounds[child])) search(children[child], b);
    }
  }

  KdLayout<double> tree_;
  std::size_t dimension_;
  std::size_t visits_left_;
  const std::function<void(Index, Index)>& visit_;
  std::vector<double> squared_norms_;  // for each node, the greatest among its points
  double best_ = 0;
};

}  // namespace

bool for_each_far_pair(PointView<double> points, std::size_t most_visits,
                       const std::function<void(Index, Index)>& visit) {
  return FarPairSearch(points, most_visits, visit).run();
}

}  // namespace keel::detail
