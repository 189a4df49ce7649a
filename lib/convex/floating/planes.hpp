#pragma once

#include <span>
#include <vector>

#include "convex/floating/unit_frame.hpp"
#include "convex/floating/vertex_graph.hpp"

// Planes in doubles: normals that are accurate for slivers too, and offsets that hold every point.

namespace keel::detail::floating {

/// A bound on the error of each coordinate of the two normals below.
inline constexpr double normal_error = 0x1p-45;

/// The unit normal towards the side from which a, b, c run counterclockwise. It is zero if they are
/// collinear.
Vec3 triangle_normal(const double* a, const double* b, const double* c);

/// The outward unit normal of a facet of a self-indexed hull.
void facet_normal(const Hull<double>& hull, std::size_t facet, std::span<double> normal);

/// For each row of `faces`, an outward vector as wide as the frame, whose length is in proportion
/// to the face's measure. It is rough for a sliver, and above 3D for a face that is no simplex. The
/// frame holds the vertices of a polytope of this dimension, and faces in 3D are counterclockwise.
std::vector<double> area_vectors(const UnitFrame& frame, const IndexTable& faces, int dimension);

/// Proven bounds on n·x over a set of points.
class Heights {
 public:
  /// With a graph, the points must be the vertices that it joins. `are_rounded` says that each
  /// coordinate is only within 2u of the one to be bounded. Both arguments must outlive this.
  Heights(PointView<double> points, const VertexGraph* graph, bool are_rounded = false)
      : points_(points), graph_(graph), are_rounded_(are_rounded), seen_(points.size()) {}

  /// At least the greatest n·x. With a graph, it is quickest from a vertex near the top. Throws if
  /// that is too large for a double.
  double top(const double* normal, Index start);

  /// At least the greatest distance from some of these other points to the plane n·x = top, for a
  /// rounded unit normal.
  double distance(const double* normal, double top, PointView<double> others,
                  std::span<const Index> chosen) const;

 private:
  struct Range {
    double low;
    double high;
  };

  double error_factor(const double* normal) const;
  double underflow_error(const double* normal, const double* point) const;

  /// Holds n·x for one point. It is exact where the normal lies along an axis.
  Range of(const double* normal, const double* point, double factor) const;

  PointView<double> points_;
  const VertexGraph* graph_;
  bool are_rounded_;
  Marks seen_;
  std::vector<Index> pending_;
};

/// Appends the row of the plane n·x = top.
void append_plane(std::span<const double> normal, double top, std::vector<double>& planes);

[[noreturn]] void throw_too_large(const char* what);

/// Throws unless the value is finite. `what` is like "the box".
inline double require_fits_double(double value, const char* what) {
  if (!(std::abs(value) < infinity)) throw_too_large(what);
  return value;
}

}  // namespace keel::detail::floating
