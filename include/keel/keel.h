#ifndef KEEL_KEEL_H
#define KEEL_KEEL_H

/// @file
/// The C API: convex hulls and the shapes made from them, Delaunay triangulations, triangulations
/// of polygons and the predicates. It is valid as C99 and as C++11, and gives the same exact
/// answers as the C++ API.
///
/// Every call that can fail returns a keel_status, and no exception leaves it. A pointer must not
/// be null unless its description allows that. After a failure the outputs are null, empty or 0.
///
/// A result is opaque and outlives the input. It owns every array that you get from it, and any
/// number of threads may read it at once. Later releases keep the layout of the structs and the
/// values of the constants. They may add statuses, and members at the end of keel_options.
///
/// ```c
/// const double corners[] = {0, 0, 4, 0, 1, 1, 0, 4};
/// const keel_points points = keel_doubles(corners, 4, 2);
/// keel_hull* hull;
/// keel_table vertices;
/// if (keel_convex_hull(&points, NULL, &hull) != KEEL_OK) puts(keel_last_error());
/// keel_hull_vertices(hull, &vertices);  // vertices.indices holds 0, 1, 3
/// keel_hull_free(hull);
/// ```

// NOLINTBEGIN(modernize-*, readability-identifier-naming): this is C.

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

// The shared library exports these functions even where symbols are hidden by default.
#if defined(__GNUC__) && !defined(_WIN32)
#pragma GCC visibility push(default)
#endif

/// How a call ended. It is KEEL_OK or one of the errors that follow that.
typedef int keel_status;

/// The values of a keel_status.
enum keel_status_code {
  KEEL_OK = 0,                ///< The call succeeded.
  KEEL_INVALID_ARGUMENT = 1,  ///< A pointer is null, or a size, stride, type or flag is wrong.
  KEEL_BAD_INPUT = 2,         ///< The data is at fault, as with a NaN or with edges that cross.
  KEEL_LIMIT_EXCEEDED = 3,    ///< The call needed more than keel_options::max_facets.
  KEEL_STOPPED = 4,           ///< keel_options::progress asked the call to stop.
  KEEL_OUT_OF_MEMORY = 5,     ///< An allocation failed. One that fails inside GMP still aborts.
  KEEL_OTHER_ERROR = 6        ///< Anything else, such as an exception from a callback in C++.
};

/// Returns a few fixed words for a status, such as "bad input". It takes any number.
const char* keel_status_message(keel_status status);

/// Returns the place and the cause of the last failure on this thread, or "" if there was none. The
/// text is valid until the thread's next failure or its end.
const char* keel_last_error(void);

/// Returns the version of the linked library, as "major.minor.patch".
const char* keel_version(void);

/// The values of keel_points::type.
enum keel_coordinate_type {
  KEEL_DOUBLE = 1,  ///< Each coordinate is a double.
  KEEL_FLOAT = 2    ///< Each coordinate is a float.
};

/// Points in your memory, which keel never changes. Coordinate j of point i stands at
/// `i * point_stride + j * axis_stride` bytes from `data`.
///
/// The points are read in place if they are aligned, run forwards and have adjacent coordinates.
/// Any other layout is copied once. A stride may be negative, but one stride must step over all
/// that the other spans, so that no coordinates overlap.
typedef struct keel_points {
  const void* data;        ///< The first coordinate. It may be null if there are no points.
  size_t count;            ///< The number of points, which is less than 2^32.
  size_t dimension;        ///< The number of coordinates of a point, from 1 to 1024.
  ptrdiff_t point_stride;  ///< The bytes between points. 0 means `dimension` coordinates.
  ptrdiff_t axis_stride;   ///< The bytes between the axes of a point. 0 means one coordinate.
  int type;                ///< KEEL_DOUBLE or KEEL_FLOAT.
} keel_points;

/// Describes points of doubles that follow one another with no gaps.
keel_points keel_doubles(const double* data, size_t count, size_t dimension);

/// Describes points of floats that follow one another with no gaps.
keel_points keel_floats(const float* data, size_t count, size_t dimension);

/// The position of a point in the input, or of a row in a table.
typedef uint32_t keel_index;

