#include "support/polygons.hpp"

#include <algorithm>
#include <functional>
#include <sstream>

#include "keel/kernel/exact_coordinates.hpp"
#include "support/polygon_shapes.hpp"

namespace keel::test {

namespace {

using ExactRing = std::vector<ExactPoint>;

void add_ring_to(Polygon& polygon, std::span<const ExactPoint> ring, bool is_hole) {
  if (is_hole) {
    polygon.add_hole(ring);
  } else {
    polygon.add_part(ring);
  }
}

Polygon with_each_ring(const Polygon& polygon, const std::function<void(ExactRing&)>& change) {
  Polygon result;
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    ExactRing ring(polygon.ring(r).begin(), polygon.ring(r).end());
    change(ring);
    add_ring_to(result, ring, polygon.is_hole(r));
  }
  return result;
}

std::vector<NamedPolygon> polygons_from(std::initializer_list<std::array<const char*, 2>> rows) {
  std::vector<NamedPolygon> polygons;
  for (const auto& [name, text] : rows) polygons.push_back({name, polygon_from(text)});
  return polygons;
}

}  // namespace

Polygon polygon_from(const std::string& text) {
  Polygon polygon;
  std::istringstream in(text);
  ExactRing ring;
  bool is_hole = false;
  for (int x = 0, y = 0; in >> x >> y;) {
    ring.emplace_back(x, y);
    char mark = '|';
    in >> mark;
    if (mark == ',') continue;
    add_ring_to(polygon, std::exchange(ring, {}), std::exchange(is_hole, mark == '/'));
  }
  return polygon;
}

std::string listing_of(const Polygon& polygon) {
  std::string text;
  for (std::size_t ring = 0; ring < polygon.ring_count(); ++ring) {
    if (ring > 0) text += polygon.is_hole(ring) ? " / " : " | ";
    const char* before = "";
    for (const ExactPoint& point : polygon.ring(ring)) {
      const auto [x, y] = exact_coordinates(point);
      text.append(std::exchange(before, ", ")).append(x.str()).append(" ").append(y.str());
    }
  }
  return text;
}

std::vector<NamedPolygon> degenerate_polygons() {
  return polygons_from({
      {"empty", ""},
      {"triangle", "0 0, 4 0, 0 3"},
      {"closed clockwise square", "0 0, 0 2, 2 2, 2 0, 0 0"},
      {"repeated points", "0 0, 0 0, 3 0, 3 0, 3 0, 3 3, 0 3, 0 0, 0 0"},
      {"triangle with straight points", "1 0, 2 0, 3 0, 2 1, 1 2, 0 3, 0 2, 0 1, 0 0"},
      {"fan over one straight side", "0 0, 1 0, 2 0, 3 0, 4 0, 5 0, 2 1"},
      {"notch on a diagonal", "0 0, 4 0, 4 4, 2 2, 0 4"},
      {"notches in line", "0 0, 8 0, 8 4, 6 2, 5 4, 4 2, 3 4, 2 2, 0 4"},
      {"cross", "1 0, 2 0, 2 1, 3 1, 3 2, 2 2, 2 3, 1 3, 1 2, 0 2, 0 1, 1 1"},
      {"cocircular", "5 0, 4 3, 3 4, 0 5, -3 4, -4 3, -5 0, -4 -3, -3 -4, 0 -5, 3 -4, 4 -3"},
      {"frame", "0 0, 3 0, 3 3, 0 3 / 1 1, 2 1, 2 2, 1 2"},
      {"holes in line",
       "0 0, 7 0, 7 3, 0 3 / 1 1, 2 1, 2 2, 1 2 / 3 1, 4 1, 4 2, 3 2 / 5 1, 6 1, 5 2"},
      {"hole at the first corner", "0 0, 6 0, 6 6, 0 6 / 0 0, 3 1, 1 3"},
      {"hole at the last corner", "0 0, 6 0, 6 6, 0 6 / 6 6, 3 5, 5 3"},
      {"hole inside a level edge", "0 0, 6 0, 6 6, 0 6 / 3 0, 4 2, 2 2"},
      {"holes inside upright edges", "0 0, 6 0, 6 6, 0 6 / 0 3, 2 2, 2 4 / 6 3, 4 2, 4 4"},
      {"hole at a reflex corner", "0 0, 8 0, 8 8, 4 4, 0 8 / 4 4, 3 2, 5 2"},
      {"hole inside a hole's edge", "0 0, 8 0, 8 8, 0 8 / 1 1, 5 1, 1 5 / 3 3, 6 4, 4 6"},
      {"chain of holes", "0 0, 8 0, 8 4, 0 4 / 0 2, 2 1, 2 2 / 2 2, 4 1, 4 2 / 4 2, 6 1, 6 2"},
      {"four holes at a point",
       "0 0, 8 0, 8 8, 0 8 / 4 4, 7 3, 7 5 / 4 4, 3 7, 5 7 / 4 4, 1 3, 1 5 / 4 4, 3 1, 5 1"},
      {"holes that start together",
       "0 0, 9 0, 9 9, 0 9 / 1 4, 5 1, 5 2 / 1 4, 5 4, 5 5 / 1 4, 5 7, 5 8"},
      {"holes that end together",
       "0 0, 9 0, 9 9, 0 9 / 8 4, 5 1, 5 2 / 8 4, 5 4, 5 5 / 8 4, 5 7, 5 8"},
      {"parts apart", "0 0, 1 0, 0 1 | 3 3, 4 3, 3 4"},
      {"parts at a corner", "0 0, 1 0, 1 1, 0 1 | 1 1, 2 1, 2 2, 1 2"},
      {"part inside an edge", "0 0, 4 0, 4 4, 0 4 | 4 2, 6 0, 6 4"},
      {"parts that touch twice", "0 0, 2 1, 4 0, 2 3 | 0 0, 2 -3, 4 0, 2 -1"},
      {"island in a lake",
       "0 0, 9 0, 9 9, 0 9 / 1 1, 8 1, 8 8, 1 8 | 2 2, 7 2, 7 7, 2 7 / 3 3, 5 3, 3 5"},
      {"island that touches every shore",
       "0 0, 6 0, 6 6, 0 6 / 1 1, 5 1, 5 5, 1 5 | 3 1, 5 3, 3 5, 1 3"},
  });
}

