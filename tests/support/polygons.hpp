#pragma once

// Polygons for tests. The large shapes are in support/polygon_shapes.hpp.

#include <array>
#include <string>
#include <vector>

#include "keel/location.hpp"
#include "keel/polygon/polygon.hpp"
#include "keel/rational.hpp"
#include "support/random.hpp"

namespace keel::test {

struct NamedPolygon {
  std::string name;
  Polygon polygon;
};

/// From text such as "0 0, 9 0, 0 9 / 1 1, 2 1, 1 2 | 9 9, 8 9, 9 8", with integer coordinates: a
/// slash starts a hole, and a bar another part.
Polygon polygon_from(const std::string& text);

/// The same form, with exact coordinates, for messages.
std::string listing_of(const Polygon& polygon);

/// Valid, with small integer coordinates: straight and repeated points, rings that touch at corners
/// and inside edges, parts in holes, and the empty polygon.
std::vector<NamedPolygon> degenerate_polygons();

/// Rings that cross, overlap, have no area, or lie where they must not.
std::vector<NamedPolygon> invalid_polygons();

/// Valid: a random share of the triangles made by the diagonals of size^2 squares of side 2. Up to
/// four rings touch at a point.
Polygon mosaic(Random& random, int size, double share = 0.7);

/// The same region: rings reversed and started elsewhere, points repeated, and points where a ring
/// runs straight on dropped, so that other rings touch it inside an edge.
Polygon relisted(Random& random, const Polygon& polygon);

/// A relisted mosaic, polyomino or comb, perhaps sheared, with integer coordinates below 20 * size.
Polygon random_valid_polygon(Random& random, int size);

/// Up to `rings` rings of up to `points` points with coordinates in [0, grid): rarely valid.
Polygon random_rings(Random& random, int rings, int points, int grid);

/// With each point (x, y) taken exactly to (m0 x + m1 y + m2, m3 x + m4 y + m5).
Polygon mapped(const Polygon& polygon, const std::array<Rational, 6>& m);

/// Times 2^exponent, exactly.
Polygon rescaled(const Polygon& polygon, int exponent);

/// For integer coordinates below 2^10: as it is, mirrored in the diagonal, sheared, huge,
/// subnormal, far from the origin, and in thirds and sevenths, which no doubles hold.
std::vector<NamedPolygon> variants_of(const NamedPolygon& polygon);

/// By the even-odd rule over all rings, in rationals. Any point of any edge is on the boundary.
class BruteForceLocator {
 public:
  explicit BruteForceLocator(const Polygon& polygon);

  Location locate(const Rational& x, const Rational& y) const;
  Location locate(const ExactPoint& point) const;

 private:
  std::vector<std::array<std::array<Rational, 2>, 2>> edges_;
};

}  // namespace keel::test
