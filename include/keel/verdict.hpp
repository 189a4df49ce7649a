#pragma once

#include <string>

namespace keel {

/// What a validator found: true if all is well. Otherwise `problem` names the first fault.
struct Verdict {
  std::string problem;
  explicit operator bool() const { return problem.empty(); }
};

}  // namespace keel
