#include "convex/floating/unit_frame.hpp"

#include "keel/detail/watch.hpp"

namespace keel::detail::floating {
namespace {

std::vector<double> box_centre(PointView<double> points) {
  std::vector<double> centre(points.dimension());
  for (std::size_t axis = 0; axis < centre.size() && !points.empty(); ++axis) {
    const auto [low, high] = range_on_axis(points, axis);
    centre[axis] = low == high ? low : low / 2 + high / 2;
  }
  return centre;
}

Index longest_row(std::span<const double> rows, std::size_t width) {
  std::size_t best = 0;
  double best_square = 0;
  for (std::size_t at = 0; at < rows.size(); at += width) {
    const double square = dot(&rows[at], &rows[at], width);
    if (square > best_square) {
      best_square = square;
      best = at;
    }
  }
  return static_cast<Index>(best / width);
}

}  // namespace

std::pair<double, double> range_on_axis(PointView<double> points, std::size_t axis) {
  double low = points[0][axis];
  double high = low;
  for (std::size_t i = 1; i < points.size(); ++i) {
    const double x = points[i][axis];
    // Records are rare, so a branch is quicker than a chain of minima.
    if (x < low || x > high) [[unlikely]] {
      (x < low ? low : high) = x;
    }
  }
  return {low, high};
}

UnitFrame::UnitFrame(PointView<double> points)
    : width_(std::max<std::size_t>(points.dimension(), 3)),
      origin_(box_centre(points)),
      coordinates_(points.size() * width_) {
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < origin_.size(); ++axis) {
      coordinates_[i * width_ + axis] = points[i][axis] - origin_[axis];
    }
  }
  const double reach = largest_magnitude(coordinates_);
  if (reach == 0) return;
  exponent_ = std::ilogb(reach) + 1;
  // One factor alone could overflow.
  const double first = std::ldexp(1.0, -exponent_ / 2);
  const double second = std::ldexp(1.0, exponent_ / 2 - exponent_);
  for (double& x : coordinates_) x = x * first * second;
}

double UnitFrame::world_length(double length) const {
  const double scaled = std::ldexp(length, exponent_);
  return local_length(scaled) < length ? scaled + tiniest : scaled;
}

void UnitFrame::append_world_point(const double* point, std::vector<double>& coordinates) const {
  for (std::size_t axis = 0; axis < origin_.size(); ++axis) {
    coordinates.push_back(origin_[axis] + std::ldexp(point[axis], exponent_) + 0.0);
  }
}

std::vector<double> UnitFrame::mean() const {
  std::vector<double> sum(width_);
  const double share = 1 / static_cast<double>(size());
  for (std::size_t i = 0; i < size(); ++i) add_scaled(sum.data(), share, (*this)[i], width_);
  return sum;
}

Index UnitFrame::farthest_along(const double* direction) const {
  const std::size_t count = size();
  Index best = 0;
  double best_height = -infinity;
  for (Index i = 0; i < count; ++i) {
    const double height = dot(direction, (*this)[i], width_);
    if (height > best_height) {
      best_height = height;
      best = i;
    }
  }
  return best;
}

GreedySimplex::GreedySimplex(const UnitFrame& frame)
    : frame_(frame), offsets_(frame[0], frame[frame.size()]) {
  const std::size_t width = frame.width();
  corners_.push_back(longest_row(offsets_, width));
  for (std::size_t at = 0; at < offsets_.size(); at += width) {
    add_scaled(&offsets_[at], -1, frame[corners_[0]], width);
  }
}

bool GreedySimplex::grow() {
  checkpoint();
  if (corners_.size() > frame_.origin().size()) return false;
  const std::size_t width = frame_.width();
  const Index corner = longest_row(offsets_, width);
  const std::span<const double> offset = std::span(offsets_).subspan(corner * width, width);
  std::vector<double> axis(offset.begin(), offset.end());
  orthogonalize(axis, basis_);
  if (!normalize(axis)) return false;
  for (std::size_t at = 0; at < offsets_.size(); at += width) {
    add_scaled(&offsets_[at], -dot(&offsets_[at], axis.data(), width), axis.data(), width);
  }
  corners_.push_back(corner);
  basis_.insert(basis_.end(), axis.begin(), axis.end());
  return true;
}

double GreedySimplex::thickness() const {
  const std::size_t width = frame_.width();
  const std::vector<double> middle = box_centre({offsets_.data(), frame_.size(), width});
  double greatest = 0;
  for (std::size_t at = 0; at < offsets_.size(); at += width) {
    double square = 0;
    for (std::size_t axis = 0; axis < width; ++axis) {
      const double step = offsets_[at + axis] - middle[axis];
      square += step * step;
    }
    greatest = std::max(greatest, square);
  }
  return std::sqrt(greatest);
}

}  // namespace keel::detail::floating
