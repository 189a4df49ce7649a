#include "keel/error.hpp"
#include "keel/kernel/concept.hpp"

namespace keel::detail {

void throw_inconsistent_kernel() {
  throw Error("the kernel's predicates contradict each other, so they are not exact");
}

}  // namespace keel::detail
