#include "facet_limit.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <string>

#include "progress.hpp"

namespace keel::program {
namespace {

constexpr std::uint64_t no_memory_limit = std::numeric_limits<std::uint64_t>::max();

/// The least number in `file` of a control group and of those above it. In a container the group's
/// own folder may be the root.
std::uint64_t least_along(const std::string& root, std::string group, const char* file) {
  std::uint64_t least = no_memory_limit;
  while (true) {
    if (std::uint64_t bytes = 0; std::ifstream(root + group + file) >> bytes) {
      least = std::min(least, bytes);
    }
    const std::size_t slash = group.rfind('/');
    if (slash == std::string::npos) return least;
    group.erase(slash);
  }
}

/// A line of /proc/self/cgroup is "number:controllers:group", with no controllers in version 2.
std::uint64_t control_group_limit() {
  std::uint64_t least = no_memory_limit;
  std::ifstream groups("/proc/self/cgroup");
  for (std::string number, controllers, group; std::getline(groups, number, ':') &&
                                               std::getline(groups, controllers, ':') &&
                                               std::getline(groups, group);) {
    if (controllers.empty()) {
      least = std::min(least, least_along("/sys/fs/cgroup", group, "/memory.max"));
    } else if (controllers.find("memory") != std::string::npos) {
      const std::string root = "/sys/fs/cgroup/" + controllers;
      least = std::min(least, least_along(root, group, "/memory.limit_in_bytes"));
    }
  }
  return least;
}

std::uint64_t usable_memory() {
  std::uint64_t least = control_group_limit();
  if (const long pages = sysconf(_SC_PHYS_PAGES); pages > 0) {
    least = std::min(least, static_cast<std::uint64_t>(pages * sysconf(_SC_PAGESIZE)));
  }
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit = {}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
      least = std::min<std::uint64_t>(least, limit.rlim_cur);
    }
  }
  return least;
}

/// Above 3D a facet's vertices, neighbours and plane take 16 d + 24 bytes, and three times that
/// while their arrays double; the rest is for the clean-up. Up to 3D only a finished result is
/// counted, which should not be refused if it fitted.
std::uint64_t bytes_per_facet(std::size_t dimension) {
  return dimension <= 3 ? 32 : 64 * (dimension + 2);
}

}  // namespace

void FacetLimit::declare(Arguments& arguments, const std::string& what) {
  arguments.count("--max-facets",
                  "Give up if more " + what +
                      " are needed; 0 for no limit. The default suits the memory of this machine",
                  most_, 0, by_memory - 1);
}

WorkLimits FacetLimit::for_hull(std::size_t dimension, Progress& progress) const {
  const std::uint64_t most =
      most_ != by_memory ? most_ : usable_memory() / 4 * 3 / bytes_per_facet(dimension) + 1;
  return {.max_facets = most, .progress = [&progress](const ProgressReport& report) {
            progress.report_share(report.share);
            progress.report_facets(report.facets);
          }};
}

// Above 3D a triangulation is found as a hull of one more dimension. In 3D a simplex has 32 bytes,
// in arrays that double.
WorkLimits FacetLimit::for_triangulation(std::size_t dimension, Progress& progress) const {
  WorkLimits limits = for_hull(dimension <= 3 ? dimension : dimension + 1, progress);
  if (most_ == by_memory && dimension == 3) limits.max_facets = limits.max_facets / 3 + 1;
  return limits;
}

}  // namespace keel::program
