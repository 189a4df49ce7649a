// The width and the smallest rectangle: measures of the boxes that the calipers find.

#include <cmath>
#include <limits>

#include "convex/vectors.hpp"
#include "keel/convex/exact.hpp"
#include "keel/convex/with_kernel.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/formula.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {
namespace detail {
namespace {

/// Measures along and across an edge, in units of 1 / its length, which keeps them polynomial.
template <ApproxOrRational Number, WideCoordinate T>
class EdgeFrame {
 public:
  explicit EdgeFrame(const Edge<T>& edge)
      : origin_(edge.from), dx_(step(edge.from, edge.to, 0)), dy_(step(edge.from, edge.to, 1)) {}

  Number squared_length() const { return dx_ * dx_ + dy_ * dy_; }
  Number along(const T* p, const T* q) const { return dx_ * step(p, q, 0) + dy_ * step(p, q, 1); }
  Number height(const T* p) const { return dx_ * step(origin_, p, 1) - dy_ * step(origin_, p, 0); }
  Number area(const Box<T>& box) const { return along(box.back, box.front) * height(box.top); }

  /// The point that is as far along as p, and as high as q.
  std::array<Number, 2> corner(const T* p, const T* q) const {
    const Number s = along(origin_, p) / squared_length();
    const Number t = height(q) / squared_length();
    return {Number(number<Number>(origin_[0]) + s * dx_ - t * dy_),
            Number(number<Number>(origin_[1]) + s * dy_ + t * dx_)};
  }

 private:
  static Number step(const T* p, const T* q, std::size_t axis) {
    return number<Number>(q[axis]) - number<Number>(p[axis]);
  }

  const T* origin_;
  Number dx_;
  Number dy_;
};

template <WideCoordinate T>
Rational squared_height(const Box<T>& box) {
  const EdgeFrame<Rational, T> frame(box.base);
  const Rational height = frame.height(box.top);
  if (height == 0) return 0;
  return height * height / frame.squared_length();
}

template <WideCoordinate T>
Rectangle<Rational> exact_rectangle(const ConvexPolygon<T>& polygon, const FlushBox<T>& flush) {
  const auto& [edge, top, box] = flush;
  Rectangle<Rational> rectangle = {.edge = {polygon.index(edge), polygon.index(edge + 1)}};
  if (polygon.size() == 1) {
    rectangle.corners.fill({to_rational(box.top[0]), to_rational(box.top[1])});
    return rectangle;
  }
  const EdgeFrame<Rational, T> frame(box.base);
  rectangle.corners = {frame.corner(box.back, box.base.from),
                       frame.corner(box.front, box.base.from), frame.corner(box.front, box.top),
                       frame.corner(box.back, box.top)};
  rectangle.area = frame.area(box) / frame.squared_length();
  return rectangle;
}

using ExactCorners = std::array<std::array<Rational, 2>, 4>;
using RoundedCorners = std::array<std::array<double, 2>, 4>;

/// Whether the rounded corners are the exact ones, or make a convex polygon round them.
bool encloses(const RoundedCorners& rounded, const ExactCorners& exact) {
  ExactCorners outer;
  for (std::size_t i = 0; i < 4; ++i)
    outer[i] = {to_rational(rounded[i][0]), to_rational(rounded[i][1])};
  for (std::size_t i = 0; i < 4 && outer != exact; ++i) {
    const auto side = [&](const std::array<Rational, 2>& point) {
      return RationalKernel::orient2d(outer[i].data(), outer[(i + 1) % 4].data(), point.data());
    };
    if (side(outer[(i + 2) % 4]) != Sign::positive) return false;
    for (const auto& corner : exact) {
      if (side(corner) == Sign::negative) return false;
    }
  }
  return true;
}

/// The nearest doubles, moved outwards along the diagonals by a step that doubles until they
/// enclose the rectangle.
RoundedCorners enclosing_corners(const ExactCorners& exact) {
  std::array<Rational, 2> along = {exact[1][0] - exact[0][0], exact[1][1] - exact[0][1]};
  if (along[0] == 0 && along[1] == 0) along[0] = 1;
  const Rational size = abs(along[0]) + abs(along[1]);
  std::array<Rational, 2> outward = {(along[1] - along[0]) / size, (-along[0] - along[1]) / size};
  double largest = std::numeric_limits<double>::min();
  for (Rational step = 0;; step = step == 0 ? to_rational(largest * 0x1p-52) : Rational(2 * step)) {
    RoundedCorners rounded;
    for (std::size_t i = 0; i < 4; ++i) {
      for (std::size_t axis = 0; axis < 2; ++axis) {
        rounded[i][axis] = to_double(exact[i][axis] + step * outward[axis]);
        largest = std::max(largest, std::abs(rounded[i][axis]));
      }
      outward = {Rational(-outward[1]), outward[0]};
    }
    if (!is_finite(largest) || encloses(rounded, exact)) return rounded;
  }
}

}  // namespace

template <WideCoordinate T>
Sign compare_heights(const Box<T>& a, const Box<T>& b) {
  return filtered_sign([&]<class Number>() -> Number {
    const EdgeFrame<Number, T> frame_a(a.base);
    const EdgeFrame<Number, T> frame_b(b.base);
    const Number height_a = frame_a.height(a.top);
    const Number height_b = frame_b.height(b.top);
    return height_a * height_a * frame_b.squared_length() -
           height_b * height_b * frame_a.squared_length();
  });
}

template <WideCoordinate T>
Sign compare_areas(const Box<T>& a, const Box<T>& b) {
  return filtered_sign([&]<class Number>() -> Number {
    const EdgeFrame<Number, T> frame_a(a.base);
    const EdgeFrame<Number, T> frame_b(b.base);
    return frame_a.area(a) * frame_b.squared_length() - frame_b.area(b) * frame_a.squared_length();
  });
}

template <WideCoordinate T>
double rounded_distance(const T* a, const T* b, std::size_t dimension) {
  return rounded_root(squared_distance(a, b, dimension));
}

template <WideCoordinate T>
Width width_of(const ConvexPolygon<T>& polygon, const FlushBox<T>& strip) {
  return {{polygon.index(strip.edge), polygon.index(strip.edge + 1)},
          polygon.index(strip.top),
          rounded_root(squared_height(strip.box))};
}

template <WideCoordinate T>
Rectangle<double> rounded_rectangle(const ConvexPolygon<T>& polygon, const FlushBox<T>& flush) {
  const Rectangle<Rational> exact = exact_rectangle(polygon, flush);
  Rectangle<double> rounded = {.edge = exact.edge, .area = to_double(exact.area)};
  rounded.corners = enclosing_corners(exact.corners);
  return rounded;
}

}  // namespace detail

