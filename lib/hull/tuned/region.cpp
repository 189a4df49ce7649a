#include "hull/tuned/region.hpp"

#include <limits>
#include <numbers>
#include <vector>

#include "keel/detail/buffer.hpp"
#include "keel/detail/kernel/small_cofactors.hpp"
#include "keel/detail/parallel.hpp"
#include "kernel/inline_kernel.hpp"

// Fitting is guesswork in plain doubles: a centre, three frames and a few shapes are tried. What
// makes the result safe is one certificate, which needs no accuracy from any of that.
//
// The centre is strictly inside the hull, by exact predicates, and passes the test. The test's true
// region is convex, so it lies inside the hull if it meets no simplex of the boundary. For each
// simplex take any direction n, in the frame. The region reaches half_side * |n|_1 + radius * |n|_2
// along n, and the simplex begins at the least n·y of its corners. Between the two we leave
// margin * |n|_1, with margin = 2^-40 * G, where G >= 1 bounds sum_j |frame[i][j] (x - centre)[j]|
// over the hull, and so bounds |y|, half_side and radius. With u = 2^-53, that must cover:
//  - the corners' rounded y, (d + 1) u G;
//  - the tested point's, the same. For a point beyond the hull the error is larger, but shrinks in
//    proportion as the point is moved toward the centre, onto the boundary, and it would still
//    pass;
//  - the test's sum of squares, (d + 3) u G;
//  - the certificate's own sums and roots, (3d + 8) u G;
//  - underflow, about 2^-1000 with the radius above the margin.
// For d <= 6 these total under 50 u G, and the margin is 8192 u G.

namespace keel::detail {

namespace {

using Vector = InteriorRegion::Vector;
using Matrix = InteriorRegion::Matrix;

double dot(const Vector& a, const Vector& b) {
  double sum = 0;
  for (std::size_t i = 0; i < a.size(); ++i) sum += a[i] * b[i];
  return sum;
}

double one_norm(const Vector& vector) {
  double sum = 0;
  for (const double x : vector) sum += std::abs(x);
  return sum;
}

void add_multiple(Vector& sum, double factor, const Vector& term) {
  for (std::size_t i = 0; i < sum.size(); ++i) sum[i] += factor * term[i];
}

Vector scaled(double factor, const Vector& vector) {
  Vector result{};
  add_multiple(result, factor, vector);
  return result;
}

Matrix identity() {
  Matrix matrix{};
  for (std::size_t i = 0; i < matrix.size(); ++i) matrix[i][i] = 1;
  return matrix;
}

/// Of the first d - 1 rows.
template <std::size_t D = 2>
Vector cofactors(const Matrix& rows, std::size_t d) {
  if constexpr (D < InteriorRegion::most_dimensions) {
    if (d != D) return cofactors<D + 1>(rows, d);
  }
  typename SmallCofactors<D>::Matrix cut;
  for (std::size_t i = 0; i + 1 < D; ++i) std::copy_n(rows[i].data(), D, cut[i].data());
  Vector result{};
  SmallCofactors<D>::compute(cut, result.data());
  return result;
}

/// The rows' dual basis, through which normals pass into a frame, and the rows' determinant.
std::pair<Matrix, double> dual_basis(const Matrix& rows, std::size_t d) {
  Matrix dual{};
  double determinant = 0;
  for (std::size_t i = 0; i < d; ++i) {
    Matrix others{};
    for (std::size_t k = 1; k < d; ++k) others[k - 1] = rows[(i + k) % d];
    dual[i] = cofactors(others, d);
    determinant = dot(dual[i], rows[i]);
    dual[i] = scaled(1 / determinant, dual[i]);
  }
  return {dual, std::abs(determinant)};
}

/// The volume of a cube with rounded edges, by Steiner's formula.
double rounded_cube_volume(std::size_t d, double half_side, double radius) {
  std::array<double, 2> balls{1, 2 * radius};  // of dimensions k and k + 1
  double choices = 1;
  double volume = 0;
  for (std::size_t k = 0; k <= d; ++k) {
    volume = volume * 2 * half_side + choices * balls[0];
    balls = {balls[1],
             balls[0] * 2 * std::numbers::pi * radius * radius / static_cast<double>(k + 2)};
    choices *= static_cast<double>(d - k) / static_cast<double>(k + 1);
  }
  return volume;
}

/// In a region's frame, the points with normal·y < distance.
struct Wall {
  Vector normal;
  double distance;
};

class RegionFitter {
 public:
  explicit RegionFitter(const Hull<double>& hull) : d_(hull.ambient_dimension()), hull_(hull) {
    normalize_vertices();
    find_normals();
    find_centroid();
  }

