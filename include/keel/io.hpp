#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// Reading points, polygons, segments and meshes from files, and writing results. docs/formats.md
/// describes each format.
///
/// Every writer gives doubles in the shortest form that reads back the same. It throws keel::Error
/// before writing anything if the format cannot hold the result, and it also throws if the stream
/// fails.
///
/// ```cpp
/// auto cloud = keel::read_points("towns.csv");
/// keel::write_hull(std::cout, cloud.view(), keel::convex_hull(cloud.view()));
/// ```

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
