#pragma once

namespace keel::detail {

/// False after use_simd_target("scalar").
bool simd_enabled();

}  // namespace keel::detail
