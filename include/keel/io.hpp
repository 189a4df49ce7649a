#pragma once

// Points, polygons and meshes from files, and results to them. docs/formats.md describes each
// format.

#include "keel/io/read.hpp"
#include "keel/io/read_mesh.hpp"
#include "keel/io/read_polygon.hpp"
#include "keel/io/read_segments.hpp"
#include "keel/io/write.hpp"
#include "keel/io/write_arrangement.hpp"
#include "keel/io/write_overlay.hpp"
#include "keel/io/write_polygon.hpp"
#include "keel/io/write_polygon_triangulation.hpp"
#include "keel/io/write_triangulation.hpp"
#include "keel/io/write_voronoi.hpp"
