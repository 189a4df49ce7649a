#include "support/hull_reference.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <map>
#include <optional>
#include <set>
#include <stdexcept>
#include <utility>

#include "keel/hull/exact.hpp"
#include "kernel/coordinate_types.hpp"
#include "support/exact_algebra.hpp"
#include "support/face_lattice.hpp"

namespace keel::test {
namespace {

/// Thrown by the first check that fails.
struct Breach : std::runtime_error {
  using std::runtime_error::runtime_error;
};

void insist(bool holds, const char* otherwise, std::span<const Index> row = {}) {
  if (!holds) throw Breach(row.empty() ? otherwise : otherwise + (": " + to_string(row)));
}

void insist_equal(const std::string& what, const IndexRows& found, const IndexRows& expected) {
  if (found == expected) return;
  const auto [wrong, right] =
      std::mismatch(found.begin(), found.end(), expected.begin(), expected.end());
  throw Breach(what + ": " + (wrong == found.end() ? "nothing" : to_string(*wrong)) +
               " stands in place of " + (right == expected.end() ? "nothing" : to_string(*right)));
}

/// To a relative 1e-12, as far as the range of normal doubles goes.
void insist_close(const std::string& what, double found, const Rational& exact) {
  using Limits = std::numeric_limits<double>;
  const Rational margin = exact / 1'000'000'000'000;
  if (found == Limits::infinity() && exact + margin > Limits::max()) return;
  const Rational allowed = exact > 0 && exact < Limits::min() ? Rational(Limits::min()) : margin;
  if (std::isfinite(found) && abs(Rational(found) - exact) <= allowed) return;
  throw Breach(what + " is off: " + std::to_string(found) + " for " + exact.str());
}

template <class Body>
std::string first_breach(const Body& body) {
  try {
    body();
    return "";
  } catch (const Breach& breach) {
    return breach.what();
  }
}

/// edge^k / k!, the measure of the simplex on k orthogonal edges.
Rational corner_measure(const Rational& edge, std::size_t k) {
  Rational measure = 1;
  for (std::size_t i = 1; i <= k; ++i) measure *= edge / i;
  return measure;
}

/// Sorts the row, and returns the sign of that permutation.
int sort_with_parity(IndexRow& row) {
  int parity = 1;
  for (std::size_t i = 0; i < row.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) parity = row[j] > row[i] ? -parity : parity;
  }
  std::sort(row.begin(), row.end());
  return parity;
}

}  // namespace

class HullReference::Checks {
 public:
  Checks(IntegerPoints points, std::size_t dimension, HullShape shape)
      : points_(std::move(points)), d_(dimension), shape_(std::move(shape)) {
    if (shape_.dimension < 0) return;
    k_ = static_cast<std::size_t>(shape_.dimension);
    spokes_ = differences(points_.rows, shape_.vertices, shape_.vertices[0]);
    centre_vertices();
    list_vertices();
    list_facets();
  }

  template <WideCoordinate T>
  void listing(const Hull<T>& hull) const {
    insist(hull.dimension() == shape_.dimension, "wrong dimension");
    insist(hull.ambient_dimension() == d_, "wrong ambient dimension");
    insist(hull.point_count() == points_.rows.size(), "wrong point count");
    insist_equal("vertices", {hull.vertices()}, {vertices_});
    insist_equal("facets", rows_of(hull.facets()), facets_);
  }

  template <WideCoordinate T>
  void whole(const Hull<T>& hull) {
    listing(hull);
    coordinates(hull);
    if (!derived_) derive();
    insist_equal("neighbours", rows_of(hull.neighbours()), derived_->neighbours);
    std::set<Index> on_boundary;
    for (std::size_t i = 0; i < facets_.size(); ++i) {
      const Hyperplane plane = hull.hyperplane(i);
      const Index behind = hyperplane(plane, facets_[i], on_boundary);
      insist(plane.side(hull.point(facets_[i][0])) == Sign::zero &&
                 plane.side(hull.point(behind)) == Sign::negative,
             "Hyperplane::side disagrees with the coefficients", facets_[i]);
    }
    boundary_points(hull.boundary_points(), on_boundary);
    if (shape_.dimension >= 0) affine_hull(hull.affine_hull());
    simplices(rows_of(hull.simplices()));
    insist(exact_volume(hull) == derived_->volume, "wrong exact volume");
    insist_close("the volume", hull.volume(), derived_->volume);
    insist_close("the boundary measure", hull.boundary_measure(), derived_->measure);
  }

 private:
  struct Derived {
    IndexRows neighbours;
    BigInt cone_sum;  // of |cone_determinant| over any triangulation of the boundary
    Rational volume;
    Rational measure;
  };

