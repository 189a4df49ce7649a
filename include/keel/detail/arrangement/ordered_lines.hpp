#pragma once

// The geometry of an arrangement. With rows (a, b, c) taken as vectors, two lines turn as the
// determinant of their (a, b), and a line passes the crossing of two others on the side that the
// determinant of all three rows gives. So no crossing is constructed to decide anything.

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "keel/arrangement/result.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/kernel/concept.hpp"

namespace keel::detail {

/// The distinct lines by rising slope, the vertical ones last; parallel ones from left to right, as
/// seen along them. A line is known by its position here.
struct LineOrder {
  std::vector<Index> rows;             // for each line, the lowest
  std::vector<Index> first_parallel;   // for each line, the first with its direction
  std::vector<Index> representatives;  // for each row

  /// For lines i < j that cross: positive if they do so to the left of line k.
  std::function<Sign(Index i, Index j, Index k)> side_of_crossing;
};

[[noreturn]] void throw_not_a_line(Index row);

/// The rows side by side. Throws unless each is three finite numbers.
template <Coordinate T>
std::vector<Widened<T>> checked_lines(PointView<T> rows);

template <WideCoordinate T>
Arrangement arrange_lines(const std::vector<T>& rows, const LineOrder& order,
                          const ArrangementOptions& options);

/// The rows, ascending, of three lines that are parallel or meet in a point.
std::optional<std::array<Index, 3>> concurrent_triple(const LineOrder& order,
                                                      const ArrangementOptions& options);

/// Sorts lines in O(n log n), and answers for them while it lives.
template <Kernel K>
class OrderedLines {
 public:
  using T = typename K::Coordinate;

  OrderedLines(const K& kernel, PointView<T> rows) : kernel_(kernel), rows_(rows) {
    for (Index row = 0; row < rows.size(); ++row) signs_.push_back(sign_of_row(row));
    std::vector<Index> sorted = all_indices(rows.size());
    std::stable_sort(sorted.begin(), sorted.end(), [this](Index p, Index q) {
      const Sign by_slope = turn(p, q);
      return (by_slope != Sign::zero ? by_slope : side_of_parallel(p, q)) == Sign::positive;
    });
    order_.representatives.resize(rows.size());
    for (const Index row : sorted) append(row);
    order_.side_of_crossing = [this](Index i, Index j, Index k) {
      const Index p = order_.rows[i];
      const Index q = order_.rows[j];
      const Index r = order_.rows[k];
      return signs_[p] * signs_[q] * signs_[r] * determinant(rows_[p], rows_[q], rows_[r]);
    };
  }

  OrderedLines(const OrderedLines&) = delete;
  OrderedLines& operator=(const OrderedLines&) = delete;
  ~OrderedLines() = default;

  const LineOrder& order() const { return order_; }

 private:
  /// The factor that makes ax + by + c positive on the left. The row itself stays as it is, since
  /// not every integer can be negated.
  Sign sign_of_row(Index row) const {
    const Sign of_b = kernel_.compare(rows_[row][1], zero_[0]);
    const Sign sign = of_b != Sign::zero ? of_b : kernel_.compare(zero_[0], rows_[row][0]);
    if (sign == Sign::zero) throw_not_a_line(row);
    return sign;
  }

  Sign determinant(const T* p, const T* q, const T* r) const {
    return kernel_.orient3d(zero_.data(), p, q, r);
  }

  /// Positive if q is steeper than p.
  Sign turn(Index p, Index q) const {
    return signs_[p] * signs_[q] * kernel_.orient2d(zero_.data(), rows_[p], rows_[q]);
  }

  /// Positive if p lies to the left of q, which is judged where p crosses an axis.
  Sign side_of_parallel(Index p, Index q) const {
    const bool is_vertical = kernel_.compare(rows_[p][1], zero_[0]) == Sign::zero;
    return signs_[p] * signs_[q] *
           determinant(is_vertical ? x_axis_.data() : y_axis_.data(), rows_[p], rows_[q]);
  }

  void append(Index row) {
    const bool is_parallel = !order_.rows.empty() && turn(order_.rows.back(), row) == Sign::zero;
    if (!is_parallel || side_of_parallel(order_.rows.back(), row) != Sign::zero) {
      const auto line = static_cast<Index>(order_.rows.size());
      order_.first_parallel.push_back(is_parallel ? order_.first_parallel.back() : line);
      order_.rows.push_back(row);
    }
    order_.representatives[row] = order_.rows.back();
  }

  const K& kernel_;
  PointView<T> rows_;
  std::array<T, 3> zero_ = {T(0), T(0), T(0)};
  std::array<T, 3> x_axis_ = {T(0), T(1), T(0)};  // as a row
  std::array<T, 3> y_axis_ = {T(1), T(0), T(0)};
  std::vector<Sign> signs_;
  LineOrder order_;
};

}  // namespace keel::detail