/// Stands in a table of neighbours where there is none.
#define KEEL_NO_INDEX UINT32_C(0xFFFFFFFF)

/// Rows of indices in one flat array. Each call says whether its rows have one width or may differ.
typedef struct keel_table {
  const keel_index* indices;  ///< All the rows, one after another. It is null if `size` is 0.
  size_t size;                ///< The number of indices.
  size_t rows;                ///< The number of rows.
  size_t width;               ///< The length of a row. It is 0 if they may differ or there is none.

  /// Where rows may differ, this holds the place in `indices` at which each starts, and then
  /// `size`. Where they have one width, it is null.
  const size_t* starts;
} keel_table;

/// Bounds on one call, none of which changes a result that is returned. Start from
/// KEEL_OPTIONS_INIT, or pass null for the defaults. The default of every option is 0.
typedef struct keel_options {
  /// The size of this struct, by which keel knows the options that your header has. An older
  /// library refuses newer options unless they are 0.
  uint32_t struct_size;

  /// The most threads to use. 0 allows as many as the affinity mask and the CPU quota do.
  uint32_t threads;

  /// The most facets or simplices that the call may hold, as keel::WorkLimits::max_facets counts
  /// them. 0 means no limit.
  uint64_t max_facets;

  /// Is called on the calling thread at the start, at the end, and between steps about every 50 ms
  /// or sooner. `share` estimates the work done, from 0 to 1. Return 0 to go on, or anything else
  /// to end the call with KEEL_STOPPED. It may be null, and must not leave by longjmp.
  int (*progress)(void* context, double share);

  /// Is passed to `progress`.
  void* context;
} keel_options;

/// The initializer of a keel_options with every default.
#define KEEL_OPTIONS_INIT \
  { sizeof(keel_options), 0, 0, NULL, NULL }

/// @name Convex hulls
/// Below, k is the dimension of the hull. keel::Hull gives the order of each table.
/// @{

/// The convex hull of some points.
typedef struct keel_hull keel_hull;

/// Makes the exact hull of points in any dimension, which may be flat, repeated or absent.
keel_status keel_convex_hull(const keel_points* points, const keel_options* options,
                             keel_hull** hull);

/// Frees a hull and its arrays. It does nothing with null.
void keel_hull_free(keel_hull* hull);

/// Gives k, which is -1 for no points, and less than their dimension if they are flat.
keel_status keel_hull_dimension(const keel_hull* hull, int* dimension);

/// Gives the extreme points, in rows of width 1. In the plane they run counterclockwise.
keel_status keel_hull_vertices(const keel_hull* hull, keel_table* vertices);

/// Gives the coordinates of those points in the same order, as doubles with no gaps.
keel_status keel_hull_coordinates(const keel_hull* hull, keel_points* coordinates);

/// Gives the true faces of dimension k - 1, in rows that may differ. A cube has six. The vertices
/// of a polyhedron's facet run counterclockwise as seen from outside.
keel_status keel_hull_facets(const keel_hull* hull, keel_table* facets);

/// Gives for each facet those that share a ridge with it, in rows that may differ.
keel_status keel_hull_neighbours(const keel_hull* hull, keel_table* neighbours);

/// Gives a triangulation of the boundary in rows of width k, such as the outward triangles of a
/// polyhedron. The measures need it too, so call this first to bound their cost.
keel_status keel_hull_simplices(const keel_hull* hull, const keel_options* options,
                                keel_table* simplices);

/// Gives the volume, or the area in the plane, within a relative 1e-12. It is 0 for a flat hull.
keel_status keel_hull_volume(const keel_hull* hull, double* volume);

/// Gives the total measure of the facets, such as the perimeter or the surface area.
keel_status keel_hull_boundary_measure(const keel_hull* hull, double* measure);

/// @}
/// @name Simplified hulls and meshes
/// keel/convex/simplify.hpp and keel/convex/mesh.hpp have the guarantees. Below, d is the number of
/// coordinates.
/// @{

/// A simplified hull.
typedef struct keel_polytope keel_polytope;

