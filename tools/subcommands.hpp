#pragma once

// Each subcommand is in the file of its name. main.cpp lists them in the order of the help.

#include <memory>

#include "program/command_line.hpp"

namespace keel::program {

std::unique_ptr<Subcommand> hull_command();
std::unique_ptr<Subcommand> simplify_command();
std::unique_ptr<Subcommand> bounds_command();
std::unique_ptr<Subcommand> distance_command();
std::unique_ptr<Subcommand> minkowski_command();
std::unique_ptr<Subcommand> delaunay_command();
std::unique_ptr<Subcommand> voronoi_command();
std::unique_ptr<Subcommand> triangulate_command();
std::unique_ptr<Subcommand> emst_command();
std::unique_ptr<Subcommand> closest_pair_command();
std::unique_ptr<Subcommand> intersections_command();
std::unique_ptr<Subcommand> overlay_command();
std::unique_ptr<Subcommand> nearest_command();
std::unique_ptr<Subcommand> range_command();
std::unique_ptr<Subcommand> check_command();
std::unique_ptr<Subcommand> diameter_command();
std::unique_ptr<Subcommand> halfspaces_command();
std::unique_ptr<Subcommand> locate_command();
std::unique_ptr<Subcommand> arrangement_command();
std::unique_ptr<Subcommand> generate_command();

}  // namespace keel::program