  std::optional<InteriorRegion> fit(unsigned threads) const {
    if (!centre_is_inside()) return std::nullopt;
    const Matrix round = whitening_frame();
    std::array<Trial, 3> trials;
    parallel_for(trials.size(), threads, [&](std::size_t i) {
      if (i == 0) trials[i] = try_frame(facet_frame(round));
      if (i == 1) trials[i] = try_frame(round);
      if (i == 2) trials[i] = try_frame(identity());
    });
    const Trial& best = *std::ranges::max_element(trials, {}, &Trial::volume);
    if (best.volume == 0) return std::nullopt;
    return best.region;
  }

 private:
  struct Trial {
    InteriorRegion region{};
    double volume = 0;
  };

  struct Simplex {
    std::array<Index, InteriorRegion::most_dimensions> corners;  // places among the vertices
    Vector normal;                                               // outward, as long as its area
    double cone_volume;
  };

  /// All guessing is done on vertices scaled into [-1, 1], where nothing overflows.
  void normalize_vertices() {
    const PointView<double> points = points_;
    vertices_.resize(points.size());
    for (std::size_t j = 0; j < d_; ++j) {
      double low = points[0][j];
      double high = low;
      for (std::size_t v = 0; v < points.size(); ++v) {
        low = std::min(low, points[v][j]);
        high = std::max(high, points[v][j]);
      }
      centre_[j] = low / 2 + high / 2;
      extent_[j] = high / 2 - low / 2;
      for (std::size_t v = 0; v < points.size(); ++v) {
        vertices_[v][j] = (points[v][j] - centre_[j]) / extent_[j];
      }
    }
  }

  void find_normals() {
    Buffer<Index> place_of(hull_.point_count());
    for (Index v = 0; v < vertices_.size(); ++v) place_of[hull_.vertices()[v]] = v;
    simplices_.reserve(hull_.simplices().size());
    for (const auto row : hull_.simplices()) {
      Simplex simplex{};
      Matrix edges{};
      double length = 0;
      for (std::size_t i = 0; i < d_; ++i) simplex.corners[i] = place_of[row[i]];
      for (std::size_t i = 1; i < d_; ++i) {
        edges[i - 1] = vertices_[simplex.corners[i]];
        add_multiple(edges[i - 1], -1, vertices_[simplex.corners[0]]);
        length = std::max(length, dot(edges[i - 1], edges[i - 1]));
      }
      simplex.normal = cofactors(edges, d_);
      double noise = 0x1p-64;  // the square of what rounding leaves of a normal, with room to spare
      for (std::size_t i = 2; i < d_; ++i) noise *= length;
      if (dot(simplex.normal, simplex.normal) <= noise) simplex.normal = sliver_normal(simplex);
      // Outward by Hull's convention is the cofactors' direction only in odd dimensions.
      if (d_ % 2 == 0) simplex.normal = scaled(-1, simplex.normal);
      simplices_.push_back(simplex);
    }
  }

  /// Rounding hides the direction of a sliver, but not its exact plane.
  Vector sliver_normal(const Simplex& simplex) const {
    const std::array corners = corner_points(simplex);
    Vector normal{};
    if (const auto plane = hyperplane_through<double>(std::span(corners).first(d_))) {
      std::ranges::copy(plane->normal(), normal.begin());
    }
    const double widest = std::ranges::max(extent_);
    for (std::size_t j = 0; j < d_; ++j) normal[j] *= 0x1p-40 * (extent_[j] / widest);
    return normal;
  }

