#pragma once

#include <vector>

#include "support/rows.hpp"

// Generated rows of the hull benchmark that are not uniform in a box or a ball, or that are not
// measured against the peers.

namespace keel::bench {

/// Sharp corners, and many points on each face.
std::vector<Row> shape_rows_3d();
std::vector<Row> shape_rows_2d();

std::vector<Row> small_rows();
std::vector<Row> high_rows();

/// Each is a plain row, followed by rows whose target is the most times as long that they may take.
std::vector<Row> flat_rows();
std::vector<Row> outlier_rows();

/// The target is the gain from a second thread.
std::vector<Row> two_thread_rows();

}  // namespace keel::bench
