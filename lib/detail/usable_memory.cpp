#include "detail/usable_memory.hpp"

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <limits>
#include <string>

namespace keel::detail {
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

}  // namespace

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

}  // namespace keel::detail
