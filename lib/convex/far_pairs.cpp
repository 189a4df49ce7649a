// The farthest pair in any dimension by branch and bound on pairs of cells of a k-d tree (after
// Har-Peled). A pair of cells is dropped when no two of their points can beat the best pair so far.
//
// The far corners of the boxes give one bound. It is weak on a sphere, where boxes stick out by
// their width but distances fall off with the square of the angle. There the parallelogram law,
// |p - q|² = 2|p|² + 2|q|² - |p + q|², leaves only the cells that are nearly opposite each other.

#include "convex/far_pairs.hpp"

#include <algorithm>
#include <array>
#include <limits>
#include <numeric>
#include <vector>

namespace keel::detail {
namespace {

constexpr std::size_t leaf_size = 12;

constexpr double square(double x) { return x * x; }

class FarPairSearch {
 public:
  FarPairSearch(PointView<double> points, const std::function<void(Index, Index)>& visit)
      : points_(points), dimension_(points.dimension()), visit_(visit), order_(points.size()) {
    std::iota(order_.begin(), order_.end(), Index{0});
    split(add_cell(0, order_.size()));
    for (const Index i : order_) sorted_.insert(sorted_.end(), points[i], points[i] + dimension_);
  }

  void run() {
    hop_to_far_points();
    search(0, 0);
  }

 private:
  struct Cell {
    std::size_t begin;
    std::size_t end;
    std::size_t children = 0;  ///< the first of two, or 0 in a leaf
    double squared_norm = 0;   ///< the greatest among its points

    std::size_t size() const { return end - begin; }
  };

  const double* low(std::size_t cell) const { return &boxes_[2 * cell * dimension_]; }
  const double* high(std::size_t cell) const { return low(cell) + dimension_; }

  std::size_t add_cell(std::size_t begin, std::size_t end) {
    Cell cell = {begin, end};
    const std::size_t box = boxes_.size();
    boxes_.insert(boxes_.end(), dimension_, std::numeric_limits<double>::infinity());
    boxes_.insert(boxes_.end(), dimension_, -std::numeric_limits<double>::infinity());
    for (std::size_t i = begin; i < end; ++i) {
      const double* point = points_[order_[i]];
      double squared_norm = 0;
      for (std::size_t axis = 0; axis < dimension_; ++axis) {
        double& least = boxes_[box + axis];
        double& greatest = boxes_[box + dimension_ + axis];
        least = std::min(least, point[axis]);
        greatest = std::max(greatest, point[axis]);
        squared_norm += square(point[axis]);
      }
      cell.squared_norm = std::max(cell.squared_norm, squared_norm);
    }
    cells_.push_back(cell);
    return cells_.size() - 1;
  }

  /// Halves the cell across its widest axis, so the depth is logarithmic.
  void split(std::size_t cell) {
    const std::size_t begin = cells_[cell].begin;
    const std::size_t end = cells_[cell].end;
    if (end - begin <= leaf_size) return;
    const auto extent = [&](std::size_t axis) { return high(cell)[axis] - low(cell)[axis]; };
    std::size_t widest = 0;
    for (std::size_t axis = 1; axis < dimension_; ++axis) {
      if (extent(axis) > extent(widest)) widest = axis;
    }
    const std::size_t middle = begin + (end - begin) / 2;
    std::nth_element(order_.data() + begin, order_.data() + middle, order_.data() + end,
                     [&](Index i, Index j) { return points_[i][widest] < points_[j][widest]; });
    const std::size_t first = add_cell(begin, middle);
    add_cell(middle, end);
    cells_[cell].children = first;
    split(first);
    split(first + 1);
  }

  double squared_distance(std::size_t i, std::size_t j) const {
    double sum = 0;
    for (std::size_t axis = 0; axis < dimension_; ++axis) {
      sum += square(sorted_[i * dimension_ + axis] - sorted_[j * dimension_ + axis]);
    }
    return sum;
  }

  /// A good pair to start from lets the search drop cells at once.
  void hop_to_far_points() {
    std::size_t from = 0;
    for (int hop = 0; hop < 3; ++hop) {
      std::size_t farthest = from;
      for (std::size_t i = 0; i < order_.size(); ++i) {
        const double reach = squared_distance(from, i);
        if (reach <= best_) continue;
        best_ = reach;
        farthest = i;
      }
      from = farthest;
    }
  }

  /// At least the squared distance between any point of one cell and any of the other.
  double bound(std::size_t a, std::size_t b) const {
    double corners = 0;
    double least_sum = 0;
    for (std::size_t axis = 0; axis < dimension_; ++axis) {
      corners += square(std::max(high(a)[axis] - low(b)[axis], high(b)[axis] - low(a)[axis]));
      least_sum +=
          square(std::max({0.0, low(a)[axis] + low(b)[axis], -(high(a)[axis] + high(b)[axis])}));
    }
    return std::min(corners, 2 * (cells_[a].squared_norm + cells_[b].squared_norm) - least_sum);
  }

  /// With u = 2^-53, the inputs' errors move a squared distance by at most 17du. Rounding moves a
  /// sum of d squares, each at most 4, by 4(d + 3)du, and a bound by 8(d + 4)du. The two sides of
  /// this comparison are thus off by less than 100d²u together.
  bool may_win(double squared) const {
    static_assert(far_pair_accuracy <= 0x1p-52);
    return squared >= best_ - square(static_cast<double>(dimension_)) * 0x1p-46;
  }

  void compare_leaves(std::size_t a, std::size_t b) {
    for (std::size_t i = cells_[a].begin; i < cells_[a].end; ++i) {
      for (std::size_t j = a == b ? i + 1 : cells_[b].begin; j < cells_[b].end; ++j) {
        const double squared = squared_distance(i, j);
        if (!may_win(squared)) continue;
        best_ = std::max(best_, squared);
        visit_(order_[i], order_[j]);
      }
    }
  }

  void search(std::size_t a, std::size_t b) {
    if (cells_[a].size() < cells_[b].size()) std::swap(a, b);
    const std::size_t first = cells_[a].children;
    if (first == 0) return compare_leaves(a, b);
    if (a == b) {
      search(first, first + 1);
      for (const std::size_t child : {first, first + 1}) {
        if (may_win(bound(child, child))) search(child, child);
      }
      return;
    }
    const std::array bounds = {bound(first, b), bound(first + 1, b)};
    const std::size_t likelier = bounds[1] > bounds[0] ? 1 : 0;
    for (const std::size_t child : {likelier, 1 - likelier}) {
      if (may_win(bounds[child])) search(first + child, b);
    }
  }

  PointView<double> points_;
  std::size_t dimension_;
  const std::function<void(Index, Index)>& visit_;
  std::vector<Index> order_;
  std::vector<double> sorted_;  // the points in that order
  std::vector<Cell> cells_;
  std::vector<double> boxes_;
  double best_ = 0;
};

}  // namespace

void for_each_far_pair(PointView<double> points, const std::function<void(Index, Index)>& visit) {
  FarPairSearch(points, visit).run();
}

}  // namespace keel::detail
