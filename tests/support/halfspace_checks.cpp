// The checks of convex_checks.hpp that take lines or half-spaces.

#include <algorithm>
#include <set>

#include "keel/convex/exact.hpp"
#include "support/convex_checks.hpp"
#include "support/exact_algebra.hpp"

namespace keel::test {
namespace halfspace_checks {
namespace {

/// The envelope of sign * y: each line that is strictly on top over some interval, by its start.
Envelope expected_envelope(const NamedPoints& lines, int sign) {
  std::vector<std::pair<std::optional<Rational>, Index>> starts;
  for (Index i = 0; i < lines.size(); ++i) {
    std::optional<Rational> from;
    std::optional<Rational> to;
    bool hidden = false;
    for (Index j = 0; j < lines.size(); ++j) {
      const Rational slope = sign * (Rational(lines[i][0]) - Rational(lines[j][0]));
      const Rational lead = sign * (Rational(lines[i][1]) - Rational(lines[j][1]));
      if (slope == 0) {
        hidden = hidden || lead < 0 || (lead == 0 && j < i);
        continue;
      }
      const Rational x = -lead / slope;
      if (slope > 0) from = std::max(from.value_or(x), x);
      if (slope < 0) to = std::min(to.value_or(x), x);
    }
    if (!hidden && (!from || !to || *from < *to)) starts.emplace_back(from, i);
  }
  std::sort(starts.begin(), starts.end());
  Envelope envelope;
  for (const auto& [x, i] : starts) {
    envelope.lines.push_back(i);
    if (x) envelope.vertices.push_back({*x, *x * Rational(lines[i][0]) + Rational(lines[i][1])});
  }
  return envelope;
}

/// The vector at right angles to n rows of n + 1 entries, by cofactors: coprime, or zero.
IntegerRow normal_to(const IntegerRows& rows) {
  IntegerRow normal;
  BigInt divisor = 0;
  for (std::size_t skipped = 0; skipped <= rows.size(); ++skipped) {
    IntegerRows minor = rows;
    for (IntegerRow& row : minor) row.erase(row.begin() + static_cast<std::ptrdiff_t>(skipped));
    normal.emplace_back(determinant(minor) * (skipped % 2 == 0 ? 1 : -1));
    divisor = gcd(divisor, normal.back());
  }
  if (divisor == 0) return {};
  for (BigInt& entry : normal) entry /= divisor;
  return normal;
}

/// Adds the extreme rays of the cone of `rows` that make `tight` and later rows tight.
void collect_generators(const IntegerRows& rows, std::size_t next, IntegerRows& tight,
                        std::set<IntegerRow>& generators) {
  if (tight.size() + 1 < rows[0].size()) {
    for (std::size_t i = next; i < rows.size(); ++i) {
      tight.push_back(rows[i]);
      collect_generators(rows, i + 1, tight, generators);
      tight.pop_back();
    }
    return;
  }
  IntegerRow ray = normal_to(tight);
  for (int way = 0; way < 2 && !ray.empty(); ++way) {
    if (std::ranges::all_of(rows, [&](const auto& row) { return inner_product(row, ray) <= 0; })) {
      generators.insert(ray);
    }
    for (BigInt& entry : ray) entry = -entry;
  }
}

/// The lines that are orthogonal to the rows in reduced echelon form: one for each column that is
/// not a pivot when pivots are taken from the right.
IntegerRows expected_lines(const IntegerRows& rows) {
  const std::size_t width = rows[0].size();
  IntegerRows basis;
  const auto grows = [&](const IntegerRow& row) {
    basis.push_back(row);
    if (pivot_columns(basis).size() == basis.size()) return true;
    basis.pop_back();
    return false;
  };
  for (const IntegerRow& row : rows) grows(row);
  const std::size_t rank = basis.size();
  std::vector<std::size_t> free_columns;
  for (std::size_t column = 0; column < width; ++column) {
    IntegerRow unit(width);
    unit[column] = 1;
    if (grows(unit)) free_columns.push_back(column);
  }
  IntegerRows lines;
  for (std::size_t i = 0; i < free_columns.size(); ++i) {
    IntegerRows others = basis;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(rank + i));
    IntegerRow line = normal_to(others);
    const int sign = line[free_columns[i]].sign();
    for (BigInt& entry : line) entry *= sign;
    lines.push_back(line);
  }
  return lines;
}

/// By trying every set of rows that could meet in a vertex or a ray.
ConvexPolyhedron expected_polyhedron(const NamedPoints& input) {
  IntegerRows rows = integer_points(input.view()).rows;
  rows.emplace_back(input.dimension).back() = -1;
  IntegerRows span = expected_lines(rows);
  ConvexPolyhedron result;
  for (const IntegerRow& line : span) result.lines.emplace_back(line.begin(), line.end() - 1);
  std::set<IntegerRow> generators;
  collect_generators(rows, 0, span, generators);

  ConvexPolyhedron::Vectors& points = result.lines.empty() ? result.vertices : result.base_points;
  for (const IntegerRow& generator : generators) {
    span.push_back(generator);
    std::vector<Rational> x(generator.begin(), generator.end() - 1);
    for (Rational& entry : x) entry /= std::max(generator.back(), BigInt(1));
    (generator.back() == 0 ? result.rays : points).push_back(x);
  }
  if (points.empty()) return {};
  std::sort(points.begin(), points.end());
  result.dimension = static_cast<int>(pivot_columns(span).size()) - 1;
  result.status = result.rays.empty() && result.lines.empty() ? Extent::bounded : Extent::unbounded;
  return result;
}

/// Whether every other vertex is to the left of each edge, and no ray leads to its right.
bool runs_counterclockwise(const ConvexPolyhedron& region) {
  const ConvexPolyhedron::Vectors& v = region.vertices;
  for (std::size_t i = 1; i < v.size(); ++i) {
    const auto side = [&](const Rational& x, const Rational& y) {
      return Rational((v[i][0] - v[i - 1][0]) * y - (v[i][1] - v[i - 1][1]) * x).sign();
    };
    for (const auto& point : v) {
      if (side(point[0] - v[i][0], point[1] - v[i][1]) < 0) return false;
    }
    for (const auto& ray : region.rays) {
      if (side(ray[0], ray[1]) < 0) return false;
    }
  }
  return region.status != Extent::bounded || std::min_element(v.begin(), v.end()) == v.begin();
}

}  // namespace
}  // namespace halfspace_checks

std::string envelope_fault(const NamedPoints& lines) {
  for (const int sign : {1, -1}) {
    const Envelope found = sign > 0 ? upper_envelope(lines.view()) : lower_envelope(lines.view());
    const Envelope expected = halfspace_checks::expected_envelope(lines, sign);
    if (found.lines != expected.lines || found.vertices != expected.vertices) {
      return sign > 0 ? "upper_envelope" : "lower_envelope";
    }
  }
  return "";
}

std::string halfspace_fault(const NamedPoints& rows) {
  const ConvexPolyhedron expected = halfspace_checks::expected_polyhedron(rows);
  ConvexPolyhedron found = intersect_halfspaces(rows.view());
  if (rows.dimension == 3) {
    if (detail::intersect_by_polarity(rows.view()) != expected) return "half-planes by polarity";
    if (!halfspace_checks::runs_counterclockwise(found)) return "the order of the vertices";
    std::sort(found.vertices.begin(), found.vertices.end());
  }
  if (found.status != expected.status) return "the status";
  if (found.dimension != expected.dimension) return "the dimension";
  if (found.lines != expected.lines) return "the lines";
  if (found.rays != expected.rays) return "the rays";
  return found == expected ? "" : "the points";
}

}  // namespace keel::test