template <WideCoordinate T>
Width width(const Hull<T>& hull) {
  return width(hull, detail::InlineKernel<T>());
}

template <WideCoordinate T>
Rational exact_squared_width(const Hull<T>& hull) {
  const detail::StandardFloatState state;
  const auto polygon = detail::checked_polygon("width", hull);
  return detail::squared_height(detail::narrowest_strip(detail::InlineKernel<T>(), polygon).box);
}

template <WideCoordinate T>
Rectangle<Rational> exact_minimum_area_rectangle(const Hull<T>& hull) {
  const detail::StandardFloatState state;
  const auto polygon = detail::checked_polygon("minimum_area_rectangle", hull);
  return detail::exact_rectangle(polygon, detail::smallest_box(detail::InlineKernel<T>(), polygon));
}

template <WideCoordinate T>
Rectangle<double> minimum_area_rectangle(const Hull<T>& hull) {
  return minimum_area_rectangle(hull, detail::InlineKernel<T>());
}

#define KEEL_INSTANTIATE(T)                                                                     \
  template Sign detail::compare_heights(const detail::Box<T>&, const detail::Box<T>&);          \
  template Sign detail::compare_areas(const detail::Box<T>&, const detail::Box<T>&);            \
  template double detail::rounded_distance(const T*, const T*, std::size_t);                    \
  template Width detail::width_of(const detail::ConvexPolygon<T>&, const detail::FlushBox<T>&); \
  template Rectangle<double> detail::rounded_rectangle(const detail::ConvexPolygon<T>&,         \
                                                       const detail::FlushBox<T>&);             \
  template Width width(const Hull<T>&);                                                         \
  template Rational exact_squared_width(const Hull<T>&);                                        \
  template Rectangle<Rational> exact_minimum_area_rectangle(const Hull<T>&);                    \
  template Rectangle<double> minimum_area_rectangle(const Hull<T>&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
