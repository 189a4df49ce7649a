#include "keel/arrangement.hpp"

#include <string>

#include "arrangement/line_crossings.hpp"
#include "arrangement/zone_walk.hpp"
#include "detail/require_index.hpp"
#include "kernel/coordinate_types.hpp"
#include "kernel/inline_kernel.hpp"

namespace keel {
namespace detail {
namespace {

// The peak memory for each edge, with its share of the vertices: for the links alone, with vertices
// that are constructed lazily from doubles, and with vertices that are exact from the start.
constexpr std::size_t bytes_per_link = 80;
constexpr std::size_t bytes_per_lazy_edge = 180;
constexpr std::size_t bytes_per_exact_edge = 320;

/// Where the line crosses x = 0 and x = 1, or y = 0 and y = 1 if it is vertical.
template <WideCoordinate T>
std::array<ExactPoint, 2> two_points_on(const T* row) {
  std::array<T, 3> ruler = {T(0), T(0), T(0)};
  ruler[row[1] == 0 ? 1 : 0] = 1;
  const ExactPoint first = crossing_of_rows(row, ruler.data());
  ruler[2] = -1;
  return {first, crossing_of_rows(row, ruler.data())};
}

/// No face has a hole, so each cycle of half-edges is one face.
void number_faces(DcelArrays& dcel) {
  dcel.face.assign(dcel.next.size(), no_index);
  for (Index first = 0; first < dcel.next.size(); ++first) {
    if (dcel.face[first] != no_index) continue;
    const auto face = static_cast<Index>(dcel.outer.size());
    for (Index h = first; dcel.face[h] == no_index; h = dcel.next[h]) dcel.face[h] = face;
    dcel.outer.push_back(first);
  }
  if (dcel.outer.empty()) dcel.outer.push_back(no_index);
}

void copy_edges(const LineGraph& graph, const LineOrder& order, DcelArrays& dcel,
                ArrangementLines& lines) {
  dcel.origin.reserve(2 * graph.edge_count());
  dcel.next.reserve(2 * graph.edge_count());
  lines.row_of_edge.reserve(graph.edge_count());
  for (Index edge = 0; edge < graph.edge_count(); ++edge) {
    for (const Index h : {2 * edge, 2 * edge + 1}) {
      dcel.origin.push_back(graph.origin(h));
      dcel.next.push_back(graph.next(h));
    }
    const Index row = order.rows[graph.line_of(edge)];
    lines.row_of_edge.push_back(row);
    if (graph.origin(2 * edge) == Dcel::infinity || graph.origin(2 * edge + 1) == Dcel::infinity) {
      dcel.lines.push_back({edge, lines.points[row]});
    }
  }
}

template <WideCoordinate T>
PointView<T> view_of_lines(const std::vector<T>& rows) {
  return {rows.data(), rows.size() / 3, 3};
}

}  // namespace

void throw_not_a_line(Index row) {
  throw Error("row " + std::to_string(row) + " is no line: a and b are both 0 in ax + by + c = 0");
}

template <Coordinate T>
std::vector<Widened<T>> checked_lines(PointView<T> rows) {
  require_usable(rows);
  if (!rows.empty() && rows.dimension() != 3) {
    throw Error("a line needs the 3 numbers a, b and c of ax + by + c = 0, but these rows have " +
                std::to_string(rows.dimension()));
  }
  require_finite(rows);
  std::vector<Widened<T>> wide;
  wide.reserve(3 * rows.size());
  for (std::size_t i = 0; i < 3 * rows.size(); ++i) wide.push_back(widen(rows[i / 3][i % 3]));
  return wide;
}

template <WideCoordinate T>
Arrangement arrange_lines(const std::vector<T>& rows, const LineOrder& order,
                          const ArrangementOptions& options) {
  const auto row_of = [&](Index line) { return view_of_lines(rows)[order.rows[line]]; };
  DcelArrays dcel;
  ArrangementLines lines = {order.representatives, {}, {}};
  lines.points.resize(order.representatives.size());
  for (Index line = 0; line < order.rows.size(); ++line) {
    lines.points[order.rows[line]] = two_points_on(row_of(line));
  }
  {
    LineGraph graph(order, options,
                    std::same_as<T, double> ? bytes_per_lazy_edge : bytes_per_exact_edge);
    while (!graph.is_complete()) graph.add_next_line();
    copy_edges(graph, order, dcel, lines);
    dcel.points.reserve(graph.vertices().size());
    for (const auto [i, j] : graph.vertices()) {
      dcel.points.push_back(crossing_of_rows(row_of(i), row_of(j)));
    }
  }
  number_faces(dcel);
  return {Dcel(std::move(dcel)), std::move(lines)};
}

// Points on a vertical line have parallel duals, and those on any other have concurrent ones.
std::optional<std::array<Index, 3>> concurrent_triple(const LineOrder& order,
                                                      const ArrangementOptions& options) {
  const auto rows_of = [&](std::array<Index, 3> triple) {
    for (Index& line : triple) line = order.rows[line];
    std::ranges::sort(triple);
    return triple;
  };
  for (Index line = 2; line < order.rows.size(); ++line) {
    if (order.first_parallel[line] == line - 2) return rows_of({line - 2, line - 1, line});
  }
  LineGraph graph(order, options, bytes_per_link);
  while (!graph.is_complete()) {
    graph.add_next_line();
    if (graph.concurrence()) return rows_of(*graph.concurrence());
  }
  return std::nullopt;
}

template <Coordinate T>
Arrangement arrangement_of(PointView<T> lines, const ArrangementOptions& options) {
  const StandardFloatState state;
  const std::vector<Widened<T>> rows = checked_lines(lines);
  const InlineKernel<Widened<T>> kernel;
  return arrange_lines(rows, OrderedLines(kernel, view_of_lines(rows)).order(), options);
}

template <Coordinate T>
std::optional<std::array<Index, 3>> collinear_triple_of(PointView<T> points,
                                                        const ArrangementOptions& options) {
  const StandardFloatState state;
  const std::vector<std::array<T, 3>> duals = dual_lines(points);
  const std::vector<Widened<T>> rows = checked_lines(ViewedPoints<T>(duals).view());
  const InlineKernel<Widened<T>> kernel;
  return concurrent_triple(OrderedLines(kernel, view_of_lines(rows)).order(), options);
}

}  // namespace detail

Arrangement::Arrangement(const Dcel& dcel, detail::ArrangementLines lines)
    : dcel_(dcel), lines_(std::make_shared<const detail::ArrangementLines>(std::move(lines))) {}

Index Arrangement::line_of(Index edge) const {
  detail::require_index("edge", edge, lines_->row_of_edge.size());
  return lines_->row_of_edge[edge];
}

std::array<ExactPoint, 2> Arrangement::line(Index row) const {
  detail::require_index("row", row, representatives().size());
  return lines_->points[representatives()[row]];
}

template <Coordinate T>
ExactPoint dual_point(const std::array<T, 3>& line) {
  const Rational b = to_rational(line[1]);
  if (b == 0) throw Error("a line with b = 0 is vertical, and has no dual point");
  return {Rational(to_rational(line[0]) / b), Rational(to_rational(line[2]) / b)};
}

template <Coordinate T>
std::vector<std::array<T, 3>> detail::dual_lines_of(PointView<T> points) {
  detail::require_usable(points);
  if (!points.empty() && points.dimension() != 2) {
    throw Error("only points with 2 coordinates have dual lines, but these have " +
                std::to_string(points.dimension()));
  }
  detail::require_finite(points);
  std::vector<std::array<T, 3>> lines;
  lines.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    lines.push_back(dual_line<T>({points[i][0], points[i][1]}));
  }
  return lines;
}

#define KEEL_INSTANTIATE(T)                                                             \
  template std::vector<Widened<T>> detail::checked_lines(PointView<T>);                 \
  template Arrangement detail::arrangement_of(PointView<T>, const ArrangementOptions&); \
  template std::optional<std::array<Index, 3>> detail::collinear_triple_of(             \
      PointView<T>, const ArrangementOptions&);                                         \
  template ExactPoint dual_point(const std::array<T, 3>&);                              \
  template std::vector<std::array<T, 3>> detail::dual_lines_of(PointView<T>);
KEEL_FOR_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

#define KEEL_INSTANTIATE(T)                                                                   \
  template Arrangement detail::arrange_lines(const std::vector<T>&, const detail::LineOrder&, \
                                             const ArrangementOptions&);
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel
