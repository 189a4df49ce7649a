#pragma once

#include <cstddef>

// A program with allocations.cpp in it has an operator new that counts, and fails on demand.

namespace keel::test {

/// False under ThreadSanitizer, whose operator new cannot be replaced.
bool counts_allocations();

/// In blocks from operator new that have not been freed.
std::size_t bytes_in_use();

/// How often operator new has been called.
std::size_t allocations_made();

/// The most there have been since the last call.
std::size_t take_peak_bytes();

/// While it lives, the allocation after the next `granted` fails; and if `for_good`, all after it.
class FailingAllocation {
 public:
  FailingAllocation(std::size_t granted, bool for_good);
  ~FailingAllocation();
  FailingAllocation(const FailingAllocation&) = delete;
  FailingAllocation& operator=(const FailingAllocation&) = delete;

  /// Whether the last one has made an allocation fail.
  static bool has_struck();
};

}  // namespace keel::test
