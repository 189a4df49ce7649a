#include "keel/convex/contact.hpp"

#include <string>

#include "convex/contact/penetration.hpp"
#include "convex/gap.hpp"
#include "hull/hull_data.hpp"
#include "keel/detail/convex/arguments.hpp"
#include "keel/detail/platform/float_state.hpp"
#include "kernel/float_bits.hpp"

namespace keel {
namespace detail::floating {
namespace {

/// A distance from doubles is used if its two bounds are this close, as a share of it.
constexpr double distance_accuracy = 0x1p-31;

Body body_of(const Hull<double>& hull, const Pose& pose) {
  const HullData<double>& data = data_of(hull);
  double reach = data.reach.load(std::memory_order_relaxed);
  if (reach == 0) {
    reach = largest_magnitude(data.coordinates);
    data.reach.store(reach, std::memory_order_relaxed);
  }
  return {hull.vertex_points(), pose, reach};
}

void require_finite_pose(std::string_view query, const char* which, const Pose& pose) {
  bool is_good = true;
  for (std::size_t row = 0; row < 3; ++row) {
    is_good = is_good && is_finite(pose.translation[row]);
    for (const double x : pose.rotation[row]) is_good = is_good && is_finite(x);
  }
  if (!is_good) refuse(query, std::string(which) + " pose has a number that is NaN or infinite");
}

void require_bodies(std::string_view query, const Hull<double>& a, const Pose& pose_a,
                    const Hull<double>& b, const Pose& pose_b) {
  require_same_space(query, a, b);
  if (!fits(a, 2) && !fits(a, 3)) {
    refuse(query, "needs points with 2 or 3 coordinates, but these have " +
                      std::to_string(a.ambient_dimension()));
  }
  require_finite_pose(query, "the first", pose_a);
  require_finite_pose(query, "the second", pose_b);
}

std::optional<Gap> exact_gap(const Difference& difference, const DifferenceCorral& guess,
                             Goal goal) {
  std::vector<IndexPair> start;
  for (std::size_t i = 0; i < guess.size(); ++i) start.push_back(guess.label(i));
  return find_gap<double>({difference.a().points, &difference.a().pose},
                          {difference.b().points, &difference.b().pose}, goal, start);
}

void set_touching_points(const Difference& difference, const DifferenceCorral& corral,
                         Contact& contact) {
  for (std::size_t i = 0; i < corral.size(); ++i) {
    contact.on_a = contact.on_a + corral.weight(i) * difference.a().posed(corral.label(i)[0]);
    contact.on_b = contact.on_b + corral.weight(i) * difference.b().posed(corral.label(i)[1]);
  }
}

/// The corral's weights give a point of the difference, and so bound the distance from above.
std::optional<Contact> accurate_gap(const Difference& difference, const Approach& found) {
  const DifferenceCorral& corral = found.corral;
  Vec3 step = {};
  for (std::size_t i = 0; i < corral.size(); ++i) {
    step = step + corral.weight(i) * vec3(corral.point(i));
  }
  const double at_most = length(step) + 4 * Difference::vertex_error;
  if (!(at_most - found.at_least <= distance_accuracy * found.at_least)) return std::nullopt;
  const Vec3 nearest = vec3(corral.nearest());
  Contact contact = {.distance = length(nearest) / difference.scale(), .normal = unit(-nearest)};
  set_touching_points(difference, corral, contact);
  return contact;
}

Contact rounded_gap(const Gap& gap) {
  const Rational square = inner_product(gap.step, gap.step);
  Contact contact = {.distance = std::max(rounded_root(square), tiniest)};
  for (std::size_t axis = 0; axis < gap.step.size(); ++axis) {
    contact.normal[axis] =
        -to_double(times_power_of_two(gap.step[axis], -binary_exponent(square) / 2));
    contact.on_a[axis] = to_double(gap.on_a[axis]);
    contact.on_b[axis] = to_double(gap.on_a[axis] - gap.step[axis]);
  }
  normalize(contact.normal);
  return contact;
}

Contact overlap(const Difference& difference, const DifferenceCorral& start) {
  const WayOut way = nearest_way_out(difference, start);
  Contact contact = {
      .meet = true, .penetration = way.depth / difference.scale(), .normal = way.normal};
  // The deepest points are those nearest to a place just outside that plane.
  const double outside = 0x1p-20 * way.extent + Difference::vertex_error;
  const Vec3 beyond = (way.depth + outside) * way.normal;
  set_touching_points(difference, approach(difference, beyond, Until::nearest).corral, contact);
  return contact;
}

/// For numbers out of range: poses the points exactly, and scales them to about 1.
Contact rescaled_overlap(const Body& a, const Body& b) {
  std::vector<Rational> exact;
  for (const Body* body : {&a, &b}) {
    const Placed<double> placed = {body->points, &body->pose};
    for (Index i = 0; i < body->points.size(); ++i) {
      for (Rational& x : placed.at(i)) exact.push_back(std::move(x));
    }
  }
  Rational largest = 0;
  for (const Rational& x : exact) largest = std::max(largest, Rational(abs(x)));
  if (largest == 0) return {.meet = true, .normal = {1, 0, 0}};
  const long exponent = binary_exponent(largest);
  std::vector<double> scaled;
  scaled.reserve(exact.size());
  for (const Rational& x : exact) scaled.push_back(to_double(times_power_of_two(x, -exponent)));
  const std::size_t dimension = a.points.dimension();
  const Pose none;
  const Body small_a = {{scaled.data(), a.points.size(), dimension}, none, 2};
  const Body small_b = {
      {&scaled[a.points.size() * dimension], b.points.size(), dimension}, none, 2};
  Contact contact = overlap({small_a, small_b}, DifferenceCorral());
  contact.penetration = std::scalbln(contact.penetration, exponent);
  for (Vec3* point : {&contact.on_a, &contact.on_b}) {
    for (double& x : *point) x = std::scalbln(x, exponent);
  }
  return contact;
}

Contact contact_of(const Difference& difference) {
  Approach found;
  if (difference.is_in_range()) {
    found = approach(difference, {}, Until::nearest);
    if (const std::optional<Contact> apart = accurate_gap(difference, found)) return *apart;
    if (holds_origin(difference, found.corral)) return overlap(difference, found.corral);
  }
  if (const auto gap = exact_gap(difference, found.corral, Goal::shortest_step)) {
    return rounded_gap(*gap);
  }
  return difference.is_in_range() ? overlap(difference, found.corral)
                                  : rescaled_overlap(difference.a(), difference.b());
}

bool meet(const Difference& difference) {
  if (!difference.is_in_range()) return !exact_gap(difference, DifferenceCorral(), Goal::any_gap);
  const Approach found = approach(difference, {}, Until::separated);
  if (found.at_least > 0) return false;
  return holds_origin(difference, found.corral) ||
         !exact_gap(difference, found.corral, Goal::any_gap);
}

}  // namespace
}  // namespace detail::floating

bool collide(const Hull<double>& a, const Pose& pose_a, const Hull<double>& b, const Pose& pose_b) {
  using namespace detail::floating;
  const detail::StandardFloatState state;
  require_bodies("collide", a, pose_a, b, pose_b);
  if (a.dimension() < 0 || b.dimension() < 0) return false;
  return meet({body_of(a, pose_a), body_of(b, pose_b)});
}

Contact contact(const Hull<double>& a, const Pose& pose_a, const Hull<double>& b,
                const Pose& pose_b) {
  using namespace detail::floating;
  const detail::StandardFloatState state;
  require_bodies("contact", a, pose_a, b, pose_b);
  if (a.dimension() < 0) detail::refuse("contact", "the first hull has no points");
  if (b.dimension() < 0) detail::refuse("contact", "the second hull has no points");
  return contact_of({body_of(a, pose_a), body_of(b, pose_b)});
}

}  // namespace keel
