#include "keel/detail/hull/barycentric.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <unordered_map>

#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/watch.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/elimination.hpp"
#include "kernel/verified_inverse.hpp"

// Write each point as the row (1, x), times any positive number. The orientation of d + 1 points is
// the sign of the determinant of their rows. If A holds the rows of the simplex, a point's
// barycentric coordinates are its row times the inverse of A. So an orientation is that of the
// simplex times the determinant of the barycentric coordinates, and in that determinant each corner
// of the simplex strikes out its own row and column.

namespace keel::detail {

namespace {

/// Coordinates with a greater error leave so many tests undecided that exact ones are the cheaper.
constexpr double largest_useful_error = 0x1p-20;

template <class Item>
using ShortList = boost::container::small_vector<Item, 128>;

/// Sorts a permutation, and returns whether that took an odd number of exchanges.
bool sort_by_exchanges(ShortList<Index>& permutation) {
  bool odd = false;
  for (Index i = 0; i < permutation.size(); ++i) {
    for (; permutation[i] != i; odd = !odd) std::swap(permutation[i], permutation[permutation[i]]);
  }
  return odd;
}

}  // namespace

/// What is left of a facet's determinant: m rows, to which a point adds the last, and m + 1
/// columns.
template <Coordinate T>
struct BarycentricPoints<T>::Minor {
  Minor() = default;
  Minor(const Minor&) = default;  // short lists move no faster than they copy
  Minor& operator=(const Minor&) = delete;
  ~Minor() = default;

  ShortList<Index> points;
  ShortList<Index> columns;
  bool negated = false;
};

/// The coordinates in integers, each point's found on first use.
template <Coordinate T>
class BarycentricPoints<T>::Exact {
 public:
  Exact(PointView<T> points, std::span<const Index> simplex)
      : points_(points), inverse_(transposed_rows(points, simplex), simplex.size()) {}

  const ExactInverse& inverse() const { return inverse_; }

  /// Coordinate j, times inverse().denominator() * unit_of(point) / unit_of(corner j).
  const std::vector<Integer>& operator[](Index point) {
    if (const auto known = solved_.find(point); known != solved_.end()) return known->second;
    return solved_[point] = solve(point);
  }

  std::vector<Integer> solve(Index point) const {
    checkpoint();
    return inverse_.solve(homogeneous_row(points_[point], points_.dimension()));
  }

  Integer::Rounded unit_of(Index point) const {
    return homogeneous_row(points_[point], points_.dimension())[0].rounded();
  }

 private:
  static Entries<Integer> transposed_rows(PointView<T> points, std::span<const Index> simplex) {
    Entries<Integer> matrix(simplex.size() * simplex.size());
    for (std::size_t j = 0; j < simplex.size(); ++j) {
      std::vector<Integer> row = homogeneous_row(points[simplex[j]], points.dimension());
      for (std::size_t i = 0; i < row.size(); ++i) matrix[i * row.size() + j] = std::move(row[i]);
    }
    return matrix;
  }

