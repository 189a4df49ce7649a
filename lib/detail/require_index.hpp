#pragma once

#include <cstddef>
#include <string>

#include "keel/error.hpp"

namespace keel::detail {

[[noreturn]] inline void throw_no_such(const char* kind, std::size_t i, std::size_t count) {
  throw Error(std::string("there is no ") + kind + " " + std::to_string(i) + ": the count is " +
              std::to_string(count));
}

inline void require_index(const char* kind, std::size_t i, std::size_t count) {
  if (i >= count) throw_no_such(kind, i, count);
}

}  // namespace keel::detail
