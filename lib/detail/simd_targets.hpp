#pragma once

#include <string>
#include <vector>

namespace keel::detail {

/// The instruction sets that this build has and this CPU runs, best first. The last is "scalar",
/// which uses no Highway code.
std::vector<std::string> simd_targets();

/// Makes the whole process use one of simd_targets(). For tests and benchmarks, between calls.
void use_simd_target(const std::string& name);

}  // namespace keel::detail
