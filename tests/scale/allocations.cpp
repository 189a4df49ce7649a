#include "scale/allocations.hpp"

#include <malloc.h>

#include <atomic>
#include <cstdint>
#include <cstdlib>
#include <new>

#if defined(__SANITIZE_THREAD__)
#define KEEL_KEEP_OPERATOR_NEW
#elif defined(__has_feature)
#if __has_feature(thread_sanitizer)
#define KEEL_KEEP_OPERATOR_NEW
#endif
#endif

namespace keel::test {
namespace {

std::atomic<std::size_t> allocations = 0;
std::atomic<std::size_t> bytes_now = 0;
std::atomic<std::size_t> bytes_at_peak = 0;
std::atomic<bool> failure_armed = false;
std::atomic<bool> failure_lasts = false;
std::atomic<std::int64_t> allocations_granted = 0;

[[maybe_unused, gnu::noinline]] void* counted_block(
    std::size_t size, std::size_t alignment = alignof(std::max_align_t)) {
  ++allocations;
  if (failure_armed) {
    const std::int64_t left = allocations_granted--;
    if (left == 0 || (left < 0 && failure_lasts)) return nullptr;
  }
  void* const block = alignment > alignof(std::max_align_t) ? std::aligned_alloc(alignment, size)
                                                            : std::malloc(size == 0 ? 1 : size);
  const std::size_t now = bytes_now += malloc_usable_size(block);
  if (now > bytes_at_peak) bytes_at_peak = now;
  return block;
}

[[maybe_unused, gnu::noinline]] void free_counted(void* block) {
  bytes_now -= malloc_usable_size(block);
  std::free(block);
}

}  // namespace

bool counts_allocations() {
#if defined(KEEL_KEEP_OPERATOR_NEW)
  return false;
#else
  return true;
#endif
}

std::size_t bytes_in_use() { return bytes_now; }

std::size_t allocations_made() { return allocations; }

std::size_t take_peak_bytes() { return bytes_at_peak.exchange(bytes_now); }

FailingAllocation::FailingAllocation(std::size_t granted, bool for_good) {
  allocations_granted = static_cast<std::int64_t>(granted);
  failure_lasts = for_good;
  failure_armed = true;
}

FailingAllocation::~FailingAllocation() { failure_armed = false; }

bool FailingAllocation::has_struck() { return allocations_granted < 0; }

}  // namespace keel::test

#if !defined(KEEL_KEEP_OPERATOR_NEW)

void* operator new(std::size_t size) {
  if (void* const block = keel::test::counted_block(size)) return block;
  throw std::bad_alloc();
}

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return keel::test::counted_block(size);
}

void* operator new(std::size_t size, std::align_val_t alignment) {
  if (void* const block = keel::test::counted_block(size, static_cast<std::size_t>(alignment)))
    return block;
  throw std::bad_alloc();
}

void operator delete(void* block, std::align_val_t /*alignment*/) noexcept {
  keel::test::free_counted(block);
}

void operator delete(void* block, std::size_t /*size*/, std::align_val_t /*alignment*/) noexcept {
  keel::test::free_counted(block);
}

void operator delete(void* block) noexcept { keel::test::free_counted(block); }

void operator delete(void* block, std::size_t /*size*/) noexcept {
  keel::test::free_counted(block);
}

#endif
