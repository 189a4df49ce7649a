#include "keel/detail/platform/float_state.hpp"

#if defined(KEEL_FLOAT_REGISTERS) && defined(__x86_64__)
#include <xmmintrin.h>
#endif

namespace keel::detail {

#if defined(KEEL_FLOAT_REGISTERS)

namespace {

#if defined(__x86_64__)

// The control bits of MXCSR, and above them the x87 control word, which the C library consults.
constexpr std::uint32_t sticky_flags = 0x3F;
constexpr std::uint64_t standard_state = 0x037F'0000'1F80;

std::uint64_t read_state() {
  std::uint16_t x87 = 0;
  __asm__ volatile("fnstcw %0" : "=m"(x87));
  return (std::uint64_t{x87} << 32U) | (_mm_getcsr() & ~sticky_flags);
}

void write_state(std::uint64_t state) {
  const auto x87 = static_cast<std::uint16_t>(state >> 32U);
  __asm__ volatile("fldcw %0" : : "m"(x87));
  _mm_setcsr(static_cast<std::uint32_t>(state) | (_mm_getcsr() & sticky_flags));
}

#else

constexpr std::uint64_t standard_state = 0;

std::uint64_t read_state() {
  std::uint64_t fpcr = 0;
  __asm__ volatile("mrs %0, fpcr" : "=r"(fpcr));
  return fpcr;
}

void write_state(std::uint64_t state) { __asm__ volatile("msr fpcr, %0" : : "r"(state)); }

#endif

}  // namespace

// Compilers do not know that arithmetic depends on the state. So both stay calls that may touch any
// memory, also in a unity build: no input is read before the first, nor a result stored after the
// second.

KEEL_NOINLINE StandardFloatState::StandardFloatState() : saved_(read_state()) {
  if (saved_ != standard_state) write_state(standard_state);
  __asm__ volatile("" : : : "memory");
}

KEEL_NOINLINE StandardFloatState::~StandardFloatState() {
  __asm__ volatile("" : : : "memory");
  if (saved_ != standard_state) write_state(saved_);
}

#else

// The default environment also keeps subnormals, for which standard C++ has no word of its own.
StandardFloatState::StandardFloatState() : saved_() {
  std::fegetenv(&saved_);
  std::fesetenv(FE_DFL_ENV);
}

StandardFloatState::~StandardFloatState() { std::fesetenv(&saved_); }

#endif

}  // namespace keel::detail