/// Gives a tolerance that covers the way in which the points seem to have been rounded.
keel_status keel_rounding_tolerance(const keel_points* points, double* tolerance);

/// Makes a hull of some of the points, in any dimension, whose error is at most the tolerance.
keel_status keel_simplify_hull(const keel_points* points, double tolerance,
                               const keel_options* options, keel_polytope** polytope);

/// Makes the hull of at most `most` of the points, in 2D or 3D.
keel_status keel_simplify_hull_to_vertices(const keel_points* points, size_t most,
                                           const keel_options* options, keel_polytope** polytope);

/// Makes a polytope of at most `most` facets round the points, in 2D or 3D.
keel_status keel_simplify_hull_to_facets(const keel_points* points, size_t most,
                                         const keel_options* options, keel_polytope** polytope);

/// Frees a polytope, its arrays and its hull. It does nothing with null.
void keel_polytope_free(keel_polytope* polytope);

/// The members of a keel::SimplifiedHull.
typedef struct keel_polytope_view {
  int dimension;            ///< It is -1 for no points, and less than d if the polytope is flat.
  double error;             ///< The error that was reached.
  keel_points coordinates;  ///< The vertices, as doubles with no gaps.
  keel_table vertices;      ///< Their input indices, in rows of width 1. A facet budget gives none.
  keel_table facets;        ///< Positions in `coordinates`, in rows that may differ.
  const double* planes;     ///< For each facet n1, ..., nd, c, with n·x + c <= 0 inside.
  const keel_hull* hull;    ///< The exact hull of `coordinates`, which the polytope owns.
} keel_polytope_view;

/// Gives all the parts of a polytope.
keel_status keel_polytope_parts(const keel_polytope* polytope, keel_polytope_view* parts);

/// A polyhedron in floats, for an engine.
typedef struct keel_mesh keel_mesh;

/// Makes the mesh of a 3D hull.
keel_status keel_hull_mesh(const keel_hull* hull, keel_mesh** mesh);

/// Makes the mesh of a 3D polytope.
keel_status keel_polytope_mesh(const keel_polytope* polytope, keel_mesh** mesh);

/// Frees a mesh and its arrays. It does nothing with null.
void keel_mesh_free(keel_mesh* mesh);

/// The members of a keel::ConvexMesh.
typedef struct keel_mesh_view {
  keel_points vertices;       ///< Floats with no gaps.
  keel_table faces;           ///< Counterclockwise loops, in rows that may differ.
  const float* planes;        ///< For each face a unit normal n and c, with n·x + c <= 0 inside.
  keel_table triangles;       ///< Rows of width 3.
  keel_table triangle_faces;  ///< The face of each triangle, in rows of width 1.
  keel_table edges;           ///< Rows of width 4: two vertices, and then two faces.
} keel_mesh_view;

/// Gives all the parts of a mesh.
keel_status keel_mesh_parts(const keel_mesh* mesh, keel_mesh_view* parts);

/// @}
/// @name Measures, bounds and collisions
/// The C++ calls of the same names have the guarantees. An array of yours is not changed by a call
/// that fails. In 2D, the third coordinates in a struct are 0.
/// @{

/// Fills d + 1 doubles for each facet, as keel::enclosing_planes() does.
keel_status keel_hull_planes(const keel_hull* hull, double* planes);

/// Fills the d coordinates of the centroid, and unless it is null, the rows of the inertia tensor,
/// as keel::mass_properties() does.
keel_status keel_hull_mass(const keel_hull* hull, double* centroid, double inertia[9]);

/// Fills the d coordinates of the centre of the smallest ball round the points, and its radius.
keel_status keel_smallest_ball(const keel_points* points, const keel_options* options,
                               double* centre, double* radius);

/// The points x for which |axes[i]·(x - centre)| <= half_sizes[i] for every i.
typedef struct keel_box {
  double centre[3];      ///< The centre.
  double axes[3][3];     ///< Unit vectors, as rows.
  double half_sizes[3];  ///< From the longest to the shortest.
  double volume;         ///< The area in 2D.
} keel_box;