  /// Vertices in the coordinates that span the flat, less their mean, times their number.
  void centre_vertices() {
    const IntegerRows in_flat = projected(spokes_, pivot_columns(spokes_));
    IntegerRow sum(k_);
    for (const IntegerRow& row : in_flat) {
      for (std::size_t axis = 0; axis < k_; ++axis) sum[axis] += row[axis];
    }
    for (std::size_t i = 0; i < in_flat.size(); ++i) {
      IntegerRow& row = centred_[shape_.vertices[i]];
      for (std::size_t axis = 0; axis < k_; ++axis) {
        row.emplace_back(in_flat[i][axis] * in_flat.size() - sum[axis]);
      }
    }
  }

  /// Positive for k vertices that face away from the interior.
  BigInt cone_determinant(const IndexRow& simplex) const {
    IntegerRows rows;
    for (const Index vertex : simplex) rows.push_back(centred_.at(vertex));
    return determinant(rows);
  }

  void list_vertices() {
    vertices_ = shape_.vertices;
    if (d_ != 2 && k_ != 2) return;
    std::sort(vertices_.begin(), vertices_.end(),
              [&](Index a, Index b) { return points_.rows[a] < points_.rows[b]; });
    if (k_ != 2) return;
    std::map<Index, Index> next;
    for (const IndexRow& edge : shape_.facets) {
      const bool forward = cone_determinant(edge) > 0;
      next[edge[forward ? 0 : 1]] = edge[forward ? 1 : 0];
    }
    for (std::size_t i = 1; i < vertices_.size(); ++i) vertices_[i] = next.at(vertices_[i - 1]);
  }

  void list_facets() {
    if (k_ > 2) {
      facets_ = shape_.facets;
      if (d_ > 3) return;
      for (IndexRow& facet : facets_) {
        std::sort(facet.begin() + 1, facet.end(), [&, first = facet[0]](Index a, Index b) {
          return cone_determinant({first, a, b}) > 0;
        });
      }
      std::sort(facets_.begin(), facets_.end());
    } else if (k_ > 0) {
      for (std::size_t i = 0; i < vertices_.size(); ++i) {
        facets_.push_back({vertices_[i]});
        if (k_ == 2) facets_.back().push_back(vertices_[(i + 1) % vertices_.size()]);
      }
    }
  }

  void derive() {
    IndexRows ascending = facets_;
    for (IndexRow& facet : ascending) std::sort(facet.begin(), facet.end());
    Derived derived{facet_neighbours(ascending), 0, 0, 0};
    constexpr unsigned spare_bits = 64;  // for the square roots
    BigInt root_sum = 0;
    for (const IndexRow& simplex : pulling_triangulation(ascending, k_)) {
      derived.cone_sum += abs(cone_determinant(simplex));
      root_sum += sqrt(BigInt(gram_determinant(simplex) << (2 * spare_bits)));
    }
    if (k_ > 0) {
      derived.measure = Rational(root_sum, BigInt(BigInt(1) << spare_bits)) *
                        corner_measure(points_.unit, k_ - 1);
    }
    if (k_ > 0 && k_ == d_) {
      derived.volume = derived.cone_sum * corner_measure(points_.unit / vertices_.size(), k_);
    }
    derived_ = std::move(derived);
  }

  BigInt gram_determinant(const IndexRow& simplex) const {
    const IntegerRows edges = differences(points_.rows, std::span(simplex).subspan(1), simplex[0]);
    IntegerRows gram(edges.size());
    for (std::size_t i = 0; i < edges.size(); ++i) {
      for (const IntegerRow& edge : edges) gram[i].push_back(inner_product(edges[i], edge));
    }
    return determinant(gram);
  }

  template <WideCoordinate T>
  void coordinates(const Hull<T>& hull) const {
    const PointView<T> kept = hull.vertex_points();
    insist(kept.size() == vertices_.size(), "wrong number of vertex points");
    for (std::size_t i = 0; i < kept.size(); ++i) {
      for (std::size_t axis = 0; axis < d_; ++axis) {
        insist(Rational(kept[i][axis]) == points_.rows[vertices_[i]][axis] * points_.unit &&
                   hull.point(vertices_[i])[axis] == kept[i][axis],
               "wrong coordinates of a vertex", {&vertices_[i], 1});
      }
    }
  }

  /// The sign of the plane's equation at each input point.
  std::vector<int> sides_of(const Hyperplane& plane) const {
    const IntegerRow equation = coefficients(plane);
    insist(equation.size() == d_ + 1, "a hyperplane has the wrong dimension");
    const Rational level = -equation.back() / points_.unit;
    std::vector<int> sides;
    for (const IntegerRow& row : points_.rows) {
      const BigInt above = inner_product(equation, row) * denominator(level) - numerator(level);
      sides.push_back(above.sign());
    }
    return sides;
  }

