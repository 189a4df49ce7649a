#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// All of keel's subjects in one header. One subject's header alone compiles faster.
///
/// It leaves out what needs another library's headers or much time to compile: keel/rational.hpp,
/// keel/kernel/exact_coordinates.hpp and each subject's `exact.hpp` (Boost), each subject's
/// `with_kernel.hpp`, and keel/mpi.hpp.
///
/// ```cpp
/// #include <keel/keel.hpp>
///
/// auto hull = keel::convex_hull(points);
/// auto mesh = keel::delaunay(points);
/// ```

#include "keel/arrangement.hpp"
#include "keel/convex.hpp"
#include "keel/convex/bounds.hpp"
#include "keel/convex/contact.hpp"
#include "keel/convex/mesh.hpp"
#include "keel/convex/minkowski.hpp"
#include "keel/convex/simplify.hpp"
#include "keel/dcel.hpp"
#include "keel/delaunay.hpp"
#include "keel/error.hpp"
#include "keel/failure.hpp"
#include "keel/generate.hpp"
#include "keel/hull.hpp"
#include "keel/hull/chains.hpp"
#include "keel/hull/mass.hpp"
#include "keel/hull/online.hpp"
#include "keel/hull/stream.hpp"
#include "keel/index_table.hpp"
#include "keel/kernel.hpp"
#include "keel/limits.hpp"
#include "keel/locate.hpp"
#include "keel/location.hpp"
#include "keel/overlay.hpp"
#include "keel/polygon.hpp"
#include "keel/polygon/to_dcel.hpp"
#include "keel/proximity.hpp"
#include "keel/search.hpp"
#include "keel/segments.hpp"
#include "keel/verdict.hpp"
#include "keel/version.hpp"
#include "keel/voronoi.hpp"

// It is not installed with KEEL_WITH_IO=OFF.
#if __has_include("keel/io.hpp")
#include "keel/io.hpp"
#endif
