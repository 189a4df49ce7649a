#pragma once

#include <stdexcept>

namespace keel {

/// What keel throws on bad input. The message names the place and the cause.
class Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace keel
