#include "kernel/construction.hpp"

// The recipes. In each, the first operand, a, is the origin.

namespace keel {

using namespace detail;

namespace {

template <Ring N>
N whole_number(int value) {
  if constexpr (std::same_as<N, Approx>) {
    return {static_cast<double>(value), 0};
  } else {
    return N(value);
  }
}

template <Ring N>
N dot_xy(const std::array<N, 2>& a, const std::array<N, 2>& b) {
  return a[0] * b[0] + a[1] * b[1];
}

struct MidpointRecipe {
  static constexpr std::size_t operands = 2;
  static constexpr const char* undefined = "";

  template <Ring N>
  static Homogeneous<N> offset(const Rows<N, 1, 2>& rows) {
    return {rows[0][0], rows[0][1], whole_number<N>(2)};
  }
};

struct SquareCentreRecipe : MidpointRecipe {
  template <Ring N>
  static Homogeneous<N> offset(const Rows<N, 1, 2>& rows) {
    const auto& [x, y] = rows[0];
    return {x - y, x + y, whole_number<N>(2)};
  }
};

/// Cramer's rule on 2 b·p = b·b and 2 c·p = c·c.
struct CircumcentreRecipe {
  static constexpr std::size_t operands = 3;
  static constexpr const char* undefined = "collinear points have no circumcentre";

  template <Ring N>
  static Homogeneous<N> offset(const Rows<N, 2, 2>& rows) {
    const auto& [b, c] = rows;
    const N bb = dot_xy(b, b);
    const N cc = dot_xy(c, c);
    const N area = minor_xy(b, c);
    return {bb * c[1] - cc * b[1], cc * b[0] - bb * c[0], area + area};
  }
};

/// p = t b, with det(p - c, d - c) = 0.
struct LineCrossingRecipe {
  static constexpr std::size_t operands = 4;
  static constexpr const char* undefined =
      "the lines have no single crossing: they are parallel, or one is given by two equal points";

  template <Ring N>
  static Homogeneous<N> offset(const Rows<N, 3, 2>& rows) {
    const auto& [b, c, d] = rows;
    const std::array<N, 2> along{d[0] - c[0], d[1] - c[1]};
    const N t = minor_xy(c, along);
    return {t * b[0], t * b[1], minor_xy(b, along)};
  }
};

/// p = c + t (d - c), with 2 b·p = b·b.
struct BisectorCrossingRecipe : LineCrossingRecipe {
  template <Ring N>
  static Homogeneous<N> offset(const Rows<N, 3, 2>& rows) {
    const auto& [b, c, d] = rows;
    const std::array<N, 2> along{d[0] - c[0], d[1] - c[1]};
    const std::array<N, 2> twice_b{b[0] + b[0], b[1] + b[1]};
    const N t = dot_xy(b, b) - dot_xy(twice_b, c);
    const N w = dot_xy(twice_b, along);
    return {c[0] * w + t * along[0], c[1] * w + t * along[1], w};
  }
};

}  // namespace

ExactPoint midpoint(const ExactPoint& a, const ExactPoint& b) {
  return construct<MidpointRecipe>({&a, &b});
}

ExactPoint circumcentre(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c) {
  return construct<CircumcentreRecipe>({&a, &b, &c});
}

ExactPoint line_crossing(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c,
                         const ExactPoint& d) {
  return construct<LineCrossingRecipe>({&a, &b, &c, &d});
}

ExactPoint detail::bisector_crossing(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c,
                                     const ExactPoint& d) {
  return construct<BisectorCrossingRecipe>({&a, &b, &c, &d});
}

ExactPoint detail::square_centre(const ExactPoint& a, const ExactPoint& b) {
  return construct<SquareCentreRecipe>({&a, &b});
}

}  // namespace keel
