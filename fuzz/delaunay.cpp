// Every Delaunay algorithm and point location, against brute force or, for more points, CGAL.

#include "oracle/cgal_delaunay.hpp"
#include "support/bytes.hpp"
#include "support/delaunay_checks.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace keel::test;
  keel::fuzz::Bytes bytes(data, size);
  constexpr std::size_t dimensions[] = {2, 2, 2, 3, 3, 1, 4, 5};
  const std::size_t dimension = dimensions[bytes.index(std::size(dimensions))];
  const std::size_t most = dimension == 2 ? 40 : dimension == 3 ? 20 : 8;
  const NamedPoints points = keel::fuzz::decode_points(bytes, dimension, most);

  const auto result = keel::delaunay(points.view());
  SimplexSet expected;
  if (points.size() <= 8) {
    expected = brute_force_delaunay(points);
  } else if (static_cast<std::size_t>(result.dimension()) == dimension) {
    expected = simplex_set(dimension == 2 ? cgal_delaunay_2(points.view())
                                          : cgal_delaunay_3(points.view()));
  } else {
    expected = simplex_set(result.simplices());  // the validator and the other algorithms judge it
  }
  std::string fault = delaunay_fault(points, expected);
  if (fault.empty() && points.size() > 2) {
    const std::size_t kept = points.size() - 2;
    fault = location_fault(keel::delaunay(keel::PointView(points[0], kept, dimension)),
                           {"probes", dimension, {points[kept], points[points.size()]}});
  }
  if (!fault.empty()) keel::fuzz::fail(fault, points);
  return 0;
}
