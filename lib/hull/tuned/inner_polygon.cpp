#include "hull/tuned/inner_polygon.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

#include "kernel/inline_kernel.hpp"

// Vertical cuts divide the polygon. On each cut, rounding proposes a height near the lower chain,
// and an exact test confirms that the point there is not below the chain and is no corner. The
// chain is convex, so the same holds on and above the segment between two such points. The upper
// chain is treated alike, and a box lies between the two segments of its cuts.
//
// Upright boxes would leave out most of a thin, slanted polygon, so there they are sheared: they
// bound v = y - slope * x in place of y. With u = 2^-53, let G bound |y| + |slope * x| over the
// polygon's bounding box. Then v is computed to within 2uG, and 2^-1075 for underflow, both at a
// cut and for a point that passes. Adding the margin rounds by uG more. The margin is 16uG +
// 2^-1070. With a slope of zero nothing is rounded and there is no margin, so a box reaches a level
// edge.

namespace keel::detail {

namespace {

constexpr std::size_t slabs_per_edge = 8;

/// A range of x meets up to two boxes more than fit into it.
std::size_t table_size(std::size_t boxes) { return std::bit_ceil(boxes + 3); }

}  // namespace

void InnerPolygon::reserve(std::size_t corners, std::size_t boxes) {
  for (Chain* chain : {&lower_, &upper_}) {
    chain->corners.reserve(corners);
    chain->first_edge.reserve(slabs_per_edge * corners + 1);
  }
  row_.boxes.reserve(table_size(boxes));
}

void InnerPolygon::assign(PointView<double> corners, std::size_t boxes) {
  reserve(corners.size(), boxes);
  lower_.corners.clear();
  upper_.corners.clear();
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const double* from = corners[i];
    const double* to = corners[i + 1 == corners.size() ? 0 : i + 1];
    if (from[0] == to[0]) continue;
    const double sign = from[0] < to[0] ? 1 : -1;
    std::vector<Point>& chain = (sign > 0 ? lower_ : upper_).corners;
    if (chain.empty()) chain.push_back({sign * from[0], sign * from[1]});
    chain.push_back({sign * to[0], sign * to[1]});
  }
  lower_.index_edges();
  upper_.index_edges();
  fit_boxes(corners, boxes);
}

// The area that the boxes miss is in proportion to how far the sheared chains rise and fall.
double InnerPolygon::choose_slope() const {
  const auto rise_and_fall = [&](double slope) {
    double sum = 0;
    for (const std::vector<Point>* chain : {&lower_.corners, &upper_.corners}) {
      for (auto to = chain->begin() + 1; to != chain->end(); ++to) {
        sum += std::abs(to[0][1] - to[-1][1] - slope * (to[0][0] - to[-1][0]));
      }
    }
    return sum;
  };
  const Point& left = lower_.corners.front();
  const Point& right = lower_.corners.back();
  const double slope = (right[1] - left[1]) / (right[0] - left[0]);
  constexpr double worthwhile_gain = 3;
  return worthwhile_gain * rise_and_fall(slope) < rise_and_fall(0) ? slope : 0;
}

void InnerPolygon::fit_boxes(PointView<double> corners, std::size_t count) {
  const double left = lower_.corners.front()[0];
  const double right = lower_.corners.back()[0];
  double bottom = corners[0][1];
  double top = bottom;
  for (std::size_t i = 1; i < corners.size(); ++i) {
    bottom = std::min(bottom, corners[i][1]);
    top = std::max(top, corners[i][1]);
  }
  const double reach = std::max(-left, right);
  row_.slope = choose_slope();
  const double envelope = std::max(-bottom, top) + std::abs(row_.slope) * reach;
  if (!(envelope < 0x1p1000)) row_.slope = 0;
  const double margin = row_.slope == 0 ? 0 : 0x1p-49 * envelope + 0x1p-1070;

  // A box is sizeof(PlanarBox) steps wide, and a step is a power of two. So adding 1.5 * 2^52 steps
  // to x leaves its box's offset in the last bits. That only picks a box, whose own sides decide.
  row_.boxes.assign(table_size(count), PlanarBox{});
  const double least_width =
      std::max({(right - left) / static_cast<double>(count), 0x1p-44 * reach, 0x1p-1000});
  if (!(least_width < 0x1p960)) return;
  const double width = power_of_two(std::ilogb(least_width) + 1);
  const double step = width / sizeof(PlanarBox);
  row_.shifter = 0x1.8p52 * step;
  const auto cut_at = [&](double x) {
    return PlanarBox{XY{x, lower_.clear_height(x, top) - row_.slope * x + margin},
                     XY{x, -upper_.clear_height(-x, -bottom) - row_.slope * x - margin}};
  };
  // A polygon that ends in a corner has no height there, and would leave its end box empty.
  const auto end_near = [&](double end, double inward) {
    const PlanarBox cut = cut_at(end);
    return cut.low[1] < cut.high[1] ? end : end + inward;
  };
  constexpr double insets_per_box = 16;
  const double inset = std::min(width, right - left) / insets_per_box;
  const double first = end_near(left, inset);
  const double last = end_near(right, -inset);
  PlanarBox before = cut_at(first);
  for (double start = std::floor(first / width) * width; before.low[0] < last; start += width) {
    const PlanarBox after = cut_at(std::clamp(start + width - step / 2, first, last));
    row_.boxes[std::bit_cast<std::uint64_t>(start + row_.shifter) / sizeof(PlanarBox) &
               (row_.boxes.size() - 1)] = {
        XY{before.low[0], std::max(before.low[1], after.low[1])},
        XY{after.high[0], std::min(before.high[1], after.high[1])}};
    before = after;
  }
}

