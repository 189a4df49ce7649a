#include "kernel/integer.hpp"

#include <numeric>
#include <utility>

#include "kernel/stage.hpp"

namespace keel::detail {

namespace {
thread_local std::uint64_t heap_use_count = 0;
}  // namespace

Integer::Integer(BigInt value) : big_(std::move(value)) {
  ++heap_use_count;
  shrink();
}

BigInt& Integer::grow() {
  ++heap_use_count;
  if (!big_) {
    big_.emplace();
    if (small_ != 0) *big_ = std::exchange(small_, 0);
  }
  return *big_;
}

Integer Integer::operator<<(unsigned bits) const {
  return big_ || bits >= 64 ? shifted_large(bits) : Integer(Int128{small_} * (Int128{1} << bits));
}

void Integer::eliminate(const Integer& a, const Integer& b, const Integer& c,
                        const Integer& divisor) {
  if (!big_ && !a.big_ && !b.big_ && !c.big_ && !divisor.big_) {
    const Int128 value = Int128{small_} * a.small_ - Int128{b.small_} * c.small_;
    if (value >= -largest_small && value <= largest_small) {
      small_ = static_cast<std::int64_t>(value) / divisor.small_;
    } else {
      *this = Integer(value / divisor.small_);
    }
    return;
  }
  eliminate_large(a, b, c, divisor);
}

Integer Integer::divided_by(const Integer& divisor) const {
  if (big_ || divisor.big_) return large_result(Operation::divide_exactly, *this, divisor);
  return Integer(small_ / divisor.small_);
}

Integer Integer::gcd(const Integer& a, const Integer& b) {
  return a.big_ || b.big_ ? large_result(Operation::gcd, a, b)
                          : Integer(std::gcd(a.small_, b.small_));
}

std::uint64_t Integer::heap_uses() { return heap_use_count; }

StageRecord::~StageRecord() {
  StageCounts& tally = stage_counts();
  ++(heap_use_count == heap_uses_ ? tally.on_stack : tally.on_heap);
}

}  // namespace keel::detail
