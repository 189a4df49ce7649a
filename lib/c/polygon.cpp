#include <mutex>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "c/arrays.hpp"
#include "c/call.hpp"
#include "keel/detail/watch.hpp"
#include "keel/polygon/triangulate.hpp"

namespace api = keel::detail::c_api;

struct keel_polygon_triangulation {
  explicit keel_polygon_triangulation(keel::PolygonTriangulation made) : result(std::move(made)) {
    for (const keel::ExactPoint& point : result.added_points()) {
      for (const double coordinate : point.rounded()) added_points.push_back(coordinate);
    }
  }

  /// PolygonTriangulation::neighbours() keeps nothing, so its table is kept here.
  const keel::IndexTable& linked() const {
    const std::scoped_lock lock(mutex);
    if (!links) links = result.neighbours();
    return *links;
  }

  keel::PolygonTriangulation result;
  std::vector<double> added_points;
  api::FlatTable triangles;
  api::FlatTable neighbours;
  mutable std::mutex mutex;
  mutable std::optional<keel::IndexTable> links;
};

namespace keel::detail::c_api {
namespace {

/// The sizes of the runs into which `total` items are cut. Null stands for a single run.
std::vector<std::size_t> read_sizes(const std::size_t* sizes, std::size_t count, std::size_t total,
                                    const char* name, const char* items) {
  if (sizes == nullptr) {
    if (count != 0) throw_null(name);
    return std::vector<std::size_t>(total == 0 ? 0 : 1, total);
  }
  const auto refuse = [&](const std::string& fault) { throw InvalidArgument(name + fault); };
  const std::string all = "the " + std::to_string(total) + ' ' + items;
  if (count > total) refuse(" has more entries than " + all);
  std::size_t left = total;
  for (std::size_t i = 0; i < count; ++i) {
    if (sizes[i] == 0) refuse('[' + std::to_string(i) + "] is 0");
    if (sizes[i] > left) refuse(" adds up to more than " + all);
    left -= sizes[i];
  }
  if (left != 0) refuse(" adds up to less than " + all);
  return {sizes, sizes + count};
}

template <Coordinate T>
Polygon read_rings(const keel_polygon& given, PointView<T> points) {
  const std::vector<std::size_t> rings =
      read_sizes(given.ring_sizes, given.ring_count, points.size(), "ring_sizes", "points");
  const std::vector<std::size_t> parts =
      read_sizes(given.part_sizes, given.part_count, rings.size(), "part_sizes", "rings");
  Polygon polygon;
  for (const std::size_t rings_in_part : parts) {
    for (std::size_t i = 0; i < rings_in_part; ++i) {
      const PointView<T> ring(points[polygon.points().size()], rings[polygon.ring_count()], 2,
                              points.stride_bytes());
      if (i == 0) {
        polygon.add_part(ring);
      } else {
        polygon.add_hole(ring);
      }
    }
  }
  return polygon;
}

Polygon read_polygon(const keel_polygon* given) {
  const GivenPoints points(&required(given, "polygon").points);
  points.require_planar();
  return points.visit([&](auto view) { return read_rings(*given, view); });
}

TriangulateOptions read_triangulate_flags(unsigned flags) {
  constexpr unsigned even_odd = KEEL_TRIANGULATE_EVEN_ODD;
  constexpr unsigned well_shaped = KEEL_TRIANGULATE_DELAUNAY;
  if (const unsigned unknown = flags & ~(even_odd | well_shaped); unknown != 0) {
    throw InvalidArgument("the flags " + std::to_string(unknown) + " are unknown");
  }
  TriangulateOptions options;
  if ((flags & even_odd) != 0) options.fill = FillRule::even_odd;
  if ((flags & well_shaped) != 0) options.algorithm = TriangulateAlgorithm::delaunay;
  return options;
}

}  // namespace
}  // namespace keel::detail::c_api

keel_status keel_triangulate(const keel_polygon* polygon, unsigned flags,
                             const keel_options* options,
                             keel_polygon_triangulation** triangulation) {
  return api::answer(__func__, triangulation, [&] {
    const keel::WorkLimits limits = api::read_options(options).limits;
    const keel::TriangulateOptions method = api::read_triangulate_flags(flags);
    const keel::Polygon region = api::read_polygon(polygon);
    return new keel_polygon_triangulation(keel::detail::under_limits(limits, [&] {
      keel::PolygonTriangulation result = keel::triangulate(region, method);
      keel::detail::check_result_size(limits, result.triangles().size(), "triangles");
      return result;
    }));
  });
}

void keel_polygon_triangulation_free(keel_polygon_triangulation* triangulation) {
  delete triangulation;
}

keel_status keel_polygon_triangulation_triangles(const keel_polygon_triangulation* triangulation,
                                                 keel_table* triangles) {
  return api::answer(__func__, triangles, [&] {
    const keel_polygon_triangulation& self = api::required(triangulation, "triangulation");
    return self.triangles.equal_rows(self.result.triangles());
  });
}

keel_status keel_polygon_triangulation_neighbours(const keel_polygon_triangulation* triangulation,
                                                  keel_table* neighbours) {
  return api::answer(__func__, neighbours, [&] {
    const keel_polygon_triangulation& self = api::required(triangulation, "triangulation");
    return self.neighbours.equal_rows(self.linked());
  });
}

keel_status keel_polygon_triangulation_added_points(const keel_polygon_triangulation* triangulation,
                                                    keel_points* points) {
  return api::answer(__func__, points, [&] {
    const std::vector<double>& added = api::required(triangulation, "triangulation").added_points;
    return keel_doubles(added.data(), added.size() / 2, 2);
  });
}
