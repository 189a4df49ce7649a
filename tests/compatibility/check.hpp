#pragma once

// All that the programs of a release share. They use no test framework and nothing private to keel,
// so they build as a user's program does.

#include <cmath>
#include <concepts>
#include <cstdio>
#include <cstdlib>

inline void check(bool holds, const char* claim, const char* file, int line) {
  if (holds) return;
  std::fprintf(stderr, "%s:%d: this no longer holds: %s\n", file, line, claim);
  std::exit(EXIT_FAILURE);
}

#define CHECK(...) check(static_cast<bool>(__VA_ARGS__), #__VA_ARGS__, __FILE__, __LINE__)

/// Measures are promised to a relative 1e-12.
inline bool near(double found, double wanted) {
  return std::abs(found - wanted) <= 1e-12 * std::abs(wanted);
}

template <class Exception, std::invocable Call>
bool throws(const Call& call) {
  try {
    call();
  } catch (const Exception&) {
    return true;
  }
  return false;
}
