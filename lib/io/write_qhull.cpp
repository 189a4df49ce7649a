// The layouts of qconvex's options Fx, i, n and o. Qhull orients a facet so that the inside is on
// its positive side. That is keel's order in even dimensions, and the reverse in odd ones.

#include <algorithm>
#include <cmath>

#include "io/writers.hpp"
#include "keel/error.hpp"
#include "keel/rational.hpp"

namespace keel::detail::io {
namespace {

void write_qhull_facets(TextOutput& out, const IndexTable& facets, std::size_t dimension,
                        bool with_sizes) {
  std::vector<Index> row;
  for (const auto facet : facets) {
    row.assign(facet.begin(), facet.end());
    if (dimension == 3) {
      std::reverse(row.begin() + 1, row.end());
    } else if (dimension % 2 == 1) {
      std::swap(row[0], row[1]);
    }
    if (with_sizes) out << row.size() << ' ';
    out.join(row, " ");
    out << '\n';
  }
}

template <WideCoordinate T>
Hyperplane outward_plane(const Hull<T>& hull, std::span<const Index> simplex) {
  std::vector<const T*> corners;
  for (const Index vertex : simplex) corners.push_back(hull.point(vertex));
  const auto plane = hyperplane_through<T>(corners);
  if (!plane) throw std::logic_error("a simplex of the hull is flat");
  return simplex.size() % 2 == 0 ? plane->flipped() : *plane;
}

template <WideCoordinate T>
void write_qhull_planes(TextOutput& out, const Hull<T>& hull, bool of_simplices) {
  const std::size_t count = of_simplices ? hull.simplices().size() : hull.facets().size();
  out << hull.ambient_dimension() + 1 << '\n' << count << '\n';
  for (std::size_t i = 0; i < count; ++i) {
    const Hyperplane plane =
        of_simplices ? outward_plane(hull, hull.simplices()[i]) : hull.hyperplane(i);
    out.join(plane.normal().data(), plane.dimension(), " ");
    out << ' ' << plane.offset() << '\n';
  }
}

template <WideCoordinate T>
void write_qhull_off(TextOutput& out, PointView<T> points, const Hull<T>& hull, bool of_simplices) {
  const std::size_t dimension = points.dimension();
  const IndexTable& facets = of_simplices ? hull.simplices() : hull.facets();
  std::size_t ridge_sides = facets.size() * dimension;
  if (!of_simplices) {
    ridge_sides = 0;
    for (const auto neighbours : hull.neighbours()) ridge_sides += neighbours.size();
  }
  // The extremes are among the vertices, so any coordinate too large shows before the writing
  // starts.
  for (const Index vertex : hull.vertices())
    std::for_each_n(points[vertex], dimension, rounded_for_output<T>);
  out << dimension << '\n'
      << points.size() << ' ' << facets.size() << ' ' << ridge_sides / 2 << '\n';
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < dimension; ++axis) {
      out << rounded_for_output(points[i][axis]) << (axis + 1 < dimension ? ' ' : '\n');
    }
  }
  write_qhull_facets(out, facets, dimension, true);
}

}  // namespace

template <WideCoordinate T>
void write_qhull(TextOutput& out, PointView<T> points, const Hull<T>& hull,
                 const HullWriteOptions& options) {
  if (options.format == OutputFormat::qhull_fx) {
    out << hull.vertices().size() << '\n';
    out.join(hull.vertices(), "\n");
    if (!hull.vertices().empty()) out << '\n';
    return;
  }
  const std::size_t dimension = hull.ambient_dimension();
  if (dimension < 2 || hull.dimension() != static_cast<int>(dimension)) {
    throw Error(
        "the format " + std::string(name_of(options.format)) +
        " needs a hull that is not flat, in 2 dimensions or more, and this one has dimension " +
        std::to_string(hull.dimension()) + " in " + std::to_string(dimension) +
        "; qhull-fx and json hold any hull");
  }
  // Above three dimensions only simplices have an orientation, and layout i has rows of no other
  // size.
  const bool simplicial = std::all_of(hull.facets().begin(), hull.facets().end(),
                                      [&](auto facet) { return facet.size() == dimension; });
  const bool of_simplices =
      options.triangulate ||
      (dimension > 3 && (simplicial || options.format == OutputFormat::qhull_i));
  if (options.format == OutputFormat::qhull_n) return write_qhull_planes(out, hull, of_simplices);
  if (options.format == OutputFormat::qhull_o)
    return write_qhull_off(out, points, hull, of_simplices);
  const IndexTable& facets = of_simplices ? hull.simplices() : hull.facets();
  out << facets.size() << '\n';
  write_qhull_facets(out, facets, dimension, false);
}

template void write_qhull(TextOutput&, PointView<double>, const Hull<double>&,
                          const HullWriteOptions&);
template void write_qhull(TextOutput&, PointView<std::int64_t>, const Hull<std::int64_t>&,
                          const HullWriteOptions&);
template void write_qhull(TextOutput&, PointView<Rational>, const Hull<Rational>&,
                          const HullWriteOptions&);

}  // namespace keel::detail::io