std::vector<NamedPolygon> invalid_polygons() {
  return polygons_from({
      {"bow tie", "0 0, 3 2, 3 0, 0 1"},
      {"bow tie through a listed point", "0 0, 1 1, 2 2, 2 0, 1 1, 0 2"},
      {"pentagram", "0 5, 3 -4, -5 2, 5 2, -3 -4"},
      {"three edges through a point", "-2 -1, 2 1, 2 -1, -2 1, 0 3, 0 -3"},
      {"one point", "1 1, 1 1, 1 1"},
      {"flat", "0 0, 1 1, 3 3"},
      {"spike", "0 0, 4 0, 4 2, 7 2, 4 2, 4 4, 0 4"},
      {"twice round", "0 0, 4 0, 0 4, 0 0, 4 0, 0 4"},
      {"hole outside", "0 0, 2 0, 0 2 / 3 3, 5 3, 3 5"},
      {"hole across the outer ring", "0 0, 4 0, 4 4, 0 4 / 2 1, 7 2, 2 3"},
      {"hole along the outer ring", "0 0, 4 0, 4 4, 0 4 / 1 0, 3 0, 2 2"},
      {"hole in a hole", "0 0, 9 0, 9 9, 0 9 / 1 1, 8 1, 8 8, 1 8 / 3 3, 5 3, 3 5"},
      {"parts that overlap", "0 0, 3 0, 3 3, 0 3 | 1 1, 5 2, 2 5"},
      {"parts that share an edge", "0 0, 1 0, 1 1, 0 1 | 1 0, 2 0, 2 1, 1 1"},
      {"part in a part", "0 0, 9 0, 0 9 | 1 1, 3 1, 1 3"},
  });
}

Polygon mosaic(Random& random, int size, double share) {
  using shapes::Cell;
  using Side = std::array<Cell, 2>;
  std::map<Side, Cell> apex_of;
  for (int i = 0; i < size * size; ++i) {
    const int x = 2 * (i % size);
    const int y = 2 * (i / size);
    const Cell centre = {x + 1, y + 1};
    const Cell corners[] = {{x, y}, {x + 2, y}, {x + 2, y + 2}, {x, y + 2}, {x, y}};
    for (std::size_t k = 0; k < 4; ++k) {
      if (random.real() >= share) continue;
      apex_of[{corners[k], corners[k + 1]}] = centre;
      apex_of[{corners[k + 1], centre}] = corners[k];
      apex_of[{centre, corners[k]}] = corners[k + 1];
    }
  }
  std::vector<shapes::Outline> outlines;
  for (std::map<Side, Cell> unseen = apex_of; !unseen.empty();) {
    shapes::Outline& outline = outlines.emplace_back();
    for (std::vector<Side> open = {unseen.begin()->first}; !open.empty();) {
      const auto [from, to] = open.back();
      open.pop_back();
      if (unseen.erase({from, to}) == 0) continue;
      open.insert(open.end(), {Side{to, apex_of[{from, to}]}, Side{to, from}});
      if (!apex_of.contains({to, from})) outline.emplace(from, to);
    }
  }
  return shapes::polygon_of(outlines);
}