/// Gives a small box round a hull with at most 3 coordinates.
keel_status keel_smallest_box(const keel_hull* hull, const keel_options* options, keel_box* box);

/// The points x for which low <= normal·x <= high.
typedef struct keel_slab {
  double normal[3];  ///< A unit vector.
  double low;        ///< The least value of normal·x, rounded down.
  double high;       ///< The greatest, rounded up.
  double width;      ///< The width of the hull.
} keel_slab;

/// Gives the narrowest slab round a 2D or 3D hull.
keel_status keel_narrowest_slab(const keel_hull* hull, const keel_options* options,
                                keel_slab* slab);

/// Puts a hull's point x at rotation·x + translation, with nothing rounded.
typedef struct keel_pose {
  double rotation[3][3];  ///< The rows of the matrix.
  double translation[3];  ///< The place of the hull's origin.
} keel_pose;

/// Gives 1 if two 2D or 3D hulls share a point, and otherwise 0. A null pose moves nothing.
keel_status keel_collide(const keel_hull* a, const keel_pose* pose_a, const keel_hull* b,
                         const keel_pose* pose_b, int* meet);

/// The members of a keel::Contact.
typedef struct keel_contact {
  int meet;            ///< 1 if the hulls share a point.
  double distance;     ///< 0 if they meet.
  double penetration;  ///< 0 if they do not.
  double normal[3];    ///< The way in which the second should move to get away.
  double on_a[3];      ///< The nearest or deepest point of the first.
  double on_b[3];      ///< The same for the second.
} keel_contact;

/// Gives the distance or the penetration of two such hulls, as keel::contact() does.
keel_status keel_find_contact(const keel_hull* a, const keel_pose* pose_a, const keel_hull* b,
                              const keel_pose* pose_b, keel_contact* contact);

/// Makes the Minkowski sum of two hulls. Its indices are positions in keel_hull_coordinates().
keel_status keel_minkowski_sum(const keel_hull* a, const keel_hull* b, const keel_options* options,
                               keel_hull** sum);

/// @}
/// @name Delaunay triangulations
/// Below, k is the dimension of the points' hull. keel::delaunay() says how ties are broken.
/// @{

/// A triangulation of the convex hull of some points.
typedef struct keel_triangulation keel_triangulation;

/// Makes the exact Delaunay triangulation of points in any dimension, which may be flat, repeated
/// or absent.
keel_status keel_delaunay(const keel_points* points, const keel_options* options,
                          keel_triangulation** triangulation);

/// Makes the constrained Delaunay triangulation of points in the plane. `segments` holds two
/// indices for each segment, and may be null if there are none. Segments may cross only at a point.
keel_status keel_constrained_delaunay(const keel_points* points, const keel_index* segments,
                                      size_t segment_count, const keel_options* options,
                                      keel_triangulation** triangulation);

/// Frees a triangulation and its arrays. It does nothing with null.
void keel_triangulation_free(keel_triangulation* triangulation);

/// Gives k, which is -1 for no points, and less than their dimension if they are flat.
keel_status keel_triangulation_dimension(const keel_triangulation* triangulation, int* dimension);

/// Gives the simplices in rows of width k + 1. Each is positively oriented, which in the plane
/// means counterclockwise.
keel_status keel_triangulation_simplices(const keel_triangulation* triangulation,
                                         keel_table* simplices);

/// Gives the simplex opposite each vertex of each simplex, or KEEL_NO_INDEX, in rows of that width.
keel_status keel_triangulation_neighbours(const keel_triangulation* triangulation,
                                          keel_table* neighbours);

/// Gives for each point the lowest index of a point equal to it, in rows of width 1. Only those
/// indices are vertices.
keel_status keel_triangulation_representatives(const keel_triangulation* triangulation,
                                               keel_table* representatives);

/// @}
/// @name Triangulations of polygons
/// @{

/// A region of the plane in any number of parts, each an outer ring followed by its holes. A ring
/// may run either way, and may repeat its first point or any other. No ring or part may be empty.
typedef struct keel_polygon {
  keel_points points;        ///< The points of all the rings, in order.
  const size_t* ring_sizes;  ///< The number of points in each ring, or null for one ring.
  size_t ring_count;         ///< The length of `ring_sizes`, which is 0 if that is null.
  const size_t* part_sizes;  ///< The number of rings in each part, or null for one part.
  size_t part_count;         ///< The length of `part_sizes`, which is 0 if that is null.
} keel_polygon;

