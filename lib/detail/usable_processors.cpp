#include "detail/usable_processors.hpp"

#include <algorithm>

#include "detail/control_groups.hpp"
#include "platform/resources.hpp"

namespace keel::detail {

std::optional<std::uint64_t> processor_quota() {
  static const std::optional<std::uint64_t> quota = control_group_processors();
  return quota;
}

unsigned usable_processors(unsigned available, std::optional<std::uint64_t> quota) {
  unsigned usable = std::min(available, processors_in_affinity_mask().value_or(available));
  if (quota && *quota < usable) usable = static_cast<unsigned>(*quota);
  return std::max(usable, 1U);
}

}  // namespace keel::detail