Polygon relisted(Random& random, const Polygon& polygon) {
  return with_each_ring(polygon, [&](ExactRing& ring) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
    const std::size_t n = ring.size();
    ExactRing listed;
    for (std::size_t i = 0; i < n; ++i) {
      const bool is_straight =
          orient2d(ring[(i + n - 1) % n], ring[i], ring[(i + 1) % n]) == Sign::zero;
      if (is_straight && random.index(3) != 0) continue;
      listed.insert(listed.end(), random.index(8) == 0 ? 2 : 1, ring[i]);
    }
    if (listed.empty()) return;
    if (random.index(2) == 0) std::ranges::reverse(listed);
    std::ranges::rotate(listed, listed.begin() + std::ptrdiff_t(random.index(listed.size())));
    if (random.index(2) == 0) listed.push_back(listed.front());
    ring = std::move(listed);
  });
}

Polygon random_valid_polygon(Random& random, int size) {
  const std::size_t kind = random.index(8);
  const double share = random.real(0.5, 0.95);
  const std::uint64_t seed = random.bits();
  const Polygon plain = kind < 5   ? mosaic(random, size, share)
                        : kind < 7 ? polyomino(2 * size, seed, share)
                                   : comb(4 * static_cast<std::size_t>(size), seed);
  Polygon polygon = relisted(random, plain);
  if (random.index(2) == 0) return polygon;
  const int a = random.integer(-1, 1);
  const int b = random.integer(-1, 1);
  return mapped(polygon, {1, a, 0, b, a * b + 1, 0});
}

Polygon random_rings(Random& random, int rings, int points, int grid) {
  Polygon polygon;
  for (int left = random.integer(1, rings); left > 0; --left) {
    ExactRing ring;
    for (int i = random.integer(std::min(3, points), points); i > 0; --i) {
      const int x = random.integer(0, grid - 1);
      ring.emplace_back(x, random.integer(0, grid - 1));
    }
    add_ring_to(polygon, ring, polygon.ring_count() > 0 && random.index(3) != 0);
  }
  return polygon;
}

Polygon mapped(const Polygon& polygon, const std::array<Rational, 6>& m) {
  return with_each_ring(polygon, [&](ExactRing& ring) {
    for (ExactPoint& point : ring) {
      const auto [x, y] = exact_coordinates(point);
      point =
          ExactPoint(Rational(m[0] * x + m[1] * y + m[2]), Rational(m[3] * x + m[4] * y + m[5]));
    }
  });
}

Polygon rescaled(const Polygon& polygon, int exponent) {
  const Rational power(BigInt(BigInt(1) << std::abs(exponent)));
  const Rational factor = exponent < 0 ? Rational(1 / power) : power;
  return mapped(polygon, {factor, 0, 0, 0, factor, 0});
}

std::vector<NamedPolygon> variants_of(const NamedPolygon& polygon) {
  const auto& [name, plain] = polygon;
  const Rational far = to_rational(0x1p52);
  return {polygon,
          {name + ", mirrored", mapped(plain, {0, 1, 0, 1, 0, 0})},
          {name + ", sheared", mapped(plain, {-2, 1, 0, -1, -3, 0})},
          {name + ", huge", rescaled(plain, 1013)},
          {name + ", subnormal", rescaled(plain, -1074)},
          {name + ", far", mapped(plain, {1, 0, far, 0, 1, Rational(-far)})},
          {name + ", in thirds", mapped(plain, {Rational(1, 3), 0, 0, 0, Rational(1, 7), 0})}};
}

BruteForceLocator::BruteForceLocator(const Polygon& polygon) {
  for (std::size_t r = 0; r < polygon.ring_count(); ++r) {
    const auto ring = polygon.ring(r);
    for (std::size_t i = 0; i < ring.size(); ++i) {
      auto from = exact_coordinates(ring[i]);
      auto to = exact_coordinates(ring[(i + 1) % ring.size()]);
      if (to < from) std::swap(from, to);
      edges_.push_back({from, to});
    }
  }
}

Location BruteForceLocator::locate(const Rational& x, const Rational& y) const {
  bool inside = false;
  for (const auto& [a, b] : edges_) {
    if (x < a[0] || b[0] < x) continue;
    const Rational side = (b[0] - a[0]) * (y - a[1]) - (b[1] - a[1]) * (x - a[0]);
    if (side == 0 && (a[0] != b[0] || (a[1] <= y && y <= b[1]))) return Location::boundary;
    if (side > 0 && x < b[0]) inside = !inside;
  }
  return inside ? Location::inside : Location::outside;
}

Location BruteForceLocator::locate(const ExactPoint& point) const {
  const auto [x, y] = exact_coordinates(point);
  return locate(x, y);
}

}  // namespace keel::test