  static IntegerRow normal_of(const Hyperplane& plane) {
    IntegerRow normal = coefficients(plane);
    normal.pop_back();
    return normal;
  }

  /// Gathers the points on the plane, and returns a vertex behind it.
  Index hyperplane(const Hyperplane& plane, const IndexRow& facet, std::set<Index>& on) const {
    const std::vector<int> sides = sides_of(plane);
    Index behind = 0;
    for (const Index vertex : vertices_) {
      const bool in_facet = std::find(facet.begin(), facet.end(), vertex) != facet.end();
      insist(sides[vertex] == (in_facet ? 0 : -1), "wrong hyperplane of a facet", facet);
      if (!in_facet) behind = vertex;
    }
    for (Index i = 0; i < sides.size(); ++i) {
      if (sides[i] == 0) on.insert(i);
    }
    if (k_ < d_) {
      IntegerRows directions = spokes_;
      directions.push_back(normal_of(plane));
      insist(pivot_columns(directions).size() == k_, "a normal leaves the hull's flat", facet);
    }
    return behind;
  }

  void boundary_points(const IndexRow& found, const std::set<Index>& on_boundary) const {
    std::set<IntegerRow> corners;
    for (const Index vertex : vertices_) corners.insert(points_.rows[vertex]);
    IndexRow expected;
    for (const Index i : on_boundary) {
      if (!corners.contains(points_.rows[i])) expected.push_back(i);
    }
    insist_equal("boundary points", {found}, {expected});
  }

  void affine_hull(const std::vector<Hyperplane>& planes) const {
    insist(planes.size() == d_ - k_, "the affine hull has the wrong number of hyperplanes");
    IntegerRows normals;
    for (const Hyperplane& plane : planes) {
      for (const int side : sides_of(plane)) insist(side == 0, "a point is off the affine hull");
      normals.push_back(normal_of(plane));
    }
    insist(pivot_columns(normals).size() == planes.size(), "the affine hull's planes repeat");
  }

  /// Simplices inside facets that pair off along every side, one on either hand, cover the boundary
  /// a whole number of times. Their cones' volume shows that it is once.
  void simplices(const IndexRows& found) {
    if (found == accepted_simplices_) return;
    std::map<IndexRow, std::vector<int>> hands;
    BigInt cone_sum = 0;
    for (IndexRow simplex : found) {
      const auto holds_it = [&](const IndexRow& facet) {
        return std::all_of(simplex.begin(), simplex.end(), [&](Index corner) {
          return std::binary_search(facet.begin(), facet.end(), corner);
        });
      };
      insist(simplex.size() == k_, "a simplex has the wrong size", simplex);
      insist(std::any_of(shape_.facets.begin(), shape_.facets.end(), holds_it),
             "a simplex is in no facet", simplex);
      const BigInt cone = cone_determinant(simplex);
      insist(cone != 0, "a simplex has no measure", simplex);
      insist(cone > 0 || k_ < d_ || k_ == 1, "a simplex faces inward", simplex);
      cone_sum += abs(cone);
      int hand = cone.sign() * sort_with_parity(simplex);
      for (const Index opposite : simplex) {
        IndexRow side = simplex;
        std::erase(side, opposite);
        hands[side].push_back(std::exchange(hand, -hand));
      }
    }
    for (const auto& [side, hand] : hands) {
      insist(hand.size() == 2 && hand[0] != hand[1], "simplices do not meet face to face", side);
    }
    insist(cone_sum == derived_->cone_sum, "the simplices do not cover the boundary once");
    accepted_simplices_ = found;
  }

  IntegerPoints points_;
  std::size_t d_;
  std::size_t k_ = 0;
  HullShape shape_;
  IntegerRows spokes_;  // from the first vertex to each
  std::map<Index, IntegerRow> centred_;
  IndexRow vertices_;
  IndexRows facets_;
  std::optional<Derived> derived_;
  std::optional<IndexRows> accepted_simplices_;
};

template <Coordinate T>
HullReference::HullReference(PointView<T> points, const HullShape& shape)
    : checks_(std::make_shared<Checks>(integer_points(points), points.dimension(), shape)) {}

template <WideCoordinate T>
std::string HullReference::listing_fault(const Hull<T>& hull) const {
  return first_breach([&] { checks_->listing(hull); });
}

template <WideCoordinate T>
std::string HullReference::fault(const Hull<T>& hull) const {
  return first_breach([&] { checks_->whole(hull); });
}

#define KEEL_INSTANTIATE(T)                                                \
  template HullReference::HullReference(PointView<T>, const HullShape&);   \
  template std::string HullReference::listing_fault(const Hull<T>&) const; \
  template std::string HullReference::fault(const Hull<T>&) const;
KEEL_FOR_WIDE_COORDINATES(KEEL_INSTANTIATE)
#undef KEEL_INSTANTIATE

}  // namespace keel::test