  std::array<const double*, InteriorRegion::most_dimensions + 1> corner_points(
      const Simplex& simplex) const {
    std::array<const double*, InteriorRegion::most_dimensions + 1> corners{};
    for (std::size_t i = 0; i < d_; ++i) corners[i] = points_[simplex.corners[i]];
    return corners;
  }

  /// Moves the origin to the centroid of the solid, which is steadier than the vertices' mean.
  void find_centroid() {
    Vector moment{};
    double volume = 0;
    for (const Simplex& simplex : simplices_) {
      const double cone = dot(simplex.normal, vertices_[simplex.corners[0]]);
      for (std::size_t i = 0; i < d_; ++i)
        add_multiple(moment, cone, vertices_[simplex.corners[i]]);
      volume += cone;
    }
    const Vector centroid = scaled(1 / (static_cast<double>(d_ + 1) * volume), moment);
    for (std::size_t j = 0; j < d_; ++j) centre_[j] += centroid[j] * extent_[j];
    for (Vector& vertex : vertices_) add_multiple(vertex, -1, centroid);
    for (Simplex& simplex : simplices_) {
      simplex.cone_volume = dot(simplex.normal, vertices_[simplex.corners[0]]);
    }
  }

  bool centre_is_inside() const {
    if (!std::ranges::all_of(centre_, is_finite)) return false;
    const Sign inside = d_ % 2 == 0 ? Sign::positive : Sign::negative;
    return std::ranges::all_of(simplices_, [&](const Simplex& simplex) {
      std::array corners = corner_points(simplex);
      corners[d_] = centre_.data();
      return InlineKernel<double>::orientation(std::span(corners).first(d_ + 1)) == inside;
    });
  }

  /// Makes the solid's second moments those of a ball, and so a ball of any ellipsoid.
  Matrix whitening_frame() const {
    Matrix moments{};
    for (const Simplex& simplex : simplices_) {
      const auto add_square = [&](const Vector& v) {
        for (std::size_t j = 0; j < d_; ++j)
          add_multiple(moments[j], simplex.cone_volume * v[j], v);
      };
      Vector sum{};
      for (std::size_t i = 0; i < d_; ++i) {
        add_square(vertices_[simplex.corners[i]]);
        add_multiple(sum, 1, vertices_[simplex.corners[i]]);
      }
      add_square(sum);
    }
    const auto product = [&](const Vector& a, const Vector& b) {
      double sum = 0;
      for (std::size_t j = 0; j < d_; ++j) sum += a[j] * dot(moments[j], b);
      return sum;
    };
    Matrix frame = identity();
    for (std::size_t i = 0; i < d_; ++i) {
      for (std::size_t k = 0; k < i; ++k)
        add_multiple(frame[i], -product(frame[i], frame[k]), frame[k]);
      frame[i] = scaled(1 / std::sqrt(product(frame[i], frame[i])), frame[i]);
    }
    return frame;
  }

  /// The normals of d large simplices that face different ways: the sides of a tilted box.
  Matrix facet_frame(const Matrix& round) const {
    const Matrix dual = dual_basis(round, d_).first;
    std::vector<Vector> rest;
    rest.reserve(simplices_.size());
    for (const Simplex& simplex : simplices_) rest.push_back(applied(dual, simplex.normal));
    Matrix frame{};
    for (std::size_t i = 0; i < d_; ++i) {
      const auto longest =
          std::ranges::max_element(rest, {}, [](const Vector& v) { return dot(v, v); });
      const Vector taken = *longest;
      frame[i] = simplices_[static_cast<std::size_t>(longest - rest.begin())].normal;
      frame[i] = scaled(1 / reach_along(frame[i]), frame[i]);
      for (Vector& v : rest) add_multiple(v, -dot(v, taken) / dot(taken, taken), taken);
    }
    return frame;
  }

