// Edges between input points: a spanning tree, or a closest pair.

#include <cmath>

#include "io/geometry_writer.hpp"
#include "io/write_proximity.hpp"
#include "io/writers.hpp"
#include "keel/detail/kernel/owned_points.hpp"
#include "keel/detail/proximity/pair_order.hpp"
#include "keel/rational.hpp"

namespace keel::detail::io {
namespace {

using EdgeList = std::span<const IndexPair>;

std::string length_text(double length) {
  return std::isfinite(length) ? text_of(length) : "too large for a double";
}

void write_edges_obj(TextOutput& out, PointView<double> at, EdgeList edges) {
  for (std::size_t i = 0; i < at.size(); ++i) {
    (out << "v ").join(at[i], at.dimension(), " ");
    out << padding_to_space(at.dimension()) << '\n';
  }
  for (const auto [a, b] : edges) out << "l " << a + 1 << ' ' << b + 1 << '\n';
}

void write_edges_ply(TextOutput& out, PointView<double> at, EdgeList edges) {
  out << "ply\nformat ascii 1.0\nelement vertex " << at.size()
      << "\nproperty double x\nproperty double y\nproperty double z\nelement edge " << edges.size()
      << "\nproperty int vertex1\nproperty int vertex2\nend_header\n";
  for (std::size_t i = 0; i < at.size(); ++i) {
    out.join(at[i], at.dimension(), " ");
    out << padding_to_space(at.dimension()) << '\n';
  }
  for (const auto [a, b] : edges) out << a << ' ' << b << '\n';
}

/// In any format but text and JSON.
template <WideCoordinate T>
void write_edges(TextOutput& out, PointView<T> points, EdgeList edges, OutputFormat format) {
  require_format(format, edge_formats(), "edges");
  require_dimension(format, points.dimension());
  if (format == OutputFormat::csv) {
    out << "from,to,length\n";
    for (const IndexPair& edge : edges) {
      const double length = total_length(points, {&edge, 1});
      out << edge[0] << ',' << edge[1] << ',' << (std::isfinite(length) ? text_of(length) : "")
          << '\n';
    }
    return;
  }
  std::vector<double> rounded;
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
      rounded.push_back(rounded_for_output(points[i][axis]));
    }
  }
  const PointView<double> at(rounded.data(), points.size(), points.dimension());
  if (format == OutputFormat::obj) write_edges_obj(out, at, edges);
  if (format == OutputFormat::ply) write_edges_ply(out, at, edges);
  if (format == OutputFormat::wkt || format == OutputFormat::geojson) {
    GeometryWriter(out, format, at).multi_line_string(edges);
    out << '\n';
  }
}

template <WideCoordinate T>
Rational exact_squared_distance(PointView<T> points, IndexPair pair) {
  Rational sum = 0;
  for (std::size_t axis = 0; axis < points.dimension(); ++axis) {
    const Rational gap = to_rational(points[pair[0]][axis]) - to_rational(points[pair[1]][axis]);
    sum += gap * gap;
  }
  return sum;
}

}  // namespace

std::vector<OutputFormat> edge_formats() {
  using enum OutputFormat;
  return {text, json, csv, obj, ply, wkt, geojson};
}

template <WideCoordinate T>
void write_spanning_tree(std::ostream& out, PointView<T> points, const SpanningTree& tree,
                         OutputFormat format) {
  TextOutput output(out);
  if (format == OutputFormat::text) {
    output.label("points") << points.size() << '\n';
    output.label("edges") << tree.edges.size() << '\n';
    output.label("total length") << length_text(tree.length) << '\n';
    if (!tree.edges.empty()) {
      const IndexPair longest = tree.edges.back();
      output.label("longest edge") << length_text(total_length(points, {&longest, 1})) << " ("
                                   << longest[0] << ' ' << longest[1] << ")\n";
    }
  } else if (format == OutputFormat::json) {
    IndexTable edges;
    for (const IndexPair& edge : tree.edges) edges.push_back(edge);
    JsonObject json(output);
    json.member("points") << points.size();
    json.number("length", tree.length);
    json.table("edges", edges);
    json.close();
  } else {
    write_edges(output, points, tree.edges, format);
  }
  output.flush();
}

template <WideCoordinate T>
void write_closest_pair(std::ostream& out, PointView<T> points, const ClosestPair& closest,
                        OutputFormat format) {
  TextOutput output(out);
  if (format == OutputFormat::text) {
    output.label("points") << points.size() << '\n';
    output.label("pair") << closest.pair[0] << ' ' << closest.pair[1] << '\n';
    for (const Index i : closest.pair) {
      output.label("point " + std::to_string(i)).join(points[i], points.dimension(), " ");
      output << '\n';
    }
    output.label("distance") << length_text(closest.distance) << '\n';
  } else if (format == OutputFormat::json) {
    JsonObject json(output);
    json.member("points") << points.size();
    json.indices("pair", closest.pair);
    json.number("distance", closest.distance);
    json.string("exact_squared_distance", text_of(exact_squared_distance(points, closest.pair)));
    json.points("coordinates", OwnedPoints<T>(points, closest.pair).view());
    json.close();
  } else {
    write_edges(output, points, {&closest.pair, 1}, format);
  }
  output.flush();
}

#define KEEL_INSTANTIATE(T)                                                           \
  template void write_spanning_tree(std::ostream&, PointView<T>, const SpanningTree&, \
                                    OutputFormat);                                    \
  template void write_closest_pair(std::ostream&, PointView<T>, const ClosestPair&, OutputFormat);
KEEL_INSTANTIATE(double)
KEEL_INSTANTIATE(Rational)
#undef KEEL_INSTANTIATE

}  // namespace keel::detail::io