/// The flags of keel_triangulate(), which may be combined with `|`.
enum keel_triangulate_flag {
  /// Accepts any rings, and fills what lies inside an odd number of them. Without it, rings that
  /// cross, overlap or have no area are KEEL_BAD_INPUT.
  KEEL_TRIANGULATE_EVEN_ODD = 1,

  /// Makes the smallest angle as large as it can be. Without it, the triangles have any shape.
  KEEL_TRIANGULATE_DELAUNAY = 2
};

/// Triangles that cover a polygon exactly.
typedef struct keel_polygon_triangulation keel_polygon_triangulation;

/// Cuts a polygon into triangles, on the calling thread. Its progress may be reported only at the
/// start and at the end.
keel_status keel_triangulate(const keel_polygon* polygon, unsigned flags,
                             const keel_options* options,
                             keel_polygon_triangulation** triangulation);

/// Frees a triangulation and its arrays. It does nothing with null.
void keel_polygon_triangulation_free(keel_polygon_triangulation* triangulation);

/// Gives counterclockwise rows of width 3. Indices count through the polygon's points, and then on
/// through the added points.
keel_status keel_polygon_triangulation_triangles(const keel_polygon_triangulation* triangulation,
                                                 keel_table* triangles);

/// Gives the triangle opposite each corner of each triangle, or KEEL_NO_INDEX, in rows of width 3.
keel_status keel_polygon_triangulation_neighbours(const keel_polygon_triangulation* triangulation,
                                                  keel_table* neighbours);

/// Gives the points where edges cross, as pairs of doubles with no gaps. Only
/// KEEL_TRIANGULATE_EVEN_ODD adds any. The triangles are exact for the true crossings, which are
/// rounded to nearest here, so a very thin one may turn over.
keel_status keel_polygon_triangulation_added_points(const keel_polygon_triangulation* triangulation,
                                                    keel_points* points);

/// @}
/// @name Predicates
/// Each gives the true sign, -1, 0 or 1, for all finite coordinates.
/// @{

/// Gives 1 if a, b, c turn left, and 0 if they are collinear.
keel_status keel_orient2d(const double a[2], const double b[2], const double c[2], int* sign);

/// Gives 1 if a, b, c run counterclockwise as seen from d, and 0 if the four are coplanar.
keel_status keel_orient3d(const double a[3], const double b[3], const double c[3],
                          const double d[3], int* sign);

/// Gives 1 if d is inside the circle through a, b and c, when those turn left.
keel_status keel_incircle(const double a[2], const double b[2], const double c[2],
                          const double d[2], int* sign);

/// Gives 1 if e is inside the sphere through a, b, c and d, when their keel_orient3d() is 1.
keel_status keel_insphere(const double a[3], const double b[3], const double c[3],
                          const double d[3], const double e[3], int* sign);

/// Gives the sign of det(p1 - p0, ..., pd - p0) for d + 1 points of any dimension d.
keel_status keel_orientation(const keel_points* points, int* sign);

/// Gives keel_incircle() of four points in the plane, or keel_insphere() of five in space.
keel_status keel_side_of_sphere(const keel_points* points, int* sign);

/// Takes three points of any dimension. Gives -1 if the second is nearer to the first than the
/// third is.
keel_status keel_compare_distance(const keel_points* points, int* sign);

/// Takes two points of any dimension. Gives -1 if the first comes first by x, then by y, and so on.
keel_status keel_compare_lexicographic(const keel_points* points, int* sign);

/// Takes three points in the plane. Gives -1 if the second has a smaller angle about the first than
/// the third has, as keel::compare_polar() measures it.
keel_status keel_compare_polar(const keel_points* points, int* sign);

/// @}

#if defined(__GNUC__) && !defined(_WIN32)
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

// NOLINTEND(modernize-*, readability-identifier-naming)

#endif
