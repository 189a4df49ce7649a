#pragma once

// Seeded valid polygons of any size. The benchmarks use this header too, so it stands alone.

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <map>
#include <numbers>
#include <random>
#include <vector>

#include "keel/polygon/measures.hpp"

namespace keel::test {

namespace shapes {

using Ring = std::vector<std::array<double, 2>>;
using Cell = std::array<int, 2>;

/// Directed edges between lattice points, with the region on the left.
using Outline = std::multimap<Cell, Cell>;

/// In [0, 1), the same with every standard library.
inline double fraction(std::mt19937_64& random) {
  return static_cast<double>(random() >> 11U) * 0x1p-53;
}

/// Where a cell is in a square that is stored row by row.
inline std::size_t place_in(int size, Cell cell) {
  const int place = cell[1] * size + cell[0];
  return static_cast<std::size_t>(place);
}

/// A square of cells, each land or not. Outside it there is none.
struct Land {
  int size;
  std::vector<char> cells = std::vector<char>(static_cast<std::size_t>(size * size));

  std::size_t place(Cell c) const { return place_in(size, c); }
  bool holds(Cell c) const { return std::min(c[0], c[1]) >= 0 && std::max(c[0], c[1]) < size; }
  bool at(Cell c) const { return holds(c) && cells[place(c)] != 0; }
  void set(Cell c, bool is_land) { cells[place(c)] = is_land ? 1 : 0; }
};

/// One for each set of cells that are joined by their sides.
inline std::vector<Outline> outlines_of(const Land& land) {
  constexpr Cell beyond[] = {{0, -1}, {1, 0}, {0, 1}, {-1, 0}};
  constexpr Cell corner[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
  std::vector<Outline> outlines;
  Land unseen = land;
  for (int i = 0; i < land.size * land.size; ++i) {
    const Cell start = {i % land.size, i / land.size};
    if (!unseen.at(start)) continue;
    unseen.set(start, false);
    Outline& outline = outlines.emplace_back();
    for (std::vector<Cell> open = {start}; !open.empty();) {
      const Cell cell = open.back();
      open.pop_back();
      const auto moved = [&](Cell by) { return Cell{cell[0] + by[0], cell[1] + by[1]}; };
      for (std::size_t side = 0; side < 4; ++side) {
        const Cell next = moved(beyond[side]);
        if (!land.at(next)) outline.emplace(moved(corner[side]), moved(corner[side + 1]));
        if (!unseen.at(next)) continue;
        unseen.set(next, false);
        open.push_back(next);
      }
    }
  }
  return outlines;
}

/// The rings of a region with a connected interior, the outer one first. They touch in a tree, so
/// cutting any walk where it meets itself finds them.
inline std::vector<std::vector<Cell>> rings_of(Outline outline) {
  std::vector<std::vector<Cell>> rings;
  while (!outline.empty()) {
    std::vector<Cell> walk = {outline.begin()->first};
    std::map<Cell, std::ptrdiff_t> place = {{walk[0], 0}};
    for (auto edge = outline.begin(); edge != outline.end(); edge = outline.find(walk.back())) {
      const auto [seen, is_new] = place.emplace(edge->second, std::ssize(walk));
      walk.push_back(edge->second);
      outline.erase(edge);
      if (is_new) continue;
      const auto& ring = rings.emplace_back(walk.begin() + seen->second + 1, walk.end());
      walk.resize(walk.size() - ring.size());
      for (std::size_t i = 0; i + 1 < ring.size(); ++i) place.erase(ring[i]);
    }
  }
  std::ranges::stable_partition(rings, [](const std::vector<Cell>& ring) {
    return ring_orientation(Polygon(ring).points()) == Sign::positive;
  });
  return rings;
}

inline Polygon polygon_of(const std::vector<Outline>& outlines) {
  Polygon polygon;
  for (const Outline& outline : outlines) {
    const auto rings = rings_of(outline);
    polygon.add_part(rings[0]);
    for (std::size_t i = 1; i < rings.size(); ++i) polygon.add_hole(rings[i]);
  }
  return polygon;
}

/// A contour by marching squares: one point across each side of a cell, so no two contours meet.
/// The result is turned, and scaled to about the unit square.
inline Ring contour(const std::vector<Cell>& ring, int size, std::mt19937_64& random) {
  Ring points;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Cell a = ring[i];
    const Cell b = ring[(i + 1) % ring.size()];
    const double off = 0.8 * fraction(random) - 0.4;
    const double x = (0.5 * (a[0] + b[0]) + off * (a[1] - b[1])) / size - 0.5;
    const double y = (0.5 * (a[1] + b[1]) + off * (b[0] - a[0])) / size - 0.5;
    points.push_back({0.5 + 0.951 * x - 0.309 * y, 0.5 + 0.309 * x + 0.951 * y});
  }
  return points;
}

/// Where fractal noise, lowered towards the rim, is above the sea.
inline Land terrain(int size, std::mt19937_64& random) {
  Land land{size};
  std::vector<double> height(land.cells.size());
  for (int wave = 2; wave <= std::max(2, size / 8); wave *= 2) {
    const int knots = size / wave + 2;
    std::vector<double> noise(static_cast<std::size_t>(knots * knots));
    for (double& value : noise) value = (fraction(random) - 0.5) * std::pow(wave, 0.25);
    const auto knot = [&](int x, int y) { return noise[place_in(knots, {x, y})]; };
    for (int i = 0; i < size * size; ++i) {
      const auto [x, right] = std::div(i % size, wave);
      const auto [y, up] = std::div(i / size, wave);
      const double s = 1.0 * right / wave;
      height[static_cast<std::size_t>(i)] +=
          std::lerp(std::lerp(knot(x, y), knot(x + 1, y), s),
                    std::lerp(knot(x, y + 1), knot(x + 1, y + 1), s), 1.0 * up / wave);
    }
  }
  for (int i = 0; i < size * size; ++i) {
    const Cell cell = {i % size, i / size};
    const double x = 2.0 * cell[0] / size - 1;
    const double y = 2.0 * cell[1] / size - 1;
    land.set(cell, height[land.place(cell)] + 1 > 1.5 * (x * x + y * y));
  }
  return land;
}

inline std::array<double, 2> polar(double radius, double turns) {
  const double angle = 2 * std::numbers::pi * turns;
  return {0.5 + radius * std::cos(angle), 0.5 + radius * std::sin(angle)};
}

}  // namespace shapes

// Each of these has about `count` points, and lies about the unit square.

/// An island with a fractal coast and many lakes. Its edges are short, and no rings touch.
inline Polygon coastline(std::size_t count, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  for (int size = 4 + static_cast<int>(2.4 * std::sqrt(count));; size += 1 + size / 8) {
    shapes::Outline largest;
    for (shapes::Outline& outline : shapes::outlines_of(shapes::terrain(size, random))) {
      if (outline.size() > largest.size()) largest = std::move(outline);
    }
    if (largest.empty() || largest.size() < count) continue;
    const auto rings = shapes::rings_of(std::move(largest));
    Polygon polygon(shapes::contour(rings[0], size, random));
    for (std::size_t i = 1; i < rings.size() && polygon.points().size() < count; ++i) {
      polygon.add_hole(shapes::contour(rings[i], size, random));
    }
    return polygon;
  }
}

/// One ring: the rough walls of a maze's winding corridors.
inline Polygon maze(std::size_t count, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  shapes::Land land{1 | static_cast<int>(std::sqrt(count))};
  land.set({0, 0}, true);
  for (std::vector<shapes::Cell> path = {{0, 0}}; !path.empty();) {
    const auto [x, y] = path.back();
    std::vector<shapes::Cell> ways = {{x + 2, y}, {x - 2, y}, {x, y + 2}, {x, y - 2}};
    std::erase_if(ways, [&](shapes::Cell c) { return !land.holds(c) || land.at(c); });
    if (ways.empty()) {
      path.pop_back();
      continue;
    }
    const shapes::Cell next = path.emplace_back(ways[random() % ways.size()]);
    land.set(next, true);
    land.set({(x + next[0]) / 2, (y + next[1]) / 2}, true);
  }
  const auto rings = shapes::rings_of(shapes::outlines_of(land)[0]);
  return Polygon(shapes::contour(rings[0], land.size, random));
}

/// One ring of at least 3 points at random distances from a centre: long thin spikes. With a
/// roughness of 0 it is a circle; it must be below 1.
inline Polygon star(std::size_t count, std::uint64_t seed, double roughness = 0.9) {
  std::mt19937_64 random(seed);
  shapes::Ring ring;
  for (std::size_t i = 0; i < count; ++i) {
    const double radius = 0.5 * (1 - roughness * shapes::fraction(random));
    ring.push_back(shapes::polar(radius, static_cast<double>(i) / static_cast<double>(count)));
  }
  return Polygon(ring);
}

/// One ring of at least 8 points: a narrow band that winds about sqrt(count) / 8 times.
inline Polygon spiral(std::size_t count, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const std::size_t steps = count / 2;
  const double windings = std::sqrt(count) / 8;
  const double pitch = 0.5 / (windings + 2);
  shapes::Ring ring(2 * steps);
  for (std::size_t i = 0; i < steps; ++i) {
    const double turns = windings * static_cast<double>(i) / static_cast<double>(steps);
    const auto wall = [&](double offset) {
      return shapes::polar(pitch * (turns + offset + 0.1 * shapes::fraction(random)), turns);
    };
    ring[i] = wall(1.5);
    ring[2 * steps - 1 - i] = wall(1);
  }
  return Polygon(ring);
}

// These have integer coordinates.

/// One ring of about `count` points: level teeth of random lengths, all met by one vertical line.
inline Polygon comb(std::size_t count, std::uint64_t seed) {
  std::mt19937_64 random(seed);
  const int teeth = std::max(1, static_cast<int>(count / 4));
  std::vector<shapes::Cell> ring = {{0, 0}};
  for (int y = 0; y < 2 * teeth; y += 2) {
    const int tip = 2 + static_cast<int>(shapes::fraction(random) * 2 * teeth);
    ring.insert(ring.end(), {{tip, y}, {tip, y + 1}, {1, y + 1}, {1, y + 2}});
  }
  ring.push_back({0, 2 * teeth});
  return Polygon(ring);
}

/// A random share of the unit cells in a square, with a point at every step of the boundary: about
/// size^2 in all. Holes and parts touch at corners, and parts lie in holes.
inline Polygon polyomino(int size, std::uint64_t seed, double share = 0.65) {
  std::mt19937_64 random(seed);
  shapes::Land land{size};
  for (char& cell : land.cells) cell = shapes::fraction(random) < share ? 1 : 0;
  return shapes::polygon_of(shapes::outlines_of(land));
}

}  // namespace keel::test