  double reach_along(const Vector& direction) const {
    double reach = 0;
    for (const Vector& vertex : vertices_) reach = std::max(reach, dot(direction, vertex));
    return reach;
  }

  Vector applied(const Matrix& matrix, const Vector& vector) const {
    Vector result{};
    for (std::size_t i = 0; i < d_; ++i) result[i] = dot(matrix[i], vector);
    return result;
  }

  /// Fills in the walls for the region's frame, and returns the margin. Nothing if
  /// some simplex leaves no room, or a number is not finite.
  std::optional<double> raise_walls(const InteriorRegion& region, const Matrix& dual,
                                    std::vector<Wall>& walls) const {
    std::vector<Vector> placed(points_.size());
    double largest = 1;
    for (std::size_t v = 0; v < points_.size(); ++v) {
      for (std::size_t i = 0; i < d_; ++i) {
        placed[v][i] = region.coordinate(points_[v], i);
        double terms = 0;
        for (std::size_t j = 0; j < d_; ++j) {
          terms += std::abs(region.frame[i][j] * (points_[v][j] - centre_[j]));
        }
        if (!(terms < 0x1p100)) return std::nullopt;
        largest = std::max(largest, terms);
      }
    }
    const double margin = 0x1p-40 * largest;
    walls.reserve(simplices_.size());
    for (const Simplex& simplex : simplices_) {
      const Vector normal = applied(dual, simplex.normal);
      const double square = dot(normal, normal);
      if (!(square > 0x1p-900 && square < 0x1p900)) return std::nullopt;
      Wall wall{scaled(1 / std::sqrt(square), normal), std::numeric_limits<double>::infinity()};
      for (std::size_t i = 0; i < d_; ++i) {
        wall.distance = std::min(wall.distance, dot(wall.normal, placed[simplex.corners[i]]));
      }
      wall.distance -= margin * one_norm(wall.normal);
      if (!(wall.distance > 0)) return std::nullopt;
      walls.push_back(wall);
    }
    return margin;
  }

  Trial try_frame(const Matrix& frame) const {
    Trial trial;
    InteriorRegion& region = trial.region;
    region = {d_, centre_};
    for (std::size_t i = 0; i < d_; ++i) {
      for (std::size_t j = 0; j < d_; ++j) region.frame[i][j] = frame[i][j] / extent_[j];
    }
    const auto [dual, determinant] = dual_basis(frame, d_);
    std::vector<Wall> walls;
    const std::optional<double> margin = raise_walls(region, dual, walls);
    if (!margin) return {};
    double largest_cube = std::numeric_limits<double>::infinity();
    for (const Wall& wall : walls) {
      largest_cube = std::min(largest_cube, wall.distance / one_norm(wall.normal));
    }
    constexpr std::array shares{0.0, 0.5, 0.75, 0.88, 0.94, 0.97, 0.99, 0.998};
    std::array<double, shares.size()> radii;
    radii.fill(std::numeric_limits<double>::infinity());
    for (const Wall& wall : walls) {
      const double norm = one_norm(wall.normal);
      for (std::size_t i = 0; i < shares.size(); ++i) {
        radii[i] = std::min(radii[i], wall.distance - shares[i] * largest_cube * norm);
      }
    }
    for (std::size_t i = 0; i < shares.size(); ++i) {
      const double volume =
          rounded_cube_volume(d_, shares[i] * largest_cube, radii[i]) / determinant;
      if (radii[i] > *margin && volume > trial.volume) {
        region.half_side = shares[i] * largest_cube;
        region.radius_squared = radii[i] * radii[i];
        trial.volume = volume;
      }
    }
    return trial;
  }

  std::size_t d_;
  const Hull<double>& hull_;
  PointView<double> points_ = hull_.vertex_points();
  Vector centre_{};
  Vector extent_{};
  std::vector<Vector> vertices_;
  std::vector<Simplex> simplices_;
};

}  // namespace

std::optional<InteriorRegion> fit_region(const Hull<double>& hull, unsigned threads) {
  return RegionFitter(hull).fit(threads);
}

}  // namespace keel::detail
