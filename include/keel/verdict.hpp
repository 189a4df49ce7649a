#pragma once

#include "keel/detail/kernel/standard.hpp"

/// @file
/// The answer of a validator.
///
/// ```cpp
/// if (keel::Verdict verdict = keel::validate_polygon(polygon); !verdict) {
///   std::cout << verdict.problem << '\n';
/// }
/// ```

#include <string>

namespace keel {

/// What a validator found.
struct Verdict {
  /// Describes the first fault, and is empty if there is none.
  std::string problem;

  /// Returns true if there is no fault.
  explicit operator bool() const { return problem.empty(); }
};

}  // namespace keel
