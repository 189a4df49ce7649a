#include <optional>

#include "keel/convex/bounds.hpp"
#include "keel/convex/minkowski.hpp"
#include "support/exact_points.hpp"
#include "support/shape_checks.hpp"

namespace keel::test {
namespace {

/// The point of the support's flat that is equally far from all of it. Each point moves the centre
/// at right angles to the flat of those before.
std::optional<ExactRow> circumcentre_of(const ExactRows& support) {
  ExactRow centre = support[0];
  ExactRows basis;
  for (std::size_t i = 1; i < support.size(); ++i) {
    ExactRow lift = stepped(support[i], -1, support[0]);
    for (const ExactRow& b : basis) lift = stepped(lift, -evaluated(lift, b) / evaluated(b, b), b);
    if (evaluated(lift, lift) == 0) return std::nullopt;
    const ExactRow far = stepped(support[i], -1, centre);
    const ExactRow near = stepped(support[0], -1, centre);
    const Rational excess = evaluated(far, far) - evaluated(near, near);
    centre = stepped(centre, excess / (2 * evaluated(lift, lift)), lift);
    basis.push_back(lift);
  }
  return centre;
}

Rational squared_reach(const ExactRows& rows, const ExactRow& centre) {
  Rational greatest;
  for (const ExactRow& row : rows) {
    const ExactRow step = stepped(row, -1, centre);
    greatest = std::max(greatest, evaluated(step, step));
  }
  return greatest;
}

/// A ball that holds every point is the smallest if its centre is in the hull of some on its
/// boundary.
std::string ball_fault(const NamedPoints& points, const ExactRows& rows) {
  const BoundingBall ball = smallest_ball(points.view());
  ExactRows support;
  for (const Index i : ball.support) support.push_back(rows.at(i));
  const std::optional<ExactRow> centre = circumcentre_of(support);
  if (!centre || locate(convex_hull(support), *centre) != Location::inside) return "the support";
  const Rational least = squared_reach(support, *centre);
  if (squared_reach(rows, *centre) != least) return "a point is outside the support's ball";
  for (std::size_t axis = 0; axis < points.dimension; ++axis) {
    if (ball.centre.at(axis) != to_double((*centre)[axis])) return "the ball's centre";
  }
  const ExactRow rounded = exact_row(ball.centre.data(), points.dimension);
  if (squared_reach(rows, rounded) > squared(to_rational(ball.radius))) return "outside the ball";
  return is_root(ball.radius, least, rounding_at(largest_coordinate(points), 0x1p-48))
             ? ""
             : "the ball is loose";
}

Rational extent_along(const ExactRow& direction, const ExactRows& rows) {
  ExactRow heights;
  for (const ExactRow& row : rows) heights.push_back(evaluated(direction, row));
  return std::ranges::max(heights) - std::ranges::min(heights);
}

ExactRow crossed(const ExactRow& a, const ExactRow& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

/// Whether some box that lies on a facet and along one of its edges is clearly smaller.
bool is_beaten_by_flush_box(const BoundingBox& box, const Hull<double>& hull,
                            const Rational& slack) {
  const ExactRows rows = exact_rows(hull.vertex_points());
  Rational volume = 1;
  for (const double half : box.half_sizes) {
    volume *= std::max(Rational(), Rational(2 * to_rational(half) - slack));
  }
  for (const auto facet : hull.facets()) {
    const auto corner = [&](std::size_t i) { return exact_row(hull.point(facet[i]), 3); };
    const ExactRow u = stepped(corner(1), -1, corner(0));
    const ExactRow n = crossed(u, stepped(corner(2), -1, corner(0)));
    const ExactRow v = crossed(n, u);
    const Rational flush = extent_along(u, rows) * extent_along(v, rows) * extent_along(n, rows);
    if (flush / evaluated(v, v) < volume) return true;
  }
  return false;
}

std::string enclosing_box_fault(const Hull<double>& hull, const ExactRows& rows, double largest) {
  const std::size_t d = hull.ambient_dimension();
  const BoundingBox box = smallest_box(hull);
  const ExactRow centre = exact_row(box.centre.data(), d);
  const Rational slack = rounding_at(largest, 0x1p-44);
  for (std::size_t i = 0; i < d; ++i) {
    const ExactRow axis = exact_row(box.axes.at(i).data(), d);
    if (!is_unit(axis)) return "an axis of the box";
    for (std::size_t j = 0; j < i; ++j) {
      if (abs(evaluated(axis, exact_row(box.axes[j].data(), d))) > 0x1p-50) return "a skew box";
    }
    const Rational half = to_rational(box.half_sizes.at(i));
    for (const ExactRow& row : rows) {
      if (abs(evaluated(axis, stepped(row, -1, centre))) > half) return "outside the box";
    }
    if (2 * half > extent_along(axis, rows) + slack) return "the box is loose";
  }
  const bool is_beaten = d == 3 && hull.dimension() == 3 &&
                         is_beaten_by_flush_box(box, hull, rounding_at(largest, 0x1p-40));
  return is_beaten ? "a flush box is smaller" : "";
}

std::string slab_fault(const Hull<double>& hull, const ExactRows& rows, double largest) {
  const BoundingSlab slab = narrowest_slab(hull);
  const ExactRow normal = exact_row(slab.normal.data(), hull.ambient_dimension());
  for (const ExactRow& row : rows) {
    const Rational height = evaluated(normal, row);
    if (height < to_rational(slab.low) || height > to_rational(slab.high))
      return "outside the slab";
  }
  const Rational width = squared_depth(convex_hull(all_sums(rows, -1, rows)));
  if (!is_unit(normal) || !is_root(slab.width, width, rounding_at(slab.width, 0x1p-51))) {
    return "the width";
  }
  const Rational excess = to_rational(slab.high) - to_rational(slab.low) - to_rational(slab.width);
  return excess <= rounding_at(largest, 0x1p-45) ? "" : "the slab is loose";
}

std::string rectangle_fault(const Hull<double>& hull) {
  const Hull<double> rectangle = convex_hull(minimum_area_rectangle(hull).corners);
  const std::vector<Location> places = locate_each(rectangle, hull.vertex_points());
  return std::ranges::count(places, Location::outside) == 0 ? "" : "outside the rectangle";
}

ExactRows posed_rows(const NamedPoints& points, const Pose& pose) {
  ExactRows posed;
  for (const ExactRow& row : exact_rows(points.view())) {
    ExactRow& point = posed.emplace_back(exact_row(pose.translation.data(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      point[i] += evaluated(exact_row(pose.rotation[i].data(), row.size()), row);
    }
  }
  return posed;
}

double posed_size(const NamedPoints& points, const Pose& pose) {
  double size = 0;
  for (std::size_t i = 0; i < 3; ++i) {
    size = std::max(size, std::abs(pose.translation[i]));
    for (const double x : pose.rotation[i])
      size = std::max(size, std::abs(x) * largest_coordinate(points));
  }
  return size;
}

}  // namespace

std::string bounds_fault(const NamedPoints& points) {
  if (points.size() == 0) return "";
  const double largest = largest_coordinate(points);
  return unless_too_large(largest, [&] {
    std::string fault = ball_fault(points, exact_rows(points.view()));
    if (points.dimension > 3) return fault;
    const Hull<double> hull = convex_hull(points.view());
    const ExactRows rows = exact_rows(hull.vertex_points());
    fault += enclosing_box_fault(hull, rows, largest);
    if (points.dimension > 1) fault += slab_fault(hull, rows, largest);
    if (points.dimension == 2 && largest < 0x1p1000) fault += rectangle_fault(hull);
    return fault;
  });
}

std::string contact_fault(const NamedPoints& a, const Pose& pose_a, const NamedPoints& b,
                          const Pose& pose_b) {
  const std::size_t d = a.dimension;
  const Hull<double> hull_a = convex_hull(a.view());
  const Hull<double> hull_b = convex_hull(b.view());
  const bool meet = collide(hull_a, pose_a, hull_b, pose_b);
  if (a.size() == 0 || b.size() == 0) return meet ? "an empty hull collides" : "";
  const ExactRows rows_a = posed_rows(a, pose_a);
  const ExactRows rows_b = posed_rows(b, pose_b);
  const ExactRows steps = all_sums(rows_a, -1, rows_b);
  const Hull<Rational> difference = convex_hull(steps);
  const Contact found = contact(hull_a, pose_a, hull_b, pose_b);
  if (meet != (locate(difference, ExactRow(d)) != Location::outside)) return "collide";
  if (found.meet != meet || (found.distance == 0) != meet) return "whether they meet";
  const double largest = std::max(posed_size(a, pose_a), posed_size(b, pose_b));
  if (largest >= 0x1p1000) return "";

  const Rational error = rounding_at(largest, 1e-12);
  const Rational distance = squared_distance_to(difference, ExactRow(d));
  if (!is_root(found.distance, distance, rounding_at(found.distance, 1e-9))) return "the distance";
  if (!is_root(found.penetration, meet ? squared_depth(difference) : Rational(), error)) {
    return "the penetration";
  }
  const ExactRow normal = exact_row(found.normal.data(), d);
  if (!is_unit(normal)) return "the normal's length";
  const Rational gap = to_rational(found.distance) - to_rational(found.penetration);
  const Rational loose = rounding_at(largest, 1e-7);
  for (const ExactRow& step : steps) {
    if (evaluated(normal, step) > (meet ? error : loose) - gap) return "the normal is no way out";
  }
  const ExactRow on_a = exact_row(found.on_a.data(), d);
  const ExactRow on_b = exact_row(found.on_b.data(), d);
  if (squared_distance_to(convex_hull(rows_a), on_a) > squared(error) ||
      squared_distance_to(convex_hull(rows_b), on_b) > squared(error)) {
    return "a contact point is off its hull";
  }
  const ExactRow miss = stepped(stepped(on_a, gap, normal), -1, on_b);
  return evaluated(miss, miss) <= squared(loose) ? "" : "the contact points do not match";
}

std::string minkowski_fault(const NamedPoints& a, const NamedPoints& b) {
  return unless_too_large(
      std::max(largest_coordinate(a), largest_coordinate(b)), [&]() -> std::string {
        const MinkowskiSum sum = minkowski_sum(convex_hull(a.view()), convex_hull(b.view()));
        const ExactRows rows_a = exact_rows(a.view());
        const ExactRows rows_b = exact_rows(b.view());
        ExactRows sums;
        for (const auto& [i, j] : sum.terms) sums.push_back(stepped(rows_a.at(i), 1, rows_b.at(j)));
        for (const ExactRow& vertex :
             exact_rows(convex_hull(all_sums(rows_a, 1, rows_b)).vertex_points())) {
          if (std::ranges::find(sums, vertex) == sums.end())
            return "a vertex of the sum is missing";
        }
        for (const Index vertex : sum.hull.vertices()) {
          for (std::size_t axis = 0; axis < a.dimension; ++axis) {
            if (sum.hull.point(vertex)[axis] != to_double(sums.at(vertex)[axis])) return "a sum";
          }
        }
        return sum.hull.point_count() == sums.size() ? "" : "the number of terms";
      });
}

}  // namespace keel::test
