#include "convex/contact/difference.hpp"

#include <bit>

#include "kernel/inline_kernel.hpp"

namespace keel::detail::floating {
namespace {

/// Within this range nothing overflows, and what underflows is far below the error bounds.
constexpr double largest_in_range = 0x1p400;

inline Vec3 turned(const Body& body, Index i) {
  const double* p = body.points[i];
  const auto& rows = body.pose.rotation;
  if (body.points.dimension() == 3) {
    return {dot(rows[0], vec3(p)), dot(rows[1], vec3(p)), dot(rows[2], vec3(p))};
  }
  return {dot(rows[0].data(), p, 2), dot(rows[1].data(), p, 2), 0};
}

double largest_row_sum(const Body& body) {
  double largest = 0;
  for (const Vec3& row : body.pose.rotation) {
    largest = std::max(largest, std::abs(row[0]) + std::abs(row[1]) + std::abs(row[2]));
  }
  return largest;
}

template <std::size_t Width>
Index highest_point(PointView<double> points, const Vec3& direction) {
  const double* point = points.data();
  Index best = 0;
  double best_height = -infinity;
  for (Index i = 0; i < points.size(); ++i, point += Width) {
    const double height = dot(direction.data(), point, Width);
    best = height > best_height ? i : best;
    best_height = std::max(best_height, height);
  }
  return best;
}

Index highest_point(const Body& body, const Vec3& direction) {
  const auto& rows = body.pose.rotation;
  const Vec3 local = direction[0] * rows[0] + direction[1] * rows[1] + direction[2] * rows[2];
  return body.points.dimension() == 3 ? highest_point<3>(body.points, local)
                                      : highest_point<2>(body.points, local);
}

/// Of a sum, the smaller term is recovered exactly if and only if nothing was lost.
bool adds_exactly(double a, double b) {
  const double sum = a + b;
  return sum - a == b && sum - b == a;
}

/// Whether the row only picks one coordinate, as that of a quarter turn does.
bool only_picks(const Vec3& row, std::size_t dimension) {
  double ones = 0;
  for (std::size_t k = 0; k < dimension; ++k) {
    if (row[k] != 0 && std::abs(row[k]) != 1) return false;
    ones += std::abs(row[k]);
  }
  return ones <= 1;
}

using Corners = std::array<Vec3, 4>;

/// The origin is in a simplex of `count` corners with count - 1 coordinates if the minors that each
/// leave out one corner alternate in sign. With coordinates of at most r, each off by at most e, a
/// minor of order 3 is off by at most 18 r² e for that and 30 u r³ for its own rounding. The
/// constants for lower orders are smaller.
bool surely_surrounds_origin(const Corners& p, std::size_t count) {
  double reach = 0;
  for (std::size_t i = 0; i < count; ++i) reach = std::max(reach, largest_magnitude(p[i]));
  reach += Difference::vertex_error;
  double bound = 20 * Difference::vertex_error + 32 * roundoff * reach;
  for (std::size_t order = 2; order < count; ++order) bound *= reach;
  std::array<double, 4> minors = {p[1][0], -p[0][0]};
  if (count == 3) {
    minors = {cross(p[1], p[2])[2], cross(p[2], p[0])[2], cross(p[0], p[1])[2]};
  } else if (count == 4) {
    const Vec3 first = cross(p[0], p[1]);
    const Vec3 last = cross(p[2], p[3]);
    minors = {dot(p[1], last), -dot(p[0], last), dot(p[3], first), -dot(p[2], first)};
  }
  const auto [least, greatest] = std::ranges::minmax(std::span(minors).first(count));
  return least > bound || greatest < -bound;
}

/// Whether the signs are those of weights that are not negative and not all zero.
bool agree(std::initializer_list<Sign> signs) {
  const auto has = [&](Sign sign) { return std::ranges::find(signs, sign) != signs.end(); };
  return has(Sign::positive) != has(Sign::negative);
}

/// The same question for corners with no error, which may have the origin on their boundary.
bool exactly_holds_origin(const Corners& p, std::size_t count) {
  using Exact = InlineKernel<double>;
  const Vec3 zero = {};
  const auto volume = [&](std::size_t i, std::size_t j, std::size_t k) {
    return Exact::orient3d(p[i].data(), p[j].data(), p[k].data(), zero.data());
  };
  if (count == 4)
    return agree({volume(1, 2, 3), volume(0, 3, 2), volume(0, 1, 3), volume(0, 2, 1)});
  if (count == 3 && volume(0, 1, 2) != Sign::zero) return false;
  bool is_between = false;
  for (std::size_t x = 0; x < 3; ++x) {
    const auto area = [&](std::size_t i, std::size_t j) {
      const std::array a = {p[i][x], p[i][(x + 1) % 3]};
      const std::array b = {p[j][x], p[j][(x + 1) % 3]};
      return Exact::orient2d(a.data(), b.data(), zero.data());
    };
    if (count == 3 && agree({area(0, 1), area(1, 2), area(2, 0)})) return true;
    if (count == 2 && area(0, 1) != Sign::zero) return false;
    is_between = is_between || agree({sign_of(p[0][x]), sign_of(-p[1][x])});
  }
  return count == 2 && is_between;
}

}  // namespace

Vec3 Body::posed(Index i) const {
  Vec3 point = turned(*this, i) + pose.translation;
  if (points.dimension() == 2) point[2] = 0;
  return point;
}

Difference::Difference(const Body& a, const Body& b)
    : a_(a), b_(b), shift_(a.pose.translation - b.pose.translation) {
  if (dimension() == 2) shift_[2] = 0;
  const double stretch_a = largest_row_sum(a);
  const double stretch_b = largest_row_sum(b);
  const double reach = stretch_a * a.reach + stretch_b * b.reach + largest_magnitude(shift_);
  if (!(std::max({stretch_a, stretch_b, a.reach, b.reach}) < largest_in_range &&
        reach < largest_in_range && reach > 1 / largest_in_range)) {
    return;
  }
  // Keeping only the exponent gives the power of two just below the reach.
  constexpr std::uint64_t exponent_bits = std::uint64_t{0x7FF} << 52U;
  scale_ = 0.5 / std::bit_cast<double>(std::bit_cast<std::uint64_t>(reach) & exponent_bits);
}

Vec3 Difference::vertex(IndexPair pair) const {
  return scale_ * (turned(a_, pair[0]) - turned(b_, pair[1]) + shift_);
}

bool Difference::is_exact(IndexPair pair, std::size_t axis) const {
  if (axis >= dimension()) return true;
  if (!only_picks(a_.pose.rotation[axis], dimension()) ||
      !only_picks(b_.pose.rotation[axis], dimension())) {
    return false;
  }
  const double from_a = dot(a_.pose.rotation[axis].data(), a_.points[pair[0]], dimension());
  const double from_b = dot(b_.pose.rotation[axis].data(), b_.points[pair[1]], dimension());
  const double sum = from_a - from_b + shift_[axis];
  return adds_exactly(a_.pose.translation[axis], -b_.pose.translation[axis]) &&
         adds_exactly(from_a, -from_b) && adds_exactly(from_a - from_b, shift_[axis]) &&
         (sum == 0 || std::abs(sum) > 1 / largest_in_range);
}

IndexPair Difference::lowest(const Vec3& direction) const {
  return {highest_point(a_, -direction), highest_point(b_, direction)};
}

Approach approach(const Difference& difference, const Vec3& target, Until until) {
  // It needs a handful of steps. Rounding could make it circle, and then rationals take over.
  constexpr int most_steps = 128;
  Approach found;
  DifferenceCorral& corral = found.corral;
  corral.start((difference.vertex({0, 0}) - target).data(), {0, 0});
  for (int step = 0; step < most_steps; ++step) {
    const Vec3 x = vec3(corral.nearest());
    const double square = dot(x, x);
    if (square <= roundoff * roundoff) break;
    const IndexPair pair = difference.lowest(x);
    const Vec3 next = difference.vertex(pair) - target;
    const double reach = dot(x, next);
    if (const double proven = reach - Difference::height_error(x); proven > 0) {
      found.at_least = std::max(found.at_least, proven / std::sqrt(square) * (1 - 8 * roundoff));
      if (until == Until::separated) break;
    }
    if (reach >= square || corral.has(pair) || !corral.add(next.data(), pair)) break;
  }
  return found;
}

/// Bodies that rest on one another along an axis have exact zeros there, so that axis is left out.
bool holds_origin(const Difference& difference, const DifferenceCorral& corral) {
  const std::size_t count = corral.size();
  Corners corners = {};
  for (std::size_t i = 0; i < count; ++i) corners[i] = vec3(corral.point(i));
  if (count == difference.dimension() + 1 && surely_surrounds_origin(corners, count)) return true;

  const auto is_exact = [&](std::size_t axis) {
    for (std::size_t i = 0; i < count; ++i) {
      if (!difference.is_exact(corral.label(i), axis)) return false;
    }
    return true;
  };
  Corners reduced = {};
  std::size_t width = 0;
  for (std::size_t axis = 0; axis < 3; ++axis) {
    const auto is_zero = [&](const Vec3& corner) { return corner[axis] == 0; };
    if (std::ranges::all_of(corners, is_zero) && is_exact(axis)) continue;
    for (std::size_t i = 0; i < count; ++i) reduced[i][width] = corners[i][axis];
    ++width;
  }
  if (width == 0) return true;
  if (count == width + 1 && surely_surrounds_origin(reduced, count)) return true;
  return count > 1 && is_exact(0) && is_exact(1) && is_exact(2) &&
         exactly_holds_origin(corners, count);
}

}  // namespace keel::detail::floating
