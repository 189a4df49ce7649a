#ifndef KEEL_KEEL_H
#define KEEL_KEEL_H

/// @file
/// The C API: convex hulls, Delaunay triangulations, triangulations of polygons and the predicates.
/// It is valid as C99 and as C++11, and gives the same exact answers as the C++ API.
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
