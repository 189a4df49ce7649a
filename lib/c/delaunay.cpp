#include "keel/delaunay.hpp"

#include <string>
#include <vector>

#include "c/arrays.hpp"
#include "c/call.hpp"

namespace api = keel::detail::c_api;

struct keel_triangulation {
  keel::Triangulation<double> result;
  api::FlatTable simplices = {};
  api::FlatTable neighbours = {};
};

namespace keel::detail::c_api {
namespace {

DelaunayOptions read_delaunay_options(const keel_options* options) {
  const CallOptions given = read_options(options);
  return {.threads = given.threads, .limits = given.limits};
}

std::vector<IndexPair> read_segments(const keel_index* ends, std::size_t count) {
  if (count > max_points) {
    throw InvalidArgument(std::to_string(count) + " segments are more than the limit of " +
                          std::to_string(max_points));
  }
  if (count != 0 && ends == nullptr) throw_null("segments");
  std::vector<IndexPair> segments(count);
  for (std::size_t i = 0; i < count; ++i) segments[i] = {ends[2 * i], ends[2 * i + 1]};
  return segments;
}

}  // namespace
}  // namespace keel::detail::c_api

keel_status keel_delaunay(const keel_points* points, const keel_options* options,
                          keel_triangulation** triangulation) {
  return api::answer(__func__, triangulation, [&] {
    const keel::DelaunayOptions given = api::read_delaunay_options(options);
    return new keel_triangulation{
        api::GivenPoints(points).visit([&](auto view) { return keel::delaunay(view, given); })};
  });
}

keel_status keel_constrained_delaunay(const keel_points* points, const keel_index* segments,
                                      size_t segment_count, const keel_options* options,
                                      keel_triangulation** triangulation) {
  return api::answer(__func__, triangulation, [&] {
    const keel::DelaunayOptions given = api::read_delaunay_options(options);
    const api::GivenPoints sites(points);
    sites.require_planar();
    const std::vector<keel::IndexPair> pairs = api::read_segments(segments, segment_count);
    return new keel_triangulation{
        sites.visit([&](auto view) { return keel::constrained_delaunay(view, pairs, given); })};
  });
}

void keel_triangulation_free(keel_triangulation* triangulation) { delete triangulation; }

keel_status keel_triangulation_dimension(const keel_triangulation* triangulation, int* dimension) {
  return api::answer(__func__, dimension, [&] {
    return api::required(triangulation, "triangulation").result.dimension();
  });
}

keel_status keel_triangulation_simplices(const keel_triangulation* triangulation,
                                         keel_table* simplices) {
  return api::answer(__func__, simplices, [&] {
    const keel_triangulation& self = api::required(triangulation, "triangulation");
    return self.simplices.equal_rows(self.result.simplices());
  });
}

keel_status keel_triangulation_neighbours(const keel_triangulation* triangulation,
                                          keel_table* neighbours) {
  return api::answer(__func__, neighbours, [&] {
    const keel_triangulation& self = api::required(triangulation, "triangulation");
    return self.neighbours.equal_rows(self.result.neighbours());
  });
}

keel_status keel_triangulation_representatives(const keel_triangulation* triangulation,
                                               keel_table* representatives) {
  return api::answer(__func__, representatives, [&] {
    return api::column_of(api::required(triangulation, "triangulation").result.representatives());
  });
}
