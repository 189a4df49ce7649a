/* The hull of a vertex buffer, read where it lies. It prints "8 vertices, 6 facets, volume 8", and
 * then the corners of each facet. */

#include <keel/keel.h>
#include <stdio.h>

struct Vertex {
  float position[3];
  unsigned char colour[4];
};

static keel_status print_hull(const keel_hull* hull) {
  keel_table vertices;
  keel_table facets;
  double volume;
  keel_status status = keel_hull_vertices(hull, &vertices);
  if (status == KEEL_OK) status = keel_hull_facets(hull, &facets);
  if (status == KEEL_OK) status = keel_hull_volume(hull, &volume);
  if (status != KEEL_OK) return status;

  printf("%d vertices, %d facets, volume %g\n", (int)vertices.size, (int)facets.rows, volume);
  for (size_t row = 0; row < facets.rows; ++row) {
    printf("facet:");
    for (size_t i = facets.starts[row]; i < facets.starts[row + 1]; ++i) {
      printf(" %u", (unsigned)facets.indices[i]);
    }
    printf("\n");
  }
  return KEEL_OK;
}

int main(void) {
  struct Vertex grid[27];
  for (int i = 0; i < 27; ++i) {
    const struct Vertex vertex = {{(float)(i % 3), (float)(i / 3 % 3), (float)(i / 9)}, {0}};
    grid[i] = vertex;
  }
  keel_points points = keel_floats(grid[0].position, 27, 3);
  points.point_stride = sizeof grid[0];

  keel_options options = KEEL_OPTIONS_INIT;
  options.max_facets = 1000;

  keel_hull* hull;
  keel_status status = keel_convex_hull(&points, &options, &hull);
  if (status == KEEL_OK) status = print_hull(hull);
  keel_hull_free(hull);
  if (status == KEEL_OK) return 0;
  fprintf(stderr, "%s (%s)\n", keel_last_error(), keel_status_message(status));
  return 1;
}
