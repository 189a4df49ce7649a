#include <exception>
#include <iostream>
#include <new>

#include "keel/limits.hpp"
#include "platform/io/system.hpp"
#include "program/interrupt.hpp"
#include "subcommands.hpp"

int main(int argc, char** argv) {
  using namespace keel::program;
  keel::detail::use_binary_standard_streams();
  std::ios::sync_with_stdio(false);  // or a failed read would pass for the end of the input
  handle_interrupts();
  handle_gmp_memory();
  try {
    return run_command_line(argc, argv,
                            {
                                hull_command(),         simplify_command(),      bounds_command(),
                                distance_command(),     minkowski_command(),     delaunay_command(),
                                voronoi_command(),      triangulate_command(),   emst_command(),
                                closest_pair_command(), intersections_command(), overlay_command(),
                                nearest_command(),      range_command(),         check_command(),
                                diameter_command(),     halfspaces_command(),    locate_command(),
                                arrangement_command(),  generate_command(),
                            });
  } catch (const UsageError& error) {
    std::cerr << "keel: " << error.what() << "\nAdd --help to see the usage.\n";
    return 2;
  } catch (const keel::FacetLimitExceeded& error) {
    std::cerr
        << "keel: " << error.what()
        << "\nRaise it with --max-facets N, or lift it with --max-facets 0. Its default suits "
           "the memory of this machine.\n";
  } catch (const std::bad_alloc&) {
    std::cerr << "keel: out of memory\n";
  } catch (const std::exception& error) {
    std::cerr << "keel: " << error.what() << '\n';
  }
  return 1;
}
