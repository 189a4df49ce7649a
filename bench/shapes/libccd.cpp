#include <benchmark/benchmark.h>
#include <ccd/ccd.h>

#include "convex/floating/vector.hpp"
#include "shapes/peers.hpp"

namespace keel::bench {
namespace {

struct PosedHull {
  PointView<double> vertices;
  const Pose* pose;
};

/// The scan that libccd leaves to its caller.
void posed_support(const void* object, const ccd_vec3_t* direction, ccd_vec3_t* found) {
  using namespace detail::floating;
  const auto& [vertices, pose] = *static_cast<const PosedHull*>(object);
  const auto& rows = pose->rotation;
  const Vec3 local =
      direction->v[0] * rows[0] + direction->v[1] * rows[1] + direction->v[2] * rows[2];
  std::size_t best = 0;
  double greatest = -infinity;
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    const double height = dot(local, vec3(vertices.data() + 3 * i));
    best = height > greatest ? i : best;
    greatest = std::max(greatest, height);
  }
  for (std::size_t k = 0; k < 3; ++k) {
    found->v[k] = dot(rows[k], vec3(vertices[best])) + pose->translation[k];
  }
}

}  // namespace

Race::Call libccd(const Hull<double>& a, const Hull<double>& b, const std::vector<Pose>& poses,
                  Query query) {
  ccd_t settings;
  CCD_INIT(&settings);
  settings.support1 = settings.support2 = posed_support;
  settings.max_iterations = 100;
  return [=] {
    const Pose still;
    const PosedHull first = {a.vertex_points(), &still};
    for (const Pose& pose : poses) {
      const PosedHull second = {b.vertex_points(), &pose};
      ccd_real_t depth = 0;
      ccd_vec3_t direction;
      ccd_vec3_t place;
      benchmark::DoNotOptimize(
          query == Query::collide
              ? ccdGJKIntersect(&first, &second, &settings)
              : ccdGJKPenetration(&first, &second, &settings, &depth, &direction, &place));
    }
  };
}

}  // namespace keel::bench
