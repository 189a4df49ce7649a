#include "platform/resources.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstddef>

#include "platform/system_kind.hpp"

#if defined(KEEL_WINDOWS)

#include <windows.h>

namespace keel::detail {

std::optional<std::uint64_t> physical_memory() {
  MEMORYSTATUSEX status = {};
  status.dwLength = sizeof status;
  if (GlobalMemoryStatusEx(&status) == 0) return std::nullopt;
  return status.ullTotalPhys;
}

std::optional<std::uint64_t> address_space_limit() {
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION job = {};
  if (QueryInformationJobObject(nullptr, JobObjectExtendedLimitInformation, &job, sizeof job,
                                nullptr) == 0) {
    return std::nullopt;
  }
  const DWORD flags = job.BasicLimitInformation.LimitFlags;
  std::optional<std::uint64_t> least;
  if ((flags & JOB_OBJECT_LIMIT_PROCESS_MEMORY) != 0) least = job.ProcessMemoryLimit;
  if ((flags & JOB_OBJECT_LIMIT_JOB_MEMORY) != 0 && (!least || job.JobMemoryLimit < *least)) {
    least = job.JobMemoryLimit;
  }
  return least;
}

std::optional<unsigned> processors_in_affinity_mask() {
  DWORD_PTR process = 0;
  DWORD_PTR system = 0;
  // A mask covers one group of 64 processors, so a full one does not bound a larger machine.
  if (GetProcessAffinityMask(GetCurrentProcess(), &process, &system) == 0 || process == 0 ||
      process == system) {
    return std::nullopt;
  }
  return static_cast<unsigned>(std::popcount(process));
}

}  // namespace keel::detail

#elif defined(KEEL_POSIX)

#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

namespace keel::detail {

std::optional<std::uint64_t> physical_memory() {
  const long pages = sysconf(_SC_PHYS_PAGES);
  const long page_size = sysconf(_SC_PAGESIZE);
  if (pages <= 0 || page_size <= 0) return std::nullopt;
  return static_cast<std::uint64_t>(pages) * static_cast<std::uint64_t>(page_size);
}

std::optional<std::uint64_t> address_space_limit() {
  std::optional<std::uint64_t> least;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    if (rlimit limit = {}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY) {
      least = std::min<std::uint64_t>(least.value_or(limit.rlim_cur), limit.rlim_cur);
    }
  }
  return least;
}

std::optional<unsigned> processors_in_affinity_mask() {
#if defined(__linux__)
  // The call fails unless the mask has room for every processor, and one cpu_set_t holds only 1024.
  constexpr std::size_t most_processors = 8192;
  std::array<cpu_set_t, most_processors / CPU_SETSIZE> mask = {};
  // The main thread's mask stands for the process's, since a caller may pin its own workers.
  if (sched_getaffinity(getpid(), sizeof mask, mask.data()) == 0) {
    return static_cast<unsigned>(CPU_COUNT_S(sizeof mask, mask.data()));
  }
#endif
  return std::nullopt;
}

}  // namespace keel::detail

#else

namespace keel::detail {

std::optional<std::uint64_t> physical_memory() { return std::nullopt; }

std::optional<std::uint64_t> address_space_limit() { return std::nullopt; }

std::optional<unsigned> processors_in_affinity_mask() { return std::nullopt; }

}  // namespace keel::detail

#endif
