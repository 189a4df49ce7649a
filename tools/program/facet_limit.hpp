#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>

#include "command_line.hpp"
#include "keel/limits.hpp"

namespace keel::program {

class Progress;

/// The argument --max-facets, whose default is as many as this machine's memory holds.
class FacetLimit {
 public:
  /// `what` is what the subcommand's limit counts, such as "facets".
  void declare(Arguments& arguments, const std::string& what);

  /// For a hull of points with this many coordinates. They report to the bar.
  WorkLimits for_hull(std::size_t dimension, Progress& progress) const;
  WorkLimits for_triangulation(std::size_t dimension, Progress& progress) const;

 private:
  static constexpr std::uint64_t by_memory = std::numeric_limits<std::uint64_t>::max();
  std::uint64_t most_ = by_memory;
};

}  // namespace keel::program
