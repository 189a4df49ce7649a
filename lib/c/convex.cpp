// Measures, bounds and collisions of hulls.

#include <algorithm>

#include "c/call.hpp"
#include "c/hull.hpp"
#include "convex/floating/vertex_graph.hpp"
#include "keel/convex/bounds.hpp"
#include "keel/convex/contact.hpp"
#include "keel/convex/mesh.hpp"
#include "keel/convex/minkowski.hpp"
#include "keel/hull/mass.hpp"

namespace api = keel::detail::c_api;

namespace keel::detail::c_api {
namespace {

const Hull<double>& given_hull(const keel_hull* hull) { return required(hull, "hull").result; }

Pose given_pose(const keel_pose* given) {
  Pose pose;
  for (std::size_t row = 0; row < 3 && given != nullptr; ++row) {
    std::copy_n(given->rotation[row], 3, pose.rotation[row].begin());
    pose.translation[row] = given->translation[row];
  }
  return pose;
}

/// For a call whose output is an array of the caller's, which is not changed if it fails.
template <std::invocable Compute>
keel_status fill(const char* function, double* output, const Compute& compute) {
  bool done = false;
  return answer(function, &done, [&] {
    required(output, "the output");
    std::ranges::copy(compute(), output);
    return true;
  });
}

}  // namespace
}  // namespace keel::detail::c_api

keel_status keel_hull_planes(const keel_hull* hull, double* planes) {
  return api::fill(__func__, planes, [&] { return keel::enclosing_planes(api::given_hull(hull)); });
}

keel_status keel_hull_mass(const keel_hull* hull, double* centroid, double inertia[9]) {
  return api::fill(__func__, centroid, [&] {
    const keel::MassProperties mass = keel::mass_properties(api::given_hull(hull));
    for (std::size_t row = 0; row < 3 && inertia != nullptr; ++row) {
      std::ranges::copy(mass.inertia[row], inertia + 3 * row);
    }
    return mass.centroid;
  });
}

keel_status keel_smallest_ball(const keel_points* points, const keel_options* options,
                               double* centre, double* radius) {
  return api::answer(__func__, radius, [&] {
    api::required(centre, "centre");
    const keel::WorkLimits limits = api::read_options(options).limits;
    const keel::BoundingBall ball = api::GivenPoints(points).visit(
        [&](auto view) { return keel::smallest_ball(view, limits); });
    std::ranges::copy(ball.centre, centre);
    return ball.radius;
  });
}

keel_status keel_smallest_box(const keel_hull* hull, const keel_options* options, keel_box* box) {
  return api::answer(__func__, box, [&] {
    const keel::WorkLimits limits = api::read_options(options).limits;
    const keel::BoundingBox found = keel::smallest_box(api::given_hull(hull), limits);
    keel_box copy = {};
    std::ranges::copy(found.centre, copy.centre);
    for (std::size_t i = 0; i < found.axes.size(); ++i)
      std::ranges::copy(found.axes[i], copy.axes[i]);
    std::ranges::copy(found.half_sizes, copy.half_sizes);
    copy.volume = found.volume;
    return copy;
  });
}

keel_status keel_narrowest_slab(const keel_hull* hull, const keel_options* options,
                                keel_slab* slab) {
  return api::answer(__func__, slab, [&] {
    const keel::BoundingSlab found =
        keel::narrowest_slab(api::given_hull(hull), api::read_options(options).limits);
    keel_slab copy = {{}, found.low, found.high, found.width};
    std::ranges::copy(found.normal, copy.normal);
    return copy;
  });
}

keel_status keel_collide(const keel_hull* a, const keel_pose* pose_a, const keel_hull* b,
                         const keel_pose* pose_b, int* meet) {
  return api::answer(__func__, meet, [&] {
    return int{keel::collide(api::given_hull(a), api::given_pose(pose_a), api::given_hull(b),
                             api::given_pose(pose_b))};
  });
}

keel_status keel_find_contact(const keel_hull* a, const keel_pose* pose_a, const keel_hull* b,
                              const keel_pose* pose_b, keel_contact* contact) {
  return api::answer(__func__, contact, [&] {
    const keel::Contact found = keel::contact(api::given_hull(a), api::given_pose(pose_a),
                                              api::given_hull(b), api::given_pose(pose_b));
    keel_contact copy = {int{found.meet}, found.distance, found.penetration, {}, {}, {}};
    std::ranges::copy(found.normal, copy.normal);
    std::ranges::copy(found.on_a, copy.on_a);
    std::ranges::copy(found.on_b, copy.on_b);
    return copy;
  });
}

keel_status keel_minkowski_sum(const keel_hull* a, const keel_hull* b, const keel_options* options,
                               keel_hull** sum) {
  return api::answer(__func__, sum, [&] {
    const keel::WorkLimits limits = api::read_options(options).limits;
    return new keel_hull{keel::detail::floating::self_indexed(
        keel::minkowski_sum(api::given_hull(a), api::given_hull(b), limits).hull)};
  });
}
