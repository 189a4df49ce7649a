#include "detail/usable_memory.hpp"

#include <algorithm>
#include <limits>

#include "detail/control_groups.hpp"
#include "platform/resources.hpp"

namespace keel::detail {

std::uint64_t usable_memory() {
  std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
  for (const auto& limit : {physical_memory(), address_space_limit(), control_group_memory()}) {
    least = std::min(least, limit.value_or(least));
  }
  return least;
}

}  // namespace keel::detail
