#include "convex/floating/planes.hpp"

#include <string>

#include "keel/error.hpp"
#include "kernel/float_bits.hpp"

namespace keel::detail::floating {
namespace {

/// Sets `area` for a face of `edge_count` dimensions, by Gram-Schmidt on its longest edges.
void area_by_elimination(const UnitFrame& frame, std::span<const Index> face,
                         std::size_t edge_count, const double* inside, std::span<double> area) {
  const std::size_t width = frame.width();
  std::vector<double> edges;
  edges.reserve(face.size() * width);
  for (const Index vertex : face.subspan(1)) {
    for (std::size_t axis = 0; axis < width; ++axis) {
      edges.push_back(frame[vertex][axis] - frame[face[0]][axis]);
    }
  }
  for (std::size_t axis = 0; axis < width; ++axis) area[axis] = frame[face[0]][axis] - inside[axis];
  double measure = 1;
  for (std::size_t done = 0; done < edge_count * width; done += width) {
    double longest = 0;
    for (std::size_t at = done; at < edges.size(); at += width) {
      const double square = dot(&edges[at], &edges[at], width);
      if (square <= longest) continue;
      longest = square;
      if (at != done) std::swap_ranges(&edges[at], &edges[at] + width, &edges[done]);
    }
    measure *= std::sqrt(longest);
    const std::span<double> pivot = std::span(edges).subspan(done, width);
    normalize(pivot);
    for (std::size_t at = done + width; at < edges.size(); at += width) {
      add_scaled(&edges[at], -dot(&edges[at], pivot.data(), width), pivot.data(), width);
    }
  }
  orthogonalize(area, std::span(edges).first(edge_count * width));
  normalize(area);
  for (double& x : area) x *= measure;
}

}  // namespace

/// Each coordinate of the cross product is off by at most 4u times the sum of its two products'
/// magnitudes. Where those sums are under 32 times the largest coordinate, that is 2^-46 of it.
/// The corner opposite the longest side cancels least.
Vec3 triangle_normal(const double* a, const double* b, const double* c) {
  std::array<Vec3, 3> sides = {vec3(b) - vec3(a), vec3(c) - vec3(b), vec3(a) - vec3(c)};
  const auto size = [](const Vec3& side) { return dot(side, side); };
  std::ranges::rotate(sides, std::ranges::max_element(sides, {}, size));
  const Vec3& p = sides[1];
  const Vec3& q = sides[2];
  const Vec3 normal = cross(p, q);
  const Vec3 sums = {std::abs(p[1] * q[2]) + std::abs(p[2] * q[1]),
                     std::abs(p[2] * q[0]) + std::abs(p[0] * q[2]),
                     std::abs(p[0] * q[1]) + std::abs(p[1] * q[0])};
  const double largest = largest_magnitude(normal);
  if (largest > 0x1p-900 && is_finite(sums[0] + sums[1] + sums[2]) &&
      largest_magnitude(sums) / 32 < largest) {
    return unit(normal);
  }
  const std::array<const double*, 3> corners = {a, b, c};
  const std::optional<Hyperplane> plane = hyperplane_through<double>(corners);
  return plane ? vec3(plane->normal().data()) : Vec3();
}

void facet_normal(const Hull<double>& hull, std::size_t facet, std::span<double> normal) {
  const PointView<double> points = hull.vertex_points();
  const std::span<const Index> row = hull.facets()[facet];
  if (hull.dimension() == 3 && points.dimension() == 3) {
    const std::size_t third = row.size() / 3;
    std::ranges::copy(triangle_normal(points[row[0]], points[row[third]], points[row[2 * third]]),
                      normal.begin());
    return;
  }
  if (hull.dimension() == 2 && points.dimension() == 2) {
    normal[0] = points[row[1]][1] - points[row[0]][1];
    normal[1] = points[row[0]][0] - points[row[1]][0];
    if (is_finite(normal[0]) && is_finite(normal[1]) && normalize(normal.first(2))) return;
  }
  std::ranges::copy(hull.hyperplane(facet).normal(), normal.begin());
}

std::vector<double> area_vectors(const UnitFrame& frame, const IndexTable& faces, int dimension) {
  const std::size_t width = frame.width();
  const std::vector<double> inside = frame.mean();
  std::vector<double> areas(faces.size() * width);
  for (std::size_t f = 0; f < faces.size(); ++f) {
    const std::span<const Index> face = faces[f];
    const std::span<double> area = std::span(areas).subspan(f * width, width);
    if (dimension != 3 || width != 3) {
      area_by_elimination(frame, face, static_cast<std::size_t>(dimension - 1), inside.data(),
                          area);
      continue;
    }
    const Vec3 first = vec3(frame[face[0]]);
    for (std::size_t i = 2; i < face.size(); ++i) {
      const Vec3 part = cross(vec3(frame[face[i - 1]]) - first, vec3(frame[face[i]]) - first);
      add_scaled(area.data(), 1, part.data(), 3);
    }
  }
  return areas;
}

/// A sum of d products is off by at most d u times the sum of their magnitudes. Rounded points add
/// 2u, and the ends of the range are rounded once more. Twice d + 2 leaves room for a caller who
/// evaluates the plane in doubles.
double Heights::error_factor(const double* normal) const {
  const std::span<const double> all(normal, points_.dimension());
  const auto is_exact = [](double x) { return x == 0 || std::abs(x) == 1; };
  if (!are_rounded_ && std::ranges::all_of(all, is_exact) && dot(normal, normal, all.size()) == 1) {
    return 0;
  }
  return 2 * static_cast<double>(all.size() + 2) * roundoff;
}

/// Each product, and each rounded coordinate, may have underflowed.
double Heights::underflow_error(const double* normal, const double* point) const {
  bool is_zero = !are_rounded_;
  for (std::size_t axis = 0; axis < points_.dimension(); ++axis) {
    is_zero = is_zero && (normal[axis] == 0 || point[axis] == 0);
  }
  return is_zero ? 0 : 2 * static_cast<double>(points_.dimension() + 1) * tiniest;
}

inline Heights::Range Heights::of(const double* normal, const double* point, double factor) const {
  double sum = 0;
  double error = 0;
  const auto add_terms = [&](std::size_t count) {
    for (std::size_t axis = 0; axis < count; ++axis) {
      sum += normal[axis] * point[axis];
      error += std::abs(normal[axis] * point[axis]);
    }
  };
  points_.dimension() == 3 ? add_terms(3) : add_terms(points_.dimension());
  error *= factor;
  if (error < 0x1p-1000 && factor != 0) error += underflow_error(normal, point);
  return {sum - error, sum + error};
}

/// A path that never descends leads from any vertex to the top. So the search can leave out a
/// vertex that is certainly below another that it has met.
double Heights::top(const double* normal, Index start) {
  const double factor = error_factor(normal);
  Range best = of(normal, points_[start], factor);
  const auto take = [&](Index point) {
    const Range range = of(normal, points_[point], factor);
    require_fits_double(range.high, "a plane's distance from the origin");
    best = {std::max(best.low, range.low), std::max(best.high, range.high)};
    return range.high >= best.low;
  };
  if (graph_ == nullptr) {
    for (Index point = 0; point < points_.size(); ++point) take(point);
    return best.high;
  }
  take(start);
  seen_.clear();
  seen_.add(start);
  pending_.assign(1, start);
  while (!pending_.empty()) {
    const Index vertex = pending_.back();
    pending_.pop_back();
    for (const Index other : (*graph_)[vertex]) {
      if (seen_.add(other) && take(other)) pending_.push_back(other);
    }
  }
  return best.high;
}

double Heights::distance(const double* normal, double top, PointView<double> others,
                         std::span<const Index> chosen) const {
  const double factor = error_factor(normal);
  double gap = 0;
  for (const Index i : chosen) {
    const Range range = of(normal, others[i], factor);
    require_fits_double(range.high, "a plane's distance from the origin");
    gap = std::max({gap, top - range.low, range.high - top});
  }
  return gap * (1 + static_cast<double>(points_.dimension() + 8) * roundoff);
}

void append_plane(std::span<const double> normal, double top, std::vector<double>& planes) {
  for (const double x : normal) planes.push_back(x + 0.0);
  planes.push_back(0.0 - top);
}

void throw_too_large(const char* what) {
  throw Error(std::string(what) + " is too large for a double");
}

}  // namespace keel::detail::floating