  PointView<T> points_;
  ExactInverse inverse_;
  std::unordered_map<Index, std::vector<Integer>> solved_;
};

template <Coordinate T>
BarycentricPoints<T>::BarycentricPoints(PointView<T> points, const LocalPoints& local,
                                        std::span<const Index> simplex)
    : points_(points),
      width_(simplex.size()),
      simplex_(simplex.begin(), simplex.end()),
      corner_of_(points.size(), no_index),
      coordinates_(points.size() * width_, 0.0) {
  for (Index j = 0; j < width_; ++j) {
    corner_of_[simplex[j]] = j;
    coordinates_[simplex[j] * width_ + j] = 1;
  }
  if (!solve_in_doubles(local)) round_exact_coordinates(local);
  for (const double x : coordinates_) largest_ = std::max(largest_, std::abs(x));
  largest_ += error_;
}

template <Coordinate T>
bool BarycentricPoints<T>::solve_in_doubles(const LocalPoints& local) {
  std::vector<Approx> rows;
  const auto add_row = [&](Index point) {
    rows.push_back({local.weight(point), Approx::underflow});
    for (const double x : std::span(local[point], local.dimension))
      rows.push_back({x, local.error});
  };
  std::ranges::for_each(simplex_, add_row);
  const std::optional<VerifiedInverse> inverse = VerifiedInverse::of(rows, width_);
  if (!inverse) return false;
  std::vector<Approx> solved(width_);
  CheckpointCounter checkpoints;
  for (Index point = 0; point < points_.size(); ++point) {
    if (corner_of_[point] != no_index) continue;
    checkpoints.step();
    rows.clear();
    add_row(point);
    inverse->solve(rows, solved);
    for (std::size_t j = 0; j < width_; ++j) {
      if (!(solved[j].error < largest_useful_error)) return false;
      coordinates_[point * width_ + j] = solved[j].value;
      error_ = std::max(error_, solved[j].error);
    }
  }
  orientation_ = inverse->determinant_sign();
  grain_ = local.grain / inverse->determinant_bound();
  return true;
}

// For a simplex so flat that doubles cannot invert it. Each coordinate is a quotient of four
// integers rounded within 2^-52, with three roundings of its own: under 2^-49 in all.
template <Coordinate T>
void BarycentricPoints<T>::round_exact_coordinates(const LocalPoints& local) {
  orientation_ = exact().inverse().determinant_sign();
  error_ = std::numeric_limits<double>::infinity();
  if (orientation_ == Sign::zero) return;  // only a kernel that is not exact picks such a simplex
  const auto unit_of = [&](Index point) {
    Integer::Rounded unit = exact().unit_of(point);
    unit.exponent -= std::ilogb(std::max(local.weight(point), std::numeric_limits<double>::min()));
    return unit;
  };
  std::vector<Integer::Rounded> corner_units(width_);
  std::ranges::transform(simplex_, corner_units.begin(), unit_of);
  const Integer::Rounded denominator = exact().inverse().denominator().rounded();
  error_ = 0;
  for (Index point = 0; point < points_.size(); ++point) {
    if (corner_of_[point] != no_index) continue;
    const std::vector<Integer> solved = exact().solve(point);
    const Integer::Rounded unit = unit_of(point);
    for (std::size_t j = 0; j < width_; ++j) {
      const Integer::Rounded top = solved[j].rounded();
      const double x = std::scalbln(
          top.fraction * corner_units[j].fraction / (denominator.fraction * unit.fraction),
          top.exponent + corner_units[j].exponent - denominator.exponent - unit.exponent);
      coordinates_[point * width_ + j] = x;
      error_ = std::max(error_, 0x1p-49 * std::abs(x) + Approx::underflow);
    }
  }
}

template <Coordinate T>
auto BarycentricPoints<T>::exact() const -> Exact& {
  if (!exact_) exact_ = std::make_shared<Exact>(points_, simplex_);
  return *exact_;
}

template <Coordinate T>
auto BarycentricPoints<T>::minor_of(std::span<const Index> facet) const -> Minor {
  Minor minor;
  ShortList<Index> column_of_row(width_, no_index);
  ShortList<bool> struck(width_, false);
  for (std::size_t row = 0; row < facet.size(); ++row) {
    const Index corner = corner_of_[facet[row]];
    // A corner that is repeated stays in the minor, as a row of zeros.
    if (corner == no_index || struck[corner]) {
      minor.points.push_back(facet[row]);
    } else {
      column_of_row[row] = corner;
      struck[corner] = true;
    }
  }
  for (Index column = 0, row = 0; column < width_; ++column) {
    if (struck[column]) continue;
    while (column_of_row[row] != no_index) ++row;
    column_of_row[row] = column;
    minor.columns.push_back(column);
  }
  minor.negated = sort_by_exchanges(column_of_row) != (orientation_ == Sign::negative);
  return minor;
}

// A coefficient c is known within its own error, and a coordinate x within error_. So their product
// errs by that of c times largest_, plus |c| error_, and the sum of m + 1 products that are not
// zero by (m + 2) 2^-53 |c| largest_ more. The factor 1.01 covers the rounding of the bound.
template <Coordinate T>
void BarycentricPoints<T>::find_plane(std::span<const Index> facet, double* plane) const {
  const Minor minor = minor_of(facet);
  const std::size_t order = minor.columns.size();
  Entries<Approx> matrix;
  for (const Index point : minor.points) {
    for (const Index column : minor.columns) matrix.push_back({(*this)[point][column], error_});
  }
  const Entries<Approx> coefficients = cofactors(matrix, order);
  const double per_size = error_ + static_cast<double>(order + 1) * 0x1p-53 * largest_;
  double bound = Approx::underflow;
  std::fill_n(plane, width_, 0);
  for (std::size_t j = 0; j < order; ++j) {
    const auto [value, error] = coefficients[j];
    plane[minor.columns[j]] = minor.negated ? -value : value;
    bound += error * largest_ + std::abs(value) * per_size;
  }
  // The bound is at least 2^-53 of the product, so below this limit the product cannot overflow.
  plane[width_] = bound < 0x1p900 ? 1.01 * bound : std::numeric_limits<double>::infinity();
}

template <Coordinate T>
std::optional<Sign> BarycentricPoints<T>::exact_side(std::span<const Index> facet,
                                                     Index point) const {
  Minor minor = minor_of(facet);
  minor.points.push_back(point);
  // The minor takes order^3 steps, on numbers `order` times as long as those of the kernel's d^3.
  const std::size_t order = minor.points.size();
  const std::size_t d = points_.dimension();
  if (order * order * order * order * order >= d * d * d || orientation_ == Sign::zero) {
    return std::nullopt;
  }
  const StageRecord record;
  Entries<Integer> matrix;
  for (const Index row : minor.points) {
    for (const Index column : minor.columns) {
      const Index corner = corner_of_[row];
      matrix.push_back(corner == no_index ? exact()[row][column] : Integer(corner == column));
    }
  }
  const Sign sign = determinant(matrix, order).sign();
  return minor.negated ? -sign : sign;
}

#define KEEL_INSTANTIATE(T) template class BarycentricPoints<T>;
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail
