#include "detail/simd_targets.hpp"

#include <atomic>

#include "detail/simd.hpp"
#include "keel/error.hpp"

#if defined(KEEL_WITH_HIGHWAY)
#include <hwy/targets.h>
#endif

namespace keel::detail {

namespace {

std::atomic<bool> scalar_only = false;

/// Highway's bit for each target, best first.
std::vector<std::pair<std::string, std::int64_t>> vector_targets() {
  std::vector<std::pair<std::string, std::int64_t>> targets;
#if defined(KEEL_WITH_HIGHWAY)
  // Asked once, before any choice can hide the others.
  static const std::vector<std::int64_t> available = hwy::SupportedAndGeneratedTargets();
  targets.reserve(available.size());
  for (const std::int64_t bit : available) targets.emplace_back(hwy::TargetName(bit), bit);
#endif
  return targets;
}

}  // namespace

bool simd_enabled() { return !scalar_only.load(std::memory_order_relaxed); }

std::vector<std::string> simd_targets() {
  std::vector<std::string> names;
  for (const auto& [name, bit] : vector_targets()) names.push_back(name);
  names.emplace_back("scalar");
  return names;
}

void use_simd_target(const std::string& name) {
  for ([[maybe_unused]] const auto& [known, bit] : vector_targets()) {
    if (known != name) continue;
#if defined(KEEL_WITH_HIGHWAY)
    hwy::SetSupportedTargetsForTest(bit);
#endif
    scalar_only = false;
    return;
  }
  if (name != "scalar") throw Error("this machine has no SIMD target '" + name + "'");
  scalar_only = true;
}

}  // namespace keel::detail