void InnerPolygon::Chain::index_edges() {
  const auto edges = static_cast<Index>(corners.size() - 1);
  const std::size_t slabs = slabs_per_edge * edges;
  slab_of = Slabs(corners.front()[0], corners.back()[0], slabs);
  first_edge.clear();
  for (Index e = 0; e < edges; ++e) first_edge.resize(slab_of(corners[e + 1][0]) + 1, e);
  first_edge.resize(slabs + 1, edges - 1);
}

inline const InnerPolygon::Point* InnerPolygon::Chain::edge_at(double x) const {
  const std::size_t slab = slab_of(x);
  const Point* ends = &corners[1];
  return std::partition_point(ends + first_edge[slab], ends + first_edge[slab + 1],
                              [&](const Point& end) { return end[0] < x; }) -
         1;
}

inline bool InnerPolygon::Chain::is_under(Point point) const {
  const Point* edge = edge_at(point[0]);
  const XY from = load_xy(edge[0].data());
  const RoughTurn turn(load_xy(edge[1].data()) - from, load_xy(point.data()) - from);
  if (turn.is_sure()) return turn.seems_left();
  if (point == edge[0] || point == edge[1]) return false;
  return InlineKernel<double>::orient2d(edge[0].data(), edge[1].data(), point.data()) !=
         Sign::negative;
}

double InnerPolygon::Chain::clear_height(double x, double limit) const {
  const Point& from = edge_at(x)[0];
  const Point& to = edge_at(x)[1];
  if (from[1] == to[1] && from[0] < x && x < to[0]) return from[1];
  const double rough = from[1] + (to[1] - from[1]) * ((x - from[0]) / (to[0] - from[0]));
  // Far enough above the edge for the rounding just done, and for the kernel's first stage.
  const double height = rough + 0x1p-30 * (limit - rough) + 0x1p-51 * std::abs(rough);
  return is_finite(height) && height <= limit && is_under({x, height}) ? height : HUGE_VAL;
}

bool InnerPolygon::covers_by_edges(double x, double y) const {
  return x >= lower_.corners.front()[0] && x <= lower_.corners.back()[0] && is_finite(y) &&
         lower_.is_under({x, y}) && upper_.is_under({-x, -y});
}

template <FitsDouble T>
void InnerPolygon::sift(PointView<T> points, std::size_t begin, std::size_t end,
                        PlanarCandidates& kept) const {
  BoxPass pass(row_);
  for (std::size_t first = begin; first < end; first += BoxPass::block_size) {
    const PointView<T> block(points[first], std::min(BoxPass::block_size, end - first), 2,
                             points.stride_bytes());
    for (const std::size_t i : pass.outside(block)) {
      const XY point = load_xy(block[i]);
      if (covers_by_edges(point[0], point[1])) continue;
      kept.coordinates.push_back(point[0]);
      kept.coordinates.push_back(point[1]);
      kept.indices.push_back(static_cast<Index>(first + i));
    }
  }
}

template void InnerPolygon::sift(PointView<double>, std::size_t, std::size_t,
                                 PlanarCandidates&) const;
template void InnerPolygon::sift(PointView<float>, std::size_t, std::size_t,
                                 PlanarCandidates&) const;
template void InnerPolygon::sift(PointView<std::int32_t>, std::size_t, std::size_t,
                                 PlanarCandidates&) const;

}  // namespace keel::detail
