#pragma once

#include <array>

#include "hull/tuned/polyhedron/inserter.hpp"

namespace keel::detail::polyhedron {

/// Does what `main.start_from` does, and goes on with all the threads until about
/// `enough_triangles` are pending.
void start_on_threads(TriangleMesh& mesh, Inserter& main, const std::array<Index, 4>& corners,
                      unsigned threads, std::size_t enough_triangles);

}  // namespace keel::detail::polyhedron
